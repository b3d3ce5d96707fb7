// CLKR conditionals. The reader calls these rules in turn, one conditional at a time, so that it
// can report a fault and go on. As in Klm.g4, the actions feed a FormulaBuilder.
grammar Clkr;

@parser::header {import type { FormulaBuilder } from '../parsing/formula-builder.js';}
@parser::members {public builder!: FormulaBuilder;}

declaration : t=NAME {this.builder.declare($t!);} COMMA? ;

blockStart : name=(NAME | TOP | BOTTOM)? BLOCK_OPEN ;

blockEnd : BLOCK_CLOSE ;

conditional : OPEN formula t=BAR {this.builder.infix('given', $t!);} formula CLOSE ;

formula
  : operand
    ( ( t=COMMA     {this.builder.infix('and', $t!);}
      | t=SEMICOLON {this.builder.infix('or', $t!);}
      )
      operand
    )*
  ;

operand
  : (t=NOT {this.builder.negate($t!);})*
    ( t=NAME {this.builder.name($t!);}
    | TOP    {this.builder.constant(true);}
    | BOTTOM {this.builder.constant(false);}
    | t=OPEN {this.builder.open($t!);} formula CLOSE {this.builder.close();}
    )
  ;

SIGNATURE     : 'signature' ;
CONDITIONALS  : 'conditionals' ;
TOP           : 'Top' ;
BOTTOM        : 'Bottom' ;
NOT           : '!' ;
COMMA         : ',' ;
SEMICOLON     : ';' ;
BAR           : '|' ;
OPEN          : '(' ;
CLOSE         : ')' ;
BLOCK_OPEN    : '{' ;
BLOCK_CLOSE   : '}' ;
NAME          : LETTER+ ([.\-] LETTER+)* | [A-Za-z] [A-Za-z0-9_\-]* ;
COMMENT       : ('#' | '//') ~'\n'* -> skip ;
BLOCK_COMMENT : COMMENT_BODY '*'+ '/' -> skip ;
OPEN_COMMENT  : COMMENT_BODY '*'* ;
SPACE         : [ \n]+ -> skip ;
UNKNOWN       : . ;

fragment COMMENT_BODY : '/*' (~'*' | '*'+ ~[*/])* ;
fragment LETTER       : [A-Za-z0-9_\u0080-\uFFFF] ;
