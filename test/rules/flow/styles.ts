// Sound scripts in styles that the rules were not written for, each with slips that would fail on real PCs. All are
// model-written and model-labelled.
import { packageInfo, postResult } from "../../../src/rules/examples";

export interface Style {
  readonly define: string;
  /** `@Caption@` looks for that window with no time-out, `FILE` for the installed program, and `POST` reports `rc`. */
  readonly main: string;
  /** The first `from` becomes `to`, and that rule must warn. */
  readonly slips?: readonly (readonly [rule: string, from: string, to: string])[];
}

export function scriptOf(define: string, main: string): string {
  const body = main
    .replace(/@([^@]+)@/g, 'AIT_FocusWindow("$1", "#32770", 0.0)')
    .replace(/\?([^?]+)\?/g, 'AIT_ExistWindow("$1", "#32770", 0.0)')
    .replaceAll("FILE", `AIT_FileExists(InstallPoint + "'\\app.exe")`)
    .replaceAll("START", "AIT_Exec(InstallerName, SW_SHOWNORMAL)")
    .replaceAll("ENTER", 'AIT_PlayKey("{ENTER}")')
    .replaceAll("TICK", "AIT_Sleep(1.0)")
    .replaceAll("POST", postResult(0).replace("0, 0);", "rc, 0)"));
  return `${packageInfo()}DEFINE { ${define} }\nMAIN {\n${body}\n}\nERROR { ${postResult(-1)} }\n`;
}

const pages = (count: number, page: (number: number) => string): string =>
  Array.from({ length: count }, (_, index) => page(index + 1)).join("\n");

const recording = (count: number): Style => ({
  define: `integer n, hold, rc = -1, ${pages(count, (page) => `f${page} = 0,`)} f0 = 0;`,
  main: `while (n < 90)
    if (f0 == 0) if (!START) break; endif; f0 = 1; hold = 1; endif;
    ${pages(count, (page) => `if (f${page - 1} == 1 && f${page} == 0 && hold == 0 && @Page ${page}@ != 0) AIT_LogMessage("Page"); ENTER; f${page} = 1; hold = 1; n = 0; endif;`)}
    if (f${count} == 1 && @Last@ != 0) ENTER; rc = 0; n = 90; continue; endif;
    TICK; n = n + 1; hold = 0;
  loop; POST;`,
  slips: [
    ["endless-wait", "n = n + 1;", ""],
    ["endless-wait", "n = n + 1;", "n = n - 1;"],
    ["busy-loop", "TICK;", ""],
    ["repeated-start", "f0 = 1; hold = 1;", "hold = 1;"],
    ["false-success", "if (!START) break; endif;", "if (!START) break; endif; if (FILE == 0) rc = 0; endif;"],
    ["constant-result", "rc = 0;", ""],
    ["dead-branch", "f2 = 1;", ""],
    ["dead-branch", "f2 = 1;", "f2 = 2;"],
    // With many flags, the analysis no longer knows which of them go together.
    ...(count < 10 ? [["dead-branch", "n = n + 1; hold = 0;", "n = n + 1;"] as const] : []),
  ],
});

