// The syntax of AIT, with error recovery. Letter case is ignored.
//
// A script is read as a flat list of items: a statement, the head of a block, an "endif;", a brace. src/syntax pairs
// them afterwards, which lets it say which block was left open. Parentheses are counted rather than nested, so no
// rule is recursive and no script can overflow the stack.
//
// Every rule for an item ends in an alternative that cannot fail, so the parser never backtracks over an action that
// reports a problem or builds a node. A token is preceded by its white space, never followed by it: after a token,
// offset() is where that token ends.

{{
  let read, build, expression, lookalikes, declare;
}}

{
  ({ read, build, expression, lookalikes, declare } = options);
}

Script
  = @(_ !End BeginItem @Item)* _ UnclosedComment?

UnclosedComment = "/*" .* { read.unclosedComment(offset()); }

BeginItem = "" { read.beginItem(offset()); }

Item
  = &CallOrAssignment @ExpressionStatement
  / KeywordItem
  / !Word @SymbolItem
  / NameItem
  / ExpressionStatement

// Most items are one of these, so they are tried first.
CallOrAssignment = "ait_"i NamePart* Blank* "(" / !(&[ifbsIFBS] Type) Word Blank* "="

KeywordItem
  = IF condition:Condition Then? { return build.if(range(), condition); }
  / keyword:$Closer NotAName CloserEnd { return build.closer(range(), keyword); }
  / ELSE { return build.else(range()); }
  / WHILE condition:Condition semicolon:$(_ ";")? { return build.while(range(), condition, semicolon !== ""); }
  / keyword:$("break"i / "continue"i) NotAName Semicolon { return build.jump(range(), keyword); }
  / GOTO label:LabelName Semicolon { return build.goto(range(), label); }
  / CASE Blank* CaseElse (Blank* ":")? { return build.case(range(), undefined); }
  / CASE value:Expression Colon { return build.case(range(), value); }
  / DEFAULT Colon { return build.case(range(), undefined); }
  / SWITCH selector:Condition { return build.switch(range(), selector); }
  / FOR parts:ForParts { return build.for(range(), parts); }
  / DO Blank+ Until { return build.while(range(), undefined, false); }
  / DO { return build.do(range()); }
  / Declaration
  / SectionHead

SymbolItem
  = "{" { return build.symbol(range(), "OpenBrace"); }
  / "}" { return build.symbol(range(), "CloseBrace"); }
  / ";" { return build.symbol(range(), "Semicolon"); }
  / ForeignComment
  / !OperandStart Stray (&KeywordToken / Rest (_ ";")?) { return build.junk(range()); }

NameItem
  = name:Name _ ":" !"=" { return build.label(range(), name); }
  / name:Name _ "{" { return build.sectionHead(range(), name); }
  / ForeignCloser
  / ForeignDeclaration
  / ElseIf
  / &{ return build.isInDo; } Until (_ ";")? { return build.while(range(), undefined, true); }

// Sections and declarations

SectionHead
  = &(SectionKeyword (_ ("(" _ ")" _)? "{" / EndOfLine / Blank+ Word)) name:Name SectionBrace
    { return build.sectionHead(range(), name); }

SectionBrace
  = _ "{"
  / &(_ SectionJunk _ "{") Stray _ SectionJunk _ "{"
  / Peek { read.missingBrace(offset()); }

SectionJunk = "(" _ ")" / Word

Declaration
  = CONST type:(_ @DeclaredType)? names:Declarators { return build.declaration(range(), true, type, names); }
  / &Type &KeywordToken type:Name Blank+ LateConst names:Declarators { return build.declaration(range(), true, type, names); }
  / &Type &KeywordToken type:Name !(_ ":") names:Declarators { return build.declaration(range(), false, type, names); }

DeclaredType = (&Type / &(Word Blank+ Word)) @Name

Declarators = head:Declarator tail:(DeclaratorComma @Declarator)* Semicolon { return [head, ...tail]; }

// Before a name with no type, either a "," or a ";" and the type are missing.
DeclaratorComma
  = _ ","
  / &(EndOfLine _ !KeywordToken Word Blank* [=,;]) Peek { read.expected('","', offset()); }

Declarator
  = _ name:NewName value:(_ "=" !"=" @Expression)? { return { name, value }; }
  / Peek { read.expected("a variable name", offset()); }

// A keyword is taken for the name where it can be nothing else, so that a rule can say that it is reserved.
NewName = (!KeywordToken / &(Word _ [=,;])) @Name

// Statements

ExpressionStatement
  = value:Effect complete:(
      _ ";" { return true; }
    / &{ return build.isAction(value); } Semicolon { return true; }
    / Peek ("" { build.notAStatement(value); }) Rest (_ ";")? { return false; }
    )
    { return build.expressionStatement(range(), value, complete); }

