// A Peggy plugin that writes the parser as plain functions. It loads and runs several times as fast as Peggy's own
// output, which tracks expectations that we never show and builds arrays that nobody reads.
// A test checks that both parse alike.
//
// A rule becomes a function from an offset to the offset after its match, or -1, and leaves its value in `result` if
// anything wants it. Inside it, each part of the rule becomes statements that move `at` past the part, or else jump
// to where the next alternative is tried. Whatever catches that jump puts `at` back.
import type peggy from "peggy";
import { CASE_BIT, firstUnits, rangesOfClass, testsOf, type Node, type Range, type Rules } from "./unit-sets";

type Repetition = peggy.ast.Repeated | peggy.ast.Suffixed;

const SMALLEST_CAPACITY = 2 ** 18;
/** A look at the next character is worth this many comparisons, if it may spare a call. */
const MOST_TESTS = 4;
const SPACE = 0x20;

const RUNTIME = `
var input, result;
// The input again, because reading an array is quicker than charCodeAt. A zero follows it, which no literal matches.
const units = new Uint16Array(capacity);
const encoder = "TextEncoder" in globalThis ? new TextEncoder() : undefined, bytes = new Uint8Array(capacity);
function load(source) {
  input = source;
  units[source.length] = 0;
  // The encoder copies all that is ASCII, and leaves a zero for each unit that is still to be copied.
  const ascii = encoder ? source.replace(/[^\\0-\\x7f]/g, "\\0") : "\\0".repeat(source.length);
  if (encoder) units.set(bytes.subarray(0, encoder.encodeInto(ascii, bytes).written));
  for (let index = ascii.indexOf("\\0"); index >= 0; index = ascii.indexOf("\\0", index + 1))
    units[index] = source.charCodeAt(index);
}`;

function isAnyOf(ranges: readonly Range[]): string {
  return `(unit = units[at], ${testsOf(ranges).join(" || ")})`;
}

function literalTest({ value, ignoreCase }: peggy.ast.Literal): string {
  const tests = value.split("").map((character, index) => {
    const unit = `units[at${index ? ` + ${index}` : ""}]`;
    return ignoreCase && /[a-z]/i.test(character)
      ? `(${unit} | ${CASE_BIT}) === ${character.charCodeAt(0) | CASE_BIT}`
      : `${unit} === ${character.charCodeAt(0)}`;
  });
  return `(${tests.join(" && ")})`;
}

function classTest(node: peggy.ast.CharacterClass): string {
  const ranges = rangesOfClass(node);
  const takesZero = node.inverted !== ranges.some(([low]) => low === 0);
  return `(${node.inverted ? "!" : ""}${isAnyOf(ranges)}${takesZero ? " && at < input.length" : ""})`;
}

/** The grammar's code is copied to where it runs, so it must be one statement. `start` holds where its match began. */
function inlined(code: string, start: string): { readonly returns: boolean; readonly expression: string } {
  const [, returns, expression] = /^\s*(return\b)?([^\n]*);\s*$/.exec(code) ?? [];
  if (expression === undefined) throw new Error(`This code must be one statement on one line: ${code}`);
  return {
    returns: returns !== undefined,
    expression: `(${expression})`
      .replaceAll("offset()", start)
      .replaceAll("range().end", "at")
      .replaceAll("range()", `({ start: ${start}, end: at })`)
      .replaceAll("text()", `input.slice(${start}, at)`),
  };
}

function checkedLabel(label: string): string {
  if (/^(at|unit|units|input|result|bytes|encoder|local\d+)$/.test(label))
    throw new Error(`The label ${label} is taken.`);
  return label;
}

function boundsOf(node: Repetition): [min: number, max: number] {
  if (node.type !== "repeated") return [node.type === "one_or_more" ? 1 : 0, Infinity];
  const { min, max } = node;
  if (max.type !== "constant" || (min && min.type !== "constant")) throw new Error("A repetition needs fixed bounds.");
  // Peggy's types omit that an open upper bound is null.
  const upper = max.value as number | null;
  return [(min ?? max).value, upper ?? Infinity];
}

/** Whether the first thing that the node does is to call a rule. */
function beginsWithCall(node: Node): boolean {
  if (node.type === "sequence") return node.elements.slice(0, 1).some(beginsWithCall);
  return "expression" in node ? beginsWithCall(node.expression) : node.type === "rule_ref";
}

/** Writes the function of one rule. In its methods, `fail` is the jump, and `into` the variable that wants the value. */
class RuleWriter {
  readonly #locals = new Set(["unit"]);
  #blocks = 0;

  constructor(
    private readonly rules: Rules,
    private readonly functionFor: (rule: string, wanted: boolean) => string,
  ) {}

