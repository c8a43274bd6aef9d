// A message is an id with data. It becomes text only in a front end, which knows the reader's language.

export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * One text in every language. It may have slots:
 * - `{{name}}` is the value itself. A list is joined with commas.
 * - `{{names:or}}` and `{{names:and}}` join a list as the language does: "a, b or c".
 * - `{{count|file|files}}` is the first word if the value is 1, and else the second.
 */
export type Wording = Readonly<Record<Language, string>>;

/** A string is the user's own text or a name, never words of ours: those are a nested message. */
export type SlotValue = string | number | Message | readonly (string | number | Message)[];
export type MessageData = Readonly<Record<string, SlotValue>>;

export interface Message {
  readonly id: string;
  readonly wording: Wording;
  readonly data: MessageData;
}

type SlotName<Slot> = Slot extends `${infer Name}|${string}` | `${infer Name}:${"or" | "and"}` ? Name : Slot;

/** The names of a text's slots. Joining strings with "+" hides them from the compiler, so write a text as one literal. */
export type SlotsOf<Text, Found = never> = Text extends `${string}{{${infer Slot}}}${infer Rest}`
  ? SlotsOf<Rest, Found | SlotName<Slot>>
  : Found;

export type DataOf<Text> = Readonly<Record<SlotsOf<Text> & string, SlotValue>>;

/** Makes a message. `wording` is there for the test that reads every message. */
export type MessageMaker<Text> = { readonly wording: Wording } & ([SlotsOf<Text>] extends [never]
  ? () => Message
  : (data: DataOf<Text>) => Message);

function makersOf(area: string, table: Readonly<Record<string, Wording>>): object {
  const makers = Object.create(null) as Record<string, unknown>;
  for (const name in table) {
    const wording = table[name] as Wording;
    const make = (data: MessageData = {}): Message => ({ id: `${area}.${name}`, wording, data });
    make.wording = wording;
    makers[name] = make;
  }
  return makers;
}

/** Turns a table of wordings into functions that demand a value for each slot. A run uses few tables, so each is built on first use. */
export function defineMessages<const Table extends Readonly<Record<string, Wording>>>(
  area: string,
  table: () => Table,
): { readonly [Id in keyof Table]: MessageMaker<Table[Id][Language]> } {
  let built: object | undefined;
  const makers = (): object => (built ??= makersOf(area, table()));
  return new Proxy({} as never, {
    get: (_, id): unknown => Reflect.get(makers(), id),
    has: (_, id) => id in makers(),
    ownKeys: () => Reflect.ownKeys(makers()),
    getOwnPropertyDescriptor: (_, id) => Reflect.getOwnPropertyDescriptor(makers(), id),
  });
}

type Escape = (text: string) => string;

const SLOT = /\{\{(\w+)(?::(or|and)|\|([^|}]*)\|([^|}]*))?\}\}/g;

const JOINERS = {
  en: { comma: ", ", or: " or ", and: " and ", sentences: " " },
  ja: { comma: "、", or: " または ", and: "、", sentences: "" },
} as const;

function isList(value: SlotValue): value is Extract<SlotValue, readonly unknown[]> {
  return Array.isArray(value);
}

/** The message as text. `escape` is applied to each string in a slot, and never to our own words. */
export function word(message: Message, language: Language, escape: Escape = (text) => text): string {
  const show = (value: string | number | Message): string => {
    if (typeof value === "object") return word(value, language, escape);
    return typeof value === "string" ? escape(value) : String(value);
  };
  const fill = (slot: string, name: string, joiner?: "or" | "and", one?: string, many?: string): string => {
    const value = message.data[name];
    if (value === undefined) return slot;
    if (one !== undefined && many !== undefined) return (isList(value) ? value.length : value) === 1 ? one : many;
    if (!isList(value)) return show(value);
    const [items, joiners] = [value.map(show), JOINERS[language]];
    if (message.id === SENTENCES) return items.join(joiners.sentences);
    if (items.length < 2) return items.join("");
    return items.slice(0, -1).join(joiners.comma) + joiners[joiner ?? "comma"] + items.slice(-1).join("");
  };
  return message.wording[language].replace(SLOT, fill);
}

const SENTENCES = "sentences";

/** Whole sentences, one after the other. Those that are undefined are left out. */
export function sentences(...parts: readonly (Message | undefined)[]): Message {
  const data = { parts: parts.filter((part) => part !== undefined) };
  return { id: SENTENCES, wording: { en: "{{parts}}", ja: "{{parts}}" }, data };
}
