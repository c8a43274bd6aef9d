import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// A folder of src/ imports only from the folders before it. Front ends import from no other front end.
const core = ["messages", "source", "language", "syntax", "analysis", "rules", "lint"];
const layers = [...core, "workspace", "report", "runner", "manual"];
const frontEnds = ["cli", "action", "eslint", "lsp", "web"];

function importsOf(folder) {
  const later = layers.includes(folder) ? layers.slice(layers.indexOf(folder) + 1) : [];
  const forbidden = [...later, ...frontEnds].filter((other) => other !== folder);
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "See docs/architecture.md." }];
  if (core.includes(folder)) patterns.push({ regex: "^node:", message: "The core does no I/O." });
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["dist/", "src/syntax/generated/", ".cache/"] },
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  { files: ["test/**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts", "scripts/**/*.ts", "editors/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { disallowTypeAnnotations: false }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // require() loads a package on first use, which keeps the start of the CLI quick.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  [...layers, ...frontEnds].map(importsOf),
);
