import { main } from "../examples";

/** With the default `value`, the call draws `undocumented-construct`. */
export function suppressing(rule: string, value = "0x1"): string {
  return main(
    `// aitlint-disable-next-line ${rule} -- works on our engine`,
    `AIT_PostMessage(HWND_BROADCAST, ${value}, 0, 0);`,
  );
}
