import { packageInfo } from "../../src/rules/examples";
import { testRule } from "../support/findings";

const play = (keys: string) => `AIT_PlayKey("${keys}");`;

testRule("invalid-key", [
  ['AIT_PlayKey("a‹{ESCAPE}›");', /\{ESC\}/],
  ['AIT_PlayKey("‹{TAB 3}›");', /\{REPEAT 3\}\{TAB\}\{END_REPEAT\}/],
  'AIT_PlayKey("‹{ENTER›");',
  'AIT_PlayKey("{SHIFT_LOCK}"); AIT_PlayKey("‹{SHIFT_UNLOK}›");',
  'AIT_PlayKey("‹{REPEAT 2}›{TAB}");',
  'DEFINE { const string KEYS = "{F13}"; } MAIN { AIT_PlayKey(‹KEYS›); }',
  'AIT_PlayKey(s + "‹{RETURN}›");',
  's = "{TAB}"; if (b) s = s + "{ENTRE}"; endif; AIT_PlayKey(‹s›);',
  `AIT_PlayKey("it''s_\n‹{ESCAPE}›");`,
  'AIT_PlayKey("{Enter}%(n)次へ{REPEAT 2}{TAB}{END_REPEAT}");',
  'AIT_PlayKey("{REPEAT 2}" + s + "{END_REPEAT}"); AIT_PlayKey("{" + s + "}");',
  'AIT_LogMessage("{ESCAPE}");',
]);

const [lock, unlock] = ['AIT_PlayKey("{CTRL_LOCK}")', 'AIT_PlayKey("{CTRL_UNLOCK}");'];
testRule("unreleased-key", [
  [`‹${lock}›;`, /\{CTRL_UNLOCK\}/],
  `‹${lock}›; if (b) ${unlock} endif;`,
  `‹${lock}›; if (b) goto Last; endif; ${unlock} Last:`,
  `‹${lock}›; AIT_PlayKey("{ALT_UNLOCK}");`,
  `‹${lock}›; if (b) AIT_Exit(); endif; ${unlock}`,
  `${lock}; if (b) ${unlock} else ${unlock} endif;`,
  `if (n == 1) ${lock}; endif; m = 1; if (n == 1) ${unlock} endif;`,
  `if (n == 1) ${lock}; b = true; endif; if (b) ${unlock} endif;`,
  `${lock}; AIT_PlayKey(AIT_GetEnv("KEYS"));`,
  `if (${lock}) ${unlock} endif;`,
  `if (!${lock}) goto Last; endif; ${unlock} Last:`,
  `if (‹${lock}›) m = 2; endif;`,
  'AIT_PlayKey("{CTRL_LOCK}a{CTRL_UNLOCK}{CAPSLOCK_ON}");',
]);

testRule("key-typed-as-text", [
  [play("‹｛ＥＳＣ｝›"), /full-width.*Write \{ESC\}/],
  [play("‹ENTER›"), /Write \{ENTER\}/],
  [play("‹Alt+N›"), /Write %\(n\)/],
  [play("‹%F4›"), /Write %\(\{F4\}\)/],
  ...["{TAB}‹{ENTＥR}›", "‹％n›", "‹％›{TAB}", "‹%（n）›", "‹＾(a)›", "‹｛ESCAPE｝›"].map(play),
  ...[
    "‹Enter›",
    "%(n)‹TAB›",
    "‹TAB TAB ENTER›",
    "admin‹[Tab]›x",
    "‹<ESC>›",
    "admin‹ENTER›",
    "‹+(TAB)›",
    "‹ENTER}›",
    "‹!n›",
    "‹F5›",
  ].map(play),
  ...["‹~›", "%n‹~›", "admin‹~›", "%a‹~›%n", "{TAB}‹~›{TAB}"].map(play),
  'AIT_PlayKey(InstallPoint + "‹ENTER›");',
  's = "{ENTER}"; if (b) s = "‹ESC›"; endif; AIT_PlayKey(s); AIT_PlayKey(s);',
  ...[
    "Home",
    "HOME",
    "Left",
    "Space",
    "Enterprise",
    "ENTERPRISE EDITION",
    "DELETE",
    "Tab Corp",
    "CENTER",
    "myTABLE",
    "TAB区切り",
    "Hi!",
    "~tmp",
    "pass~{TAB}",
    "~{ENTER}",
    "PROGRA~1",
  ].map(play),
  ...["消費税１０％{TAB}", "｛名前｝", "Ａ＋Ｂ", "（株）例示", "９時～", "%(n)次へ"].map(play),
  's = "ENTER"; AIT_PlayKey("{" + s + "}"); AIT_LogMessage("ENTER");',
  packageInfo({ EUser: "Tab" }) + "MAIN { AIT_PlayKey(EUser); }",
]);

const typing = (value: string, keys = "‹SerialNumber›") =>
  `${packageInfo({ SerialNumber: value })}DEFINE { string copy; } MAIN { copy = SerialNumber; AIT_LogMessage(copy); AIT_PlayKey(${keys}); }`;
testRule("text-played-as-keys", [
  [typing("AB+12"), /^(?!.*AB).*"\+" in SerialNumber.*Shift/],
  typing("^AB", "‹copy›"),
  typing("C++", '‹copy + "{TAB}"›'),
  typing("AB%12", "‹AIT_StrUpper(AIT_StrLeft(copy, 4))›"),
  typing("C++", "copy"),
  typing("A + B", "copy"),
  typing("AB-12", '"%(s)" + copy + "+{TAB}"'),
  ...["P@ss‹+›w0rd%1", "a‹+›b@example.com", "100‹%›Design", "x‹^›2", "‹+›81-3", "50‹%›{TAB}", "C‹+›+{TAB}"].map(play),
  ...["‹%›TEMP%", "{TAB}‹%›windir%'\\x", "auto‹%›20config"].map(play),
  ...[
    "%n",
    "%(N)%(I)",
    "%A%N%I",
    "^a^c",
    "admin%n",
    "%uadmin%psecret",
    "%fo%n",
    "name+{TAB}",
    "^+s",
    "+a+b+c",
    "%1",
  ].map(play),
  ...["100%", "C++", "50% more", "{CTRL+ALT}", "10.0.0.1+{TAB}^(a)", "x%(n)", "^({HOME})+({END})"].map(play),
]);
