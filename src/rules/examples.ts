// Builds the parts of scripts that rules show as examples. A line of a body is indented here, once.

function section(name: string, lines: readonly string[]): string {
  return lines.length === 0 ? `${name}\n{\n}\n` : `${name}\n{\n    ${lines.join("\n    ")}\n}\n`;
}

export const define = (...lines: string[]): string => section("DEFINE", lines);
export const main = (...lines: string[]): string => section("MAIN", lines);
export const onError = (...lines: string[]): string => section("ERROR", lines);

/** A sound PACKAGE_INFO, with the given fields changed, added or, where undefined, left out. */
export function packageInfo(changes: Readonly<Record<string, string | undefined>> = {}, ...extra: string[]): string {
  const fields: Record<string, string | undefined> = {
    PackageID: "LEDGER",
    Product: "Ledger",
    Version: "0210",
    InstallerName: "setup.exe",
    InstallDrive: "C:",
    InstallDirectory: "'\\Apps'\\Ledger",
    ...changes,
  };
  const lines: string[] = [];
  for (const name in fields) if (fields[name] !== undefined) lines.push(`${name} = "${fields[name]}";`);
  return section("PACKAGE_INFO", lines.concat(extra));
}

export function postResult(code: number, message = "ITM_REC_QUIT"): string {
  return `AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("${message}"), ${code}, 0);`;
}