LabelName
  = _ @NewName
  / Peek { read.expected("the name of a label", offset()); }

Condition
  = _ "(" @Expression ConditionEnd
  / Peek MissingOpenParenthesis Rest { return undefined; }

ConditionEnd
  = _ ")" !(_ ![+\-!] BinaryOperator)
  / _ ")" Peek OperatorAfterCondition Rest
  / MissingCloseParenthesis Rest

ForParts
  = _ "(" (_ &(Word Blank+ Word) TypeInForHead)? init:(!(_ ";") @Effect)? ForSeparator condition:(!(_ [;)]) @Expression)? ForSeparator
    step:(!(_ ")") !{ return read.failed; } @Effect)? ForEnd
    { return { init, condition, step }; }
  / Peek MissingOpenParenthesis RestOfForHead { return undefined; }

ForSeparator
  = _ ";"
  / Peek { read.expected('";"', offset()); }

ForEnd
  = _ ")" !{ return read.failed; }
  / MissingCloseParenthesis RestOfForHead

CloserEnd
  = _ ";"
  / &(Blank+ (WHILE / "until"i Blank* "(")) Peek LoopWhile Rest (_ ";")?
  / Blank+ !KeywordToken WordAfterCloser (_ ";")?
  / Semicolon

Colon
  = _ ":"
  / Peek MissingColon (Blank* ";" / (!(_ ":") RestToken)* (_ ":")?)

Semicolon
  = _ ";"
  / &(EndOfLine _ (ItemStart / End) / _ "}") Peek { read.missingSemicolon(offset(), true); }
  / &(EndOfLine !(_ ContinuedLine) / _ ItemStart) Peek { read.missingSemicolon(offset(), false); }
  / (&(_ [),]) Stray / Peek { read.expected('";"', offset()); }) Rest (_ ";")?

// Expressions. The builder sorts operators by priority.

Expression = Terms { return expression.finish(false); }

// An expression whose value is dropped.
Effect = Terms { return expression.finish(true); }

Terms = Operand (_ ![;)] Infix Operand)* (&{ return expression.isOpen; } UnclosedParenthesis)?

