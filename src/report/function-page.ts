// For "aitlint explain" and the editor's hover.
import { macrosFor, type Catalogue } from "../language/catalogue";
import { formatSignature, type ApiFunction, type Parameter } from "../language/functions";
import { word, type Language, type Message } from "../messages/message";
import { functionPageMessages as messages } from "../messages/reference";
import { escapeMarkdown, fenced } from "./markdown";

function parameterFacts(parameter: Parameter, catalogue: Catalogue): (Message | false | undefined)[] {
  const { name, role, output } = parameter;
  const macros = macrosFor(parameter, catalogue).map((macro) => `\`${macro}\``);
  return [
    macros.length > 0 && !output && messages.macros({ name, macros }),
    (role === "duration" || role === "timeOut" || role === "defaultTimeOut") && messages.seconds({ name }),
    role === "keys" && messages.keys({ name }),
    output && messages.output({ name }),
  ];
}

function factsOf({ forms, traits, evidence }: ApiFunction, catalogue: Catalogue): Message[] {
  return [
    ...forms.flatMap(({ parameters }) => parameters.flatMap((parameter) => parameterFacts(parameter, catalogue))),
    traits.tristate && messages.tristate(),
    traits.givesHandle && messages.givesHandle(),
    traits.needsActiveWindow && messages.needsActiveWindow(),
    traits.waits === "answer" && messages.waitsForAnswer(),
    forms.length === 0 ? messages.noForm() : messages[evidence](),
  ].filter((fact) => typeof fact === "object");
}

/** In Markdown, with no heading: what the function does, its forms, and how we know them. */
export function functionPage(api: ApiFunction, catalogue: Catalogue, language: Language): string {
  const forms = api.forms.map((form) => formatSignature(api.name, form));
  const facts = new Set(factsOf(api, catalogue).map((fact) => `- ${word(fact, language)}`));
  const blocks = [
    ...(api.summary ? [escapeMarkdown(api.summary[language])] : []),
    ...(forms.length > 0 ? [fenced(forms.join("\n"), "ait")] : []),
    [...facts].join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}
