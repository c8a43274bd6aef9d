// What people write from C, Visual Basic or a batch file. Each habit is reported with what to write instead and, where
// its meaning is clear, read as if that had been written.

ForeignItem = ForeignCloser / ForeignDeclaration / ElseIf / UntilAfterDo

//     end if    wend    endfi;
ForeignCloser = place:CloserWords (_ ";")? { return build.foreignCloser(range(), place); }
CloserWords
  = "end"i Blank+ block:$("if"i / "while"i / "for"i / "switch"i / "select"i) &(_ ";" / EndOfLine)
    { return { ...range(), word: `end${block}` }; }
  / word:$Word &(_ ";" / EndOfLine) &{ return build.isForeignCloser(word); } { return { ...range(), word }; }

//     loop while (n < 3);    next n;
ForeignCloserEnd
  = &(Blank+ (WHILE / "until"i Blank* "(")) Peek ("" { read.fail("loop-while", read.next); }) RestOfStatement
  / Blank+ !Keyword (Word { read.note("word-after-closer", range()); }) (_ ";")?

//     int tries;    dim tries;
ForeignDeclaration
  = &(word:$Word Blank+ !Keyword Word Blank* [=,;] &{ return build.isForeignType(word); }) type:Name names:Declarators
    { return build.declaration(range(), false, type, names); }

//     integer const LIMIT = 3;
ForeignLateConst = type:TypeName Blank+ LateConst names:Declarators { return build.declaration(range(), true, type, names); }
LateConst = "const"i &(Blank+ Word) { read.note("late-const", range()); }

//     for (int i = 0; i < 3; i = i + 1)
ForeignTypeInFor = _ &(Word Blank+ Word) TypeInFor
TypeInFor = word:$Word &{ return build.isForeignType(word); } { build.typeInForHead(range()); }

//     elseif (n == 2) then
ElseIf = place:ElseIfWord &(_ "(") condition:Condition ForeignThen? { return build.elseIf(range(), place, condition); }
ElseIfWord = ("elseif"i / "elsif"i / "elif"i) { return range(); }
ForeignThen = Blank* ("then"i !NamePart !(_ [=:]) { read.note("then", range()); })

//     do until (found) … loop;    do … until (found);
ForeignDoUntil = DO Blank+ Until { return build.while(range(), undefined, false); }
UntilAfterDo = &{ return build.isInDo; } Until (_ ";")? { return build.while(range(), undefined, true); }
Until = ("until"i &(Blank* "(") { read.fail("until", range()); }) Condition

//     case else    case 1, 2:
ForeignCaseElse = CASE Blank* CaseElse (Blank* ":")? { return build.case(range(), undefined); }
CaseElse = "else"i !NamePart { read.note("case-else", range()); }
ForeignCaseList = &(Blank* ",") { read.fail("case-list", read.next); }

//     # note    ' note    -- note
ForeignComment = mark:CommentMark [^\r\n]* { return build.foreignComment(range(), mark); }
CommentMark = ([#'] / "--" &(Blank [^;\r\n]* [\r\n])) { return range(); }

//     ++tries    not found
ForeignPrefix
  = ("++" / "--") &(Blank* Word) { expression.prefix(text(), offset()); }
  / "not"i &(Blank+ Word) { expression.prefix(read.foreignOperator(range(), "!"), offset()); }

//     tries++
ForeignPostfix = ("++" / "--") !(Blank* OperandStart) { expression.postfix(text(), range().end); }

//     1 ++ 2    1--2
ForeignDoubledSign = &("++" / "--") { read.doubledSign(offset()); }

//     a <> b    a and b    tries += 1
ForeignInfix
  = &([=!] "==" / [<=] ">" / "=<" / ":=" / [A-Za-z]) operator:OperatorMeant { expression.infix(read.foreignOperator(range(), operator), offset()); }
  / [+\-*/%&|] "=" { expression.infix(text(), offset()); }

OperatorMeant
  = "===" { return "=="; }
  / ("!==" / "<>") { return "!="; }
  / ":=" { return "="; }
  / "=<" { return "<="; }
  / "=>" { return ">="; }
  / "and"i NotAName { return "&&"; }
  / "or"i NotAName { return "||"; }
  / "mod"i NotAName { return "%"; }

//     "say \"hi\""    "say ""hi"""    'text'
ForeignString
  = raw:$('"' ("\\" [^\r\n] / [^"\r\n])* '"') &{ return raw.includes('\\"'); } &AfterString
    { expression.broken("backslash-quote", range()); }
  / ClosedString|2..| &AfterString { expression.broken("doubled-quote", range()); }
  / "'" [^'\r\n]* "'" { expression.broken("single-quotes", range()); }

//     AIT_PlayKey({ENTER});
ForeignBareKeys = ("{" NamePart+ "}")+ &{ return expression.isInCall; } { expression.broken("unquoted-key", range()); }
