// Rule sets: the native format with comparisons and declarations. The reader takes each line's
// keyword, and calls the rule for what follows it.
//
// The actions collect the tokens of a comparison or a declaration in `words`, for the reader to
// check against the declared names and types.
grammar Rules;

import Klm;

@parser::members {
public words: antlr.Token[] = [];
public onComparison!: () => void;
}

operand
  : (t=NOT {this.builder.negate($t!);})*
    ( comparison {this.onComparison();}
    | TRUE       {this.builder.constant(true);}
    | FALSE      {this.builder.constant(false);}
    | t=OPEN {this.builder.open($t!);} expression CLOSE {this.builder.close();}
    )
  ;

comparison
  : t=NAME {this.words = [$t!];}
    ( t=(EQUAL | UNEQUAL | LESS | AT_MOST | GREATER | AT_LEAST) {this.words.push($t!);} constant
    | t=IN {this.words.push($t!);} OPEN constant (COMMA constant)* CLOSE
    )?
  ;

declaration
  : t=NAME {this.words = [$t!];}
    (COLON constant (COMMA constant)*)?
    (t=EQUAL {this.words.push($t!);} constant)?
  ;

constant
  : t=(NAME | SIGNED | TEXT | IN | TRUE | FALSE) {this.words.push($t!);}
  ;

EQUAL    : '=' | '==' ;
UNEQUAL  : '!=' | '\u2260' ;
LESS     : '<' ;
AT_MOST  : '<=' | '\u2264' ;
GREATER  : '>' ;
AT_LEAST : '>=' | '\u2265' ;
IN       : 'in' ;
COLON    : ':' ;
SIGNED   : [\-\u2212] [0-9]+ ('.' [0-9]+)? ([eE] '-'? [0-9]+)? ;
// Word processors turn the quotation marks into curly ones.
TEXT     : '"' ('\\' ~'\n' | ~["\\\n])* '"' | '\u201C' ~[\u201D\n]* '\u201D' ;

// As in the native format, less the signs above.
fragment LETTER
  : [A-Za-z0-9_]
  | ~[\u0000-\u007F\u00AC\u201C\u2192\u2194\u2212\u2223\u2227\u2228\u223C\u2260\u2264\u2265\u2295\u22A4\u22A5]
  ;
