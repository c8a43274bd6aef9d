import type { Language, Message } from "../messages/message";

export interface Flag {
  /** What the help calls its value, such as "FILE". A switch has none. */
  readonly value?: string;
  readonly short?: string;
  readonly help: Message;
  /** Set where the value names a report. If the command stops before writing it, an older one is removed. */
  readonly report?: true;
}

export interface Flags<Name extends string> {
  /** Each value of each flag that was given, in order. A switch has an empty one. */
  readonly values: Readonly<Partial<Record<Name, readonly string[]>>>;
  readonly positionals: readonly string[];
}

export interface Languages {
  /** For text, progress and errors: the chosen language, or else the system's. */
  readonly people: Language;
  /** For JSON, SARIF and the like: the chosen language, or else English. */
  readonly machines: Language;
}

/** Every command also has --lang and --help, and its help is made from this. */
export interface Command<Name extends string = string> {
  /** The first paragraph of the help. */
  readonly about?: Message;
  readonly usage: readonly (readonly [commandLine: string, meaning?: Message])[];
  /** A paragraph after the usage. */
  readonly notes?: Message;
  /** One named "config" also tells where to look for the setting `language`. */
  readonly flags: Readonly<Record<Name, Flag>>;
  /** The meanings of 0, 1 and 2. */
  readonly exitCodes?: readonly [Message, Message, Message];
  /** Gives the exit code. A UserError that it throws is printed, and is exit 2. */
  run(flags: Flags<Name>, languages: Languages): Promise<number>;
}

/** Ties the names that `run` reads to `flags`. */
export function defineCommand<Name extends string>(command: Command<Name>): Command {
  return command;
}
