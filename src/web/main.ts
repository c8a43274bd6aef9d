import { LANGUAGES, type Language } from "../messages/message";
import { listenForFiles } from "./intake";
import { Page } from "./page";
import { startChecker } from "./remote-checker";
import { part } from "./view/element";

function firstSpoken(tags: readonly string[]): Language {
  return tags.flatMap((tag) => LANGUAGES.filter((language) => tag.split("-")[0] === language))[0] ?? "en";
}

const language = firstSpoken(navigator.languages);
const page = new Page(startChecker(part("checker-code").textContent), language);

listenForFiles({
  files(found) {
    page.inTurn(async () => page.add(await found));
  },
  text(script) {
    page.inTurn(() => page.create(script));
  },
});

const actions = { "new-script": () => page.create(""), "fix-all": () => page.fixAll(), save: () => page.save() };
for (const [id, action] of Object.entries(actions)) {
  part(id).onclick = () => {
    page.inTurn(action);
  };
}
part("language").onchange = ({ target }) => {
  page.speak(firstSpoken([(target as HTMLSelectElement).value]));
};
addEventListener("keydown", (event) => {
  // With Caps Lock the key is "S".
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.key.toLowerCase() !== "s") return;
  event.preventDefault();
  page.inTurn(actions.save);
});
addEventListener("beforeunload", (event) => {
  if (page.hasUnsaved) event.preventDefault();
});

page.speak(language);
