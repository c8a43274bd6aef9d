// The command starts on every commit, so its checker is one file of its own, which src/cli/compile-cache.ts loads.
import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";
import path from "node:path";
import { build, type Plugin } from "esbuild";
import { NODE_OPTIONS, type Built } from "./options";

/** Leaves out what our source loads by import() or require(), and notes it in `entries` for dist/lib/. */
function leaveOutLazyLoads(entries: Map<string, string>): Plugin {
  return {
    name: "leave-out-lazy-loads",
    setup(plugin) {
      plugin.onResolve({ filter: /./ }, ({ kind, importer, path: wanted, resolveDir }) => {
        const lazy = kind === "dynamic-import" || kind === "require-call";
        if (!lazy || importer.includes("node_modules") || isBuiltin(wanted)) return undefined;
        const own = wanted.startsWith(".");
        const source = own ? path.resolve(resolveDir, wanted) : wanted;
        const name = (own ? path.relative("src", source) : wanted).replace(/\W+/g, "-").replace(/^-/, "");
        entries.set(name, source);
        return { path: `./lib/${name}.js`, external: true };
      });
    },
  };
}

/** jsonc-parser does not say that its modules may be left out, and its formatter builds 2,000 strings as it loads. */
const leaveOutJsonFormatter: Plugin = {
  name: "leave-out-json-formatter",
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/(impl\/)?(format|edit|string-intern)$/ }, ({ path: wanted, resolveDir }) =>
      resolveDir.includes("jsonc-parser")
        ? { path: path.join(resolveDir, `${wanted}.js`), sideEffects: false }
        : undefined,
    );
  },
};

/** esbuild makes a copy of `path` for each module that imports it. Through this, they share the original. */
const sharePath: Plugin = {
  name: "share-path",
  setup(plugin) {
    const shared = { path: "path", namespace: "shared" };
    plugin.onResolve({ filter: /^node:path$/, namespace: "file" }, () => shared);
    plugin.onLoad({ filter: /./, namespace: "shared" }, () => ({ contents: 'export default require("node:path");' }));
  },
};

/** A line that identifies the code, then the code as a function. ASCII loads quickest. */
function cacheable(code: string): string {
  const ascii = code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `// ${createHash("sha256").update(ascii).digest("hex")}\n(function (module, require) {\n${ascii}})\n`;
}

/** `lazyEntries` gives the source of each file that the command expects in dist/lib/. */
export async function bundleCommand(): Promise<Built & { lazyEntries: ReadonlyMap<string, string> }> {
  const lazyEntries = new Map<string, string>();
  const { outputFiles, metafile } = await build({
    ...NODE_OPTIONS,
    entryPoints: { cli: "src/cli/main.ts", "cli-program": "src/cli/program.ts" },
    outdir: "dist",
    format: "cjs",
    supported: { "dynamic-import": false },
    plugins: [leaveOutLazyLoads(lazyEntries), leaveOutJsonFormatter, sharePath],
  });
  const files = outputFiles.map(({ path: file, text }) => {
    const name = path.basename(file);
    return [name, name === "cli.js" ? text : cacheable(text)] as const;
  });
  return { files: new Map(files), inputs: Object.keys(metafile.inputs), lazyEntries };
}
