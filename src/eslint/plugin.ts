import type { ESLint, Linter } from "eslint";
import { VERSION } from "../report/version";
import { aitLanguage } from "./language";
import { eslintRule, PLUGIN_RULES } from "./rules";

const recommended: Linter.Config = {
  name: "ait/recommended",
  files: ["**/*.[aA][iI][sS]"],
  language: "ait/ait",
  rules: Object.fromEntries(
    PLUGIN_RULES.filter(({ level }) => level !== "off").map(({ name, level }) => [
      `ait/${name}`,
      level === "error" ? "error" : "warn",
    ]),
  ),
};

const plugin: Required<Pick<ESLint.Plugin, "meta" | "languages" | "rules">> & {
  configs: { recommended: Linter.Config };
} = {
  meta: { name: "aitlint", namespace: "ait", version: VERSION },
  languages: { ait: aitLanguage },
  rules: Object.fromEntries(PLUGIN_RULES.map((rule) => [rule.name, eslintRule(rule)])),
  configs: { recommended },
};

recommended.plugins = { ait: plugin };

export = plugin;
