import { packageInfo, postResult } from "../../src/rules/examples";

const times = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const script = (body: string, variables = "") =>
  `${packageInfo()}DEFINE { integer n = 0; ${variables} }\nMAIN {\nn = AIT_GetLastError();\n${body}\n${postResult(0)}\n}\nERROR { ${postResult(-1)} }\n`;
const search = 'AIT_FocusWindow("a", "b", 0.0)';

/** Scripts that are far larger in one way than any real one, each with the errors and warnings that it must draw. */
export const EXTREME_SCRIPTS: Record<string, [text: () => string, rules: string[]]> = {
  "255 nested blocks": [
    () => script(`${"while (n < 9)\n".repeat(255)}${"n = n + 1;\n".repeat(20_000)}${"loop;\n".repeat(255)}`),
    [],
  ],
  "10,000 nested parentheses": [() => script(`n = ${"(1 + ".repeat(10_000)}n${")".repeat(10_000)};`), []],
  "10,000 nested calls": [
    () => script(`AIT_LogMessage(${"AIT_StrUpper(".repeat(10_000)}"a"${")".repeat(10_000)});`),
    [],
  ],
  "30,000 open parentheses": [() => script(`n = ${"(".repeat(30_000)}n;`), ["analysis-aborted"]],
  "50,000 operators": [() => script(`n = n${" + 1".repeat(50_000)};`), []],
  "50,000 signs": [() => script(`if (${"!".repeat(50_000)}n) n = 1; endif;`), []],
  "50,000 joined strings": [() => script(`AIT_PlayKey("a"${' + "{TAB}"'.repeat(50_000)});`), []],
  "50,000 assignments in a chain": [() => script(`${"n = ".repeat(50_000)}1;`), []],
  "20,000 conditions in one": [
    () => script(`while (n > 0${` && ${search} > 0`.repeat(20_000)}) AIT_Sleep(1.0); loop;`),
    [],
  ],
  "a line of a megabyte": [() => script("n = n + 1; ".repeat(100_000)), []],
  "a string of a megabyte": [
    () => script(`AIT_FileExists("C:${"\\t".repeat(500_000)}");`),
    ["control-character-in-path"],
  ],
  "a name of a megabyte": [() => script(`${"a".repeat(1_000_000)} = 1;`), ["undeclared-identifier"]],
  "a line of 50,000 strings that end in a backslash": [
    () => script('AIT_LogMessage("a\\"); '.repeat(50_000)),
    ["stray-escape"],
  ],
  "50,000 comments in a row": [() => script(`n = 1 ${"/* a */ // b\n".repeat(50_000)};`), []],
  "50,000 unclosed comments": [() => script("n = 1 /* ".repeat(50_000)), ["unterminated-comment", "analysis-aborted"]],
  "60,000 broken lines": [() => script("n = = 1 @;\n".repeat(60_000)), ["missing-token"]],
  "60,000 missing semicolons": [() => script("n = 1\n".repeat(60_000)), ["missing-token"]],
  "60,000 unclosed strings": [() => script('n = "a\n;'.repeat(30_000)), ["multiline-string"]],
  "60,000 full-width lines": [() => script("n = 1；\n".repeat(60_000)), ["unknown-character"]],
  "a line of 50,000 curly quotes": [() => script(`n = 1; ${"“a".repeat(50_001)}`), ["missing-token"]],
  "60,000 stray closers": [() => script("endif;\nloop;\n}\n".repeat(20_000)), ["unexpected-token"]],
  "60,000 unclosed blocks": [() => script("if (n)\n".repeat(60_000)), ["nesting-too-deep", "analysis-aborted"]],
  "20,000 sections": [() => script("") + "MAIN { goto a; a: }\n".repeat(20_000), ["duplicate-section"]],
  "20,000 labels and gotos": [
    () => script(times(20_000, (i) => `L${i}: n = n + 1; if (n < ${i}) goto L${(i * 7 + 1) % 20_000}; endif;`)),
    [],
  ],
  "20,000 polling loops": [
    () => script(times(20_000, () => `while (${search} == 0) loop;`)),
    ["busy-loop", "endless-wait"],
  ],
  "20,000 endless loops": [
    () => script(times(20_000, () => "if (n > 0) while (n > 0) AIT_Sleep(1.0); loop; endif;")),
    ["endless-loop"],
  ],
  "20,000 locked keys": [
    () => script(times(20_000, () => 'if (AIT_GetLastError() > 0) AIT_PlayKey("{ALT_LOCK}"); endif;')),
    ["unreleased-key"],
  ],
  "20,000 cases that fall through": [
    () => script(`switch (n)\n${times(20_000, (i) => `case ${i}: n = 1; // next`)}\nendswitch;`),
    ["switch-fallthrough", "too-many-cases"],
  ],
  "20,000 suppressions": [
    () => script(times(20_000, () => "// aitlint-disable lossy-conversion\nn = 1.5;\n// aitlint-enable")),
    [],
  ],
  "10,000 unknown names among 10,000 known": [
    () =>
      script(
        times(10_000, (i) => `known${i} = unknown${i} + AIT_Unknown${i}(); goto Lost${i}; Label${i}:`),
        times(10_000, (i) => `integer known${i};`),
      ),
    ["undeclared-identifier", "unknown-function", "undefined-label", "unreferenced-label"],
  ],
  "200,000 findings": [() => script("n = 1.5; ".repeat(200_000)), ["lossy-conversion", "analysis-aborted"]],
  "nine megabytes": [() => script("n = 1;".repeat(1_600_000)), ["analysis-aborted"]],
};
