lexer grammar OutlineLexer;

options { superClass = IndentingLexer; }

tokens { INDENT, DEDENT }

COLON   : ':' ;
WORD    : [a-z]+ ;
NEWLINE : ('\r'? '\n' ' '*)+ { endLine(INDENT, DEDENT); } ;
SPACE   : ' '+ -> skip ;
