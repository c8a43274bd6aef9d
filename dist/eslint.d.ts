import type { ESLint, Linter } from "eslint";
declare const plugin: Required<Pick<ESLint.Plugin, "meta" | "languages" | "rules">> & {
    configs: {
        recommended: Linter.Config;
    };
};
export = plugin;
