import { VENDOR_LIMITS } from "../../language/limits";
import { defineRule } from "../rule";

export const tooManyLines = defineRule({
  name: "too-many-lines",
  level: "error",
  vendor: true,
  summary: () => ({
    en: `The file has more than ${VENDOR_LIMITS.lines} lines.`,
    ja: `ファイルが ${VENDOR_LIMITS.lines} 行を超えています。`,
  }),
  explanation: () => ({
    en: "Blank lines and comments count. The line break that ends the last line does not begin another.",
    ja: "空行とコメントも数えます。最終行の末尾の改行は、次の行の始まりとはみなしません。",
  }),
  messages: () => ({
    limit: {
      en: [
        "The file has {{lines}} lines, and the limit is {{limit}}.",
        "Remove lines, or split the installation into two packages.",
      ],
      ja: [
        "このファイルは {{lines}} 行あり、上限の {{limit}} 行を超えています。",
        "行を減らすか、インストールを 2 つのパッケージに分けてください。",
      ],
    },
  }),
  check({ source, report }) {
    const limit = VENDOR_LIMITS.lines;
    if (source.text.length <= limit) return;
    const last = source.lineStarts.length;
    const lines = ["", "\x1a"].includes(source.lineText(last)) ? last - 1 : last;
    if (lines > limit) report(source.lineSpan(limit + 1), "limit", { lines, limit });
  },
});
