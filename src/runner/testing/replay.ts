import type { FileRequest } from "./test-files";

/** Double quotes work in every shell, but protect only some characters. Single ones work in sh and PowerShell. */
function quoted(argument: string): string {
  if (/^[\p{L}\p{N}_./:=-]+$/u.test(argument)) return argument;
  if (!/["$`!%“”„]|\\$|\\\\/.test(argument)) return `"${argument}"`;
  return `'${process.platform === "win32" ? argument.replace(/['‘’‚‛]/g, "$&$&") : argument.replaceAll("'", `'\\''`)}'`;
}

/** The command that runs a scenario under one fault, from the same folder and with the same options. */
export function replayCommand(
  scenario: string,
  faultId: string,
  { config, encoding, assume = [] }: FileRequest,
): string {
  const options = [
    ["--fault", faultId],
    config === undefined ? [] : ["--config", config],
    encoding === undefined ? [] : ["--encoding", encoding],
    ...assume.map((assumption) => ["--assume", assumption]),
  ];
  return ["aitlint", "test", scenario.replace(/^-/, "./-"), ...options.flat()].map(quoted).join(" ");
}
