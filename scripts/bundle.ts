// Builds dist/. Each entry is one self-contained CommonJS file, which Node starts faster than an ES module.
// What the source loads on demand, by import() or require(), becomes a file of its own in dist/lazy/.
import { createHash } from "node:crypto";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { declarationsOf } from "./declaration-files";
import { indexedLoops } from "./indexed-loops";
import { licenceNotices } from "./licence-notices";

const CLI_PROGRAM = "dist/cli-program.js";

const entries = new Map(
  Object.entries({
    "dist/cli.js": "./src/cli/main.ts",
    [CLI_PROGRAM]: "./src/cli/program.ts",
    "dist/index.js": "./src/index.ts",
    "dist/eslint.js": "./src/eslint/plugin.ts",
    "dist/action.js": "./src/action/main.ts",
    "dist/run-action.js": "./src/action/run/main.ts",
  }),
);

/** The entries that programs import, and so need types. */
const TYPED = ["dist/index.js", "dist/eslint.js"];

function splitLazyLoads(outfile: string): Plugin {
  return {
    name: "split-lazy-loads",
    setup(plugin) {
      plugin.onResolve({ filter: /./ }, ({ kind, importer, path: wanted, resolveDir }) => {
        const lazy = kind === "dynamic-import" || kind === "require-call";
        if (!lazy || importer.includes("node_modules") || isBuiltin(wanted)) return undefined;
        const own = wanted.startsWith(".");
        const source = own ? path.resolve(resolveDir, wanted) : wanted;
        const name = own ? path.relative("src", source) : wanted;
        const chunk = `dist/lazy/${name.replace(/\W+/g, "-")}.js`;
        entries.set(chunk, source);
        return { path: `./${path.posix.relative(path.posix.dirname(outfile), chunk)}`, external: true };
      });
    },
  };
}

/** Node guesses a CommonJS file's exports with a lexer that some sound code defeats, so `import` gets them spelt out. */
function moduleAround(file: string): string {
  const names = Object.keys(require(path.resolve(file)) as object).join(", ");
  const source = `./${path.basename(file)}`;
  return `import library from "${source}";\n\nexport const { ${names} } = library;\nexport default library;\n`;
}

/** For src/cli/compile-cache.ts: a line that identifies the code, then the code as a function. ASCII loads quickest. */
function cacheable(code: string): string {
  const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `// ${createHash("sha256").update(ascii).digest("hex")}\n(function (module, require) {\n${ascii}})\n`;
}

async function bundle(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const inputs: string[] = [];
  // The map grows while it is walked, as lazy loads are found.
  for (const [outfile, source] of entries) {
    const { metafile } = await build({
      entryPoints: [source],
      outfile,
      bundle: true,
      platform: "node",
      format: "cjs",
      target: "node20",
      supported: { "dynamic-import": false },
      // Paths stand in comments of the output, and must not depend on where a linked node_modules really is.
      preserveSymlinks: true,
      // The CLI starts on every commit, and less text is quicker to load.
      minify: outfile === CLI_PROGRAM,
      legalComments: "none",
      metafile: true,
      logLevel: "warning",
      plugins: [splitLazyLoads(outfile), ...(outfile === CLI_PROGRAM ? [indexedLoops(source)] : [])],
    });
    inputs.push(...Object.keys(metafile.inputs));
    if (TYPED.includes(outfile)) writeFileSync(outfile.replace(/\.js$/, ".d.ts"), declarationsOf(source));
  }
  chmodSync("dist/cli.js", 0o755);
  writeFileSync(CLI_PROGRAM, cacheable(readFileSync(CLI_PROGRAM, "utf8")));
  writeFileSync("dist/index.mjs", moduleAround("dist/index.js"));
  writeFileSync("dist/LICENSES.txt", licenceNotices(inputs));
}

void bundle();
