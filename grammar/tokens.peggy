// Words, numbers, strings, white space and comments.
//
// A token is preceded by its white space, never followed by it: after a token, offset() is where that token ends.

Name = Word { return read.identifier(offset(), range().end); }
Spelling = Word { return read.spelling(offset(), range().end); }
Word = [A-Za-z] NamePart*
NamePart = [A-Za-z0-9_]

Keyword = word:Spelling &{ return read.isKeyword(word); }

// A keyword passes for a name where it can be nothing else, so that a rule can say that it is reserved:
//     integer next;    loop = 1;    error:
NewName = (!Keyword / &(Word _ [=,;])) @Name
Reference = word:Spelling (!{ return read.isKeyword(word); } / &(Blank* "=" !"=")) { expression.name(word, offset(), range().end); }
NotAName = !NamePart !(Blank* [=:])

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

Type = ("integer"i / "string"i / "float"i / "bool"i) !NamePart
TypeName = &Type &Keyword @Name
SectionKeyword = ("package_info"i / "define"i / "main"i / "error"i) !NamePart

Number
  = ("0" [xX] [0-9A-Fa-f]+ / [0-9]+) ![A-Za-z0-9_.] { expression.integer(text(), offset()); }
  / ([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [+\-]? [0-9]+)? ![A-Za-z0-9_.] { expression.float(text(), offset()); }

// The two look-aheads leave "a""b" and "say \"hi\"" to BrokenString. "C:\" is sound.
String
  = PlainString
  / raw:$ClosedString !'"' (!{ return raw.endsWith('\\"'); } / &AfterString) { expression.string(raw, offset()); }
ClosedString = '"' StringText '"'
StringText = ([^"'_\r\n]+ / "'" ![\r\n] [\\"']? / "_" LineBreak?)*
AfterString = _ ([;,)+:=!<>&|}] / End) / EndOfLine

_ = (Space+ / Comment)*
// Old editors end a file with Ctrl-Z.
Space = [ \t\r\n\f\v\x1a]
Blank = [ \t]
LineBreak = "\r\n" / [\r\n]
EndOfLine = (Blank / BlockComment)* &("//" / [\r\n\x1a] / End)
Comment = "//" [^\r\n]* / BlockComment
BlockComment = "/*" ([^*] / "*" !"/")* "*/"

// Nothing is read after a comment that is never closed.
End = !. / !BlockComment &"/*"

// A start rule: comments are gathered apart, and only when something asks for them.
Comments = @(Code @CommentSpan)* .*
Code = (!"/*" !"//" ('"' StringText '"'? / .))*
CommentSpan = Comment { return range(); }

// A start rule for editors, which must find their way in text that is half typed.
Lexemes = @(Space* @Lexeme)* Space*
Lexeme
  = Word { return { kind: "word", ...range() }; }
  / '"' StringText '"'? { return { kind: "string", ...range() }; }
  / (Comment / "/*" .*) { return { kind: "comment", ...range() }; }
  / "."? [0-9] [A-Za-z0-9_.]* { return { kind: "number", ...range() }; }
  / . { return { kind: "symbol", ...range() }; }

// These rules only save time.
PlainString = '"' value:$[^"'\\\r\n]* '"' !'"' { expression.plainString(value, offset()); }
CallOrAssignment = "ait_"i NamePart* Blank* "(" / &(Word Blank* "=") !Type
PrefixStart = [(+\-!nN]
PostfixStart = [()] / "++" / "--"
