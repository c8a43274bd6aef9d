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

// With these two, test/messages/ meets every text that a user can read. An Error is a fault of ours, not a message.
const SENTENCE = String.raw`/\b(the|an?|is|are|not|to|of) [a-z]+ [a-z]{2}|^[A-Z][a-z]+ [a-z]+ [a-z]{2}/`;
const ALLOWED = "Property[key.name='en'] *, NewExpression[callee.name=/^(Type|Range)?Error$/] *";
const looseEnglish = {
  selector: `:matches(Literal[value=${SENTENCE}], TemplateElement[value.raw=${SENTENCE}]):not(${ALLOWED})`,
  message: "A sentence is a message, in English and Japanese. See docs/architecture.md.",
};
const looseWordings = {
  selector: "CallExpression[callee.name='defineMessages']",
  message: "Messages are defined in src/messages/.",
};
const changedFlags = {
  selector: "Identifier[name='setFlagsFromString']",
  message: "V8 can abort if a flag changes while its optimiser is at work.",
};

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
  {
    files: core.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-globals": ["error", "Buffer", "process", "require", "__dirname"] },
  },
  {
    files: ["src/**/*.ts", "editors/**/*.ts"],
    rules: { "no-restricted-syntax": ["error", looseEnglish, looseWordings, changedFlags] },
  },
  { files: ["src/messages/**"], rules: { "no-restricted-syntax": ["error", looseEnglish] } },
);
