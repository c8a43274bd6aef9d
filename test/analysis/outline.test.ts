import assert from "node:assert/strict";
import { test } from "node:test";
import { expressionsOf, outline } from "../../src/analysis/outline";
import { parse } from "../../src/syntax/parse";
import { allInside } from "../../src/syntax/walk";
import { validScript } from "../support/generated-scripts";
import { mangled } from "../support/mangled-text";
import { random, seeds } from "../support/random";

test("every expression is placed in the statement that holds it, in broken scripts too", () => {
  for (const seed of seeds(150)) {
    const choose = random(seed);
    const sound = validScript(choose, 4);
    for (const text of [sound, mangled(choose, sound)]) {
      const { places, allExpressions, placeOf } = outline(parse(text));
      const holders = new Map(
        places.flatMap((place) => allInside(expressionsOf(place.statement)).map((part) => [part, place])),
      );
      const misplaced = allExpressions.filter((expression) => placeOf(expression) !== holders.get(expression));
      assert.deepEqual(misplaced, [], `seed ${seed}`);
    }
  }
});
