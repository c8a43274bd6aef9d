// dist/lib/: every other entry, and the chunks that they share. esbuild splits only ES modules, so each file is then
// turned into CommonJS, which every supported Node can require().
import path from "node:path";
import { build, transform, type Metafile } from "esbuild";
import { NODE_OPTIONS, type Built } from "./options";

/** esbuild names a chunk by a hash of its content. The name of its largest source stays the same in a diff. */
function stableNames({ outputs }: Metafile): Map<string, string> {
  const names = new Map<string, string>();
  const stems: string[] = [];
  for (const [file, { inputs, entryPoint = "" }] of Object.entries(outputs)) {
    if (!path.basename(file).startsWith("chunk-")) continue;
    const [largest] = Object.entries(inputs).sort(([, a], [, b]) => b.bytesInOutput - a.bytesInOutput);
    const source = (largest?.[0] ?? entryPoint).replace(/^src\/|^.*node_modules\/@?|\.\w+$/g, "");
    const stem = `shared-${source.replace(/\W+/g, "-") || "glue"}`;
    const namesakes = stems.filter((other) => other === stem).length;
    stems.push(stem);
    const name = `${stem}${namesakes > 0 ? `-${namesakes + 1}` : ""}.js`;
    names.set(path.basename(file), name);
  }
  return names;
}

/** `entries` gives the source for each name. */
export async function bundleSharedChunks(entries: ReadonlyMap<string, string>): Promise<Built> {
  const { outputFiles, metafile } = await build({
    ...NODE_OPTIONS,
    entryPoints: Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1))),
    outdir: "dist/lib",
    chunkNames: "chunk-[hash]",
    format: "esm",
    splitting: true,
    charset: "utf8",
  });
  const names = stableNames(metafile);
  const renamed = (text: string): string => text.replace(/chunk-\w{8}\.js/g, (name) => names.get(name) ?? name);
  const files = outputFiles.map(async ({ path: file, text }) => {
    const { code } = await transform(renamed(text), {
      format: "cjs",
      target: NODE_OPTIONS.target,
      supported: { "dynamic-import": false },
      minify: true,
      charset: "utf8",
      banner: '"use strict";',
    });
    const name = renamed(path.basename(file));
    // An entry whose source is CommonJS comes out with all of its exports under "default".
    const source = metafile.outputs[`dist/lib/${path.basename(file)}`]?.entryPoint;
    const unwrap = source !== undefined && metafile.inputs[source]?.format === "cjs";
    return [`lib/${name}`, unwrap ? `${code}module.exports = module.exports.default;\n` : code] as const;
  });
  return { files: new Map(await Promise.all(files)), inputs: Object.keys(metafile.inputs) };
}
