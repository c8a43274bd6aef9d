// Which conditions can decide how a script ends, so that a failure can be traced to the call behind one of them.
//
//     if (!AIT_CtrlClick(…)) result = 9; endif;          decides: it assigns, jumps, posts or exits
//     if (AIT_ExistWindow(…) == 1) AIT_PlayKey(…); endif;   does not
import type { Analysis } from "../../analysis/analysis";
import { extentOf, type Place } from "../../analysis/outline";
import type { Assignment, Expression, Statement } from "../../syntax/tree";

export class Decisions {
  readonly #numbers = new Map<Statement, number>();
  /** The next assignment to the same variable, in the order of the text. */
  readonly #next = new Map<Assignment, Assignment>();

  constructor(private readonly analysis: Analysis) {
    const { outline, calls } = analysis;
    const { Goto, Jump, Loop } = outline.statements;
    const ends = calls.filter(({ api }) => api?.traits.endsScript ?? api?.traits.postsMessage).map(({ call }) => call);
    const effects = [...outline.expressions.Assignment, ...ends].map((effect) => outline.placeOf(effect));
    for (const place of Loop) this.#addFrom(place);
    for (const place of [...Goto, ...Jump, ...effects]) this.#addFrom(place?.parent);

    const last = new Map<string, Assignment>();
    for (const assignment of outline.expressions.Assignment) {
      const previous = last.get(assignment.target.key);
      if (previous) this.#next.set(previous, assignment);
      last.set(assignment.target.key, assignment);
    }
  }

  numberOf(statement: Statement): number | undefined {
    return this.#numbers.get(statement);
  }

  /** The `if` or `switch` directly around an expression. */
  guardOf(expression: Expression): number | undefined {
    const around = this.analysis.outline.placeOf(expression)?.parent?.statement;
    return around && around.kind !== "Loop" ? this.#numbers.get(around) : undefined;
  }

  /** There is none for `result = 2;` that only marks a stage, with `result = 0;` further down in the same block. */
  guardOfAssignment(assignment: Assignment): number | undefined {
    const last = this.analysis.outline.placeOf(assignment)?.body.at(-1);
    const next = this.#next.get(assignment);
    return last && next && next.start < extentOf(last).end ? undefined : this.guardOf(assignment);
  }

  #addFrom(innermost: Place | undefined): void {
    for (let place = innermost; place && !this.#numbers.has(place.statement); place = place.parent)
      this.#numbers.set(place.statement, this.#numbers.size);
  }
}
