import type { Analysis } from "../../analysis/analysis";
import type { FlowGraph, FlowNode } from "../../analysis/control-flow";
import { fixedTextOf } from "../../analysis/fixed-values";
import { branchesTiedTo } from "../../analysis/flags";
import { liveNodes, nodesCalling, possibleEdges, reachableFrom, reversed } from "../../analysis/flow-search";
import { heldKeyChanges, parseKeys, type HoldableKey, type KeyProblem } from "../../language/key-notation";
import type { Call, Expression } from "../../syntax/tree";
import { joinedParts } from "../../syntax/walk";
import { main } from "../examples";
import { defineRule, suggestName } from "../rule";

interface KeyText {
  readonly expression: Expression;
  readonly text: string;
  readonly whole: boolean;
}

/** The known text of each AIT_PlayKey. Where it is joined to unknown text, a brace or repeat may be closed there. */
function keyTexts(analysis: Analysis): KeyText[] {
  const texts: KeyText[] = [];
  const add = (expression: Expression, whole: boolean): boolean => {
    const text = fixedTextOf(analysis, expression);
    if (text !== undefined) texts.push({ expression, text, whole });
    return text !== undefined;
  };
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const argument = call.arguments[0];
    if (argument && !add(argument, true)) for (const part of joinedParts(argument)) add(part, false);
  }
  return texts;
}

export const invalidKey = defineRule({
  name: "invalid-key",
  level: "warning",
  summary: "AIT_PlayKey is given a key that does not exist, or an unclosed brace or repeat.",
  explanation:
    "None of the vendor's diagnostics is about key names. AIT's key names differ from those of other tools: " +
    "`{ESC}`, `{INS}`, `{DELETE}`, `{PGDOWN}`, and function keys up to `{F12}`. The only documented way to repeat a " +
    "key is `{REPEAT 3}{TAB}{END_REPEAT}`.",
  messages: {
    "unknown-key": [
      "{{found}} is not a key that AIT_PlayKey knows, so it will not be pressed.",
      "Use a key name from the manual.",
    ],
    "key-count": ["{{found}} does not repeat a key in AIT.", "A repeat is written {REPEAT n}…{END_REPEAT}."],
    "braced-character": [
      "{{found}} is not a key name: the manual puts only names in braces.",
      "Write a character without braces.",
    ],
    "unclosed-brace": ['The brace of "{{found}}" is never closed.', 'End a key name with "}".'],
    "unclosed-group": [
      "The parenthesis after this modifier is never closed.",
      'End the keys that it applies to with ")".',
    ],
    "unclosed-repeat": ["{{found}} is never ended.", "Add {END_REPEAT} after the keys to repeat."],
    "unopened-repeat": ["{{found}} ends no repeat.", "Remove it, or add {REPEAT n} before the keys to repeat."],
    "bad-repeat-count": ["{{found}} has no usable count.", "Write a whole number, as in {REPEAT 3}."],
  },
  examples: { bad: main('AIT_PlayKey("{ESCAPE}");'), good: main('AIT_PlayKey("{ESC}");') },
  check({ analysis, source, report }) {
    const problemsByText = new Map<string, readonly KeyProblem[]>();
    for (const { expression, text, whole } of keyTexts(analysis)) {
      const all = problemsByText.get(text) ?? parseKeys(text).problems;
      problemsByText.set(text, all);
      // Offsets in the text are offsets in the script only for a literal without escapes.
      const verbatim = all.length > 0 && source.slice(expression) === `"${text}"`;
      for (const { kind, start, end, replacement } of verbatim ? all : all.slice(0, 1)) {
        if (!whole && kind !== "unknown-key" && kind !== "key-count") continue;
        const at = verbatim ? { start: expression.start + 1 + start, end: expression.start + 1 + end } : expression;
        const data = { found: text.slice(start, end) };
        report(at, kind, data, verbatim ? suggestName(at, replacement) : { meant: replacement });
      }
    }
  },
});

