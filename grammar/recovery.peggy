// What to do when a part is missing or broken: report it once, and skip to where the next item can begin.
//
// Every rule for an item ends in an alternative from this file that cannot fail, so the parser never backtracks over
// an action that reports a problem or builds a node.

BeginItem = "" { read.beginItem(offset()); }
Unbroken = !{ return read.failed; }

// Tells the reader which token comes next, and consumes nothing.
Peek = &(sameLine:(EndOfLine { return false; } / "" { return true; }) _ token:(EndToken / Token) { read.peek(token, sameLine); })

Token
  = (Word / [0-9] [A-Za-z0-9_.]* / ClosedString / BinaryOperator / [(){},;:!]) { return read.token(range(), "known"); }
  / OpenString { return read.token(range(), "unclosed-string"); }
  / ([_\x80-\uffff] [A-Za-z0-9_\x80-\uffff]* / .) { return read.token(range(), "unknown"); }

EndToken = End { return read.token(range(), "end"); }

Stray = Peek { read.stray(); }
BrokenItem = !OperandStart Stray (&Keyword / RestOfStatement) { return build.junk(range()); }
UnclosedComment = "/*" .* { read.unclosedComment(offset()); }

// Sections and declarations

// "error" begins a section in the first line, and not in the second:
//     ERROR {    main() {    DEFINE integer n;
//     error = 1;    error:
SectionStart = SectionKeyword (_ ("(" _ ")" _)? "{" / EndOfLine / Blank+ Word)

//     MAIN() {    MAIN SECTION {    MAIN
MissingSectionBrace
  = &(_ SectionJunk _ "{") Stray _ SectionJunk _ "{"
  / Peek { read.missingBrace(offset()); }

SectionJunk = "(" _ ")" / Word

//     MIAN {
BrokenSectionHead = name:Name _ "{" { return build.sectionHead(range(), name); }

// Any word before a name is taken for its type, as in "const int LIMIT = 3;".
ConstantType = (&Type / &(Word Blank+ Word)) @Name

//     integer tries
//         limit = 60;
MissingComma = &(EndOfLine _ !Keyword Word Blank* [=,;]) Peek { read.expectedSymbol(",", offset()); }
MissingVariableName = Peek { read.expected("expected-variable", offset()); }

// Statements

MissingLabelName = Peek { read.expected("expected-label", offset()); }

// The first two alternatives leave the statement sound. The second is less sure that ";" is all that it lacks.
MissingSemicolon
  = &(EndOfLine _ (ItemStart / End) / _ "}") Peek { read.missingSemicolon(offset(), "certain"); }
  / &(EndOfLine !(_ ContinuedLine) / _ ItemStart) Peek { read.missingSemicolon(offset(), "likely"); }
  / (&(_ [),]) Stray / Peek { read.expectedSymbol(";", offset()); }) RestOfStatement

MissingColon
  = Peek (ForeignCaseList / "" { read.expectedSymbol(":", offset()); }) (Blank* ";" / (!(_ ":") RestToken)* (_ ":")?)

MissingCondition = MissingOpenParenthesis Rest { return undefined; }

//     if (a) && (b)
OperatorAhead = _ ![+\-!] BinaryOperator
BrokenConditionEnd
  = _ ")" Peek ("" { read.fail("operator-after-condition", read.next); }) Rest
  / MissingCloseParenthesis Rest

MissingForParts = MissingOpenParenthesis RestOfForHead { return undefined; }
MissingForSemicolon = Peek { read.expectedSymbol(";", offset()); }
BrokenForEnd = MissingCloseParenthesis RestOfForHead

MissingOpenParenthesis = Peek { read.expectedSymbol("(", offset()); }
MissingCloseParenthesis = Peek { read.expectedSymbol(")", offset()); }

// Expressions

MissingOperand = Peek { expression.missing(offset()); }
MissingParentheses = &{ return expression.isOpen; } Peek { expression.unclosed(offset()); }

//     1.2.3    2nd
BrokenNumber = "."? [0-9] [A-Za-z0-9_.]* { expression.broken("malformed-number", range()); }

BrokenString
  = ForeignString
  / ClosedString { expression.string(text(), offset()); }
  / '"' StringText place:ApostropheAtLineEnd StringTail? { expression.broken("apostrophe-at-line-end", place); }
  / place:OpenString StringTail { expression.broken("multiline-string", place); }
  / place:OpenString { expression.unclosedString(place); }

OpenString = '"' StringText { return range(); }
ApostropheAtLineEnd = "'" { return range(); }

// The further lines of a string, if one of the next eight closes it where a string can end.
StringTail = (LineBreak StringText "'"?)|1..8| '"' &(Blank* [;,)+])

// Skipping what is left of a broken item. It goes on in the next line if this one ends, or that one begins, with an
// operator or a comma.

Rest = RestToken*
RestOfStatement = Rest (_ ";")?
RestOfForHead = (RestToken / Blank* ";")*
RestToken = !Boundary _ (([,(+] / "&&" / "||") (_ !Keyword ![}{;] !End)? / Token)

Boundary
  = _ (End / ";" / Closer _ ";" / [{}] (EndOfLine / _ SectionKeyword))
  / EndOfLine !(_ ContinuedLine)

ContinuedLine = [,)+*&|<>"]
ItemStart = Keyword / [{}] / Word Blank* ("=" !"=" / [(:] / "++" / "--" / [+\-] "=")
OperandStart = [A-Za-z0-9"(!+\-] / "." [0-9]
