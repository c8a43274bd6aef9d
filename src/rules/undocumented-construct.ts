import { callIndex } from "../analysis/arguments";
import { caseValues } from "../analysis/cases";
import { inexactAssignments } from "../analysis/conversions";
import { labelFor, type Place } from "../analysis/outline";
import { faultyValue } from "../analysis/package-values";
import { isCertainName } from "../language/functions";
import { isValueType } from "../language/types";
import { typeName } from "../messages/types";
import type { Expression } from "../syntax/tree";
import { subexpressions, withoutParentheses } from "../syntax/walk";
import { define, main } from "./examples";
import { defineRule, reportProblems, type RuleContext } from "./rule";

const messages = {
  "empty-statement": {
    en: ['The manual does not say that a ";" may stand alone, so JP1 may refuse it.', "Remove it."],
    ja: ["単独の「;」はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。", "削除してください。"],
  },
  "no-effect": {
    en: [
      "This statement works out a value and drops it, which the manual never shows.",
      'To assign, write "name = value;" with a single "=".',
    ],
    ja: [
      "この文は値を計算するだけで、結果を使用していません。このような文はマニュアルに例がありません。",
      "代入する場合は、「=」を 1 つだけ使って「変数 = 値;」と書いてください。",
    ],
  },
  "minus-minus": {
    en: [
      "The manual does not say that two minus signs may stand together, so JP1 may refuse it.",
      "Put a space between them.",
    ],
    ja: [
      "マイナス記号を 2 つ続ける書き方はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "間にスペースを入れてください。",
    ],
  },
  hexadecimal: {
    en: ["The manual does not say that a number may be hexadecimal, so JP1 may refuse it.", "Write {{value}}."],
    ja: [
      "16 進数の書き方はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "{{value}} と書いてください。",
    ],
  },
  "leading-zero": {
    en: ["The manual does not say how a number with a leading zero is read.", "Write {{value}}."],
    ja: ["0 で始まる数値の解釈は、マニュアルに記載がありません。", "{{value}} と書いてください。"],
  },
  initialiser: {
    en: [
      "The manual does not say that an initial value may be more than a literal, so JP1 may refuse it.",
      "Write the value itself, or assign it in MAIN.",
    ],
    ja: [
      "リテラル以外の初期値はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "値を直接書くか、MAIN セクションで代入してください。",
    ],
  },
  "to-string": {
    en: ["The manual does not say that a string variable may take {{from}}, so JP1 may refuse it.", "Assign a string."],
    ja: [
      "{{from}}の値を string 型の変数に代入することはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "文字列を代入してください。",
    ],
  },
  operands: {
    en: [
      'The manual does not say that "{{operator}}" applies to {{left}} and {{right}}, so JP1 may refuse it.',
      "Give both sides the type that the operator needs.",
    ],
    ja: [
      "{{left}}と {{right}}に対する「{{operator}}」はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "両辺の型を、この演算子に合わせてください。",
    ],
  },
  "string-as-condition": {
    en: [
      "The manual does not say that a string may be a condition, so JP1 may refuse it.",
      'Compare it with "", or use AIT_IsEmpty.',
    ],
    ja: [
      "文字列を条件式にすることはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      '"" と比較するか、AIT_IsEmpty を使用してください。',
    ],
  },
  argument: {
    en: [
      "The manual does not say that argument {{position}} of {{name}} may be {{given}}, so JP1 may refuse it.",
      "Give it {{wanted}}.",
    ],
    ja: [
      "{{name}} の第 {{position}} 引数に {{given}}を渡すことはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "{{wanted}}の値を渡してください。",
    ],
  },
  "float-switch": {
    en: [
      "The manual does not say that a switch may test a float, so JP1 may refuse it.",
      'Test an integer, or compare with "if".',
    ],
    ja: [
      "float 型の値による switch はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "integer 型の値で分岐するか、「if」で比較してください。",
    ],
  },
  "case-form": {
    en: [
      "The manual does not say that a case value may be a macro or stand in parentheses, so JP1 may refuse it.",
      "Write the value itself.",
    ],
    ja: [
      "マクロや括弧付きの値を case に書くことはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "値を直接書いてください。",
    ],
  },
  "case-type": {
    en: [
      "The manual does not say that {{given}} may be a case of a switch on {{wanted}}, so JP1 may refuse it.",
      "Write {{wanted}}.",
    ],
    ja: [
      "{{wanted}}の switch に {{given}}の case を書くことはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "{{wanted}}の値を書いてください。",
    ],
  },
  "early-default": {
    en: [
      'The manual does not say that "default" may come before a "case", so JP1 may refuse it.',
      "Move it to the end of the switch.",
    ],
    ja: [
      "「case」より前の「default」はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "switch の最後に移してください。",
    ],
  },
  "empty-switch": {
    en: [
      "The manual does not say that a switch may be empty, so JP1 may refuse it.",
      "Add a case, or remove the switch.",
    ],
    ja: [
      "空の switch の扱いはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "case を追加するか、switch を削除してください。",
    ],
  },
  "goto-into-block": {
    en: [
      'The manual does not say that "goto" may enter a loop or a switch, so JP1 may refuse it.',
      "Move the label out of the block.",
    ],
    ja: [
      "ループや switch の中へ入る「goto」はマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "ラベルをブロックの外に移してください。",
    ],
  },
  "label-in-both": {
    en: [
      "The manual does not say that MAIN and ERROR may each have a label of one name, so JP1 may refuse it.",
      "Rename one of them.",
    ],
    ja: [
      "MAIN と ERROR の両方に同名のラベルを置くことはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "どちらかの名前を変更してください。",
    ],
  },
  "maybe-reserved": {
    en: [
      'The manual does not say that a variable may be named "{{name}}", which AIT may use itself, so JP1 may refuse it.',
      "Choose another name.",
    ],
    ja: [
      "「{{name}}」は AIT が使用している可能性のある名前です。変数名にできるかはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "別の名前にしてください。",
    ],
  },
  "empty-field": {
    en: [
      "The manual does not say that {{name}} may be empty, so JP1 may refuse it.",
      "Remove the line, or give it a value.",
    ],
    ja: [
      "{{name}} を空にすることはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "この行を削除するか、値を指定してください。",
    ],
  },
  "field-character": {
    en: [
      'The manual does not say that {{name}} may hold ";", so JP1 may refuse it.',
      "Remove it: the vendor's dialog does not accept it.",
    ],
    ja: [
      "{{name}} に「;」を含めることはマニュアルに記載がなく、JP1 でエラーになるおそれがあります。",
      "「;」を削除してください。ベンダーのツールのダイアログでは入力できない文字です。",
    ],
  },
} as const;

