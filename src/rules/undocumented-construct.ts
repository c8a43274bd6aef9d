import { notableArguments } from "../analysis/arguments";
import { caseValues } from "../analysis/cases";
import { inexactAssignments } from "../analysis/conversions";
import { labelFor, type Place } from "../analysis/outline";
import { faultyPackageValues } from "../analysis/package-values";
import { isCertainName } from "../language/functions";
import { isValueType, withArticle } from "../language/types";
import type { Expression } from "../syntax/tree";
import { subexpressions, withoutParentheses } from "../syntax/walk";
import { define, main } from "./examples";
import { defineRule, reportProblems, type RuleMessage, type RuleContext, type Ids } from "./rule";
import { describeOperands } from "./types/operators";

const unsure = (construct: string, remedy: string): RuleMessage => [
  `The manual does not say that ${construct}, so JP1 may refuse it.`,
  remedy,
];

const messages = {
  "empty-statement": unsure('a ";" may stand alone', "Remove it."),
  "no-effect": [
    "This statement works out a value and drops it, which the manual never shows.",
    'To assign, write "name = value;" with a single "=".',
  ],
  "minus-minus": unsure("two minus signs may stand together", "Put a space between them."),
  hexadecimal: unsure("a number may be hexadecimal", "Write {{value}}."),
  "leading-zero": ["The manual does not say how a number with a leading zero is read.", "Write {{value}}."],
  initialiser: unsure("an initial value may be more than a literal", "Write the value itself, or assign it in MAIN."),
  "to-string": unsure("a string variable may take {{from}}", "Assign a string."),
  operands: unsure(
    '"{{operator}}" applies to {{left}} and {{right}}',
    "Give both sides the type that the operator needs.",
  ),
  "string-as-condition": unsure("a string may be a condition", 'Compare it with "", or use AIT_IsEmpty.'),
  argument: unsure("argument {{position}} of {{name}} may be {{given}}", "Give it {{wanted}}."),
  "float-switch": unsure("a switch may test a float", 'Test an integer, or compare with "if".'),
  "case-form": unsure("a case value may be a macro or stand in parentheses", "Write the value itself."),
  "case-type": unsure("{{given}} may be a case of a switch on {{wanted}}", "Write {{wanted}}."),
  "early-default": unsure('"default" may come before a "case"', "Move it to the end of the switch."),
  "empty-switch": unsure("a switch may be empty", "Add a case, or remove the switch."),
  "goto-into-block": unsure('"goto" may enter a loop or a switch', "Move the label out of the block."),
  "label-in-both": unsure("MAIN and ERROR may each have a label of one name", "Rename one of them."),
  "maybe-reserved": unsure('a variable may be named "{{name}}", which AIT may use itself', "Choose another name."),
  "empty-field": unsure("{{name}} may be empty", "Remove the line, or give it a value."),
  "field-character": unsure('{{name}} may hold ";"', "Remove it: the vendor's dialog does not accept it."),
} satisfies Record<string, RuleMessage>;

type Context = RuleContext<Ids<keyof typeof messages>>;

function isSignedLiteral(expression: Expression): boolean {
  const { kind } = expression.kind === "Unary" ? expression.operand : expression;
  return kind === "Literal" || kind === "Invalid";
}

function checkDeclarations({ analysis, report }: Context): void {
  for (const { name, initialiser } of analysis.script.variables) {
    const api = analysis.catalogue.functions.get(name.key);
    if (name.key === "installpoint" || (api && !isCertainName(api)))
      report(name, "maybe-reserved", { name: name.text });
    const undeclared = initialiser?.kind === "Name" && analysis.typeOf(initialiser) === "unknown";
    if (initialiser && !isSignedLiteral(initialiser) && !undeclared) report(initialiser, "initialiser");
  }
  for (const { field, value, fault, documented } of analysis.derive(faultyPackageValues)) {
    if (!documented) report(value, fault.kind === "empty" ? "empty-field" : "field-character", { name: field.name });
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

function checkTypes(context: Context): void {
  const { analysis, report } = context;
  for (const { at, from, conversion } of analysis.derive(inexactAssignments)) {
    if (conversion === "undocumented") report(at, "to-string", { from: withArticle(from) });
  }
  for (const { binary, fault } of analysis.operandFaults) {
    if (fault === "undocumented") report(binary, "operands", describeOperands(context, binary));
  }
  for (const { api, parameter, argument, position, fit } of analysis.derive(notableArguments)) {
    if (fit !== "undocumented") continue;
    report(argument, "argument", {
      name: api.name,
      position,
      given: withArticle(analysis.typeOf(argument)),
      wanted: withArticle(parameter.type),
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
      report(value, "case-type", { given: withArticle(given), wanted: withArticle(wanted) });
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
  summary: "The manual does not say whether this is allowed.",
  explanation:
    "The script may be fine, and aitlint accepts it, but nothing shows that the vendor's tool does. Among these are " +
    "a number joined or assigned to a string, a hexadecimal number, an expression as an initial value, a macro as a " +
    "case value, `default` before a `case`, a `goto` into a loop, and a lone `;`. If you have seen it work, suppress the finding.",
  fixable: true,
  messages,
  examples: {
    bad: define("integer tries = 0;") + main('AIT_LogMessage("Gave up after " + tries);'),
    good: main('AIT_LogMessage("Gave up");'),
  },
  check(context) {
    reportProblems(context, messages);
    for (const check of [checkDeclarations, checkStatements, checkNumbers, checkTypes, checkSwitches, checkLabels])
      check(context);
  },
});