/** For each call that locks or unlocks, whether it leaves each key held. Undefined for keys that we cannot read. */
type Effects = Map<Call, ReadonlyMap<HoldableKey, boolean> | undefined>;

function keyEffects(analysis: Analysis): Effects {
  const effects: Effects = new Map();
  const changesByText = new Map<string, Map<HoldableKey, boolean>>();
  for (const call of analysis.callsTo("AIT_PlayKey")) {
    const text = fixedTextOf(analysis, call.arguments[0]);
    // A misspelt unlock is invalid-key's finding.
    if (text === undefined || (/_un/i.test(text) && parseKeys(text).problems.length > 0)) {
      effects.set(call, undefined);
      continue;
    }
    const changes = changesByText.get(text) ?? new Map(heldKeyChanges(text).map(({ key, held }) => [key, held]));
    changesByText.set(text, changes);
    if (changes.size > 0) effects.set(call, changes);
  }
  // Unconfirmed, but by its name it can release a key.
  for (const call of analysis.callsTo("AIT_SetKeyState")) effects.set(call, undefined);
  return effects;
}

function locksLeftHeld(analysis: Analysis, graph: FlowGraph, effects: Effects, key: HoldableKey): Call[] {
  const calls = [...effects].filter(([, changes]) => changes?.has(key) ?? true).map(([call]) => call);
  const locks = (call: Call | undefined): boolean => call !== undefined && effects.get(call)?.get(key) === true;
  const nodes = nodesCalling(analysis, graph, calls);
  const inDoubt = branchesTiedTo(analysis, calls);
  const exits = nodesCalling(analysis, graph, analysis.callsTo("AIT_Exit"));
  const edges = possibleEdges(analysis);
  const predecessors = reversed(graph, (node) => (exits.has(node) ? [graph.exit] : edges(node)));
  const endsHeld = reachableFrom(graph, [graph.exit], (node) =>
    predecessors(node).filter((previous) => (nodes.get(previous)?.every(locks) ?? true) && !inDoubt(previous)),
  );
  const isLive = analysis.derive(liveNodes).get(graph);
  // Where the lock is a condition, one way on is that on which it failed.
  const staysHeld = (node: FlowNode): boolean =>
    node.kind === "branch" ? edges(node).every(endsHeld) : edges(node).some(endsHeld);
  return [...nodes].flatMap(([node, own]) =>
    isLive?.(node) && locks(own.at(-1)) && staysHeld(node) ? own.slice(-1) : [],
  );
}

export const unreleasedKey = defineRule({
  name: "unreleased-key",
  level: "warning",
  summary: "A key is locked down, and some path never unlocks it.",
  explanation:
    "That `{SHIFT_LOCK}` holds a key until `{SHIFT_UNLOCK}` is inferred from the names. A key left held changes all " +
    "that the PC's user types afterwards. The rule is silent where a flag may tie the unlock to the lock.",
  messages: { held: ["The script can end with {{key}} still held down.", "Play {{unlock}} on every path after this."] },
  examples: {
    bad: main('AIT_PlayKey("{SHIFT_LOCK}{END}");', 'AIT_PlayKey("{DELETE}");'),
    good: main('AIT_PlayKey("{SHIFT_LOCK}{END}{SHIFT_UNLOCK}");', 'AIT_PlayKey("{DELETE}");'),
  },
  check({ analysis, source, report }) {
    if (!/_lock/i.test(source.text)) return;
    const effects = keyEffects(analysis);
    const locked = [...effects.values()].flatMap((changes) => [...(changes ?? [])].filter(([, held]) => held));
    for (const key of new Map(locked).keys()) {
      for (const graph of analysis.flowGraphs) {
        for (const call of locksLeftHeld(analysis, graph, effects, key))
          report(call, "held", { key, unlock: `{${key}_UNLOCK}` });
      }
    }
  },
});