  body(node: Node, wanted: boolean): string {
    const code = this.#part(node, "return -1;", wanted ? "result" : undefined);
    return `var ${[...this.#locals].join(", ")}; ${code} return at;`;
  }

  #local(name = `local${this.#locals.size}`): string {
    this.#locals.add(name);
    return name;
  }

  #block(): string {
    return `block${this.#blocks++}`;
  }

  /** The condition that a node matches and its length, if it has no parts. */
  #simple(node: Node): { readonly test: string; readonly length: number } | undefined {
    if (node.type === "rule_ref") return this.#simple(this.rules(node.name));
    if (node.type === "class") return { test: classTest(node), length: 1 };
    if (node.type === "any") return { test: "(at < input.length)", length: 1 };
    if (node.type !== "literal" || node.value === "") return undefined;
    return { test: literalTest(node), length: node.value.length };
  }

  /** A condition without which the node cannot match, if there is a cheap one. */
  #guard(node: Node): string | undefined {
    const exact = firstUnits(node, this.rules);
    // One comparison stands for every kind of white space.
    const visible = exact.filter(([, high]) => high > SPACE);
    const ranges: Range[] = visible.length < exact.length ? [[0, SPACE], ...visible] : exact;
    const isCheap = testsOf(ranges).length <= MOST_TESTS && ranges.every(([, high]) => high < 0x80);
    return isCheap ? isAnyOf(ranges) : undefined;
  }

  /** For a part that often fails. */
  #attempt(node: Node, fail: string, into?: string): string {
    const guard = beginsWithCall(node) && !this.#simple(node) ? this.#guard(node) : undefined;
    return `${guard ? `if (!${guard}) ${fail} ` : ""}${this.#part(node, fail, into)}`;
  }

  #part(node: Node, fail: string, into?: string): string {
    // A grammar that wants the text of a token asks for it with "$".
    const noValue = into ? `${into} = undefined;` : "";
    const simple = this.#simple(node);
    if (simple) return `if (!${simple.test}) ${fail} at += ${simple.length}; ${noValue}`;
    switch (node.type) {
      case "literal":
        return noValue;
      case "named":
      case "group":
        return this.#part(node.expression, fail, into);
      case "rule_ref":
        return this.#call(node.name, fail, into);
      case "choice":
        return this.#choice(node.alternatives, (option, next) => this.#attempt(option, next, into), fail);
      case "optional": {
        const tried = (option: Node, next: string): string => this.#attempt(option, next, into);
        return this.#choice([node.expression], tried, into ? `${into} = null;` : "");
      }
      case "zero_or_more":
      case "one_or_more":
      case "repeated":
        return this.#repetition(node, fail, into);
      case "action": {
        const start = this.#local();
        const { returns, expression } = inlined(node.code, start);
        const action = returns && into ? `${into} = ${expression};` : `${expression}; ${noValue}`;
        return `${expression.includes(start) ? `${start} = at;` : ""} ${this.#part(node.expression, fail)} ${action}`;
      }
      case "sequence":
        return this.#sequence(node.elements, fail, into);
      case "labeled":
        return this.#sequence([node], fail, into);
      case "text":
        return into ? this.#text(node.expression, fail, into) : this.#part(node.expression, fail);
      case "semantic_and":
      case "semantic_not":
        return `if (${node.type === "semantic_and" ? "!" : ""}${inlined(node.code, "at").expression}) ${fail} ${noValue}`;
      case "simple_and":
      case "simple_not":
        return this.#lookAhead(node.expression, node.type === "simple_and", fail) + noValue;
      default:
        throw new Error(`${node.type} is not supported.`);
    }
  }

  #call(name: string, fail: string, into?: string): string {
    const rule = this.rules(name);
    const call = `at = ${this.functionFor(name, into !== undefined)}(at)`;
    // White space is asked for before every token, and mostly there is none.
    const guard = rule.type === "zero_or_more" && !into ? this.#guard(rule.expression) : undefined;
    if (guard) return `if ${guard} ${call};`;
    return `if ((${call}) < 0) ${fail} ${into && into !== "result" ? `${into} = result;` : ""}`;
  }

  #choice(options: readonly Node[], write: (option: Node, fail: string) => string, otherwise: string): string {
    const [start, whole] = [this.#local(), this.#block()];
    const tries = options.map((option) => {
      const block = this.#block();
      return `${block}: { ${write(option, `break ${block};`)} break ${whole}; } at = ${start};`;
    });
    return `${start} = at; ${whole}: { ${tries.join(" ")} ${otherwise} }`;
  }

  #sequence(elements: readonly Node[], fail: string, into?: string): string {
    let plucked = "undefined";
    const steps = elements.map((element) => {
      if (element.type !== "labeled") return this.#part(element, fail);
      if (element.label === null && !into) return this.#part(element.expression, fail);
      const name = element.label === null ? this.#local() : this.#local(checkedLabel(element.label));
      if (element.pick) plucked = name;
      return this.#part(element.expression, fail, name);
    });
    return `${steps.join(" ")} ${into ? `${into} = ${plucked};` : ""}`;
  }

  /** The text of a literal is a constant, which costs nothing to make and little to compare. */
  #text(node: Node, fail: string, into: string): string {
    const meant = node.type === "rule_ref" ? this.rules(node.name) : node;
    if (meant.type === "choice")
      return this.#choice(meant.alternatives, (option, next) => this.#text(option, next, into), fail);
    if (meant.type === "literal" && !meant.ignoreCase)
      return `${this.#part(meant, fail)} ${into} = ${JSON.stringify(meant.value)};`;
    const start = this.#local();
    return `${start} = at; ${this.#part(node, fail)} ${into} = input.slice(${start}, at);`;
  }

  #lookAhead(node: Node, mustMatch: boolean, fail: string): string {
    const simple = this.#simple(node);
    if (simple) return `if (${mustMatch ? "!" : ""}${simple.test}) ${fail}`;
    const start = this.#local();
    if (mustMatch) return `${start} = at; ${this.#attempt(node, fail)} at = ${start};`;
    const block = this.#block();
    return `${start} = at; ${block}: { ${this.#attempt(node, `break ${block};`)} ${fail} } at = ${start};`;
  }

  #repetition(node: Repetition, fail: string, into?: string): string {
    const simple = node.type === "repeated" || into ? undefined : this.#simple(node.expression);
    if (simple) {
      const first = node.type === "one_or_more" ? this.#part(node.expression, fail) : "";
      return `${first} while ${simple.test} at += ${simple.length};`;
    }
    const [min, max] = boundsOf(node);
    const [last, count, loop] = [this.#local(), this.#local(), this.#block()];
    const [value, values] = into ? [this.#local(), this.#local()] : [];
    const stop = `break ${loop};`;
    const delimiter = node.type === "repeated" && node.delimiter ? this.#part(node.delimiter, stop) : undefined;
    const counts = node.type !== "zero_or_more";
    return [
      values && `${values} = [];`,
      counts && `${count} = 0;`,
      `${loop}: for (;;) { ${last} = at;`,
      max < Infinity && `if (${count} === ${max}) ${stop}`,
      delimiter && `if (${count} > 0) { ${delimiter} }`,
      this.#attempt(node.expression, stop, value),
      values && value && `${values}.push(${value});`,
      counts && `${count}++;`,
      `} at = ${last};`,
      min > 0 && `if (${count} < ${min}) ${fail}`,
      into && values && `${into} = ${values};`,
    ]
      .filter(Boolean)
      .join(" ");
  }
}

