import { rangesIn } from "../../analysis/paths/evaluate";
import type { Operation } from "../../analysis/paths/operations";
import { mayFollow, type Test } from "../../analysis/paths/state-graph";
import { flowOf, type Flow } from "../../analysis/paths/flow";
import { oneWayConditions, switchesOf } from "../../analysis/paths/one-way";
import { codeAt, latest, postsSuccess, resultPosts, slotOfCode, type ResultPost } from "../../analysis/paths/posts";
import { includes } from "../../analysis/paths/ranges";
import { startsInstaller, waitsInVain } from "../../analysis/paths/waits";
import { firstWork } from "../../analysis/paths/work";
import { define, main } from "../examples";
import { defineRule } from "../rule";

const mayBeZero: Test = (post) => includes(rangesIn(codeAt(post)), 0);

/** Whether a post that may be 0 can follow a start that worked. */
function maySucceedAfter(flow: Flow, starts: ReadonlySet<Operation>, posts: readonly ResultPost[]): boolean {
  const posting = new Set(posts.map(({ operation }) => operation));
  const hasStarted: Test = ({ operation, outcome }) => outcome === "succeeded" && starts.has(operation);
  const maySucceed: Test = (one) => posting.has(one.operation) && mayBeZero(one);
  const first = posts.findLast(({ situations }) => situations.some(maySucceed))?.situations.findLast(maySucceed);
  return (
    first !== undefined && (latest(first, hasStarted) !== undefined || mayFollow(flow.states, hasStarted, maySucceed))
  );
}

const example = (...onFinding: string[]): string =>
  define("integer result = 1;") +
  main(
    'if (AIT_Exec(InstallerName, SW_SHOWNORMAL) && AIT_FocusWindow("Ledger is installed", "#32770", 300.0) != 0)',
    '    AIT_PlayKey("{ENTER}");',
    ...onFinding,
    "endif;",
    'AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("ITM_REC_QUIT"), result, 0);',
  );

export const constantResult = defineRule({
  name: "constant-result",
  level: "warning",
  summary: () => ({
    en: "MAIN can only report success, or only failure.",
    ja: "MAIN が成功だけ、または失敗だけを通知します。",
  }),
  explanation: () => ({
    en: "The return code then says nothing about how the installation went. A script that always succeeds is reported only if it starts the installer, and one that always fails if it starts any program, or copies or deletes files. Other scripts may use their codes to say what they have found.",
    ja: "リターンコードからインストールの成否を判断できません。常に成功するスクリプトは、インストーラーを起動する場合だけ指摘します。常に失敗するスクリプトは、プログラムを起動するか、ファイルをコピーまたは削除する場合に指摘します。ほかのスクリプトは、調べた結果をコードで伝える場合があります。",
  }),
  supersedes: ["false-success"],
  messages: () => ({
    zero: {
      en: [
        "Whatever happens, MAIN reports 0, so JP1 shows a success even where the installation failed.",
        "Post a variable that starts with a failure's code, and becomes 0 once the installation has finished.",
      ],
      ja: [
        "MAIN は常に 0 を通知するため、インストールに失敗しても JP1 では成功と表示されます。",
        "失敗のコードを初期値とする変数を通知し、インストールの完了後に 0 を設定してください。",
      ],
    },
    never: {
      en: [
        "Once the installer has started, MAIN never reports 0, so JP1 shows a failure even where the installation worked.",
        "Set the code to 0 once the installation has finished.",
      ],
      ja: [
        "インストーラーの起動後に 0 を通知する経路がないため、成功しても JP1 では失敗と表示されます。",
        "インストールの完了後にコードを 0 にしてください。",
      ],
    },
    fails: {
      en: [
        "MAIN never reports 0, so JP1 shows a failure even where the script has done its work.",
        "Set the code to 0 once the work is done.",
      ],
      ja: [
        "MAIN に 0 を通知する経路がないため、処理に成功しても JP1 では失敗と表示されます。",
        "処理の完了後にコードを 0 にしてください。",
      ],
    },
  }),
  examples: () => ({ bad: example(), good: example("    result = 0;") }),
  check({ analysis, report }) {
    const flow = analysis.derive(flowOf);
    const all = analysis.derive(resultPosts).filter(({ operation }) => operation.section.name === "MAIN");
    const posts = all.filter(({ situations }) => situations.length > 0);
    const last = posts.at(-1);
    const starts = new Set(
      flow.byKind.start.filter((start) => flow.situationsIn(start).some((one) => startsInstaller(flow, one))),
    );
    if (!last || !firstWork(flow) || all.some(({ isInDoubt }) => isInDoubt)) return;
    const isZero = posts.every(({ situations }) => situations.every(postsSuccess));
    // With no installer, as where a batch file does the work, a script may always succeed.
    if (starts.size === 0 && posts.some(({ situations }) => situations.some(mayBeZero))) return;
    if (!isZero && maySucceedAfter(flow, starts, posts)) return;
    const { switchedOff } = analysis.derive(switchesOf);
    const slot = slotOfCode(flow, last.code);
    const isSwitchedOff = [...switchedOff].some(
      (operation) => operation.overwrites.includes(slot) || all.some((post) => post.operation === operation),
    );
    // A flag that nothing sets looks like a switch, so only a declared constant excuses.
    if (isSwitchedOff && analysis.outline.conditions.some((condition) => analysis.constantOf(condition) !== undefined))
      return;
    // Other rules report a path that posts nothing, hangs or misses a page. One that divides by 0 fails through ERROR.
    if (flow.ends.some(({ section, posted }) => section.name === "MAIN" && posted === "nothing")) return;
    if (analysis.derive(waitsInVain).some(({ isTrap }) => isTrap)) return;
    if (flow.operations.some(({ mayDivideByZero }) => mayDivideByZero)) return;
    if (isZero) for (const { code } of posts) report(code, "zero");
    else if (!analysis.derive(oneWayConditions).some(({ skipsWork }) => skipsWork))
      report(last.code, flow.byKind.start.length > 0 ? "never" : "fails");
  },
});
