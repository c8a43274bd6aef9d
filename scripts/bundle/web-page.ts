// dist/aitlint.html: the page, its style and both of its programs in one file.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { VERSION } from "../../src/report/version";
import { licenceNotices } from "./licence-notices";
import { BROWSER_OPTIONS, type Built } from "./options";

async function bundled(entry: string): Promise<{ text: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({ ...BROWSER_OPTIONS, entryPoints: [entry] });
  // esbuild breaks up "</script" itself. After "<!--", a "<script" would also change how HTML reads the element.
  const text = outputFiles.map((file) => file.text.replace(/<(?=script)/gi, "\\x3c")).join("");
  return { text, inputs: Object.keys(metafile.inputs) };
}

/** Nothing may be fetched or sent, and no script but ours may run. CodeMirror writes styles, and draws with data URLs. */
function policyFor(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  const allowed = `script-src 'sha256-${hash}'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  return `default-src 'none'; ${allowed}; base-uri 'none'; form-action 'none'`;
}

export async function bundleWebPage(): Promise<Built> {
  const [main, worker, style] = await Promise.all([
    bundled("src/web/main.ts"),
    bundled("src/web/checker/worker.ts"),
    bundled("src/web/page.css"),
  ]);
  const inputs = [...main.inputs, ...worker.inputs];
  const parts: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policyFor(main.text)}" />`,
    style: `<style>${style.text}</style>`,
    version: VERSION,
    scripts: [
      `<script id="checker-code" type="text/plain">${worker.text}</script>`,
      `<script>${main.text}</script>`,
      // The file travels alone, so it carries the notices itself.
      `<script id="licences" type="text/plain">\n${readFileSync("LICENSE", "utf8")}\n${licenceNotices(inputs)}</script>`,
    ].join("\n"),
  };
  const template = readFileSync("src/web/page.html", "utf8");
  const page = template.replace(/<!-- (\w+) -->/g, (marker, name: string) => parts[name] ?? marker);
  return { files: new Map([["aitlint.html", page]]), inputs };
}