type Context = RuleContext<typeof messages>;

/** `60` and `-1` are. So is broken text, which has its own finding. */
function isPlainInitialValue(expression: Expression): boolean {
  const { kind } = expression.kind === "Unary" ? expression.operand : expression;
  return kind === "Literal" || kind === "Invalid";
}

function checkDeclarations({ analysis, report }: Context): void {
  for (const { name, initialiser } of analysis.script.variables) {
    const api = analysis.catalogue.functions.get(name.key);
    if (name.key === "installpoint" || (api && !isCertainName(api)))
      report(name, "maybe-reserved", { name: name.text });
    const undeclared = initialiser?.kind === "Name" && analysis.typeOf(initialiser) === "unknown";
    if (initialiser && !isPlainInitialValue(initialiser) && !undeclared) report(initialiser, "initialiser");
  }
  for (const { name, value } of analysis.script.fields) {
    if (value.value !== "" && !String(value.value).includes(";")) continue;
    const faulty = faultyValue(name, value);
    if (faulty?.documented === false)
      report(value, faulty.fault.kind === "empty" ? "empty-field" : "field-character", { name: faulty.field.name });
  }
}

function checkStatements({ analysis, report }: Context): void {
  for (const { statement } of analysis.outline.statements.ExpressionStatement) {
    const { expression } = statement;
    if (expression.kind === "Call" || expression.kind === "Assignment") continue;
    const mayAct = subexpressions(expression).some(
      (part) => part.kind === "Call" || part.kind === "Assignment" || analysis.typeOf(part) === "unknown",
    );
    if (!mayAct && !analysis.script.damaged) report(expression, "no-effect");
  }
}

