import type { Analysis } from "../../analysis/analysis";
import { fixedTextOf, fixedValueOf } from "../../analysis/fixed-values";
import { quitMessageMeantBy, resultPosts } from "../../analysis/quit-messages";
import { endsSilently } from "../../analysis/silent-ends";
import { productListeningFor, QUIT_MESSAGES } from "../../language/products";
import type { Value } from "../../language/types";
import type { Call, Expression } from "../../syntax/tree";
import { main, onError, postResult } from "../examples";
import { defineRule, suggestName } from "../rule";

export const missingReturnCode = defineRule({
  name: "missing-return-code",
  level: "warning",
  summary: "MAIN or ERROR can end without reporting a result.",
  explanation:
    "JP1 learns the result from a window message: register `ITM_REC_QUIT` (IT Desktop Management 2) or `DMP_REC_QUIT` " +
    "(Software Distribution), and post it to `HWND_BROADCAST` with the return code. The manual shows this for ERROR; " +
    "that MAIN does the same is inferred. A path through `AIT_Exit`, which is unconfirmed, is not reported.",
  messages: {
    none: [
      "{{section}} never reports a result, so JP1 cannot tell how the installation went.",
      "Post {{message}} with the return code, using AIT_RegisterWindowMessage and AIT_PostMessage.",
    ],
    path: [
      "{{section}} can get here without having reported a result.",
      "Post {{message}} on every path, ideally in one place at the end.",
    ],
  },
  examples: {
    bad: main("if (AIT_Exec(InstallerName, SW_SHOWNORMAL))", `    ${postResult(0)}`, "endif;"),
    good: main(
      "if (AIT_Exec(InstallerName, SW_SHOWNORMAL))",
      `    ${postResult(0)}`,
      "else",
      `    ${postResult(-1)}`,
      "endif;",
    ),
  },
  check({ analysis, settings, report }) {
    const message = settings.product ? QUIT_MESSAGES[settings.product] : "ITM_REC_QUIT or DMP_REC_QUIT";
    for (const graph of analysis.flowGraphs) {
      const { section } = graph;
      const isHere = (call: Call): boolean => analysis.outline.placeOf(call)?.section === section;
      // An unknown function may be a misspelt AIT_PostMessage.
      if (
        analysis.calls.some(({ call, api }) => api === undefined && /post|exit/.test(call.callee.key) && isHere(call))
      )
        continue;
      const posts = analysis
        .derive(resultPosts)
        .map(({ call }) => call)
        .filter(isHere);
      if (!endsSilently(analysis, graph, posts)) continue;
      if (posts.length === 0) report(section, "none", { section: section.name, message });
      else report(section.close, "path", { section: section.name, message });
    }
  },
});

/** The value of a code that is fixed, or is a variable that was set just before, in the same statement list. */
function postedCode(analysis: Analysis, post: Call, code: Expression): Value | undefined {
  const [variable, place] = [analysis.variableOf(code), analysis.outline.placeOf(post)];
  const fixed = fixedValueOf(analysis, code);
  if (fixed !== undefined || variable === undefined || place === undefined) return fixed;
  const writes = variable.writes.filter(({ target }) => analysis.outline.placeOf(target)?.section === place.section);
  const [only] = writes;
  const certainlyBefore = only && only.target.start < post.start && analysis.outline.placeOf(only.target)?.depth === 0;
  return writes.length === 1 && certainlyBefore && only.value ? fixedValueOf(analysis, only.value) : undefined;
}

export const errorReportsSuccess = defineRule({
  name: "error-reports-success",
  level: "warning",
  summary: "ERROR reports the return code 0.",
  explanation:
    "ERROR runs after a run-time error, and 0 tells JP1 that the installation succeeded. JP1 shows two hexadecimal " +
    "digits of the code, so a multiple of 256 looks the same (inferred).",
  messages: {
    zero: [
      "ERROR reports 0, so JP1 shows a failed installation as a success.",
      "Post -1, or another code that is not 0.",
    ],
    "low-byte": ["ERROR reports {{code}}, which JP1 shows as 00, like a success.", "Post -1, or a code from 1 to 255."],
  },
  examples: { bad: onError(postResult(0)), good: onError(postResult(-1)) },
  check({ analysis, report }) {
    for (const { call, certain } of analysis.derive(resultPosts)) {
      const argument = call.arguments[2];
      if (!certain || argument === undefined || analysis.outline.placeOf(call)?.section.name !== "ERROR") continue;
      const code = postedCode(analysis, call, argument);
      if (typeof code === "number" && code % 256 === 0) report(argument, code === 0 ? "zero" : "low-byte", { code });
    }
  },
});

export const wrongQuitMessage = defineRule({
  name: "wrong-quit-message",
  level: "warning",
  summary: "The result is posted under a name that JP1 does not listen for.",
  explanation:
    "Any name can be registered, so a misspelt one fails silently. With the `product` setting, the other product's " +
    "name is reported too, unless the script registers both.",
  messages: {
    misspelt: ['JP1 does not listen for "{{name}}", so it never gets the result.', 'Write "{{meant}}".'],
    product: ['"{{name}}" belongs to the other product, so {{product}} never gets the result.', 'Write "{{meant}}".'],
  },
  examples: { bad: main(postResult(0, "ITM_REC_QIUT")), good: main(postResult(0)) },
  check({ analysis, settings: { product }, report }) {
    const registered = analysis.callsTo("AIT_RegisterWindowMessage").flatMap((call) => {
      const [argument] = call.arguments;
      const name = fixedTextOf(analysis, argument);
      return argument && name !== undefined ? { argument, name, section: analysis.outline.placeOf(call)?.section } : [];
    });
    const served = new Set(
      registered.filter(({ name }) => productListeningFor(name) === product).map(({ section }) => section),
    );
    for (const { argument, name, section } of registered) {
      const [listener, similar] = [productListeningFor(name), quitMessageMeantBy(name)];
      if (similar === undefined || (listener && (product === undefined || served.has(section)))) continue;
      const meant = product ? QUIT_MESSAGES[product] : similar;
      const text = { start: argument.start + 1, end: argument.end - 1 };
      report(
        argument,
        listener ? "product" : "misspelt",
        { name, meant, product: product ?? "" },
        argument.kind === "Literal" ? suggestName(text, meant) : {},
      );
    }
  },
});
