// A Peggy plugin that writes the parser as many small functions. It loads and runs about three times as fast as
// Peggy's own output, which tracks expectations that we never show and builds arrays that nobody reads.
// A test checks that both parse alike.
//
// A rule becomes a function from an offset to the offset after its match, or -1. Inside it, each part of the rule
// becomes a JavaScript expression that is truthy if the part matches, and then has moved `at` past it. The part's
// result is left in `result`, if anything wants it.
import type peggy from "peggy";

type Node = peggy.ast.Rule["expression"];
type Repetition = Extract<Node, { type: "repeated" | "zero_or_more" | "one_or_more" | "optional" }>;

const SMALLEST_CAPACITY = 2 ** 18;

const RUNTIME = `
let input, result, start, end;
// The input again, because reading an array is quicker than charCodeAt. A zero follows it, which no literal matches.
const units = new Uint16Array(capacity);
function load(source) {
  input = source;
  for (let index = 0; index < source.length; index++) units[index] = source.charCodeAt(index);
  units[source.length] = 0;
}
const offset = () => start;
const range = () => ({ start, end });
const text = () => input.slice(start, end);`;

function literal({ value, ignoreCase }: peggy.ast.Literal): string {
  if (value === "") return "true";
  const tests = value.split("").map((character, index) => {
    const unit = `units[at${index ? ` + ${index}` : ""}]`;
    // The two cases of an ASCII letter differ in this one bit.
    return ignoreCase && /[a-z]/i.test(character)
      ? `(${unit} | 32) === ${character.charCodeAt(0) | 32}`
      : `${unit} === ${character.charCodeAt(0)}`;
  });
  return `(${tests.join(" && ")} && (at += ${value.length}))`;
}

function characterClass({ parts, inverted, ignoreCase, unicode }: peggy.ast.CharacterClass): string {
  if (ignoreCase || unicode) throw new Error("A character class must list its UTF-16 units.");
  const tests = (parts as (string | string[])[]).map((part) => {
    const [low, high] = [part].flat().map((unit) => unit.charCodeAt(0));
    return high === undefined ? `unit === ${low ?? 0}` : `unit >= ${low ?? 0} && unit <= ${high}`;
  });
  const takesZero = inverted !== parts.flat().includes("\0");
  const matches = `(unit = units[at], ${inverted ? "!" : ""}(${tests.join(" || ")}))`;
  return `(${matches} && ${takesZero ? "at < input.length && " : ""}++at)`;
}

