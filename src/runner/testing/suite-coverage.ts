import { printable } from "../../source/printable";
import { coverageOf, type Coverage, type WayTaken } from "../interpreter/coverage";
import type { RunnableScript } from "../load-script";
import type { Secrets } from "../report/secrets";
import type { Run } from "../run";

const LONGEST_SOURCE = 120;

export interface MissedBranch {
  readonly line: number;
  /** "untested" is a condition that no run came to. */
  readonly way: WayTaken["kind"] | "untested";
  readonly source: string;
}

export interface CoverageReport {
  readonly script: string;
  readonly lines: number;
  readonly linesRun: number;
  readonly branches: number;
  readonly branchesTaken: number;
  readonly missed: readonly MissedBranch[];
}

const countRun = (things: readonly { count: number }[]): number => things.filter(({ count }) => count > 0).length;
const allWays = ({ branches }: Coverage): WayTaken[] => branches.flatMap(({ ways }) => ways);

function lcovRecord(name: string, coverage: Coverage): string[] {
  const { lines, branches } = coverage;
  const branchLines = branches.flatMap(({ line, ways }, block) =>
    ways.map(({ count }, way) => `BRDA:${line},${block},${way},${countRun(ways) === 0 ? "-" : count}`),
  );
  return [
    "TN:",
    `SF:${printable(name)}`,
    ...branchLines,
    `BRF:${branchLines.length}`,
    `BRH:${countRun(allWays(coverage))}`,
    ...lines.map(({ line, count }) => `DA:${line},${count}`),
    `LF:${lines.length}`,
    `LH:${countRun(lines)}`,
    "end_of_record",
  ];
}

/** Sums up the runs of each script. */
export class SuiteCoverage {
  readonly #scripts = new Map<RunnableScript, { readonly visits: Float64Array; readonly secrets: Secrets }>();

  add(script: RunnableScript, { visits, secrets }: Run): void {
    const sum = this.#scripts.get(script) ?? { visits: new Float64Array(visits.length), secrets };
    this.#scripts.set(script, sum);
    visits.forEach((count, index) => (sum.visits[index] = (sum.visits[index] ?? 0) + count));
  }

  reports(): CoverageReport[] {
    return Array.from(this.#scripts, ([{ name, program, source }, { visits, secrets }]) => {
      const coverage = coverageOf(program, visits);
      const missed = coverage.branches
        .flatMap(({ line, ways }): Omit<MissedBranch, "source">[] =>
          countRun(ways) === 0
            ? [{ line, way: "untested" }]
            : ways.flatMap((way) => (way.count > 0 ? [] : { line: way.line, way: way.kind })),
        )
        .sort((a, b) => a.line - b.line)
        .map((branch) => ({ ...branch, source: secrets.excerpt(source.lineText(branch.line).trim(), LONGEST_SOURCE) }));
      const ways = allWays(coverage);
      const { lines } = coverage;
      return {
        script: name,
        lines: lines.length,
        linesRun: countRun(lines),
        branches: ways.length,
        branchesTaken: countRun(ways),
        missed,
      };
    });
  }

  lcov(): string[] {
    return [...this.#scripts]
      .flatMap(([{ name, program }, { visits }]) => lcovRecord(name, coverageOf(program, visits)))
      .map((line) => `${line}\n`);
  }
}