function codeOf(blocks: peggy.ast.Grammar["initializer" | "topLevelInitializer"]): string {
  return [blocks ?? []]
    .flat()
    .map(({ code }) => code)
    .join("\n");
}

function moduleFor(grammar: peggy.ast.Grammar, startRules: readonly string[]): string {
  const rules: Rules = (name) => {
    const rule = grammar.rules.find((candidate) => candidate.name === name);
    if (rule === undefined) throw new Error(`There is no rule ${name}.`);
    return rule.expression;
  };
  const functions = new Map<string, string>();
  const functionFor = (rule: string, wanted: boolean): string => {
    const name = `${wanted ? "parse" : "match"}${rule}`;
    if (!functions.has(name))
      functions.set(name, `function ${name}(at) { ${new RuleWriter(rules, functionFor).body(rules(rule), wanted)} }`);
    return name;
  };
  const starts = startRules.map((name) => `${name}: ${functionFor(name, true)}`);
  // V8 reads an array quickest if it is a constant, so a text that does not fit gets a new parser, not a new array.
  return `function createParser(capacity) {${RUNTIME}
${codeOf(grammar.topLevelInitializer)}
${[...functions.values()].join("\n")}
const startRules = { ${starts.join(", ")} };
return (source, options) => {
  load(source);
  ${codeOf(grammar.initializer)}
  if (startRules[options.startRule](0) !== input.length) throw new Error("The grammar did not read the whole text.");
  return result;
};
}
let parser, capacity = 0;
export function parse(source, options) {
  if (source.length >= capacity) parser = createParser(capacity = Math.max(${SMALLEST_CAPACITY}, 2 * source.length));
  return parser(source, options);
}
`;
}

export const compactOutput: peggy.Plugin = {
  use({ passes }) {
    passes.transform = [];
    passes.generate = [
      (grammar, { allowedStartRules = [] }) => {
        // Peggy only ever turns this into a string.
        grammar.code = moduleFor(grammar, allowedStartRules) as unknown as typeof grammar.code;
      },
    ];
  },
};
