import type { Analysis } from "../../analysis/analysis";
import { notableArguments } from "../../analysis/arguments";
import { requiredCount } from "../../analysis/overloads";
import { speller } from "../../analysis/spelling";
import { formatSignature, type ApiFunction } from "../../language/functions";
import { withArticle } from "../../language/types";
import { insert } from "../../source/edits";
import type { SourceText } from "../../source/source-text";
import type { Expression } from "../../syntax/tree";
import { withoutParentheses } from "../../syntax/walk";
import { define, main } from "../examples";
import { defineRule, suggestName, type FindingDetails } from "../rule";

function formsOf({ name, signatures }: ApiFunction): string {
  return signatures.map((signature) => formatSignature(name, signature).replace(/^\w+ /, "")).join(" or ");
}

export const unknownFunction = defineRule({
  name: "unknown-function",
  level: "error",
  vendor: true,
  summary: "A function does not exist.",
  explanation:
    "A script can call only the built-in functions. aitlint's catalogue lacks a few of them: if your manual has this " +
    "one, run `aitlint api import` or write its prototype in a file, and list that file under `declarations`.",
  messages: {
    unknown: [
      '"{{name}}" is not a known function.',
      'If your manual has it, put its prototype in a file listed under "declarations" in aitlint.json.',
    ],
  },
  examples: { bad: main('AIT_PlayKeys("{ENTER}");'), good: main('AIT_PlayKey("{ENTER}");') },
  check({ analysis, report }) {
    const unknown = analysis.calls.filter(({ api }) => api === undefined);
    if (unknown.length === 0) return;
    const near = speller(Array.from(analysis.catalogue.functions.values(), ({ name }) => name));
    for (const { callee } of unknown.map(({ call }) => call)) {
      const meant = near(callee.key.startsWith("ait") ? callee.text : `AIT_${callee.text}`);
      report(callee, "unknown", { name: callee.text }, suggestName(callee, meant));
    }
  },
});

function describeCounts({ signatures }: ApiFunction): string {
  const fewest = Math.min(...signatures.map(requiredCount));
  const most = Math.max(...signatures.map(({ parameters }) => parameters.length));
  if (fewest !== most) return `${fewest} ${most === fewest + 1 ? "or" : "to"} ${most} arguments`;
  return most === 1 ? "1 argument" : `${most === 0 ? "no" : most} arguments`;
}

export const argumentCount = defineRule({
  name: "argument-count",
  level: "error",
  vendor: true,
  summary: "A function is given too few or too many arguments.",
  explanation:
    "Only functions whose form is known are checked. Some forms are inferred from the manual's samples, and the optional " +
    "time-out of `AIT_FocusWindow` is model-recalled; a declarations file overrides them.",
  messages: { count: ["{{name}} takes {{wanted}}, but is given {{given}}.", "Call it as {{forms}}."] },
  examples: { bad: main("AIT_Exec(InstallerName);"), good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);") },
  check({ analysis, report }) {
    for (const { call, api, signature } of analysis.calls) {
      if (api === undefined || signature !== undefined || api.signatures.length === 0) continue;
      report(call, "count", {
        name: api.name,
        wanted: describeCounts(api),
        given: call.arguments.length,
        forms: formsOf(api),
      });
    }
  },
});

function asFloat(argument: Expression, source: SourceText): FindingDetails | undefined {
  const digits = argument.kind === "Unary" && argument.operator !== "!" ? argument.operand : argument;
  if (digits.kind !== "Literal" || !/^(0*[0-7]|[1-9]\d*)$/.test(source.slice(digits))) return undefined;
  return { fix: { description: `Write ${source.slice(argument)}.0`, edits: [insert(digits.end, ".0")] } };
}

export const argumentType = defineRule({
  name: "argument-type",
  level: "error",
  vendor: true,
  summary: "An argument has the wrong type.",
  explanation:
    "Arguments do not convert as assignments do: even `2` is refused where a float is wanted. The manual is silent on " +
    "a bool for a number and on a float for an integer, so those draw only `undocumented-construct`. Some functions' " +
    "forms are inferred from the manual's samples; a declarations file overrides them.",
  fixable: true,
  messages: {
    type: ["Argument {{position}} of {{name}} must be {{wanted}}, but is {{given}}.", "Call it as {{forms}}."],
    integer: [
      "Argument {{position}} of {{name}} must be a float, but is an integer.",
      "Use a float variable, or multiply by 1.0.",
    ],
    literal: ["Argument {{position}} of {{name}} must be a float, but is an integer.", "Write {{text}}.0."],
  },
  examples: { bad: main("AIT_Sleep(2);"), good: main("AIT_Sleep(2.0);") },
  check({ analysis, source, report }) {
    for (const { api, parameter, argument, position, fit } of analysis.derive(notableArguments)) {
      if (fit !== "invalid") continue;
      const remedies = parameter.type === "float" && !parameter.output ? asFloat(argument, source) : undefined;
      const types = { wanted: withArticle(parameter.type), given: withArticle(analysis.typeOf(argument)) };
      const data = { position, name: api.name, ...types, forms: formsOf(api), text: source.slice(argument) };
      const needsFloat = parameter.type === "float" && !parameter.output && analysis.typeOf(argument) === "integer";
      report(argument, remedies ? "literal" : needsFloat ? "integer" : "type", data, remedies);
    }
  },
});

/** A name that is neither variable nor macro has its finding already. */
function cannotBeWritten(analysis: Analysis, argument: Expression): boolean {
  const target = withoutParentheses(argument);
  if (target.kind !== "Name") return true;
  const referent = analysis.referentOf(target);
  return referent.kind === "macro" || (referent.kind === "variable" && referent.declaration?.constant === true);
}

export const invalidOutputArgument = defineRule({
  name: "invalid-output-argument",
  level: "error",
  summary: "An output parameter is not given a variable.",
  explanation:
    "The function stores a result in this argument, so it cannot be a literal or an expression. That a constant is refused too is inferred.",
  supersedes: ["argument-type"],
  messages: {
    output: [
      "{{name}} stores a result in argument {{position}}, so it must be a variable.",
      "Declare {{type}} variable in DEFINE, and give its name here.",
    ],
  },
  examples: {
    bad: main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, 0);'),
    good: define("integer logFile;") + main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, logFile);'),
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      if (parameter.output && cannotBeWritten(analysis, argument))
        report(argument, "output", { name: api.name, position, type: withArticle(parameter.type) });
    }
  },
});

export const voidInExpression = defineRule({
  name: "void-in-expression",
  level: "error",
  vendor: true,
  summary: "A function that gives no result is used as a value.",
  explanation:
    "Such a call can only be a statement of its own. That `AIT_Sleep` and `AIT_LogMessage` give no result is " +
    "model-recalled, not read in the manual; a declarations file overrides it.",
  messages: { void: ["{{name}} gives no result, so there is no value to use.", "Call it as a statement of its own."] },
  examples: { bad: define("bool slept;") + main("slept = AIT_Sleep(1.0);"), good: main("AIT_Sleep(1.0);") },
  check({ analysis, report }) {
    for (const { call, api } of analysis.calls) {
      if (analysis.typeOf(call) !== "void") continue;
      const statement = analysis.outline.placeOf(call)?.statement;
      const effects =
        statement?.kind === "Loop"
          ? [statement.init, statement.step]
          : [statement?.kind === "ExpressionStatement" ? statement.expression : undefined];
      if (!effects.some((effect) => effect && withoutParentheses(effect) === call))
        report(call, "void", { name: api?.name ?? call.callee.text });
    }
  },
});
