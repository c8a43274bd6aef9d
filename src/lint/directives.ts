// Reads suppression comments, and notices those that were meant to be one.
import { findRule } from "../rules";
import { editDistance, nearest } from "../source/nearest";
import type { Span } from "../source/source-text";
import { findComments } from "../syntax/comments";
import type { Comment } from "../syntax/tree";

const KINDS = ["disable-next-line", "disable-line", "disable", "enable"] as const;

export interface Word extends Span {
  readonly text: string;
}

/** Text in a comment that is, or seems meant to be, an instruction to aitlint. */
export interface Directive {
  readonly comment: Comment;
  readonly kind: (typeof KINDS)[number] | "misspelled" | "misplaced";
  /** Such as "aitlint-disable". */
  readonly keyword: Word;
  /** The words after it, up to the reason. */
  readonly names: readonly Word[];
  /** Whether it is in a comment inside the comment: `// spare // aitlint-disable-line`. */
  readonly nested: boolean;
}

/** A quick test that spares most scripts the search for comments. */
const MENTION = /lint|ｌｉｎｔ|-(?:disable|enable|ignore)/i;
/** A comment mark inside a comment begins a new part. */
const COMMENT_MARK = /\/\/|\/\*|\*\//;
/** The name of a tool and an instruction: "aitlint-ignore", "aitlint: disable", "ait-lint disable". */
const KEYWORD = /(?<![a-z])([aａ][a-zａ-ｚ]{2}[-_]?[a-zａ-ｚ]{3,5})( ?[-_:：‐－ー.] ?| )([a-zａ-ｚ][\wａ-ｚ‐－-]*)/gi;
/** What other tools call it. */
const OTHER_VERBS = /^(?:disable|enable|ignore|skip|suppress|allow|expect|exclude|no-?(?:check|lint|qa))(?![a-z])/;

function wordsIn(text: string, offset: number): Word[] {
  const [list = ""] = text.split(/(?:^|\s)--/, 1);
  return Array.from(list.matchAll(/[^\s,、]+/g), ({ 0: word, index }) => ({
    text: word,
    start: offset + index,
    end: offset + index + word.length,
  }));
}

/** Tells `aitlint-ignore` and `aitlint-diable` from prose such as `aitlint ignores this` and `aitlint-action`. */
function isNearMiss(separator: string, verb: string, namesRule: boolean, isLast: boolean): boolean {
  if (OTHER_VERBS.test(verb)) return true;
  // Two bare words, "aitlint off", are no prose.
  if (separator === " ") return /^o(?:ff|n)$/.test(verb) && (namesRule || isLast);
  if (/^ |\./.test(separator)) return false;
  return namesRule || /^(?:dis|en|off$|on$)/.test(verb) || nearest(verb, KINDS, 2) !== undefined;
}

function directiveIn(comment: Comment, part: string, partIndex: number): Directive | undefined {
  const match = [...part.matchAll(KEYWORD)].find(
    ([, tool = ""]) => editDistance(tool.normalize("NFKC"), "aitlint") <= 1,
  );
  if (match === undefined) return undefined;
  const { 0: text, 2: separator = "", 3: verb = "", index } = match;
  const start = comment.start + "//".length + partIndex + index;
  const keyword = { text, start, end: start + text.length };
  const names = wordsIn(part.slice(index + text.length), keyword.end);
  const namesRule = findRule(names[0]?.text ?? "") !== undefined;
  const kind = KINDS.find((candidate) => text.toLowerCase() === `aitlint-${candidate}`);
  if (kind === undefined && !isNearMiss(separator, verb.normalize("NFKC").toLowerCase(), namesRule, names.length === 0))
    return undefined;

  const directive = { comment, keyword, names, nested: partIndex > 0 };
  if (index === part.search(/[^\s/*@#!]/)) return { ...directive, kind: kind ?? "misspelled" };
  // "// run aitlint-disable only as a last resort" is prose.
  const isProse = !namesRule && !(names.length === 0 && verb.endsWith("line"));
  return isProse ? undefined : { ...directive, kind: kind ? "misplaced" : "misspelled" };
}

export function findDirectives(text: string): Directive[] {
  const directives: Directive[] = [];
  for (const comment of MENTION.test(text) ? findComments(text) : []) {
    let partIndex = 0;
    for (const part of comment.text.split(COMMENT_MARK)) {
      const directive = directiveIn(comment, part, partIndex);
      if (directive) directives.push(directive);
      partIndex += part.length + "//".length;
    }
  }
  return directives;
}
