import { PACKAGE_FIELDS } from "./package-fields";

/** The keywords that shape a script, in lower case. None can stand in an expression. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `package_info define main error const integer float bool string
   if else endif while loop do for next switch case default endswitch break continue goto`.split(/\s+/),
);

/** Words that cannot name a variable or a label. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...PACKAGE_FIELDS.map(({ name }) => name.toLowerCase()),
  "true",
  "false",
]);
