"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/index.ts
var index_exports = {};
__export(index_exports, {
  fix: () => fix,
  lint: () => lint,
  lintFiles: () => lintFiles2,
  rules: () => rules
});
module.exports = __toCommonJS(index_exports);
var import_node_path11 = __toESM(require("node:path"));

// src/source/nearest.ts
function levenshtein() {
  return require("./lazy/fastest-levenshtein.js");
}
function editDistance(first, second) {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const edits = levenshtein().distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let index = 0;
  while (a[index] === b[index]) index++;
  return a.slice(0, index) + a.charAt(index + 1) + a.charAt(index) + a.slice(index + 2) === b ? 1 : 2;
}
function nearest(name, candidates, maxEdits = Math.min(3, Math.floor(name.length / 3))) {
  let best2;
  let allowed = maxEdits;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) > allowed) continue;
    const edits = editDistance(name, candidate);
    if (edits <= allowed) [best2, allowed] = [candidate, edits - 1];
  }
  return best2;
}

// src/language/types.ts
var INTEGER_MIN = -2147483648;
var INTEGER_MAX = 2147483647;
var FLOAT_MIN = 1175494351e-47;
var FLOAT_MAX = 3402823466e29;
function isValueType(type) {
  return type !== "void" && type !== "unknown";
}
function isEquality(operator) {
  return operator === "==" || operator === "!=";
}
function isOrdering(operator) {
  return operator === "<" || operator === ">" || operator === "<=" || operator === ">=";
}
function isArithmetic(operator) {
  return operator === "+" || operator === "-" || operator === "*" || operator === "/" || operator === "%";
}
function conversion(from, to) {
  if (from === to) return "exact";
  if (from === "string") return "invalid";
  if (to === "string") return "undocumented";
  return to === "bool" || from === "float" ? "lossy" : "exact";
}
function operandFault(operator, left, right) {
  if (left === "string" || right === "string") {
    if (operator === "+") return left === right ? void 0 : "undocumented";
    if (isEquality(operator) || isOrdering(operator)) return left === right ? void 0 : "incompatible";
    return operator === "&&" || operator === "||" ? "undocumented" : "invalid-type";
  }
  const hasFloat = left === "float" || right === "float";
  const hasBool = left === "bool" || right === "bool";
  if (operator === "&" || operator === "|") {
    if (left !== "integer" && right !== "integer") return "invalid-type";
    if (hasFloat) return "undocumented";
    return hasBool ? "unsafe-mix" : void 0;
  }
  if (operator === "%" && hasFloat) return "invalid-type";
  return hasBool && (isArithmetic(operator) || isOrdering(operator)) ? "unsafe-bool" : void 0;
}
function binaryType(operator, left, right) {
  if (operator === "&" || operator === "|") return "integer";
  if (!isArithmetic(operator)) return "bool";
  if (left === "string" || right === "string") return "string";
  return left === "float" || right === "float" ? "float" : "integer";
}
function unaryType(operator, operand) {
  if (operator === "!") return "bool";
  return operand === "float" ? "float" : "integer";
}
function withArticle(type) {
  return `${type === "integer" || type === "unknown" ? "an" : "a"} ${type}`;
}

// src/language/values.ts
var DEFAULT_VALUES = { integer: 0, float: 0, bool: false, string: "" };
function isTrue(value) {
  return value !== 0 && value !== false && value !== "";
}
function toText(value) {
  if (typeof value !== "number" || value === (value | 0)) return String(value);
  for (let digits = 1; digits < 9; digits++) {
    const shorter = Number(value.toPrecision(digits));
    if (Math.fround(shorter) === value) return String(shorter);
  }
  return String(Number(value.toPrecision(9)));
}
function convert(value, to) {
  switch (to) {
    case "integer":
      return Number(value) | 0;
    case "float":
      return Math.fround(Number(value));
    case "bool":
      return isTrue(value);
    case "string":
      return toText(value);
  }
}
function applyUnary(operator, operand, result) {
  if (operator === "!") return !isTrue(operand);
  return convert(operator === "-" ? -Number(operand) : operand, result);
}
function compare(left, right) {
  const [a, b] = typeof left === "string" ? [left, String(right)] : [Number(left), Number(right)];
  if (a === b) return 0;
  if (a < b) return -1;
  return a > b ? 1 : NaN;
}
function applyBinary(operator, left, right, operands) {
  if (operator === "&&") return isTrue(left) && isTrue(right);
  if (operator === "||") return isTrue(left) || isTrue(right);
  const first = convert(left, operands);
  const second = convert(right, operands);
  const a = Number(first);
  const b = Number(second);
  switch (operator) {
    case "+":
      return operands === "string" ? String(first) + String(second) : convert(a + b, operands);
    case "-":
      return convert(a - b, operands);
    case "*":
      return operands === "float" ? Math.fround(a * b) : Math.imul(a, b);
    case "/":
      return b === 0 ? void 0 : convert(a / b, operands);
    case "%":
      return b === 0 ? void 0 : convert(a % b, operands);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "<":
      return compare(first, second) < 0;
    case ">":
      return compare(first, second) > 0;
    case "<=":
      return compare(first, second) <= 0;
    case ">=":
      return compare(first, second) >= 0;
    case "==":
      return first === second;
    case "!=":
      return first !== second;
  }
}

// src/syntax/walk.ts
function pushOperands(expression, list) {
  switch (expression.kind) {
    case "Binary":
      list.push(expression.left, expression.right);
      break;
    case "Assignment":
      list.push(expression.target, expression.value);
      break;
    case "Call":
      for (const argument of expression.arguments) list.push(argument);
      break;
    case "Group":
      list.push(expression.inner);
      break;
    case "Unary":
      list.push(expression.operand);
      break;
    default:
  }
}
function allInside(roots) {
  const found = [];
  const waiting = [...roots];
  for (let next = waiting.pop(); next !== void 0; next = waiting.pop()) {
    found.push(next);
    pushOperands(next, waiting);
  }
  return found.reverse();
}
function subexpressions(root) {
  return allInside([root]);
}
function withoutParentheses(expression) {
  let inner = expression;
  while (inner.kind === "Group") inner = inner.inner;
  return inner;
}
function joinedParts(expression) {
  const parts = [];
  const waiting = [expression];
  for (let next = waiting.pop(); next !== void 0; next = waiting.pop()) {
    const part = withoutParentheses(next);
    if (part.kind === "Binary" && (part.operator === "|" || part.operator === "+")) waiting.push(part.right, part.left);
    else parts.push(part);
  }
  return parts;
}
function bodiesOf(statement) {
  switch (statement.kind) {
    case "If":
      return statement.elseBody ? [statement.body, statement.elseBody] : [statement.body];
    case "Loop":
      return [statement.body];
    case "Switch":
      return statement.cases.map(({ body: body2 }) => body2);
    default:
      return [];
  }
}

// src/analysis/constants.ts
var LONGEST_FOLDED_STRING = 4096;
function fold(expression, type, known) {
  if (!isValueType(type)) return void 0;
  switch (expression.kind) {
    case "Literal":
      return convert(expression.value, type);
    case "Name":
      return known.constantOfName(expression);
    case "Group":
      return known.constantOf(expression.inner);
    case "Unary": {
      const operand = known.constantOf(expression.operand);
      return operand === void 0 ? void 0 : applyUnary(expression.operator, operand, type);
    }
    case "Binary": {
      const left = known.constantOf(expression.left);
      const right = left === void 0 ? void 0 : known.constantOf(expression.right);
      if (left === void 0 || right === void 0) return void 0;
      const leftType = known.typeOf(expression.left);
      const rightType = known.typeOf(expression.right);
      if (!isValueType(leftType) || !isValueType(rightType)) return void 0;
      const value = applyBinary(expression.operator, left, right, binaryType("+", leftType, rightType));
      return typeof value === "string" && value.length > LONGEST_FOLDED_STRING ? void 0 : value;
    }
    default:
      return void 0;
  }
}

// src/analysis/fixed-values.ts
function startingValueOf(analysis, variable2) {
  const { declaration, type } = variable2;
  if (declaration === void 0 || !isValueType(type)) return void 0;
  return declaration.initialiser ? analysis.initialValueOf(variable2) : DEFAULT_VALUES[type];
}
function fixedVariables(analysis) {
  const answers = /* @__PURE__ */ new Map();
  return (variable2) => {
    if (answers.has(variable2)) return answers.get(variable2);
    const start = startingValueOf(analysis, variable2);
    const fixed = !analysis.script.obscuredNames.has(variable2.name.toLowerCase()) && variable2.writes.every(({ value }) => value && analysis.convertedConstant(value, variable2.type) === start);
    answers.set(variable2, fixed ? start : void 0);
    return answers.get(variable2);
  };
}
function fixedValueOf(analysis, root, given) {
  const constant = analysis.constantOf(root);
  if (constant !== void 0) return constant;
  const fixed = analysis.derive(fixedVariables);
  const values = /* @__PURE__ */ new Map();
  const known = {
    typeOf: (expression) => analysis.typeOf(expression),
    constantOf: (operand) => values.get(operand),
    constantOfName: (name) => {
      const variable2 = analysis.variableOf(name);
      return variable2 ? given?.get(variable2) ?? fixed(variable2) : analysis.constantOf(name);
    }
  };
  for (const expression of subexpressions(root)) {
    const value = fold(expression, analysis.typeOf(expression), known);
    if (value === void 0) return void 0;
    values.set(expression, value);
  }
  return values.get(root);
}
function fixedTextOf(analysis, expression) {
  const value = expression && fixedValueOf(analysis, expression);
  return typeof value === "string" ? value : void 0;
}
function variablesIn(analysis, root) {
  const variables2 = (root ? subexpressions(root) : []).map((expression) => analysis.variableOf(expression));
  return variables2.filter((variable2) => variable2 !== void 0);
}

// src/analysis/flow-search.ts
function successorsOf(node, truth) {
  if (node.kind === "step" && node.next) return [node.next];
  const successors = node.cases.map((clause) => clause.node);
  if (node.next && truth !== false) successors.push(node.next);
  if (node.otherwise && truth !== true) successors.push(node.otherwise);
  return successors;
}
function possibleEdges(analysis) {
  return (node) => {
    const value = node.kind === "branch" && node.origin.kind === "Loop" && node.expression ? analysis.constantOf(node.expression) : void 0;
    return successorsOf(node, value !== void 0 && isTrue(value) ? true : void 0);
  };
}
function reachableFrom(graph, starts, edges) {
  const seen = new Uint8Array(graph.nodes.length);
  const waiting = [...starts];
  for (let node = waiting.pop(); node !== void 0; node = waiting.pop()) {
    if (seen[node.index]) continue;
    seen[node.index] = 1;
    for (const next of edges(node)) waiting.push(next);
  }
  return (node) => seen[node.index] === 1;
}
function reversed(graph, edges) {
  const predecessors = graph.nodes.map(() => []);
  for (const node of graph.nodes) for (const next of edges(node)) predecessors[next.index]?.push(node);
  return (node) => predecessors[node.index] ?? [];
}
function liveNodes(analysis) {
  const edges = possibleEdges(analysis);
  return new Map(analysis.flowGraphs.map((graph) => [graph, reachableFrom(graph, [graph.entry], edges)]));
}
function postOrder(graph, edges) {
  const order = [];
  const seen = /* @__PURE__ */ new Set([graph.entry]);
  const path12 = [{ node: graph.entry, waiting: [...edges(graph.entry)] }];
  for (let top = path12.at(-1); top !== void 0; top = path12.at(-1)) {
    const next = top.waiting.pop();
    if (next === void 0) {
      order.push(top.node);
      path12.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      path12.push({ node: next, waiting: [...edges(next)] });
    }
  }
  return order;
}
function cyclesOf(graph, edges) {
  const order = postOrder(graph, edges);
  const unassigned = new Set(order);
  const predecessors = reversed(graph, edges);
  const cycles = [];
  for (const root of order.reverse()) {
    if (!unassigned.delete(root)) continue;
    const members = /* @__PURE__ */ new Set([root]);
    for (const member of members)
      for (const previous of predecessors(member)) if (unassigned.delete(previous)) members.add(previous);
    if (members.size > 1 || edges(root).includes(root)) cycles.push(members);
  }
  return cycles;
}
function nodesCalling(analysis, graph, calls) {
  const result = /* @__PURE__ */ new Map();
  if (calls.length === 0) return result;
  const byStatement = /* @__PURE__ */ new Map();
  for (const call of calls) {
    const statement = analysis.outline.placeOf(call)?.statement;
    const others = byStatement.get(statement);
    if (others) others.push(call);
    else byStatement.set(statement, [call]);
  }
  const isIn = (root) => (call) => root.start <= call.start && call.end <= root.end;
  for (const node of graph.nodes) {
    const own = node.expression && byStatement.get(node.origin)?.filter(isIn(node.expression));
    if (own?.length) result.set(node, own);
  }
  return result;
}

// src/analysis/outline.ts
function expressionsOf(statement) {
  switch (statement.kind) {
    case "ExpressionStatement":
      return [statement.expression];
    case "If":
      return [statement.condition];
    case "Loop":
      return [statement.init, statement.condition, statement.step].filter((part) => part !== void 0);
    case "Switch":
      return [statement.selector, ...statement.cases.flatMap(({ value }) => value ?? [])];
    default:
      return [];
  }
}
function extentOf(statement) {
  let end = Math.max(statement.end, expressionsOf(statement).at(-1)?.end ?? 0);
  const last = bodiesOf(statement).findLast((body2) => body2.length > 0)?.at(-1);
  if (last) end = Math.max(end, extentOf(last).end);
  return { start: statement.start, end };
}
function targetOf({ statement, loop: loop2, breakable }) {
  return statement.keyword === "break" ? breakable : loop2;
}
function byKind(all) {
  const lists = { Literal: [], Unary: [], Binary: [], Assignment: [] };
  for (const expression of all) {
    switch (expression.kind) {
      case "Literal":
        lists.Literal.push(expression);
        break;
      case "Unary":
        lists.Unary.push(expression);
        break;
      case "Binary":
        lists.Binary.push(expression);
        break;
      case "Assignment":
        lists.Assignment.push(expression);
        break;
      default:
    }
  }
  return lists;
}
function outline(script) {
  const places = [];
  const statements = {
    ExpressionStatement: [],
    Label: [],
    Goto: [],
    Jump: [],
    If: [],
    Loop: [],
    Switch: []
  };
  const conditions = [];
  const roots = [];
  const owners = new Array(script.expressionCount);
  const addExpression = (root, owner) => {
    roots.push(root);
    owners[root.id] = owner;
  };
  const addBody = (body2, section2, parent) => {
    const block = parent?.statement;
    const depth = parent === void 0 ? 0 : parent.depth + 1;
    const loop2 = block?.kind === "Loop" ? block : parent?.loop;
    const breakable = block?.kind === "If" ? parent?.breakable : block;
    for (const statement of body2) {
      const place = { statement, section: section2, body: body2, parent, depth, loop: loop2, breakable };
      const { kind } = statement;
      places.push(place);
      statements[kind].push(place);
      if (kind === "ExpressionStatement") {
        addExpression(statement.expression, place);
        continue;
      }
      for (const root of expressionsOf(statement)) addExpression(root, place);
      if ((kind === "If" || kind === "Loop") && statement.condition) conditions.push(statement.condition);
      for (const inner of bodiesOf(statement)) addBody(inner, section2, place);
    }
  };
  for (const { value } of script.fields) addExpression(value, null);
  for (const { initialiser } of script.variables) if (initialiser) addExpression(initialiser, null);
  for (const section2 of script.sections) addBody(section2.body, section2, void 0);
  for (let id = owners.length - 2; id >= 0; id--) if (owners[id] === void 0) owners[id] = owners[id + 1];
  const allExpressions = allInside(roots);
  const placeOf = ({ id }) => owners[id] ?? void 0;
  return { places, statements, allExpressions, expressions: byKind(allExpressions), conditions, placeOf };
}
function labelsOf({ statements }) {
  const labels = /* @__PURE__ */ new Map();
  for (const place of statements.Label) {
    const namesakes = labels.get(place.statement.name.key) ?? [];
    if (!namesakes.some(({ section: section2 }) => section2.name === place.section.name)) namesakes.push(place);
    labels.set(place.statement.name.key, namesakes);
  }
  return labels;
}
function labelFor(labels, { statement, section: section2 }) {
  return labels.get(statement.label.key)?.find((label) => label.section.name === section2.name);
}

// src/source/spans.ts
function firstFrom(spans, offset) {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((spans[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
function startingIn(spans, outer) {
  return spans.slice(firstFrom(spans, outer.start), firstFrom(spans, outer.end));
}
function anyStartsIn(spans, outer) {
  return firstFrom(spans, outer.start) < firstFrom(spans, outer.end);
}
function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function isCovered(spans, inner) {
  const candidate = spans[firstFrom(spans, inner.start + 1) - 1];
  return candidate !== void 0 && contains(candidate, inner);
}
function byStart(a, b) {
  return a.start - b.start;
}

// src/rules/examples.ts
function section(name, lines) {
  return [name, "{", ...lines.map((line) => `    ${line}`), "}", ""].join("\n");
}
var define = (...lines) => section("DEFINE", lines);
var main = (...lines) => section("MAIN", lines);
var onError = (...lines) => section("ERROR", lines);
function packageInfo(changes = {}, ...extra) {
  const fields = {
    PackageID: "LEDGER",
    Product: "Ledger",
    Version: "0210",
    InstallerName: "setup.exe",
    InstallDrive: "C:",
    InstallDirectory: "'\\Apps'\\Ledger",
    ...changes
  };
  const lines = Object.entries(fields).flatMap(([name, value]) => value === void 0 ? [] : `${name} = "${value}";`);
  return section("PACKAGE_INFO", [...lines, ...extra]);
}
function postResult(code, message = "ITM_REC_QUIT") {
  return `AIT_PostMessage(HWND_BROADCAST, AIT_RegisterWindowMessage("${message}"), ${code}, 0);`;
}

// src/source/edits.ts
function replace(span, text) {
  return { start: span.start, end: span.end, text };
}
function insert(offset, text) {
  return { start: offset, end: offset, text };
}
function applyEdits(text, edits) {
  let result = "";
  let copied = 0;
  for (const edit of edits) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

// src/rules/rule.ts
function defineRule(rule) {
  return rule;
}
function defineSyntaxRule(rule) {
  return defineRule({
    ...rule,
    check: (context) => {
      reportProblems(context, rule.messages);
    }
  });
}
function reportProblems({ analysis, report }, messages4) {
  for (const problem of analysis.script.problems) {
    const { kind, data, fix: fix2, suggestion } = problem;
    if (kind in messages4) report(problem, kind, data, { fix: fix2, suggestion });
  }
}
function suggestName(at, meant) {
  return meant === void 0 ? {} : { suggestion: { description: `Write "${meant}"`, edits: [replace(at, meant)] } };
}
function didYouMean(meant) {
  return meant === void 0 ? "" : `Did you mean "${meant}"? `;
}

// src/rules/bugs/busy-loop.ts
var WINDOW_SEARCHES = /* @__PURE__ */ new Set(["ait_focuswindow", "ait_existwindow"]);
function isZero(analysis, argument) {
  return argument !== void 0 && fixedValueOf(analysis, argument) === 0;
}
function isInstantSearch(analysis, { call, signature }) {
  return signature !== void 0 && WINDOW_SEARCHES.has(call.callee.key) && isZero(analysis, call.arguments[2]);
}
function mayWait(analysis, { call, signature }) {
  if (signature === void 0 || call.callee.key === "ait_messagebox") return true;
  return signature.parameters.some(({ type }, index) => type === "float" && !isZero(analysis, call.arguments[index]));
}
function outsideLoopsThatWait({ outline: outline2 }, searches, waits) {
  const waitingBlocks = new Set(waits.map((wait) => outline2.placeOf(wait)?.parent));
  return searches.filter((search) => {
    let block = outline2.placeOf(search)?.parent;
    while (block && !(block.statement.kind === "Loop" && waitingBlocks.has(block))) block = block.parent;
    return block === void 0;
  });
}
var example = (...body2) => main('while (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) == 0)', ...body2, "loop;");
var busyLoop = defineRule({
  name: "busy-loop",
  level: "warning",
  summary: "A loop looks for a window without ever waiting.",
  explanation: "With a time-out of 0.0 and no `AIT_Sleep`, the loop takes a whole processor from the installer, and an idle counter runs out in an instant. A search with no time-out argument is not reported. That the third argument is a time-out, and that there is a default for it, is model-recalled.",
  messages: {
    busy: [
      "This window is searched for in a loop that never waits.",
      "Add AIT_Sleep to the loop, or give the search a time-out."
    ]
  },
  examples: { bad: example(), good: example("    AIT_Sleep(0.5);") },
  check({ analysis, report }) {
    const searches = [];
    const waits = [];
    for (const resolved of analysis.calls) {
      if (isInstantSearch(analysis, resolved)) searches.push(resolved.call);
      if (mayWait(analysis, resolved)) waits.push(resolved.call);
    }
    if (searches.length === 0) return;
    waits.sort(byStart);
    const busy = /* @__PURE__ */ new Set();
    const edges = (node) => {
      const value = node.kind === "branch" && node.expression ? analysis.constantOf(node.expression) : void 0;
      return successorsOf(node, value === void 0 ? void 0 : isTrue(value));
    };
    const suspects = outsideLoopsThatWait(analysis, searches, waits);
    for (const graph of suspects.length > 0 ? analysis.flowGraphs : []) {
      const [searching, waiting] = [nodesCalling(analysis, graph, suspects), nodesCalling(analysis, graph, waits)];
      for (const cycle of searching.size > 0 ? cyclesOf(graph, edges) : []) {
        const nodes = [...cycle];
        if (nodes.some((node) => waiting.has(node))) continue;
        const [first] = nodes.flatMap((node) => searching.get(node) ?? []).filter(({ arguments: [caption] }) => caption && fixedValueOf(analysis, caption) !== void 0).sort(byStart);
        if (first) busy.add(first);
      }
    }
    for (const search of analysis.flowGraphs.length > 0 ? searches : []) {
      const loop2 = analysis.outline.placeOf(search)?.statement;
      if (loop2?.kind === "Loop" && loop2.condition && contains(loop2.condition, search) && !anyStartsIn(waits, extentOf(loop2)))
        busy.add(search);
    }
    for (const search of busy) report(search, "busy");
  }
});

// src/analysis/truth-values.ts
function truthValues({ outline: outline2 }) {
  const tested = [...outline2.conditions];
  for (const { operator, operand } of outline2.expressions.Unary) if (operator === "!") tested.push(operand);
  for (const { operator, left, right } of outline2.expressions.Binary)
    if (operator === "&&" || operator === "||") tested.push(left, right);
  return tested;
}

// src/rules/bugs/conditions.ts
var when = (condition) => main(`if (${condition})`, "    AIT_Sleep(1.0);", "endif;");
var TRISTATE = /^ait_(fileexists|existwindow|fileeof|reg(key|value)exists|verify(existence|enabled|focus|text|state|pos))$/;
function tristateCall(analysis, expression) {
  const inner = expression && withoutParentheses(expression);
  return inner?.kind === "Call" && analysis.typeOf(inner) === "integer" && TRISTATE.test(inner.callee.key) ? inner : void 0;
}
function tristateVariables(analysis) {
  const found = /* @__PURE__ */ new Map();
  for (const variable2 of analysis.variables.values()) {
    const first = variable2.type === "integer" ? tristateCall(analysis, variable2.writes[0]?.value) : void 0;
    if (first && variable2.writes.every(({ value }) => tristateCall(analysis, value))) found.set(variable2, first);
  }
  for (const { left, right } of found.size > 0 ? analysis.outline.expressions.Binary.filter(isComparison) : []) {
    for (const side of [left, right]) found.delete(analysis.variableOf(side));
  }
  return found;
}
function isComparison(expression) {
  return expression.kind === "Binary" && (isEquality(expression.operator) || isOrdering(expression.operator));
}
var tristateAsBool = defineRule({
  name: "tristate-as-bool",
  level: "warning",
  summary: "A result of 1, 0 or -1 is used as true or false.",
  explanation: "`AIT_FileExists` gives -1 when it cannot tell, for example on a drive that is not ready, and -1 counts as true. Similar functions are checked once a declarations file confirms their integer result.",
  messages: {
    tristate: [
      "{{name}} gives -1 when it fails, which counts as true here.",
      'Compare the result with 1 for "yes", or with 0 for "no".'
    ]
  },
  examples: { bad: when('AIT_FileExists("ledger.ini")'), good: when('AIT_FileExists("ledger.ini") == 1') },
  check({ analysis, report }) {
    const holders = tristateVariables(analysis);
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      const call = tristateCall(analysis, inner) ?? holders.get(analysis.variableOf(inner));
      if (call) report(inner, "tristate", { name: call.callee.text });
    }
  }
});
var assignmentInCondition = defineRule({
  name: "assignment-in-condition",
  level: "warning",
  summary: "A condition assigns with = where == was probably meant.",
  explanation: "`if (step = 1)` sets `step` and is always true. An assignment inside a comparison is fine, and so is the result of a call assigned in parentheses of its own.",
  supersedes: ["lossy-conversion", "undocumented-construct"],
  messages: {
    assignment: [
      'This condition changes "{{name}}" instead of comparing it.',
      'Write "==" to compare, or make the assignment a statement of its own.'
    ]
  },
  examples: {
    bad: define("integer step = 0;") + when("step = 1"),
    good: define("integer step = 0;") + when("step == 1")
  },
  check({ analysis, source, report }) {
    for (const tested of analysis.derive(truthValues)) {
      const inner = withoutParentheses(tested);
      if (inner.kind !== "Assignment" || source.text[inner.operatorStart] !== "=") continue;
      if (inner !== tested && withoutParentheses(inner.value).kind === "Call") continue;
      const suggestion = { description: 'Write "=="', edits: [insert(inner.operatorStart, "=")] };
      report(inner, "assignment", { name: inner.target.text }, { suggestion });
    }
  }
});
var bitwisePrecedence = defineRule({
  name: "bitwise-precedence",
  level: "warning",
  summary: "A comparison beside & or | is done first.",
  explanation: "`flags & 4 == 4` means `flags & (4 == 4)`, as in C. Parentheses say which was meant.",
  supersedes: ["unsafe-type-mix"],
  messages: {
    precedence: [
      '"{{comparison}}" is worked out before "{{operator}}", so its true or false is what "{{operator}}" gets.',
      'Put the "{{operator}}" and its two values in parentheses.'
    ]
  },
  examples: {
    bad: define("integer flags = 6;") + when("flags & 4 == 4"),
    good: define("integer flags = 6;") + when("(flags & 4) == 4")
  },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, left, right } = binary;
      if (operator !== "&" && operator !== "|" || isComparison(left) === isComparison(right)) continue;
      const comparison = [left, right].find(isComparison);
      if (comparison === void 0 || analysis.typeOf(comparison === left ? right : left) !== "integer") continue;
      const [first, last] = comparison === left ? [comparison.right, right] : [left, comparison.left];
      const suggestion = {
        description: "Add the parentheses",
        edits: [insert(first.start, "("), insert(last.end, ")")]
      };
      report(binary, "precedence", { operator, comparison: comparison.operator }, { suggestion });
    }
  }
});

// src/syntax/escapes.ts
var ESCAPE = /\\[nrt]?|'[\\"']?|_(?:\r\n|\r|\n)/g;
var CONTROLS = { "\\n": "\n", "\\r": "\r", "\\t": "	" };
function kindOf(escape) {
  if (escape.length === 1) return "stray";
  if (escape.startsWith("_")) return "continuation";
  return escape.startsWith("'") ? "quoted" : "control";
}
function escapesOf(literal) {
  const escapes = [];
  const text = literal.slice(0, -1);
  for (let match = ESCAPE.exec(text); match !== null; match = ESCAPE.exec(text))
    escapes.push({ kind: kindOf(match[0]), text: match[0], start: match.index, end: ESCAPE.lastIndex });
  return escapes;
}
function resolve(escape) {
  return kindOf(escape) === "continuation" ? "" : CONTROLS[escape] ?? escape.slice(-1);
}
function stringValue(literal) {
  const text = literal.slice(1, -1);
  return /[\\'\r\n]/.test(text) ? text.replace(ESCAPE, resolve) : text;
}

// src/analysis/path-literals.ts
var FILE_FUNCTIONS = ["AIT_Exec", "AIT_FileExists", "AIT_FileOpen"];
var MESSAGE_FUNCTIONS = ["AIT_LogMessage", "AIT_MessageBox"];
var WRITING_FUNCTIONS = ["AIT_PlayKey", "AIT_FilePutLine"];
var PATH_NAMES = /* @__PURE__ */ new Set(["installername", "installdrive", "installdirectory", "installpoint"]);
var PATH_START = /^"(?:'")?(?:[A-Za-z]:|%\w+%|\.\.?|HK[A-Z_]+|SOFTWARE|SYSTEM|\\(?=\\))'?\\/i;
var DRIVE_INSIDE = /[\s=][A-Za-z]:\\[\w ]+\\/;
var FILE_NAME_AT_END = /\\[^\\:\s]+\.[A-Za-z][A-Za-z\d]{1,3}"$/;
var CONTROL_AFTER_SENTENCE = /(?:\w[.!?]|[。！？])\\[nrt]/;
function endsInFileName(written) {
  return FILE_NAME_AT_END.test(written.slice(-300));
}
function lastOperand(expression) {
  return expression.kind === "Binary" && expression.operator === "+" ? expression.right : expression;
}
function pathPlaces(analysis) {
  const { script, outline: outline2 } = analysis;
  const paths = [
    ...script.fields.filter(({ name }) => PATH_NAMES.has(name.key)).map(({ value }) => value),
    ...outline2.expressions.Assignment.filter(({ target }) => PATH_NAMES.has(target.key)).map(({ value }) => value),
    ...FILE_FUNCTIONS.flatMap((name) => analysis.callsTo(name)).flatMap((call) => call.arguments.slice(0, 1))
  ];
  const certain = new Set(paths.flatMap(joinedParts));
  const likely = /* @__PURE__ */ new Set();
  for (const { left, right } of outline2.expressions.Binary) {
    const before = lastOperand(left);
    if (before.kind === "Name" && PATH_NAMES.has(before.key)) likely.add(right);
  }
  return { certain, likely };
}
function textPlaces(analysis) {
  const givenTo = (names) => new Set(names.flatMap((name) => analysis.callsTo(name)).flatMap((call) => call.arguments.flatMap(joinedParts)));
  return { shown: givenTo(MESSAGE_FUNCTIONS), output: givenTo(WRITING_FUNCTIONS) };
}
function laysOutText(analysis, literal, written, hasStray) {
  if (CONTROL_AFTER_SENTENCE.test(written)) return true;
  const { shown, output } = analysis.derive(textPlaces);
  if (shown.has(literal) && /\s/.test(written)) return true;
  if (hasStray || endsInFileName(written)) return false;
  const escapesRightly = written.includes("'\\");
  if (shown.has(literal)) return escapesRightly || !PATH_START.test(written);
  return output.has(literal) && (escapesRightly || written.includes("="));
}
function escapeBackslashes(literal, written) {
  const runs = Array.from(written.matchAll(/'[\\"']|(\\+)/g)).filter((match) => match[1] !== void 0);
  const inner = runs.filter(({ index }) => index > 1).map(({ 0: run }) => run.length);
  const doubled = inner.length > 0 && inner.every((length) => length === 2);
  const edits = runs.map(({ 0: run, index }) => {
    const count2 = index === 1 && !doubled ? Math.min(run.length, 2) : Math.ceil(run.length / 2);
    return replace({ start: literal.start + index, end: literal.start + index + run.length }, "'\\".repeat(count2));
  });
  const ambiguousStart = /^"\\\\(?!\\)/.test(written) && (inner.length === 0 || doubled);
  return { edits, certain: !ambiguousStart && inner.every((length) => length <= 2) };
}
function examine(analysis, literal, written) {
  const escapes = escapesOf(written).filter(({ text }) => text.startsWith("\\"));
  if (escapes.length === 0) return void 0;
  const places = analysis.derive(pathPlaces);
  const controls = escapes.filter(({ kind }) => kind === "control");
  const hasStray = controls.length < escapes.length;
  if (places.certain.has(literal)) return { control: controls[0]?.text, ...escapeBackslashes(literal, written) };
  if (controls.length > 0 && laysOutText(analysis, literal, written, hasStray)) return void 0;
  const hasFileName = endsInFileName(written) && !/\s/.test(written);
  const last = escapes.at(-1);
  const endsInProse = last?.kind === "control" && last.start === written.lastIndexOf("\\") && /\s/.test(written.slice(last.end));
  const unescapedDrive = /^"(?:'")?[A-Za-z]:\\/.test(written);
  const isWholePath = PATH_START.test(written) && !written.includes(":", 5) && (hasStray || unescapedDrive || !endsInProse);
  const isJoined = places.likely.has(literal) && written.startsWith('"\\') && (hasStray || !/\s/.test(written));
  const isPath = isWholePath || isJoined || hasFileName && (hasStray || written.startsWith('"\\'));
  if (!isPath && !DRIVE_INSIDE.test(written)) return void 0;
  const accidental = controls.filter(({ end }) => /[a-z\d_.]/.test(written.charAt(end)));
  if (accidental.length === 0 && !hasStray) return void 0;
  const { edits, certain } = escapeBackslashes(literal, written);
  const { shown, output } = analysis.derive(textPlaces);
  const mayBeFields = escapes.length === 1 && (shown.has(literal) || output.has(literal));
  const plainlyPath = hasStray || unescapedDrive && !mayBeFields || hasFileName && (isWholePath || isJoined);
  const onlyReading = certain && isPath && accidental.length === controls.length && plainlyPath && !endsInProse;
  return { control: accidental[0]?.text, edits, certain: onlyReading };
}
function unescapedPath(analysis, source, literal) {
  const mayHoldBackslash = typeof literal.value === "string" && /[\\\t\r\n]/.test(literal.value);
  return mayHoldBackslash ? examine(analysis, literal, source.slice(literal)) : void 0;
}

// src/rules/path-remedies.ts
function pathRemedies({ edits, certain }) {
  const fix2 = { description: "Write '\\ for each backslash", edits };
  return certain ? { fix: fix2 } : { suggestion: fix2 };
}

// src/rules/bugs/control-character-in-path.ts
var controlCharacterInPath = defineRule({
  name: "control-character-in-path",
  level: "warning",
  summary: "A \\t, \\n or \\r in a path turns into a control character.",
  explanation: '`"C:\\temp\\new"` holds a tab and a line feed, and no backslash at all. That is a valid string, and the file is never found. A string counts as a path if it looks like one, is joined to `InstallPoint`, or is given to a file function. A tab or line break is taken to be meant after a sentence, and in a message with spaces.',
  fixable: true,
  supersedes: ["stray-escape"],
  messages: {
    control: [
      'In this path "{{escape}}" is {{meaning}}, not a backslash and a letter.',
      "Write '\\ for each backslash."
    ]
  },
  examples: { bad: main('AIT_FileExists("C:\\temp\\new.ini");'), good: main(`AIT_FileExists("C:'\\temp'\\new.ini");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      const path12 = unescapedPath(analysis, source, literal);
      if (path12?.control === void 0) continue;
      report(
        literal,
        "control",
        { escape: path12.control, meaning: path12.control === "\\t" ? "a tab" : "a line break" },
        pathRemedies(path12)
      );
    }
  }
});

// src/analysis/spelling.ts
var COMPARISONS = 3e5;
function speller(candidates) {
  const answers = /* @__PURE__ */ new Map();
  let budget = COMPARISONS;
  return (name, maxEdits) => {
    const question = `${name} ${maxEdits ?? ""}`;
    if (!answers.has(question) && budget > 0) {
      budget -= candidates.length;
      answers.set(question, name.length > 200 ? void 0 : nearest(name, candidates, maxEdits));
    }
    return answers.get(question);
  };
}
function placesForUnknownMacros({ calls }) {
  const places = /* @__PURE__ */ new Map();
  for (const { call, api, signature } of calls) {
    if (api?.evidence === "documented" && signature?.parameters.some(({ macros }) => macros)) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature?.parameters[index];
      if (parameter && (parameter.type !== "integer" || parameter.output || parameter.macros)) return;
      for (const part of joinedParts(argument)) places.set(part, call);
    });
  }
  return places;
}
function undeclaredNames(analysis) {
  const uses = /* @__PURE__ */ new Map();
  for (const name of analysis.otherNames) {
    if (analysis.referentOf(name).kind !== "undeclared") continue;
    const earlier = uses.get(name.key);
    if (earlier) earlier.push(name);
    else uses.set(name.key, [name]);
  }
  if (uses.size === 0) return [];
  const nearVariable = speller(["true", "false", ...Array.from(analysis.variables.values(), ({ name }) => name)]);
  const nearMacro = speller(Array.from(analysis.catalogue.macros.values(), ({ name }) => name));
  const macroPlaces = placesForUnknownMacros(analysis);
  const inMacroPlace = (name) => macroPlaces.has(name) && name.text === name.text.toUpperCase();
  const assigned = new Set(analysis.outline.expressions.Assignment.map(({ target }) => target.key));
  return Array.from(uses.values(), (names) => {
    const [first] = names;
    const given = assigned.has(first.key) ? void 0 : names.find(inMacroPlace);
    const misspelt = nearVariable(first.text, 1);
    if (given && misspelt === void 0) {
      return { first: given, count: names.length, meant: nearMacro(first.text, 2), macroFor: macroPlaces.get(given) };
    }
    const meant = (first.text.length > 1 ? misspelt : void 0) ?? nearVariable(first.text) ?? nearMacro(first.text);
    return { first, count: names.length, meant, macroFor: void 0 };
  });
}
function labelsMeant({ outline: outline2, labels }) {
  const lost = outline2.statements.Goto.filter((place) => !labelFor(labels, place));
  const near = speller(lost.length === 0 ? [] : outline2.statements.Label.map(({ statement }) => statement.name.text));
  return new Map(lost.map(({ statement: { label } }) => [label.key, near(label.text)]));
}

// src/rules/bugs/endless-loop.ts
var MOST_WRITES = 200;
function fixedTruth(analysis, condition) {
  const value = condition ? fixedValueOf(analysis, condition) : true;
  return value === void 0 ? void 0 : isTrue(value);
}
function writeFinder() {
  const sorted = /* @__PURE__ */ new Map();
  return (variable2) => {
    const spans = sorted.get(variable2) ?? variable2.writes.map(({ target }) => target).sort(byStart);
    sorted.set(variable2, spans);
    return spans;
  };
}
function staysTrue(analysis, loop2) {
  const truth = fixedTruth(analysis, loop2.condition);
  if (truth !== void 0 || loop2.condition === void 0) return truth === true;
  if (subexpressions(loop2.condition).some((part) => part.kind === "Call" || analysis.typeOf(part) === "unknown"))
    return false;
  const repeated = { start: loop2.init?.end ?? loop2.start, end: extentOf(loop2).end };
  const writesOf = analysis.derive(writeFinder);
  const variables2 = variablesIn(analysis, loop2.condition);
  const [changed, ...others] = new Set(variables2.filter((variable2) => anyStartsIn(writesOf(variable2), repeated)));
  if (changed === void 0) return variables2.length > 0;
  return others.length === 0 && isOnlyReset(analysis, changed, loop2.condition, repeated);
}
function isOnlyReset(analysis, variable2, condition, loop2) {
  const values = /* @__PURE__ */ new Set();
  for (const { target, value } of variable2.writes.length <= MOST_WRITES ? variable2.writes : []) {
    if (!contains(loop2, target)) continue;
    const constant = value && analysis.convertedConstant(value, variable2.type);
    if (constant === void 0) return false;
    values.add(constant);
  }
  const holds2 = (value) => isTrue(fixedValueOf(analysis, condition, /* @__PURE__ */ new Map([[variable2, value]])) ?? false);
  return values.size > 0 && [...values].every(holds2);
}
function blocksWithWayOut(analysis, reached) {
  const { outline: outline2, labels } = analysis;
  const left = /* @__PURE__ */ new Set();
  const leaveUpTo = (place, target) => {
    if (place === void 0 || !reached.has(place.statement)) return;
    const stillInside = /* @__PURE__ */ new Set();
    for (let outer = target?.parent; outer; outer = outer.parent) stillInside.add(outer);
    for (let outer = place; outer && !stillInside.has(outer); outer = outer.parent)
      left.add(outer.statement);
  };
  for (const place of outline2.statements.Jump)
    if (place.statement.keyword === "break" && reached.has(place.statement)) left.add(targetOf(place));
  for (const place of outline2.statements.Goto) leaveUpTo(place, labelFor(labels, place));
  for (const call of analysis.callsTo("AIT_Exit")) leaveUpTo(outline2.placeOf(call));
  return left;
}
function reportLoops(analysis, graph, suspects, edges, report) {
  const reached = new Set(graph.nodes.filter(reachableFrom(graph, [graph.entry], edges)).map(({ origin }) => origin));
  const left = blocksWithWayOut(analysis, reached);
  const endless = suspects.filter((loop2) => reached.has(loop2) && !left.has(loop2));
  endless.forEach((loop2, index) => {
    const inner = endless[index + 1];
    if (inner && contains(extentOf(loop2), inner)) return;
    const variable2 = variablesIn(analysis, loop2.condition).find(({ declaration }) => !declaration?.constant);
    report(loop2, variable2 ? "stuck" : "always-true", { name: variable2?.name ?? "" });
  });
}
function reportGotoCycles(graph, edges, report) {
  for (const cycle of cyclesOf(graph, edges)) {
    const nodes = [...cycle];
    if (nodes.some((node) => edges(node).some((next) => !cycle.has(next)))) continue;
    const jumpsBack = nodes.filter(
      ({ origin, next }) => origin.kind === "Goto" && next && next.origin.start < origin.start
    );
    const last = jumpsBack.map(({ origin }) => origin).sort(byStart).at(-1);
    const beginsWithLoop = nodes.map(({ origin }) => origin).sort(byStart)[0]?.kind === "Loop";
    if (last && !beginsWithLoop) report(last, "goto");
  }
}
var waitForWindow = (...rest) => define("integer idle = 0;") + main(
  "while (idle < 60)",
  '    if (AIT_FocusWindow("Ledger Setup", "#32770", 0.0) > 0)',
  '        AIT_PlayKey("{ENTER}");',
  "        idle = 0;",
  "    endif;",
  "    AIT_Sleep(1.0);",
  ...rest,
  "loop;"
);
var endlessLoop = defineRule({
  name: "endless-loop",
  level: "warning",
  summary: "Nothing can end a loop.",
  explanation: "The script hangs until JP1's time-out ends it, on every PC. A loop is reported when its condition cannot become false, as with a counter that is reset but never advanced, and no `break` or `goto` out of it can be reached.",
  messages: {
    stuck: [
      'This loop never ends once it repeats: nothing in it changes "{{name}}" so that the condition becomes false.',
      'Advance "{{name}}" in the loop, or leave with "break".'
    ],
    "always-true": [
      'This loop never ends: its condition is always true, and no "break" or "goto" out of it can be reached.',
      'Count the passes, and leave with "break" after a limit.'
    ],
    goto: ['This "goto" makes a loop that has no way out.', "Count the passes, and go on after a limit."]
  },
  examples: { bad: waitForWindow(), good: waitForWindow("    idle = idle + 1;") },
  check({ analysis, report }) {
    const { outline: outline2, labels } = analysis;
    if (analysis.derive(undeclaredNames).some(({ meant, macroFor }) => meant !== void 0 && !macroFor)) return;
    for (const graph of analysis.flowGraphs) {
      const inSection = ({ section: section2 }) => section2 === graph.section;
      const suspects = outline2.statements.Loop.filter(inSection).map(({ statement }) => statement).filter((loop2) => staysTrue(analysis, loop2));
      const jumpsBack = outline2.statements.Goto.some(
        (place) => inSection(place) && (labelFor(labels, place)?.statement.start ?? Infinity) < place.statement.start
      );
      if (suspects.length === 0 && !jumpsBack) continue;
      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      const successors = graph.nodes.map(
        (node) => exits.has(node) ? [graph.exit] : successorsOf(node, node.kind === "branch" ? fixedTruth(analysis, node.expression) : void 0)
      );
      const edges = (node) => successors[node.index] ?? [];
      reportLoops(analysis, graph, suspects, edges, report);
      if (jumpsBack) reportGotoCycles(graph, edges, report);
    }
  }
});

// src/analysis/overloads.ts
function argumentFit(given, wanted) {
  if (given === wanted || !isValueType(given)) return "exact";
  return given === "string" || wanted === "string" || given === "integer" && wanted === "float" ? "invalid" : "undocumented";
}
function requiredCount({ parameters }) {
  return parameters.filter(({ optional: optional2 }) => !optional2).length;
}
function takes({ parameters }, count2) {
  return count2 === parameters.length || parameters[count2]?.optional === true;
}
var COST = { exact: 0, undocumented: 1, invalid: 1e3 };
function bestSignatures(signatures, given, known) {
  const only = signatures.length === 1 ? signatures[0] : void 0;
  if (only) return takes(only, given.length) ? signatures : [];
  const types = given.map((argument) => known.typeOf(argument));
  let best2 = [];
  let lowest = Infinity;
  for (const signature of signatures) {
    const { parameters } = signature;
    if (!takes(signature, types.length)) continue;
    const cost = parameters.reduce((sum, { type }, index) => sum + COST[argumentFit(types[index] ?? type, type)], 0);
    if (cost < lowest) [best2, lowest] = [[signature], cost];
    else if (cost === lowest) best2.push(signature);
  }
  return best2;
}

// src/analysis/arguments.ts
function notableArguments(analysis) {
  const found = [];
  for (const { call, api, signature } of analysis.calls) {
    if (api === void 0 || signature === void 0) continue;
    call.arguments.forEach((argument, index) => {
      const parameter = signature.parameters[index];
      if (parameter === void 0) return;
      const fit = argumentFit(analysis.typeOf(argument), parameter.type);
      if (fit !== "exact" || parameter.output || parameter.macros)
        found.push({ api, parameter, argument, position: index + 1, fit });
    });
  }
  return found;
}

// src/rules/bugs/invalid-macro-argument.ts
var invalidMacroArgument = defineRule({
  name: "invalid-macro-argument",
  level: "warning",
  summary: "A parameter is given a macro of the wrong family.",
  explanation: "Every macro is an integer (inferred), so any of them has the right type, and the function reads its number as something else. Only parameters whose macros are listed in the manual, or in your declarations, are checked.",
  messages: {
    family: [
      "{{macro}} is a {{family}}, which argument {{position}} of {{name}} does not take.",
      "Use one of {{allowed}}."
    ]
  },
  examples: {
    bad: main("AIT_Exec(InstallerName, OPEN_EXISTING);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);")
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      const allowed = parameter.macros;
      if (allowed === void 0) continue;
      const isAllowed = (family2) => allowed.some((name) => analysis.catalogue.macros.get(name.toLowerCase())?.family === family2);
      for (const name of joinedParts(argument).filter((part) => part.kind === "Name")) {
        const referent = analysis.referentOf(name);
        const family2 = referent.kind === "macro" ? referent.macro.family : void 0;
        if (family2 === void 0 || isAllowed(family2)) continue;
        report(name, "family", { macro: name.text, family: family2, position, name: api.name, allowed: allowed.join(", ") });
      }
    }
  }
});

// src/analysis/flags.ts
function variableSetBy(analysis, statement) {
  if (statement.kind !== "ExpressionStatement" || statement.expression.kind !== "Assignment") return void 0;
  const variable2 = analysis.variableOf(statement.expression.target);
  if (variable2 === void 0) return void 0;
  const value = analysis.convertedConstant(statement.expression.value, variable2.type);
  const resets = value !== void 0 && value === startingValueOf(analysis, variable2) && variable2.type !== "bool";
  return resets && analysis.derive(computedVariables).has(variable2) ? void 0 : variable2;
}
function computedVariables(analysis) {
  const isComputed = ({ value }) => !value || analysis.constantOf(value) === void 0;
  return new Set([...analysis.variables.values()].filter(({ writes }) => writes.some(isComputed)));
}
function loopEnders(analysis) {
  const { Loop, Jump, Goto } = analysis.outline.statements;
  const guards = [...Jump, ...Goto].flatMap(({ loop: loop2, parent }) => (loop2 && parent) ?? []);
  return new Set(
    [.../* @__PURE__ */ new Set([...Loop, ...guards])].flatMap(
      ({ statement }) => statement.kind === "Switch" ? [] : variablesIn(analysis, statement.condition)
    )
  );
}
function branchesTiedTo(analysis, calls) {
  const flags = /* @__PURE__ */ new Set();
  const tested = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const someInLoop = calls.some((call) => analysis.outline.placeOf(call)?.loop);
  const byLoop = /* @__PURE__ */ new Map();
  const testedBy = (loop2) => {
    const variables2 = byLoop.get(loop2) ?? new Set(variablesIn(analysis, loop2.condition));
    byLoop.set(loop2, variables2);
    return variables2;
  };
  for (const call of calls) {
    for (let place = analysis.outline.placeOf(call); place?.parent && !seen.has(place); place = place.parent) {
      seen.add(place);
      const guard = place.parent.statement;
      if (seen.has(place.body) || guard.kind === "Loop") continue;
      seen.add(place.body);
      for (const sibling of place.body) flags.add(variableSetBy(analysis, sibling));
      for (const variable2 of new Set(variablesIn(analysis, guard.kind === "If" ? guard.condition : guard.selector))) {
        if (variable2.declaration?.constant) continue;
        const endsLoop = place.loop ? testedBy(place.loop).has(variable2) : someInLoop && analysis.derive(loopEnders).has(variable2);
        if (tested.has(variable2) || endsLoop) flags.add(variable2);
        tested.add(variable2);
      }
    }
  }
  if (flags.size === 0) return () => false;
  return (node) => node.kind !== "step" && variablesIn(analysis, node.expression).some((variable2) => flags.has(variable2));
}

// src/language/key-notation.ts
var PLAIN_KEYS = [
  "ALT",
  "CTRL",
  "SHIFT",
  "LWIN",
  "RWIN",
  "APPS",
  "BACKSPACE",
  "DELETE",
  "INS",
  "ENTER",
  "ESC",
  "SPACE",
  "TAB",
  "UP",
  "DOWN",
  "LEFT",
  "RIGHT",
  "HOME",
  "END",
  "PGUP",
  "PGDOWN",
  "PAUSE",
  "PRNSCR",
  "PROCESS",
  "CAPSLOCK",
  "NUMLOCK",
  "SCROLLLOCK",
  "F1",
  "F2",
  "F3",
  "F4",
  "F5",
  "F6",
  "F7",
  "F8",
  "F9",
  "F10",
  "F11",
  "F12",
  "NUMPAD0",
  "NUMPAD1",
  "NUMPAD2",
  "NUMPAD3",
  "NUMPAD4",
  "NUMPAD5",
  "NUMPAD6",
  "NUMPAD7",
  "NUMPAD8",
  "NUMPAD9"
];
var HOLDABLE_KEYS = ["ALT", "CTRL", "SHIFT", "LWIN", "RWIN"];
var TOGGLES = ["CAPSLOCK", "NUMLOCK", "SCROLLLOCK", "KANA", "KANJI"];
var MODIFIER_SIGNS = { CTRL: "^", ALT: "%", SHIFT: "+" };
var MODIFIERS = Object.keys(MODIFIER_SIGNS);
var CHORDS = [["ALT", "SHIFT"], ["CTRL", "ALT"], ["CTRL", "SHIFT"], MODIFIERS];
var NAMED_STEPS = /* @__PURE__ */ new Map();
for (const keys of [...PLAIN_KEYS.map((key) => [key]), ...CHORDS]) {
  NAMED_STEPS.set(keys.join("+"), { kind: "press", keys });
}
for (const key of HOLDABLE_KEYS) {
  NAMED_STEPS.set(`${key}_LOCK`, { kind: "hold", key, held: true });
  NAMED_STEPS.set(`${key}_UNLOCK`, { kind: "hold", key, held: false });
}
for (const key of TOGGLES) {
  NAMED_STEPS.set(`${key}_ON`, { kind: "toggle", key, on: true });
  NAMED_STEPS.set(`${key}_OFF`, { kind: "toggle", key, on: false });
}
var KEY_NAMES = [...NAMED_STEPS.keys()].sort();
var squeeze = (name) => name.replace(/[ _-]/g, "");
var OTHER_SPELLINGS = new Map([
  ...[...KEY_NAMES, "END_REPEAT"].map((name) => [squeeze(name), name]),
  ...HOLDABLE_KEYS.flatMap((key) => [[`${key}DOWN`, `${key}_LOCK`], [`${key}UP`, `${key}_UNLOCK`]]),
  ...Object.entries({
    ESCAPE: "ESC",
    RETURN: "ENTER",
    DEL: "DELETE",
    INSERT: "INS",
    BS: "BACKSPACE",
    BKSP: "BACKSPACE",
    BACK: "BACKSPACE",
    PGDN: "PGDOWN",
    PAGEDOWN: "PGDOWN",
    PAGEUP: "PGUP",
    PRTSC: "PRNSCR",
    PRINTSCREEN: "PRNSCR",
    BREAK: "PAUSE",
    CONTROL: "CTRL",
    WIN: "LWIN",
    APPSKEY: "APPS",
    SPACEBAR: "SPACE",
    REPEATEND: "END_REPEAT"
  })
]);
var LONGEST_BRACED = 40;
var REPEAT = /^REPEAT(?![A-Z_])\s*(.*)$/;
function spelling(name) {
  return OTHER_SPELLINGS.get(squeeze(name));
}
function chordReplacement(name) {
  const parts = name.split(/[+-]/).map((part) => spelling(part) ?? part.trim());
  const held = MODIFIERS.filter((modifier) => parts.includes(modifier));
  const [key, ...others] = parts.filter((part) => !held.some((modifier) => modifier === part));
  if (held.length === 0 || others.length > 0) return void 0;
  if (key === void 0) return `{${held.join("+")}}`;
  const signs = held.map((modifier) => MODIFIER_SIGNS[modifier]).join("");
  if (NAMED_STEPS.has(key)) return `${signs}({${key}})`;
  return /^[A-Z0-9]$/.test(key) ? `${signs}(${key.toLowerCase()})` : void 0;
}
function nearestName(name) {
  if (/^(F|NUMPAD)\d+$/.test(name)) return void 0;
  return nearest(name, [...KEY_NAMES, "END_REPEAT"]);
}
function diagnose(content) {
  if (/^[+^%]$/.test(content)) return { kind: "braced-character" };
  if (/^[A-Za-z~()[\]]$/.test(content)) return { kind: "braced-character", replacement: content };
  const name = content.trim().toUpperCase();
  const known = spelling(name);
  if (known !== void 0) return { kind: "unknown-key", replacement: `{${known}}` };
  const [, counted = "", count2 = ""] = /^(\w+)[ *,]+(\d+)$/.exec(name) ?? [];
  const key = spelling(counted);
  if (key !== void 0) return { kind: "key-count", replacement: `{REPEAT ${count2}}{${key}}{END_REPEAT}` };
  if (nearest(counted, ["REPEAT"]) !== void 0) return { kind: "unknown-key", replacement: `{REPEAT ${count2}}` };
  const chord = chordReplacement(name);
  if (chord !== void 0) return { kind: "unknown-key", replacement: chord };
  const hexadecimal = /^[0-9A-F]{8,}$/.test(name);
  if (hexadecimal || !/^[A-Z][\w+]*$/.test(name)) return void 0;
  const near = nearestName(name);
  return near === void 0 ? { kind: "unknown-key" } : { kind: "unknown-key", replacement: `{${near}}` };
}
var KeyParser = class {
  constructor(text) {
    this.text = text;
    while (this.#offset < text.length) this.#item();
    while (this.#blocks.length > 0) this.#abandonBlock();
    this.problems.sort((a, b) => a.start - b.start);
  }
  text;
  actions = [];
  problems = [];
  #blocks = [];
  #held = [];
  #openRepeats = 0;
  #offset = 0;
  #item() {
    const start = this.#offset;
    const outer = this.#held;
    const signs = this.#match(/[+^%]*/y);
    this.#offset += signs.length;
    if (signs !== "" && this.#nothingToModify()) {
      for (const character of signs) this.actions.push({ kind: "character", character });
      return;
    }
    if (signs !== "") this.#hold(MODIFIERS.filter((key) => outer.includes(key) || signs.includes(MODIFIER_SIGNS[key])));
    const depth = this.#blocks.length;
    if (signs !== "" && this.text[this.#offset] === "(") {
      this.#offset++;
      this.#open("group", start, outer, 1);
    } else if (this.text[this.#offset] !== "{" || !this.#braced(outer)) {
      this.#character();
    }
    if (signs !== "" && this.#blocks.length <= depth) this.#hold(outer);
  }
  #match(sticky) {
    sticky.lastIndex = this.#offset;
    return sticky.exec(this.text)?.[0] ?? "";
  }
  /** As in "C++", "50% more" and "(100%)". */
  #nothingToModify() {
    return this.#offset === this.text.length || this.#match(/[\s)}]|\{END_REPEAT\}/iy) !== "";
  }
  #hold(held) {
    if (held.length !== this.#held.length) this.actions.push({ kind: "modifiers", held });
    this.#held = held;
  }
  #character() {
    const character = this.#match(/./suy);
    this.#offset += character.length;
    const block = this.#blocks.at(-1);
    if (block !== void 0 && character === "(") block.parentheses++;
    if (block !== void 0 && character === ")") {
      if (block.parentheses > 0) block.parentheses--;
      else if (block.kind === "group") {
        this.#close();
        return;
      }
    }
    this.actions.push({ kind: "character", character });
  }
  /** Reads what starts with a brace, unless the brace is a plain character. */
  #braced(outer) {
    const start = this.#offset;
    const ahead = this.text.slice(start, start + LONGEST_BRACED);
    const content = /^\{([^{}]*)\}/.exec(ahead)?.[1];
    if (content === void 0) return this.#unclosedBrace(ahead, outer);
    const end = start + content.length + 2;
    const name = content.toUpperCase();
    if (NAMED_STEPS.has(name) || name === "END_REPEAT" || REPEAT.test(name)) {
      this.#offset = end;
      this.#named(name, start, outer);
      return true;
    }
    const problem = diagnose(content);
    if (problem === void 0) return false;
    this.#offset = end;
    this.#mistake({ ...problem, start, end }, outer);
    return true;
  }
  #unclosedBrace(ahead, outer) {
    const [written = "", word = ""] = /^\{(REPEAT \d+|[\w+]+)[)\]]?/i.exec(ahead) ?? [];
    const name = /^REPEAT \d/i.test(word) ? word.toUpperCase() : spelling(word.toUpperCase());
    if (name === void 0) return false;
    const start = this.#offset;
    const closesGroup = written.endsWith(")") && this.#blocks.at(-1)?.kind === "group";
    this.#offset += written.length - Number(closesGroup);
    this.#mistake({ kind: "unclosed-brace", start, end: this.#offset, replacement: `{${name}}` }, outer);
    return true;
  }
  /** A misspelt end of a repeat block still counts as one, so that one mistake is one problem. */
  #mistake(problem, outer) {
    this.problems.push(problem);
    const meant = /^\{(REPEAT \d+|END_REPEAT)\}$/.exec(problem.replacement ?? "")?.[1];
    if (meant !== void 0) this.#named(meant, problem.start, outer);
  }
  #named(name, start, outer) {
    const step = NAMED_STEPS.get(name);
    const span = { start, end: this.#offset };
    if (step !== void 0) {
      this.actions.push(step);
    } else if (name !== "END_REPEAT") {
      const digits = /^REPEAT +(\d+) *$/.exec(name)?.[1];
      const valid = digits !== void 0 && Number(digits) <= INTEGER_MAX;
      const glued = /^REPEAT[:=(]?(\d{1,9})\)?$/.exec(name)?.[1];
      if (!valid)
        this.problems.push({ kind: "bad-repeat-count", ...span, ...glued && { replacement: `{REPEAT ${glued}}` } });
      this.#open("repeat", start, outer, valid ? Number(digits) : 1);
    } else if (this.#openRepeats === 0) {
      this.problems.push({ kind: "unopened-repeat", ...span });
    } else {
      while (this.#blocks.at(-1)?.kind === "group") this.#abandonBlock();
      this.#close();
    }
  }
  #open(kind, start, outer, count2) {
    this.#blocks.push({
      kind,
      start,
      end: this.#offset,
      outer,
      count: count2,
      firstAction: this.actions.length,
      parentheses: 0
    });
    if (kind === "group") return;
    this.#openRepeats++;
    this.actions.push({ kind: "repeat", count: count2 });
  }
  #close() {
    const block = this.#blocks.pop();
    if (block === void 0) return;
    if (block.kind === "repeat") {
      this.#openRepeats--;
      const idle = block.count === 0 || this.actions.length === block.firstAction + 1;
      if (idle) this.actions.length = block.firstAction;
      else this.actions.push({ kind: "end-repeat" });
    }
    this.#hold(block.outer);
  }
  #abandonBlock() {
    const block = this.#blocks.at(-1);
    if (block !== void 0) this.problems.push({ kind: `unclosed-${block.kind}`, start: block.start, end: block.end });
    this.#close();
  }
};
function parseKeys(text) {
  const { actions, problems } = new KeyParser(text);
  return { actions, problems };
}
function heldKeyChanges(text) {
  return parseKeys(text).actions.flatMap((step) => step.kind === "hold" ? [{ key: step.key, held: step.held }] : []);
}

// src/rules/bugs/keys.ts
function keyTexts(analysis) {
  const texts = [];
  const add = (expression, whole) => {
    const text = fixedTextOf(analysis, expression);
    if (text !== void 0) texts.push({ expression, text, whole });
    return text !== void 0;
  };
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const argument = call.arguments[0];
    if (argument && !add(argument, true)) for (const part of joinedParts(argument)) add(part, false);
  }
  return texts;
}
var invalidKey = defineRule({
  name: "invalid-key",
  level: "warning",
  summary: "AIT_PlayKey is given a key that does not exist, or an unclosed brace or repeat.",
  explanation: "None of the vendor's diagnostics is about key names. AIT's key names differ from those of other tools: `{ESC}`, `{INS}`, `{DELETE}`, `{PGDOWN}`, and function keys up to `{F12}`. The only documented way to repeat a key is `{REPEAT 3}{TAB}{END_REPEAT}`.",
  messages: {
    "unknown-key": [
      "{{found}} is not a key that AIT_PlayKey knows, so it will not be pressed.",
      "{{hint}}Use a key name from the manual."
    ],
    "key-count": ["{{found}} does not repeat a key in AIT.", "{{hint}}A repeat is written {REPEAT n}\u2026{END_REPEAT}."],
    "braced-character": [
      "{{found}} is not a key name: the manual puts only names in braces.",
      "{{hint}}Write a character without braces."
    ],
    "unclosed-brace": ['The brace of "{{found}}" is never closed.', '{{hint}}End a key name with "}".'],
    "unclosed-group": [
      "The parenthesis after this modifier is never closed.",
      '{{hint}}End the keys that it applies to with ")".'
    ],
    "unclosed-repeat": ["{{found}} is never ended.", "Add {END_REPEAT} after the keys to repeat."],
    "unopened-repeat": ["{{found}} ends no repeat.", "Remove it, or add {REPEAT n} before the keys to repeat."],
    "bad-repeat-count": ["{{found}} has no usable count.", "{{hint}}Write a whole number, as in {REPEAT 3}."]
  },
  examples: { bad: main('AIT_PlayKey("{ESCAPE}");'), good: main('AIT_PlayKey("{ESC}");') },
  check({ analysis, source, report }) {
    const problemsByText = /* @__PURE__ */ new Map();
    for (const { expression, text, whole } of keyTexts(analysis)) {
      const all = problemsByText.get(text) ?? parseKeys(text).problems;
      problemsByText.set(text, all);
      const verbatim = all.length > 0 && source.slice(expression) === `"${text}"`;
      for (const { kind, start, end, replacement } of verbatim ? all : all.slice(0, 1)) {
        if (!whole && kind !== "unknown-key" && kind !== "key-count") continue;
        const at = verbatim ? { start: expression.start + 1 + start, end: expression.start + 1 + end } : expression;
        const data = { found: text.slice(start, end), hint: didYouMean(replacement) };
        report(at, kind, data, verbatim ? suggestName(at, replacement) : {});
      }
    }
  }
});
function keyEffects(analysis) {
  const effects = /* @__PURE__ */ new Map();
  const changesByText = /* @__PURE__ */ new Map();
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const text = fixedTextOf(analysis, call.arguments[0]);
    if (text === void 0 || /_un/i.test(text) && parseKeys(text).problems.length > 0) {
      effects.set(call, void 0);
      continue;
    }
    const changes = changesByText.get(text) ?? new Map(heldKeyChanges(text).map(({ key, held }) => [key, held]));
    changesByText.set(text, changes);
    if (changes.size > 0) effects.set(call, changes);
  }
  for (const call of analysis.callsTo("AIT_SetKeyState")) effects.set(call, void 0);
  return effects;
}
function locksLeftHeld(analysis, graph, effects, key) {
  const calls = [...effects].filter(([, changes]) => changes?.has(key) ?? true).map(([call]) => call);
  const locks = (call) => call !== void 0 && effects.get(call)?.get(key) === true;
  const nodes = nodesCalling(analysis, graph, calls);
  const inDoubt = branchesTiedTo(analysis, calls);
  const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
  const edges = possibleEdges(analysis);
  const predecessors = reversed(graph, (node) => exits.has(node) ? [graph.exit] : edges(node));
  const endsHeld = reachableFrom(
    graph,
    [graph.exit],
    (node) => predecessors(node).filter((previous) => (nodes.get(previous)?.every(locks) ?? true) && !inDoubt(previous))
  );
  const isLive = analysis.derive(liveNodes).get(graph);
  const staysHeld = (node) => node.kind === "branch" ? edges(node).every(endsHeld) : edges(node).some(endsHeld);
  return [...nodes].flatMap(
    ([node, own]) => isLive?.(node) && locks(own.at(-1)) && staysHeld(node) ? own.slice(-1) : []
  );
}
var unreleasedKey = defineRule({
  name: "unreleased-key",
  level: "warning",
  summary: "A key is locked down, and some path never unlocks it.",
  explanation: "That `{SHIFT_LOCK}` holds a key until `{SHIFT_UNLOCK}` is inferred from the names. A key left held changes all that the PC's user types afterwards. The rule is silent where a flag may tie the unlock to the lock.",
  messages: { held: ["The script can end with {{key}} still held down.", "Play {{unlock}} on every path after this."] },
  examples: {
    bad: main('AIT_PlayKey("{SHIFT_LOCK}{END}");', 'AIT_PlayKey("{DELETE}");'),
    good: main('AIT_PlayKey("{SHIFT_LOCK}{END}{SHIFT_UNLOCK}");', 'AIT_PlayKey("{DELETE}");')
  },
  check({ analysis, source, report }) {
    if (!/_lock/i.test(source.text)) return;
    const effects = keyEffects(analysis);
    const locked = [...effects.values()].flatMap((changes) => [...changes ?? []].filter(([, held]) => held));
    for (const key of new Map(locked).keys()) {
      for (const graph of analysis.flowGraphs) {
        for (const call of locksLeftHeld(analysis, graph, effects, key))
          report(call, "held", { key, unlock: `{${key}_UNLOCK}` });
      }
    }
  }
});

// src/rules/bugs/never-assigned.ts
var neverAssigned = defineRule({
  name: "never-assigned",
  level: "warning",
  summary: "A variable is read but never given a value.",
  explanation: "It has no initial value and nothing assigns to it, so it stays 0, false or empty (inferred). Giving it to an unconfirmed function counts as an assignment, since that argument may be an output.",
  messages: { never: ['"{{name}}" is read, but never given a value.', "Give it an initial value, or assign to it."] },
  examples: {
    bad: define("float pause;") + main("AIT_Sleep(pause);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);")
  },
  check({ analysis, report }) {
    const { script, variables: variables2 } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    const initialised = new Set(script.variables.filter(({ initialiser }) => initialiser).map(({ name }) => name.key));
    for (const [key, { declaration, uses, writes }] of variables2) {
      if (!declaration || uses.length === 0 || writes.length > 0 || initialised.has(key) || script.obscuredNames.has(key) || misspelt.has(key))
        continue;
      report(declaration.name, "never", { name: declaration.name.text });
    }
  }
});

// src/source/code-page-length.ts
var WINDOWS_1252 = /^[\0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;
var SINGLE_BYTE_IN_CP932 = /[\0-\x7f¥‾｡-ﾟ]/;
function codePageLength(text) {
  if (WINDOWS_1252.test(text)) return text.length;
  let length = 0;
  for (const character of text) length += SINGLE_BYTE_IN_CP932.test(character) ? 1 : 2;
  return length;
}

// src/language/package-fields.ts
var PACKAGE_FIELDS = [
  { name: "PackageID", required: true, maxBytes: 44, forbidden: /[^A-Z0-9_-]/u, advice: "only A-Z, 0-9, - and _" },
  { name: "Product", required: true, maxBytes: 50, forbidden: /\\/, advice: "a name with no backslash" },
  {
    name: "Version",
    required: true,
    maxBytes: 6,
    forbidden: /[^A-Z0-9/]/u,
    advice: 'only A-Z, 0-9 and /, as in "0102"'
  },
  {
    name: "InstallerName",
    required: true,
    maxBytes: 256,
    forbidden: /[*":|<>?]/,
    advice: 'a path relative to the package, with none of * " : | < > ?'
  },
  {
    name: "InstallDrive",
    required: true,
    shape: /^[A-Za-z0-9]:$/,
    advice: 'one letter or digit and a colon, as in "C:"'
  },
  {
    name: "InstallDirectory",
    required: true,
    maxBytes: 128,
    shape: /^\\/,
    advice: `a path that begins with a backslash and has no drive, as in "'\\Tools"`
  },
  { name: "IconGroupName", required: false, maxBytes: 40 },
  { name: "SerialNumber", required: false, maxBytes: 64 },
  { name: "JUser", required: false, maxBytes: 40 },
  { name: "EUser", required: false, maxBytes: 40 },
  { name: "JCompany", required: false, maxBytes: 80 },
  { name: "ECompany", required: false, maxBytes: 80 },
  { name: "ScriptFileVersion", required: false }
];
var PREDEFINED_VARIABLES = [...PACKAGE_FIELDS.map(({ name }) => name), "InstallPoint"];
var fieldsByKey = new Map(PACKAGE_FIELDS.map((field) => [field.name.toLowerCase(), field]));
function packageField(name) {
  return fieldsByKey.get(name.toLowerCase());
}
function valueFault(field, value) {
  if (/[\n\r\t]/.test(value)) return { kind: "control-character" };
  if (value === "") return field.required || field.maxBytes !== void 0 ? { kind: "empty" } : void 0;
  const character = field.forbidden?.exec(value)?.[0];
  if (character !== void 0) return { kind: "character", character };
  if (field.shape?.test(value) === false) return { kind: "shape" };
  const [bytes, maxBytes] = [codePageLength(value), field.maxBytes ?? Infinity];
  return bytes > maxBytes ? { kind: "too-long", bytes, maxBytes } : void 0;
}

// src/analysis/package-values.ts
function packageValue(script, name) {
  const key = name.toLowerCase();
  const field = script.fields.find((candidate) => candidate.name.key === key);
  return field && String(field.value.value);
}
function faultyPackageValues({ script: { fields } }) {
  const faulty = [];
  for (const { name, value } of fields) {
    const field = packageField(name.key);
    if (field === void 0) continue;
    const text = field.name === "InstallDirectory" ? String(value.value).replace(/^'/, "\\") : String(value.value);
    const fault = valueFault(field, text);
    const refusedByDialog = field.name === "Product" && text.includes(";");
    if (fault !== void 0) faulty.push({ field, value, fault, documented: fault.kind !== "empty" || field.required });
    else if (refusedByDialog)
      faulty.push({ field, value, fault: { kind: "character", character: ";" }, documented: false });
  }
  return faulty;
}

// src/rules/bugs/package-values-in-code.ts
var debugInstallerPath = defineRule({
  name: "debug-installer-path",
  level: "warning",
  summary: "InstallerName is overridden with an absolute path.",
  explanation: "The manual suggests this while debugging. On the PCs the installer arrives in a work folder of JP1's choosing, so a script that goes out with the override starts nothing.",
  messages: {
    absolute: [
      "InstallerName is set to a path that may exist only on your own PC.",
      "Remove this line before packaging."
    ]
  },
  examples: {
    bad: main(`InstallerName = "D:'\\Work'\\setup.exe";`, "AIT_Exec(InstallerName, SW_SHOWNORMAL);"),
    good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);")
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      if (assignment.target.key !== "installername") continue;
      const parts = joinedParts(assignment.value);
      if (parts.some((part) => part.kind === "Name" && part.key === "installername")) continue;
      const start = fixedTextOf(analysis, parts[0]) ?? "";
      if (/^([A-Za-z]:|\\\\)/.test(start)) report(assignment, "absolute");
    }
  }
});
var SHARED_FOLDER = /^(\\(program files( \(x86\))?|programdata|windows(\\system32)?|users|temp))?$/;
var SHORTEST_TELLING_SERIAL = 4;
function installPath({ script }) {
  const drive = packageValue(script, "InstallDrive")?.toLowerCase();
  const directory = packageValue(script, "InstallDirectory")?.toLowerCase().replace(/^'/, "\\").replace(/\\$/, "");
  return drive === void 0 || directory === void 0 || SHARED_FOLDER.test(directory) ? void 0 : { drive, directory };
}
function holds(text, part, following) {
  const index = text.indexOf(part);
  return index >= 0 && !/\w/.test(text.charAt(index - 1)) && following.test(text.slice(index + part.length, index + part.length + 2));
}
function deliberateRepeats(analysis) {
  const isPredefined = (expression) => analysis.variableOf(expression) !== void 0 && analysis.variableOf(expression)?.declaration === void 0;
  const { Binary, Assignment } = analysis.outline.expressions;
  return /* @__PURE__ */ new Set([
    ...Binary.flatMap(
      ({ operator, left, right }) => isEquality(operator) && [left, right].some(isPredefined) ? [left, right] : []
    ),
    ...Assignment.flatMap(({ target, value }) => isPredefined(target) ? value : []),
    ...analysis.script.fields.map(({ value }) => value)
  ]);
}
var hardcodedPackageValue = defineRule({
  name: "hardcoded-package-value",
  level: "warning",
  summary: "The script repeats the install path or the serial number.",
  explanation: "Packaging and remote installation can change these values, but they cannot change your strings. Read `InstallPoint`, `InstallDirectory` and `SerialNumber` instead.",
  messages: {
    repeated: [
      "This string repeats {{what}} of PACKAGE_INFO, and will not follow a change made at packaging.",
      "Use the variable {{variable}}."
    ]
  },
  examples: {
    bad: packageInfo() + main(`AIT_PlayKey("C:'\\Apps'\\Ledger");`),
    good: packageInfo() + main("AIT_PlayKey(InstallPoint);")
  },
  check({ analysis, report }) {
    const path12 = installPath(analysis);
    const serial = packageValue(analysis.script, "SerialNumber")?.toLowerCase() ?? "";
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || serial === "" && !literal.value.includes("\\")) continue;
      const text = literal.value.toLowerCase();
      let data;
      if (path12 && holds(text, path12.drive + path12.directory, /^($|[\\"{]| [/-])/))
        data = { what: "the install path", variable: "InstallPoint" };
      else if (path12 && text === path12.directory && path12.directory.lastIndexOf("\\") > 0)
        data = { what: "the install directory", variable: "InstallDirectory" };
      else if (serial.length >= SHORTEST_TELLING_SERIAL && /\d/.test(serial) && (text === serial || serial.length >= 8 && holds(text, serial, /^(?![\w-])/)))
        data = { what: "the serial number", variable: "SerialNumber" };
      if (data && !analysis.derive(deliberateRepeats).has(literal)) report(literal, "repeated", data);
    }
  }
});

// src/language/products.ts
var QUIT_MESSAGES = {
  "software-distribution": "DMP_REC_QUIT",
  itdm2: "ITM_REC_QUIT"
};
var PRODUCTS = Object.keys(QUIT_MESSAGES);
function productListeningFor(message) {
  return PRODUCTS.find((product) => QUIT_MESSAGES[product] === message.toUpperCase());
}

// src/analysis/quit-messages.ts
function quitMessageMeantBy(name) {
  const product = productListeningFor(name);
  if (product !== void 0) return QUIT_MESSAGES[product];
  return nearest(name.trim(), Object.values(QUIT_MESSAGES), /rec.?quit/i.test(name) ? 5 : 2);
}
function classifyValue(analysis, value) {
  const source = value && withoutParentheses(value);
  if (source === void 0) return "unsure";
  if (source.kind !== "Call" || source.callee.key !== "ait_registerwindowmessage") {
    return analysis.constantOf(source) === void 0 ? "unsure" : "other";
  }
  const name = fixedTextOf(analysis, source.arguments[0]);
  if (name === void 0) return "unsure";
  return quitMessageMeantBy(name) === void 0 ? "foreign" : "quit";
}
function classifyVariable(analysis, { writes }) {
  const verdicts = new Set(writes.map(({ value }) => classifyValue(analysis, value)));
  if (verdicts.has("quit")) return verdicts.has("foreign") ? "unsure" : "quit";
  return verdicts.has("unsure") ? "unsure" : "other";
}
function resultPosts(analysis) {
  const verdicts = /* @__PURE__ */ new Map();
  const posts = [];
  for (const call of analysis.callsTo("AIT_PostMessage")) {
    const message = call.arguments[1];
    const variable2 = message && analysis.variableOf(withoutParentheses(message));
    const verdict = variable2 ? verdicts.get(variable2) ?? classifyVariable(analysis, variable2) : classifyValue(analysis, message);
    if (variable2) verdicts.set(variable2, verdict);
    if (verdict === "quit" || verdict === "unsure") posts.push({ call, certain: verdict === "quit" });
  }
  return posts;
}

// src/analysis/silent-ends.ts
function endsWithPost(analysis, { body: body2 }, posts) {
  return posts.some((post) => {
    const place = analysis.outline.placeOf(post);
    const last = body2.at(-1);
    if (place?.statement === last) return last?.kind === "ExpressionStatement";
    const message = post.arguments[1] && analysis.variableOf(post.arguments[1]);
    const guarded = last?.kind === "If" && place?.parent?.statement === last && place.body.at(-1) === place.statement && !last.elseBody;
    return guarded && variablesIn(analysis, last.condition).some((variable2) => variable2 === message);
  });
}
function blocksThatPost({ outline: outline2 }, posts) {
  const posting = new Set(posts.map((post) => outline2.placeOf(post)?.body));
  const isCounted = ({ condition }) => condition !== void 0 && subexpressions(condition).every(({ kind }) => kind !== "Call");
  const loops = outline2.statements.Loop.filter(({ statement }) => posting.has(statement.body) && isCounted(statement));
  const switches = outline2.statements.Switch.filter(
    ({ statement: { cases } }) => cases.length > 1 && cases.every(({ body: body2 }) => body2.length === 0 || posting.has(body2))
  );
  return new Set([...loops, ...switches].map(({ statement }) => statement));
}
function variablesComparing(analysis, messages4) {
  const comparesMessage = (value) => value.kind === "Binary" && [value.left, value.right].some((side) => messages4.has(analysis.variableOf(side)));
  return new Set(
    [...analysis.variables.values()].filter(
      ({ writes }) => writes.some(({ value }) => value && comparesMessage(withoutParentheses(value)))
    )
  );
}
function endsSilently(analysis, graph, posts) {
  if (endsWithPost(analysis, graph.section, posts)) return false;
  const messages4 = new Set(
    posts.flatMap((post) => variablesIn(analysis, post.arguments[1]))
  );
  const guards = new Set(
    posts.map((post) => analysis.outline.placeOf(post)?.parent?.statement)
  );
  const registering = nodesCalling(analysis, graph, analysis.callsTo("AIT_RegisterWindowMessage"));
  const outcomes = variablesComparing(analysis, messages4);
  const testsMessage = (node) => registering.has(node) || variablesIn(analysis, node.expression).some((variable2) => messages4.has(variable2) || outcomes.has(variable2));
  const edges = possibleEdges(analysis);
  const overwrites = ({ expression }) => expression?.kind === "Assignment" && messages4.has(analysis.variableOf(expression.target));
  const followsRegistration = reachableFrom(
    graph,
    [...registering.keys()],
    (node) => overwrites(node) && !registering.has(node) ? [] : edges(node)
  );
  const stops = nodesCalling(analysis, graph, [...posts, ...analysis.callsTo("AIT_Exit")]);
  const [isTied, posting] = [branchesTiedTo(analysis, posts), blocksThatPost(analysis, posts)];
  const inDoubt = (node) => isTied(node) || node.kind !== "step" && posting.has(node.origin);
  const isGuard = (node) => node.kind === "branch" && (guards.has(node.origin) || followsRegistration(node)) && testsMessage(node);
  return reachableFrom(
    graph,
    [graph.entry],
    (node) => stops.has(node) || isGuard(node) || inDoubt(node) ? [] : edges(node)
  )(graph.exit);
}

// src/rules/bugs/return-codes.ts
var missingReturnCode = defineRule({
  name: "missing-return-code",
  level: "warning",
  summary: "MAIN or ERROR can end without reporting a result.",
  explanation: "JP1 learns the result from a window message: register `ITM_REC_QUIT` (IT Desktop Management 2) or `DMP_REC_QUIT` (Software Distribution), and post it to `HWND_BROADCAST` with the return code. The manual shows this for ERROR; that MAIN does the same is inferred. A path through `AIT_Exit`, which is unconfirmed, is not reported.",
  messages: {
    none: [
      "{{section}} never reports a result, so JP1 cannot tell how the installation went.",
      "Post {{message}} with the return code, using AIT_RegisterWindowMessage and AIT_PostMessage."
    ],
    path: [
      "{{section}} can get here without having reported a result.",
      "Post {{message}} on every path, ideally in one place at the end."
    ]
  },
  examples: {
    bad: main("if (AIT_Exec(InstallerName, SW_SHOWNORMAL))", `    ${postResult(0)}`, "endif;"),
    good: main(
      "if (AIT_Exec(InstallerName, SW_SHOWNORMAL))",
      `    ${postResult(0)}`,
      "else",
      `    ${postResult(-1)}`,
      "endif;"
    )
  },
  check({ analysis, settings, report }) {
    const message = settings.product ? QUIT_MESSAGES[settings.product] : "ITM_REC_QUIT or DMP_REC_QUIT";
    for (const graph of analysis.flowGraphs) {
      const { section: section2 } = graph;
      const isHere = (call) => analysis.outline.placeOf(call)?.section === section2;
      if (analysis.calls.some(({ call, api }) => api === void 0 && /post|exit/.test(call.callee.key) && isHere(call)))
        continue;
      const posts = analysis.derive(resultPosts).map(({ call }) => call).filter(isHere);
      if (!endsSilently(analysis, graph, posts)) continue;
      if (posts.length === 0) report(section2, "none", { section: section2.name, message });
      else report(section2.close, "path", { section: section2.name, message });
    }
  }
});
function postedCode(analysis, post, code) {
  const [variable2, place] = [analysis.variableOf(code), analysis.outline.placeOf(post)];
  const fixed = fixedValueOf(analysis, code);
  if (fixed !== void 0 || variable2 === void 0 || place === void 0) return fixed;
  const writes = variable2.writes.filter(({ target }) => analysis.outline.placeOf(target)?.section === place.section);
  const [only] = writes;
  const certainlyBefore = only && only.target.start < post.start && analysis.outline.placeOf(only.target)?.depth === 0;
  return writes.length === 1 && certainlyBefore && only.value ? fixedValueOf(analysis, only.value) : void 0;
}
var errorReportsSuccess = defineRule({
  name: "error-reports-success",
  level: "warning",
  summary: "ERROR reports the return code 0.",
  explanation: "ERROR runs after a run-time error, and 0 tells JP1 that the installation succeeded. JP1 shows two hexadecimal digits of the code, so a multiple of 256 looks the same (inferred).",
  messages: {
    zero: [
      "ERROR reports 0, so JP1 shows a failed installation as a success.",
      "Post -1, or another code that is not 0."
    ],
    "low-byte": ["ERROR reports {{code}}, which JP1 shows as 00, like a success.", "Post -1, or a code from 1 to 255."]
  },
  examples: { bad: onError(postResult(0)), good: onError(postResult(-1)) },
  check({ analysis, report }) {
    for (const { call, certain } of analysis.derive(resultPosts)) {
      const argument = call.arguments[2];
      if (!certain || argument === void 0 || analysis.outline.placeOf(call)?.section.name !== "ERROR") continue;
      const code = postedCode(analysis, call, argument);
      if (typeof code === "number" && code % 256 === 0) report(argument, code === 0 ? "zero" : "low-byte", { code });
    }
  }
});
var wrongQuitMessage = defineRule({
  name: "wrong-quit-message",
  level: "warning",
  summary: "The result is posted under a name that JP1 does not listen for.",
  explanation: "Any name can be registered, so a misspelt one fails silently. With the `product` setting, the other product's name is reported too, unless the script registers both.",
  messages: {
    misspelt: ['JP1 does not listen for "{{name}}", so it never gets the result.', 'Write "{{meant}}".'],
    product: ['"{{name}}" belongs to the other product, so {{product}} never gets the result.', 'Write "{{meant}}".']
  },
  examples: { bad: main(postResult(0, "ITM_REC_QIUT")), good: main(postResult(0)) },
  check({ analysis, settings: { product }, report }) {
    const registered = analysis.callsTo("AIT_RegisterWindowMessage").flatMap((call) => {
      const [argument] = call.arguments;
      const name = fixedTextOf(analysis, argument);
      return argument && name !== void 0 ? { argument, name, section: analysis.outline.placeOf(call)?.section } : [];
    });
    const served = new Set(
      registered.filter(({ name }) => productListeningFor(name) === product).map(({ section: section2 }) => section2)
    );
    for (const { argument, name, section: section2 } of registered) {
      const [listener, similar] = [productListeningFor(name), quitMessageMeantBy(name)];
      if (similar === void 0 || listener && (product === void 0 || served.has(section2))) continue;
      const meant = product ? QUIT_MESSAGES[product] : similar;
      const text = { start: argument.start + 1, end: argument.end - 1 };
      report(
        argument,
        listener ? "product" : "misspelt",
        { name, meant, product: product ?? "" },
        argument.kind === "Literal" ? suggestName(text, meant) : {}
      );
    }
  }
});

// src/syntax/generated/parser.js
function createParser(capacity2) {
  let input, result, start, end;
  const units = new Uint16Array(capacity2);
  const bytes = Buffer.from(units.buffer);
  const bigEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
  function load(source) {
    input = source;
    const length = bytes.write(source, "utf16le");
    if (bigEndian) bytes.subarray(0, length).swap16();
    units[source.length] = 0;
  }
  const offset = () => start;
  const range = () => ({ start, end });
  const text = () => input.slice(start, end);
  let read, build, expression, lookalikes, declare;
  function repeat1(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 13 || unit === 10 || unit === 12 || unit === 11 || unit === 26) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat3(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function repeat4(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 42)) && at < input.length && ++at || (saved2 = at, units[at] === 42 && (at += 1) && !(saved3 = at, units[at] === 47 && (at += 1) && (at = saved3, true)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function matchBlockComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat4(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2)) || (at = saved2, false)) ? at : -1;
  }
  function matchComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 47 && (at += 2) && ((next = repeat3(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (next = matchBlockComment(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat5(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 13 || unit === 10 || unit === 12 || unit === 11 || unit === 26) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat2(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchComment(at)) >= 0 && (at = next, true) && ((next = repeat5(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function match_(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (unit = units[at], unit >= 33 && unit <= 46 || unit >= 48 && unit <= 126) && ++at && (at = saved2, true)) || (saved3 = at, (next = repeat1(at)) >= 0 && (at = next, true) && ((saved4 = at, (saved5 = at, units[at] === 47 && (at += 1) && (at = saved5, true)) && ((next = repeat2(at)) >= 0 && (at = next, true)) || (at = saved4, false)) || true) || (at = saved3, false)) ? at : -1;
  }
  function matchEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return !(saved2 = at, at < input.length && ++at && (at = saved2, true)) || (saved3 = at, !(saved4 = at, (next = matchBlockComment(at)) >= 0 && (at = next, true) && (at = saved4, true)) && (saved5 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && (at = saved5, true)) || (at = saved3, false)) ? at : -1;
  }
  function action6() {
    read.beginItem(offset());
  }
  function matchBeginItem(at) {
    let unit, next, saved2;
    return (saved2 = at, start = saved2, end = at, action6(), true) ? at : -1;
  }
  function repeat7(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat8(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchType(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, ((units[at] | 32) === 105 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 103 && (units[at + 5] | 32) === 101 && (units[at + 6] | 32) === 114 && (at += 7) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 116 && (units[at + 2] | 32) === 114 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 110 && (units[at + 5] | 32) === 103 && (at += 6) || (units[at] | 32) === 102 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 116 && (at += 5) || (units[at] | 32) === 98 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 108 && (at += 4)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat9(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return last;
  }
  function matchWord(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122) && ++at && ((next = repeat9(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat10(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchCallOrAssignment(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (units[at] | 32) === 97 && (units[at + 1] | 32) === 105 && (units[at + 2] | 32) === 116 && units[at + 3] === 95 && (at += 4) && ((next = repeat7(at)) >= 0 && (at = next, true)) && ((next = repeat8(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) || (at = saved2, false)) || (saved3 = at, !(saved4 = at, (saved5 = at, (saved6 = at, (unit = units[at], unit === 105 || unit === 102 || unit === 98 || unit === 115 || unit === 73 || unit === 70 || unit === 66 || unit === 83) && ++at && (at = saved6, true)) && ((next = matchType(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat10(at)) >= 0 && (at = next, true)) && (units[at] === 61 && (at += 1)) || (at = saved3, false)) ? at : -1;
  }
  function action11() {
    return read.identifier(text(), offset());
  }
  function parseName(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action11()), true) || (at = saved2, false)) ? at : -1;
  }
  function action12(name) {
    return read.isKeyword(name.key);
  }
  function repeat13(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action14(name) {
    expression.name(name);
  }
  function repeat16(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 34 || unit === 39 || unit === 95 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchLineBreak(at) {
    let unit, next;
    return units[at] === 13 && units[at + 1] === 10 && (at += 2) || (unit = units[at], unit === 13 || unit === 10) && ++at ? at : -1;
  }
  function repeat15(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; (next = repeat16(at)) >= 0 && (at = next, true) || (saved2 = at, units[at] === 39 && (at += 1) && !(saved3 = at, (unit = units[at], unit === 13 || unit === 10) && ++at && (at = saved3, true)) && ((unit = units[at], unit === 92 || unit === 34 || unit === 39) && ++at || true) || (at = saved2, false)) || (saved4 = at, units[at] === 95 && (at += 1) && ((next = matchLineBreak(at)) >= 0 && (at = next, true) || true) || (at = saved4, false)); count2++, last = at) ;
    return last;
  }
  function matchStringText(at) {
    let unit, next;
    return (next = repeat15(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchClosedString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1)) || (at = saved2, false)) ? at : -1;
  }
  function action17(raw) {
    return raw.endsWith('\\"');
  }
  function repeat18(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at || (next = matchBlockComment(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return last;
  }
  function matchEndOfLine(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat18(at)) >= 0 && (at = next, true) && (saved3 = at, (units[at] === 47 && units[at + 1] === 47 && (at += 2) || (unit = units[at], unit === 13 || unit === 10 || unit === 26) && ++at || (next = matchEnd(at)) >= 0 && (at = next, true)) && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function matchAfterString(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 44 || unit === 41 || unit === 43 || unit === 58 || unit === 61 || unit === 33 || unit === 60 || unit === 62 || unit === 38 || unit === 124 || unit === 125) && ++at || (next = matchEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action19(raw) {
    expression.string(raw, offset());
  }
  function repeat20(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (saved2 = at, units[at] === 92 && (at += 1) && ((unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at) || (at = saved2, false)) || (unit = units[at], !(unit === 34 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action21(raw) {
    return raw.includes('\\"');
  }
  function action22(raw) {
    expression.broken("backslash-quote", range());
  }
  function repeat23(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (next = matchClosedString(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return count2 < 2 ? -1 : last;
  }
  function action24() {
    expression.broken("doubled-quote", range());
  }
  function action25() {
    expression.string(text(), offset());
  }
  function action26() {
    return range();
  }
  function parseApostropheAtLineEnd(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 39 && (at += 1) && (result = (start = saved2, end = at, action26()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat27(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; count2 < 8 && (saved2 = at, (next = matchLineBreak(at)) >= 0 && (at = next, true) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 39 && (at += 1) || true) || (at = saved2, false)); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat28(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchStringTail(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = repeat27(at)) >= 0 && (at = next, true) && (units[at] === 34 && (at += 1)) && (saved3 = at, (saved4 = at, (next = repeat28(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 44 || unit === 41 || unit === 43) && ++at) || (at = saved4, false)) && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function action29(place) {
    expression.broken("apostrophe-at-line-end", place);
  }
  function action30() {
    return range();
  }
  function parseOpenString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action30()), true) || (at = saved2, false)) ? at : -1;
  }
  function action31(place) {
    expression.broken("multiline-string", place);
  }
  function action32(place) {
    expression.broken("unclosed-string", place);
  }
  function repeat33(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 39 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action34() {
    expression.broken("single-quotes", range());
  }
  function matchString(at) {
    let unit, next, saved2, saved3, raw, saved5, saved6, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14, place, saved16, saved17, saved18;
    return (saved2 = at, (saved3 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (raw = result, true) && !(saved5 = at, units[at] === 34 && (at += 1) && (at = saved5, true)) && (!action17(raw) || (saved6 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved6, true))) && (start = saved2, end = at, action19(raw), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (saved9 = at, units[at] === 34 && (at += 1) && ((next = repeat20(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1)) || (at = saved9, false)) && (result = input.slice(saved8, at), true)) && (raw = result, true) && action21(raw) && (saved10 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved10, true)) && (start = saved7, end = at, action22(raw), true) || (at = saved7, false)) || (saved11 = at, (next = repeat23(at)) >= 0 && (at = next, true) && (saved12 = at, (next = matchAfterString(at)) >= 0 && (at = next, true) && (at = saved12, true)) && (start = saved11, end = at, action24(), true) || (at = saved11, false)) || (saved13 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (start = saved13, end = at, action25(), true) || (at = saved13, false)) || (saved14 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && ((next = parseApostropheAtLineEnd(at)) >= 0 && (at = next, true)) && (place = result, true) && ((next = matchStringTail(at)) >= 0 && (at = next, true) || true) && (action29(place), true) || (at = saved14, false)) || (saved16 = at, (next = parseOpenString(at)) >= 0 && (at = next, true) && (place = result, true) && ((next = matchStringTail(at)) >= 0 && (at = next, true)) && (action31(place), true) || (at = saved16, false)) || (saved17 = at, (next = parseOpenString(at)) >= 0 && (at = next, true) && (place = result, true) && (action32(place), true) || (at = saved17, false)) || (saved18 = at, units[at] === 39 && (at += 1) && ((next = repeat33(at)) >= 0 && (at = next, true)) && (units[at] === 39 && (at += 1)) && (start = saved18, end = at, action34(), true) || (at = saved18, false)) ? at : -1;
  }
  function repeat35(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57 || unit >= 65 && unit <= 70 || unit >= 97 && unit <= 102) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat36(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action37() {
    expression.integer(text(), offset());
  }
  function repeat38(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat39(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat40(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat41(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action42() {
    expression.float(text(), offset());
  }
  function repeat43(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function action44() {
    expression.broken("malformed-number", range());
  }
  function matchNumber(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10, saved11;
    return (saved2 = at, ((saved3 = at, units[at] === 48 && (at += 1) && ((unit = units[at], unit === 120 || unit === 88) && ++at) && ((next = repeat35(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = repeat36(at)) >= 0 && (at = next, true)) && !(saved4 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at && (at = saved4, true)) && (start = saved2, end = at, action37(), true) || (at = saved2, false)) || (saved5 = at, ((saved6 = at, (next = repeat38(at)) >= 0 && (at = next, true) && ((saved7 = at, units[at] === 46 && (at += 1) && ((next = repeat39(at)) >= 0 && (at = next, true)) || (at = saved7, false)) || true) || (at = saved6, false)) || (saved8 = at, units[at] === 46 && (at += 1) && ((next = repeat40(at)) >= 0 && (at = next, true)) || (at = saved8, false))) && ((saved9 = at, (unit = units[at], unit === 101 || unit === 69) && ++at && ((unit = units[at], unit === 43 || unit === 45) && ++at || true) && ((next = repeat41(at)) >= 0 && (at = next, true)) || (at = saved9, false)) || true) && !(saved10 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at && (at = saved10, true)) && (start = saved5, end = at, action42(), true) || (at = saved5, false)) || (saved11 = at, (units[at] === 46 && (at += 1) || true) && ((unit = units[at], unit >= 48 && unit <= 57) && ++at) && ((next = repeat43(at)) >= 0 && (at = next, true)) && (start = saved11, end = at, action44(), true) || (at = saved11, false)) ? at : -1;
  }
  function repeat46(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat45(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, units[at] === 123 && (at += 1) && ((next = repeat46(at)) >= 0 && (at = next, true)) && (units[at] === 125 && (at += 1)) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action47() {
    return expression.isInCall;
  }
  function action48() {
    expression.broken("unquoted-key", range());
  }
  function matchAtom(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && (!action12(name) || (saved4 = at, (saved5 = at, (next = repeat13(at, name)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && !(saved6 = at, units[at] === 61 && (at += 1) && (at = saved6, true)) || (at = saved5, false)) && (at = saved4, true))) && (action14(name), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (unit = units[at], unit === 34 || unit === 39) && ++at && (at = saved8, true)) && ((next = matchString(at)) >= 0 && (at = next, true)) || (at = saved7, false)) || (next = matchNumber(at)) >= 0 && (at = next, true) || (saved9 = at, (next = repeat45(at)) >= 0 && (at = next, true) && action47() && (start = saved9, end = at, action48(), true) || (at = saved9, false)) ? at : -1;
  }
  function action50() {
    expression.openGroup(offset());
  }
  function repeat51(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action52() {
    expression.prefix(text(), offset());
  }
  function action53() {
    read.doubledSign(offset());
  }
  function matchDoubledSign(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (saved3 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (at = saved3, true)) && (start = saved2, end = at, action53(), true) || (at = saved2, false)) ? at : -1;
  }
  function action54(operator) {
    expression.prefix(operator, range().end - 1);
  }
  function repeat55(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action56() {
    expression.prefix(read.foreignOperator(range(), "!"), offset());
  }
  function matchPrefix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, operator, saved9, saved10, saved11;
    return (saved2 = at, units[at] === 40 && (at += 1) && (start = saved2, end = at, action50(), true) || (at = saved2, false)) || (saved3 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (saved4 = at, (saved5 = at, (next = repeat51(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && (start = saved3, end = at, action52(), true) || (at = saved3, false)) || (saved6 = at, ((next = matchDoubledSign(at)) >= 0 && (at = next, true) || true) && (saved7 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 33) && ++at && (result = input.slice(saved7, at), true)) && (operator = result, true) && (start = saved6, end = at, action54(operator), true) || (at = saved6, false)) || (saved9 = at, (units[at] | 32) === 110 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 116 && (at += 3) && (saved10 = at, (saved11 = at, (next = repeat55(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved11, false)) && (at = saved10, true)) && (start = saved9, end = at, action56(), true) || (at = saved9, false)) ? at : -1;
  }
  function repeat49(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchPrefix(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action57() {
    return false;
  }
  function action58() {
    return true;
  }
  function action59() {
    return read.token(range(), "end");
  }
  function parseEndToken(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action59()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat60(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function matchBinaryOperator(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (unit = units[at], unit === 61 || unit === 33 || unit === 60 || unit === 62) && ++at && (units[at] === 61 && (at += 1)) || (at = saved2, false)) || units[at] === 38 && units[at + 1] === 38 && (at += 2) || units[at] === 124 && units[at + 1] === 124 && (at += 2) || (unit = units[at], unit === 61 || unit === 60 || unit === 62 || unit === 43 || unit === 45 || unit === 42 || unit === 37 || unit === 38 || unit === 124) && ++at || (saved3 = at, units[at] === 47 && (at += 1) && !(saved4 = at, units[at] === 42 && (at += 1) && (at = saved4, true)) || (at = saved3, false)) ? at : -1;
  }
  function action61() {
    return read.token(range(), "known");
  }
  function action62() {
    return range();
  }
  function matchOpenString(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (start = saved2, end = at, action62(), true) || (at = saved2, false)) ? at : -1;
  }
  function action63() {
    return read.token(range(), "unclosed-string");
  }
  function repeat64(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit >= 128 && unit <= 65535) && ++at; count2++, last = at) ;
    return last;
  }
  function action65() {
    return read.token(range(), "unknown");
  }
  function parseToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((next = matchWord(at)) >= 0 && (at = next, true) || (saved3 = at, (unit = units[at], unit >= 48 && unit <= 57) && ++at && ((next = repeat60(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = matchClosedString(at)) >= 0 && (at = next, true) || (next = matchBinaryOperator(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 40 || unit === 41 || unit === 123 || unit === 125 || unit === 44 || unit === 59 || unit === 58 || unit === 33) && ++at) && (result = (start = saved2, end = at, action61()), true) || (at = saved2, false)) || (saved4 = at, (next = matchOpenString(at)) >= 0 && (at = next, true) && (result = (start = saved4, end = at, action63()), true) || (at = saved4, false)) || (saved5 = at, ((saved6 = at, (unit = units[at], unit === 95 || unit >= 128 && unit <= 65535) && ++at && ((next = repeat64(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || at < input.length && ++at) && (result = (start = saved5, end = at, action65()), true) || (at = saved5, false)) ? at : -1;
  }
  function action66(sameLine, token) {
    read.peek(token, sameLine);
  }
  function matchPeek(at) {
    let unit, next, saved2, saved3, saved4, saved5, sameLine, token;
    return (saved2 = at, (saved3 = at, ((saved4 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && (result = action57(), true) || (at = saved4, false)) || (saved5 = at, result = action58(), true)) && (sameLine = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = parseEndToken(at)) >= 0 && (at = next, true) || (next = parseToken(at)) >= 0 && (at = next, true)) && (token = result, true) && (action66(sameLine, token), true) || (at = saved3, false)) && (at = saved2, true)) ? at : -1;
  }
  function action67() {
    expression.missing(offset());
  }
  function matchMissingOperand(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action67(), true) || (at = saved2, false)) ? at : -1;
  }
  function action69() {
    return expression.isOpen;
  }
  function action70() {
    expression.close(range().end);
  }
  function action71() {
    return expression.endsWithName;
  }
  function action72() {
    expression.emptyCall(range().end);
  }
  function repeat73(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchOperandStart(at) {
    let unit, next, saved2;
    return (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 34 || unit === 40 || unit === 33 || unit === 43 || unit === 45) && ++at || (saved2 = at, units[at] === 46 && (at += 1) && ((unit = units[at], unit >= 48 && unit <= 57) && ++at) || (at = saved2, false)) ? at : -1;
  }
  function action74() {
    expression.postfix(text(), range().end);
  }
  function matchPostfix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, units[at] === 41 && (at += 1) && action69() && (start = saved2, end = at, action70(), true) || (at = saved2, false)) || (saved3 = at, units[at] === 40 && (at += 1) && action71() && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) && (start = saved3, end = at, action72(), true) || (at = saved3, false)) || (saved4 = at, (units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && !(saved5 = at, (saved6 = at, (next = repeat73(at)) >= 0 && (at = next, true) && ((next = matchOperandStart(at)) >= 0 && (at = next, true)) || (at = saved6, false)) && (at = saved5, true)) && (start = saved4, end = at, action74(), true) || (at = saved4, false)) ? at : -1;
  }
  function repeat68(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved3 = at, ((unit = units[at], unit === 40 || unit === 41) && ++at || units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2)) && (at = saved3, true)) && ((next = matchPostfix(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchOperand(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved4 = at, (unit = units[at], unit === 40 || unit === 43 || unit === 45 || unit === 33 || unit === 110 || unit === 78) && ++at && (at = saved4, true)) && ((next = matchAtom(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (saved5 = at, (next = repeat49(at)) >= 0 && (at = next, true) && ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchAtom(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || (next = matchMissingOperand(at)) >= 0 && (at = next, true)) || (at = saved5, false))) && ((next = repeat68(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action76() {
    return expression.endsWithName;
  }
  function action77() {
    expression.openCall();
  }
  function action78() {
    return expression.isInCall;
  }
  function action79() {
    expression.nextArgument();
  }
  function action80() {
    return "==";
  }
  function action81() {
    return "!=";
  }
  function action82() {
    return "=";
  }
  function action83() {
    return "<=";
  }
  function action84() {
    return ">=";
  }
  function repeat85(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchNotAName(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = repeat85(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1) || units[at] === 58 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) || (at = saved2, false)) ? at : -1;
  }
  function action86() {
    return "&&";
  }
  function action87() {
    return "||";
  }
  function action88() {
    return "%";
  }
  function parseForeignOperator(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, units[at] === 61 && units[at + 1] === 61 && units[at + 2] === 61 && (at += 3) && (result = action80(), true) || (at = saved2, false)) || (saved3 = at, (units[at] === 33 && units[at + 1] === 61 && units[at + 2] === 61 && (at += 3) || units[at] === 60 && units[at + 1] === 62 && (at += 2)) && (result = action81(), true) || (at = saved3, false)) || (saved4 = at, units[at] === 58 && units[at + 1] === 61 && (at += 2) && (result = action82(), true) || (at = saved4, false)) || (saved5 = at, units[at] === 61 && units[at + 1] === 60 && (at += 2) && (result = action83(), true) || (at = saved5, false)) || (saved6 = at, units[at] === 61 && units[at + 1] === 62 && (at += 2) && (result = action84(), true) || (at = saved6, false)) || (saved7 = at, (units[at] | 32) === 97 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action86(), true) || (at = saved7, false)) || (saved8 = at, (units[at] | 32) === 111 && (units[at + 1] | 32) === 114 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action87(), true) || (at = saved8, false)) || (saved9 = at, (units[at] | 32) === 109 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && (result = action88(), true) || (at = saved9, false)) ? at : -1;
  }
  function action89(operator) {
    expression.infix(read.foreignOperator(range(), operator), offset());
  }
  function action90() {
    expression.infix(text(), offset());
  }
  function action91(operator) {
    expression.infix(operator, range().end - operator.length);
  }
  function matchInfix(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, operator, saved8, saved9, saved10, saved11, saved12;
    return (saved2 = at, units[at] === 40 && (at += 1) && action76() && (action77(), true) || (at = saved2, false)) || (saved3 = at, units[at] === 44 && (at += 1) && action78() && (action79(), true) || (at = saved3, false)) || (saved4 = at, (saved5 = at, ((saved6 = at, (unit = units[at], unit === 61 || unit === 33 || unit === 60 || unit === 58) && ++at && ((unit = units[at], unit === 61 || unit === 60 || unit === 62) && ++at) || (at = saved6, false)) || (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122) && ++at) && (at = saved5, true)) && ((next = parseForeignOperator(at)) >= 0 && (at = next, true)) && (operator = result, true) && (start = saved4, end = at, action89(operator), true) || (at = saved4, false)) || (saved8 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 42 || unit === 47 || unit === 37 || unit === 38 || unit === 124) && ++at && (units[at] === 61 && (at += 1)) && (start = saved8, end = at, action90(), true) || (at = saved8, false)) || (saved9 = at, ((saved10 = at, (saved11 = at, (unit = units[at], unit === 43 || unit === 45) && ++at && (at = saved11, true)) && ((next = matchDoubledSign(at)) >= 0 && (at = next, true)) || (at = saved10, false)) || true) && (saved12 = at, (next = matchBinaryOperator(at)) >= 0 && (at = next, true) && (result = input.slice(saved12, at), true)) && (operator = result, true) && (start = saved9, end = at, action91(operator), true) || (at = saved9, false)) ? at : -1;
  }
  function repeat75(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved3 = at, (unit = units[at], unit === 59 || unit === 41) && ++at && (at = saved3, true)) && ((next = matchInfix(at)) >= 0 && (at = next, true)) && ((next = matchOperand(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action92() {
    return expression.isOpen;
  }
  function action93() {
    expression.unclosed(offset());
  }
  function matchUnclosedParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action93(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchTerms(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = matchOperand(at)) >= 0 && (at = next, true) && ((next = repeat75(at)) >= 0 && (at = next, true)) && ((saved3 = at, action92() && ((next = matchUnclosedParenthesis(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || true) || (at = saved2, false)) ? at : -1;
  }
  function action94() {
    return expression.finish(true);
  }
  function parseEffect(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (result = action94(), true) || (at = saved2, false)) ? at : -1;
  }
  function action95(value) {
    return true;
  }
  function action96(value) {
    return build.isAction(value);
  }
  function action97(word) {
    return read.isKeyword(word.toLowerCase());
  }
  function matchKeywordToken(at) {
    let unit, next, saved2, saved3, word;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (word = result, true) && action97(word) || (at = saved2, false)) ? at : -1;
  }
  function repeat98(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchItemStart(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (next = matchKeywordToken(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 123 || unit === 125) && ++at || (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat98(at)) >= 0 && (at = next, true)) && ((saved3 = at, units[at] === 61 && (at += 1) && !(saved4 = at, units[at] === 61 && (at += 1) && (at = saved4, true)) || (at = saved3, false)) || (unit = units[at], unit === 40 || unit === 58) && ++at || units[at] === 43 && units[at + 1] === 43 && (at += 2) || units[at] === 45 && units[at + 1] === 45 && (at += 2) || (saved5 = at, (unit = units[at], unit === 43 || unit === 45) && ++at && (units[at] === 61 && (at += 1)) || (at = saved5, false))) || (at = saved2, false)) ? at : -1;
  }
  function action99() {
    read.missingSemicolon(offset(), true);
  }
  function action100() {
    read.missingSemicolon(offset(), false);
  }
  function action101() {
    read.stray();
  }
  function matchStray(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action101(), true) || (at = saved2, false)) ? at : -1;
  }
  function action102() {
    read.expected('";"', offset());
  }
  function matchCloser(at) {
    let unit, next;
    return (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 102 && (at += 5) || (units[at] | 32) === 108 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 111 && (units[at + 3] | 32) === 112 && (at += 4) || (units[at] | 32) === 110 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 120 && (units[at + 3] | 32) === 116 && (at += 4) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 119 && (units[at + 5] | 32) === 105 && (units[at + 6] | 32) === 116 && (units[at + 7] | 32) === 99 && (units[at + 8] | 32) === 104 && (at += 9) ? at : -1;
  }
  function matchSectionKeyword(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, ((units[at] | 32) === 112 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 99 && (units[at + 3] | 32) === 107 && (units[at + 4] | 32) === 97 && (units[at + 5] | 32) === 103 && (units[at + 6] | 32) === 101 && units[at + 7] === 95 && (units[at + 8] | 32) === 105 && (units[at + 9] | 32) === 110 && (units[at + 10] | 32) === 102 && (units[at + 11] | 32) === 111 && (at += 12) || (units[at] | 32) === 100 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 102 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 110 && (units[at + 5] | 32) === 101 && (at += 6) || (units[at] | 32) === 109 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 110 && (at += 4) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 114 && (units[at + 2] | 32) === 114 && (units[at + 3] | 32) === 111 && (units[at + 4] | 32) === 114 && (at += 5)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function matchBoundary(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchEnd(at)) >= 0 && (at = next, true) || units[at] === 59 && (at += 1) || (saved3 = at, (next = matchCloser(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 59 && (at += 1)) || (at = saved3, false)) || (saved4 = at, (unit = units[at], unit === 123 || unit === 125) && ++at && ((next = matchEndOfLine(at)) >= 0 && (at = next, true) || (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchSectionKeyword(at)) >= 0 && (at = next, true)) || (at = saved5, false))) || (at = saved4, false))) || (at = saved2, false)) || (saved6 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && !(saved7 = at, (saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 44 || unit === 41 || unit === 43 || unit === 42 || unit === 38 || unit === 124 || unit === 60 || unit === 62 || unit === 34) && ++at) || (at = saved8, false)) && (at = saved7, true)) || (at = saved6, false)) ? at : -1;
  }
  function repeat104(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit === 46) && ++at; count2++, last = at) ;
    return last;
  }
  function action105() {
    return read.token(range(), "known");
  }
  function action106() {
    return read.token(range(), "unclosed-string");
  }
  function repeat107(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95 || unit >= 128 && unit <= 65535) && ++at; count2++, last = at) ;
    return last;
  }
  function action108() {
    return read.token(range(), "unknown");
  }
  function matchToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((next = matchWord(at)) >= 0 && (at = next, true) || (saved3 = at, (unit = units[at], unit >= 48 && unit <= 57) && ++at && ((next = repeat104(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || (next = matchClosedString(at)) >= 0 && (at = next, true) || (next = matchBinaryOperator(at)) >= 0 && (at = next, true) || (unit = units[at], unit === 40 || unit === 41 || unit === 123 || unit === 125 || unit === 44 || unit === 59 || unit === 58 || unit === 33) && ++at) && (start = saved2, end = at, action105(), true) || (at = saved2, false)) || (saved4 = at, (next = matchOpenString(at)) >= 0 && (at = next, true) && (start = saved4, end = at, action106(), true) || (at = saved4, false)) || (saved5 = at, ((saved6 = at, (unit = units[at], unit === 95 || unit >= 128 && unit <= 65535) && ++at && ((next = repeat107(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || at < input.length && ++at) && (start = saved5, end = at, action108(), true) || (at = saved5, false)) ? at : -1;
  }
  function matchRestToken(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8;
    return (saved2 = at, !(saved3 = at, (next = matchBoundary(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((saved4 = at, ((unit = units[at], unit === 44 || unit === 40 || unit === 43) && ++at || units[at] === 38 && units[at + 1] === 38 && (at += 2) || units[at] === 124 && units[at + 1] === 124 && (at += 2)) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved6 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved6, true)) && !(saved7 = at, (unit = units[at], unit === 125 || unit === 123 || unit === 59) && ++at && (at = saved7, true)) && !(saved8 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved8, true)) || (at = saved5, false)) || true) || (at = saved4, false)) || (next = matchToken(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat103(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (next = matchRestToken(at)) >= 0 && (at = next, true); count2++, last = at) ;
    return last;
  }
  function matchRest(at) {
    let unit, next;
    return (next = repeat103(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchSemicolon(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14, saved15, saved16, saved17, saved18;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, ((saved5 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchItemStart(at)) >= 0 && (at = next, true) || (next = matchEnd(at)) >= 0 && (at = next, true)) || (at = saved5, false)) || (saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 125 && (at += 1)) || (at = saved6, false))) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved3, end = at, action99(), true) || (at = saved3, false)) || (saved7 = at, (saved8 = at, ((saved9 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && !(saved10 = at, (saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 44 || unit === 41 || unit === 43 || unit === 42 || unit === 38 || unit === 124 || unit === 60 || unit === 62 || unit === 34) && ++at) || (at = saved11, false)) && (at = saved10, true)) || (at = saved9, false)) || (saved12 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchItemStart(at)) >= 0 && (at = next, true)) || (at = saved12, false))) && (at = saved8, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved7, end = at, action100(), true) || (at = saved7, false)) || (saved13 = at, ((saved14 = at, (saved15 = at, (saved16 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 41 || unit === 44) && ++at) || (at = saved16, false)) && (at = saved15, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) || (at = saved14, false)) || (saved17 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved17, end = at, action102(), true) || (at = saved17, false))) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved18 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved18, false)) || true) || (at = saved13, false)) ? at : -1;
  }
  function action109(value) {
    return true;
  }
  function action110(value) {
    build.notAStatement(value);
  }
  function action111(value) {
    return false;
  }
  function action112(value, complete) {
    return build.expressionStatement(range(), value, complete);
  }
  function parseExpressionStatement(at) {
    let unit, next, saved2, value, saved4, saved5, saved6, saved7, saved8, complete;
    return (saved2 = at, (next = parseEffect(at)) >= 0 && (at = next, true) && (value = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) && (result = action95(value), true) || (at = saved4, false)) || (saved5 = at, action96(value) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = action109(value), true) || (at = saved5, false)) || (saved6 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (saved7 = at, action110(value), true) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved8, false)) || true) && (result = action111(value), true) || (at = saved6, false))) && (complete = result, true) && (result = (start = saved2, end = at, action112(value, complete)), true) || (at = saved2, false)) ? at : -1;
  }
  function matchIF(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 105 && (units[at + 1] | 32) === 102 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action113() {
    return expression.finish(false);
  }
  function parseExpression(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (result = action113(), true) || (at = saved2, false)) ? at : -1;
  }
  function action114() {
    read.fail("operator-after-condition", read.next);
  }
  function matchOperatorAfterCondition(at) {
    let unit, next, saved2;
    return (saved2 = at, action114(), true) ? at : -1;
  }
  function action115() {
    read.expected('")"', offset());
  }
  function matchMissingCloseParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action115(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchConditionEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && !(saved3 = at, (saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved5 = at, (unit = units[at], unit === 43 || unit === 45 || unit === 33) && ++at && (at = saved5, true)) && ((next = matchBinaryOperator(at)) >= 0 && (at = next, true)) || (at = saved4, false)) && (at = saved3, true)) || (at = saved2, false)) || (saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && ((next = matchOperatorAfterCondition(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || (saved7 = at, (next = matchMissingCloseParenthesis(at)) >= 0 && (at = next, true) && ((next = matchRest(at)) >= 0 && (at = next, true)) || (at = saved7, false)) ? at : -1;
  }
  function action116() {
    read.expected('"("', offset());
  }
  function matchMissingOpenParenthesis(at) {
    let unit, next, saved2;
    return (saved2 = at, start = saved2, end = at, action116(), true) ? at : -1;
  }
  function action117() {
    return void 0;
  }
  function parseCondition(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && ((next = matchConditionEnd(at)) >= 0 && (at = next, true)) && (result = saved3, true) || (at = saved2, false)) || (saved4 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && (result = action117(), true) || (at = saved4, false)) ? at : -1;
  }
  function repeat118(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action119() {
    read.note("then", range());
  }
  function matchThenWord(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (units[at] | 32) === 116 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 101 && (units[at + 3] | 32) === 110 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 61 || unit === 58) && ++at) || (at = saved5, false)) && (at = saved4, true)) && (start = saved2, end = at, action119(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchThen(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat118(at)) >= 0 && (at = next, true) && ((next = matchThenWord(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action120(condition) {
    return build.if(range(), condition);
  }
  function repeat121(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchWHILE(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 119 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 108 && (units[at + 4] | 32) === 101 && (at += 5) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat122(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action123() {
    read.fail("loop-while", read.next);
  }
  function matchLoopWhile(at) {
    let unit, next, saved2;
    return (saved2 = at, action123(), true) ? at : -1;
  }
  function repeat124(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action125() {
    read.note("word-after-closer", range());
  }
  function matchWordAfterCloser(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (start = saved2, end = at, action125(), true) || (at = saved2, false)) ? at : -1;
  }
  function matchCloserEnd(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, saved10;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = repeat121(at)) >= 0 && (at = next, true) && ((next = matchWHILE(at)) >= 0 && (at = next, true) || (saved6 = at, (units[at] | 32) === 117 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 108 && (at += 5) && ((next = repeat122(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) || (at = saved6, false))) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && ((next = matchLoopWhile(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved7, false)) || true) || (at = saved3, false)) || (saved8 = at, (next = repeat124(at)) >= 0 && (at = next, true) && !(saved9 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved9, true)) && ((next = matchWordAfterCloser(at)) >= 0 && (at = next, true)) && ((saved10 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved10, false)) || true) || (at = saved8, false)) || (next = matchSemicolon(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action126(keyword) {
    return build.closer(range(), keyword);
  }
  function matchELSE(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action127() {
    return build.else(range());
  }
  function action128(condition, semicolon) {
    return build.while(range(), condition, semicolon !== "");
  }
  function action129(keyword) {
    return build.jump(range(), keyword);
  }
  function matchGOTO(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 103 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 111 && (at += 4) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function parseNewName(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (!(saved3 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved3, true)) || (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) || (at = saved5, false)) && (at = saved4, true))) && ((next = parseName(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved2, false)) ? at : -1;
  }
  function action130() {
    read.expected("the name of a label", offset());
  }
  function parseLabelName(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseNewName(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false)) || (saved4 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (result = (start = saved4, end = at, action130()), true) || (at = saved4, false)) ? at : -1;
  }
  function action131(label) {
    return build.goto(range(), label);
  }
  function matchCASE(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 97 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat132(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action133() {
    read.note("case-else", range());
  }
  function matchCaseElse(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (at += 4) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && (start = saved2, end = at, action133(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat134(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action135() {
    return build.case(range(), void 0);
  }
  function repeat136(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action137() {
    read.fail("case-list", read.next);
  }
  function action138() {
    read.expected('":"', offset());
  }
  function matchMissingColon(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (saved3 = at, (saved4 = at, (next = repeat136(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && (action137(), true) || (at = saved2, false)) || (saved5 = at, start = saved5, end = at, action138(), true) ? at : -1;
  }
  function repeat139(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat140(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, (saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && ((next = matchRestToken(at)) >= 0 && (at = next, true)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchColon(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingColon(at)) >= 0 && (at = next, true)) && ((saved4 = at, (next = repeat139(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved4, false)) || (saved5 = at, (next = repeat140(at)) >= 0 && (at = next, true) && ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved6, false)) || true) || (at = saved5, false))) || (at = saved3, false)) ? at : -1;
  }
  function action141(value) {
    return build.case(range(), value);
  }
  function repeat142(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function matchDEFAULT(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, (units[at] | 32) === 100 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 102 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 117 && (units[at + 5] | 32) === 108 && (units[at + 6] | 32) === 116 && (at += 7) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && !(saved4 = at, (saved5 = at, (next = repeat142(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) || (at = saved2, false)) ? at : -1;
  }
  function action143() {
    return build.case(range(), void 0);
  }
  function matchSWITCH(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 115 && (units[at + 1] | 32) === 119 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 104 && (at += 6) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action144(selector) {
    return build.switch(range(), selector);
  }
  function matchFOR(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 102 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 114 && (at += 3) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat145(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action146(word) {
    return build.isForeignType(word);
  }
  function action147(word) {
    build.typeInForHead(range());
  }
  function matchTypeInForHead(at) {
    let unit, next, saved2, saved3, word;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (word = result, true) && action146(word) && (start = saved2, end = at, action147(word), true) || (at = saved2, false)) ? at : -1;
  }
  function action148() {
    read.expected('";"', offset());
  }
  function matchForSeparator(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved3, end = at, action148(), true) || (at = saved3, false)) ? at : -1;
  }
  function action149(init, condition) {
    return read.failed;
  }
  function action150() {
    return read.failed;
  }
  function repeat152(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat151(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (next = matchRestToken(at)) >= 0 && (at = next, true) || (saved2 = at, (next = repeat152(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function matchRestOfForHead(at) {
    let unit, next;
    return (next = repeat151(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function matchForEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) && !action150() || (at = saved2, false)) || (saved3 = at, (next = matchMissingCloseParenthesis(at)) >= 0 && (at = next, true) && ((next = matchRestOfForHead(at)) >= 0 && (at = next, true)) || (at = saved3, false)) ? at : -1;
  }
  function action153(init, condition, step) {
    return { init, condition, step };
  }
  function action154() {
    return void 0;
  }
  function parseForParts(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9, init, saved11, saved12, saved13, saved14, condition, saved16, saved17, saved18, saved19, step, saved21;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat145(at)) >= 0 && (at = next, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchTypeInForHead(at)) >= 0 && (at = next, true)) || (at = saved3, false)) || true) && ((saved6 = at, !(saved7 = at, (saved8 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved8, false)) && (at = saved7, true)) && ((next = parseEffect(at)) >= 0 && (at = next, true)) && (saved9 = result, true) && (result = saved9, true) || (at = saved6, false)) || (result = null, true)) && (init = result, true) && ((next = matchForSeparator(at)) >= 0 && (at = next, true)) && ((saved11 = at, !(saved12 = at, (saved13 = at, (next = match_(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 59 || unit === 41) && ++at) || (at = saved13, false)) && (at = saved12, true)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved14 = result, true) && (result = saved14, true) || (at = saved11, false)) || (result = null, true)) && (condition = result, true) && ((next = matchForSeparator(at)) >= 0 && (at = next, true)) && ((saved16 = at, !(saved17 = at, (saved18 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) || (at = saved18, false)) && (at = saved17, true)) && !action149(init, condition) && ((next = parseEffect(at)) >= 0 && (at = next, true)) && (saved19 = result, true) && (result = saved19, true) || (at = saved16, false)) || (result = null, true)) && (step = result, true) && ((next = matchForEnd(at)) >= 0 && (at = next, true)) && (result = action153(init, condition, step), true) || (at = saved2, false)) || (saved21 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRestOfForHead(at)) >= 0 && (at = next, true)) && (result = action154(), true) || (at = saved21, false)) ? at : -1;
  }
  function action155(parts) {
    return build.for(range(), parts);
  }
  function matchDO(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 100 && (units[at + 1] | 32) === 111 && (at += 2) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat156(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat157(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action158() {
    read.fail("until", range());
  }
  function matchUntilWord(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (units[at] | 32) === 117 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 108 && (at += 5) && (saved3 = at, (saved4 = at, (next = repeat157(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) || (at = saved4, false)) && (at = saved3, true)) && (start = saved2, end = at, action158(), true) || (at = saved2, false)) ? at : -1;
  }
  function action159() {
    return expression.finish(false);
  }
  function matchExpression(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchTerms(at)) >= 0 && (at = next, true) && (action159(), true) || (at = saved2, false)) ? at : -1;
  }
  function action160() {
    return void 0;
  }
  function matchCondition(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) && ((next = matchExpression(at)) >= 0 && (at = next, true)) && ((next = matchConditionEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && ((next = matchMissingOpenParenthesis(at)) >= 0 && (at = next, true)) && ((next = matchRest(at)) >= 0 && (at = next, true)) && (action160(), true) || (at = saved3, false)) ? at : -1;
  }
  function matchUntil(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchUntilWord(at)) >= 0 && (at = next, true) && ((next = matchCondition(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action161() {
    return build.while(range(), void 0, false);
  }
  function action162() {
    return build.do(range());
  }
  function matchCONST(at) {
    let unit, next, saved2;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 116 && (at += 5) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function repeat163(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function parseDeclaredType(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, ((saved3 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved3, true)) || (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && ((next = repeat163(at)) >= 0 && (at = next, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved5, false)) && (at = saved4, true))) && ((next = parseName(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved2, false)) ? at : -1;
  }
  function action164(name, value) {
    return { name, value };
  }
  function action165() {
    read.expected("a variable name", offset());
  }
  function parseDeclarator(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, value, saved8;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseNewName(at)) >= 0 && (at = next, true)) && (name = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && !(saved5 = at, units[at] === 61 && (at += 1) && (at = saved5, true)) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (saved6 = result, true) && (result = saved6, true) || (at = saved4, false)) || (result = null, true)) && (value = result, true) && (result = action164(name, value), true) || (at = saved2, false)) || (saved8 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (result = (start = saved8, end = at, action165()), true) || (at = saved8, false)) ? at : -1;
  }
  function repeat167(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action168() {
    read.expected('","', offset());
  }
  function matchDeclaratorComma(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = matchEndOfLine(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && !(saved6 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat167(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchPeek(at)) >= 0 && (at = next, true)) && (start = saved3, end = at, action168(), true) || (at = saved3, false)) ? at : -1;
  }
  function repeat166(at, head) {
    let unit, next, saved2, saved3;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchDeclaratorComma(at)) >= 0 && (at = next, true) && ((next = parseDeclarator(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function action169(head, tail) {
    return [head, ...tail];
  }
  function parseDeclarators(at) {
    let unit, next, saved2, head, tail;
    return (saved2 = at, (next = parseDeclarator(at)) >= 0 && (at = next, true) && (head = result, true) && ((next = repeat166(at, head)) >= 0 && (at = next, true)) && (tail = result, true) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = action169(head, tail), true) || (at = saved2, false)) ? at : -1;
  }
  function action170(type, names) {
    return build.declaration(range(), true, type, names);
  }
  function repeat171(at, type) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat172(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action173() {
    read.note("late-const", range());
  }
  function matchLateConst(at) {
    let unit, next, saved2, saved3, saved4;
    return (saved2 = at, (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 115 && (units[at + 4] | 32) === 116 && (at += 5) && (saved3 = at, (saved4 = at, (next = repeat172(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved4, false)) && (at = saved3, true)) && (start = saved2, end = at, action173(), true) || (at = saved2, false)) ? at : -1;
  }
  function action174(type, names) {
    return build.declaration(range(), true, type, names);
  }
  function action175(type, names) {
    return build.declaration(range(), false, type, names);
  }
  function parseDeclaration(at) {
    let unit, next, saved2, saved3, saved4, type, names, saved7, saved8, saved9, saved10, saved11, saved12, saved13, saved14;
    return (saved2 = at, (next = matchCONST(at)) >= 0 && (at = next, true) && ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseDeclaredType(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved3, false)) || (result = null, true)) && (type = result, true) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved2, end = at, action170(type, names)), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved8, true)) && (saved9 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved9, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && ((next = repeat171(at, type)) >= 0 && (at = next, true)) && ((next = matchLateConst(at)) >= 0 && (at = next, true)) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved7, end = at, action174(type, names)), true) || (at = saved7, false)) || (saved10 = at, (saved11 = at, (next = matchType(at)) >= 0 && (at = next, true) && (at = saved11, true)) && (saved12 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved12, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && !(saved13 = at, (saved14 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved14, false)) && (at = saved13, true)) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved10, end = at, action175(type, names)), true) || (at = saved10, false)) ? at : -1;
  }
  function repeat176(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function matchSectionJunk(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 40 && (at += 1) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) || (at = saved2, false)) || (next = matchWord(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action177() {
    read.missingBrace(offset());
  }
  function matchSectionBrace(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 123 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchSectionJunk(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchSectionJunk(at)) >= 0 && (at = next, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) || (at = saved3, false)) || (saved6 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (start = saved6, end = at, action177(), true) || (at = saved6, false)) ? at : -1;
  }
  function action178(name) {
    return build.sectionHead(range(), name);
  }
  function parseSectionHead(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, name;
    return (saved2 = at, (saved3 = at, (saved4 = at, (next = matchSectionKeyword(at)) >= 0 && (at = next, true) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && ((saved6 = at, units[at] === 40 && (at += 1) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 41 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved6, false)) || true) && (units[at] === 123 && (at += 1)) || (at = saved5, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true) || (saved7 = at, (next = repeat176(at)) >= 0 && (at = next, true) && ((next = matchWord(at)) >= 0 && (at = next, true)) || (at = saved7, false))) || (at = saved4, false)) && (at = saved3, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (name = result, true) && ((next = matchSectionBrace(at)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action178(name)), true) || (at = saved2, false)) ? at : -1;
  }
  function parseKeywordItem(at) {
    let unit, next, saved2, condition, saved4, saved5, keyword, saved7, saved8, saved9, saved10, semicolon, saved12, saved13, saved14, label, saved16, saved17, saved18, value, saved20, saved21, selector, saved23, parts, saved25, saved26;
    return (saved2 = at, (next = matchIF(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && ((next = matchThen(at)) >= 0 && (at = next, true) || true) && (result = (start = saved2, end = at, action120(condition)), true) || (at = saved2, false)) || (saved4 = at, (saved5 = at, (next = matchCloser(at)) >= 0 && (at = next, true) && (result = input.slice(saved5, at), true)) && (keyword = result, true) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && ((next = matchCloserEnd(at)) >= 0 && (at = next, true)) && (result = (start = saved4, end = at, action126(keyword)), true) || (at = saved4, false)) || (saved7 = at, (next = matchELSE(at)) >= 0 && (at = next, true) && (result = (start = saved7, end = at, action127()), true) || (at = saved7, false)) || (saved8 = at, (next = matchWHILE(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && (saved9 = at, ((saved10 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved10, false)) || true) && (result = input.slice(saved9, at), true)) && (semicolon = result, true) && (result = (start = saved8, end = at, action128(condition, semicolon)), true) || (at = saved8, false)) || (saved12 = at, (saved13 = at, ((units[at] | 32) === 98 && (units[at + 1] | 32) === 114 && (units[at + 2] | 32) === 101 && (units[at + 3] | 32) === 97 && (units[at + 4] | 32) === 107 && (at += 5) || (units[at] | 32) === 99 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 110 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 105 && (units[at + 5] | 32) === 110 && (units[at + 6] | 32) === 117 && (units[at + 7] | 32) === 101 && (at += 8)) && (result = input.slice(saved13, at), true)) && (keyword = result, true) && ((next = matchNotAName(at)) >= 0 && (at = next, true)) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = (start = saved12, end = at, action129(keyword)), true) || (at = saved12, false)) || (saved14 = at, (next = matchGOTO(at)) >= 0 && (at = next, true) && ((next = parseLabelName(at)) >= 0 && (at = next, true)) && (label = result, true) && ((next = matchSemicolon(at)) >= 0 && (at = next, true)) && (result = (start = saved14, end = at, action131(label)), true) || (at = saved14, false)) || (saved16 = at, (next = matchCASE(at)) >= 0 && (at = next, true) && ((next = repeat132(at)) >= 0 && (at = next, true)) && ((next = matchCaseElse(at)) >= 0 && (at = next, true)) && ((saved17 = at, (next = repeat134(at)) >= 0 && (at = next, true) && (units[at] === 58 && (at += 1)) || (at = saved17, false)) || true) && (result = (start = saved16, end = at, action135()), true) || (at = saved16, false)) || (saved18 = at, (next = matchCASE(at)) >= 0 && (at = next, true) && ((next = parseExpression(at)) >= 0 && (at = next, true)) && (value = result, true) && ((next = matchColon(at)) >= 0 && (at = next, true)) && (result = (start = saved18, end = at, action141(value)), true) || (at = saved18, false)) || (saved20 = at, (next = matchDEFAULT(at)) >= 0 && (at = next, true) && ((next = matchColon(at)) >= 0 && (at = next, true)) && (result = (start = saved20, end = at, action143()), true) || (at = saved20, false)) || (saved21 = at, (next = matchSWITCH(at)) >= 0 && (at = next, true) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (selector = result, true) && (result = (start = saved21, end = at, action144(selector)), true) || (at = saved21, false)) || (saved23 = at, (next = matchFOR(at)) >= 0 && (at = next, true) && ((next = parseForParts(at)) >= 0 && (at = next, true)) && (parts = result, true) && (result = (start = saved23, end = at, action155(parts)), true) || (at = saved23, false)) || (saved25 = at, (next = matchDO(at)) >= 0 && (at = next, true) && ((next = repeat156(at)) >= 0 && (at = next, true)) && ((next = matchUntil(at)) >= 0 && (at = next, true)) && (result = (start = saved25, end = at, action161()), true) || (at = saved25, false)) || (saved26 = at, (next = matchDO(at)) >= 0 && (at = next, true) && (result = (start = saved26, end = at, action162()), true) || (at = saved26, false)) || (next = parseDeclaration(at)) >= 0 && (at = next, true) || (next = parseSectionHead(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action179() {
    return build.symbol(range(), "OpenBrace");
  }
  function action180() {
    return build.symbol(range(), "CloseBrace");
  }
  function action181() {
    return build.symbol(range(), "Semicolon");
  }
  function repeat182(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 59 || unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action183() {
    return range();
  }
  function parseForeignCommentMark(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    return (saved2 = at, ((unit = units[at], unit === 35 || unit === 39) && ++at || (saved3 = at, units[at] === 45 && units[at + 1] === 45 && (at += 2) && (saved4 = at, (saved5 = at, (unit = units[at], unit === 32 || unit === 9) && ++at && ((next = repeat182(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 13 || unit === 10) && ++at) || (at = saved5, false)) && (at = saved4, true)) || (at = saved3, false))) && (result = (start = saved2, end = at, action183()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat184(at, mark) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action185(mark) {
    return build.foreignComment(range(), mark);
  }
  function parseForeignComment(at) {
    let unit, next, saved2, mark;
    return (saved2 = at, (next = parseForeignCommentMark(at)) >= 0 && (at = next, true) && (mark = result, true) && ((next = repeat184(at, mark)) >= 0 && (at = next, true)) && (result = (start = saved2, end = at, action185(mark)), true) || (at = saved2, false)) ? at : -1;
  }
  function action186() {
    return build.junk(range());
  }
  function parseSymbolItem(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, saved8, saved9;
    return (saved2 = at, units[at] === 123 && (at += 1) && (result = (start = saved2, end = at, action179()), true) || (at = saved2, false)) || (saved3 = at, units[at] === 125 && (at += 1) && (result = (start = saved3, end = at, action180()), true) || (at = saved3, false)) || (saved4 = at, units[at] === 59 && (at += 1) && (result = (start = saved4, end = at, action181()), true) || (at = saved4, false)) || (next = parseForeignComment(at)) >= 0 && (at = next, true) || (saved5 = at, !(saved6 = at, (next = matchOperandStart(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = matchStray(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved7, true)) || (saved8 = at, (next = matchRest(at)) >= 0 && (at = next, true) && ((saved9 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved9, false)) || true) || (at = saved8, false))) && (result = (start = saved5, end = at, action186()), true) || (at = saved5, false)) ? at : -1;
  }
  function action187(name) {
    return build.label(range(), name);
  }
  function action188(name) {
    return build.sectionHead(range(), name);
  }
  function repeat189(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action190(block) {
    return { ...range(), word: `end${block}` };
  }
  function action191(word) {
    return build.isForeignCloser(word);
  }
  function action192(word) {
    return { ...range(), word };
  }
  function parseForeignCloserWords(at) {
    let unit, next, saved2, saved3, block, saved5, saved6, saved7, saved8, word, saved10, saved11;
    return (saved2 = at, (units[at] | 32) === 101 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 100 && (at += 3) && ((next = repeat189(at)) >= 0 && (at = next, true)) && (saved3 = at, ((units[at] | 32) === 105 && (units[at + 1] | 32) === 102 && (at += 2) || (units[at] | 32) === 119 && (units[at + 1] | 32) === 104 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 108 && (units[at + 4] | 32) === 101 && (at += 5) || (units[at] | 32) === 102 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 114 && (at += 3) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 119 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 116 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 104 && (at += 6) || (units[at] | 32) === 115 && (units[at + 1] | 32) === 101 && (units[at + 2] | 32) === 108 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 99 && (units[at + 5] | 32) === 116 && (at += 6)) && (result = input.slice(saved3, at), true)) && (block = result, true) && (saved5 = at, ((saved6 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved6, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) && (at = saved5, true)) && (result = (start = saved2, end = at, action190(block)), true) || (at = saved2, false)) || (saved7 = at, (saved8 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved8, at), true)) && (word = result, true) && (saved10 = at, ((saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved11, false)) || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) && (at = saved10, true)) && action191(word) && (result = (start = saved7, end = at, action192(word)), true) || (at = saved7, false)) ? at : -1;
  }
  function action193(place) {
    return build.foreignCloser(range(), place);
  }
  function parseForeignCloser(at) {
    let unit, next, saved2, place, saved4;
    return (saved2 = at, (next = parseForeignCloserWords(at)) >= 0 && (at = next, true) && (place = result, true) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved4, false)) || true) && (result = (start = saved2, end = at, action193(place)), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat194(at, word) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat195(at, word) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9) && ++at; count2++, last = at) ;
    return last;
  }
  function action196(word) {
    return build.isForeignType(word);
  }
  function action197(type, names) {
    return build.declaration(range(), false, type, names);
  }
  function parseForeignDeclaration(at) {
    let unit, next, saved2, saved3, saved4, saved5, word, saved7, type, names;
    return (saved2 = at, (saved3 = at, (saved4 = at, (saved5 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved5, at), true)) && (word = result, true) && ((next = repeat194(at, word)) >= 0 && (at = next, true)) && !(saved7 = at, (next = matchKeywordToken(at)) >= 0 && (at = next, true) && (at = saved7, true)) && ((next = matchWord(at)) >= 0 && (at = next, true)) && ((next = repeat195(at, word)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 61 || unit === 44 || unit === 59) && ++at) && action196(word) || (at = saved4, false)) && (at = saved3, true)) && ((next = parseName(at)) >= 0 && (at = next, true)) && (type = result, true) && ((next = parseDeclarators(at)) >= 0 && (at = next, true)) && (names = result, true) && (result = (start = saved2, end = at, action197(type, names)), true) || (at = saved2, false)) ? at : -1;
  }
  function action198() {
    return range();
  }
  function parseElseIfWord(at) {
    let unit, next, saved2;
    return (saved2 = at, ((units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 105 && (units[at + 5] | 32) === 102 && (at += 6) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 115 && (units[at + 3] | 32) === 105 && (units[at + 4] | 32) === 102 && (at += 5) || (units[at] | 32) === 101 && (units[at + 1] | 32) === 108 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 102 && (at += 4)) && (result = (start = saved2, end = at, action198()), true) || (at = saved2, false)) ? at : -1;
  }
  function action199(place, condition) {
    return build.elseIf(range(), place, condition);
  }
  function parseElseIf(at) {
    let unit, next, saved2, place, saved4, saved5, condition;
    return (saved2 = at, (next = parseElseIfWord(at)) >= 0 && (at = next, true) && (place = result, true) && (saved4 = at, (saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 40 && (at += 1)) || (at = saved5, false)) && (at = saved4, true)) && ((next = parseCondition(at)) >= 0 && (at = next, true)) && (condition = result, true) && ((next = matchThen(at)) >= 0 && (at = next, true) || true) && (result = (start = saved2, end = at, action199(place, condition)), true) || (at = saved2, false)) ? at : -1;
  }
  function action200() {
    return build.isInDo;
  }
  function action201() {
    return build.while(range(), void 0, true);
  }
  function parseNameItem(at) {
    let unit, next, saved2, name, saved4, saved5, saved6, saved7;
    return (saved2 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 58 && (at += 1)) && !(saved4 = at, units[at] === 61 && (at += 1) && (at = saved4, true)) && (result = (start = saved2, end = at, action187(name)), true) || (at = saved2, false)) || (saved5 = at, (next = parseName(at)) >= 0 && (at = next, true) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 123 && (at += 1)) && (result = (start = saved5, end = at, action188(name)), true) || (at = saved5, false)) || (next = parseForeignCloser(at)) >= 0 && (at = next, true) || (next = parseForeignDeclaration(at)) >= 0 && (at = next, true) || (next = parseElseIf(at)) >= 0 && (at = next, true) || (saved6 = at, action200() && ((next = matchUntil(at)) >= 0 && (at = next, true)) && ((saved7 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved7, false)) || true) && (result = (start = saved6, end = at, action201()), true) || (at = saved6, false)) ? at : -1;
  }
  function parseItem(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7;
    return (saved2 = at, (saved3 = at, (next = matchCallOrAssignment(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = parseExpressionStatement(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved2, false)) || (next = parseKeywordItem(at)) >= 0 && (at = next, true) || (saved5 = at, !(saved6 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (at = saved6, true)) && ((next = parseSymbolItem(at)) >= 0 && (at = next, true)) && (saved7 = result, true) && (result = saved7, true) || (at = saved5, false)) || (next = parseNameItem(at)) >= 0 && (at = next, true) || (next = parseExpressionStatement(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat0(at) {
    let unit, next, saved2, saved3, saved4;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && !(saved3 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved3, true)) && ((next = matchBeginItem(at)) >= 0 && (at = next, true)) && ((next = parseItem(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat202(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action203() {
    read.unclosedComment(offset());
  }
  function matchUnclosedComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat202(at)) >= 0 && (at = next, true)) && (start = saved2, end = at, action203(), true) || (at = saved2, false)) ? at : -1;
  }
  function parseScript(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat0(at)) >= 0 && (at = next, true) && (saved3 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchUnclosedComment(at)) >= 0 && (at = next, true) || true) && (result = saved3, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat205(at) {
    let unit, next, saved2, saved3, saved4, saved5;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && (at = saved3, true)) && !(saved4 = at, units[at] === 47 && units[at + 1] === 47 && (at += 2) && (at = saved4, true)) && ((saved5 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1) || true) || (at = saved5, false)) || at < input.length && ++at) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function matchCode(at) {
    let unit, next;
    return (next = repeat205(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function action206() {
    return range();
  }
  function parseCommentSpan(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchComment(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action206()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat204(at) {
    let unit, next, saved2, saved3;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, (next = matchCode(at)) >= 0 && (at = next, true) && ((next = parseCommentSpan(at)) >= 0 && (at = next, true)) && (saved3 = result, true) && (result = saved3, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat207(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function parseComments(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = repeat204(at)) >= 0 && (at = next, true) && (saved3 = result, true) && ((next = repeat207(at)) >= 0 && (at = next, true)) && (result = saved3, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat209(at) {
    let unit, next, saved2, saved3;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 42)) && at < input.length && ++at || (saved2 = at, units[at] === 42 && (at += 1) && !(saved3 = at, units[at] === 47 && (at += 1) && (at = saved3, true)) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function parseBlockComment(at) {
    let unit, next, saved2;
    return (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat209(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat210(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function action211() {
    lookalikes.run(range());
  }
  function repeat212(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 13 || unit === 10)) && at < input.length && ++at; count2++, last = at) ;
    return last;
  }
  function parseLookalikeComment(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (units[at] === 47 && units[at + 1] === 47 && (at += 2) || (saved3 = at, (unit = units[at], unit === 47 || unit === 65295) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) && (start = saved3, end = at, action211(), true) || (at = saved3, false))) && ((next = repeat212(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function action213() {
    lookalikes.run(range());
  }
  function matchLookalikeOpen(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit === 47 || unit === 65295) && ++at && ((unit = units[at], unit === 42 || unit === 65290) && ++at) && (start = saved2, end = at, action213(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat214(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, (saved4 = at, (unit = units[at], unit === 42 || unit === 65290) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) || (at = saved4, false)) && (at = saved3, true)) && (at < input.length && ++at) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function action215() {
    lookalikes.run(range());
  }
  function matchLookalikeClose(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit === 42 || unit === 65290) && ++at && ((unit = units[at], unit === 47 || unit === 65295) && ++at) && (start = saved2, end = at, action215(), true) || (at = saved2, false)) ? at : -1;
  }
  function parseLookalikeBlock(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchLookalikeOpen(at)) >= 0 && (at = next, true) && ((next = repeat214(at)) >= 0 && (at = next, true)) && (units[at] === 42 && units[at + 1] === 47 && (at += 2) || (next = matchLookalikeClose(at)) >= 0 && (at = next, true) || true) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat216(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit === 32 || unit === 9 || unit === 12288) && ++at; count2++, last = at) ;
    return last;
  }
  function repeat217(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (unit = units[at], !(unit === 34 || unit === 8220 || unit === 8221 || unit === 65282 || unit === 39 || unit === 13 || unit === 10)) && at < input.length && ++at || (saved2 = at, units[at] === 39 && (at += 1) && ((unit = units[at], unit === 92 || unit === 34 || unit === 39) && ++at || true) || (at = saved2, false)); count2++, last = at) ;
    return last;
  }
  function action218() {
    lookalikes.quotes(range());
  }
  function parseLookalikeString(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6;
    return (saved2 = at, (next = matchClosedString(at)) >= 0 && (at = next, true) && (saved3 = at, ((next = matchAfterString(at)) >= 0 && (at = next, true) || (saved4 = at, (next = repeat216(at)) >= 0 && (at = next, true) && ((unit = units[at], unit === 65307 || unit === 65292 || unit === 12289 || unit === 65289 || unit === 65291 || unit === 65306 || unit === 65309) && ++at || (next = matchEndOfLine(at)) >= 0 && (at = next, true)) || (at = saved4, false))) && (at = saved3, true)) && (result = void 0, true) || (at = saved2, false)) || (saved5 = at, (unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at && ((next = repeat217(at)) >= 0 && (at = next, true)) && ((unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at) && (result = (start = saved5, end = at, action218()), true) || (at = saved5, false)) || (saved6 = at, units[at] === 34 && (at += 1) && ((next = matchStringText(at)) >= 0 && (at = next, true)) && (units[at] === 34 && (at += 1) || true) && (result = void 0, true) || (at = saved6, false)) ? at : -1;
  }
  function repeat219(at) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 12353 && unit <= 12540 || unit >= 19968 && unit <= 40959) && ++at; count2++, last = at) ;
    return last;
  }
  function parseJapaneseWord(at) {
    let unit, next, saved2;
    return (saved2 = at, (unit = units[at], unit >= 12353 && unit <= 12538 || unit >= 19968 && unit <= 40959) && ++at && ((next = repeat219(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  function repeat220(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, !(saved3 = at, ((unit = units[at], unit === 34 || unit === 8220 || unit === 8221 || unit === 65282) && ++at || (saved4 = at, units[at] === 65295 && (at += 1) && ((unit = units[at], unit === 65295 || unit === 42 || unit === 65290) && ++at) || (at = saved4, false))) && (at = saved3, true)) && ((unit = units[at], unit >= 65281 && unit <= 65374 || unit === 12288 || unit === 12289 || unit === 12540 || unit === 8722 || unit === 160 || unit >= 8192 && unit <= 8203 || unit === 65279) && ++at) || (at = saved2, false); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action221() {
    lookalikes.run(range());
  }
  function parseLookalike(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat220(at)) >= 0 && (at = next, true) && (result = (start = saved2, end = at, action221()), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat222(at) {
    let unit, next;
    const results = [];
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 32 || unit === 9 || unit === 13 || unit === 10) && ++at && (result = void 0, true); count2++, last = at) results.push(result);
    result = results;
    return count2 < 1 ? -1 : last;
  }
  function repeat208(at) {
    let unit, next, saved2;
    const results = [];
    let count2 = 0, last = at;
    for (; (next = parseBlockComment(at)) >= 0 && (at = next, true) || (saved2 = at, units[at] === 47 && units[at + 1] === 42 && (at += 2) && ((next = repeat210(at)) >= 0 && (at = next, true)) && (result = void 0, true) || (at = saved2, false)) || (next = parseLookalikeComment(at)) >= 0 && (at = next, true) || (next = parseLookalikeBlock(at)) >= 0 && (at = next, true) || (next = parseLookalikeString(at)) >= 0 && (at = next, true) || (next = parseJapaneseWord(at)) >= 0 && (at = next, true) || (next = parseLookalike(at)) >= 0 && (at = next, true) || (next = repeat222(at)) >= 0 && (at = next, true) || at < input.length && ++at && (result = void 0, true); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function parseLookalikes(at) {
    let unit, next;
    return (next = repeat208(at)) >= 0 && (at = next, true) ? at : -1;
  }
  function repeat225(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57 || unit >= 65 && unit <= 70 || unit >= 97 && unit <= 102) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function repeat226(at, name) {
    let unit, next;
    let count2 = 0, last = at;
    for (; (unit = units[at], unit >= 48 && unit <= 57) && ++at; count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action227(name, value) {
    declare.macro(name, value);
  }
  function matchMacro(at) {
    let unit, next, saved2, saved3, name, saved5, saved6, saved7, saved8, saved9, value;
    return (saved2 = at, (saved3 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved3, at), true)) && (name = result, true) && ((saved5 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 61 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) && (saved6 = at, (saved7 = at, (units[at] === 45 && (at += 1) || true) && ((saved8 = at, units[at] === 48 && (at += 1) && ((unit = units[at], unit === 120 || unit === 88) && ++at) && ((next = repeat225(at, name)) >= 0 && (at = next, true)) || (at = saved8, false)) || (next = repeat226(at, name)) >= 0 && (at = next, true)) || (at = saved7, false)) && (result = input.slice(saved6, at), true)) && (saved9 = result, true) && (result = saved9, true) || (at = saved5, false)) || (result = null, true)) && (value = result, true) && (action227(name, value), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat224(at) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved2, false))) && ((next = matchMacro(at)) >= 0 && (at = next, true)); count2++, last = at) ;
    return count2 < 1 ? -1 : last;
  }
  function action228() {
    declare.expected('";"');
  }
  function matchDeclarationEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action228(), true) || (at = saved3, false)) ? at : -1;
  }
  function matchMacroDeclaration(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = matchCONST(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((units[at] | 32) === 105 && (units[at + 1] | 32) === 110 && (units[at + 2] | 32) === 116 && (units[at + 3] | 32) === 101 && (units[at + 4] | 32) === 103 && (units[at + 5] | 32) === 101 && (units[at + 6] | 32) === 114 && (at += 7)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = repeat224(at)) >= 0 && (at = next, true)) && ((next = matchDeclarationEnd(at)) >= 0 && (at = next, true)) || (at = saved2, false)) ? at : -1;
  }
  function action229() {
    return [];
  }
  function repeat231(at, output, type, name) {
    let unit, next, saved2, saved3, saved4, saved5;
    const results = [];
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false))) && (saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (saved4 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved4, at), true)) && (saved5 = result, true) && (result = saved5, true) || (at = saved3, false)); count2++, last = at) results.push(result);
    result = results;
    return count2 < 1 ? -1 : last;
  }
  function action232(output, type, name, macros) {
    return declare.parameter(name, type, output !== "", macros);
  }
  function parseParameter(at) {
    let unit, next, saved2, saved3, saved4, saved5, output, saved7, type, saved9, name, saved11, saved12, macros;
    return (saved2 = at, (saved3 = at, ((saved4 = at, (units[at] | 32) === 111 && (units[at + 1] | 32) === 117 && (units[at + 2] | 32) === 116 && (at += 3) && !(saved5 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved5, true)) && ((next = match_(at)) >= 0 && (at = next, true)) || (at = saved4, false)) || true) && (result = input.slice(saved3, at), true)) && (output = result, true) && (saved7 = at, (next = matchType(at)) >= 0 && (at = next, true) && (result = input.slice(saved7, at), true)) && (type = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (saved9 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved9, at), true)) && (name = result, true) && ((saved11 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 123 && (at += 1)) && ((next = repeat231(at, output, type, name)) >= 0 && (at = next, true)) && (saved12 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 125 && (at += 1)) && (result = saved12, true) || (at = saved11, false)) || (result = null, true)) && (macros = result, true) && (result = action232(output, type, name, macros), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat230(at) {
    let unit, next, saved2, saved3, saved4;
    const results = [];
    let count2 = 0, last = at;
    for (; (count2 === 0 || (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved2, false))) && (saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = parseParameter(at)) >= 0 && (at = next, true)) && (saved4 = result, true) && (result = saved4, true) || (at = saved3, false)); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function repeat234(at, required) {
    let unit, next, saved2;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 93 && (at += 1)) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function repeat233(at, required) {
    let unit, next, saved2, saved3, saved4, saved5;
    const results = [];
    let count2 = 0, last = at;
    for (; saved2 = at, ((saved3 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved3, false)) || true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 91 && (at += 1)) && ((saved4 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 44 && (at += 1)) || (at = saved4, false)) || true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = parseParameter(at)) >= 0 && (at = next, true)) && (saved5 = result, true) && ((next = repeat234(at, required)) >= 0 && (at = next, true)) && (result = saved5, true) || (at = saved2, false); count2++, last = at) results.push(result);
    result = results;
    return last;
  }
  function action235(required, optional2) {
    return declare.parameters(required, optional2);
  }
  function parseParameters(at) {
    let unit, next, saved2, saved3, saved4, required, optional2;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((units[at] | 32) === 118 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 100 && (at += 4)) && !(saved3 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved3, true)) && (result = action229(), true) || (at = saved2, false)) || (saved4 = at, (next = repeat230(at)) >= 0 && (at = next, true) && (required = result, true) && ((next = repeat233(at, required)) >= 0 && (at = next, true)) && (optional2 = result, true) && (result = action235(required, optional2), true) || (at = saved4, false)) ? at : -1;
  }
  function action236() {
    declare.expected('a parameter with its type, such as "string text", or ")"');
  }
  function matchParametersEnd(at) {
    let unit, next, saved2, saved3;
    return (saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 41 && (at += 1)) || (at = saved2, false)) || (saved3 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action236(), true) || (at = saved3, false)) ? at : -1;
  }
  function action237(returns2, name, parameters) {
    declare.prototype(name, returns2, parameters);
  }
  function matchPrototype(at) {
    let unit, next, saved2, saved3, saved4, saved5, saved6, saved7, returns2, saved9, name, parameters, saved12;
    return (saved2 = at, ((saved3 = at, (saved4 = at, ((next = matchType(at)) >= 0 && (at = next, true) || (saved5 = at, (units[at] | 32) === 118 && (units[at + 1] | 32) === 111 && (units[at + 2] | 32) === 105 && (units[at + 3] | 32) === 100 && (at += 4) && !(saved6 = at, (unit = units[at], unit >= 65 && unit <= 90 || unit >= 97 && unit <= 122 || unit >= 48 && unit <= 57 || unit === 95) && ++at && (at = saved6, true)) || (at = saved5, false))) && (result = input.slice(saved4, at), true)) && (saved7 = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (result = saved7, true) || (at = saved3, false)) || (result = null, true)) && (returns2 = result, true) && (saved9 = at, (next = matchWord(at)) >= 0 && (at = next, true) && (result = input.slice(saved9, at), true)) && (name = result, true) && ((next = match_(at)) >= 0 && (at = next, true)) && (units[at] === 40 && (at += 1)) && ((next = parseParameters(at)) >= 0 && (at = next, true)) && (parameters = result, true) && ((next = matchParametersEnd(at)) >= 0 && (at = next, true)) && ((saved12 = at, (next = match_(at)) >= 0 && (at = next, true) && (units[at] === 59 && (at += 1)) || (at = saved12, false)) || true) && (action237(returns2, name, parameters), true) || (at = saved2, false)) ? at : -1;
  }
  function action238() {
    declare.expected('a prototype, such as "bool AIT_Name(string text);"');
  }
  function matchBadDeclaration(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = matchPeek(at)) >= 0 && (at = next, true) && (action238(), true) || (at = saved2, false)) ? at : -1;
  }
  function repeat223(at) {
    let unit, next, saved2, saved3, saved4;
    let count2 = 0, last = at;
    for (; saved2 = at, (next = match_(at)) >= 0 && (at = next, true) && ((next = matchMacroDeclaration(at)) >= 0 && (at = next, true) || (next = matchPrototype(at)) >= 0 && (at = next, true) || (saved3 = at, !(saved4 = at, (next = matchEnd(at)) >= 0 && (at = next, true) && (at = saved4, true)) && ((next = matchBadDeclaration(at)) >= 0 && (at = next, true)) || (at = saved3, false))) || (at = saved2, false); count2++, last = at) ;
    return last;
  }
  function parseDeclarations2(at) {
    let unit, next, saved2;
    return (saved2 = at, (next = repeat223(at)) >= 0 && (at = next, true) && ((next = match_(at)) >= 0 && (at = next, true)) && ((next = matchUnclosedComment(at)) >= 0 && (at = next, true) || true) && (result = void 0, true) || (at = saved2, false)) ? at : -1;
  }
  const startRules = { Script: parseScript, Comments: parseComments, Lookalikes: parseLookalikes, Declarations: parseDeclarations2 };
  return (source, options) => {
    load(source);
    ({ read, build, expression, lookalikes, declare } = options);
    if (startRules[options.startRule](0) !== input.length) throw new Error("The grammar did not read the whole text.");
    return result;
  };
}
var parser;
var capacity = 0;
function parse(source, options) {
  if (source.length >= capacity) parser = createParser(capacity = Math.max(262144, 2 * source.length));
  return parser(source, options);
}

// src/syntax/comments.ts
function findComments(text) {
  return parse(text, { startRule: "Comments" }).map(({ start, end }) => ({
    start,
    end,
    text: text.slice(start + "//".length, text.startsWith("/*", start) ? end - "*/".length : end)
  }));
}

// src/rules/bugs/switch-fallthrough.ts
var SAYS_SO = /fall(s|ing)?[\s-]*(thr(ough|u)|into)|no break|フォールスルー|ﾌｫｰﾙｽﾙｰ|break\s*(なし|無し|しない)|次の\s*(case|ケース)|続けて|続行/i;
var example2 = (ending) => main(
  "switch (AIT_GetLastError())",
  "case 112:",
  '    AIT_LogMessage("The disk is full");',
  ...ending,
  "default:",
  '    AIT_LogMessage("Unknown failure");',
  "endswitch;"
);
var switchFallthrough = defineRule({
  name: "switch-fallthrough",
  level: "warning",
  summary: "A case runs on into the next one.",
  explanation: "Without `break;` the statements of the next case run too. If that is meant, end the case with a comment such as `// falls through` or `// \u30D5\u30A9\u30FC\u30EB\u30B9\u30EB\u30FC`. A case with no statements simply shares those of the next.",
  messages: {
    falls: [
      "The case above runs on into this one.",
      'End it with "break;", or with "// falls through" if that is meant.'
    ]
  },
  examples: { bad: example2([]), good: example2(["    break;"]) },
  check({ analysis, source, report }) {
    const { outline: outline2 } = analysis;
    if (outline2.statements.Switch.length === 0) return;
    const edges = possibleEdges(analysis);
    const fallenInto = /* @__PURE__ */ new Set();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
      for (const node of graph.nodes) {
        if (!isLive(node) || exits.has(node)) continue;
        const ownCases = node.origin.kind === "Switch" ? new Set(node.origin.cases) : void 0;
        for (const { origin } of edges(node))
          if (origin.kind === "Case" && !ownCases?.has(origin)) fallenInto.add(origin);
      }
    }
    let allComments;
    for (const { cases } of outline2.statements.Switch.map(({ statement }) => statement)) {
      cases.forEach((clause, index) => {
        const last = cases[index - 1]?.body.at(-1);
        if (last === void 0 || !fallenInto.has(clause)) return;
        const comments = startingIn(allComments ??= findComments(source.text), {
          start: last.start,
          end: clause.start
        });
        if (!comments.some(({ text }) => SAYS_SO.test(text))) report(clause, "falls");
      });
    }
  }
});

// src/rules/bugs/unreachable-code.ts
var unreachableCode = defineRule({
  name: "unreachable-code",
  level: "warning",
  summary: "No path reaches a statement.",
  explanation: "It follows a `goto`, `break` or `continue`, and no label leads to it. A run of such statements is one finding. A spare `break;` after a `goto`, and code under `if (false)`, are not reported.",
  messages: {
    unreachable: [
      "This statement can never run.",
      'Remove it, or move it above the "goto", "break" or "continue" that skips it.'
    ]
  },
  examples: {
    bad: main("goto Finished;", 'AIT_LogMessage("Skipping the update");', "Finished:"),
    good: main('AIT_LogMessage("Skipping the update");', "goto Finished;", "Finished:")
  },
  check({ analysis, report }) {
    const { Goto, Jump } = analysis.outline.statements;
    if (Goto.length + Jump.length === 0) return;
    const dead = /* @__PURE__ */ new Set();
    for (const [graph, isLive] of analysis.derive(liveNodes)) {
      for (const node of graph.nodes) if (!isLive(node)) dead.add(node.origin);
      if (dead.size > 0) {
        for (const node of graph.nodes) if (isLive(node)) dead.delete(node.origin);
      }
    }
    if (dead.size === 0) return;
    let reported = false;
    const previousIn = /* @__PURE__ */ new Map();
    for (const { statement, body: body2 } of analysis.outline.places) {
      const previous = previousIn.get(body2);
      previousIn.set(body2, statement);
      if (!dead.has(statement)) reported = false;
      else if (previous?.kind === "Loop" && !analysis.derive(blocksWithGoto).has(previous)) reported = true;
      else if (!reported && statement.kind !== "Label" && !(statement.kind === "Jump" && statement.keyword === "break")) {
        report(statement, "unreachable");
        reported = true;
      }
    }
  }
});
function blocksWithGoto({ outline: outline2 }) {
  const blocks = /* @__PURE__ */ new Set();
  for (const place of outline2.statements.Goto) {
    for (let outer = place.parent; outer && !blocks.has(outer.statement); outer = outer.parent)
      blocks.add(outer.statement);
  }
  return blocks;
}

// src/language/macros.ts
function family(name, grades) {
  return Object.entries(grades).flatMap(
    ([evidence, values]) => Object.entries(values).map(([macro, value]) => ({ name: macro, value, family: name, evidence }))
  );
}
function withoutValues(names) {
  return Object.fromEntries(names.split(" ").map((name) => [name, void 0]));
}
var BUILT_IN_MACROS = [
  family("control type", {
    documented: withoutValues(
      "BUTTON_CTRL CHECKBOX_CTRL OPTIONBUTTON_CTRL EDIT_CTRL STATIC_CTRL COMBO_CTRL LISTBOX_CTRL SPIN_CTRL TREE_CTRL LIST_CTRL DTPICKER_CTRL"
    )
  }),
  family("mouse button", { unconfirmed: withoutValues("LBUTTON MBUTTON RBUTTON") }),
  family("window show state", {
    documented: {
      SW_HIDE: 0,
      SW_SHOWNORMAL: 1,
      SW_NORMAL: 1,
      SW_SHOWMINIMIZED: 2,
      SW_SHOWMAXIMIZED: 3,
      SW_MAXIMIZE: 3,
      SW_SHOWNOACTIVATE: 4,
      SW_SHOWMINNOACTIVE: 7
    },
    unconfirmed: { SW_SHOW: 5, SW_MINIMIZE: 6, SW_SHOWNA: 8, SW_RESTORE: 9, SW_SHOWDEFAULT: 10, SW_FORCEMINIMIZE: 11 }
  }),
  family("window handle", { documented: { HWND_BROADCAST: 65535 } }),
  family("message box style", {
    documented: { MB_ICONEXCLAMATION: 48 },
    unconfirmed: {
      MB_OK: 0,
      MB_OKCANCEL: 1,
      MB_ABORTRETRYIGNORE: 2,
      MB_YESNOCANCEL: 3,
      MB_YESNO: 4,
      MB_RETRYCANCEL: 5,
      MB_CANCELTRYCONTINUE: 6,
      MB_ICONHAND: 16,
      MB_ICONSTOP: 16,
      MB_ICONERROR: 16,
      MB_ICONQUESTION: 32,
      MB_ICONWARNING: 48,
      MB_ICONASTERISK: 64,
      MB_ICONINFORMATION: 64,
      MB_DEFBUTTON1: 0,
      MB_DEFBUTTON2: 256,
      MB_DEFBUTTON3: 512,
      MB_APPLMODAL: 0,
      MB_SYSTEMMODAL: 4096,
      MB_TASKMODAL: 8192,
      MB_SETFOREGROUND: 65536,
      MB_TOPMOST: 262144
    }
  }),
  family("message box result", {
    unconfirmed: { IDOK: 1, IDCANCEL: 2, IDABORT: 3, IDRETRY: 4, IDIGNORE: 5, IDYES: 6, IDNO: 7, IDTRYAGAIN: 10, IDCONTINUE: 11 }
  }),
  family("check state", { unconfirmed: { BST_UNCHECKED: 0, BST_CHECKED: 1, BST_INDETERMINATE: 2 } }),
  family("file attribute", {
    documented: {
      FILE_ATTRIBUTE_READONLY: 1,
      FILE_ATTRIBUTE_HIDDEN: 2,
      FILE_ATTRIBUTE_SYSTEM: 4,
      FILE_ATTRIBUTE_DIRECTORY: 16,
      FILE_ATTRIBUTE_ARCHIVE: 32
    },
    unconfirmed: {
      FILE_ATTRIBUTE_NORMAL: 128,
      FILE_ATTRIBUTE_TEMPORARY: 256,
      FILE_ATTRIBUTE_COMPRESSED: 2048,
      FILE_ATTRIBUTE_OFFLINE: 4096,
      FILE_ATTRIBUTE_ENCRYPTED: 16384
    }
  }),
  family("file access mode", { documented: { GENERIC_READ: 2147483648 | 0, GENERIC_WRITE: 1073741824 } }),
  family("file creation mode", {
    documented: { CREATE_NEW: 1, CREATE_ALWAYS: 2, OPEN_EXISTING: 3, OPEN_ALWAYS: 4, TRUNCATE_EXISTING: 5 }
  }),
  family("registry root", {
    inferred: { HKEY_CURRENT_USER: 2147483649 | 0, HKEY_USERS: 2147483651 | 0 },
    unconfirmed: { HKEY_CLASSES_ROOT: 2147483648 | 0, HKEY_LOCAL_MACHINE: 2147483650 | 0, HKEY_CURRENT_CONFIG: 2147483653 | 0 }
  }),
  // The manual gives these numbers, but says only that some of the names are reserved.
  family("Win32 error code", {
    inferred: {
      ERROR_FILE_NOT_FOUND: 2,
      ERROR_PATH_NOT_FOUND: 3,
      ERROR_ACCESS_DENIED: 5,
      ERROR_INVALID_HANDLE: 6,
      ERROR_NOT_ENOUGH_MEMORY: 8,
      ERROR_OUTOFMEMORY: 14,
      ERROR_INVALID_DRIVE: 15,
      ERROR_NOT_READY: 21,
      ERROR_BAD_NETPATH: 53,
      ERROR_INVALID_PARAMETER: 87,
      ERROR_DISK_FULL: 112,
      ERROR_INVALID_NAME: 123,
      ERROR_PATH_BUSY: 148,
      ERROR_BAD_PATHNAME: 161,
      ERROR_NOACCESS: 998,
      ERROR_UNRECOGNIZED_VOLUME: 1005,
      ERROR_INVALID_COMPUTERNAME: 1210,
      ERROR_INVALID_NETNAME: 1214,
      ERROR_NETWORK_UNREACHABLE: 1231
    },
    unconfirmed: {
      ERROR_SUCCESS: 0,
      ERROR_INVALID_FUNCTION: 1,
      ERROR_TOO_MANY_OPEN_FILES: 4,
      ERROR_INVALID_DATA: 13,
      ERROR_NO_MORE_FILES: 18,
      ERROR_WRITE_PROTECT: 19,
      ERROR_SHARING_VIOLATION: 32,
      ERROR_LOCK_VIOLATION: 33,
      ERROR_HANDLE_EOF: 38,
      ERROR_NOT_SUPPORTED: 50,
      ERROR_FILE_EXISTS: 80,
      ERROR_INSUFFICIENT_BUFFER: 122,
      ERROR_DIR_NOT_EMPTY: 145,
      ERROR_ALREADY_EXISTS: 183,
      ERROR_ENVVAR_NOT_FOUND: 203,
      ERROR_MORE_DATA: 234,
      ERROR_NO_MORE_ITEMS: 259,
      ERROR_DIRECTORY: 267,
      ERROR_BADDB: 1009,
      ERROR_BADKEY: 1010,
      ERROR_CANTOPEN: 1011,
      ERROR_CANTREAD: 1012,
      ERROR_CANTWRITE: 1013,
      ERROR_CANCELLED: 1223,
      ERROR_INVALID_WINDOW_HANDLE: 1400,
      ERROR_INVALID_INDEX: 1413,
      ERROR_CONTROL_ID_NOT_FOUND: 1421,
      ERROR_TIMEOUT: 1460,
      ERROR_INSTALL_USEREXIT: 1602,
      ERROR_INSTALL_FAILURE: 1603,
      ERROR_SUCCESS_REBOOT_REQUIRED: 3010
    }
  })
].flat();

// src/language/functions.ts
var string = (name) => ({ name, type: "string" });
var integer = (name) => ({ name, type: "integer" });
var float = (name) => ({ name, type: "float" });
var optional = (parameter) => ({ ...parameter, optional: true });
var returns = (result, ...parameters) => ({ result, parameters });
function macroOf(family2, name) {
  const members = BUILT_IN_MACROS.filter((macro) => macro.family === family2 && macro.evidence === "documented");
  return { ...integer(name), macros: members.map((macro) => macro.name) };
}
var location = [macroOf("control type", "nCtrlType"), ...["nLeft", "nTop", "nRight", "nBottom"].map(integer)];
var DOCUMENTED = {
  Exec: [returns("bool", string("strExeName"), macroOf("window show state", "nShowState"))],
  FileExists: [returns("integer", string("strFileName"), optional(macroOf("file attribute", "nFileAttributes")))],
  FileOpen: [
    returns(
      "bool",
      string("strFileName"),
      macroOf("file access mode", "nAccessMode"),
      macroOf("file creation mode", "nOperation"),
      { ...integer("nFileHandle"), output: true }
    )
  ],
  PlayKey: [returns("bool", string("strKeys"))],
  PostMessage: [returns("bool", ...["nWndHandle", "nMessage", "nWParam", "nLParam"].map(integer))],
  RegisterWindowMessage: [returns("integer", string("strMessageString"))],
  VerifyLocation: [
    returns("integer", string("strCaption"), ...location),
    returns("integer", integer("nCtrlID"), ...location)
  ]
};
var INFERRED = {
  FocusWindow: [returns("integer", string("caption"), string("className"), optional(float("timeOut")))],
  GetLastError: [returns("integer")],
  IsEmpty: [returns("bool", string("text"))],
  LogMessage: [returns("void", string("text"))],
  MessageBox: [
    returns(
      "integer",
      string("strMessage"),
      string("strTitle"),
      optional(integer("nIconType")),
      optional(integer("nMsgBoxType"))
    )
  ],
  Sleep: [returns("void", float("seconds"))],
  StrLength: [returns("integer", string("text"))],
  StrUpper: [returns("string", string("text"))]
};
var UNCONFIRMED = `
  ASCIIToChar ChangeFileAttribute CharToASCII CheckResolution CtrlClick CtrlItemCount CtrlItemIndex CtrlSetFocus
  DefaultButtonCount DirCopy DirCreate DirRemove DMPSTRC ExecCommand ExistWindow Exit FileClose FileCopy FileDelete
  FileEOF FileGetLine FileGetPos FilePutLine FileRename FileSetPos FileSize FindCloseFile FindFirstFile FindNextFile
  FindSubStr GetCtrlText GetCtrlTextLen GetCurrentDirectory GetDate GetDtPickerDate GetDtPickerTime
  GetEditCurrentLineIndex GetEditFirstLineIndex GetEditTextLineLen GetEnv GetIndexText GetIndexTextLen GetKeyState
  GetMenu GetMenuIndex GetMenuText GetOSType GetProfileFirstSection GetProfileNextSection GetProfileString GetSubMenu
  GetSubStr GetTime GetWindowText IMEGetConversionStatus IMEGetOpenStatus IMEGetProperty IMESetConversionStatus
  IMESetOpenStatus IMESimulateHotKey InitLog MenuItemClick MinWnd MouseClick MouseDblClk MouseDown MouseDragDrop
  MouseMoveTo MouseUp RegCloseKey RegCreateKey RegDeleteKey RegDeleteValue RegGetDWORDValue RegGetStringValue
  RegKeyExists RegOpenKey RegSetDWORDValue RegSetStringValue RegValueExists SelectIPAddressField SelectListItem
  SelectMultipleListItem SelectText SetActWnd SetCheck SetComboEditSelText SetCurrentDirectory SetDefaultWaitTimeout
  SetDtPickerDate SetDtPickerTime SetKeyState SetProfileString SetScrollPos SetSpinPos SetWndPos SetWndPosSize
  StatusBox StatusBoxClose StrLeft StrLower StrLTrim StrRight StrRTrim StrTrim TaskbarClk TaskbarHasFocus
  TaskbarItemClk TaskbarItemExists TaskbarItemIndex TaskbarItemSelected TaskbarSetFocus VerifyCharPos VerifyCount
  VerifyDateTime VerifyDefaultButton VerifyEnabled VerifyExistence VerifyFirstVisible VerifyFocus VerifyIndex
  VerifyKeyState VerifyLine VerifyMenuChecked VerifyMenuEnabled VerifyNoOfCtrls VerifyPos VerifySelected VerifyState
  VerifyText`;
function graded(evidence, functions) {
  return functions.map(([name, signatures]) => ({ name: `AIT_${name}`, evidence, signatures }));
}
var BUILT_IN_FUNCTIONS = [
  ...graded("documented", Object.entries(DOCUMENTED)),
  ...graded("inferred", Object.entries(INFERRED)),
  ...graded(
    "unconfirmed",
    UNCONFIRMED.trim().split(/\s+/).map((name) => [name, []])
  )
];
function formatParameter({ name, type, output }) {
  return `${output ? "out " : ""}${type} ${name}`;
}
function formatSignature(name, { result, parameters }, format = formatParameter) {
  const list = parameters.map((parameter, index) => {
    const text = `${index === 0 ? "" : ", "}${format(parameter)}`;
    return parameter.optional ? ` [${text}]` : text;
  });
  return `${result} ${name}(${list.join("").trimStart()})`;
}
var SEEN_BY_NAME = ["CtrlSetFocus", "SelectListItem", "VerifyEnabled", "VerifyExistence", "VerifyPos"];
function isCertainName({ name, evidence }) {
  return evidence !== "unconfirmed" || SEEN_BY_NAME.includes(name.replace("AIT_", ""));
}

// src/language/keywords.ts
var KEYWORDS = new Set(
  `package_info define main error const integer float bool string
   if else endif while loop do for next switch case default endswitch break continue goto`.split(/\s+/)
);
var RESERVED_WORDS = /* @__PURE__ */ new Set([
  ...KEYWORDS,
  ...PACKAGE_FIELDS.map(({ name }) => name.toLowerCase()),
  "true",
  "false"
]);

// src/language/limits.ts
var VENDOR_LIMITS = {
  lines: 65535,
  identifierLength: 64,
  nesting: 255,
  jumpsInLoop: 255,
  cases: 255
};
var CHECKER_LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  expressionDepth: 2e4,
  blockDepth: 500,
  findings: 1e5
};

// src/rules/names/declarations.ts
function variableAndLabelNames({ script, outline: outline2 }) {
  return [
    ...script.variables.map(({ name }) => name),
    ...outline2.statements.Label.map(({ statement }) => statement.name)
  ];
}
var functionNameAsIdentifier = defineRule({
  name: "function-name-as-identifier",
  level: "error",
  vendor: true,
  code: "AITCE-0003",
  summary: "The name of a function is used as a variable or a label.",
  explanation: "The names of the API functions are reserved. A longer name that begins with one is fine.",
  messages: {
    declared: ['"{{name}}" is the name of a function.', "Choose another name."],
    used: ['"{{name}}" is a function, not a variable.', "To call it, write parentheses after it: {{name}}(\u2026)."]
  },
  examples: { bad: define("float AIT_Sleep = 0.5;"), good: define("float sleepSeconds = 0.5;") },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const api = analysis.catalogue.functions.get(name.key);
      if (api && isCertainName(api)) report(name, "declared", { name: name.text });
    }
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "function") report(name, "used", { name: name.text });
    }
  }
});
var reservedName = defineRule({
  name: "reserved-name",
  level: "error",
  summary: "A keyword or a macro is used as the name of a variable or a label.",
  explanation: "Letter case is ignored, so `error`, `next`, `loop`, `version` and `product` are all keywords. Of the macros, only those that were read in the manual count as reserved.",
  messages: { reserved: ['"{{name}}" is {{what}} of AIT, in any letter case.', "Choose another name."] },
  examples: { bad: define('string version = "2.1";'), good: define('string foundVersion = "2.1";') },
  check({ analysis, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      if (RESERVED_WORDS.has(name.key)) report(name, "reserved", { name: name.text, what: "a keyword" });
    }
    for (const { name } of analysis.script.variables) {
      if (analysis.catalogue.macros.get(name.key)?.evidence === "documented")
        report(name, "reserved", { name: name.text, what: "a macro" });
    }
  }
});
var identifierTooLong = defineRule({
  name: "identifier-too-long",
  level: "error",
  vendor: true,
  code: "AITCE-0006",
  summary: `A name is longer than ${VENDOR_LIMITS.identifierLength} characters.`,
  explanation: "The limit holds for variables and labels. It is reported where the name is declared.",
  messages: { long: ["This name has {{length}} characters, and the limit is {{limit}}.", "Shorten it."] },
  examples: {
    bad: define("integer secondsToWaitForTheLicencePageBeforeGivingUpOnTheWholeInstallation;"),
    good: define("integer licencePageWait;")
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.identifierLength;
    for (const name of variableAndLabelNames(analysis)) {
      if (name.text.length > limit) report(name, "long", { length: name.text.length, limit });
    }
  }
});
var redeclaredIdentifier = defineRule({
  name: "redeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is declared twice.",
  explanation: "Letter case is ignored, so `Tries` and `tries` are one name. A label cannot share a variable's name either.",
  messages: { twice: ['"{{name}}" was already declared on line {{line}}.', "Rename one of them, or remove one."] },
  examples: { bad: define("integer tries;", "string Tries;"), good: define("integer tries;", "string triesText;") },
  check({ analysis, source, report }) {
    for (const name of variableAndLabelNames(analysis)) {
      const first = analysis.variables.get(name.key)?.declaration?.name;
      if (first && first !== name)
        report(name, "twice", { name: name.text, line: source.positionAt(first.start).line });
    }
  }
});
var constAssignment = defineRule({
  name: "const-assignment",
  level: "error",
  vendor: true,
  summary: "A constant is given a new value.",
  explanation: "A name declared with `const`, like a macro, keeps its value for the whole script.",
  supersedes: ["assignment-type", "lossy-conversion", "assignment-in-condition"],
  messages: {
    constant: [
      '"{{name}}" is a constant, and cannot be changed.',
      'Remove "const" from its declaration, or use another variable.'
    ],
    macro: ['"{{name}}" is a macro, and cannot be changed.', "Declare a variable of your own in DEFINE."]
  },
  examples: {
    bad: define("const integer LIMIT = 60;") + main("LIMIT = 120;"),
    good: define("integer limit = 60;") + main("limit = 120;")
  },
  check({ analysis, report }) {
    for (const assignment of analysis.outline.expressions.Assignment) {
      const referent = analysis.referentOf(assignment.target);
      const data = { name: assignment.target.text };
      if (referent.kind === "macro") report(assignment, "macro", data);
      else if (referent.kind === "variable" && referent.declaration?.constant) report(assignment, "constant", data);
    }
  }
});

// src/rules/names/labels.ts
var skipIfInstalled = (label) => [
  'if (AIT_FileExists("ledger.ini") == 1)',
  `    goto ${label};`,
  "endif;"
];
var install = "AIT_Exec(InstallerName, SW_SHOWNORMAL);";
var sound = main(...skipIfInstalled("Finished"), install, "Finished:");
var undefinedLabel = defineRule({
  name: "undefined-label",
  level: "error",
  vendor: true,
  summary: "A goto names a label that does not exist.",
  explanation: "A label is a name and a colon. It may be the last thing in its section. A missing one is reported once.",
  messages: {
    undefined: [
      'There is no label "{{name}}".',
      '{{hint}}Write "{{name}}:" where the script should go on, or correct the name.'
    ],
    section: [
      '"goto" cannot enter the ERROR section, which runs only after a run-time error.',
      "Go to a label in MAIN that reports the failure."
    ]
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install), good: sound },
  check({ analysis, report }) {
    const { script, outline: outline2, labels } = analysis;
    const reported = /* @__PURE__ */ new Set();
    for (const { label } of script.truncated ? [] : outline2.statements.Goto.map(({ statement }) => statement)) {
      if (labels.has(label.key) || script.obscuredNames.has(label.key) || reported.has(label.key)) continue;
      reported.add(label.key);
      const meant = analysis.derive(labelsMeant).get(label.key);
      if (label.key === "error") report(label, "section");
      else report(label, "undefined", { name: label.text, hint: didYouMean(meant) }, suggestName(label, meant));
    }
  }
});
var labelInOtherSection = defineRule({
  name: "label-in-other-section",
  level: "error",
  vendor: true,
  summary: "A goto names a label in another section.",
  explanation: "`goto` stays inside MAIN or inside ERROR. ERROR is entered only by a run-time error.",
  messages: {
    elsewhere: [
      'The label "{{name}}" is in {{other}}, and "goto" cannot leave {{section}}.',
      "Put the label and its statements in {{section}}."
    ]
  },
  examples: { bad: main(...skipIfInstalled("Finished"), install) + onError("Finished:"), good: sound },
  check({ analysis: { script, outline: outline2, labels }, report }) {
    for (const place of outline2.statements.Goto) {
      const { label } = place.statement;
      const other = labels.get(label.key)?.[0]?.section.name;
      if (other === void 0 || labelFor(labels, place) || script.obscuredNames.has(label.key)) continue;
      report(label, "elsewhere", { name: label.text, other, section: place.section.name });
    }
  }
});
var duplicateLabel = defineRule({
  name: "duplicate-label",
  level: "error",
  summary: "A section has two labels of one name.",
  explanation: "A `goto` could mean either. That the vendor's tool refuses this is inferred.",
  messages: { repeated: ['The label "{{name}}" is already on line {{line}}.', "Rename one of them."] },
  examples: { bad: main(...skipIfInstalled("Finished"), "Finished:", install, "Finished:"), good: sound },
  check({ analysis: { outline: outline2, labels }, source, report }) {
    for (const { statement, section: section2 } of outline2.statements.Label) {
      const first = labels.get(statement.name.key)?.find((label) => label.section === section2)?.statement ?? statement;
      if (first !== statement)
        report(statement.name, "repeated", { name: statement.name.text, line: source.positionAt(first.start).line });
    }
  }
});
var labelInExpression = defineRule({
  name: "label-in-expression",
  level: "error",
  vendor: true,
  summary: "A label is used as a value.",
  explanation: "A label marks a place, and only `goto` can name it.",
  messages: {
    label: ['"{{name}}" is a label, and has no value.', 'Use a variable, or write "goto {{name}};" to go there.']
  },
  examples: { bad: main("if (Finished)", `    ${install}`, "endif;", "Finished:"), good: sound },
  check({ analysis, report }) {
    for (const name of analysis.otherNames) {
      if (analysis.referentOf(name).kind === "label") report(name, "label", { name: name.text });
    }
  }
});
var unreferencedLabel = defineRule({
  name: "unreferenced-label",
  level: "warning",
  vendor: true,
  summary: "No goto leads to a label.",
  explanation: "The label is left over, or the `goto` that should use it is missing.",
  messages: { unused: ['No "goto" leads to the label "{{name}}".', 'Remove the label, or add the "goto".'] },
  examples: { bad: main(install, "Finished:"), good: sound },
  check({ analysis, report }) {
    const { script, outline: outline2, labels, otherNames } = analysis;
    if (script.truncated || labels.size === 0) return;
    const reached = /* @__PURE__ */ new Set();
    const misused = /* @__PURE__ */ new Set([
      ...otherNames.map(({ key }) => key),
      ...Array.from(analysis.derive(labelsMeant).values(), (name) => name?.toLowerCase())
    ]);
    for (const place of outline2.statements.Goto) {
      const target = labelFor(labels, place);
      if (target) reached.add(target.statement);
      else misused.add(place.statement.label.key);
    }
    for (const { statement } of [...labels.values()].flat()) {
      const { key, text } = statement.name;
      if (!reached.has(statement) && !misused.has(key) && !RESERVED_WORDS.has(key) && !script.obscuredNames.has(key))
        report(statement.name, "unused", { name: text });
    }
  }
});

// src/rules/names/references.ts
var undeclaredIdentifier = defineRule({
  name: "undeclared-identifier",
  level: "error",
  vendor: true,
  summary: "A name is used but never declared.",
  explanation: "Every variable is declared in DEFINE, but for the fields of PACKAGE_INFO and `InstallPoint`. A name is reported once, at its first use. If it is a macro that aitlint lacks, add `const integer NAME;` to a declarations file.",
  messages: {
    undeclared: ['"{{name}}" is not declared{{uses}}.', "{{hint}}Declare it in DEFINE, or correct the name."],
    "maybe-macro": [
      '"{{name}}" is not declared{{uses}}.',
      'Declare it in DEFINE. If your manual lists it as a macro, add "const integer {{name}};" to a declarations file.'
    ]
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries = trys + 1;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;")
  },
  check({ analysis, report }) {
    for (const { first, count: count2, meant, macroFor } of analysis.derive(undeclaredNames)) {
      const data = { name: first.text, uses: count2 > 1 ? ` (it is used ${count2} times)` : "", hint: didYouMean(meant) };
      const mayBeMacro = meant === void 0 && /^[A-Z][A-Z\d_]{3,}$/.test(first.text);
      if (!macroFor) report(first, mayBeMacro ? "maybe-macro" : "undeclared", data, suggestName(first, meant));
    }
  }
});
var unverifiedMacro = defineRule({
  name: "unverified-macro",
  level: "warning",
  summary: "An argument looks like a macro, but is not one that aitlint knows.",
  explanation: "aitlint's list of macros is incomplete. An undeclared upper-case name that is given to a function whose macros are not all known may well be right, so it is no error. `aitlint api import` completes the list from your manual.",
  messages: {
    unverified: [
      '"{{name}}" is not declared, and is not a macro that aitlint knows for {{callee}}.',
      '{{hint}}If your manual lists it, add "const integer {{name}};" to a declarations file.'
    ]
  },
  examples: {
    bad: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONSMILE);'),
    good: main('AIT_MessageBox("Ledger is installed.", "Setup", MB_ICONEXCLAMATION);')
  },
  check({ analysis, report }) {
    for (const { first, meant, macroFor } of analysis.derive(undeclaredNames)) {
      if (!macroFor) continue;
      report(
        first,
        "unverified",
        { name: first.text, callee: macroFor.callee.text, hint: didYouMean(meant) },
        suggestName(first, meant)
      );
    }
  }
});
var unreferencedVariable = defineRule({
  name: "unreferenced-variable",
  level: "warning",
  vendor: true,
  summary: "A variable or constant is declared but never used.",
  explanation: "It is left over, or another name was typed in its place. One assignment counts as a use.",
  messages: { unused: ['"{{name}}" is never used.', "Remove its declaration, or use it."] },
  examples: {
    bad: define("float pause = 0.5;") + main("AIT_Sleep(0.5);"),
    good: define("float pause = 0.5;") + main("AIT_Sleep(pause);")
  },
  check({ analysis, report }) {
    const { script, variables: variables2, labels } = analysis;
    if (script.truncated) return;
    const misspelt = new Set(analysis.derive(undeclaredNames).map(({ meant }) => meant?.toLowerCase()));
    for (const [key, { declaration, uses }] of variables2) {
      if (!declaration || uses.length > 0 || script.obscuredNames.has(key) || misspelt.has(key) || labels.has(key))
        continue;
      report(declaration.name, "unused", { name: declaration.name.text });
    }
  }
});

// src/rules/product-file/entries.ts
var PACKAGE_COLUMNS = [
  { index: 1, label: "package ID", name: "PackageID" },
  { index: 2, label: "version", name: "Version" },
  { index: 3, label: "package name", name: "Product" }
];
var SCRIPT_COLUMN = 4;
var LEAST_FIELDS = 6;
var FULL_PATH = /^[a-z]:[\\/]/i;
var MOST_FIELDS = 500;
function fieldAt(start, raw) {
  const text = raw.trim();
  const from = text === "" ? start : start + raw.length - raw.trimStart().length;
  return { text, start: from, end: from + text.length };
}
function* entriesOf(source) {
  for (let number = 1; number <= source.lineStarts.length; number++) {
    const { start, end } = source.lineSpan(number);
    const endsWithCtrlZ = end === source.text.length && source.text.endsWith("");
    const line = fieldAt(start, source.text.slice(start, endsWithCtrlZ ? end - 1 : end));
    if (line.text === "") continue;
    const closed = line.text.endsWith(";");
    let offset = line.start;
    const fields = (closed ? line.text.slice(0, -1) : line.text).split(";", MOST_FIELDS).map((raw) => {
      const field = fieldAt(offset, raw);
      offset += raw.length + 1;
      return field;
    });
    yield { line, fields, closed };
  }
}
function looksLikeComment({ line }) {
  return /^(#|\/\/|;|'|rem\s)/i.test(line.text);
}
function scriptOf(entry) {
  const script = entry.fields[SCRIPT_COLUMN];
  return script && FULL_PATH.test(script.text) && !looksLikeComment(entry) ? script : void 0;
}

// src/rules/product-file/format.ts
var LINE_BYTES = 499;
var PATH_BYTES = 256;
var LAYOUT = 'Write the information map, package ID, version, package name, script and identifying files, each followed by ";".';
var documented = {
  "line-too-long": [
    `This line is {{bytes}} bytes long, and the limit is ${LINE_BYTES}.`,
    "Shorten the script's path, or name fewer identifying files. A full-width character counts two bytes."
  ],
  "too-few-fields": [`This line has {{count}} of the ${LEAST_FIELDS} fields that a product needs.`, LAYOUT],
  "misplaced-script": ["The script's path is field {{place}} of this line, and must be field 5.", LAYOUT],
  "partial-path": [
    'The script "{{path}}" is not given by its full path.',
    "Begin with the drive, as in C:\\AIT\\ledger.ais."
  ],
  "no-identifying-file": [
    "This line names no identifying file, so no software can match it.",
    "After the script, name a file by which the software is recognised."
  ],
  unclosed: ['The last field of this line is not followed by ";".', 'Add a half-width ";".']
};
var inferred = {
  comment: [
    "The manual describes no comments in this file, so this line may be read as a product.",
    "Remove the line."
  ],
  "path-too-long": [
    `The script's path is {{bytes}} bytes long, and the vendor's dialog allows ${PATH_BYTES}.`,
    "Move the script to a shorter path."
  ],
  value: ['"{{value}}" is not a {{label}} that {{name}} in PACKAGE_INFO could match.', "Use {{advice}}."]
};
function isInferred(id) {
  return id in inferred;
}
var invalidProductFile = {
  name: "invalid-product-file",
  level: "error",
  subject: "product-file",
  summary: "A line of PPDEFAIT.DMP does not have the required form.",
  explanation: `PPDEFAIT.DMP, the program product ID file, ties software to its script. Documented: it has one line of at most ${LINE_BYTES} bytes for each product, with the information map, package ID, version, package name, the script's full path with its drive, and one or more identifying files. Every field is followed by \`;\`, the last included.

These are inferred, and so never more than warnings: that the ID, version and name have the limits of PACKAGE_INFO, that the path has the ${PATH_BYTES}-byte limit of the vendor's dialog, and that there are no comments. The information map is not checked, because its meaning is unknown.`,
  messages: { ...documented, ...inferred },
  examples: {
    bad: "000001;LEDGER;0210;Ledger;ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n"
  }
};
function checkLayout({ line, fields, closed }, report) {
  const script = fields[SCRIPT_COLUMN];
  const pathIndex = fields.findIndex(({ text }) => FULL_PATH.test(text) && /\.ais$/i.test(text));
  const fullPath = script !== void 0 && FULL_PATH.test(script.text);
  if (fullPath && fields.slice(SCRIPT_COLUMN + 1).every(({ text }) => text === "")) report(line, "no-identifying-file");
  else if (!fullPath && pathIndex >= 0) report(fields[pathIndex] ?? line, "misplaced-script", { place: pathIndex + 1 });
  else if (script === void 0 || fields.length < LEAST_FIELDS)
    report(line, "too-few-fields", { count: fields.length });
  else {
    if (!fullPath) report(script, "partial-path", { path: script.text });
    if (!closed) report({ start: line.end, end: line.end }, "unclosed");
  }
}
function checkValues(entry, report) {
  const script = scriptOf(entry);
  if (script === void 0) return;
  for (const { index, label, name } of PACKAGE_COLUMNS) {
    const [field, value] = [packageField(name), entry.fields[index]];
    if (field === void 0 || value === void 0 || valueFault(field, value.text) === void 0) continue;
    const advice = `1 to ${field.maxBytes ?? 0} bytes: ${field.advice ?? ""}`;
    report(value, "value", { value: value.text, label, name, advice });
  }
  const bytes = codePageLength(script.text);
  if (bytes > PATH_BYTES) report(script, "path-too-long", { bytes });
}
function checkFormat(entry, report) {
  const bytes = codePageLength(entry.line.text);
  if (looksLikeComment(entry)) report(entry.line, "comment");
  else if (bytes > LINE_BYTES) report(entry.line, "line-too-long", { bytes });
  else {
    checkLayout(entry, report);
    checkValues(entry, report);
  }
}

// src/rules/product-file/mismatch.ts
var productFileMismatch = {
  name: "product-file-mismatch",
  level: "warning",
  subject: "product-file",
  summary: "PPDEFAIT.DMP and the script that it names disagree on the package ID, version or name.",
  explanation: 'The packager shows these three from PPDEFAIT.DMP and does not let them be changed, so a line that was not updated with its script labels the package wrongly. That they must agree is inferred.\n\nThe line holds a path on the packaging PC, so the script is taken to be the one in the repository whose path ends most like it. If there is none, or it is unclear which is meant, the rule is silent. In the example, `ledger.ais` has `Version = "0210";`.',
  messages: {
    differs: [
      'The {{label}} is "{{value}}" here, but {{script}} has {{name}} = "{{expected}}".',
      "Change the one that is out of date."
    ]
  },
  examples: {
    bad: "000001;LEDGER;0200;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n",
    good: "000001;LEDGER;0210;Ledger;C:\\AIT\\ledger.ais;ledger.exe;\n"
  }
};
function namedScript(name, script) {
  const values = PACKAGE_COLUMNS.map((column) => [column.name, packageValue(script, column.name)?.trim()]);
  return { name, values: Object.fromEntries(values) };
}
function checkAgreement(entry, script, report) {
  for (const { index, label, name } of PACKAGE_COLUMNS) {
    const [field, value, expected] = [packageField(name), entry.fields[index], script.values[name]];
    if (field === void 0 || value === void 0 || expected === void 0 || value.text === expected) continue;
    if (valueFault(field, value.text) ?? valueFault(field, expected)) continue;
    const suggestion = { description: `Write "${expected}"`, edits: [replace(value, expected)] };
    report(value, "differs", { label, value: value.text, script: script.name, name, expected }, { suggestion });
  }
}

// src/rules/structure/jumps.ts
function misplaced(keyword, allowedIn) {
  const found = ['if (AIT_FocusWindow("Ledger Setup", "#32770", 5.0) > 0)', `    ${keyword};`, "endif;"];
  return defineRule({
    name: `misplaced-${keyword}`,
    level: "error",
    vendor: true,
    summary: `A ${keyword} statement is not inside ${allowedIn}.`,
    explanation: `\`${keyword}\` acts on ${allowedIn} round it. An \`if\` alone is not enough.`,
    messages: {
      misplaced: [`This "${keyword}" is not inside ${allowedIn}.`, 'Remove it, or use "goto" with a label.']
    },
    examples: {
      bad: main(...found),
      good: main('while (AIT_FileExists("busy.lock") == 1)', ...found.map((line) => `    ${line}`), "loop;")
    },
    check({ analysis, report }) {
      for (const place of analysis.outline.statements.Jump) {
        if (place.statement.keyword === keyword && !targetOf(place) && !place.section.lostLoop)
          report(place.statement, "misplaced");
      }
    }
  });
}
var misplacedBreak = misplaced("break", "a loop or a switch");
var misplacedContinue = misplaced("continue", "a loop");

// src/rules/structure/limits.ts
var tooManyLines = defineRule({
  name: "too-many-lines",
  level: "error",
  vendor: true,
  summary: `The file has more than ${VENDOR_LIMITS.lines} lines.`,
  explanation: "Blank lines and comments count. The line break that ends the last line does not begin another.",
  messages: {
    limit: [
      "The file has {{lines}} lines, and the limit is {{limit}}.",
      "Remove lines, or split the installation into two packages."
    ]
  },
  check({ source, report }) {
    const limit = VENDOR_LIMITS.lines;
    if (source.text.length <= limit) return;
    const last = source.lineStarts.length;
    const lines = ["", ""].includes(source.lineText(last)) ? last - 1 : last;
    if (lines > limit) report(source.lineSpan(limit + 1), "limit", { lines, limit });
  }
});
var nestingTooDeep = defineRule({
  name: "nesting-too-deep",
  level: "error",
  vendor: true,
  code: "AITCE-0005",
  summary: `Blocks are nested more than ${VENDOR_LIMITS.nesting} deep.`,
  explanation: "The manual names `if`, `do`, `while` and `switch`; that `for` counts too is inferred. Each `else if` is a level.",
  messages: {
    limit: [
      "This block is inside {{limit}} others, which is more than AIT allows.",
      'Nest less deeply, for example with "switch" in place of "else if".'
    ]
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.nesting;
    const { If, Loop, Switch } = analysis.outline.statements;
    for (const blocks of [If, Loop, Switch]) {
      for (const { statement, depth } of blocks) if (depth === limit) report(statement, "limit", { limit });
    }
  }
});
function tooManyJumps(name, keyword, note) {
  const limit = VENDOR_LIMITS.jumpsInLoop;
  return defineRule({
    name,
    level: "error",
    vendor: true,
    summary: `A loop has more than ${limit} ${keyword} statements.`,
    explanation: note,
    messages: {
      limit: [
        'This "{{loop}}" loop has more than {{limit}} "{{keyword}}" statements.',
        'Merge conditions, or use "goto".'
      ]
    },
    check({ analysis, report }) {
      const counts = /* @__PURE__ */ new Map();
      for (const place of analysis.outline.statements.Jump) {
        const target = targetOf(place);
        if (place.statement.keyword !== keyword || target?.kind !== "Loop") continue;
        const count2 = (counts.get(target) ?? 0) + 1;
        counts.set(target, count2);
        if (count2 === limit + 1) report(place.statement, "limit", { loop: target.keyword, keyword, limit });
      }
    }
  });
}
var tooManyBreaks = tooManyJumps(
  "too-many-breaks",
  "break",
  "A `break` counts for the innermost loop or switch round it (inferred)."
);
var tooManyContinues = tooManyJumps(
  "too-many-continues",
  "continue",
  "A `continue` counts for the innermost loop round it (inferred)."
);
var tooManyCases = defineRule({
  name: "too-many-cases",
  level: "error",
  vendor: true,
  summary: `A switch has more than ${VENDOR_LIMITS.cases} cases.`,
  explanation: "`default` is not counted (inferred).",
  messages: {
    limit: ["This switch has more than {{limit}} cases.", 'Move some of them into a second switch under "default".']
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.cases;
    for (const { statement } of analysis.outline.statements.Switch) {
      const excess = statement.cases.filter(({ value }) => value !== void 0)[limit];
      if (excess) report(excess, "limit", { limit });
    }
  }
});

// src/rules/structure/package-fields.ts
function spellerForAbsentFields({ script: { fields } }) {
  const present = new Set(fields.map(({ name }) => name.key));
  return speller(PACKAGE_FIELDS.map(({ name }) => name).filter((name) => !present.has(name.toLowerCase())));
}
var missingPackageField = defineRule({
  name: "missing-package-field",
  level: "error",
  vendor: true,
  summary: "A required field of PACKAGE_INFO is missing.",
  explanation: "PackageID, Product, Version, InstallerName, InstallDrive and InstallDirectory are required.",
  messages: { missing: ["PACKAGE_INFO lacks the required field {{name}}.", 'Add a line {{name}} = "\u2026";'] },
  examples: { bad: packageInfo({ Version: void 0 }), good: packageInfo() },
  check({ analysis, report }) {
    const { script } = analysis;
    const section2 = analysis.section("PACKAGE_INFO");
    if (section2 === void 0 || script.truncated && section2 === script.sections.at(-1)) return;
    const near = (name) => analysis.derive(spellerForAbsentFields)(name);
    const given = new Set(script.fields.map(({ name }) => packageField(name.key)?.name ?? near(name.text)));
    for (const { name, required } of PACKAGE_FIELDS) {
      if (required && !given.has(name) && !script.obscuredDeclarations.has(name.toLowerCase()))
        report(section2, "missing", { name });
    }
  }
});
var unknownPackageField = defineRule({
  name: "unknown-package-field",
  level: "error",
  summary: "PACKAGE_INFO holds a field that does not exist.",
  explanation: `The fields are ${PACKAGE_FIELDS.map(({ name }) => name).join(", ")}. The manual accepts no others.`,
  messages: { unknown: ['PACKAGE_INFO has no field "{{name}}".', "{{hint}}Correct the name, or remove the line."] },
  examples: { bad: packageInfo({ SerialNumer: "4711-0815" }), good: packageInfo({ SerialNumber: "4711-0815" }) },
  check({ analysis, report }) {
    for (const { name } of analysis.script.fields) {
      if (packageField(name.key)) continue;
      const meant = analysis.derive(spellerForAbsentFields)(name.text);
      report(name, "unknown", { name: name.text, hint: didYouMean(meant) }, suggestName(name, meant));
    }
  }
});
var duplicatePackageField = defineRule({
  name: "duplicate-package-field",
  level: "error",
  summary: "A field of PACKAGE_INFO is given twice.",
  explanation: "A package has one value for each field. That the vendor's tool refuses a second one is inferred.",
  messages: { repeated: ["{{name}} was already given on line {{line}}.", "Remove one of the two."] },
  examples: { bad: packageInfo({}, 'Version = "0220";'), good: packageInfo({ Version: "0220" }) },
  check({ analysis, source, report }) {
    const firsts = /* @__PURE__ */ new Map();
    for (const { name } of analysis.script.fields) {
      const first = firsts.get(name.key);
      if (first === void 0) firsts.set(name.key, name.start);
      else if (packageField(name.key))
        report(name, "repeated", { name: name.text, line: source.positionAt(first).line });
    }
  }
});

// src/rules/structure/package-values.ts
var constraints = PACKAGE_FIELDS.flatMap(({ name, maxBytes, advice }) => {
  const parts = [maxBytes && `at most ${maxBytes} bytes`, advice && `\`${advice}\``].filter(Boolean);
  return parts.length === 0 ? [] : `- ${name}: ${parts.join("; ")}`;
});
var invalidPackageValue = defineRule({
  name: "invalid-package-value",
  level: "error",
  vendor: true,
  summary: "The value of a PACKAGE_INFO field is not allowed.",
  explanation: `No value may hold a tab or a line break, and no required one may be empty. Lengths are in bytes of the Windows code page, so a full-width character counts two, also in a UTF-8 file. The limits of SerialNumber and of the user and company are those of the vendor's dialog; that its checker applies them too is inferred.

${constraints.join("\n")}`,
  fixable: true,
  supersedes: ["stray-escape", "control-character-in-path"],
  messages: {
    empty: ["{{name}} cannot be empty.", "Give it a value."],
    "control-character": [
      "{{name}} cannot hold \\t, \\n or \\r, which stand for a tab and line breaks.",
      "Write '\\ for a backslash."
    ],
    character: ['{{name}} cannot hold "{{character}}".', "Use {{advice}}."],
    shape: ["{{name}} does not have the required form.", "Use {{advice}}."],
    "too-long": [
      "{{name}} is {{bytes}} bytes long, and the limit is {{maxBytes}}.",
      "Shorten it. A full-width character counts two bytes."
    ]
  },
  examples: { bad: packageInfo({ Version: "2.1" }), good: packageInfo({ Version: "0210" }) },
  check({ analysis, source, report }) {
    for (const { field, value, fault, documented: documented2 } of analysis.derive(faultyPackageValues)) {
      if (!documented2) continue;
      const path12 = fault.kind === "control-character" ? unescapedPath(analysis, source, value) : void 0;
      report(value, fault.kind, { ...fault, name: field.name, advice: field.advice ?? "" }, path12 && pathRemedies(path12));
    }
  }
});
var DOTTED_NUMBERS = /^\d+(\.\d+)*$/;
function isNewer(version, than) {
  const [ours, theirs] = [version.split(".").map(Number), than.split(".").map(Number)];
  const index = ours.findIndex((part, position) => part !== (theirs[position] ?? 0));
  return index >= 0 && (ours[index] ?? 0) > (theirs[index] ?? 0);
}
var scriptVersionTooNew = defineRule({
  name: "script-version-too-new",
  level: "error",
  vendor: true,
  summary: "ScriptFileVersion is newer than the engine that will run the script.",
  explanation: "The engine refuses a script that is newer than itself. Set `engineVersion` to the oldest engine on your PCs; the rule is silent until you do. The manual does not give the format, so only dotted numbers are compared, part by part.",
  messages: {
    newer: [
      "ScriptFileVersion {{version}} is newer than the engine ({{engine}}), which will refuse the script.",
      "Update the engine and the engineVersion setting, or write the script for the older engine."
    ]
  },
  examples: {
    bad: packageInfo({ ScriptFileVersion: "2.10" }),
    good: packageInfo({ ScriptFileVersion: "2.9" }),
    settings: { engineVersion: "2.9" }
  },
  check({ analysis: { script }, settings: { engineVersion: engine }, report }) {
    const field = script.fields.find(({ name }) => name.key === "scriptfileversion");
    const version = packageValue(script, "ScriptFileVersion")?.trim() ?? "";
    if (field === void 0 || engine === void 0 || !DOTTED_NUMBERS.test(version)) return;
    if (isNewer(version, engine)) report(field.value, "newer", { version, engine });
  }
});

// src/syntax/tree.ts
var SECTION_NAMES = ["PACKAGE_INFO", "DEFINE", "MAIN", "ERROR"];

// src/rules/structure/sections.ts
var rank = ({ name }) => SECTION_NAMES.indexOf(name);
var [info, variables, body, handler] = [packageInfo(), define(), main(postResult(0)), onError(postResult(-1))];
var missingSection = defineRule({
  name: "missing-section",
  level: "error",
  summary: "One of the four sections is missing.",
  explanation: "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, even where one is empty. The rest of the file is still checked.",
  messages: {
    missing: ["The script has no {{name}} section.", 'Add "{{name}} { }" {{where}}.'],
    none: [
      "The file holds no script: it has no sections.",
      "A script has PACKAGE_INFO, DEFINE, MAIN and ERROR, each with a body in braces."
    ]
  },
  examples: { bad: info + body + handler, good: info + variables + body + handler },
  check({ analysis: { script }, report }) {
    const last = script.sections.at(-1);
    if (last === void 0) {
      if (!script.truncated) report({ start: 0, end: 0 }, "none");
      return;
    }
    SECTION_NAMES.forEach((name, due) => {
      if (script.sections.some((section2) => section2.name === name) || script.obscuredDeclarations.has(name.toLowerCase()))
        return;
      const following = script.sections.find((section2) => rank(section2) > due);
      if (following) report(following, "missing", { name, where: `before ${following.name}` });
      else if (!script.truncated)
        report(last.close, "missing", { name, where: `after ${SECTION_NAMES[due - 1] ?? ""}` });
    });
  }
});
var sectionOrder = defineRule({
  name: "section-order",
  level: "error",
  summary: "The sections are out of order.",
  explanation: "The manual fixes the order: PACKAGE_INFO, DEFINE, MAIN, ERROR.",
  messages: {
    order: ["{{name}} must come before {{other}}.", "Put the sections in the order PACKAGE_INFO, DEFINE, MAIN, ERROR."]
  },
  examples: { bad: body + variables, good: variables + body },
  check({ analysis, report }) {
    const firsts = SECTION_NAMES.map((name) => analysis.section(name)).filter((section2) => section2 !== void 0);
    for (const section2 of firsts) {
      const other = firsts.find((candidate) => rank(candidate) > rank(section2) && candidate.start < section2.start);
      if (other === void 0) continue;
      report(section2, "order", { name: section2.name, other: other.name });
      return;
    }
  }
});
var duplicateSection = defineRule({
  name: "duplicate-section",
  level: "error",
  summary: "A section appears twice.",
  explanation: "A script has exactly one of each section.",
  messages: { repeated: ["This is a second {{name}} section.", "Merge the two into one."] },
  examples: {
    bad: define("integer tries;") + define("integer limit;"),
    good: define("integer tries;", "integer limit;")
  },
  check({ analysis, report }) {
    const seen = /* @__PURE__ */ new Set();
    for (const section2 of analysis.script.sections) {
      if (seen.has(section2.name)) report(section2, "repeated", { name: section2.name });
      seen.add(section2.name);
    }
  }
});

// src/analysis/cases.ts
function isSignedLiteral(value) {
  return value.kind === "Literal" || value.kind === "Unary" && value.operator !== "!" && value.operand.kind === "Literal";
}
function formOf(analysis, value) {
  if (value.kind === "Invalid") return "broken";
  if (isSignedLiteral(value)) return "literal";
  if (value.kind === "Group" && isSignedLiteral(value.inner)) return "parenthesised";
  if (value.kind !== "Name") return "expression";
  const { kind } = analysis.referentOf(value);
  return kind === "macro" ? "macro" : "identifier";
}
function caseValues(analysis) {
  return analysis.outline.statements.Switch.flatMap(
    ({ statement: owner }) => owner.cases.flatMap(({ value }) => value ? { owner, value, form: formOf(analysis, value) } : [])
  );
}

// src/rules/structure/switches.ts
function example3(...labels) {
  const clauses = labels.flatMap((label) => [`${label}:`, '    AIT_LogMessage("Setup failed");', "    break;"]);
  return main("switch (AIT_GetLastError())", ...clauses, "endswitch;");
}
var identifierInCase = defineRule({
  name: "identifier-in-case",
  level: "error",
  vendor: true,
  code: "AITCE-0009",
  summary: "A case value is a name, not a literal.",
  explanation: "A case value is a number, a string, `true` or `false`. That a `const` is refused like any other name is inferred.",
  supersedes: ["undeclared-identifier", "label-in-expression", "function-name-as-identifier"],
  messages: { name: ['The name "{{name}}" cannot be a case value.', 'Write the value itself, or compare with "if".'] },
  examples: { bad: define("const integer DENIED = 5;") + example3("case DENIED"), good: example3("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "identifier") report(value, "name", { name: source.slice(value) });
    }
  }
});
var expressionInCase = defineRule({
  name: "expression-in-case",
  level: "error",
  vendor: true,
  summary: "A case value is an expression, not a literal.",
  explanation: "A case value may have a sign, and no other operator. For several values, write one `case` after another.",
  supersedes: ["unary-on-string", "invalid-operand-type", "undocumented-construct"],
  messages: {
    expression: [
      'The expression "{{text}}" cannot be a case value.',
      'Write one literal, and a "case" of its own for each value.'
    ]
  },
  examples: { bad: example3("case 2 + 3"), good: example3("case 5") },
  check({ analysis, source, report }) {
    for (const { value, form } of analysis.derive(caseValues)) {
      if (form === "expression") report(value, "expression", { text: source.slice(value) });
    }
  }
});
var switchTypeMismatch = defineRule({
  name: "switch-type-mismatch",
  level: "error",
  vendor: true,
  summary: "A case value does not have the type of its switch.",
  explanation: "A string never matches a number or a bool. The manual does not say whether integers, floats and bools may be mixed, so that draws only `undocumented-construct`.",
  messages: { mismatch: ["This case value is {{given}}, but the switch tests {{wanted}}.", "Write {{wanted}} here."] },
  examples: { bad: example3('case "5"'), good: example3("case 5") },
  check({ analysis, report }) {
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
      if (form === "identifier" || form === "expression" || !isValueType(given) || !isValueType(wanted)) continue;
      if (given === "string" !== (wanted === "string"))
        report(value, "mismatch", { given: withArticle(given), wanted: withArticle(wanted) });
    }
  }
});
var duplicateCase = defineRule({
  name: "duplicate-case",
  level: "error",
  vendor: true,
  summary: "A switch has the same case value twice.",
  explanation: "Only the first could ever match. Strings that differ in letter case are taken to be different.",
  messages: {
    repeated: [
      "The case value {{text}} was already used on line {{line}}.",
      "Change one of them, or merge the two cases."
    ]
  },
  examples: { bad: example3("case 5", "case 5"), good: example3("case 5", "case 112") },
  check({ analysis, source, report }) {
    let current;
    const firsts = /* @__PURE__ */ new Map();
    for (const { owner, value, form } of analysis.derive(caseValues)) {
      if (owner !== current) firsts.clear();
      current = owner;
      const constant = analysis.constantOf(value);
      if (form !== "literal" || constant === void 0) continue;
      const first = firsts.get(constant);
      if (first) report(value, "repeated", { text: source.slice(value), line: source.positionAt(first.start).line });
      else firsts.set(constant, value);
    }
  }
});
var duplicateDefault = defineRule({
  name: "duplicate-default",
  level: "error",
  vendor: true,
  summary: "A switch has more than one default.",
  explanation: "`default` takes every value that no case matches, so there can be only one.",
  messages: { repeated: ['This switch already has a "default".', "Merge the two into one."] },
  examples: { bad: example3("case 5", "default", "default"), good: example3("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      for (const extra of statement.cases.filter(({ value }) => value === void 0).slice(1))
        report(extra, "repeated");
    }
  }
});
var switchOnlyDefault = defineRule({
  name: "switch-only-default",
  level: "warning",
  vendor: true,
  summary: "A switch has a default and no case.",
  explanation: "Such a switch always runs the same statements, so a case was probably lost.",
  messages: { only: ['This switch has no "case", so its "default" always runs.', "Add a case, or remove the switch."] },
  examples: { bad: example3("default"), good: example3("case 5", "default") },
  check({ analysis, report }) {
    for (const { statement } of analysis.outline.statements.Switch) {
      if (statement.cases.length > 0 && statement.cases.every(({ value }) => value === void 0))
        report(statement, "only");
    }
  }
});

// src/rules/suppressions.ts
var suppressed = (name, value = "0x1") => main(
  `// aitlint-disable-next-line ${name} -- works on our engine`,
  `AIT_PostMessage(HWND_BROADCAST, ${value}, 0, 0);`
);
var invalidSuppression = {
  name: "invalid-suppression",
  level: "warning",
  summary: "A suppression comment is misspelt, or names a rule that does not exist.",
  explanation: "Such a comment suppresses nothing. A reason goes after ` -- `, so that it is not taken for a rule.",
  messages: {
    rule: [
      'There is no rule "{{name}}", so it suppresses nothing.',
      '{{hint}}"aitlint rules" lists the names; a reason goes after " -- ".'
    ],
    directive: [
      '"{{name}}" is not a suppression comment.',
      "Write aitlint-disable-next-line, aitlint-disable-line, aitlint-disable or aitlint-enable."
    ]
  },
  examples: { bad: suppressed("undocumented", "1"), good: suppressed("undocumented-construct") }
};
var unusedSuppression = {
  name: "unused-suppression",
  level: "warning",
  summary: "A suppression comment suppresses nothing.",
  explanation: "It is left over, and would hide a real finding later. A comment that names a rule which is switched off is not reported.",
  messages: { unused: ["This comment turns off {{what}}, but there is nothing to suppress.", "Remove it."] },
  examples: { bad: suppressed("undocumented-construct", "1"), good: suppressed("undocumented-construct") }
};

// src/rules/syntax/analysis-aborted.ts
var count = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
var REFUSALS = {
  "too-large": [
    `The file is larger than ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB, and was not checked.`,
    "No script is that large: if this is some other file, exclude it."
  ],
  binary: ["The file holds binary data, not text, and was not checked.", "Save it as plain text, or exclude it."],
  "wrong-encoding": [
    "The file is not valid {{encoding}} here, and was not checked.",
    "Correct the encoding setting, or remove it to have the encoding detected."
  ],
  "too-many-findings": [
    "The file has more than {{limit}} findings, and was not fully checked from here on.",
    "Mend these and check again."
  ]
};
var messages = {
  "rest-is-comment": [
    "The file was not checked from this line on, because a comment is still open.",
    "Close the comment and check again."
  ],
  "expression-too-deep": [
    "More than {{limit}} parentheses are open here, so this statement was not checked.",
    "Split it into several statements."
  ],
  "blocks-too-deep": [
    "More than {{limit}} blocks are open here, so the rest of {{section}} was not checked.",
    "Close the blocks above, or nest them less deeply."
  ],
  ...REFUSALS
};
var analysisAborted = defineRule({
  name: "analysis-aborted",
  level: "error",
  vendor: true,
  summary: "Part of the file could not be checked.",
  explanation: `The checker carries on after a syntax error, so this appears only when text really went unchecked: after an unclosed comment, in a binary file, in a file that does not fit the \`encoding\` setting, or past one of the checker's own limits.

- File size: ${CHECKER_LIMITS.fileBytes / 2 ** 20} MiB
- Parentheses open at once: ${count(CHECKER_LIMITS.expressionDepth)}
- Blocks open at once: ${count(CHECKER_LIMITS.blockDepth)}
- Findings in one file: ${count(CHECKER_LIMITS.findings)}`,
  messages,
  check(context) {
    reportProblems(context, messages);
  }
});

// src/rules/syntax/characters.ts
var unknownCharacter = defineSyntaxRule({
  name: "unknown-character",
  level: "error",
  vendor: true,
  summary: "A character that is not part of AIT stands outside a string or comment.",
  explanation: "Outside strings and comments a script is plain ASCII. The usual cause is an input method that was left on: a full-width space is invisible, and `\uFF1B` or `\u201D` look almost right. The line is checked as if the half-width character had been typed.",
  fixable: true,
  messages: {
    "unknown-character": ['The character "{{character}}" ({{code}}) cannot stand here.', "{{advice}}"],
    lookalike: ["{{found}} ({{code}}) is not allowed outside strings and comments.", "Write {{wanted}}."],
    "foreign-comment": [
      '"{{character}}" ({{code}}) begins neither a statement nor a comment.',
      'A comment begins with "//".'
    ]
  },
  examples: { bad: main("AIT_Sleep(1.0)\uFF1B"), good: main("AIT_Sleep(1.0);") }
});
var invalidSign = defineSyntaxRule({
  name: "invalid-sign",
  level: "error",
  vendor: true,
  summary: "++ or -- is used, and AIT has neither.",
  explanation: "Write the addition out. The manual rejects `++`; that it rejects `--` too is inferred.",
  fixable: true,
  messages: {
    increment: ['AIT has no "{{found}}".', 'Write "{{spelledOut}}" as a statement of its own.'],
    "plus-plus": ['AIT has no "{{found}}".', "Write a single sign."]
  },
  examples: {
    bad: define("integer tries = 0;") + main("tries++;"),
    good: define("integer tries = 0;") + main("tries = tries + 1;")
  }
});
var unterminatedComment = defineSyntaxRule({
  name: "unterminated-comment",
  level: "error",
  vendor: true,
  summary: "A comment that begins with /* is never closed.",
  explanation: "Everything from `/*` to the end of the file is lost in the comment.",
  messages: { "unclosed-comment": ["This comment is never closed.", 'End it with "*/".'] },
  examples: {
    bad: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1
`,
    good: `${main("AIT_Sleep(1.0);")}/* Tested with Ledger 2.1 */
`
  }
});

// src/rules/syntax/missing-token.ts
var messages2 = {
  expected: ["Expected {{wanted}} here, but found {{found}}.", "Write {{wanted}}, or remove what does not belong."],
  "missing-semicolon": ['A ";" is missing before {{found}}.', 'End the statement with ";".'],
  "unclosed-block": ['This "{{block}}" is never closed.', 'Add "{{wanted}}" after its last statement.'],
  "unclosed-else-if": [
    '"else if" opens a second "if", and one of them is never closed.',
    'Write one "endif;" for every "if", also for each "else if".'
  ],
  "unclosed-section": ["The {{name}} section is never closed.", 'Add "}" after its last line.'],
  "wrong-closer": ['The open "{{block}}" ends with "{{wanted}}", not with "{{found}}".', 'Write "{{wanted}}" here.'],
  "missing-section-name": ['This "{" opens a section that has no name.', "Write {{name}} before it."],
  "missing-type": ["This declaration has no type.", "Begin it with integer, float, bool or string."],
  "not-a-statement": [
    '"{{text}}" followed by {{found}} is not a statement.',
    '{{hint}}A statement is an assignment, a call, a label with ":", or begins with a keyword such as "if".'
  ],
  "field-form": [
    "This is not a field of PACKAGE_INFO.",
    'Write the name, "=" and a text in double quotes, as in Version = "0100";'
  ],
  "empty-last-case": ['The last "case" or "default" of a switch needs a statement.', 'Add "break;" after it.']
};
var missingToken = defineRule({
  name: "missing-token",
  level: "error",
  vendor: true,
  code: "AITCE-0001",
  summary: "Something that the syntax requires is missing.",
  explanation: "Every statement ends with `;`, and every block with its own word: `if` with `endif;`, `while` with `loop;`, `for` with `next;`, `switch` with `endswitch;`, `do` with `while (\u2026);`. A missing `;` is reported at the end of its statement. A missing closer is reported at the block that was left open, which is found by indentation. That `while` ends with `loop;`, and that each `else if` needs an `endif;` of its own, is inferred.",
  fixable: true,
  messages: messages2,
  examples: {
    bad: define("integer tries = 0", "integer limit = 60;"),
    good: define("integer tries = 0;", "integer limit = 60;")
  },
  check(context) {
    reportProblems(context, messages2);
    const { script, outline: outline2 } = context.analysis;
    if (script.damaged) return;
    for (const { statement } of outline2.statements.Switch) {
      const last = statement.cases.at(-1);
      const onlyEmptyStatement = last && /^\s*;/.test(context.source.text.slice(last.end, last.end + 200));
      if (last?.body.length === 0 && !onlyEmptyStatement) context.report(last, "empty-last-case");
    }
  }
});

// src/rules/syntax/strings.ts
var multilineString = defineSyntaxRule({
  name: "multiline-string",
  level: "error",
  vendor: true,
  code: "AITCE-0007",
  summary: "A string is not closed before the end of its line.",
  explanation: "A string ends on the line where it begins, unless that line ends with `_`.",
  messages: {
    "multiline-string": [
      "This string runs over the end of the line.",
      'Join the lines, or continue the string with "_" as the very last character of the line.'
    ],
    "unclosed-string": ["This string is not closed before the end of the line.", 'Add the missing ".'],
    "escaped-closing-quote": [
      `This string is not closed, because '" stands for a quote inside the text.`,
      `For an apostrophe at the end of a string, write ''".`
    ]
  },
  examples: {
    bad: main('AIT_LogMessage("The licence page\nwas accepted");'),
    good: main('AIT_LogMessage("The licence page _\nwas accepted");')
  }
});
var invalidEscape = defineSyntaxRule({
  name: "invalid-escape",
  level: "error",
  vendor: true,
  code: "AITCE-0008",
  summary: "A string holds an escape that AIT does not have.",
  explanation: "AIT escapes with an apostrophe: `'\"` is a quote, `'\\` a backslash and `''` an apostrophe. The backslash serves only in `\\n`, `\\r` and `\\t`, so `\\\"` ends the string.",
  messages: {
    "backslash-quote": [
      'A backslash does not escape a quote, so this string ends at its first \\".',
      `Write '" for a quote inside a string.`
    ],
    "apostrophe-at-line-end": [
      "An apostrophe cannot escape the end of a line.",
      'End the line with "_" to continue the string.'
    ]
  },
  examples: {
    bad: main('AIT_LogMessage("Pressed \\"Next\\" twice");'),
    good: main(`AIT_LogMessage("Pressed '"Next'" twice");`)
  }
});
var strayEscape = defineRule({
  name: "stray-escape",
  level: "warning",
  summary: "A backslash or apostrophe in a string escapes nothing.",
  explanation: "A backslash is written `'\\` and an apostrophe `''`. The manual does not say what a single one does: it may be kept, dropped or refused. A string gets one finding, at its first. The runner keeps the character.",
  fixable: true,
  messages: {
    backslash: ["This backslash escapes nothing, and may be dropped or refused.", "Write '\\ for each backslash."],
    yen: [
      "This yen sign is not the backslash, although Japanese fonts draw the two alike, so the apostrophe escapes nothing.",
      "Type the backslash (U+005C) in its place."
    ],
    apostrophe: [
      "This apostrophe escapes nothing, and may be dropped or refused.",
      "Write '' for an apostrophe, or '\\ for a backslash."
    ]
  },
  examples: { bad: main('AIT_FileExists("C:\\Apps\\Ledger");'), good: main(`AIT_FileExists("C:'\\Apps'\\Ledger");`) },
  check({ analysis, source, report }) {
    for (const literal of analysis.outline.expressions.Literal) {
      if (typeof literal.value !== "string" || !/[\\']/.test(literal.value)) continue;
      const strays = escapesOf(source.slice(literal)).filter(({ kind }) => kind === "stray");
      const [first] = strays;
      if (first === void 0) continue;
      const at = { start: literal.start + first.start, end: literal.start + first.end };
      if (first.text === "'" && /[¥￥]/.test(source.text.charAt(at.end))) {
        report({ start: at.start, end: at.end + 1 }, "yen");
        continue;
      }
      const path12 = first.text === "\\" ? unescapedPath(analysis, source, literal) : void 0;
      const edits = strays.map(({ start }) => insert(literal.start + start, "'"));
      const remedies = path12 ? pathRemedies(path12) : { suggestion: { description: "Escape it with an apostrophe", edits } };
      report(at, first.text === "\\" ? "backslash" : "apostrophe", {}, remedies);
    }
  }
});

// src/rules/syntax/unexpected-token.ts
var unexpectedToken = defineSyntaxRule({
  name: "unexpected-token",
  level: "error",
  vendor: true,
  code: "AITCE-0002",
  summary: "A word or symbol stands where it does not belong.",
  explanation: "AIT looks like C and Visual Basic but has fewer forms. It has no `elseif`, `then`, `end if`, `return` or `+=`, and no braces round the body of a statement. Each of these habits gets a message that says what to write.",
  fixable: true,
  messages: {
    stray: ["{{found}} does not belong here.", "Remove it."],
    "extra-semicolon": ['This ";" ends nothing.', "Remove it."],
    "without-opener": [
      '"{{found}}" has no "{{block}}" to belong to.',
      'Remove it, or add the "{{block}}" that is missing above.'
    ],
    "second-else": [
      'This "if" already has an "else".',
      'Remove one "else", or close the inner "if" with "endif;" first.'
    ],
    "before-first-case": [
      'A switch cannot hold a statement before its first "case".',
      'Add a "case", or move the statement above the switch.'
    ],
    "outside-section": [
      "This text is outside every section, and was not checked.",
      'Move it between the braces of a section, or begin it with "//" if it is a comment.'
    ],
    "unknown-section": ['"{{found}}" is not the name of a section.', "Write {{name}}."],
    "misplaced-declaration": ["Variables cannot be declared in {{section}}.", "Move the declaration to DEFINE."],
    "statement-in-define": ["DEFINE holds only declarations.", "Move the statements to MAIN."],
    "unknown-type": ['"{{found}}" is not a type in AIT.', "Write {{wanted}}."],
    "invalid-target": ['Only a variable can stand before "=".', 'To compare two values, write "==".'],
    "operator-after-condition": [
      'The condition ended at the ")" before "{{found}}".',
      "Put one pair of parentheses round the whole condition."
    ],
    "malformed-number": [
      '"{{found}}" is not a number, and a name cannot begin with a digit.',
      "Write a number as 30 or 0.5, and a text in double quotes."
    ],
    braces: [
      'AIT puts no braces round the body of "{{block}}".',
      'Remove "{" and "}", and end the body with "{{closer}};".'
    ],
    "else-if": ['AIT has no "{{found}}".', 'Write "else if", and give that "if" an "endif;" of its own.'],
    then: ['AIT has no "{{found}}".', "Remove it: the body follows the condition directly."],
    return: [
      'AIT has no "{{found}}".',
      'Use "goto" with a label at the end of the section, or "break" to leave a loop.'
    ],
    "foreign-closer": ['"{{found}}" does not close a block in AIT.', "Write {{wanted}}."],
    "foreign-operator": ['AIT has no operator "{{found}}".', 'Write "{{operator}}".'],
    "compound-assignment": ['AIT has no operator "{{operator}}=".', 'Write "{{name}} = {{name}} {{operator}} \u2026".'],
    "loop-while": [
      '"{{found}}" cannot follow the word that closes a block.',
      'To test at the end of a loop, write "do \u2026 while (\u2026);".'
    ],
    "word-after-closer": ['"{{found}}" cannot follow the word that closes a block.', 'Remove it, and end with ";".'],
    "do-while": ['AIT has no "do while \u2026 loop".', 'Remove "do": the loop is written "while (\u2026) \u2026 loop;".'],
    until: ['AIT has no "{{found}}".', 'Reverse the condition, and write "while (\u2026) \u2026 loop;" or "do \u2026 while (\u2026);".'],
    "late-const": ['"{{found}}" cannot follow the type.', 'Write it first, as in "const integer LIMIT = 60;".'],
    "unquoted-key": ["{{found}} is not in a string.", 'Put the keys in double quotes: "{{found}}".'],
    "case-else": ['AIT has no "case else".', 'Write "default:".'],
    "case-list": ['A "case" takes only one value.', 'Write a "case" for each value, as in "case 1: case 2:".'],
    "doubled-quote": ["Two quotes in a row do not stand for a quote in AIT.", `Write '" for a quote inside a string.`],
    "single-quotes": ["AIT has no strings in single quotes.", "Put the text in double quotes."]
  },
  examples: { bad: define("integer tries = 0;;"), good: define("integer tries = 0;") }
});

// src/analysis/conversions.ts
function inexactAssignments(analysis) {
  const found = [];
  const add = (target, to, value) => {
    const from = analysis.typeOf(value);
    if (from === to || !isValueType(from) || !isValueType(to)) return;
    const kind = conversion(from, to);
    if (kind !== "exact") found.push({ at: value, name: target.text, from, to, conversion: kind });
  };
  for (const { name, type, initialiser } of analysis.script.variables) if (initialiser) add(name, type, initialiser);
  for (const { target, value } of analysis.outline.expressions.Assignment) add(target, analysis.typeOf(target), value);
  return found;
}

// src/rules/types/assignments.ts
var assignmentType = defineRule({
  name: "assignment-type",
  level: "error",
  vendor: true,
  summary: "A string is assigned to a number or a bool.",
  explanation: "AIT never turns a string into another type, even one that holds only digits.",
  messages: {
    string: [
      '"{{name}}" is {{to}}, and cannot take a string.',
      'Assign {{to}}, without quotes, or declare "{{name}}" as a string.'
    ]
  },
  examples: { bad: define('integer limit = "60";'), good: define("integer limit = 60;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
      if (conversion2 === "invalid") report(at, "string", { name, to: withArticle(to) });
    }
  }
});
var lossyConversion = defineRule({
  name: "lossy-conversion",
  level: "warning",
  vendor: true,
  summary: "An assignment loses part of its value.",
  explanation: "A float loses its fraction in an integer, and a bool keeps only whether a number is zero.",
  messages: {
    integer: [
      '"{{name}}" is an integer, so the fraction of this float is lost.',
      'Declare "{{name}}" as a float, or assign an integer.'
    ],
    bool: [
      '"{{name}}" is a bool, so every number but 0 becomes true.',
      'Assign true, false or a comparison such as "\u2026 > 0".'
    ]
  },
  examples: { bad: define("integer pause = 0.5;"), good: define("float pause = 0.5;") },
  check({ analysis, report }) {
    for (const { at, name, to, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
      if (conversion2 === "lossy") report(at, to === "bool" ? "bool" : "integer", { name });
    }
  }
});

// src/rules/types/calls.ts
function formsOf({ name, signatures }) {
  return signatures.map((signature) => formatSignature(name, signature).replace(/^\w+ /, "")).join(" or ");
}
var unknownFunction = defineRule({
  name: "unknown-function",
  level: "error",
  vendor: true,
  summary: "A function does not exist.",
  explanation: "A script can call only the built-in functions. aitlint's catalogue lacks a few of them: if your manual has this one, run `aitlint api import` or write its prototype in a file, and list that file under `declarations`.",
  messages: {
    unknown: [
      '"{{name}}" is not a known function.',
      '{{hint}}If your manual has it, put its prototype in a file listed under "declarations" in aitlint.json.'
    ]
  },
  examples: { bad: main('AIT_PlayKeys("{ENTER}");'), good: main('AIT_PlayKey("{ENTER}");') },
  check({ analysis, report }) {
    const unknown2 = analysis.calls.filter(({ api }) => api === void 0);
    if (unknown2.length === 0) return;
    const near = speller(Array.from(analysis.catalogue.functions.values(), ({ name }) => name));
    for (const { callee } of unknown2.map(({ call }) => call)) {
      const meant = near(callee.key.startsWith("ait") ? callee.text : `AIT_${callee.text}`);
      report(callee, "unknown", { name: callee.text, hint: didYouMean(meant) }, suggestName(callee, meant));
    }
  }
});
function describeCounts({ signatures }) {
  const fewest = Math.min(...signatures.map(requiredCount));
  const most = Math.max(...signatures.map(({ parameters }) => parameters.length));
  if (fewest !== most) return `${fewest} ${most === fewest + 1 ? "or" : "to"} ${most} arguments`;
  return most === 1 ? "1 argument" : `${most === 0 ? "no" : most} arguments`;
}
var argumentCount = defineRule({
  name: "argument-count",
  level: "error",
  vendor: true,
  summary: "A function is given too few or too many arguments.",
  explanation: "Only functions whose form is known are checked. Some forms are inferred from the manual's samples, and the optional time-out of `AIT_FocusWindow` is model-recalled; a declarations file overrides them.",
  messages: { count: ["{{name}} takes {{wanted}}, but is given {{given}}.", "Call it as {{forms}}."] },
  examples: { bad: main("AIT_Exec(InstallerName);"), good: main("AIT_Exec(InstallerName, SW_SHOWNORMAL);") },
  check({ analysis, report }) {
    for (const { call, api, signature } of analysis.calls) {
      if (api === void 0 || signature !== void 0 || api.signatures.length === 0) continue;
      report(call, "count", {
        name: api.name,
        wanted: describeCounts(api),
        given: call.arguments.length,
        forms: formsOf(api)
      });
    }
  }
});
function asFloat(argument, source) {
  const digits = argument.kind === "Unary" && argument.operator !== "!" ? argument.operand : argument;
  if (digits.kind !== "Literal" || !/^(0*[0-7]|[1-9]\d*)$/.test(source.slice(digits))) return void 0;
  return { fix: { description: `Write ${source.slice(argument)}.0`, edits: [insert(digits.end, ".0")] } };
}
var argumentType = defineRule({
  name: "argument-type",
  level: "error",
  vendor: true,
  summary: "An argument has the wrong type.",
  explanation: "Arguments do not convert as assignments do: even `2` is refused where a float is wanted. The manual is silent on a bool for a number and on a float for an integer, so those draw only `undocumented-construct`. Some functions' forms are inferred from the manual's samples; a declarations file overrides them.",
  fixable: true,
  messages: {
    type: ["Argument {{position}} of {{name}} must be {{wanted}}, but is {{given}}.", "Call it as {{forms}}."],
    integer: [
      "Argument {{position}} of {{name}} must be a float, but is an integer.",
      "Use a float variable, or multiply by 1.0."
    ],
    literal: ["Argument {{position}} of {{name}} must be a float, but is an integer.", "Write {{text}}.0."]
  },
  examples: { bad: main("AIT_Sleep(2);"), good: main("AIT_Sleep(2.0);") },
  check({ analysis, source, report }) {
    for (const { api, parameter, argument, position, fit } of analysis.derive(notableArguments)) {
      if (fit !== "invalid") continue;
      const remedies = parameter.type === "float" && !parameter.output ? asFloat(argument, source) : void 0;
      const types = { wanted: withArticle(parameter.type), given: withArticle(analysis.typeOf(argument)) };
      const data = { position, name: api.name, ...types, forms: formsOf(api), text: source.slice(argument) };
      const needsFloat = parameter.type === "float" && !parameter.output && analysis.typeOf(argument) === "integer";
      report(argument, remedies ? "literal" : needsFloat ? "integer" : "type", data, remedies);
    }
  }
});
function cannotBeWritten(analysis, argument) {
  const target = withoutParentheses(argument);
  if (target.kind !== "Name") return true;
  const referent = analysis.referentOf(target);
  return referent.kind === "macro" || referent.kind === "variable" && referent.declaration?.constant === true;
}
var invalidOutputArgument = defineRule({
  name: "invalid-output-argument",
  level: "error",
  summary: "An output parameter is not given a variable.",
  explanation: "The function stores a result in this argument, so it cannot be a literal or an expression. That a constant is refused too is inferred.",
  supersedes: ["argument-type"],
  messages: {
    output: [
      "{{name}} stores a result in argument {{position}}, so it must be a variable.",
      "Declare {{type}} variable in DEFINE, and give its name here."
    ]
  },
  examples: {
    bad: main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, 0);'),
    good: define("integer logFile;") + main('AIT_FileOpen("setup.log", GENERIC_READ, OPEN_EXISTING, logFile);')
  },
  check({ analysis, report }) {
    for (const { api, parameter, argument, position } of analysis.derive(notableArguments)) {
      if (parameter.output && cannotBeWritten(analysis, argument))
        report(argument, "output", { name: api.name, position, type: withArticle(parameter.type) });
    }
  }
});
var voidInExpression = defineRule({
  name: "void-in-expression",
  level: "error",
  vendor: true,
  summary: "A function that gives no result is used as a value.",
  explanation: "Such a call can only be a statement of its own. That `AIT_Sleep` and `AIT_LogMessage` give no result is model-recalled, not read in the manual; a declarations file overrides it.",
  messages: { void: ["{{name}} gives no result, so there is no value to use.", "Call it as a statement of its own."] },
  examples: { bad: define("bool slept;") + main("slept = AIT_Sleep(1.0);"), good: main("AIT_Sleep(1.0);") },
  check({ analysis, report }) {
    for (const { call, api } of analysis.calls) {
      if (analysis.typeOf(call) !== "void") continue;
      const statement = analysis.outline.placeOf(call)?.statement;
      const effects = statement?.kind === "Loop" ? [statement.init, statement.step] : [statement?.kind === "ExpressionStatement" ? statement.expression : void 0];
      if (!effects.some((effect) => effect && withoutParentheses(effect) === call))
        report(call, "void", { name: api?.name ?? call.callee.text });
    }
  }
});

// src/rules/types/division-by-zero.ts
function isLiteral(expression) {
  const inner = withoutParentheses(expression);
  return (inner.kind === "Unary" ? inner.operand : inner).kind === "Literal";
}
function unconditionalPlaces({ outline: outline2, labels }) {
  const plain = labels.size > 0 ? [] : outline2.statements.ExpressionStatement.filter(({ depth }) => depth === 0);
  const places = /* @__PURE__ */ new Set([void 0, ...plain]);
  for (const binary of outline2.expressions.Binary) {
    if (binary.operator === "&&" || binary.operator === "||") places.delete(outline2.placeOf(binary));
  }
  return places;
}
var example4 = (divisor) => define("integer tries = 9;") + main(`tries = tries / ${divisor};`);
var divisionByZero = defineRule({
  name: "division-by-zero",
  level: "error",
  vendor: true,
  summary: "A divisor is always zero.",
  explanation: "The vendor's tool refuses a division by the literal 0. A divisor made of constants that comes to zero is reported only where no condition can guard it, so that it is certain to fail. That `%` behaves like `/` is inferred.",
  messages: { zero: ['The divisor of this "{{operator}}" is zero.', "Divide by another value."] },
  examples: { bad: example4(0), good: example4(2) },
  check({ analysis, report }) {
    for (const binary of analysis.outline.expressions.Binary) {
      const { operator, right } = binary;
      if (operator !== "/" && operator !== "%" || analysis.constantOf(right) !== 0) continue;
      if (isLiteral(right) || analysis.derive(unconditionalPlaces).has(analysis.outline.placeOf(binary))) {
        report(binary, "zero", { operator });
      }
    }
  }
});

// src/rules/types/literals.ts
function reportOutOfRange({ analysis, source, report }, type) {
  for (const literal of analysis.outOfRange) {
    if (literal.type === type) report(literal, "range", { text: source.slice(literal) });
  }
}
var integerOutOfRange = defineRule({
  name: "integer-out-of-range",
  level: "error",
  vendor: true,
  summary: "An integer does not fit in 32 bits.",
  explanation: `An integer runs from ${INTEGER_MIN} to ${INTEGER_MAX}. Keep a long serial number in a string.`,
  messages: {
    range: [
      "{{text}} is out of range for an integer.",
      `Use a value from ${INTEGER_MIN} to ${INTEGER_MAX}, or a string.`
    ]
  },
  examples: { bad: define("integer licenceKey = 471108152026;"), good: define('string licenceKey = "471108152026";') },
  check(context) {
    reportOutOfRange(context, "integer");
  }
});
var floatOutOfRange = defineRule({
  name: "float-out-of-range",
  level: "error",
  vendor: true,
  summary: "A float does not fit in 32 bits.",
  explanation: `A float is 0.0, or has a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`,
  messages: {
    range: ["{{text}} is out of range for a float.", `Use 0.0, or a magnitude from ${FLOAT_MIN} to ${FLOAT_MAX}.`]
  },
  examples: { bad: define("float forever = 1e99;"), good: define("float oneHour = 3600.0;") },
  check(context) {
    reportOutOfRange(context, "float");
  }
});

// src/rules/types/operators.ts
function describeOperands({ analysis }, { operator, left, right }) {
  return { operator, left: withArticle(analysis.typeOf(left)), right: withArticle(analysis.typeOf(right)) };
}
function reportFaults(context, wanted) {
  for (const { binary, fault } of context.analysis.operandFaults) {
    if (fault === wanted) context.report(binary, wanted, describeOperands(context, binary));
  }
}
var counters = define("integer tries = 0;", "bool found = false;");
var incompatibleOperands = defineRule({
  name: "incompatible-operands",
  level: "error",
  vendor: true,
  summary: "A string is compared with a number or a bool.",
  explanation: "Both sides of a comparison must be strings, or neither. The fields of PACKAGE_INFO are all strings.",
  messages: {
    incompatible: [
      '"{{operator}}" cannot compare {{left}} with {{right}}.',
      "Make both sides strings, or both numbers."
    ]
  },
  examples: {
    bad: main("if (Version == 210)", "    AIT_Sleep(1.0);", "endif;"),
    good: main('if (Version == "0210")', "    AIT_Sleep(1.0);", "endif;")
  },
  check(context) {
    reportFaults(context, "incompatible");
  }
});
function adviceFor(operator, onString) {
  if (operator === "&" && onString) return 'To join strings, write "+".';
  if (operator === "&" || operator === "|") return `Use integers, or "${operator}${operator}" to join two conditions.`;
  return operator === "%" ? "Use integers on both sides." : "Use numbers on both sides.";
}
var invalidOperandType = defineRule({
  name: "invalid-operand-type",
  level: "error",
  vendor: true,
  summary: "An operator does not apply to the type of its operand.",
  explanation: "`-`, `*` and `/` need numbers, and `%` integers. `&` and `|` need an integer on at least one side.",
  messages: {
    "invalid-type": ['"{{operator}}" does not apply to {{left}} and {{right}}.', "{{advice}}"],
    sign: ['The sign "{{operator}}" does not apply to a string.', "Remove it."]
  },
  examples: {
    bad: define("float waited = 7.5;") + main("waited = waited % 2;"),
    good: define("integer waited = 7;") + main("waited = waited % 2;")
  },
  check(context) {
    const { analysis, report } = context;
    for (const { binary, fault } of analysis.operandFaults) {
      const advice = adviceFor(
        binary.operator,
        [binary.left, binary.right].some((side) => analysis.typeOf(side) === "string")
      );
      if (fault === "invalid-type") report(binary, fault, { ...describeOperands(context, binary), advice });
    }
    for (const unary of analysis.outline.expressions.Unary) {
      const { operator, operand } = unary;
      if (operator !== "!" && analysis.typeOf(operand) === "string" && withoutParentheses(operand).kind !== "Literal")
        report(unary, "sign", { operator });
    }
  }
});
var unaryOnString = defineRule({
  name: "unary-on-string",
  level: "error",
  vendor: true,
  summary: "A +, - or ! stands before a string literal.",
  explanation: "These apply to numbers and bools. Often the left half of a `+` or the `=` of `!=` was lost.",
  messages: {
    unary: ['"{{operator}}" cannot stand before a string.', "Remove it, or add the value that is missing before it."]
  },
  examples: {
    bad: main('AIT_LogMessage(+ " is installed");'),
    good: main('AIT_LogMessage(Product + " is installed");')
  },
  check({ analysis, report }) {
    for (const unary of analysis.outline.expressions.Unary) {
      const operand = withoutParentheses(unary.operand);
      if (operand.kind === "Literal" && operand.type === "string") report(unary, "unary", { operator: unary.operator });
    }
  }
});
var unsafeBool = defineRule({
  name: "unsafe-bool",
  level: "warning",
  vendor: true,
  summary: "A bool is used as a number.",
  explanation: "A bool counts as 1 or 0, so dividing by `false` ends the script. The manual shows the divisor; that arithmetic and `<`, `>`, `<=`, `>=` draw the same warning is inferred. `0 < n < 9` is such a case: `0 < n` is a bool.",
  messages: {
    "unsafe-bool": [
      '"{{operator}}" is applied to {{left}} and {{right}}; the bool counts as 1 or 0.',
      'Use an integer, or test the bool with "if".'
    ]
  },
  examples: {
    bad: counters + main("tries = tries + found;"),
    good: counters + main("if (found)", "    tries = tries + 1;", "endif;")
  },
  check(context) {
    reportFaults(context, "unsafe-bool");
  }
});
var unsafeTypeMix = defineRule({
  name: "unsafe-type-mix",
  level: "warning",
  vendor: true,
  summary: "& or | joins an integer with a bool.",
  explanation: "These work bit by bit, so `2 & true` is 0 although both sides are true.",
  messages: {
    "unsafe-mix": [
      '"{{operator}}" joins {{left}} and {{right}} bit by bit.',
      'To join two conditions, write "{{operator}}{{operator}}".'
    ]
  },
  examples: {
    bad: counters + main("if (tries & found)", "    AIT_Sleep(1.0);", "endif;"),
    good: counters + main("if (tries > 0 && found)", "    AIT_Sleep(1.0);", "endif;")
  },
  check(context) {
    reportFaults(context, "unsafe-mix");
  }
});

// src/rules/undocumented-construct.ts
var unsure = (construct, remedy) => [
  `The manual does not say that ${construct}, so JP1 may refuse it.`,
  remedy
];
var messages3 = {
  "empty-statement": unsure('a ";" may stand alone', "Remove it."),
  "no-effect": [
    "This statement works out a value and drops it, which the manual never shows.",
    'To assign, write "name = value;" with a single "=".'
  ],
  "minus-minus": unsure("two minus signs may stand together", "Put a space between them."),
  hexadecimal: unsure("a number may be hexadecimal", "Write {{value}}."),
  "leading-zero": ["The manual does not say how a number with a leading zero is read.", "Write {{value}}."],
  initialiser: unsure("an initial value may be more than a literal", "Write the value itself, or assign it in MAIN."),
  "to-string": unsure("a string variable may take {{from}}", "Assign a string."),
  operands: unsure(
    '"{{operator}}" applies to {{left}} and {{right}}',
    "Give both sides the type that the operator needs."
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
  "field-character": unsure('{{name}} may hold ";"', "Remove it: the vendor's dialog does not accept it.")
};
function isSignedLiteral2(expression) {
  const { kind } = expression.kind === "Unary" ? expression.operand : expression;
  return kind === "Literal" || kind === "Invalid";
}
function checkDeclarations({ analysis, report }) {
  for (const { name, initialiser } of analysis.script.variables) {
    const api = analysis.catalogue.functions.get(name.key);
    if (name.key === "installpoint" || api && !isCertainName(api))
      report(name, "maybe-reserved", { name: name.text });
    const undeclared = initialiser?.kind === "Name" && analysis.typeOf(initialiser) === "unknown";
    if (initialiser && !isSignedLiteral2(initialiser) && !undeclared) report(initialiser, "initialiser");
  }
  for (const { field, value, fault, documented: documented2 } of analysis.derive(faultyPackageValues)) {
    if (!documented2) report(value, fault.kind === "empty" ? "empty-field" : "field-character", { name: field.name });
  }
}
function checkStatements({ analysis, report }) {
  for (const { statement } of analysis.outline.statements.ExpressionStatement) {
    const { expression } = statement;
    if (expression.kind === "Call" || expression.kind === "Assignment") continue;
    const mayAct = subexpressions(expression).some(
      (part) => part.kind === "Call" || part.kind === "Assignment" || analysis.typeOf(part) === "unknown"
    );
    if (!mayAct && !analysis.script.damaged) report(expression, "no-effect");
  }
}
function checkNumbers({ analysis, source, report }) {
  for (const literal of analysis.outline.expressions.Literal) {
    const zeroLeads = literal.type === "integer" && literal.end > literal.start + 1 && source.text[literal.start] === "0";
    if (!zeroLeads || analysis.typeOf(literal) === "unknown") continue;
    const value = Number(literal.value);
    if (/x/i.test(source.slice(literal))) report(literal, "hexadecimal", { value });
    else if (value >= 8) report(literal, "leading-zero", { value });
  }
}
function checkTypes(context) {
  const { analysis, report } = context;
  for (const { at, from, conversion: conversion2 } of analysis.derive(inexactAssignments)) {
    if (conversion2 === "undocumented") report(at, "to-string", { from: withArticle(from) });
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
      wanted: withArticle(parameter.type)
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
function checkSwitches({ analysis, report }) {
  for (const { statement } of analysis.outline.statements.Switch) {
    const { selector, cases } = statement;
    const fallback = cases.find(({ value }) => value === void 0);
    if (analysis.typeOf(selector) === "float") report(selector, "float-switch");
    if (cases.length === 0 && !analysis.script.damaged) report(statement, "empty-switch");
    if (fallback && cases.at(-1)?.value) report(fallback, "early-default");
  }
  for (const { owner, value, form } of analysis.derive(caseValues)) {
    const [given, wanted] = [analysis.typeOf(value), analysis.typeOf(owner.selector)];
    const mixed = isValueType(given) && given !== wanted && given !== "string" && (wanted === "integer" || wanted === "bool");
    if (form === "macro" || form === "parenthesised") report(value, "case-form");
    else if (form === "literal" && mixed)
      report(value, "case-type", { given: withArticle(given), wanted: withArticle(wanted) });
  }
}
function isInside(place, block) {
  let outer = place.parent;
  while (outer && outer.statement !== block) outer = outer.parent;
  return outer !== void 0;
}
function checkLabels({ analysis: { script, outline: outline2, labels }, report }) {
  for (const place of script.damaged ? [] : outline2.statements.Goto) {
    const block = labelFor(labels, place)?.breakable;
    if (block && !isInside(place, block)) report(place.statement, "goto-into-block");
  }
  for (const [, second] of labels.values()) if (second) report(second.statement.name, "label-in-both");
}
var undocumentedConstruct = defineRule({
  name: "undocumented-construct",
  level: "warning",
  summary: "The manual does not say whether this is allowed.",
  explanation: "The script may be fine, and aitlint accepts it, but nothing shows that the vendor's tool does. Among these are a number joined or assigned to a string, a hexadecimal number, an expression as an initial value, a macro as a case value, `default` before a `case`, a `goto` into a loop, and a lone `;`. If you have seen it work, suppress the finding.",
  fixable: true,
  messages: messages3,
  examples: {
    bad: define("integer tries = 0;") + main('AIT_LogMessage("Gave up after " + tries);'),
    good: main('AIT_LogMessage("Gave up");')
  },
  check(context) {
    reportProblems(context, messages3);
    for (const check of [checkDeclarations, checkStatements, checkNumbers, checkTypes, checkSwitches, checkLabels])
      check(context);
  }
});

// src/rules/index.ts
var SCRIPT_RULES = [
  analysisAborted,
  unknownCharacter,
  invalidSign,
  unterminatedComment,
  missingToken,
  multilineString,
  invalidEscape,
  strayEscape,
  unexpectedToken,
  misplacedBreak,
  misplacedContinue,
  tooManyLines,
  nestingTooDeep,
  tooManyBreaks,
  tooManyContinues,
  tooManyCases,
  missingPackageField,
  unknownPackageField,
  duplicatePackageField,
  invalidPackageValue,
  scriptVersionTooNew,
  missingSection,
  sectionOrder,
  duplicateSection,
  identifierInCase,
  expressionInCase,
  switchTypeMismatch,
  duplicateCase,
  duplicateDefault,
  switchOnlyDefault,
  functionNameAsIdentifier,
  reservedName,
  identifierTooLong,
  redeclaredIdentifier,
  constAssignment,
  undefinedLabel,
  labelInOtherSection,
  duplicateLabel,
  labelInExpression,
  unreferencedLabel,
  undeclaredIdentifier,
  unverifiedMacro,
  unreferencedVariable,
  assignmentType,
  lossyConversion,
  unknownFunction,
  argumentCount,
  argumentType,
  invalidOutputArgument,
  voidInExpression,
  integerOutOfRange,
  floatOutOfRange,
  incompatibleOperands,
  invalidOperandType,
  unaryOnString,
  divisionByZero,
  unsafeBool,
  unsafeTypeMix,
  undocumentedConstruct,
  busyLoop,
  tristateAsBool,
  assignmentInCondition,
  bitwisePrecedence,
  controlCharacterInPath,
  endlessLoop,
  invalidMacroArgument,
  invalidKey,
  unreleasedKey,
  neverAssigned,
  debugInstallerPath,
  hardcodedPackageValue,
  missingReturnCode,
  errorReportsSuccess,
  wrongQuitMessage,
  switchFallthrough,
  unreachableCode
];
var RULES = [
  ...SCRIPT_RULES,
  invalidSuppression,
  unusedSuppression,
  invalidProductFile,
  productFileMismatch
].sort((a, b) => a.name < b.name ? -1 : 1);
var rulesByKey = new Map(
  RULES.flatMap(
    (rule) => [rule.name, ...rule.code ? [rule.code] : []].map((key) => [key.toLowerCase(), rule])
  )
);
function findRule(nameOrCode) {
  return rulesByKey.get(nameOrCode.toLowerCase());
}
function nearestRuleName(name) {
  const names = RULES.map((rule) => rule.name);
  const key = name.toLowerCase();
  return nearest(name, names, Math.floor(name.length / 3)) ?? names.find((candidate) => key.length > 4 && candidate.includes(key));
}

// src/source/guess-code-page.ts
var isLead = (byte) => byte >= 129 && byte <= 159 || byte >= 224 && byte <= 252;
var isTrail = (byte) => byte >= 64 && byte <= 252 && byte !== 127;
var isHalfWidthKana = (byte) => byte >= 161 && byte <= 223;
var isLetter = (byte) => (byte | 32) >= 97 && (byte | 32) <= 122;
var JAPANESE_LEADS = /* @__PURE__ */ new Set([129, 130, 131, 136, 141, 143, 144, 152, 157]);
function guessCodePage(bytes) {
  const at = (index) => bytes[index] ?? 0;
  let japanese = 0;
  let pairEnd = -1;
  let runFollowsLetter = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = at(index);
    if (byte < 128) continue;
    const [before, next] = [at(index - 1), at(index + 1)];
    if (isHalfWidthKana(byte)) {
      japanese += before >= 128 || next >= 128 ? 1 : -1;
    } else if (!isLead(byte) || !isTrail(next)) {
      japanese -= 4;
    } else {
      const afterLetter = isLetter(before) && index !== pairEnd;
      const twoMarksInARow = byte < 160 && (index === pairEnd || next >= 128 && !afterLetter);
      if (index !== pairEnd) runFollowsLetter = afterLetter;
      const wordOfKanji = index === pairEnd && next >= 128 && !runFollowsLetter;
      if (JAPANESE_LEADS.has(byte) || twoMarksInARow || wordOfKanji) japanese += 2;
      else if (byte >= 224 || isLetter(next) && (afterLetter || isLetter(at(index + 2)))) japanese -= 1;
      pairEnd = ++index + 1;
    }
  }
  return japanese >= 0 ? "shift_jis" : "windows-1252";
}

// src/source/encoding.ts
var ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "shift_jis", "windows-1252"];
var ALIASES = {
  "utf-8": ["utf8"],
  "utf-16le": ["utf16le", "utf16"],
  "utf-16be": ["utf16be"],
  shift_jis: ["shiftjis", "sjis", "xsjis", "cp932", "ms932", "windows31j", "windows932"],
  "windows-1252": ["windows1252", "cp1252", "latin1", "iso88591"]
};
var BYTE_ORDER_MARKS = [
  ["utf-8", [239, 187, 191]],
  ["utf-16le", [255, 254]],
  ["utf-16be", [254, 255]]
];
var SNIFF_LENGTH = 4096;
var GAIJI = /([\ue000-\ue757])/;
var STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });
function encodingNamed(name) {
  const key = name.toLowerCase().replace(/[-_ ]/g, "");
  return ENCODINGS.find((encoding) => ALIASES[encoding].includes(key));
}
function codePages() {
  return require("./lazy/iconv-lite.js");
}
function decodeAs(bytes, encoding) {
  if (encoding === "utf-8") return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return codePages().decode(bytes, encoding, { stripBOM: false });
}
function encodeGaiji(character) {
  const index = character.charCodeAt(0) - 57344;
  const trail = 64 + index % 188;
  return Uint8Array.of(240 + Math.floor(index / 188), trail < 127 ? trail : trail + 1);
}
function encode(text, encoding) {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding !== "shift_jis") return codePages().encode(text, encoding);
  return Buffer.concat(
    text.split(GAIJI).map((part) => GAIJI.test(part) ? encodeGaiji(part) : codePages().encode(part, encoding))
  );
}
function unmarkedUtf16(bytes) {
  const head = bytes.subarray(0, SNIFF_LENGTH);
  if (!head.includes(0)) return void 0;
  const even = head.filter((byte, index) => byte === 0 && index % 2 === 0).length;
  const odd = head.filter((byte, index) => byte === 0 && index % 2 === 1).length;
  if (Math.max(even, odd) < head.length / 16) return void 0;
  if (odd > even * 4) return "utf-16le";
  return even > odd * 4 ? "utf-16be" : void 0;
}
function strictUtf8(bytes) {
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    return void 0;
  }
}
function decode(bytes, chosen) {
  for (const [encoding2, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) {
      return { text: decodeAs(bytes.subarray(mark.length), encoding2), encoding: encoding2, bomLength: mark.length };
    }
  }
  const known = chosen ?? unmarkedUtf16(bytes);
  const text = known === void 0 ? strictUtf8(bytes) : void 0;
  if (text !== void 0) return { text, encoding: "utf-8", bomLength: 0 };
  const encoding = known ?? guessCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, bomLength: 0 };
}
function looksBinary(text) {
  const head = text.slice(0, SNIFF_LENGTH);
  const controls = head.match(/[\x00-\x08\x0e-\x19\x1b-\x1f]/g)?.length ?? 0;
  return controls > head.length / 50;
}
function editBytes(bytes, decoded, edits) {
  const { text, encoding } = decoded;
  const parts = [];
  let textOffset = 0;
  let byteOffset = decoded.bomLength;
  let copied = 0;
  const advanceTo = (offset) => {
    byteOffset += encode(text.slice(textOffset, offset), encoding).length;
    textOffset = offset;
    return byteOffset;
  };
  for (const edit of edits) {
    parts.push(bytes.subarray(copied, advanceTo(edit.start)), encode(edit.text, encoding));
    copied = advanceTo(edit.end);
  }
  parts.push(bytes.subarray(copied));
  const result = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    result.set(part, filled);
    filled += part.length;
  }
  return result;
}

// src/source/user-error.ts
var UserError = class extends Error {
  name = "UserError";
};
function isUserError(error) {
  return error instanceof Error && error.name === "UserError";
}

// src/lint/choices.ts
var LEVELS = ["off", "notice", "warning", "error"];
function nearestChoice(word, choices) {
  const key = word.toLowerCase();
  const alike = (choice) => choice.toLowerCase().startsWith(key) || key.startsWith(choice);
  return nearest(word, choices, word.length > 4 ? 2 : 1) ?? (key.length > 2 ? choices.find(alike) : void 0);
}
function unknown(what, value, choices) {
  const hint = didYouMean(typeof value === "string" ? nearestChoice(value, choices) : void 0);
  const listing = choices.length === 0 ? "There are none." : `The choices are ${choices.join(", ")}.`;
  return new UserError(`There is no ${what} ${JSON.stringify(value)}. ${hint}${listing}`);
}
function parseChoice(what, value, choices) {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === void 0) throw unknown(what, value, choices);
  return choice;
}
function parseLevel(value) {
  return parseChoice("level", value, LEVELS);
}
function parseEncoding(value) {
  const encoding = typeof value === "string" ? encodingNamed(value) : void 0;
  if (encoding === void 0) throw unknown("encoding", value, ENCODINGS);
  return encoding;
}
function parseRule(nameOrCode) {
  const rule = findRule(nameOrCode);
  if (rule) return rule;
  const hint = didYouMean(nearestRuleName(nameOrCode));
  throw new UserError(`There is no rule ${JSON.stringify(nameOrCode)}. ${hint}"aitlint rules" lists them all.`);
}

// src/language/catalogue.ts
function extendCatalogue(base, declarations) {
  const functions = new Map(base.functions);
  const macros = new Map(base.macros);
  for (const api of declarations.functions) functions.set(api.name.toLowerCase(), api);
  for (const macro of declarations.macros) {
    const known = macros.get(macro.name.toLowerCase());
    macros.set(macro.name.toLowerCase(), {
      name: macro.name,
      value: macro.value ?? known?.value,
      family: macro.family ?? known?.family,
      evidence: known?.evidence === "documented" ? "documented" : macro.evidence
    });
  }
  return { functions, macros };
}
var BUILT_IN_CATALOGUE = extendCatalogue(
  { functions: /* @__PURE__ */ new Map(), macros: /* @__PURE__ */ new Map() },
  { functions: BUILT_IN_FUNCTIONS, macros: BUILT_IN_MACROS }
);

// src/analysis/control-flow.ts
var FlowGraph = class {
  constructor(section2) {
    this.section = section2;
  }
  section;
  #built;
  get entry() {
    return (this.#built ??= buildNodes(this.section)).entry;
  }
  get exit() {
    return (this.#built ??= buildNodes(this.section)).exit;
  }
  get nodes() {
    return (this.#built ??= buildNodes(this.section)).nodes;
  }
};
var NO_CASES = [];
function buildNodes(section2) {
  const nodes = [];
  const labels = /* @__PURE__ */ new Map();
  function add(kind, origin, expression, next, otherwise) {
    const node = { index: nodes.length, kind, origin, expression, next, otherwise, cases: NO_CASES };
    nodes.push(node);
    return node;
  }
  function addBody(body2, after, jumps) {
    return body2.reduceRight((next, statement) => addStatement(statement, next, jumps), after);
  }
  function addStatement(statement, after, jumps) {
    switch (statement.kind) {
      case "ExpressionStatement":
        return add("step", statement, statement.expression, after);
      case "Label": {
        const node = add("step", statement, void 0, after);
        labels.set(statement.name.key, node);
        return node;
      }
      case "Goto":
        return add("step", statement);
      case "Jump":
        return add("step", statement, void 0, jumps[statement.keyword]);
      case "If": {
        const otherwise = addBody(statement.elseBody ?? [], after, jumps);
        return add("branch", statement, statement.condition, addBody(statement.body, after, jumps), otherwise);
      }
      case "Loop":
        return addLoop(statement, after);
      case "Switch":
        return addSwitch(statement, after, jumps);
    }
  }
  function addLoop(loop2, after) {
    const test = loop2.condition ? add("branch", loop2, loop2.condition, void 0, after) : add("step", loop2);
    const again = loop2.step ? add("step", loop2, loop2.step, test) : test;
    test.next = addBody(loop2.body, again, { break: after, continue: again });
    return add("step", loop2, loop2.init, loop2.keyword === "do" ? test.next : test);
  }
  function addSwitch(statement, after, jumps) {
    const cases = [];
    let fallback = after;
    let next = after;
    for (const clause of statement.cases.toReversed()) {
      next = add("step", clause, void 0, addBody(clause.body, next, { ...jumps, break: after }));
      if (clause.value) cases.push({ value: clause.value, node: next });
      else fallback = next;
    }
    const node = add("switch", statement, statement.selector, fallback);
    node.cases = cases.reverse();
    return node;
  }
  const exit = add("exit", section2);
  const entry = addBody(section2.body, exit, {});
  for (const node of nodes) {
    if (node.origin.kind === "Goto") node.next = labels.get(node.origin.label.key);
  }
  return { entry, exit, nodes };
}

// src/analysis/symbols.ts
var PREDEFINED = PREDEFINED_VARIABLES.map((name) => ({ name, key: name.toLowerCase() }));
function variable(name, type, declaration) {
  return { kind: "variable", name, declaration, type, uses: [], writes: [] };
}
function declareVariables(script) {
  const variables2 = /* @__PURE__ */ new Map();
  for (const { name, key } of PREDEFINED) variables2.set(key, variable(name, "string"));
  for (const declaration of script.variables) {
    const { text, key } = declaration.name;
    const earlier = variables2.get(key);
    const type = earlier === void 0 || earlier.type === declaration.type ? declaration.type : "unknown";
    variables2.set(key, variable(text, type, earlier?.declaration ?? declaration));
  }
  return variables2;
}
function resolveOther(key, script, catalogue, labels) {
  if (script.obscuredDeclarations.has(key)) return { kind: "obscured" };
  const macro = catalogue.macros.get(key);
  if (macro !== void 0) return { kind: "macro", macro };
  const api = catalogue.functions.get(key);
  if (api !== void 0) return { kind: "function", api };
  return { kind: labels.has(key) ? "label" : "undeclared" };
}

// src/analysis/analysis.ts
var Analysis = class {
  constructor(script, catalogue) {
    this.script = script;
    this.catalogue = catalogue;
    this.outline = outline(script);
    this.labels = labelsOf(this.outline);
    this.variables = declareVariables(script);
    this.#types = new Array(script.expressionCount);
    this.#constants = new Array(script.expressionCount);
    this.#referents = new Array(script.expressionCount);
    const all = this.outline.allExpressions;
    let next = 0;
    for (const expression of all) {
      const { id } = expression;
      const type = this.#types[id] = this.#infer(expression, all.at(++next));
      this.#constants[id] = fold(expression, type, this);
    }
  }
  script;
  catalogue;
  outline;
  labels;
  /** By key, the predefined ones included. */
  variables;
  calls = [];
  /** The operators whose operand types are wrong or doubtful. */
  operandFaults = [];
  outOfRange = [];
  /** The names in expressions that are no variable. */
  otherNames = [];
  #types;
  #constants;
  #referents;
  #callsByName = /* @__PURE__ */ new Map();
  #derived = /* @__PURE__ */ new Map();
  typeOf(expression) {
    return this.#types[expression.id] ?? "unknown";
  }
  /** The value of an expression made of literals, constants and macros. */
  constantOf(expression) {
    return this.#constants[expression.id];
  }
  referentOf(name) {
    return this.#referents[name.id] ?? { kind: "undeclared" };
  }
  variableOf(expression) {
    const referent = this.#referents[expression.id];
    return referent?.kind === "variable" ? referent : void 0;
  }
  callsTo(name) {
    return this.#callsByName.get(name.toLowerCase()) ?? [];
  }
  section(name) {
    return this.script.sections.find((section2) => section2.name === name);
  }
  /** Works out something that several rules need, on first use. */
  derive(compute) {
    if (!this.#derived.has(compute)) this.#derived.set(compute, compute(this));
    return this.#derived.get(compute);
  }
  /** The graphs of MAIN and ERROR. There are none while a mistake leaves the flow of control in doubt. */
  get flowGraphs() {
    return this.derive(buildFlowGraphs);
  }
  /** `parent` matters only when it is a sign, which in this order of expressions follows its operand at once. */
  #infer(expression, parent) {
    switch (expression.kind) {
      case "Literal":
        return this.#literalType(expression, parent);
      case "Name":
        return this.#resolve(expression);
      case "Group":
        return this.typeOf(expression.inner);
      case "Unary": {
        const operand = this.typeOf(expression.operand);
        return isValueType(operand) && operand !== "string" ? unaryType(expression.operator, operand) : "unknown";
      }
      case "Binary":
        return this.#binaryType(expression);
      case "Assignment":
        this.variableOf(expression.target)?.writes.push(expression);
        return this.typeOf(expression.target);
      case "Call":
        return this.#callType(expression);
      case "Invalid":
        return "unknown";
    }
  }
  #literalType(literal, parent) {
    const { type, value } = literal;
    if (typeof value !== "number") return type;
    const fits = type === "integer" ? value <= INTEGER_MAX || value === -INTEGER_MIN && parent?.kind === "Unary" && parent.operator === "-" : value === 0 || value >= FLOAT_MIN && value <= FLOAT_MAX;
    if (!fits) this.outOfRange.push(literal);
    return fits ? type : "unknown";
  }
  #resolve(name) {
    const referent = this.variables.get(name.key) ?? resolveOther(name.key, this.script, this.catalogue, this.labels);
    this.#referents[name.id] = referent;
    if (referent.kind === "variable") {
      referent.uses.push(name);
      return referent.type;
    }
    this.otherNames.push(name);
    return referent.kind === "macro" ? "integer" : "unknown";
  }
  constantOfName(name) {
    const referent = this.referentOf(name);
    if (referent.kind === "macro") return referent.macro.value;
    if (referent.kind !== "variable" || !referent.declaration?.constant) return void 0;
    return this.initialValueOf(referent);
  }
  /** The value of a variable's initialiser, converted to its type. */
  initialValueOf({ declaration, type }) {
    return declaration?.initialiser && this.convertedConstant(declaration.initialiser, type);
  }
  /** The constant value of an expression, once assigned to a variable of this type. */
  convertedConstant(expression, type) {
    const value = this.constantOf(expression);
    if (value === void 0 || !isValueType(type) || typeof value === "string" && type !== "string") return void 0;
    return convert(value, type);
  }
  #binaryType(binary) {
    const left = this.typeOf(binary.left);
    const right = this.typeOf(binary.right);
    if (!isValueType(left) || !isValueType(right)) return "unknown";
    const fault = operandFault(binary.operator, left, right);
    if (fault !== void 0) this.operandFaults.push({ binary, fault });
    return fault === "invalid-type" || fault === "incompatible" ? "unknown" : binaryType(binary.operator, left, right);
  }
  #callType(call) {
    const api = this.catalogue.functions.get(call.callee.key);
    const candidates = bestSignatures(api?.signatures ?? [], call.arguments, this);
    const signature = candidates[0];
    this.calls.push({ call, api, signature });
    const namesakes = this.#callsByName.get(call.callee.key);
    if (namesakes) namesakes.push(call);
    else this.#callsByName.set(call.callee.key, [call]);
    call.arguments.forEach((target, index) => {
      if (target.kind !== "Name" || signature && !signature.parameters[index]?.output) return;
      const variable2 = this.variableOf(target);
      if (!variable2?.declaration?.constant) variable2?.writes.push({ target, value: void 0 });
    });
    return signature && candidates.every(({ result }) => result === signature.result) ? signature.result : "unknown";
  }
};
function buildFlowGraphs({ script, outline: { statements }, labels }) {
  const sections = script.sections.filter(({ name }) => name === "MAIN" || name === "ERROR");
  const sound2 = !script.damaged && new Set(sections.map(({ name }) => name)).size === sections.length && statements.Goto.every((place) => labelFor(labels, place)) && statements.Jump.every(targetOf) && statements.Switch.every(({ statement }) => statement.cases.filter(({ value }) => !value).length <= 1) && statements.Label.every((place) => labels.get(place.statement.name.key)?.includes(place));
  return sound2 ? sections.map((section2) => new FlowGraph(section2)) : [];
}
function analyse(script, catalogue = BUILT_IN_CATALOGUE) {
  return new Analysis(script, catalogue);
}

// src/source/source-text.ts
var LF = 10;
var CR = 13;
function findLineStarts(text) {
  const starts = [0];
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit === LF || unit === CR && text.charCodeAt(offset + 1) !== LF) starts.push(offset + 1);
  }
  return starts;
}
var SourceText = class {
  constructor(text) {
    this.text = text;
  }
  text;
  #lineStarts;
  get lineStarts() {
    return this.#lineStarts ??= findLineStarts(this.text);
  }
  positionAt(offset) {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = low + high + 1 >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
  /** The line without its line break. */
  lineSpan(line) {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const next = this.lineStarts[line];
    if (next === void 0) return { start, end: this.text.length };
    return { start, end: next - (this.text.endsWith("\r\n", next) ? 2 : 1) };
  }
  lineText(line) {
    return this.slice(this.lineSpan(line));
  }
  slice(span) {
    return this.text.slice(span.start, span.end);
  }
};

// src/syntax/shared-layout.ts
function inSharedLayout(node) {
  const given = node;
  const padded = {
    kind: given.kind,
    id: given.id,
    start: given.start,
    end: given.end,
    inner: given.inner,
    operator: given.operator,
    operand: given.operand,
    target: given.target,
    operatorStart: given.operatorStart,
    value: given.value,
    callee: given.callee,
    arguments: given.arguments
  };
  return padded;
}

// src/syntax/expression-builder.ts
var PARENTHESIS = 0;
var ASSIGNMENT = 1;
var UNARY = 10;
var LEVELS2 = [["||"], ["&&"], ["|"], ["&"], ["==", "!="], ["<", ">", "<=", ">="], ["+", "-"], ["*", "/", "%"]];
var OPERATORS = new Map(
  LEVELS2.flatMap((symbols, level) => symbols.map((symbol) => [symbol, { symbol, priority: ASSIGNMENT + 1 + level }]))
);
var ExpressionBuilder = class {
  #read;
  #operands = [];
  #pending = [];
  #parentheses = [];
  #increments = [];
  /** Set by the last operand, so that a "(" after it opens a call. */
  #callee;
  constructor(read) {
    this.#read = read;
  }
  get isOpen() {
    return this.#parentheses.length > 0;
  }
  get isInCall() {
    return this.#parentheses.at(-1)?.callee !== void 0;
  }
  get endsWithName() {
    return this.#callee !== void 0;
  }
  name({ text, key, start, end }) {
    if (key === "true" || key === "false") {
      this.#literal("bool", key === "true", start, end);
      return;
    }
    const name = { kind: "Name", id: this.#nextId(), start, end, text, key };
    this.#operands.push(name);
    this.#callee = name;
  }
  integer(text, start) {
    this.#literal("integer", Number(text), start, start + text.length);
  }
  float(text, start) {
    const value = Number(text);
    const underflows = value === 0 && /^[0.]*[1-9]/.test(text);
    this.#literal("float", underflows ? Number.MIN_VALUE : value, start, start + text.length);
  }
  string(text, start) {
    this.#literal("string", stringValue(text), start, start + text.length);
  }
  broken(kind, at) {
    const text = this.#read.slice(at);
    const quoteEscaped = kind === "unclosed-string" && /'"\s*[);,+][^"]*$|'"\s*$/.test(text.slice(-200));
    this.#read.fail(quoteEscaped ? "escaped-closing-quote" : kind, at);
    this.#push(this.#read.invalid(at));
  }
  missing(offset) {
    this.#read.expected("a value", offset);
    this.#push(this.#read.invalid({ start: offset, end: offset }));
  }
  unclosed(offset) {
    this.#read.expected(this.isInCall && this.#read.nextOnSameLine ? '"," or ")"' : '")"', offset);
    while (this.isOpen) this.close(offset);
  }
  prefix(symbol, start) {
    this.#wait(symbol, start, UNARY);
  }
  postfix(symbol, end) {
    const operand = this.#pop();
    this.#push(this.#increment(symbol, operand, { start: operand.start, end }));
  }
  infix(written, start) {
    const { symbol, priority } = OPERATORS.get(written) ?? { symbol: written, priority: ASSIGNMENT };
    this.#reduceAbove(priority === ASSIGNMENT ? priority : priority - 1);
    this.#wait(symbol, start, priority);
  }
  openGroup(start) {
    this.#open(start, void 0);
  }
  openCall() {
    this.#open(this.#pop().start, this.#callee);
  }
  emptyCall(end) {
    this.openCall();
    this.close(end);
  }
  nextArgument() {
    this.#reduceAbove(PARENTHESIS);
  }
  close(end) {
    this.#reduceAbove(PARENTHESIS);
    this.#pending.pop();
    const parenthesis = this.#parentheses.pop();
    if (parenthesis === void 0) throw new Error("No parenthesis is open.");
    const { start, callee, firstOperand } = parenthesis;
    const id = this.#nextId();
    this.#push(
      callee === void 0 ? inSharedLayout({ kind: "Group", id, start, end, inner: this.#pop() }) : inSharedLayout({ kind: "Call", id, start, end, callee, arguments: this.#operands.splice(firstOperand) })
    );
  }
  /** `valueDropped` tells whether `n++` as the whole expression can simply become `n = n + 1`. */
  finish(valueDropped) {
    this.#reduceAbove(PARENTHESIS);
    const root = this.#pop();
    if (this.#increments.length === 0) return root;
    for (const { node, sign } of this.#increments) {
      const spelledOut = `${node.target.text} = ${node.target.text} ${sign} 1`;
      const fix2 = { description: `Write "${spelledOut}"`, edits: [replace(node, spelledOut)] };
      const data = { found: sign + sign, spelledOut };
      this.#read.note("increment", node, valueDropped && node === root ? { data, fix: fix2 } : { data });
    }
    this.#increments = [];
    return root;
  }
  #nextId() {
    return this.#read.expressionCount++;
  }
  #push(operand) {
    this.#operands.push(operand);
    this.#callee = void 0;
  }
  #pop() {
    const operand = this.#operands.pop();
    if (operand === void 0) throw new Error("An operator has no operand.");
    return operand;
  }
  #literal(type, value, start, end) {
    this.#push({ kind: "Literal", id: this.#nextId(), start, end, type, value });
  }
  #wait(symbol, start, priority) {
    this.#pending.push({ symbol, start, priority });
  }
  #open(start, callee) {
    this.#wait("(", start, PARENTHESIS);
    if (this.#parentheses.push({ start, callee, firstOperand: this.#operands.length }) > CHECKER_LIMITS.expressionDepth) {
      this.#read.fail(
        "expression-too-deep",
        { start, end: start + 1 },
        { data: { limit: CHECKER_LIMITS.expressionDepth } }
      );
    }
  }
  #reduceAbove(priority) {
    for (let top = this.#pending.at(-1); top !== void 0 && top.priority > priority; top = this.#pending.at(-1)) {
      this.#pending.pop();
      const right = this.#pop();
      if (top.priority === UNARY) this.#push(this.#unary(top, right));
      else if (top.priority === ASSIGNMENT) this.#push(this.#assignment(top, this.#pop(), right));
      else this.#push(this.#binary(top, this.#pop(), right));
    }
  }
  #unary({ symbol, start }, operand) {
    const { end } = operand;
    if (symbol.length === 2) return this.#increment(symbol, operand, { start, end });
    const operator = symbol;
    return inSharedLayout({ kind: "Unary", id: this.#nextId(), start, end, operator, operand });
  }
  #binary({ symbol, start: operatorStart }, left, right) {
    const operator = symbol;
    return {
      kind: "Binary",
      id: this.#nextId(),
      start: left.start,
      end: right.end,
      operator,
      operatorStart,
      left,
      right
    };
  }
  #assign(target, value, operatorStart, { start, end }) {
    return inSharedLayout({ kind: "Assignment", id: this.#nextId(), start, end, target, operatorStart, value });
  }
  #assignment({ symbol, start }, target, value) {
    const whole = { start: target.start, end: value.end };
    if (target.kind !== "Name") {
      this.#read.fail("invalid-target", { start, end: start + symbol.length });
      return this.#read.invalid(whole);
    }
    if (symbol === "=") return this.#assign(target, value, start, whole);
    const operator = symbol.charAt(0);
    const at = { start, end: start + 2 };
    const spelledOut = `= ${target.text} ${operator}`;
    const needsParentheses = value.kind === "Binary" || value.kind === "Assignment";
    const parentheses = needsParentheses ? [insert(value.start, "("), insert(value.end, ")")] : [];
    const gap = this.#read.text[at.end] === operator && !needsParentheses ? " " : "";
    const fix2 = {
      description: `Write "${target.text} ${spelledOut} \u2026"`,
      edits: [replace(at, spelledOut + gap), ...parentheses]
    };
    this.#read.note("compound-assignment", at, { data: { name: target.text, operator }, fix: fix2 });
    const sum = this.#binary({ symbol: operator, start, priority: ASSIGNMENT }, this.#read.invalid(target), value);
    return this.#assign(target, sum, start, whole);
  }
  #increment(symbol, operand, whole) {
    if (operand.kind !== "Name") {
      this.#read.fail("plus-plus", whole, { data: { found: symbol } });
      return this.#read.invalid(whole);
    }
    const node = this.#assign(operand, this.#read.invalid(whole), whole.start, whole);
    this.#increments.push({ node, sign: symbol.charAt(0) });
    return node;
  }
};

// src/syntax/items.ts
var CLOSERS = { if: "endif", while: "loop", for: "next", switch: "endswitch", do: "while (\u2026)" };
function blockOpenedBy(item) {
  switch (item.kind) {
    case "If":
      return "if";
    case "Switch":
      return "switch";
    case "Loop":
      return item.keyword;
    default:
      return void 0;
  }
}
function countUnclosed(items) {
  const unclosed = { if: 0, while: 0, for: 0, switch: 0, do: 0 };
  for (const item of items) {
    const opened = blockOpenedBy(item);
    if (opened !== void 0) unclosed[opened]++;
    else if (item.kind === "Closer" && item.block !== void 0) unclosed[item.block]--;
  }
  return unclosed;
}
function indentOf(text, item) {
  let width = 0;
  for (let offset = item.start - 1; offset >= 0 && !"\r\n".includes(text.charAt(offset)); offset--) {
    if (text[offset] !== " " && text[offset] !== "	") return void 0;
    width += text[offset] === "	" ? 4 : 1;
  }
  return width;
}

// src/syntax/problems.ts
function codePointOf(text) {
  return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

// src/syntax/item-builder.ts
var TYPES = ["integer", "float", "bool", "string"];
var FOREIGN_TYPES = /* @__PURE__ */ new Map([
  ["int", "integer"],
  ["long", "integer"],
  ["short", "integer"],
  ["dword", "integer"],
  ["hwnd", "integer"],
  ["double", "float"],
  ["real", "float"],
  ["boolean", "bool"],
  ["char", "string"],
  ["str", "string"]
]);
var BLOCKS_BY_CLOSER = /* @__PURE__ */ new Map([
  ["endif", "if"],
  ["loop", "while"],
  ["next", "for"],
  ["endswitch", "switch"],
  ["fi", "if"],
  ["wend", "while"],
  ["endwhile", "while"],
  ["endloop", "while"],
  ["endfor", "for"],
  ["endselect", "switch"]
]);
var ADVICE_BY_WORD = /* @__PURE__ */ new Map([
  ["rem", 'A comment begins with "//". '],
  ["call", 'Leave out "call". '],
  ["dim", 'Declare a variable in DEFINE, as in "integer count;". '],
  ["select", 'Write "switch (\u2026)", and end it with "endswitch;". ']
]);
var ItemBuilder = class {
  #read;
  #gotoTargets = /* @__PURE__ */ new Set();
  #openDoBlocks = 0;
  constructor(read) {
    this.#read = read;
  }
  get isInDo() {
    return this.#openDoBlocks > 0;
  }
  if({ start, end }, condition) {
    return {
      kind: "If",
      start,
      end,
      condition: this.#checked(condition, { start, end }),
      body: [],
      elseBody: void 0
    };
  }
  else({ start, end }) {
    return { kind: "Else", start, end };
  }
  elseIf({ start, end }, word, condition) {
    this.#read.note("else-if", word);
    return { kind: "Else", start, end, condition: this.#checked(condition, { start, end }) };
  }
  /** Inferred: inside a `do`, `while (…);` ends it, and without the semicolon it opens a loop. */
  while(span, test, semicolon) {
    const condition = this.#checked(test, span);
    if (semicolon && this.isInDo) {
      this.#openDoBlocks--;
      return { kind: "Closer", start: span.start, end: span.end, block: "do", condition };
    }
    return loop(span, "while", void 0, condition, void 0);
  }
  do(span) {
    this.#openDoBlocks++;
    return loop(span, "do", void 0, void 0, void 0);
  }
  for(span, parts) {
    if (!parts || this.#read.failed) return loop(span, "for", void 0, this.#checked(void 0, span), void 0);
    return loop(span, "for", parts.init ?? void 0, parts.condition ?? void 0, parts.step ?? void 0);
  }
  /** As in `for (integer i = 0; …)`. The name counts as declared, since the finding says where to declare it. */
  typeInForHead(type) {
    const read = this.#read;
    read.note("misplaced-declaration", type, { data: { section: 'the head of a "for"' } });
    const name = /^\s+\w+/.exec(read.text.slice(type.end, type.end + 200))?.[0] ?? "";
    read.obscure({ start: type.end, end: type.end + name.length }, true);
  }
  switch({ start, end }, selector) {
    return { kind: "Switch", start, end, selector: this.#checked(selector, { start, end }), cases: [] };
  }
  case({ start, end }, value) {
    return { kind: "Case", start, end, value: value && this.#checked(value, { start, end }), body: [] };
  }
  closer({ start, end }, keyword) {
    const reported = this.#read.failed;
    if (reported) this.#discard({ start, end });
    return { kind: "Closer", start, end, block: BLOCKS_BY_CLOSER.get(keyword.toLowerCase()), reported };
  }
  isForeignCloser(word) {
    const key = word.toLowerCase();
    if (this.#read.declaredNames.has(key) || this.#gotoTargets.has(key)) return false;
    return key === "end" || key === "done" || blockClosedBy(key) !== void 0;
  }
  foreignCloser({ start, end }, words) {
    const block = blockClosedBy(words.word.toLowerCase());
    const wanted = block === void 0 ? '"endif;", "loop;", "next;" or "endswitch;"' : `"${CLOSERS[block]};"`;
    const suggestion = block && {
      description: `Write ${wanted}`,
      edits: [replace({ start, end }, `${CLOSERS[block]};`)]
    };
    this.#read.note("foreign-closer", words, { data: { found: this.#read.slice(words), wanted }, suggestion });
    this.#read.obscure(words);
    return { kind: "Closer", start, end, block, reported: true };
  }
  jump({ start, end }, keyword) {
    if (this.#read.failed) this.#discard({ start, end });
    return { kind: "Jump", start, end, keyword: keyword.toLowerCase() };
  }
  goto({ start, end }, label) {
    if (label) this.#gotoTargets.add(label.key);
    return label && !this.#read.failed ? { kind: "Goto", start, end, label } : this.junk({ start, end });
  }
  label({ start, end }, name) {
    return { kind: "Label", start, end, name };
  }
  sectionHead({ start, end }, name) {
    this.#openDoBlocks = 0;
    return { kind: "SectionHead", start, end, name };
  }
  symbol({ start, end }, kind) {
    return { kind, start, end };
  }
  junk({ start, end }, mayOpenBlock = false) {
    this.#discard({ start, end });
    return { kind: "Junk", start, end, mayOpenBlock };
  }
  foreignComment(span, mark) {
    const character = this.#read.slice(mark);
    this.#read.fail("foreign-comment", mark, { data: { character, code: codePointOf(character) } });
    return this.junk(span);
  }
  /** Whether the expression does something, so that only its semicolon can be missing. */
  isAction(expression) {
    return expression.kind === "Assignment" || expression.kind === "Call" && !keywordMeantBy(expression.callee);
  }
  notAStatement(expression) {
    const read = this.#read;
    if (this.#failOnReturn(expression) || read.nextOnSameLine && read.failOnBadToken()) return;
    const word = wordOf(expression);
    const keyword = word && !read.declaredNames.has(word.key) ? keywordMeantBy(word) : void 0;
    const habit = expression.kind === "Name" ? adviceOnWord(expression) : "";
    const hint = keyword === void 0 ? habit : `Did you mean "${keyword}"? `;
    read.fail("not-a-statement", expression, {
      data: { text: read.slice(expression), found: read.describeNext(), hint }
    });
  }
  expressionStatement({ start, end }, expression, complete) {
    this.#failOnReturn(expression);
    if (this.#read.failed) return this.junk({ start, end }, !complete && this.#read.text[end - 1] === ")");
    return { kind: "ExpressionStatement", start, end, expression };
  }
  #failOnReturn(expression) {
    const word = wordOf(expression);
    if (word === void 0 || word.key !== "return" && (word.key !== "exit" || word !== expression)) return false;
    if (this.#read.declaredNames.has(word.key)) return false;
    this.#read.fail("return", word);
    return true;
  }
  /** Whether `word name;` is a declaration with a wrong type, rather than some other slip. */
  isForeignType(word) {
    const key = word.toLowerCase();
    return key === "dim" || key === "var" || typeMeantBy(key) !== void 0;
  }
  declaration(span, constant, typeName, declarators) {
    const read = this.#read;
    const type = typeName && TYPES.includes(typeName.key) ? typeName.key : "unknown";
    if (type === "unknown") this.#reportType(typeName, span);
    if (read.failed) this.#discard(span, true);
    const variables2 = [];
    for (const declarator of declarators) {
      if (!declarator) continue;
      const { name, value } = declarator;
      const initialiser = value && read.failed ? read.invalid(value) : value ?? void 0;
      read.declaredNames.add(name.key);
      variables2.push({
        kind: "Variable",
        start: name.start,
        end: (value ?? name).end,
        name,
        type,
        constant,
        initialiser
      });
    }
    return { kind: "Declaration", start: span.start, end: span.end, variables: variables2 };
  }
  #reportType(typeName, declaration) {
    if (!typeName) {
      this.#read.note("missing-type", declaration);
      return;
    }
    const meant = typeMeantBy(typeName.key);
    const suggestion = meant === void 0 ? void 0 : { description: `Write "${meant}"`, edits: [replace(typeName, meant)] };
    const wanted = meant === void 0 ? "integer, float, bool or string" : `"${meant}"`;
    this.#read.note("unknown-type", typeName, { data: { found: typeName.text, wanted }, suggestion });
  }
  #checked(expression, item) {
    if (expression && !this.#read.failed) return expression;
    this.#discard(item);
    return this.#read.invalid(item);
  }
  #discard(span, declaring = false) {
    this.#read.brokenSpans.push(span);
    this.#read.obscure(span, declaring);
  }
};
function loop(span, keyword, init, condition, step) {
  return { kind: "Loop", start: span.start, end: span.end, keyword, init, condition, step, body: [] };
}
function wordOf(expression) {
  if (expression.kind === "Call") return expression.callee;
  return expression.kind === "Name" ? expression : void 0;
}
function blockClosedBy(word) {
  return BLOCKS_BY_CLOSER.get(word) ?? BLOCKS_BY_CLOSER.get(nearest(word, ["endif", "endswitch", "loop"], 1) ?? "");
}
function typeMeantBy(word) {
  return FOREIGN_TYPES.get(word) ?? nearest(word, TYPES);
}
function adviceOnWord({ key, text }) {
  if (key.startsWith("ait_")) return `Call it as ${text}(\u2026), with parentheses. `;
  return ADVICE_BY_WORD.get(key) ?? "";
}
function keywordMeantBy({ key }) {
  return key.length > 1 ? nearest(key, KEYWORDS, 1) : void 0;
}

// src/syntax/lookalikes.ts
var FULL_WIDTH_OFFSET = 65248;
var OTHERS = { "\u3001": ",", \u30FC: "-", "\u2212": "-", "\u201C": '"', "\u201D": '"' };
function asciiFor(character) {
  const code = character.charCodeAt(0);
  if (code >= 65281 && code <= 65374) return String.fromCharCode(code - FULL_WIDTH_OFFSET);
  return code < 128 ? character : OTHERS[character] ?? " ";
}
function toAscii(text) {
  return text.replace(/[^]/g, asciiFor);
}
function describe(found, ascii) {
  if (ascii.trim() === "")
    return { found: found.includes("\u3000") ? "A full-width space" : "A special space", wanted: "an ordinary space" };
  if (ascii === '"') return { found: `The quote ${found}`, wanted: 'the plain double quote "' };
  return { found: `The full-width "${found}"`, wanted: `the half-width "${ascii}"` };
}
function findLookalikes(text) {
  const problems = [];
  const allEdits = [];
  const add = (spans) => {
    const [first] = spans;
    if (first === void 0) return;
    const edits = spans.map((span) => replace(span, toAscii(text.slice(span.start, span.end))));
    const original = text.slice(first.start, first.end);
    const words = describe(original, toAscii(original));
    const data = { ...words, code: codePointOf(original.replace(/^\//, "")) };
    allEdits.push(...edits);
    problems.push({
      kind: "lookalike",
      start: first.start,
      end: first.end,
      data,
      fix: { description: `Write ${words.wanted}`, edits }
    });
  };
  const lookalikes = {
    run: (span) => {
      add([span]);
    },
    quotes: ({ start, end }) => {
      add(
        [start, end - 1].filter((offset) => text[offset] !== '"').map((offset) => ({ start: offset, end: offset + 1 }))
      );
    }
  };
  parse(text, { startRule: "Lookalikes", lookalikes });
  return { corrected: applyEdits(text, allEdits), problems };
}

// src/syntax/character-advice.ts
var ADVICE = [
  ["?", 'AIT has no "? :". Use "if" and "else".'],
  ["^~", "AIT has no such operator: work the value out with + - * / % & |."],
  ["[]", "AIT has no arrays. Declare one variable for each value."],
  ["\u300C\u300D\u300E\u300F\u2018\u2019", 'Put a text in plain double quotes: "\u2026".'],
  ["\u3002", 'Write the half-width ".", or put it in a string or comment.'],
  ["\u2260", 'Write "!=".'],
  ["\u2266\u2264", 'Write "<=".'],
  ["\u2267\u2265", 'Write ">=".']
];
function adviceOnCharacter(found) {
  if (found === "_") return 'Remove it: a statement may go on in the next line without "_". Only a string needs it.';
  return ADVICE.find(([characters]) => characters.includes(found.charAt(0)))?.[1] ?? "Remove it, or put it in a string or comment. A name is a letter A-Z followed by letters, digits and _.";
}

// src/syntax/reader.ts
var WORD = /[A-Za-z]\w*/g;
var LONGEST_TOKEN_QUOTE = 40;
var Reader = class {
  constructor(text) {
    this.text = text;
  }
  text;
  problems = [];
  declaredNames = /* @__PURE__ */ new Set();
  obscuredNames = /* @__PURE__ */ new Set();
  obscuredDeclarations = /* @__PURE__ */ new Set();
  /** The items that had a syntax error, in order. */
  brokenSpans = [];
  /** Whether the current item has had a syntax error. Its later problems would be noise. */
  failed = false;
  damaged = false;
  truncated = false;
  expressionCount = 0;
  /** The token after the place where the grammar last peeked. */
  next = { kind: "end", start: 0, end: 0 };
  nextOnSameLine = false;
  #itemStart = -1;
  #foreignNames = /* @__PURE__ */ new Set();
  beginItem(offset) {
    if (offset === this.#itemStart) throw new Error(`The grammar made no progress at offset ${offset}.`);
    this.#itemStart = offset;
    this.failed = false;
  }
  slice(span) {
    return this.text.slice(span.start, span.end);
  }
  identifier(text, start) {
    return { text, key: text.toLowerCase(), start, end: start + text.length };
  }
  /** A keyword that was declared as a variable is reported there, and is a name from then on. */
  isKeyword(key) {
    return KEYWORDS.has(key) && !this.declaredNames.has(key);
  }
  token({ start, end }, kind) {
    return { kind, start, end };
  }
  peek(token, sameLine) {
    this.next = token;
    this.nextOnSameLine = sameLine;
  }
  unclosedComment(start) {
    this.truncated = this.damaged = true;
    this.report("unclosed-comment", { start, end: start + 2 });
    const laterText = /[\r\n]\s*(?=\S)/.exec(this.text.slice(start).trimEnd());
    if (laterText === null) return;
    const from = start + laterText.index + laterText[0].length;
    this.report("rest-is-comment", { start: from, end: from + 1 });
  }
  report(kind, { start, end }, details) {
    this.problems.push({ kind, start, end, ...details });
  }
  /** A slip whose meaning is clear, so that the item is still checked. */
  note(kind, at, details) {
    if (!this.failed) this.report(kind, at, details ?? { data: { found: this.slice(at) } });
  }
  /** An error after which the item cannot be trusted. */
  fail(kind, at, details) {
    this.note(kind, at, details);
    this.failed = this.damaged = true;
  }
  #nextIsUnclosedComment() {
    return this.next.kind === "end" && this.next.start < this.text.length;
  }
  describeNext() {
    if (this.next.kind === "end") return "the end of the file";
    const text = this.slice(this.next);
    const short = text.length > LONGEST_TOKEN_QUOTE ? `${text.slice(0, LONGEST_TOKEN_QUOTE)}\u2026` : text;
    return text.startsWith('"') ? short : `"${short}"`;
  }
  /** What is missing at the end of a line is reported there, not on the line that follows. */
  expected(wanted, offset) {
    if (this.#nextIsUnclosedComment()) this.failed = true;
    if (this.nextOnSameLine && this.failOnBadToken()) return;
    const at = this.nextOnSameLine ? this.next : { start: offset, end: offset };
    this.fail("expected", at, { data: { wanted, found: this.describeNext() } });
  }
  missingBrace(offset) {
    this.note("expected", { start: offset, end: offset }, { data: { wanted: '"{"', found: this.describeNext() } });
  }
  missingSemicolon(offset, certain) {
    if (this.#nextIsUnclosedComment()) return;
    const fix2 = { description: 'Add ";"', edits: [insert(offset, ";")] };
    const remedy = certain && !this.#mayContinueValue(offset) ? { fix: fix2 } : { suggestion: fix2 };
    const details = { data: { found: this.describeNext() }, ...remedy };
    this.note("missing-semicolon", { start: offset, end: offset }, details);
  }
  /** Whether an assignment is followed by a call that is indented deeper, so that a "+" may be what is missing. */
  #mayContinueValue(end) {
    const item = { start: this.#itemStart, end };
    const beginsCall = /^ait_/i.test(this.slice(this.next));
    if (!beginsCall || !/^\w+\s*=/.test(this.slice(item))) return false;
    return (indentOf(this.text, this.next) ?? 0) > (indentOf(this.text, item) ?? 0);
  }
  stray() {
    if (!this.failOnBadToken()) this.fail("stray", this.next, { data: { found: this.describeNext() } });
  }
  /** Reports the next token if it is wrong wherever it stands. */
  failOnBadToken() {
    const { next } = this;
    if (next.kind === "unclosed-string") this.fail("unclosed-string", next);
    if (next.kind !== "unknown") return next.kind === "unclosed-string";
    const found = this.slice(next);
    if (this.#foreignNames.has(found)) this.failed = true;
    if (/^[_\u3041-\u9fff]/.test(found)) this.#foreignNames.add(found);
    const character = String.fromCodePoint(found.codePointAt(0) ?? 0);
    const advice = adviceOnCharacter(found);
    this.fail("unknown-character", next, { data: { character, code: codePointOf(character), advice } });
    return true;
  }
  doubledSign(start) {
    const at = { start, end: start + 2 };
    if (this.text[start] === "+") this.fail("plus-plus", at);
    else if (this.text[start - 1] !== "-") this.note("minus-minus", at);
  }
  foreignOperator(at, operator) {
    const suggestion = { description: `Write "${operator}"`, edits: [replace(at, operator)] };
    this.note("foreign-operator", at, { data: { found: this.slice(at), operator }, suggestion });
    return operator;
  }
  invalid({ start, end }) {
    return { kind: "Invalid", id: this.expressionCount++, start, end };
  }
  /** Notes the names in text that goes unchecked, so that no rule calls them unused or, if `declaring`, undeclared. */
  obscure(span, declaring = false) {
    this.damaged = true;
    for (const word of this.slice(span).toLowerCase().match(WORD) ?? []) {
      this.obscuredNames.add(word);
      if (declaring) this.obscuredDeclarations.add(word);
    }
  }
};

// src/syntax/sections.ts
function sectionNamedBy(item) {
  return item?.kind === "SectionHead" ? SECTION_NAMES.find((name) => name.toLowerCase() === item.name.key) : void 0;
}
function opensBrace(item) {
  return item?.kind === "SectionHead" || item?.kind === "OpenBrace";
}
function findEnd(items, first) {
  let depth = 0;
  let lastClose;
  let index = first;
  for (; index < items.length; index++) {
    const kind = items[index]?.kind;
    if (kind === "SectionHead" && sectionNamedBy(items[index]) !== void 0) break;
    if (kind === "SectionHead" || kind === "OpenBrace") depth++;
    if (kind !== "CloseBrace") continue;
    if (depth > 0) depth--;
    else if (opensBrace(items[index + 1]) || items[index + 1]?.kind === "Junk" && opensBrace(items[index + 2]))
      return index;
    else lastClose = index;
  }
  return lastClose ?? (index > first && items[index - 1]?.kind === "CloseBrace" ? index - 1 : index);
}
function removalOf(text, semicolon, certain = true) {
  const removal = { description: 'Remove ";"', edits: [replace(semicolon, "")] };
  const beginsText = indentOf(text, semicolon) !== void 0 && /^[ \t]*[^\s/}]/.test(text.slice(semicolon.end, semicolon.end + 80));
  return certain && !beginsText ? { fix: removal } : { suggestion: removal };
}
function reportExtraSemicolon(read, semicolon) {
  read.report("extra-semicolon", semicolon, removalOf(read.text, semicolon));
}
function splitSections(items, read) {
  const sections = [];
  let present;
  let outside = false;
  const guessName = (head, previous) => {
    const taken = present ??= new Set(items.map(sectionNamedBy));
    const last = sections.at(-1)?.section.name;
    const name = SECTION_NAMES.slice(last ? SECTION_NAMES.indexOf(last) + 1 : 0).find((due) => !taken.has(due));
    if (name === void 0) return void 0;
    taken.add(name);
    if (head.kind === "SectionHead") {
      const suggestion = { description: `Write "${name}"`, edits: [replace(head.name, name)] };
      read.report("unknown-section", head.name, { data: { found: head.name.text, name }, suggestion });
    } else if (previous?.kind !== "Junk") {
      read.report("missing-section-name", head, { data: { name } });
    }
    return name;
  };
  const skip = (item) => {
    if (item.kind === "Semicolon" && !outside) {
      reportExtraSemicolon(read, item);
      return;
    }
    if (!outside && item.kind !== "Junk") read.report("outside-section", item);
    outside = true;
    read.obscure(item, true);
  };
  for (let index = 0; index < items.length; index++) {
    const head = items[index];
    if (head === void 0) break;
    const name = sectionNamedBy(head) ?? (opensBrace(head) ? guessName(head, items[index - 1]) : void 0);
    if (name === void 0) {
      skip(head);
      continue;
    }
    const last = findEnd(items, index + 1);
    const { start, end } = head.kind === "SectionHead" ? head.name : head;
    const brace = items[last]?.kind === "CloseBrace" ? items[last] : void 0;
    const lastOffset = (items[last - 1] ?? head).end;
    if (brace === void 0 && !(read.truncated && last === items.length)) {
      read.report("unclosed-section", { start, end }, { data: { name } });
    }
    const close = brace ?? { start: lastOffset, end: lastOffset };
    const section2 = { kind: "Section", start, end, name, body: [], close, lostLoop: false };
    sections.push({ section: section2, items: items.slice(index + 1, last) });
    index = brace === void 0 ? last - 1 : last;
    outside = false;
  }
  return sections;
}

// src/syntax/blocks.ts
var BlockPairer = class {
  #read;
  #section;
  #items;
  #unclosed;
  #balanced;
  #open = [];
  #brokenHeads = 0;
  #previous;
  constructor(read, section2, items) {
    this.#read = read;
    this.#section = section2;
    this.#items = items;
    this.#unclosed = countUnclosed(items);
    this.#balanced = Object.values(this.#unclosed).every((count2) => count2 === 0);
  }
  /** `complete` is false when the end of the section went unread, so that open blocks are no mistake. */
  pair(complete) {
    for (const item of this.#items) {
      if (!this.#balanced && complete) this.#abandonOutdented(item);
      this.#add(item);
      this.#previous = item;
      if (this.#open.length > CHECKER_LIMITS.blockDepth) {
        this.#report("blocks-too-deep", item, {
          data: { limit: CHECKER_LIMITS.blockDepth, section: this.#section.name }
        });
        this.#read.obscure({ start: item.end, end: this.#section.close.start });
        return;
      }
    }
    while (complete && this.#open.length > 0) this.#abandon();
  }
  #report(kind, at, details) {
    this.#read.damaged = true;
    this.#read.report(kind, at, details);
  }
  #add(item) {
    switch (item.kind) {
      case "ExpressionStatement":
      case "Label":
      case "Goto":
      case "Jump":
        this.#append(item);
        break;
      case "If":
      case "Loop":
      case "Switch":
        if (!this.#endsDo(item)) this.#openBlock(item);
        break;
      case "Else":
        this.#else(item);
        break;
      case "Case":
        this.#case(item);
        break;
      case "Closer":
        this.#close(item);
        break;
      case "Semicolon":
        if (this.#previous && isCovered(this.#read.brokenSpans, this.#previous)) break;
        this.#emptyStatement(item, this.#read.text[(this.#previous?.end ?? 0) - 1] === ";");
        break;
      case "Declaration":
        this.#report("misplaced-declaration", item, { data: { section: this.#section.name } });
        this.#read.obscure(item, true);
        break;
      case "Junk":
        if (item.mayOpenBlock) this.#brokenHeads++;
        if (this.#open.at(-1)?.body === void 0) this.#supplyFirstCase();
        break;
      default:
    }
  }
  #supplyFirstCase() {
    const top = this.#open.at(-1);
    if (top?.node.kind !== "Switch") return;
    const { start, end } = top.node;
    this.#case({ kind: "Case", start, end, value: this.#read.invalid(top.node), body: [] });
  }
  #append(statement) {
    const top = this.#open.at(-1);
    if (top !== void 0 && top.body === void 0) {
      this.#report("before-first-case", statement);
      this.#supplyFirstCase();
    }
    (top?.body ?? this.#section.body).push(statement);
  }
  #emptyStatement(semicolon, doubled) {
    this.#read.report("empty-statement", semicolon, removalOf(this.#read.text, semicolon, doubled));
  }
  #openBlock(node, sharesCloser = false) {
    this.#append(node);
    const parent = this.#open.at(-1);
    let indent = this.#balanced ? void 0 : indentOf(this.#read.text, node);
    if (!this.#balanced && indent === void 0 && parent && node.kind === "If" && this.#previous?.kind === "Else") {
      parent.elseIf = { start: this.#previous.start, end: node.end };
      indent = parent.indent;
    }
    const body2 = node.kind === "Switch" ? void 0 : node.body;
    this.#open.push({ node, kind: blockOpenedBy(node) ?? "if", body: body2, indent, sharesCloser });
  }
  /** A `while (…)` that lacks only its semicolon to end the innermost `do`. */
  #endsDo(item) {
    const top = this.#open.at(-1);
    if (item.kind !== "Loop" || item.keyword !== "while" || top?.kind !== "do") return false;
    if (this.#unclosed.do <= 0 || this.#unclosed.while <= 0) return false;
    const indent = indentOf(this.#read.text, item);
    if ((indent ?? 0) > (top.indent ?? Infinity)) return false;
    const fix2 = { description: 'Add ";"', edits: [insert(item.end, ";")] };
    const details = {
      data: { found: 'the end of the "do" loop' },
      ...top.bodyIndented ? { fix: fix2 } : { suggestion: fix2 }
    };
    if (item.condition?.kind !== "Invalid")
      this.#report("missing-semicolon", { start: item.end, end: item.end }, details);
    this.#unclosed.do--;
    this.#unclosed.while--;
    this.#pop(item.condition);
    return true;
  }
  #else(item) {
    let block = this.#reach(({ node }) => node.kind === "If" && node.elseBody === void 0);
    if (block === void 0) {
      if (this.#open.at(-1)?.kind === "if" && this.#unclosed.if >= 0) this.#report("second-else", item);
      else block = this.#supplyHead(item, "if");
    }
    if (block?.node.kind === "If") block.body = block.node.elseBody = [];
    const { start, end, condition } = item;
    if (condition === void 0) return;
    if (block === void 0) this.#read.obscure(item);
    else this.#openBlock({ kind: "If", start, end, condition, body: [], elseBody: void 0 }, true);
  }
  #case(item) {
    const block = this.#reach(({ kind }) => kind === "switch") ?? this.#supplyHead(item, "switch");
    if (block?.node.kind !== "Switch") {
      this.#read.obscure(item);
      return;
    }
    block.node.cases.push(item);
    block.body = item.body;
  }
  /** Reports an `else` or `case` with no block, and opens one for it if a spare closer follows. */
  #supplyHead(item, kind) {
    this.#reportWithoutOpener(item, kind);
    if (this.#unclosed[kind] >= 0) return void 0;
    this.#unclosed[kind]++;
    const { start, end } = item;
    const test = this.#read.invalid(item);
    this.#openBlock(
      kind === "if" ? { kind: "If", start, end, condition: test, body: [], elseBody: void 0 } : { kind: "Switch", start, end, selector: test, cases: [] }
    );
    return this.#open.at(-1);
  }
  #reportWithoutOpener(item, block) {
    if (this.#brokenHeads > 0) this.#brokenHeads--;
    else this.#report("without-opener", item, { data: { found: this.#read.slice(item), block } });
  }
  #close(closer) {
    const top = this.#open.at(-1);
    const { block } = closer;
    const spare = block === void 0 || this.#unclosed[block] < 0;
    if (top !== void 0 && top.kind !== block && spare && this.#unclosed[top.kind] > 0 && !this.#isDeeper(closer, top)) {
      this.#closeWrongly(closer, top);
    } else if (spare && (block === void 0 || top?.kind !== block || this.#isDeeper(closer, top))) {
      this.#dropCloser(closer);
    } else if (this.#reach(({ kind }) => kind === block) !== void 0) {
      this.#closeRightly(closer);
    } else if (top !== void 0) {
      this.#closeWrongly(closer, top);
    } else {
      this.#dropCloser(closer);
    }
  }
  #isDeeper(item, block) {
    return block.bodyIndented === true && (indentOf(this.#read.text, item) ?? Infinity) > (block.indent ?? Infinity);
  }
  /** Outside a `do`, `while (…);` opens a loop whose first statement is empty, unless no `loop;` follows. */
  #headEndsInSemicolon({ kind, node }) {
    return kind === "while" && this.#read.text[node.end - 1] === ";";
  }
  #closeRightly(closer) {
    const top = this.#open.at(-1);
    if (top && this.#headEndsInSemicolon(top))
      this.#emptyStatement({ start: top.node.end - 1, end: top.node.end }, false);
    this.#pop(closer.condition);
  }
  #closeWrongly(closer, top) {
    const wanted = `${CLOSERS[top.kind]};`;
    const suggestion = top.kind === "do" ? void 0 : { description: `Write "${wanted}"`, edits: [replace(closer, wanted)] };
    const data = { found: this.#read.slice(closer), block: top.kind, wanted };
    if (!closer.reported) this.#report("wrong-closer", closer, { data, suggestion });
    this.#read.obscure(closer);
    this.#unclosed[top.kind]--;
    if (closer.block !== void 0) this.#unclosed[closer.block]++;
    this.#pop(void 0);
  }
  #dropCloser(closer) {
    const { block, reported } = closer;
    this.#read.obscure(closer);
    if (block !== void 0) this.#unclosed[block]++;
    if (block !== void 0 && block !== "if") this.#section.lostLoop = true;
    if (reported) return;
    if (block === void 0) this.#report("stray", closer, { data: { found: '"}"' } });
    else this.#reportWithoutOpener(closer, block);
  }
  #pop(doCondition) {
    let block = this.#open.pop();
    if (block?.node.kind === "Loop" && block.kind === "do")
      block.node.condition = doCondition ?? this.#read.invalid(block.node);
    while (block?.sharesCloser) block = this.#open.pop();
  }
  /** The innermost block that `wanted` accepts, if every block inside it is known to lack a closer. */
  #reach(wanted) {
    const found = this.#open.findLast((block) => wanted(block) || this.#unclosed[block.kind] <= 0);
    if (found === void 0 || !wanted(found)) return void 0;
    const depth = this.#open.lastIndexOf(found) + 1;
    while (this.#open.length > depth) this.#abandon();
    return this.#open.length === depth ? found : void 0;
  }
  /** Gives up on the blocks that lack a closer and that `item` is indented too little to be part of. */
  #abandonOutdented(item) {
    const indent = item.kind === "Label" ? void 0 : indentOf(this.#read.text, item);
    for (let top = this.#open.at(-1); indent !== void 0 && top?.indent !== void 0; top = this.#open.at(-1)) {
      const continuesBlock = this.#continues(item, top);
      if (!continuesBlock) top.bodyIndented ??= indent > top.indent;
      if (!top.bodyIndented || this.#unclosed[top.kind] <= 0) return;
      if (indent > top.indent || indent === top.indent && continuesBlock) return;
      this.#abandon();
    }
  }
  #continues(item, { kind }) {
    if (item.kind === "Closer")
      return item.block === kind || item.block === void 0 || this.#unclosed[item.block] < 0;
    if (item.kind === "Else") return kind === "if";
    if (item.kind === "Case") return kind === "switch";
    return kind === "do" && blockOpenedBy(item) === "while";
  }
  /** Reports the innermost block as left open. A chain of `else if` with one `endif;` is one mistake. */
  #abandon() {
    const block = this.#open.findLast(({ sharesCloser }) => !sharesCloser);
    if (block === void 0) return;
    this.#unclosed[block.kind]--;
    this.#pop(void 0);
    if (block.elseIf !== void 0) {
      if (this.#open.at(-1)?.elseIf?.end !== block.node.end) this.#report("unclosed-else-if", block.elseIf);
    } else if (block.kind === "do" && /^[ \t]+while\b/i.test(this.#read.text.slice(block.node.end, block.node.end + 40))) {
      this.#report("do-while", block.node);
    } else if (this.#headEndsInSemicolon(block)) {
      this.#section.lostLoop = true;
      this.#reportWithoutOpener(block.node, "do");
    } else if (this.#open.at(-1)?.elseIf?.end !== block.node.end || this.#unclosed.if <= 0) {
      this.#report("unclosed-block", block.node, { data: { block: block.kind, wanted: `${CLOSERS[block.kind]};` } });
    }
  }
};

// src/syntax/braces.ts
function ownerOfBrace(previous) {
  return previous?.kind === "Else" ? "if" : previous && blockOpenedBy(previous);
}
function withoutBraces(items, read) {
  if (!items.some(({ kind }) => kind === "OpenBrace" || kind === "CloseBrace" || kind === "SectionHead")) return items;
  const unclosed = countUnclosed(items);
  const owners = [];
  const result = [];
  let continuesBracedIf = false;
  const open = (brace) => {
    const [beforeHead, head] = [result.at(-2), result.at(-1)];
    const owner = brace.kind === "OpenBrace" ? ownerOfBrace(head) : void 0;
    owners.push(owner);
    if (head?.kind === "If" && beforeHead?.kind === "Else" && continuesBracedIf && unclosed.if > 1) {
      result.splice(-2, 2, { ...beforeHead, condition: head.condition });
      unclosed.if--;
    }
    if (owner === void 0) {
      const at = brace.kind === "SectionHead" ? brace.name : brace;
      if (head?.kind !== "Junk") read.report("stray", at, { data: { found: `"${read.slice(at)}"` } });
      read.obscure(brace);
    } else if (!continuesBracedIf) {
      read.report("braces", brace, { data: { block: owner, closer: CLOSERS[owner] } });
    }
    continuesBracedIf = false;
  };
  const close = (brace, next) => {
    const { start, end } = brace;
    if (owners.length === 0) result.push({ kind: "Closer", start, end, block: void 0 });
    const block = owners.pop();
    continuesBracedIf = block === "if" && next?.kind === "Else";
    if (block === void 0 || continuesBracedIf || unclosed[block] <= 0) return;
    const ownCloser = next?.kind === "Closer" && next.block === block;
    if (ownCloser && (indentOf(read.text, next) ?? Infinity) >= (indentOf(read.text, brace) ?? Infinity)) return;
    unclosed[block]--;
    result.push({ kind: "Closer", start, end, block, reported: true });
  };
  read.damaged = true;
  items.forEach((item, index) => {
    if (item.kind === "OpenBrace" || item.kind === "SectionHead") open(item);
    else if (item.kind === "CloseBrace") close(item, items[index + 1]);
    else result.push(item);
  });
  return result;
}

// src/syntax/script-builder.ts
function readList(items, read, take) {
  let previousProblem;
  for (const [index, item] of items.entries()) {
    if (item.kind === "Semicolon") {
      reportExtraSemicolon(read, item);
      continue;
    }
    if (item.kind === "OpenBrace" || item.kind === "CloseBrace") {
      read.report("stray", item, { data: { found: `"${read.slice(item)}"` } });
      continue;
    }
    const problem = item.kind === "Junk" ? void 0 : take(item);
    if (problem !== void 0 || item.kind === "Junk") read.obscure(item, true);
    const continued = problem !== void 0 && (previousProblem === "statement-in-define" || items[index - 1]?.kind === "Label");
    if (problem !== void 0 && !continued) read.report(problem, item, { data: { found: read.slice(item) } });
    if (!continued) previousProblem = problem;
  }
}
function asField(item) {
  if (item.kind !== "ExpressionStatement" || item.expression.kind !== "Assignment") return void 0;
  const { target: name, value } = item.expression;
  if (value.kind !== "Literal" || value.type !== "string") return void 0;
  return { kind: "Field", start: item.start, end: item.end, name, value };
}
function lacksOnlyType(item) {
  return item.kind === "ExpressionStatement" && item.expression.kind !== "Call";
}
function buildScript(items, read) {
  const fields = [];
  const variables2 = [];
  const sections = splitSections(items, read);
  const takeField = (item) => {
    const field = asField(item);
    if (field !== void 0) fields.push(field);
    return field === void 0 ? "field-form" : void 0;
  };
  const takeDeclaration = (item) => {
    if (item.kind !== "Declaration") return lacksOnlyType(item) ? "missing-type" : "statement-in-define";
    for (const variable2 of item.variables) variables2.push(variable2);
    return void 0;
  };
  for (const entry of sections) {
    const { section: section2 } = entry;
    if (section2.name === "PACKAGE_INFO") readList(entry.items, read, takeField);
    else if (section2.name === "DEFINE") readList(entry.items, read, takeDeclaration);
    else {
      const complete = !read.truncated || entry !== sections.at(-1);
      new BlockPairer(read, section2, withoutBraces(entry.items, read)).pair(complete);
    }
  }
  const { problems, obscuredNames, obscuredDeclarations, damaged, truncated, expressionCount } = read;
  return {
    sections: sections.map(({ section: section2 }) => section2),
    fields,
    variables: variables2,
    problems,
    obscuredNames,
    obscuredDeclarations,
    damaged,
    truncated,
    expressionCount
  };
}

// src/syntax/parse.ts
function readItems(text) {
  const read = new Reader(text);
  const actions = { read, build: new ItemBuilder(read), expression: new ExpressionBuilder(read) };
  return { items: parse(text, { startRule: "Script", ...actions }), read };
}
function parse2(text) {
  const first = readItems(text);
  const lookalikes = first.read.problems.length > 0 && /[^\0-\x7f]/.test(text) ? findLookalikes(text) : void 0;
  if (!lookalikes?.problems.length) return buildScript(first.items, first.read);
  const { items, read } = readItems(lookalikes.corrected);
  for (const problem of lookalikes.problems) {
    if (!isCovered(read.brokenSpans, problem)) read.problems.push(problem);
  }
  return buildScript(items, read);
}

// src/source/printable.ts
var PLAIN = /^[ -~]*$/;
var UNPRINTABLE = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]`;
function printable(text) {
  if (PLAIN.test(text)) return text;
  return text.replace(
    new RegExp(UNPRINTABLE, "gu"),
    (found) => found === "	" ? found : "\uFFFD".repeat(found.length)
  );
}

// src/lint/finding.ts
var LONGEST_QUOTE = 200;
function quotable(value) {
  const text = String(value);
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}\u2026` : text;
  return printable(short.replace(/\s*[\t\r\n]\s*/g, " "));
}
function fill(template, data) {
  return template.replace(/\{\{(\w+)\}\}/g, (placeholder, name) => quotable(data[name] ?? placeholder));
}
function createFinding(source, reported) {
  const { rule, severity, at, message, data = {}, remedies } = reported;
  const { line, column } = source.positionAt(at.start);
  const { line: endLine, column: endColumn } = source.positionAt(at.end);
  const [problem, remedy] = [fill(message[0], data), fill(message[1], data)];
  return {
    line,
    column,
    endLine,
    endColumn,
    severity,
    rule: rule.name,
    code: rule.code ?? null,
    message: `${problem} ${remedy}`,
    problem,
    remedy,
    ...remedies
  };
}
function compareText(a, b) {
  return Number(a > b) - Number(a < b);
}
function compareFindings(a, b) {
  return a.line - b.line || a.column - b.column || compareText(a.rule, b.rule) || compareText(a.message, b.message);
}

// src/lint/options.ts
function levelOf(rule, options) {
  return options.levels?.[rule.name] ?? rule.level;
}

// src/lint/suppressions.ts
var DIRECTIVE = /^\s*(aitlint-(?:dis|en)[\w-]*)/i;
var ALL = "*";
var SUGGESTIONS = 100;
var Suppressions = class {
  #source;
  #all = [];
  #invalid = [];
  /** By line and rule name. */
  #onLines = /* @__PURE__ */ new Map();
  /** By rule name, in order. */
  #switches = /* @__PURE__ */ new Map();
  constructor(source) {
    this.#source = source;
    for (const comment of /aitlint-/i.test(source.text) ? findComments(source.text) : []) {
      const match = DIRECTIVE.exec(comment.text);
      if (match?.[1] !== void 0) this.#add(comment, match[1], match[0].length);
    }
  }
  /** Drops the suppressed findings, and adds those about the comments themselves. */
  apply(reported, options, complete) {
    if (this.#all.length === 0 && this.#invalid.length === 0) return reported;
    const rate = (found) => {
      const severity = levelOf(found.rule, options);
      return severity === "off" ? [] : [{ ...found, severity }];
    };
    const kept = reported.filter((found) => !this.#suppresses(found, [found.rule.name, ALL]));
    const aboutComments = (found) => found.flatMap(rate).filter((one) => !this.#suppresses(one, [one.rule.name]));
    const invalid = aboutComments(this.#invalid);
    const unused = this.#all.filter(
      ({ used, rule }) => complete && !used && rule !== unusedSuppression && (rule === void 0 || levelOf(rule, options) !== "off")
    ).map(({ at, rule }) => ({
      rule: unusedSuppression,
      at,
      message: unusedSuppression.messages.unused,
      data: { what: rule?.name ?? "every rule" }
    }));
    return [...kept, ...invalid, ...aboutComments(unused)];
  }
  #suppresses({ at }, keys) {
    const { line } = this.#source.positionAt(at.start);
    const switches = keys.flatMap((key) => {
      const list = this.#switches.get(key) ?? [];
      return list[firstFrom(list, at.start + 1) - 1] ?? [];
    });
    const latest = switches.sort((a, b) => b.start - a.start)[0]?.suppression;
    const suppression = keys.map((key) => this.#onLines.get(`${line} ${key}`)).find(Boolean) ?? (latest?.rule || keys.includes(ALL) ? latest : void 0);
    if (suppression) suppression.used = true;
    return suppression !== void 0;
  }
  #add(comment, directive, listOffset) {
    const kind = directive.toLowerCase().slice("aitlint-".length);
    if (!["disable", "enable", "disable-line", "disable-next-line"].includes(kind)) {
      this.#invalid.push({
        rule: invalidSuppression,
        at: comment,
        message: invalidSuppression.messages.directive,
        data: { name: directive }
      });
      return;
    }
    for (const { at, rule } of this.#namedRules(comment, listOffset)) {
      const suppression = kind === "enable" ? void 0 : { at, rule, used: false };
      const key = rule?.name ?? ALL;
      if (suppression) this.#all.push(suppression);
      if (suppression && kind !== "disable") {
        const line = kind === "disable-line" ? this.#source.positionAt(comment.start).line : this.#source.positionAt(comment.end).line + 1;
        if (!this.#onLines.has(`${line} ${key}`)) this.#onLines.set(`${line} ${key}`, suppression);
      } else {
        this.#switch(key, { start: comment.start, end: comment.end, suppression });
      }
    }
  }
  #switch(key, change) {
    const list = this.#switches.get(key) ?? [];
    list.push(change);
    this.#switches.set(key, list);
  }
  #namedRules(comment, listOffset) {
    const [list = ""] = comment.text.slice(listOffset).split(/(?:^|\s)--/, 1);
    const names = [...list.matchAll(/[^\s,、]+/g)];
    if (names.length === 0) return [{ at: comment, rule: void 0 }];
    return names.flatMap(({ 0: name, index }) => {
      const start = comment.start + "//".length + listOffset + index;
      const at = { start, end: start + name.length };
      const rule = findRule(name);
      if (rule) return { at, rule };
      const meant = this.#invalid.length < SUGGESTIONS ? nearestRuleName(name) : void 0;
      const data = { name, hint: didYouMean(meant) };
      this.#invalid.push({
        rule: invalidSuppression,
        at,
        message: invalidSuppression.messages.rule,
        data,
        remedies: suggestName(at, meant)
      });
      return [];
    });
  }
};

// src/lint/lint.ts
function refusal(reason, options, offset = 0, data = {}) {
  const severity = levelOf(analysisAborted, options);
  const at = { start: offset, end: offset };
  return severity === "off" ? [] : [{ rule: analysisAborted, severity, at, message: REFUSALS[reason], data }];
}
function resultOf(source, reported, analysis) {
  return { source, findings: reported.map((found) => createFinding(source, found)).sort(compareFindings), analysis };
}
function runRules(source, analysis, options) {
  const reported = [];
  const supersededIn = /* @__PURE__ */ new Map();
  for (const rule of SCRIPT_RULES) {
    const severity = levelOf(rule, options);
    if (severity === "off") continue;
    const report = (at, id, data, remedies) => {
      const message = rule.messages[id];
      if (message === void 0) throw new Error(`${rule.name} has no message "${id}".`);
      reported.push({ rule, severity, at, message, data, remedies });
      for (const name of rule.supersedes ?? []) {
        const spans = supersededIn.get(name) ?? [];
        spans.push(at);
        supersededIn.set(name, spans);
      }
    };
    rule.check({ source, analysis, settings: options, report });
  }
  if (supersededIn.size === 0) return reported;
  for (const spans of supersededIn.values()) spans.sort(byStart);
  return reported.filter(({ rule, at }) => !isCovered(supersededIn.get(rule.name) ?? [], at));
}
function capped(reported, options) {
  const limit = CHECKER_LIMITS.findings;
  if (reported.length <= limit) return reported;
  reported.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error") || byStart(a.at, b.at));
  return [...reported.slice(0, limit), ...refusal("too-many-findings", options, reported[limit]?.at.start, { limit })];
}
function lintText(text, options = {}) {
  const unread = text.length > CHECKER_LIMITS.fileBytes ? "too-large" : looksBinary(text) && "binary";
  if (unread) return resultOf(new SourceText(""), refusal(unread, options));
  const source = new SourceText(text);
  const script = parse2(text);
  const analysis = analyse(script, options.catalogue);
  const suppressions = new Suppressions(source);
  const reported = suppressions.apply(runRules(source, analysis, options), options, !script.damaged);
  return resultOf(source, capped(reported, options), analysis);
}
function refuseLargeFile(options) {
  return resultOf(new SourceText(""), refusal("too-large", options));
}
function lintBytes(bytes, options = {}) {
  if (bytes.length > CHECKER_LIMITS.fileBytes) return refuseLargeFile(options);
  const decoded = decode(bytes, options.encoding);
  const { text, encoding, bomLength } = decoded;
  const undecodable = options.encoding === void 0 || bomLength > 0 ? -1 : text.indexOf("\uFFFD");
  if (undecodable >= 0 && decode(bytes).encoding !== encoding)
    return resultOf(new SourceText(text), refusal("wrong-encoding", options, undecodable, { encoding }));
  const { source, findings, analysis } = lintText(text, options);
  return { source, findings, analysis, decoded };
}

// src/lint/fix.ts
var PASSES = 20;
var TRIALS = 32;
function independentFixes(findings) {
  let taken = -1;
  return findings.filter(({ fix: fix2 }) => {
    const [first, last] = [fix2?.edits[0], fix2?.edits.at(-1)];
    if (first === void 0 || last === void 0 || first.start <= taken) return false;
    taken = last.end;
    return true;
  });
}
function errorCounts(findings) {
  const counts = /* @__PURE__ */ new Map();
  for (const { rule, severity } of findings) if (severity === "error") counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return counts;
}
function attempt(before, mended, options) {
  if (before.decoded === void 0) return void 0;
  const edits = mended.flatMap(({ fix: fix2 }) => fix2?.edits ?? []).sort(byStart);
  const bytes = editBytes(before.bytes, before.decoded, edits);
  const after = lintBytes(bytes, options);
  if (after.source.text !== applyEdits(before.source.text, edits)) return void 0;
  const gone = new Set(mended);
  const allowed = errorCounts(before.findings.filter((finding) => !gone.has(finding)));
  const harmless = [...errorCounts(after.findings)].every(([rule, count2]) => count2 <= (allowed.get(rule) ?? 0));
  return harmless ? { ...after, bytes } : void 0;
}
function fixOnce(before, options) {
  let accepted = [];
  let after = before;
  const batches = [independentFixes(before.findings)];
  for (const batch of batches) {
    if (batch.length === 0) continue;
    const result = attempt(before, [...accepted, ...batch], options);
    if (result) [after, accepted] = [result, [...accepted, ...batch]];
    else if (batch.length > 1 && batches.length < TRIALS)
      batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
  }
  return { after, fixed: accepted.length };
}
function fixBytes(bytes, options = {}) {
  let current = { ...lintBytes(bytes, options), bytes };
  let total = 0;
  for (let pass = 0; pass < PASSES; pass++) {
    const { after, fixed } = fixOnce(current, options);
    if (fixed === 0) break;
    current = after;
    total += fixed;
  }
  return { ...current, fixed: total };
}

// src/lint/lint-files.ts
var import_node_path10 = __toESM(require("node:path"));

// src/lint/discovery.ts
var import_node_fs3 = require("node:fs");
var import_node_path4 = __toESM(require("node:path"));

// src/lint/file-system.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var REASONS = {
  EACCES: "permission is denied",
  EBUSY: "another program is using it",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of its path is not a folder",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only"
};
function errorCode(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
function reasonFor(error) {
  if (!(error instanceof Error)) return String(error);
  if (errorCode(error) === "ENOENT" && error.message.includes("\uFFFD")) return "its name is not valid UTF-8";
  return REASONS[errorCode(error) ?? ""] ?? error.message;
}
function isFileError(error) {
  return isUserError(error) || error instanceof Error && "syscall" in error;
}
function readRegularFile(file) {
  const descriptor = (0, import_node_fs.openSync)(file, import_node_fs.constants.O_RDONLY | import_node_fs.constants.O_NONBLOCK);
  try {
    const stats = (0, import_node_fs.fstatSync)(descriptor);
    if (!stats.isFile()) throw new UserError(stats.isDirectory() ? "it is a folder" : "it is a pipe or a device");
    if (stats.size > CHECKER_LIMITS.fileBytes) return void 0;
    const bytes = Buffer.allocUnsafe(stats.size + 1);
    const whole = (0, import_node_fs.readSync)(descriptor, bytes, 0, bytes.length, 0) === stats.size;
    return whole ? bytes.subarray(0, stats.size) : (0, import_node_fs.readFileSync)(descriptor);
  } finally {
    (0, import_node_fs.closeSync)(descriptor);
  }
}
function realPath(file) {
  try {
    return import_node_fs.realpathSync.native(file);
  } catch {
    return file;
  }
}
function pathBelow(folder, file) {
  const relative = import_node_path.default.relative(folder, file).replaceAll(import_node_path.default.sep, "/");
  return relative === ".." || relative.startsWith("../") || import_node_path.default.isAbsolute(relative) ? void 0 : relative;
}
function shownPath(cwd, file) {
  return import_node_path.default.relative(cwd, file).replaceAll(import_node_path.default.sep, "/") || ".";
}
function isRepository(folder) {
  return (0, import_node_fs.existsSync)(import_node_path.default.join(folder, ".git"));
}
function foldersFromRepository(folder) {
  const folders = [folder];
  for (let current = folder; !isRepository(current); folders.unshift(current)) {
    if (import_node_path.default.dirname(current) === current) return void 0;
    current = import_node_path.default.dirname(current);
  }
  return folders;
}

// src/lint/globs.ts
var WILDCARD = /[*?[{]/;
function isGlob(text) {
  return WILDCARD.test(text);
}
function withSlashes(pattern) {
  return pattern.replaceAll("\\", "/");
}
function globTest(globs) {
  if (globs.length === 0) return () => false;
  const picomatch = require("./lazy/picomatch.js");
  const literal = globs.map((glob) => glob.replace(/[()|"]/g, "\\$&"));
  const matches = picomatch(literal, { dot: true, nocase: true, nonegate: true, posix: true, windows: false });
  return (relativePath) => {
    for (let end = relativePath.length; end > 0; end = relativePath.lastIndexOf("/", end - 1)) {
      if (matches(relativePath.slice(0, end))) return true;
    }
    return false;
  };
}
function patternTest(patterns) {
  return globTest(
    patterns.map((pattern) => {
      const glob = withSlashes(pattern).replace(/\/+$/, "");
      if (glob === "" || glob === ".") return "**";
      return glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    })
  );
}
function splitGlob(glob, isFolder2) {
  const parts = withSlashes(glob).replace(/\/+$/, "").split("/");
  let base = "";
  while (parts.length > 1 && isFolder2(`${base}${parts[0] ?? ""}/`)) base += `${parts.shift() ?? ""}/`;
  return { base, pattern: parts.join("/") };
}

// src/lint/walk.ts
var import_node_fs2 = require("node:fs");
var import_node_path3 = __toESM(require("node:path"));

// src/lint/gitignore.ts
var import_node_path2 = __toESM(require("node:path"));
function noPatterns() {
  const ignore = require("./lazy/ignore.js");
  return ignore({ ignorecase: process.platform !== "linux", allowRelativePaths: true });
}
function readLayer(folder) {
  try {
    const bytes = readRegularFile(import_node_path2.default.join(folder, ".gitignore"));
    return bytes === void 0 ? [] : [{ folder, patterns: noPatterns().add(decode(bytes).text) }];
  } catch {
    return [];
  }
}
var Gitignore = class _Gitignore {
  /** The nearest comes first. */
  constructor(layers) {
    this.layers = layers;
  }
  layers;
  static NONE = new _Gitignore([]);
  /** Those from the root of the repository down to the parent of `folder`. */
  static above(folder) {
    const parents = foldersFromRepository(folder)?.slice(0, -1) ?? [];
    return parents.reduce((gitignore, parent) => gitignore.enter(parent, true), _Gitignore.NONE);
  }
  ignores(entry, isFolder2) {
    for (const { folder, patterns } of this.layers) {
      const { ignored, unignored } = patterns.test(`${pathBelow(folder, entry) ?? ""}${isFolder2 ? "/" : ""}`);
      if (ignored || unignored) return ignored;
    }
    return false;
  }
  /** A folder is entered in spite of a pattern when the user names it, or a nearer file takes the pattern back. */
  enter(child, mayHaveOwn) {
    const inherited = this.layers.map(({ folder, patterns }) => {
      const below = `${pathBelow(folder, child) ?? ""}/`;
      if (!patterns.ignores(below)) return { folder, patterns };
      const exception = `!/${below.replace(/[\\*?[\]]/g, "\\$&")}`;
      return { folder, patterns: noPatterns().add(patterns).add(exception) };
    });
    return new _Gitignore([...mayHaveOwn ? readLayer(child) : [], ...inherited]);
  }
};

// src/lint/walk.ts
var NEVER_SEARCHED = /* @__PURE__ */ new Set([".git", "node_modules"]);
function isFolder(file) {
  try {
    return (0, import_node_fs2.statSync)(file).isDirectory();
  } catch {
    return false;
  }
}
function walk(start, visitor) {
  const visited = /* @__PURE__ */ new Set();
  const links = [];
  function entriesOf2(folder) {
    try {
      return (0, import_node_fs2.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
    } catch (error) {
      visitor.unreadable(folder, error);
      return [];
    }
  }
  function visit(folder, realFolder, outer) {
    if (visited.has(realFolder)) return;
    visited.add(realFolder);
    const entries = entriesOf2(folder);
    const has = (name) => entries.some((entry) => entry.name === name);
    const gitignore = (has(".git") ? Gitignore.NONE : outer).enter(folder, has(".gitignore"));
    const take = (entry, real, descend) => {
      if (descend) {
        if (!gitignore.ignores(entry, true) && visitor.enters(entry)) visit(entry, real, gitignore);
      } else if (visitor.wants(entry) && !gitignore.ignores(entry, false)) visitor.found(entry, real);
    };
    for (const dirent of entries) {
      if (NEVER_SEARCHED.has(dirent.name)) continue;
      const entry = import_node_path3.default.join(folder, dirent.name);
      if (dirent.isSymbolicLink()) {
        links.push(() => {
          const real = realPath(entry);
          const leadsUp = pathBelow(real, realFolder) !== void 0;
          if (!leadsUp) take(entry, real, isFolder(entry));
        });
      } else take(entry, import_node_path3.default.join(realFolder, dirent.name), dirent.isDirectory());
    }
  }
  visit(start, realPath(start), Gitignore.above(start));
  for (const follow of links) follow();
}

// src/lint/discovery.ts
function isScript(file) {
  return /\.ais$/i.test(file);
}
function isProductFile(file) {
  return import_node_path4.default.basename(file).toUpperCase() === "PPDEFAIT.DMP";
}
function isOurs(file) {
  return isScript(file) || isProductFile(file);
}
var Discovery = class {
  constructor(cwd, settings) {
    this.cwd = cwd;
    this.settings = settings;
  }
  cwd;
  settings;
  failures = [];
  filesByRealPath = /* @__PURE__ */ new Map();
  excluded = 0;
  /** A name that exists is never taken for a glob. */
  add(given) {
    const spellings = [given, withSlashes(given)].map((spelling2) => import_node_path4.default.resolve(this.cwd, spelling2));
    const existing = spellings.find((spelling2) => (0, import_node_fs3.existsSync)(spelling2));
    const named = existing ?? import_node_path4.default.resolve(this.cwd, given);
    if (existing === void 0 && isGlob(given)) this.#addGlob(given);
    else if (isFolder(named)) this.#addFolder(named);
    else if (existing !== void 0 && this.settings.isExcluded(named)) this.excluded++;
    else this.#addFile(named, realPath(named));
  }
  #addFile(file, real) {
    if (file === real || !this.filesByRealPath.has(real)) this.filesByRealPath.set(real, file);
  }
  #addFolder(folder) {
    if (this.settings.isStartExcluded(folder)) this.excluded++;
    else this.#search(folder, isOurs, () => true);
  }
  #addGlob(glob) {
    const { base, pattern } = splitGlob(glob, (prefix) => isFolder(import_node_path4.default.resolve(this.cwd, prefix)));
    const folder = import_node_path4.default.resolve(this.cwd, base);
    const below = (entry) => pathBelow(folder, entry) ?? "";
    const matches = globTest([pattern]);
    const extension = /\.\w+$/.exec(pattern)?.[0].toLowerCase();
    const wants = (file) => (isOurs(file) || import_node_path4.default.extname(file).toLowerCase() === extension) && matches(below(file));
    const depth = pattern.includes("**") ? Infinity : pattern.split("/").length;
    const enters = (entry) => below(entry).split("/").length < depth || matches(below(entry));
    const { found, excluded } = this.#search(folder, wants, enters);
    this.excluded += excluded;
    if (found + excluded === 0) this.failures.push(`No script matches ${glob}.`);
  }
  #search(folder, wants, enters) {
    const counts = { found: 0, excluded: 0 };
    walk(folder, {
      wants,
      enters: (entry) => enters(entry) && !this.settings.isExcluded(entry),
      found: (file, real) => {
        const excluded = this.settings.isExcluded(file);
        counts[excluded ? "excluded" : "found"]++;
        if (!excluded) this.#addFile(file, real);
      },
      unreadable: (entry, error) => {
        this.failures.push(`Cannot read the folder ${shownPath(this.cwd, entry)}: ${reasonFor(error)}.`);
      }
    });
    return counts;
  }
};
function discover(paths, cwd, settings) {
  const discovery = new Discovery(cwd, settings);
  for (const given of paths) discovery.add(given);
  const { filesByRealPath, excluded, failures } = discovery;
  return { files: [...filesByRealPath.values()].sort(compareText), excluded, failures };
}

// src/lint/product-files.ts
var import_node_fs4 = require("node:fs");
var import_node_path6 = __toESM(require("node:path"));

// src/lint/lint-product-file.ts
function isCodePage(encoding) {
  return encoding === "shift_jis" || encoding === "windows-1252";
}
function textOf(bytes, { encoding }) {
  const detected = decode(bytes);
  return (isCodePage(detected.encoding) && isCodePage(encoding) ? decode(bytes, encoding) : detected).text;
}
function lintProductFile(bytes, options, findScripts) {
  const text = textOf(bytes, options);
  const binary = looksBinary(text);
  const source = new SourceText(binary ? "" : text);
  const findings = [];
  const reporter = (rule) => (at, id, data, remedies) => {
    const level = levelOf(rule, options);
    if (level === "off") return;
    const severity = level === "error" && isInferred(id) ? "warning" : level;
    findings.push(createFinding(source, { rule, severity, at, message: rule.messages[id], data, remedies }));
  };
  if (binary) reporter(analysisAborted)({ start: 0, end: 0 }, "binary");
  const paths = /* @__PURE__ */ new Set();
  for (const entry of entriesOf(source)) {
    const script = scriptOf(entry);
    if (script) paths.add(script.text);
  }
  const wanted = paths.size > 0 && levelOf(productFileMismatch, options) !== "off";
  const scripts = wanted ? findScripts(paths) : void 0;
  for (const entry of entriesOf(source)) {
    if (findings.length >= CHECKER_LIMITS.findings) {
      reporter(analysisAborted)(entry.line, "too-many-findings", { limit: CHECKER_LIMITS.findings });
      break;
    }
    checkFormat(entry, reporter(invalidProductFile));
    const script = scripts?.get(scriptOf(entry)?.text ?? "");
    if (script) checkAgreement(entry, script, reporter(productFileMismatch));
  }
  return { source, findings: findings.sort(compareFindings) };
}

// src/lint/match-scripts.ts
var import_node_path5 = __toESM(require("node:path"));
function partsOf(anyPath) {
  return anyPath.normalize().toLowerCase().split(/[\\/]+/).reverse();
}
function sharedEnding(a, b) {
  const index = a.findIndex((part, position) => part !== b[position]);
  return index < 0 ? a.length : index;
}
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}
function best(matches) {
  const top = matches.reduce((score, match) => Math.max(score, match.score), 0);
  return matches.filter(({ score }) => score === top);
}
function matchScripts(paths, scripts, folder) {
  const namesakes = groupBy(
    Array.from(scripts, (script) => ({ script, parts: partsOf(script), beside: import_node_path5.default.dirname(script) === folder })),
    ({ parts }) => parts[0] ?? ""
  );
  const chosen = [...paths].flatMap((written) => {
    const wanted = partsOf(written);
    const matches = best(
      (namesakes.get(wanted[0] ?? "") ?? []).map(({ script, parts, beside }) => ({
        written,
        script,
        score: sharedEnding(wanted, parts) + (beside ? 0.5 : 0)
      }))
    );
    return matches.length === 1 ? matches : [];
  });
  return new Map(
    [...groupBy(chosen, ({ script }) => script).values()].map(best).filter((claims) => new Set(claims.map(({ written }) => partsOf(written).join("/"))).size === 1).flatMap((claims) => claims.map(({ written, script }) => [written, script]))
  );
}

// src/lint/product-files.ts
function quietly(read) {
  try {
    return read();
  } catch (error) {
    if (isFileError(error)) return void 0;
    throw error;
  }
}
function productFilesIn(folder) {
  return (quietly(() => (0, import_node_fs4.readdirSync)(folder)) ?? []).flatMap((name) => {
    if (/^dmprm$/i.test(name)) return productFilesIn(import_node_path6.default.join(folder, name));
    return /\.dmp$/i.test(name) && isProductFile(name) ? import_node_path6.default.join(folder, name) : [];
  });
}
var ProductFiles = class {
  /** `scripts` are those of this run, whose text may not be what is on disk. */
  constructor(cwd, settings, scripts) {
    this.cwd = cwd;
    this.settings = settings;
    this.#checked = new Map(scripts.map((script) => [script.path, script]));
  }
  cwd;
  settings;
  #checked;
  #scriptsByRoot = /* @__PURE__ */ new Map();
  check(file, bytes) {
    return this.#lint(file, bytes, () => true);
  }
  /** The product files beside or above the scripts that disagree with them. Their other lines are not looked at. */
  disagreeing(alreadyChecked) {
    const scriptFolders = new Set([...this.#checked.keys()].map((script) => import_node_path6.default.dirname(script)));
    const folders = new Set([...scriptFolders].flatMap((folder) => this.#foldersDownTo(folder)));
    const seen = new Set(alreadyChecked.map(realPath));
    return [...folders].flatMap(productFilesIn).flatMap((file) => {
      if (seen.has(realPath(file))) return [];
      seen.add(realPath(file));
      const checked2 = quietly(() => {
        const bytes = this.settings.isExcluded(file) ? void 0 : readRegularFile(file);
        return bytes && this.#lint(file, bytes, (script) => this.#checked.has(script));
      });
      const findings = checked2?.findings.filter(({ rule }) => rule === productFileMismatch.name) ?? [];
      return checked2 && findings.length > 0 ? { ...checked2, findings } : [];
    });
  }
  #lint(file, bytes, compares) {
    const folder = import_node_path6.default.dirname(file);
    const root = this.#foldersDownTo(folder)[0] ?? folder;
    const result = lintProductFile(bytes, this.settings.optionsFor(file), (paths) => {
      const pairs = [...matchScripts(paths, this.#scriptsBelow(root).values(), folder)];
      return new Map(
        pairs.flatMap(([written, script]) => {
          const named = compares(script) ? this.#read(script, root) : void 0;
          return named ? [[written, named]] : [];
        })
      );
    });
    return { path: file, bytes, ...result };
  }
  /** Outside a repository the working folder stands for it, unless that is a whole home folder or disk. */
  #foldersDownTo(folder) {
    const inRepository = foldersFromRepository(folder);
    if (inRepository) return inRepository;
    const home = process.env.USERPROFILE ?? process.env.HOME ?? "";
    const tooWide = import_node_path6.default.dirname(this.cwd) === this.cwd || home !== "" && pathBelow(this.cwd, home) !== void 0;
    const parts = tooWide ? void 0 : pathBelow(this.cwd, folder)?.split("/");
    return parts ? [this.cwd, ...parts.map((_, index) => import_node_path6.default.join(this.cwd, ...parts.slice(0, index + 1)))] : [folder];
  }
  /** By real path. */
  #scriptsBelow(root) {
    const known = this.#scriptsByRoot.get(root);
    if (known) return known;
    const scripts = new Map([...this.#checked.keys()].map((script) => [realPath(script), script]));
    const included = (entry) => quietly(() => this.settings.isExcluded(entry)) !== true;
    walk(root, {
      enters: included,
      wants: (file) => isScript(file) && included(file),
      found: (file, real) => scripts.set(real, scripts.get(real) ?? file),
      unreadable: () => void 0
    });
    this.#scriptsByRoot.set(root, scripts);
    return scripts;
  }
  #read(script, root) {
    const text = this.#checked.get(script)?.source.text ?? quietly(() => {
      const bytes = readRegularFile(script);
      return bytes && decode(bytes, this.settings.optionsFor(script).encoding).text;
    });
    return text === void 0 ? void 0 : namedScript(pathBelow(root, script) ?? import_node_path6.default.basename(script), parse2(text));
  }
};

// src/lint/replace-file.ts
var import_node_fs5 = require("node:fs");
var import_node_path7 = __toESM(require("node:path"));
function withFile(file, flags, use) {
  const descriptor = (0, import_node_fs5.openSync)(file, flags, 384);
  try {
    return use(descriptor);
  } finally {
    (0, import_node_fs5.closeSync)(descriptor);
  }
}
function isWritable(file) {
  try {
    (0, import_node_fs5.accessSync)(file, import_node_fs5.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function takeOwner(descriptor, { uid, gid }) {
  try {
    const own = (0, import_node_fs5.fstatSync)(descriptor);
    if (own.uid !== uid || own.gid !== gid) (0, import_node_fs5.fchownSync)(descriptor, uid, gid);
    return true;
  } catch {
    return false;
  }
}
function writeCopy(copy, bytes, original) {
  return withFile(copy, "wx", (descriptor) => {
    (0, import_node_fs5.writeFileSync)(descriptor, bytes);
    const sameOwner = takeOwner(descriptor, original);
    (0, import_node_fs5.fchmodSync)(descriptor, original.mode & 4095);
    (0, import_node_fs5.fsyncSync)(descriptor);
    return sameOwner;
  });
}
function overwrite(file, bytes) {
  withFile(file, "r+", (descriptor) => {
    (0, import_node_fs5.writeFileSync)(descriptor, bytes);
    (0, import_node_fs5.ftruncateSync)(descriptor, bytes.length);
    (0, import_node_fs5.fsyncSync)(descriptor);
  });
}
function replaceFile(file, before, after) {
  const target = realPath(file);
  const stats = (0, import_node_fs5.statSync)(target);
  if ((stats.mode & 146) === 0) throw new UserError("it is read-only");
  if (!isWritable(target)) throw new UserError("you may not write to it");
  if (!isWritable(import_node_path7.default.dirname(target))) throw new UserError("you may not write to its folder, which a safe fix needs");
  const copy = import_node_path7.default.join(import_node_path7.default.dirname(target), `.aitlint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    const renamable = writeCopy(copy, after, stats) && stats.nlink === 1;
    const current = readRegularFile(target);
    if (current === void 0 || Buffer.compare(current, before) !== 0) {
      throw new UserError("it was changed while it was being checked");
    }
    if (renamable) {
      (0, import_node_fs5.renameSync)(copy, target);
      return;
    }
  } catch (error) {
    (0, import_node_fs5.rmSync)(copy, { force: true });
    throw error;
  }
  try {
    overwrite(target, after);
  } catch (error) {
    throw new UserError(`${reasonFor(error)}. The whole fixed script is in ${copy}`);
  }
  (0, import_node_fs5.rmSync)(copy);
}

// src/lint/settings.ts
var import_node_fs6 = require("node:fs");
var import_node_path9 = __toESM(require("node:path"));

// src/lint/settings-file.ts
var import_node_path8 = __toESM(require("node:path"));

// src/syntax/declarations.ts
function parseDeclarations(text, fileName) {
  const read = new Reader(/[^\0-\x7f]/.test(text) ? findLookalikes(text).corrected : text);
  const overloads = /* @__PURE__ */ new Map();
  const macros = /* @__PURE__ */ new Map();
  const refuse = (offset, reason) => {
    const { line, column } = new SourceText(text).positionAt(offset);
    throw new UserError(`${fileName}:${line}:${column}: ${reason}`);
  };
  const declare = {
    macro(name, digits) {
      const known = macros.get(name.toLowerCase())?.value;
      const value = digits === null ? known : (digits.startsWith("-") ? -1 : 1) * Number(digits.replace("-", "")) | 0;
      macros.set(name.toLowerCase(), { name, value, family: void 0, evidence: "declared" });
    },
    parameter(name, type, output, allowed) {
      for (const macro of allowed ?? []) declare.macro(macro, null);
      return {
        name,
        type: type.toLowerCase(),
        ...output && { output },
        ...allowed && { macros: allowed }
      };
    },
    parameters(required, optional2) {
      return [...required, ...optional2.map((parameter) => ({ ...parameter, optional: true }))];
    },
    prototype(name, result, parameters) {
      const entry = overloads.get(name.toLowerCase()) ?? { name, signatures: [] };
      entry.signatures.push({ result: result?.toLowerCase() ?? "void", parameters });
      overloads.set(name.toLowerCase(), entry);
    },
    expected(wanted) {
      return refuse(read.next.start, `Expected ${wanted}, but found ${read.describeNext()}.`);
    }
  };
  parse(read.text, { startRule: "Declarations", read, declare });
  const [unclosedComment] = read.problems;
  if (unclosedComment !== void 0) refuse(unclosedComment.start, 'This comment is never closed with "*/".');
  return {
    functions: Array.from(overloads.values(), (entry) => ({ ...entry, evidence: "declared" })),
    macros: [...macros.values()]
  };
}

// src/lint/json-field.ts
function positioningParser() {
  return require("./lazy/jsonc-parser-lib-esm-main-js.js");
}
var SYNTAX_ADVICE = {
  CloseBraceExpected: 'A "}" is missing.',
  CloseBracketExpected: 'A "]" is missing.',
  ColonExpected: 'A ":" is missing before this.',
  CommaExpected: 'A "," is missing before this.',
  EndOfFileExpected: 'Nothing may follow the closing "}".',
  InvalidCommentToken: "JSON has no comments.",
  InvalidEscapeCharacter: 'Write "/" or "\\\\" for a backslash.',
  InvalidSymbol: "Names and text go in half-width double quotes, and spaces and punctuation must be half-width.",
  InvalidUnicode: 'Write "/" or "\\\\" for a backslash.',
  PropertyNameExpected: 'A name in double quotes is expected here. No "," may follow the last entry.',
  UnexpectedEndOfString: "The closing quote is missing.",
  ValueExpected: 'A value is expected here. No "," may follow the last entry.'
};
function errorAt({ name, text }, offset, message) {
  const { line, column } = new SourceText(text).positionAt(offset);
  return new UserError(`${name}:${line}:${column}: ${message}`);
}
function syntaxError(document) {
  if (document.text.trim() === "") return errorAt(document, 0, "The file is empty. It must hold at least {}.");
  const { visit, printParseErrorCode } = positioningParser();
  let first;
  const onError2 = (code, offset) => {
    const advice = SYNTAX_ADVICE[printParseErrorCode(code)] ?? "";
    first ??= errorAt(document, offset, `This is not valid JSON. ${advice}`.trimEnd());
  };
  visit(document.text, { onError: onError2 }, { disallowComments: true });
  return first ?? errorAt(document, 0, "This is not valid JSON.");
}
function refuseRepeatedNames(document) {
  const objects = [];
  for (const { 0: token, 1: name = "", index } of document.text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")\s*:?|[{}]/g)) {
    if (token === "{") objects.push(/* @__PURE__ */ new Set());
    if (token === "}") objects.pop();
    if (!token.endsWith(":")) continue;
    const names = objects.at(-1);
    if (names?.has(name)) throw errorAt(document, index, `${name} is given twice. Join the two, or remove one.`);
    names?.add(name);
  }
}
function refuseSingleBackslash(path12) {
  if (/[\b\f\n\r\t]/.test(path12))
    throw new UserError(`${JSON.stringify(path12)} has a single backslash. Write "\\\\" for it.`);
}
var JsonField = class _JsonField {
  constructor(document, keys, value) {
    this.document = document;
    this.keys = keys;
    this.value = value;
  }
  document;
  keys;
  value;
  static parse(text, name) {
    const document = { name, text };
    let value;
    try {
      value = JSON.parse(text);
    } catch {
      throw syntaxError(document);
    }
    refuseRepeatedNames(document);
    return new _JsonField(document, [], value);
  }
  get #label() {
    const key = this.keys.findLast((candidate) => typeof candidate === "string");
    if (key === void 0) return "The file";
    return key === this.keys.at(-1) ? `"${key}"` : `Each entry of "${key}"`;
  }
  refuse(requirement) {
    throw this.#error(`${this.#label} ${requirement}`, "value");
  }
  /** Runs `read`, and puts the place of this field's key or value before its complaint. */
  at(part, read) {
    try {
      return read();
    } catch (error) {
      throw isUserError(error) ? this.#error(error.message, part) : error;
    }
  }
  entries() {
    const { value } = this;
    if (typeof value !== "object" || value === null || Array.isArray(value)) this.refuse("must be an object, in { }.");
    return Object.entries(value).map(([key, entry]) => [key, this.#child(key, entry)]);
  }
  items() {
    if (!Array.isArray(this.value)) this.refuse("must be a list, in [ ].");
    return this.value.map((item, index) => this.#child(index, item));
  }
  text() {
    if (typeof this.value !== "string") this.refuse("must be text, in double quotes.");
    return this.value;
  }
  /** Its value is undefined if this field has no such key or index. */
  get(key) {
    const { value } = this;
    const entry = typeof value === "object" && value !== null ? Reflect.get(value, key) : void 0;
    return this.#child(Array.isArray(value) ? Number(key) : key, entry);
  }
  #child(key, value) {
    return new _JsonField(this.document, [...this.keys, key], value);
  }
  #error(message, part) {
    const { parseTree, findNodeAtLocation } = positioningParser();
    const tree = parseTree(this.document.text);
    const node = tree && findNodeAtLocation(tree, [...this.keys]);
    return errorAt(this.document, (part === "key" ? node?.parent : node)?.offset ?? 0, message);
  }
};

// src/lint/settings-file.ts
var OPTION_KEYS = ["rules", "encoding", "product", "engineVersion"];
var OVERRIDE_KEYS = ["files", ...OPTION_KEYS];
var SETTINGS_KEYS = ["$schema", ...OPTION_KEYS, "exclude", "overrides", "declarations"];
var ENGINE_VERSION = /^\d+(\.\d+)*$/;
function readText(file, cwd) {
  try {
    const bytes = readRegularFile(file);
    if (bytes === void 0) throw new UserError("it is too large");
    return decode(bytes).text;
  } catch (error) {
    throw new UserError(`Cannot read ${shownPath(cwd, file)}: ${reasonFor(error)}.`);
  }
}
function fieldsOf(object, keys) {
  const fields = {};
  for (const [key, field] of object.entries()) fields[field.at("key", () => parseChoice("setting", key, keys))] = field;
  return fields;
}
function levelsOf(rules2) {
  return Object.fromEntries(
    rules2.entries().map(([name, field]) => [
      field.at("key", () => parseRule(name).name),
      field.at("value", () => parseLevel(field.value))
    ])
  );
}
function engineVersionOf(field) {
  if (!ENGINE_VERSION.test(field.text())) field.refuse('must be numbers with dots between them, as in "1.0".');
  return field.text();
}
function optionsOf({ rules: rules2, encoding, product, engineVersion }) {
  return {
    ...rules2 && { levels: levelsOf(rules2) },
    ...encoding && { encoding: encoding.at("value", () => parseEncoding(encoding.value)) },
    ...product && { product: product.at("value", () => parseChoice("product", product.value, PRODUCTS)) },
    ...engineVersion && { engineVersion: engineVersionOf(engineVersion) }
  };
}
function pathOf(field) {
  const text = field.text();
  if (text === "") field.refuse("must not be empty.");
  field.at("value", () => {
    refuseSingleBackslash(text);
  });
  return withSlashes(text);
}
function patternsOf(list) {
  const patterns = (list?.items() ?? []).map((field) => {
    const pattern = pathOf(field);
    if (pattern.startsWith("!")) field.refuse('must name what it covers: "!" is not supported.');
    if (/^(\.\.|[a-z]:)(\/|$)/i.test(pattern)) field.refuse("must be a path below the folder of this file.");
    return pattern;
  });
  return patternTest(patterns);
}
function overrideOf(object) {
  const fields = fieldsOf(object, OVERRIDE_KEYS);
  if (!fields.files?.items().length) object.refuse('needs "files", a list of the patterns that it applies to.');
  return { covers: patternsOf(fields.files), options: optionsOf(fields) };
}
function catalogueOf(list, folder, cwd) {
  return list.items().reduce((catalogue, field) => {
    const file = import_node_path8.default.resolve(folder, pathOf(field));
    const text = field.at("value", () => readText(file, cwd));
    return extendCatalogue(catalogue, parseDeclarations(text, shownPath(cwd, file)));
  }, BUILT_IN_CATALOGUE);
}
function loadSettingsFile(file, cwd) {
  const folder = import_node_path8.default.dirname(file);
  const fields = fieldsOf(JsonField.parse(readText(file, cwd), shownPath(cwd, file)), SETTINGS_KEYS);
  const { exclude, overrides, declarations } = fields;
  return {
    folder,
    options: { ...optionsOf(fields), ...declarations && { catalogue: catalogueOf(declarations, folder, cwd) } },
    excludes: patternsOf(exclude),
    overrides: overrides?.items().map(overrideOf) ?? []
  };
}

// src/lint/settings.ts
var SETTINGS_NAME = "aitlint.json";
function merge(base, over) {
  return { ...base, ...over, levels: { ...base.levels, ...over.levels } };
}
function isPresent(file) {
  try {
    return (0, import_node_fs6.lstatSync)(file, { throwIfNoEntry: false }) !== void 0;
  } catch {
    return false;
  }
}
function pathFromSettings({ folder }, file) {
  return pathBelow(folder, file) ?? pathBelow(realPath(folder), realPath(file));
}
var SettingsResolver = class {
  #cwd;
  #config;
  #flags;
  #nearestByFolder = /* @__PURE__ */ new Map();
  #excludedFromAbove = /* @__PURE__ */ new Map();
  #loaded = /* @__PURE__ */ new Map();
  constructor({ cwd, config, levels, encoding }) {
    this.#cwd = cwd;
    this.#config = config === void 0 ? void 0 : import_node_path9.default.resolve(cwd, config);
    this.#flags = { levels, ...encoding && { encoding } };
    if (this.#config !== void 0) this.#load(this.#config);
  }
  optionsFor(absolutePath) {
    const file = this.#config ?? this.#nearest(import_node_path9.default.dirname(absolutePath));
    if (file === void 0) return this.#flags;
    const settings = this.#load(file);
    const below = settings.overrides.length > 0 ? pathFromSettings(settings, absolutePath) : void 0;
    const overrides = settings.overrides.filter(({ covers }) => below !== void 0 && covers(below));
    return [...overrides.map(({ options }) => options), this.#flags].reduce(merge, settings.options);
  }
  /** For a file, or a folder that a search comes to. */
  isExcluded(absolutePath) {
    return this.#excludes(import_node_path9.default.dirname(absolutePath), absolutePath);
  }
  /** For a folder that a search starts in. Unlike one that it comes to, this may be a project of its own. */
  isStartExcluded(folder) {
    return this.#excludes(folder, folder);
  }
  #excludes(settingsFrom, target) {
    const file = this.#config ?? this.#nearest(settingsFrom);
    if (file === void 0) return false;
    if (this.#config === void 0 && this.#isExcludedFromAbove(import_node_path9.default.dirname(file))) return true;
    const settings = this.#load(file);
    return settings.excludes(pathFromSettings(settings, target) ?? "");
  }
  /** An excluded folder stays so although it has settings of its own, or a search and a hook would disagree. */
  #isExcludedFromAbove(folder) {
    let excluded = this.#excludedFromAbove.get(folder);
    try {
      excluded ??= folder !== import_node_path9.default.dirname(folder) && !isRepository(folder) && this.isExcluded(folder);
    } catch (error) {
      if (!isUserError(error)) throw error;
      excluded = false;
    }
    this.#excludedFromAbove.set(folder, excluded);
    return excluded;
  }
  #nearest(folder) {
    if (!this.#nearestByFolder.has(folder)) {
      const [file, parent] = [import_node_path9.default.join(folder, SETTINGS_NAME), import_node_path9.default.dirname(folder)];
      this.#nearestByFolder.set(folder, isPresent(file) ? file : parent === folder ? void 0 : this.#nearest(parent));
    }
    return this.#nearestByFolder.get(folder);
  }
  #load(file) {
    const settings = this.#loaded.get(file) ?? loadSettingsFile(file, this.#cwd);
    this.#loaded.set(file, settings);
    return settings;
  }
};

// src/lint/lint-files.ts
function checked(file, bytes, result) {
  return { path: file, bytes, source: result.source, findings: result.findings };
}
var Run = class {
  constructor(request, stdinPath) {
    this.request = request;
    this.stdinPath = stdinPath;
  }
  request;
  stdinPath;
  files = [];
  failures = [];
  fixed = [];
  /** Whatever goes wrong with one file, the others are still checked. */
  add(file, options, check) {
    try {
      const bytes = file === this.stdinPath ? this.request.stdin?.bytes : readRegularFile(file);
      const readable = bytes !== void 0 && bytes.length <= CHECKER_LIMITS.fileBytes;
      this.files.push(readable ? check(bytes) : checked(file, new Uint8Array(), refuseLargeFile(options)));
    } catch (error) {
      if (isFileError(error)) this.#fail("read", file, reasonFor(error));
      else this.#fail("check", file, `aitlint has a fault of its own, which you may want to report (${String(error)})`);
    }
  }
  checkScript(file, bytes, options) {
    const { fix: fix2 } = this.request;
    const before = checked(file, bytes, lintBytes(bytes, options));
    if (fix2 === void 0 || !before.findings.some((finding) => finding.fix)) return before;
    const result = fixBytes(bytes, options);
    if (result.fixed === 0) return before;
    const after = checked(file, result.bytes, result);
    try {
      if (fix2 === "write" && file !== this.stdinPath) replaceFile(file, bytes, after.bytes);
    } catch (error) {
      this.#fail("fix", file, reasonFor(error));
      return before;
    }
    this.fixed.push({ before, after, count: result.fixed });
    return fix2 === "write" ? after : before;
  }
  #fail(verb, file, reason) {
    this.failures.push(`Cannot ${verb} ${shownPath(this.request.cwd, file)}: ${reason}.`);
  }
};
function lintFiles(request) {
  const { cwd, stdin, onProgress } = request;
  const settings = new SettingsResolver(request);
  const paths = request.paths.length > 0 || stdin ? request.paths : ["."];
  const found = discover(paths, cwd, settings);
  const stdinPath = stdin && import_node_path10.default.resolve(cwd, stdin.name);
  const stdinExcluded = stdinPath !== void 0 && settings.isExcluded(stdinPath);
  const all = new Set(stdinPath === void 0 || stdinExcluded ? found.files : [...found.files, stdinPath]);
  const jobs = Array.from(all, (file) => ({ file, options: settings.optionsFor(file) }));
  const run = new Run(request, stdinPath);
  jobs.filter(({ file }) => !isProductFile(file)).forEach(({ file, options }, done, scripts) => {
    onProgress?.(done, scripts.length);
    run.add(file, options, (bytes) => run.checkScript(file, bytes, options));
  });
  const products = new ProductFiles(cwd, settings, run.files);
  const named = jobs.filter(({ file }) => isProductFile(file));
  for (const { file, options } of named) run.add(file, options, (bytes) => products.check(file, bytes));
  const files = [...run.files, ...products.disagreeing(named.map(({ file }) => file))];
  const failures = [...found.failures, ...run.failures];
  const excluded = found.excluded + Number(stdinExcluded);
  if (files.length + failures.length + excluded === 0) {
    failures.push(
      `No script (*.ais) was found in ${paths.map((given) => JSON.stringify(given)).join(", ")}. What .gitignore or the "exclude" setting covers is left out.`
    );
  }
  return { files: files.sort((a, b) => compareText(a.path, b.path)), failures, excluded, fixed: run.fixed };
}

// src/index.ts
function publish(findings) {
  return findings.map(({ line, column, endLine, endColumn, severity, rule, code, message }) => {
    return { line, column, endLine, endColumn, severity, rule, code, message };
  });
}
function requestOf({ rules: rules2 = {}, encoding, config, cwd = "." }) {
  return {
    cwd: import_node_path11.default.resolve(cwd),
    config,
    levels: Object.fromEntries(Object.entries(rules2).map(([name, level]) => [parseRule(name).name, parseLevel(level)])),
    encoding: encoding === void 0 ? void 0 : parseEncoding(encoding)
  };
}
function optionsOf2(options) {
  const request = requestOf(options);
  if (options.filename === void 0 && options.config === void 0) return request;
  return new SettingsResolver(request).optionsFor(import_node_path11.default.resolve(request.cwd, options.filename ?? ""));
}
var BYTE_ORDER_MARK = "\uFEFF";
function bytesOf(script) {
  if (typeof script !== "string") {
    if (ArrayBuffer.isView(script)) return script;
    throw new TypeError("A script must be a string or a Uint8Array.");
  }
  return encode(script.startsWith(BYTE_ORDER_MARK) ? script : BYTE_ORDER_MARK + script, "utf-8");
}
function lint(script, options = {}) {
  return publish(lintBytes(bytesOf(script), optionsOf2(options)).findings);
}
function fix(script, options = {}) {
  const { bytes, fixed, findings } = fixBytes(bytesOf(script), optionsOf2(options));
  const result = { fixed, findings: publish(findings) };
  if (fixed === 0) return { output: script, ...result };
  if (typeof script !== "string") return { output: bytes, ...result };
  return { output: (script.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + decode(bytes).text, ...result };
}
function lintFiles2(paths, options = {}) {
  if (!Array.isArray(paths)) throw new TypeError("The paths must be an array of strings.");
  const request = requestOf(options);
  if (paths.length === 0) return { files: [], failures: [] };
  const run = lintFiles({ ...request, paths, fix: options.fix ? "write" : void 0 });
  const counts = new Map(run.fixed.map(({ after, count: count2 }) => [after.path, count2]));
  return {
    files: run.files.map((file) => ({
      path: file.path,
      findings: publish(file.findings),
      fixed: counts.get(file.path) ?? 0
    })),
    failures: [...run.failures]
  };
}
var rules = RULES.map(({ name, code, level, summary, fixable }) => {
  return { name, code: code ?? null, level, summary, fixable: fixable ?? false };
});
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  fix,
  lint,
  lintFiles,
  rules
});
