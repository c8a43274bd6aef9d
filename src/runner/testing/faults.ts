// What can go wrong on a PC, and where.
import type { Message } from "../../messages/message";
import { faultMessages as say } from "../../messages/testing";

export const FAULT_KINDS = ["missing", "exits", "hangs", "slow", "covered", "unfocused"] as const;
export type FaultKind = (typeof FAULT_KINDS)[number];

export const SLOWNESS = 10;

/** The start of a program, or a window that a program opens. */
export interface Place {
  readonly kind: "program" | "page";
  /** In the scenario. */
  readonly name: string;
}

/** A place that a run came to. */
export interface Visit extends Place {
  /** Something came of it after a delay. */
  tookTime: boolean;
  /** It opened a window. */
  ledOn: boolean;
}

export interface Fault {
  readonly kind: FaultKind;
  readonly place: Place;
  /** For "slow". The default is SLOWNESS. */
  readonly slowness?: number;
}

export interface NamedFault extends Fault {
  /** What --fault takes, such as `exits:licence`. No shell needs quotes around it. */
  readonly id: string;
}

function applies(kind: FaultKind, { kind: place, tookTime, ledOn }: Visit): boolean {
  switch (kind) {
    case "missing":
      return place === "program";
    case "exits":
      // A last page that closes at once has done its work before the script could see any exit.
      return place === "program" || tookTime || ledOn;
    case "hangs":
      return true;
    case "slow":
      return tookTime;
    case "covered":
    case "unfocused":
      return place === "page";
  }
}

/** Every fault at every place of a run that had none. A place whose name will not do in an id goes by its number. */
export function faultsAlong(visits: readonly Visit[]): NamedFault[] {
  const labelOf = ({ name }: Place, index: number): string => {
    const isFirst = visits.findIndex((other) => other.name === name) === index;
    return isFirst && /^\p{L}[\p{L}\p{N}_.-]*$/u.test(name) ? name : String(index + 1);
  };
  const places = visits.map((place, index) => ({ place, label: labelOf(place, index) }));
  return FAULT_KINDS.flatMap((kind) =>
    places.flatMap(({ place, label }) => (applies(kind, place) ? { kind, place, id: `${kind}:${label}` } : [])),
  );
}

const AT_START = { missing: say.missing, exits: say.exitsAtStart, hangs: say.hangsAtStart, slow: say.slowFromStart };
const AT_PAGE = { exits: say.exits, hangs: say.hangs, slow: say.slow, covered: say.covered, unfocused: say.unfocused };

type Wordings = Partial<Record<FaultKind, (data: { names: Message[]; times: number }) => Message>>;

/** A sentence for each kind, with all the places that it struck at. */
export function aboutFaults(faults: readonly Fault[]): Message[] {
  return FAULT_KINDS.flatMap((kind) => {
    const about = (at: Place["kind"], wordings: Wordings): Message | undefined => {
      const places = faults.filter((fault) => fault.kind === kind && fault.place.kind === at);
      const names = places.map(({ place }) => say.name({ name: place.name }));
      return names.length === 0 ? undefined : wordings[kind]?.({ names, times: SLOWNESS });
    };
    return [about("program", AT_START), about("page", AT_PAGE)].filter((sentence) => sentence !== undefined);
  });
}