function checkNumbers({ analysis, source, report }: Context): void {
  for (const literal of analysis.outline.expressions.Literal) {
    const zeroLeads =
      literal.type === "integer" && literal.end > literal.start + 1 && source.text[literal.start] === "0";
    if (!zeroLeads || analysis.typeOf(literal) === "unknown") continue;
    const value = Number(literal.value);
    if (/x/i.test(source.slice(literal))) report(literal, "hexadecimal", { value });
    // Below 8, octal and decimal agree.
    else if (value >= 8) report(literal, "leading-zero", { value });
  }
}

function checkTypes({ analysis, report }: Context): void {
  for (const { at, from, conversion } of analysis.derive(inexactAssignments)) {
    if (conversion === "undocumented") report(at, "to-string", { from: typeName(from) });
  }
  for (const { binary, fault } of analysis.operandFaults) {
    if (fault !== "undocumented") continue;
    const [left, right] = [typeName(analysis.typeOf(binary.left)), typeName(analysis.typeOf(binary.right))];
    report(binary, "operands", { operator: binary.operator, left, right });
  }
  for (const { api, parameter, argument, position, fit } of analysis.derive(callIndex).notable) {
    if (fit !== "undocumented") continue;
    report(argument, "argument", {
      name: api.name,
      position,
      given: typeName(analysis.typeOf(argument)),
      wanted: typeName(parameter.type),
    });
  }
  for (const condition of analysis.outline.conditions) {
    if (analysis.typeOf(condition) === "string") report(condition, "string-as-condition");
  }
  for (const { operator, operand } of analysis.outline.expressions.Unary) {
    if (operator === "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
      report(operand, "string-as-condition");
  }
}

function checkSwitches({ analysis, report }: Context): void {
  for (const { statement } of analysis.outline.statements.Switch) {
    const { selector, cases } = statement;
    const fallback = cases.find(({ value }) => value === undefined);
    if (analysis.typeOf(selector) === "float") report(selector, "float-switch");
    if (cases.length === 0 && !analysis.script.damaged) report(statement, "empty-switch");
    if (fallback && cases.at(-1)?.value) report(fallback, "early-default");
  }
  for (const { owner, value, form } of analysis.derive(caseValues)) {
    const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
    const mixed =
      isValueType(given) && given !== wanted && given !== "string" && (wanted === "integer" || wanted === "bool");
    if (form === "macro" || form === "parenthesised") report(value, "case-form");
    else if (form === "literal" && mixed)
      report(value, "case-type", { given: typeName(given), wanted: typeName(wanted) });
  }
}

function isInside(place: Place, block: Place["breakable"]): boolean {
  let outer = place.parent;
  while (outer && outer.statement !== block) outer = outer.parent;
  return outer !== undefined;
}

function checkLabels({ analysis: { script, outline, labels }, report }: Context): void {
  for (const place of script.damaged ? [] : outline.statements.Goto) {
    const block = labelFor(labels, place)?.breakable;
    if (block && !isInside(place, block)) report(place.statement, "goto-into-block");
  }
  for (const [, second] of labels.values()) if (second) report(second.statement.name, "label-in-both");
}

export const undocumentedConstruct = defineRule({
  name: "undocumented-construct",
  level: "warning",
  summary: () => ({
    en: "The manual does not say whether this is allowed.",
    ja: "使用できるかどうかがマニュアルに記載されていない書き方です。",
  }),
  explanation: () => ({
    en: "The script may be fine, and aitlint accepts it, but nothing shows that the vendor's tool does. Among these are a number joined or assigned to a string, a hexadecimal number, an expression as an initial value, a macro as a case value, `default` before a `case`, a `goto` into a loop, and a lone `;`. If you have seen it work, suppress the finding.",
    ja: "問題がない可能性もあり、aitlint はこの書き方を受け付けます。ただし、ベンダーのツールが受け付けるという根拠はありません。数値と文字列の連結、文字列への数値の代入、16 進数、式による初期値が該当します。case の値にしたマクロ、`case` より前の `default`、ループの中へ入る `goto`、単独の `;` も同様です。動作を確認済みの場合は、この指摘を抑止してください。",
  }),
  fixable: true,
  messages: () => messages,
  examples: () => ({
    bad: define("integer tries = 0;") + main('AIT_LogMessage("Gave up after " + tries);'),
    good: main('AIT_LogMessage("Gave up");'),
  }),
  check(context) {
    reportProblems(context, messages);
    checkDeclarations(context);
    checkStatements(context);
    checkNumbers(context);
    checkTypes(context);
    checkSwitches(context);
    checkLabels(context);
  },
});
