// A start rule for a declarations file, in the notation of the vendor's reference. The first mistake ends the reading.

{{
  let declare;
}}

{
  ({ declare } = options);
}

Declarations = (_ (MacroDeclaration / Prototype / !End BadDeclaration))* _ UnclosedComment?

//     const integer WM_CLOSE = 0x10, TAB_CTRL;
MacroDeclaration = CONST _ "integer"i !NamePart _ Macro|1.., _ "," _| DeclarationEnd
Macro = name:$Word value:(_ "=" _ @$("-"? ("0" [xX] [0-9A-Fa-f]+ / [0-9]+)))? { declare.macro(name, value); }

//     bool AIT_Probe(string name, out integer size [, integer mode {FAST, SAFE}]);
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

DeclarationEnd = _ ";" / Peek { declare.refuse("expectedSemicolon"); }
ParametersEnd = _ ")" / Peek { declare.refuse("expectedParameter"); }
BadDeclaration = Peek { declare.refuse("expectedPrototype"); }