// The look-aheads for a first character, here and nearby, only save time.
Operand = (_ !PrefixStart Atom / (_ Prefix)* (_ Atom / MissingOperand)) (_ &([()] / "++" / "--") Postfix)*
PrefixStart = [(+\-!nN]

Prefix
  = "(" { expression.openGroup(offset()); }
  / ("++" / "--") &(Blank* Word) { expression.prefix(text(), offset()); }
  / DoubledSign? operator:$[+\-!] { expression.prefix(operator, range().end - 1); }
  / "not"i &(Blank+ Word) { expression.prefix(read.foreignOperator(range(), "!"), offset()); }

Atom
  = name:Name (!{ return read.isKeyword(name.key); } / &(Blank* "=" !"=")) { expression.name(name); }
  / &["'] String
  / Number
  / ("{" NamePart+ "}")+ &{ return expression.isInCall; } { expression.broken("unquoted-key", range()); }

Postfix
  = ")" &{ return expression.isOpen; } { expression.close(range().end); }
  / "(" &{ return expression.endsWithName; } _ ")" { expression.emptyCall(range().end); }
  / ("++" / "--") !(Blank* OperandStart) { expression.postfix(text(), range().end); }

Infix
  = "(" &{ return expression.endsWithName; } { expression.openCall(); }
  / "," &{ return expression.isInCall; } { expression.nextArgument(); }
  / &([=!<:] [=<>] / [A-Za-z]) operator:ForeignOperator { expression.infix(read.foreignOperator(range(), operator), offset()); }
  / [+\-*/%&|] "=" { expression.infix(text(), offset()); }
  / (&[+\-] DoubledSign)? operator:$BinaryOperator { expression.infix(operator, range().end - operator.length); }

BinaryOperator = [=!<>] "=" / "&&" / "||" / [=<>+\-*%&|] / "/" !"*"

DoubledSign = &("++" / "--") { read.doubledSign(offset()); }

Number
  = ("0" [xX] [0-9A-Fa-f]+ / [0-9]+) ![A-Za-z0-9_.] { expression.integer(text(), offset()); }
  / ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [+\-]? [0-9]+)? ![A-Za-z0-9_.] { expression.float(text(), offset()); }
  / "."? [0-9] [A-Za-z0-9_.]* { expression.broken("malformed-number", range()); }

String
  = raw:$ClosedString !'"' (!{ return raw.endsWith('\\"'); } / &AfterString) { expression.string(raw, offset()); }
  / raw:$('"' ("\\" [^\r\n] / [^"\r\n])* '"') &{ return raw.includes('\\"'); } &AfterString
    { expression.broken("backslash-quote", range()); }
  / ClosedString|2..| &AfterString { expression.broken("doubled-quote", range()); }
  / ClosedString { expression.string(text(), offset()); }
  / '"' StringText place:ApostropheAtLineEnd StringTail? { expression.broken("apostrophe-at-line-end", place); }
  / place:OpenString StringTail { expression.broken("multiline-string", place); }
  / place:OpenString { expression.broken("unclosed-string", place); }
  / "'" [^'\r\n]* "'" { expression.broken("single-quotes", range()); }

ClosedString = '"' StringText '"'
OpenString = '"' StringText { return range(); }
StringText = ([^"'_\r\n]+ / "'" ![\r\n] [\\"']? / "_" LineBreak?)*
ApostropheAtLineEnd = "'" { return range(); }

// The lines that a string runs on to, if a quote soon closes it where a string can end.
StringTail = (LineBreak StringText "'"?)|1..8| '"' &(Blank* [;,)+])
AfterString = _ ([;,)+:=!<>&|}] / End) / EndOfLine

// Habits from other languages

ElseIf
  = place:ElseIfWord &(_ "(") condition:Condition Then? { return build.elseIf(range(), place, condition); }

ElseIfWord = ("elseif"i / "elsif"i / "elif"i) { return range(); }

Until = UntilWord Condition
UntilWord = "until"i &(Blank* "(") { read.fail("until", range()); }

LateConst = "const"i &(Blank+ Word) { read.note("late-const", range()); }

Then = Blank* ThenWord
ThenWord = "then"i !NamePart !(_ [=:]) { read.note("then", range()); }

ForeignCloser
  = place:ForeignCloserWords (_ ";")? { return build.foreignCloser(range(), place); }

ForeignCloserWords
  = "end"i Blank+ block:$("if"i / "while"i / "for"i / "switch"i / "select"i) &(_ ";" / EndOfLine)
    { return { ...range(), word: `end${block}` }; }
  / word:$Word &(_ ";" / EndOfLine) &{ return build.isForeignCloser(word); } { return { ...range(), word }; }

ForeignDeclaration
  = &(word:$Word Blank+ !KeywordToken Word Blank* [=,;] &{ return build.isForeignType(word); })
    type:Name names:Declarators
    { return build.declaration(range(), false, type, names); }

ForeignComment
  = mark:ForeignCommentMark [^\r\n]* { return build.foreignComment(range(), mark); }

ForeignCommentMark = ([#'] / "--" &(Blank [^;\r\n]* [\r\n])) { return range(); }

ForeignOperator
  = "===" { return "=="; }
  / ("!==" / "<>") { return "!="; }
  / ":=" { return "="; }
  / "=<" { return "<="; }
  / "=>" { return ">="; }
  / "and"i NotAName { return "&&"; }
  / "or"i NotAName { return "||"; }
  / "mod"i NotAName { return "%"; }

LoopWhile = "" { read.fail("loop-while", read.next); }
TypeInForHead = word:$Word &{ return build.isForeignType(word); } { build.typeInForHead(range()); }
CaseElse = "else"i !NamePart { read.note("case-else", range()); }
WordAfterCloser = Word { read.note("word-after-closer", range()); }

// Recovery

// Tells the reader which token comes next, and consumes nothing.
Peek = &(sameLine:(EndOfLine { return false; } / "" { return true; }) _ token:(EndToken / Token) { read.peek(token, sameLine); })

Stray = Peek { read.stray(); }
MissingOperand = Peek { expression.missing(offset()); }
MissingColon
  = &(Blank* ",") { read.fail("case-list", read.next); }
  / "" { read.expected('":"', offset()); }
MissingOpenParenthesis = "" { read.expected('"("', offset()); }
MissingCloseParenthesis = Peek { read.expected('")"', offset()); }
UnclosedParenthesis = Peek { expression.unclosed(offset()); }
OperatorAfterCondition = "" { read.fail("operator-after-condition", read.next); }

// What is left of a broken item.
Rest = RestToken*
RestOfForHead = (RestToken / Blank* ";")*
RestToken = !Boundary _ (([,(+] / "&&" / "||") (_ !KeywordToken ![}{;] !End)? / Token)

Boundary
  = _ (End / ";" / Closer _ ";" / [{}] (EndOfLine / _ SectionKeyword))
  / EndOfLine !(_ ContinuedLine)

ContinuedLine = [,)+*&|<>"]
ItemStart = KeywordToken / [{}] / Word Blank* ("=" !"=" / [(:] / "++" / "--" / [+\-] "=")
OperandStart = [A-Za-z0-9"(!+\-] / "." [0-9]

Token
  = (Word / [0-9] [A-Za-z0-9_.]* / ClosedString / BinaryOperator / [(){},;:!]) { return read.token(range(), "known"); }
  / OpenString { return read.token(range(), "unclosed-string"); }
  / ([_\x80-\uffff] [A-Za-z0-9_\x80-\uffff]* / .) { return read.token(range(), "unknown"); }

EndToken = End { return read.token(range(), "end"); }

// Words

Name = Word { return read.identifier(text(), offset()); }
Word = [A-Za-z] NamePart*
NamePart = [A-Za-z0-9_]

KeywordToken = word:$Word &{ return read.isKeyword(word.toLowerCase()); }

// "next = 1;" and "error:" use a keyword as a name.
NotAName = !NamePart !(Blank* ("=" / ":"))

IF = "if"i NotAName
ELSE = "else"i NotAName
WHILE = "while"i NotAName
DO = "do"i NotAName
FOR = "for"i NotAName
SWITCH = "switch"i NotAName
GOTO = "goto"i NotAName
CONST = "const"i NotAName
CASE = "case"i !NamePart
DEFAULT = "default"i !NamePart !(Blank* "=")

Closer = "endif"i / "loop"i / "next"i / "endswitch"i
Type = ("integer"i / "string"i / "float"i / "bool"i) !NamePart
SectionKeyword = ("package_info"i / "define"i / "main"i / "error"i) !NamePart

// White space and comments. Ctrl-Z ends files from old editors. The look-aheads only save time.

_ = &[!-.0-~] / Space* (&"/" (Comment Space*)+)?
Space = [ \t\r\n\f\v\x1a]
Blank = [ \t]
LineBreak = "\r\n" / [\r\n]
EndOfLine = (Blank / BlockComment)* &("//" / [\r\n\x1a] / End)
Comment = "//" [^\r\n]* / BlockComment
BlockComment = "/*" ([^*] / "*" !"/")* "*/"

// Nothing is read after a comment that is never closed.
End = !. / !BlockComment &"/*"

// The other start rules.

// Comments are gathered apart, and only when something asks for them.
Comments
  = @(Code @CommentSpan)* .*

Code = (!"/*" !"//" ('"' StringText '"'? / .))*
CommentSpan = Comment { return range(); }

// Finds what an IME or a word processor left in place of ASCII, outside strings and comments.

Lookalikes
  = (BlockComment / "/*" .* / LookalikeComment / LookalikeBlock / LookalikeString / JapaneseWord / Lookalike / [A-Za-z0-9 \t\r\n]+ / .)*

LookalikeComment = ("//" / [/／] [/／] { lookalikes.run(range()); }) [^\r\n]*

LookalikeBlock = LookalikeOpen (!([*＊] [/／]) .)* ("*/" / LookalikeClose)?
LookalikeOpen = [/／] [*＊] { lookalikes.run(range()); }
LookalikeClose = [*＊] [/／] { lookalikes.run(range()); }

LookalikeString
  = ClosedString &(AfterString / [ \t\u3000]* ([；，、）＋：＝] / EndOfLine))
  / Quote ([^"“”＂'\r\n] / "'" [\\"']?)* Quote { lookalikes.quotes(range()); }
  / '"' StringText '"'?

Quote = ["“”＂]
JapaneseWord = [\u3041-\u30fa\u4e00-\u9fff] [\u3041-\u30fc\u4e00-\u9fff]*
Lookalike = (!(Quote / "／" [／*＊]) [\uff01-\uff5e\u3000\u3001\u30fc\u2212\xa0\u2000-\u200b\ufeff])+ { lookalikes.run(range()); }

// A declarations file, in the notation of the vendor's reference.

Declarations
  = (_ (MacroDeclaration / Prototype / !End BadDeclaration))* _ UnclosedComment?

MacroDeclaration = CONST _ "integer"i !NamePart _ Macro|1.., _ "," _| DeclarationEnd

Macro = name:$Word value:(_ "=" _ @$("-"? ("0" [xX] [0-9A-Fa-f]+ / [0-9]+)))? { declare.macro(name, value); }

Prototype
  = returns:(@$(Type / "void"i !NamePart) _)? name:$Word _ "(" parameters:Parameters ParametersEnd (_ ";")?
    { declare.prototype(name, returns, parameters); }

Parameters
  = _ "void"i !NamePart { return []; }
  / required:(_ @Parameter)|.., _ ","| optional:((_ ",")? _ "[" (_ ",")? _ @Parameter (_ "]")*)*
    { return declare.parameters(required, optional); }

Parameter
  = output:$("out"i !NamePart _)? type:$Type _ name:$Word macros:(_ "{" @(_ @$Word)|1.., _ ","| _ "}")?
    { return declare.parameter(name, type, output !== "", macros); }

DeclarationEnd = _ ";" / Peek { declare.expected('";"'); }
ParametersEnd = _ ")" / Peek { declare.expected('a parameter with its type, such as "string text", or ")"'); }
BadDeclaration = Peek { declare.expected('a prototype, such as "bool AIT_Name(string text);"'); }
