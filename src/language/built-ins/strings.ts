import { STRING_FUNCTIONS } from "../string-functions";
import { form, integer, optional, out, string, type BuiltIns } from "./notation";

const text = string("text");

export const STRINGS = {
  IsEmpty: () => ({
    summary: { en: "Tells whether a string is empty.", ja: "文字列が空かどうかを返します。" },
    evidence: "inferred",
    form: form("bool", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.IsEmpty },
  }),
  StrLength: () => ({
    summary: { en: "Gives the length of a string.", ja: "文字列の長さを返します。" },
    evidence: "inferred",
    form: form("integer", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrLength },
  }),
  StrUpper: () => ({
    summary: { en: "Gives a string in upper case.", ja: "大文字に変換した文字列を返します。" },
    evidence: "inferred",
    form: form("string", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrUpper, letterCase: "upper" },
  }),
  StrLower: () => ({
    summary: { en: "Gives a string in lower case.", ja: "小文字に変換した文字列を返します。" },
    form: form("string", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrLower, letterCase: "lower" },
  }),
  StrTrim: () => ({
    summary: { en: "Gives a string without the blanks at its ends.", ja: "前後の空白を除いた文字列を返します。" },
    form: form("string", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrTrim, givesPart: true },
  }),
  StrLTrim: () => ({
    summary: { en: "Gives a string without the blanks at its start.", ja: "先頭の空白を除いた文字列を返します。" },
    form: form("string", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrLTrim, givesPart: true },
  }),
  StrRTrim: () => ({
    summary: { en: "Gives a string without the blanks at its end.", ja: "末尾の空白を除いた文字列を返します。" },
    form: form("string", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrRTrim, givesPart: true },
  }),
  StrLeft: () => ({
    summary: { en: "Gives the first characters of a string.", ja: "文字列の先頭から指定した数の文字を返します。" },
    form: form("string", text, integer("count")),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrLeft, givesPart: true },
  }),
  StrRight: () => ({
    summary: { en: "Gives the last characters of a string.", ja: "文字列の末尾から指定した数の文字を返します。" },
    form: form("string", text, integer("count")),
    traits: { pure: true, compute: STRING_FUNCTIONS.StrRight, givesPart: true },
  }),
  FindSubStr: () => ({
    summary: {
      en: "Gives the position of a part in a string, from 0, or -1 if it is absent.",
      ja: "部分文字列の位置（先頭は 0、見つからない場合は -1）を返します。",
    },
    form: form("integer", text, string("part"), optional(integer("start"))),
    traits: { pure: true, givesPosition: true, compute: STRING_FUNCTIONS.FindSubStr },
  }),
  GetSubStr: () => ({
    summary: { en: "Copies a part of a string.", ja: "文字列の一部を取り出します。" },
    form: form("success", out(string("part")), text, integer("start"), optional(integer("count"))),
    traits: { pure: true },
  }),
  CharToASCII: () => ({
    summary: { en: "Gives the code of a string's first character.", ja: "文字列の先頭の文字のコードを返します。" },
    form: form("integer", text),
    traits: { pure: true, compute: STRING_FUNCTIONS.CharToASCII },
  }),
  ASCIIToChar: () => ({
    summary: { en: "Gives the character that has a code.", ja: "コードに対応する文字を返します。" },
    form: form("string", integer("code")),
    traits: { pure: true },
  }),
} satisfies BuiltIns;
