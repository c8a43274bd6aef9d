// The syntax of AIT. Letter case is ignored. Rules that are not here are in tokens.peggy, or read a mistake:
// see recovery.peggy (Missing…, Broken…) and foreign-habits.peggy (Foreign…).
//
// A script is read as a flat list of items: a statement, the head of a block, an "endif;", a brace. src/syntax pairs
// them afterwards, which lets it say which block was left open. Parentheses are counted rather than nested, so no
// rule is recursive and no script can overflow the stack.

{{
  var read, build, expression;
}}

{
  ({ read, build, expression } = options);
}

Script = @(_ !End BeginItem @Item)* _ UnclosedComment?

Item
  = &CallOrAssignment @ExpressionStatement
  / KeywordStatement
  / Declaration
  / SectionHead
  / !Word @(Punctuation / ForeignComment / BrokenItem)
  / Label
  / BrokenSectionHead
  / ForeignItem
  / ExpressionStatement

Punctuation
  = "{" { return build.punctuation(range(), "OpenBrace"); }
  / "}" { return build.punctuation(range(), "CloseBrace"); }
  / ";" { return build.punctuation(range(), "Semicolon"); }

// Sections and declarations. A field of PACKAGE_INFO is read as an assignment.

SectionHead = &SectionStart name:Name (_ "{" / MissingSectionBrace) { return build.sectionHead(range(), name); }

Declaration
  = CONST type:(_ @ConstantType)? names:Declarators { return build.declaration(range(), true, type, names); }
  / ForeignLateConst
  / type:TypeName !(_ ":") names:Declarators { return build.declaration(range(), false, type, names); }

Declarators = head:Declarator tail:((_ "," / MissingComma) @Declarator)* Semicolon { return [head, ...tail]; }
Declarator = _ name:NewName value:(_ "=" !"=" @Expression)? { return { name, value }; } / MissingVariableName

// Statements

KeywordStatement
  = IF condition:Condition ForeignThen? { return build.if(range(), condition); }
  / ELSE { return build.else(range()); }
  / WHILE condition:Condition semicolon:$(_ ";")? { return build.while(range(), condition, semicolon !== ""); }
  / ForeignCaseElse
  / ForeignDoUntil
  / DO { return build.do(range()); }
  / FOR parts:ForParts { return build.for(range(), parts); }
  / SWITCH selector:Condition { return build.switch(range(), selector); }
  / CASE value:Expression Colon { return build.case(range(), value); }
  / DEFAULT Colon { return build.case(range(), undefined); }
  / block:Closer NotAName (_ ";" / ForeignCloserEnd / MissingSemicolon) { return build.closer(range(), block); }
  / keyword:("break"i { return "break"; } / "continue"i { return "continue"; }) NotAName Semicolon
    { return build.jump(range(), keyword); }
  / GOTO label:(_ @NewName / MissingLabelName) Semicolon { return build.goto(range(), label); }

Closer
  = "endif"i { return "if"; }
  / "loop"i { return "while"; }
  / "next"i { return "for"; }
  / "endswitch"i { return "switch"; }

Label = name:Name _ ":" !"=" { return build.label(range(), name); }

ExpressionStatement
  = value:Effect isStatement:(_ ";" { return true; } / &{ return build.isAction(value); } MissingSemicolon { return true; }
    / Peek ("" { build.notAStatement(value); }) RestOfStatement { return false; })
    { return build.expressionStatement(range(), value, isStatement); }

Condition = _ "(" @Expression (_ ")" !OperatorAhead / BrokenConditionEnd) / MissingCondition

ForParts
  = _ "(" ForeignTypeInFor? init:(!(_ ";") @Effect)? ForSemicolon condition:(!(_ [;)]) @Expression)? ForSemicolon
    step:(!(_ ")") Unbroken @Effect)? (_ ")" Unbroken / BrokenForEnd) { return { init, condition, step }; }
  / MissingForParts

ForSemicolon = _ ";" / MissingForSemicolon
Semicolon = _ ";" / MissingSemicolon
Colon = _ ":" / MissingColon

// Expressions: a flat run of operands and operators, which the builder sorts by priority.

Expression = Terms { return expression.finish("used"); }
Effect = Terms { return expression.finish("dropped"); }
Terms = Operand (_ ![;)] Infix Operand)* MissingParentheses?
Operand = (_ !PrefixStart Atom / (_ Prefix)* (_ Atom / MissingOperand)) (_ &PostfixStart Postfix)*

Atom = Reference / String / Number / BrokenString / BrokenNumber / ForeignBareKeys

Prefix
  = "(" { expression.openGroup(offset()); }
  / ForeignPrefix
  / ForeignDoubledSign? operator:$[+\-!] { expression.prefix(operator, range().end - 1); }

Infix
  = "(" &{ return expression.endsWithName; } { expression.openCall(); }
  / "," &{ return expression.isInCall; } { expression.nextArgument(); }
  / ForeignInfix
  / ForeignDoubledSign? operator:$BinaryOperator { expression.infix(operator, range().end - operator.length); }

Postfix
  = ")" &{ return expression.isOpen; } { expression.close(range().end); }
  / "(" &{ return expression.endsWithName; } _ ")" { expression.emptyCall(range().end); }
  / ForeignPostfix

BinaryOperator = "==" / "!=" / "<=" / ">=" / "&&" / "||" / [=<>+\-*%&|] / "/" !"*"
