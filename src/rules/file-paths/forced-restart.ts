import type { Analysis } from "../../analysis/analysis";
import { arrivingTexts, matchesIn, type ArrivingText } from "../../analysis/arriving-texts";
import { flowOf } from "../../analysis/paths/flow";
import type { Role } from "../../language/functions";
import type { Span } from "../../source/source-text";
import { main } from "../examples";
import { defineRule } from "../rule";
import { oncePerPlace, placeOf } from "../text-places";

/** Compiling the patterns below takes a tenth of the time for one script, and few scripts need them. */
const MENTIONS_RESTART = /start|boot|shutdown|computer|再起動/;
const RESTART_SWITCH =
  /(?<=[\s"])(?:[/-]{1,2}(?:(?:force-?)?re(?:start|boot))(?![\w=:-])(?! (?:0|no|false|never)\b)|REBOOT="?F(?:orce)?\b)/gi;
const RESTART_COMMAND =
  /(?<![\w/-])shutdown(?:\.exe)?"?(?: [^&|]{0,100}?)? [/-][rsgp]\b|\b(?:Restart|Stop)-Computer\b/gi;
const RESTART_CHOICE =
  /\b(restart|reboot)\b.{0,40}\bnow\b|^~?yes\b.{0,40}\b(restart|reboot)|(すぐ|直ちに|はい).{0,30}再起動/i;
/** 「エクスプローラーを再起動」 and "Restart the service now" leave the PC running. */
const RESTARTS_A_PROGRAM =
  /(?<!コンピューター?|パソコン|システム|マシン|端末|PC ?|Windows ?|OS ?)を.{0,6}再起動|\brestart (the |my |your )?(?!(the|my|your|this|computer|system|pc|machine|windows|it|now|right)\b)\w/i;
/** The task scheduler, or a delay of a minute or more, lets the script finish first. */
const RESTARTS_LATER = /\bschtasks(\.exe)?"? +\/create\b|\bshutdown\b[^&|]{0,100} [/-]t:? ?([6-9]\d|[1-9]\d{2,})\b/i;
const DECLINES = /\bno\b|\bnot\b|n't|later|いいえ|後で|あとで|しない|しません/i;

/** A click on a check box may as well clear it, so there only a state that is given counts. */
function choosesRestart(analysis: Analysis, { text, api, call }: ArrivingText): boolean {
  const caption = text.replaceAll("&", "");
  if (!api.traits.operates || !RESTART_CHOICE.test(caption) || DECLINES.test(caption)) return false;
  if (RESTARTS_A_PROGRAM.test(caption)) return false;
  const state =
    call.arguments[analysis.resolved(call)?.form?.parameters.findIndex(({ family }) => family === "check state") ?? -1];
  if (state) return analysis.derive(flowOf).knownValueOf(state) === 1;
  return !call.arguments.some((argument) => argument.kind === "Name" && argument.key === "checkbox_ctrl");
}

/** A restart that is the script's last act, after it has posted its result, loses nothing. */
function restartsTooEarly(analysis: Analysis, { text, call }: ArrivingText): Span | undefined {
  const [command] = matchesIn(text, RESTART_COMMAND);
  const flow = analysis.derive(flowOf);
  return command &&
    !RESTARTS_LATER.test(text) &&
    !flow.always(call, ({ posted }) => posted === "success" || posted === "failure" || posted === "excused")
    ? command
    : undefined;
}

const example = (option: string): string => main(`AIT_Exec(InstallerName + " /quiet ${option}", SW_HIDE);`);

export const forcedRestart = defineRule({
  name: "forced-restart",
  level: "warning",
  summary: () => ({
    en: "The script makes the PC restart while it is still running.",
    ja: "スクリプトの実行中に PC を再起動させています。",
  }),
  explanation: () => ({
    en: "The manual says that a script cannot go on after a restart, so JP1 never gets its result. The rule knows switches such as `/forcerestart` and `REBOOT=Force`, the `shutdown` command, and buttons that say to restart now. A `shutdown` that is scheduled, or delayed by a minute or more, is not reported.",
    ja: "マニュアルによると、再起動の後にスクリプトを続行できません。そのため JP1 に結果が届きません。対象は、`/forcerestart` や `REBOOT=Force` などのオプションと `shutdown` コマンドです。今すぐ再起動するボタンの操作も指摘します。タスクに登録する場合や、1 分以上後に実行する `shutdown` は対象外です。",
  }),
  messages: () => ({
    restart: {
      en: [
        '"{{found}}" restarts or stops the PC, which ends the script before JP1 has its result.',
        "Suppress the restart here, and ask for one in the package's settings.",
      ],
      ja: [
        "「{{found}}」で PC が再起動または停止するため、JP1 へ結果を通知する前にスクリプトが終わります。",
        "ここでは再起動を抑止し、パッケージの設定で再起動を指定してください。",
      ],
    },
    choice: {
      en: [
        '"{{found}}" restarts the PC, which ends the script before JP1 has its result.',
        "Choose to restart later, and ask for the restart in the package's settings.",
      ],
      ja: [
        "「{{found}}」で PC が再起動するため、JP1 へ結果を通知する前にスクリプトが終わります。",
        "後で再起動するほうを選び、パッケージの設定で再起動を指定してください。",
      ],
    },
  }),
  examples: () => ({ bad: example("/forcerestart"), good: example("/norestart") }),
  check({ analysis, source, report }) {
    const reportOnce = oncePerPlace(report);
    const reportIn = (arriving: ArrivingText, slip: Span | undefined): void => {
      if (slip === undefined) return;
      const { at, details } = placeOf({ analysis, source }, arriving, slip);
      reportOnce(
        at,
        arriving.role === "commandLine" ? "restart" : "choice",
        { found: arriving.text.slice(slip.start, slip.end) },
        details,
      );
    };
    const mentioning = (role: Role): ArrivingText[] =>
      arrivingTexts(analysis, [role], (text) => MENTIONS_RESTART.test(text.toLowerCase()));
    for (const command of mentioning("commandLine"))
      reportIn(command, matchesIn(command.text, RESTART_SWITCH)[0] ?? restartsTooEarly(analysis, command));
    for (const caption of mentioning("controlCaption"))
      if (choosesRestart(analysis, caption)) reportIn(caption, { start: 0, end: caption.text.length });
  },
});
