// Rule sets: the native format with comparisons and declarations. The reader takes each line's
// keyword, and calls the rule for what follows it.
//
// The actions collect the tokens of a declaration in `words`, and those of a comparison in `chains`,
// for the reader to check against the declared names and types. The reader also drops the line ends
// within a statement, and gives some tokens one of the roles below (`token-roles.ts`).
grammar Rules;

import Klm;

tokens { PLUS, NEGATIVE, NOT_IN, GROUP, FUNCTION, COUNT, VALUE }

@parser::header {import type { ChainActions } from '../rules/sums/chain-actions.js';}

@parser::members {
public words: antlr.Token[] = [];
public chains!: ChainActions;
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

// A flat chain, which the reader groups. Each call of a rule costs as much as reading a word, so a name
// against a constant is read with none.
comparison
  : {this.chains.begin();} (t=(NAME | SIGNED | VALUE) {this.chains.factor($t!);} | compound)
    ( t=(PLUS | MINUS | TIMES | DIVIDED | EQUAL | UNEQUAL | LESS | AT_MOST | GREATER | AT_LEAST)
      {this.chains.sign($t!);} (t=(NAME | SIGNED | VALUE) {this.chains.factor($t!);} | compound)
    )*
    (t=(IN | NOT_IN) {this.chains.sign($t!);} OPEN factor (t=COMMA {this.chains.sign($t!);} factor)* CLOSE)?
  ;

wholeSum
  : {this.chains.begin();} sum
  ;

sum
  : factor (t=(PLUS | MINUS | TIMES | DIVIDED) {this.chains.sign($t!);} factor)*
  ;

factor
  : t=(NAME | SIGNED | VALUE) {this.chains.factor($t!);}
  | compound
  ;

compound
  : (t=NEGATIVE {this.chains.negate($t!);})+ (t=(NAME | SIGNED | VALUE) {this.chains.factor($t!);} | bracketed)
  | bracketed
  ;

bracketed
  : t=GROUP {this.chains.begin($t!);} sum t=CLOSE {this.chains.closeGroup($t!);}
  | t=FUNCTION {this.chains.begin($t!);} OPEN sum (t=COMMA {this.chains.sign($t!);} sum)*
    t=CLOSE {this.chains.closeCall($t!);}
  | t=COUNT {this.chains.begin($t!);}
    t=OPEN {this.chains.beginCondition($t!);} expression {this.chains.endCondition();}
    (t=COMMA {this.chains.beginCondition($t!);} expression {this.chains.endCondition();})*
    t=CLOSE {this.chains.closeCount($t!);}
  ;

declaration
  : t=NAME {this.words = [$t!];}
    (COLON (constant (COMMA constant)* | OPEN constant (COMMA constant)+ CLOSE))?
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
MINUS    : '\u2212' ;
TIMES    : '*' ;
DIVIDED  : '/' ;
SIGNED   : [\-\u2212] [0-9]+ ('.' [0-9]+)? ([eE] '-'? [0-9]+)? ;
// Word processors turn the quotation marks into curly ones.
TEXT     : '"' ('\\' ~'\n' | ~["\\\n])* '"' | '\u201C' ~[\u201D\n]* '\u201D' ;

// As in the native format, less the signs above.
fragment LETTER
  : [A-Za-z0-9_]
  | ~[\u0000-\u007F\u00AC\u201C\u2192\u2194\u2212\u2223\u2227\u2228\u223C\u2260\u2264\u2265\u2295\u22A4\u22A5]
  ;
