// A start rule that finds what an input method or a word processor left in place of ASCII, outside strings and comments.

{{
  let lookalikes;
}}

{
  ({ lookalikes } = options);
}

Lookalikes
  = (BlockComment / "/*" .* / LookalikeLineComment / LookalikeBlockComment / LookalikeString / JapaneseWord / Lookalike
    / [A-Za-z0-9 \t\r\n]+ / .)*

//     ／／ note
LookalikeLineComment = ("//" / [/／] [/／] { lookalikes.characters(range()); }) [^\r\n]*

//     ／＊ note ＊／
LookalikeBlockComment = LookalikeOpen (!([*＊] [/／]) .)* ("*/" / LookalikeClose)?
LookalikeOpen = [/／] [*＊] { lookalikes.characters(range()); }
LookalikeClose = [*＊] [/／] { lookalikes.characters(range()); }

// The curly quotes are wrong in the second string only:
//     "Press “Next”";    “Setup”;
LookalikeString
  = ClosedString &(AfterString / [ \t\u3000]* ([；，、）＋：＝] / EndOfLine))
  / Quote ([^"“”＂'\r\n] / "'" [\\"']?)* Quote { lookalikes.quotes(range()); }
  / '"' StringText '"'?

Quote = ["“”＂]

// The ー in エラー is no minus sign.
JapaneseWord = [\u3041-\u30fa\u4e00-\u9fff] [\u3041-\u30fc\u4e00-\u9fff]*

Lookalike
  = (!(Quote / "／" [／*＊]) [\uff01-\uff5e\u3000\u3001\u30fc\u2212\xa0\u2000-\u200b\ufeff])+ { lookalikes.characters(range()); }
