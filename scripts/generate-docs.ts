// Writes the pages and the schema that follow from the source. .ci/run fails if they are not current.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { rulePage } from "../src/report/rule-page";
import { RULES } from "../src/rules";
import { functionTablePage } from "./docs/function-table";
import { ruleIndexPage } from "./docs/rule-index";
import { settingsSchema } from "./docs/settings-schema";

async function generate(): Promise<void> {
  const files = new Map([
    ["docs/functions.md", functionTablePage()],
    ["docs/rules/README.md", ruleIndexPage()],
    ["schemas/aitlint.schema.json", settingsSchema()],
    ...RULES.map((rule) => [`docs/rules/${rule.name}.md`, rulePage(rule)] as const),
  ]);
  rmSync("docs/rules", { recursive: true, force: true });
  mkdirSync("docs/rules", { recursive: true });
  for (const [filepath, text] of files) {
    writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
}

void generate();
