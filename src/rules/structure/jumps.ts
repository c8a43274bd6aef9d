import type { Analysis } from "../../analysis/analysis";
import { targetOf } from "../../analysis/outline";
import { VENDOR_LIMITS } from "../../language/limits";
import type { Jump, Loop } from "../../syntax/tree";

export function misplacedJumps({ outline }: Analysis, keyword: Jump["keyword"]): Jump[] {
  return outline.statements.Jump.filter(
    (place) => place.statement.keyword === keyword && !targetOf(place) && !place.section.lostLoop,
  ).map(({ statement }) => statement);
}

/** For each loop that has too many, the first jump past the limit. */
export function excessJumps({ outline }: Analysis, keyword: Jump["keyword"]): { jump: Jump; loop: Loop }[] {
  if (outline.statements.Jump.length <= VENDOR_LIMITS.jumpsInLoop) return [];
  const counts = new Map<Loop, number>();
  return outline.statements.Jump.flatMap((place) => {
    const loop = targetOf(place);
    if (place.statement.keyword !== keyword || loop?.kind !== "Loop") return [];
    const count = (counts.get(loop) ?? 0) + 1;
    counts.set(loop, count);
    return count === VENDOR_LIMITS.jumpsInLoop + 1 ? { jump: place.statement, loop } : [];
  });
}
