// The native format. The reader calls `expression` or `conditional` for each statement, and deals
// with what lies between statements.
//
// The grammar is LL(1) and builds no parse tree. Its actions feed a FormulaBuilder, which groups
// a chain of connectives by the same binding table that the printer uses. A bracket then costs two
// stack frames instead of one per level of precedence, and `(a |~ b)` needs no look-ahead.
//
// Only an ontology has the last three tokens, which depend on what is around them (`ontology/tokens.ts`).
grammar Klm;

tokens { ROLE, QUANTIFIER, LABEL }

@parser::header {import type { FormulaBuilder } from '../parsing/formula-builder.js';}
@parser::members {public builder!: FormulaBuilder;}

expression
  : operand
    ( ( t=AND       {this.builder.infix('and', $t!);}
      | t=OR        {this.builder.infix('or', $t!);}
      | t=XOR       {this.builder.infix('xor', $t!);}
      | t=IMPLIES   {this.builder.infix('implies', $t!);}
      | t=IFF       {this.builder.infix('iff', $t!);}
      | t=TYPICALLY {this.builder.infix('typically', $t!);}
      )
      operand
    )*
  ;

operand
  : (t=NOT {this.builder.negate($t!);} | r=ROLE t=QUANTIFIER {this.builder.restrict($r!, $t!);})*
    ( t=NAME {this.builder.name($t!);}
    | t=LABEL {this.builder.label($t!);}
    | TRUE   {this.builder.constant(true);}
    | FALSE  {this.builder.constant(false);}
    | t=OPEN {this.builder.open($t!);} expression CLOSE {this.builder.close();}
    )
  ;

subrole
  : r=(NAME | LABEL) IMPLIES t=(NAME | LABEL) {this.builder.roleLine($r!, $t!);}
  ;

transitive
  : r=(NAME | LABEL) {this.builder.roleLine($r!);}
  ;

conditional
  : t=OPEN {this.builder.open($t!);}
    side t=BAR {this.builder.infix('given', $t!);} side
    CLOSE {this.builder.close();}
  ;

// A side of a conditional has the connectives and constants of both formats.
side
  : sideOperand
    ( ( t=(AND | COMMA)    {this.builder.infix('and', $t!);}
      | t=(OR | SEMICOLON) {this.builder.infix('or', $t!);}
      | t=XOR              {this.builder.infix('xor', $t!);}
      | t=IMPLIES          {this.builder.infix('implies', $t!);}
      | t=IFF              {this.builder.infix('iff', $t!);}
      )
      sideOperand
    )*
  ;

sideOperand
  : (t=NOT {this.builder.negate($t!);} | r=ROLE t=QUANTIFIER {this.builder.restrict($r!, $t!);})*
    ( t=NAME {this.builder.nameOrConstant($t!);}
    | t=LABEL {this.builder.label($t!);}
    | TRUE   {this.builder.constant(true);}
    | FALSE  {this.builder.constant(false);}
    | t=OPEN {this.builder.open($t!);} side CLOSE {this.builder.close();}
    )
  ;

TRUE       : 'true' | '+' | '\u22A4' ;
FALSE      : 'false' | '-' | '\u22A5' ;
NOT        : '!' | '~' | '\u00AC' ;
AND        : '&&' | '&' | '\u2227' ;
OR         : '||' | '\u2228' ;
XOR        : '^^' | '\u2295' ;
IMPLIES    : '=>' | '->' | '\u2192' ;
IFF        : '<=>' | '<->' | '\u2194' ;
TYPICALLY  : [|\u2223] [~\u223C] | '~>' ;
OPEN       : '(' ;
CLOSE      : ')' ;
BAR        : [|\u2223] ;
SET_OPEN   : '{' ;
SET_CLOSE  : '}' ;
COMMA      : ',' ;
SEMICOLON  : ';' ;
STOP       : '.' ;
NAME       : LETTER+ ([.\-] LETTER+)* ;
NEWLINE    : '\n' ;
COMMENT    : ('#' | '//') ~'\n'* -> skip ;
SPACE      : ' '+ -> skip ;
UNKNOWN    : . ;

// Beyond ASCII, anything but a connective. The builder checks that it is a letter or a digit, which
// keeps the Unicode tables out of the lexer and its start-up time.
fragment LETTER
  : [A-Za-z0-9_]
  | ~[\u0000-\u007F\u00AC\u2192\u2194\u2223\u2227\u2228\u223C\u2295\u22A4\u22A5]
  ;
