// OWL 2 functional syntax. Every axiom and expression is a word with operands in brackets, so one rule
// reads them all, and what each word takes is checked later, for OWL/XML too.
//
// The grammar is LL(1) and builds no parse tree. Its actions feed a TermBuilder.
grammar Functional;

@parser::header {import type { TermBuilder } from '../formats/term-builder.js';}
@parser::members {public builder!: TermBuilder;}

document
  : (PREFIX OPEN p=ABBREVIATED EQUALS t=IRI CLOSE {this.builder.prefix($p!, $t!);})*
    t=ONTOLOGY operands[$t!]
  ;

operands[word: antlr.Token]
  : OPEN {this.builder.open($word);} term* CLOSE {this.builder.close();}
  ;

term
  : t=WORD operands[$t!]
  | operands[this.tokenStream.LT(1)!]
  | t=(IRI | ABBREVIATED) {this.builder.name($t!);}
  | t=NUMBER {this.builder.number($t!);}
  | t=TEXT (TYPED d=(IRI | ABBREVIATED) | l=LANGUAGE)? {this.builder.literal($t!, $d, $l);}
  ;

PREFIX      : 'Prefix' ;
ONTOLOGY    : 'Ontology' ;
OPEN        : '(' ;
CLOSE       : ')' ;
EQUALS      : '=' ;
TYPED       : '^^' ;
WORD        : [A-Za-z]+ ;
NUMBER      : [0-9]+ ;
ABBREVIATED : LETTER* ':' (LETTER | ':' | '\\' ~[ \t\n])* ;
IRI         : '<' ~[<>\n]* '>' ;
LANGUAGE    : '@' [A-Za-z0-9\-]+ ;
TEXT        : '"' ('\\' . | ~["\\])* '"' ;
COMMENT     : '#' ~'\n'* -> skip ;
SPACE       : [ \t\n]+ -> skip ;
UNKNOWN     : . ;

fragment LETTER : ~[ \t\n()<>"=^@#:\\] ;
