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
const start = (work: Promise<void>): void => void page.attempt(work);

listenForFiles({
  files(found) {
    start(found.then((files) => page.add(files)));
  },
  text(script) {
    start(page.create(script));
  },
});

const actions = { "new-script": () => page.create(""), "fix-all": () => page.fixAll(), save: () => page.save() };
for (const [id, action] of Object.entries(actions)) {
  part(id).onclick = () => {
    start(action());
  };
}
part("language").onchange = ({ target }) => {
  start(page.speak(firstSpoken([(target as HTMLSelectElement).value])));
};
addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  start(page.save());
});
addEventListener("beforeunload", (event) => {
  if (page.hasUnsaved) event.preventDefault();
});

start(page.speak(language));
