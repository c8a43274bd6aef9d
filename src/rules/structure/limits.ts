import { targetOf } from "../../analysis/outline";
import { VENDOR_LIMITS } from "../../language/limits";
import type { Jump, Loop } from "../../syntax/tree";
import { defineRule, type Rule } from "../rule";

export const tooManyLines = defineRule({
  name: "too-many-lines",
  level: "error",
  vendor: true,
  summary: `The file has more than ${VENDOR_LIMITS.lines} lines.`,
  explanation: "Blank lines and comments count. The line break that ends the last line does not begin another.",
  messages: {
    limit: [
      "The file has {{lines}} lines, and the limit is {{limit}}.",
      "Remove lines, or split the installation into two packages.",
    ],
  },
  check({ source, report }) {
    const limit = VENDOR_LIMITS.lines;
    if (source.text.length <= limit) return;
    const last = source.lineStarts.length;
    const lines = ["", "\x1a"].includes(source.lineText(last)) ? last - 1 : last;
    if (lines > limit) report(source.lineSpan(limit + 1), "limit", { lines, limit });
  },
});

export const nestingTooDeep = defineRule({
  name: "nesting-too-deep",
  level: "error",
  vendor: true,
  code: "AITCE-0005",
  summary: `Blocks are nested more than ${VENDOR_LIMITS.nesting} deep.`,
  explanation:
    "The manual names `if`, `do`, `while` and `switch`; that `for` counts too is inferred. Each `else if` is a level.",
  messages: {
    limit: [
      "This block is inside {{limit}} others, which is more than AIT allows.",
      'Nest less deeply, for example with "switch" in place of "else if".',
    ],
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.nesting;
    const { If, Loop, Switch } = analysis.outline.statements;
    for (const blocks of [If, Loop, Switch]) {
      for (const { statement, depth } of blocks) if (depth === limit) report(statement, "limit", { limit });
    }
  },
});

function tooManyJumps(name: string, keyword: Jump["keyword"], note: string): Rule {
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
        'Merge conditions, or use "goto".',
      ],
    },
    check({ analysis, report }) {
      const counts = new Map<Loop, number>();
      for (const place of analysis.outline.statements.Jump) {
        const target = targetOf(place);
        if (place.statement.keyword !== keyword || target?.kind !== "Loop") continue;
        const count = (counts.get(target) ?? 0) + 1;
        counts.set(target, count);
        if (count === limit + 1) report(place.statement, "limit", { loop: target.keyword, keyword, limit });
      }
    },
  });
}

export const tooManyBreaks = tooManyJumps(
  "too-many-breaks",
  "break",
  "A `break` counts for the innermost loop or switch round it (inferred).",
);
export const tooManyContinues = tooManyJumps(
  "too-many-continues",
  "continue",
  "A `continue` counts for the innermost loop round it (inferred).",
);

export const tooManyCases = defineRule({
  name: "too-many-cases",
  level: "error",
  vendor: true,
  summary: `A switch has more than ${VENDOR_LIMITS.cases} cases.`,
  explanation: "`default` is not counted (inferred).",
  messages: {
    limit: ["This switch has more than {{limit}} cases.", 'Move some of them into a second switch under "default".'],
  },
  check({ analysis, report }) {
    const limit = VENDOR_LIMITS.cases;
    for (const { statement } of analysis.outline.statements.Switch) {
      const excess = statement.cases.filter(({ value }) => value !== undefined)[limit];
      if (excess) report(excess, "limit", { limit });
    }
  },
});
