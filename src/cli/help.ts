import { helpMessages as messages } from "../messages/help";
import { word, type Language, type Message } from "../messages/message";
import type { Command, Flag } from "./command";
import { hanging, padded, wrap } from "./layout";

type Row = readonly [term: string, meaning?: Message];

/** A longer term has a line to itself, so that the meanings keep their room. */
const WIDEST_TERM = 30;

function flagRow([name, { short, value, help }]: [string, Flag]): Row {
  return [`${short === undefined ? "" : `-${short}, `}--${name}${value === undefined ? "" : ` ${value}`}`, help];
}

function section(heading: Message, rows: readonly Row[], language: Language): string[] {
  const width = Math.max(0, ...rows.map(([{ length }]) => (length > WIDEST_TERM ? 0 : length)));
  const lines = rows.flatMap(([term, meaning]) => {
    if (meaning === undefined) return `  ${term}`;
    const fits = term.length <= width;
    return [
      ...(fits ? [] : [`  ${term}`]),
      ...hanging(`  ${padded(fits ? term : "", width)}  `, word(meaning, language)),
    ];
  });
  return [word(heading, language), ...lines];
}

export function helpOf({ about, usage, notes, flags, exitCodes }: Command, language: Language): string {
  const codes = exitCodes?.map((meaning, code): Row => [String(code), meaning]);
  const blocks = [
    about && wrap(word(about, language)),
    section(messages.usage(), usage, language),
    notes && wrap(word(notes, language)),
    section(messages.options(), Object.entries(flags).map(flagRow), language),
    codes && section(messages.exitCodes(), codes, language),
  ];
  return blocks.flatMap((lines) => (lines ? `${lines.join("\n")}\n` : [])).join("\n");
}