// prettier-ignore
export const STYLES: Readonly<Record<string, Style>> = {
  "a recording of four pages": recording(4),
  "a recording of forty pages": recording(40),
  "0 until something fails": {
    define: "integer i, rc = 0;",
    main: `if (!START) rc = 1; goto Out; endif;
      for (i = 0; i < 120; i = i + 1) if (@Welcome@ != 0) break; endif; TICK; next;
      if (i == 120) rc = 2; goto Out; endif;
      ENTER;
      for (i = 0; i < 10; i = i + 1) if (@Overwrite@ != 0) ENTER; break; endif; TICK; next;
      for (i = 0; i < 600; i = i + 1) if (@Wizard@ != 0) break; endif; TICK; next;
      if (i >= 600) rc = 3; goto Out; endif;
      ENTER;
      for (i = 0; i < 60; i = i + 1) if (@Restart@ != 0) AIT_PlayKey("%n"); break; endif; TICK; next;
      Out: POST;`,
    slips: [
      ["false-success", "rc = 1;", ""],
      ["false-success", "rc = 2;", ""],
      ["false-success", "if (i >= 600)", "if (i > 600)"],
      ["false-success", "for (i = 0; i < 120;", "POST; for (i = 0; i < 120;"],
      ["constant-result", "if (!START)", "if (START)"],
      ["false-success", "rc = 3;", ""],
      ["dead-branch", "i = 0; i < 10;", "i = 0; i > 10;"],
      ["stale-counter", "for (i = 0; i < 10;", "for (; i < 10;"],
      ["endless-wait", "i < 600; i = i + 1", "i < 600; i = i"],
    ],
  },
  "a flag that outlives an optional dialog": {
    define: "integer t, rc; bool seen;",
    main: `if (START)
        t = 300;
        do if (@セットアップの完了@ != 0) ENTER; seen = true; else AIT_Sleep(2.0); t = t - 1; endif; while (!seen && t > 0);
        t = 90;
        while (seen && t > 0) if (@再起動@ != 0) AIT_PlayKey("%n"); break; endif; AIT_Sleep(2.0); t = t - 1; loop;
      endif;
      if (seen) rc = 0; else rc = 9; endif; POST;`,
    slips: [
      ["endless-wait", "!seen && t > 0", "!seen || t > 0"],
      ["endless-wait", "t = t - 1;", ""],
      ["constant-result", "seen = true;", "t = 0;"],
      ["stale-counter", "t = 90;", "if (!seen) t = 0; endif;"],
      ["hidden-failure-code", "rc = 9", "rc = 768"],
    ],
  },
  "a wait for the progress window to go": {
    define: "integer n, rc = 1;",
    main: `if (!START) goto Out; endif;
      for (n = 0; n < 60; n = n + 1) if (@Security warning@ != 0) ENTER; break; endif; AIT_Sleep(2.0); next;
      n = 0;
      while (?Installing? == 1) n = n + 1; if (n > 900) goto Out; endif; TICK; loop;
      rc = 0;
      Out: POST;`,
    slips: [
      ["false-success", "if (n > 900) goto Out;", "if (n > 900) break;"],
      ["endless-wait", "if (n > 900) goto Out;", 'if (n > 900) AIT_LogMessage("Slow");'],
      ["endless-wait", "n = n + 1; if (n > 900)", "if (n > 900)"],
      ["endless-wait", "if (n > 900) goto Out; endif;", ""],
      ["busy-loop", "TICK;", ""],
      ["milliseconds-for-seconds", "TICK;", "AIT_Sleep(1000.0);"],
    ],
  },
  "a silent installation that only sleeps": {
    define: "integer rc = 5;",
    main: `if (START) if (AIT_FocusWindow("Publisher", "#32770", 90.0) != 0) ENTER; endif; AIT_Sleep(900.0); rc = 0; endif; POST;`,
    slips: [["constant-result", "if (START)", "rc = 0; if (START)"], ["false-success", "if (START)", "if (START) TICK; endif; if (Version != \"\")"]],
  },
  "a watch for error dialogs": {
    define: "integer i, rc = 0;",
    main: `if (!START) rc = 1; endif;
      for (i = 0; rc == 0 && i < 300; i = i + 1)
        if (@Fatal error@ != 0) ENTER; rc = 2; break; endif;
        if (@Files in use@ != 0) ENTER; endif;
        TICK;
      next; POST;`,
  },
  "a subroutine made of goto": {
    define: "integer back, n, limit, rc = 1; string title;",
    main: `if (!START) goto Out; endif;
      title = "One"; limit = 60; back = 1; goto Await;
      First: ENTER; title = "Two"; limit = 30; back = 2; goto Await;
      Second: ENTER; title = "Three"; limit = 900; back = 3; goto Await;
      Third: ENTER; rc = 0; goto Out;
      Await: n = 0;
      Again: if (AIT_FocusWindow(title, "#32770", 0.0) != 0)
        switch (back) case 1: goto First; case 2: goto Second; case 3: goto Third; default: rc = 99; goto Out; endswitch;
      endif;
      n = n + 1; if (n == limit) rc = 10 + back; goto Out; endif;
      TICK; goto Again;
      Out: POST;`,
    slips: [
      ["endless-wait", "goto Again;", "goto Await;"],
      ["dead-branch", "n == limit", "n < limit"],
      ["dead-branch", "back = 3;", "back = 2;"],
      ["false-success", "rc = 10 + back;", "rc = 0;"],
    ],
  },
  "three tries, each with its own wait": {
    define: "integer attempt, n, rc = 4;",
    main: `for (attempt = 1; attempt <= 8 && rc != 0; attempt = attempt + 1)
        if (!START) AIT_Sleep(5.0); continue; endif;
        for (n = 0; n < 100; n = n + 1) if (FILE == 1) rc = 0; break; endif; AIT_Sleep(3.0); next;
      next; POST;`,
    slips: [
      ["endless-wait", "n < 100; n = n + 1", "n < 100; attempt = attempt + 1"],
      ["endless-wait", "attempt = attempt + 1", "n = n + 1"],
      ["milliseconds-for-seconds", "n < 100;", "n < 300000;"],
    ],
  },
  "minutes and seconds": {
    define: "integer s, m, logged, rc;",
    main: `rc = 7; if (START)
        while (m < 10 && FILE != 1) TICK; s = s + 1; logged = logged + 1; if (s >= 60) s = 0; m = m + 1; endif; loop;
        if (logged < 600) rc = 0; endif;
      endif; POST;`,
    slips: [["endless-wait", "m = m + 1;", ""], ["endless-wait", "s = s + 1;", "s = 1;"]],
  },
  "states with limits of their own": {
    define: "const integer ONE = 1, TWO = 2, GOOD = 8, BAD = 9; integer state = 0, n, limit = 5, rc = 1;",
    main: `while (state != GOOD && state != BAD)
        switch (state)
        case 0: if (START) state = ONE; limit = 60; else state = BAD; endif; break;
        case 1: if (@One@ != 0) ENTER; state = TWO; n = 0; limit = 600; endif; break;
        case 2: if (@Two@ != 0) ENTER; state = GOOD; endif; break;
        case 8: case 9: break;
        endswitch;
        n = n + 1; if (n > limit && state != GOOD) state = BAD; endif;
        TICK;
      loop;
      if (state == GOOD) rc = 0; else if (state == BAD) rc = 2; else rc = 3; endif; endif; POST;`,
    slips: [
      ["unhandled-state", "state = TWO;", "state = 3;"],
      ["dead-branch", "state = TWO;", "state = ONE;"],
      ["repeated-start", "state = ONE;", ""],
      ["endless-wait", "GOOD) state = BAD;", "GOOD) state = TWO;"],
      ["false-success", "GOOD) state = BAD;", "GOOD) state = GOOD;"],
      ["dead-branch", "GOOD && state != BAD", "GOOD || state != BAD"],
    ],
  },
  "settings that are no constants": {
    define: "integer edition = 2, extra = 0, i, rc = 1; bool verbose = false, quiet, custom; const bool SILENT = true; const integer RETRIES = 0;",
    main: `custom = false; if (SILENT) quiet = true; endif;
      if (!START) goto Out; endif;
      for (i = 0; i < 60 && @Setup@ == 0; i = i + 1) if (verbose) AIT_LogMessage("Waiting"); endif; TICK; next;
      if (i == 60) goto Out; endif;
      if (custom) AIT_PlayKey("%c"); endif;
      if (!quiet) AIT_PlayKey("%v"); endif;
      switch (edition) case 1: AIT_PlayKey("%s"); break; case 2: AIT_PlayKey("%p"); break; endswitch;
      for (i = 0; i < extra; i = i + 1) AIT_PlayKey("{TAB}"); next;
      for (i = 0; i < RETRIES; i = i + 1) ENTER; next;
      rc = 0;
      Out: POST;`,
  },
  "another way to start": {
    define: "integer rc = 1;",
    main: `if (FILE == 1) rc = 0; POST; AIT_Exit(); endif;
      if (START || AIT_Exec("fallback.exe /S", SW_HIDE)) AIT_Sleep(120.0); rc = 0; endif; POST;`,
    slips: [["false-success", "AIT_Exit();", ""], ["missing-return-code", "POST; AIT_Exit();", "AIT_Exit();"], ["constant-result", "(120.0); rc = 0;", "(120.0);"]],
  },
  "one deadline for all pages": {
    define: "integer spent, rc = 1;",
    main: `if (START)
        while (spent < 600 && @One@ == 0) TICK; spent = spent + 1; loop;
        if (spent < 600) ENTER; endif;
        while (spent < 600 && @Two@ == 0) TICK; spent = spent + 1; loop;
        if (spent < 600) ENTER; rc = 0; endif;
      endif; POST;`,
    slips: [["false-success", "if (spent < 600) ENTER; rc = 0; endif;", "rc = 0;"], ["stale-counter", "600 && @Two@", "60 && @Two@"]],
  },
  "an uninstallation": {
    define: "float waited; integer rc = 3;",
    main: `if (FILE == 0) rc = 0; goto Out; endif;
      if (!AIT_Exec("uninstall.exe /S", SW_HIDE)) goto Out; endif;
      while (FILE != 0) if (waited >= 300.0) goto Out; endif; AIT_Sleep(0.5); waited = waited + 0.5; loop;
      rc = 0;
      Out: POST;`,
    slips: [["false-success", "300.0) goto Out;", "300.0) break;"]],
  },
  "a failure that goes to ERROR on purpose": {
    define: "integer zero = 0, rc;",
    main: `if (START && AIT_FocusWindow("Done", "#32770", 600.0) != 0) ENTER; POST; else rc = 1 / zero; endif;`,
  },
  "a few more passes after the last page": {
    define: "integer idle, page, rc = -1;",
    main: `if (!START) idle = 60; endif;
      while (idle < 60)
        if (page == 0 && @One@ != 0) ENTER; page = 1; idle = 0; endif;
        if (page == 1 && @Two@ != 0) ENTER; page = 2; idle = 0; endif;
        if (@Restart@ != 0) AIT_PlayKey("%n"); break; endif;
        AIT_Sleep(5.0); idle = idle + 1;
      loop;
      if (page == 2) rc = 0; endif; POST;`,
    slips: [["dead-branch", "page = 1;", "page = 2;"], ["endless-wait", "AIT_Sleep(5.0);", "AIT_Sleep(5.0); if (page == 1) continue; endif;"]],
  },
  "a heartbeat while a window stays": {
    define: "integer n, rc = 1;",
    main: `if (START)
        for (n = 0; n < 30 && AIT_FileExists("setup.lock") != 1; n = n + 1) TICK; next;
        n = 0;
        while (AIT_FileExists("setup.lock") == 1) TICK; n = n + 1; if (n >= 30) AIT_LogMessage("Still busy"); n = 0; endif; loop;
        rc = 0;
      endif; POST;`,
  },
  "a wait for the last page to close": {
    define: "integer n, page, rc = 1;",
    main: `if (!START) goto Out; endif;
      for (page = 1; page <= 2; page = page + 1)
        for (n = 0; n < 200 && @Wizard@ == 0; n = n + 1) TICK; next;
        if (n == 200) goto Out; endif;
        if (page == 1) ENTER; else if (page == 2) AIT_CtrlClick("完了", BUTTON_CTRL, LBUTTON); else AIT_PlayKey("{ESC}"); endif; endif;
      next;
      for (n = 0; n < 120 && ?Wizard? == 1; n = n + 1) TICK; next;
      rc = 0;
      Out: POST;`,
    slips: [["endless-wait", "n < 200 &&", ""], ["stale-counter", "for (n = 0; n < 120", "for (; n < 120"]],
  },
  "three hundred pages in a row": {
    define: "integer n, rc = 0;",
    main: `if (!START) rc = 255; goto Out; endif;
      ${pages(300, (page) => `for (n = 0; n < 200 && @Page ${page}@ == 0; n = n + 1) TICK; next; if (n == 200) rc = -${page % 250 + 1}; goto Out; endif; ENTER; // ${page}.`)}
      Out: POST;`,
    slips: [
      ["endless-wait", "@Page 290@ == 0; n = n + 1", "@Page 290@ == 0;"],
      ["busy-loop", "@Page 290@ == 0; n = n + 1) TICK;", "@Page 290@ == 0; n = n + 1)"],
      ["false-success", "rc = -51; goto Out; endif; ENTER; // 300.", "goto Out; endif; ENTER;"],
    ],
  },
  "lists that are not waits": {
    define: "integer i, key, rc = 0; string name = \"a\", value;",
    main: `for (i = 0; i < 20; i = i + 1) name = name + "a"; if (AIT_FileExists(name) == 1) AIT_FileDelete(name); endif; next;
      if (AIT_RegOpenKey(HKEY_LOCAL_MACHINE, "SOFTWARE", key))
        for (i = 65; i < 91; i = i + 1) if (AIT_RegGetStringValue(key, AIT_ASCIIToChar(i), value)) AIT_LogMessage(value); endif; next;
        AIT_RegCloseKey(key);
      endif;
      for (i = 0; i < 9 && FILE == 1; i = i + 1) AIT_FileDelete("app.exe"); next;
      POST;`,
  },
};
