import assert from "node:assert/strict";
import { test } from "node:test";
import { expectSteps } from "../../runner/scripts";
import { run, wine } from "./pc";

const inspect = (...args) => wine.node("dist/cli.js", ["inspect", ...args]).finished;
const open = (program, caption, className, button) =>
  expectSteps(run, [
    `AIT_Exec("${program}", SW_SHOWNORMAL); AIT_FocusWindow("~${caption}", "${className}", 60.0);`,
    [`AIT_VerifyExistence(${button}, 60.0)`, 1],
  ]);

/** Runs each call as printed. A button is only looked for, since a click would leave the page. */
async function runPrintedCalls(listing: string) {
  const calls = listing.split("\n").flatMap((line) =>
    /^ +AIT_/.test(line)
      ? line
          .trim()
          .split(/;(?: (?=AIT_)|$)/)
          .filter(Boolean)
      : [],
  );
  const harmless = calls.map((call) => call.replace(/^AIT_CtrlClick(.*), LBUTTON\)$/, "AIT_VerifyEnabled$1)"));
  await expectSteps(
    run,
    harmless.map((call) => [/^AIT_(Verify|FocusWindow)/.test(call) ? `${call} > 0` : call, true]),
  );
  return calls;
}

export function inspectTests() {
  test("lists Inno Setup's page without its changing IDs, changes nothing, and its calls work", async () => {
    await open("inno.exe", "勤怠管理", "TWizardForm", `"同意する(&A)", OPTIONBUTTON_CTRL`);
    const { status, stdout } = await inspect("勤怠管理");
    assert.equal(status, 0);
    assert.match(stdout, /IDs in this window are not stable/);
    assert.doesNotMatch(stdout, /ID \d/);
    assert.equal((await inspect("勤怠管理")).stdout, stdout);
    const calls = await runPrintedCalls(stdout);
    assert.ok(calls.includes(`AIT_SetCheck("同意する(&A)", OPTIONBUTTON_CTRL, BST_CHECKED)`), stdout);

    await expectSteps(run, [
      `AIT_FocusWindow("~勤怠管理", "TWizardForm"); AIT_SetDefaultWaitTimeout(60.0); AIT_SetCheck("同意する(&A)", OPTIONBUTTON_CTRL, BST_CHECKED);`,
      `AIT_PlayKey("%(n)"); AIT_CtrlSetFocus("ユーザー名(&U):", EDIT_CTRL); AIT_PlayKey("a{TAB}{TAB}K7Q2-M4X9-T5B8%(n)");`,
      `AIT_VerifyExistence("インストール先の指定", STATIC_CTRL); AIT_PlayKey("%(n)");`,
      [`AIT_VerifyExistence("コンポーネントの選択", STATIC_CTRL)`, 1],
    ]);
    const { controls } = JSON.parse((await inspect("勤怠管理", "--format", "json")).stdout).windows[0];
    await expectSteps(run, [
      `AIT_FocusWindow("~勤怠管理", "TWizardForm");`,
      controls.find(({ type }) => type === "LISTBOX_CTRL").items[1].toggle,
      [`AIT_VerifyText("~コンポーネントを選択", COMBO_CTRL, "カスタム")`, 1],
      [`AIT_PlayKey("%(n)") && AIT_VerifyExistence("追加タスクの選択", STATIC_CTRL, 60.0) == 1`, true],
    ]);
    const tasks = (await inspect("勤怠管理")).stdout;
    assert.match(tasks, /item 1 "操作ガイドを追加する".*\n.*AIT_PlayKey\("\{SPACE\}"\);/);
    await runPrintedCalls(tasks);
    wine.endPrograms();
  });

  test("the calls for NSIS's components change their boxes, and that for a button clicks it", async () => {
    await open("components.exe", "在庫管理", "#32770", "1032, TREE_CTRL");
    const controls = async () => JSON.parse((await inspect("在庫管理", "--format", "json")).stdout).windows[0].controls;
    const itemsOf = (listed) => listed.find(({ type }) => type === "TREE_CTRL").items;
    const before = await controls();
    assert.deepEqual(
      itemsOf(before).map(({ text, state }) => `${text} ${state}`),
      ["プログラム 1", "付属品 2", "帳票 1", "辞書 0"],
    );
    await expectSteps(run, [
      `AIT_FocusWindow("~在庫管理", "#32770");`,
      ...before
        .filter(({ call, id }) => call !== null && id > 0)
        .map(({ id, type, position }) => [`AIT_VerifyPos(${id}, ${type}, ${position})`, 1] as const),
      itemsOf(before)[3].toggle,
    ]);
    assert.deepEqual(
      itemsOf(await controls()).map(({ state }) => state),
      [1, 1, 1, 1],
    );
    await expectSteps(run, [
      `AIT_FocusWindow("~在庫管理", "#32770");`,
      before.find(({ id }) => id === 2).call,
      `while (AIT_ExistWindow("~在庫管理", "", 0.0) == 1) AIT_Sleep(0.1); loop;`,
    ]);
    const { status, stderr } = await inspect("在庫管理");
    assert.equal(status, 1);
    assert.match(stderr, /No window has "在庫管理" in its caption/);
  });

  test("lists every kind of control with a call that works, and never a password", async () => {
    await open("gallery.exe", "Gallery", "#32770", `"Agree", CHECKBOX_CTRL`);
    const { stdout } = await inspect();
    assert.match(stdout, /EDIT_CTRL "", label "Password:", ID \d+, a password, not shown/);
    assert.match(stdout, /TAB_CTRL "General"/);
    assert.doesNotMatch(stdout + (await inspect("--format", "json")).stdout, /sesame/);
    await runPrintedCalls(stdout);
    wine.endPrograms();
  });
}