function checkedLabel(label: string): string {
  if (/^(at|unit|units|next|input|result|results|start|end|count|last)$/.test(label))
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

/** The function being written: its local variables, and the labels that code in it can see. */
interface Scope {
  readonly locals: Set<string>;
  readonly labels: readonly string[];
}

class Writer {
  readonly functions: string[] = [];
  readonly #rules: ReadonlyMap<string, Node>;
  readonly #written = new Set<string>();
  #names = 0;

  constructor(grammar: peggy.ast.Grammar) {
    this.#rules = new Map(grammar.rules.map(({ name, expression }) => [name, expression]));
  }

  /** The name of the rule's function, which is written on first use. */
  rule(name: string, wanted: boolean): string {
    const [functionName, node] = [`${wanted ? "parse" : "match"}${name}`, this.#rules.get(name)];
    if (node === undefined) throw new Error(`There is no rule ${name}.`);
    if (!this.#written.has(functionName)) {
      this.#written.add(functionName);
      this.#function(functionName, [], (scope) => `return ${this.#part(node, wanted, scope)} ? at : -1;`);
    }
    return functionName;
  }

  #function(name: string, labels: readonly string[], body: (scope: Scope) => string): void {
    const locals = new Set(["unit", "next"]);
    const code = body({ locals, labels });
    const declared = [...locals].filter((local) => !labels.includes(local));
    this.functions.push(`function ${name}(${["at", ...labels].join(", ")}) { let ${declared.join(", ")}; ${code} }`);
  }

  #local({ locals }: Scope): string {
    const name = `saved${locals.size}`;
    locals.add(name);
    return name;
  }

  #code(code: string, labels: readonly string[], from: string): string {
    const name = `action${this.#names++}`;
    this.functions.push(`function ${name}(${labels.join(", ")}) {${code}}`);
    const place = /\b(offset|range|text)\(\)/.test(code) ? `start = ${from}, end = at, ` : "";
    return `(${place}${name}(${labels.join(", ")}))`;
  }

  #part(node: Node, wanted: boolean, scope: Scope): string {
    switch (node.type) {
      case "named":
      case "group":
        return this.#part(node.expression, wanted, scope);
      case "rule_ref": {
        const rule = this.#rules.get(node.name);
        if (rule?.type === "class") return this.#part(rule, wanted, scope);
        return `((next = ${this.rule(node.name, wanted)}(at)) >= 0 && (at = next, true))`;
      }
      case "choice":
        return `(${node.alternatives.map((alternative) => this.#part(alternative, wanted, scope)).join(" || ")})`;
      case "optional":
        return `(${this.#part(node.expression, wanted, scope)} || ${wanted ? "(result = null, true)" : "true"})`;
      case "zero_or_more":
      case "one_or_more":
      case "repeated":
        return this.#repetition(node, wanted, scope);
      case "action":
        return this.#sequence(node.expression, wanted, scope, node.code);
      case "sequence":
      case "labeled":
        return this.#sequence(node, wanted, scope);
      case "text": {
        const saved = this.#local(scope);
        return `(${saved} = at, ${this.#part(node.expression, false, scope)} && (result = input.slice(${saved}, at), true))`;
      }
      default:
        // A grammar that wants the text of a token asks for it with "$".
        return wanted
          ? `(${this.#valueless(node, scope)} && (result = undefined, true))`
          : this.#valueless(node, scope);
    }
  }

  #valueless(node: Node, scope: Scope): string {
    switch (node.type) {
      case "literal":
        return literal(node);
      case "class":
        return characterClass(node);
      case "any":
        return "(at < input.length && ++at)";
      case "semantic_and":
        return this.#code(node.code, scope.labels, "at");
      case "semantic_not":
        return `!${this.#code(node.code, scope.labels, "at")}`;
      case "simple_and":
      case "simple_not": {
        const saved = this.#local(scope);
        const matches = `(${saved} = at, ${this.#part(node.expression, false, scope)} && (at = ${saved}, true))`;
        return node.type === "simple_and" ? matches : `!${matches}`;
      }
      default:
        throw new Error(`${node.type} is not supported.`);
    }
  }

  #sequence(node: Node, wanted: boolean, { locals, labels: outerLabels }: Scope, action?: string): string {
    const labels = [...outerLabels];
    const saved = this.#local({ locals, labels });
    let plucked = "undefined";
    const steps = (node.type === "sequence" ? node.elements : [node]).map((element) => {
      if (element.type !== "labeled") return this.#part(element, false, { locals, labels });
      if (element.label === null && !wanted) return this.#part(element.expression, false, { locals, labels });
      const step = this.#part(element.expression, true, { locals, labels });
      const name = element.label ?? this.#local({ locals, labels });
      locals.add(name);
      if (element.label !== null) labels.push(checkedLabel(name));
      if (element.pick) plucked = name;
      return `${step} && (${name} = result, true)`;
    });
    if (action !== undefined || wanted) {
      const value = action === undefined ? plucked : this.#code(action, labels, saved);
      steps.push(`(${wanted ? "result = " : ""}${value}, true)`);
    }
    return `(${saved} = at, ${steps.join(" && ")} || (at = ${saved}, false))`;
  }

  #repetition(node: Repetition, wanted: boolean, { labels }: Scope): string {
    const name = `repeat${this.#names++}`;
    const [min, max] = boundsOf(node);
    this.#function(name, labels, (scope) => {
      const delimiter =
        node.type === "repeated" && node.delimiter
          ? `(count === 0 || ${this.#part(node.delimiter, false, scope)}) && `
          : "";
      const matches = `${max < Infinity ? `count < ${max} && ` : ""}${delimiter}${this.#part(node.expression, wanted, scope)}`;
      const loop = `let count = 0, last = at; for (; ${matches}; count++, last = at) ${wanted ? "results.push(result)" : ""};`;
      const finish = `return ${min > 0 ? `count < ${min} ? -1 : ` : ""}last;`;
      return wanted ? `const results = []; ${loop} result = results; ${finish}` : `${loop} ${finish}`;
    });
    return `((next = ${name}(${["at", ...labels].join(", ")})) >= 0 && (at = next, true))`;
  }
}

function codeOf(blocks: peggy.ast.Grammar["initializer" | "topLevelInitializer"]): string {
  return [blocks ?? []]
    .flat()
    .map(({ code }) => code)
    .join("\n");
}

function moduleFor(grammar: peggy.ast.Grammar, startRules: readonly string[]): string {
  const writer = new Writer(grammar);
  const starts = startRules.map((name) => `${name}: ${writer.rule(name, true)}`);
  // V8 reads an array quickest if it is a constant, so a text that does not fit gets a new parser, not a new array.
  return `function createParser(capacity) {${RUNTIME}
${codeOf(grammar.topLevelInitializer)}
${writer.functions.join("\n")}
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
