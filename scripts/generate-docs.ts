// Writes the pages and the schema that follow from the source. .ci/run fails if they are not current.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { LANGUAGES } from "../src/messages/message";
import { rulePage } from "../src/report/rule-page";
import { RULES } from "../src/rules";
import { functionTablePage } from "./docs/function-table";
import { ruleIndexPage } from "./docs/rule-index";
import { settingsSchema } from "./docs/settings-schema";

const RULE_FOLDERS = { en: "docs/rules", ja: "docs/ja/rules" };

async function generate(): Promise<void> {
  const files = new Map([
    ["docs/functions.md", functionTablePage()],
    ["schemas/aitlint.schema.json", settingsSchema()],
  ]);
  for (const language of LANGUAGES) {
    const folder = RULE_FOLDERS[language];
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    files.set(`${folder}/README.md`, ruleIndexPage(language));
    for (const rule of RULES) files.set(`${folder}/${rule.name}.md`, rulePage(rule, language));
  }
  for (const [filepath, text] of files) {
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

void generate();
