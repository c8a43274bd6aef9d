// Packs the VS Code extension. A .vsix is a zip of the extension's folder and two XML files that describe it.
// Usage: tsx scripts/vsix.ts [FILE]
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { strToU8, zipSync } from "fflate";
import manifest from "../editors/vscode/package.json";
import texts from "../editors/vscode/package.nls.json";
import { version } from "../package.json";
import { licenceNotices } from "./bundle/licence-notices";
import { NODE_OPTIONS } from "./bundle/options";

const FOLDER = "editors/vscode";

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${texts.description}</Description>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
    </Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

function filesIn(folder: string, prefix: string): Record<string, Uint8Array> {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [prefix + name, readFileSync(path.join(folder, name))]));
}

async function pack(target: string): Promise<void> {
  const { outputFiles, metafile } = await build({
    ...NODE_OPTIONS,
    entryPoints: [`${FOLDER}/src/extension.ts`, `${FOLDER}/src/server.ts`],
    outdir: "extension",
    format: "cjs",
    external: ["vscode"],
  });
  const archive = zipSync({
    "[Content_Types].xml": strToU8(CONTENT_TYPES),
    "extension.vsixmanifest": strToU8(VSIX_MANIFEST),
    ...filesIn(FOLDER, "extension/"),
    ...filesIn("schemas", "extension/schemas/"),
    ...Object.fromEntries(outputFiles.map((file) => [`extension/${path.basename(file.path)}`, file.contents])),
    "extension/package.json": strToU8(JSON.stringify({ ...manifest, version }, undefined, 2)),
    "extension/LICENSE.txt": readFileSync("LICENSE"),
    "extension/LICENSES.txt": strToU8(licenceNotices(Object.keys(metafile.inputs))),
  });
  writeFileSync(target, archive);
  console.log(`Wrote ${target}`);
}

void pack(process.argv[2] ?? "aitlint.vsix");
