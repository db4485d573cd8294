lexer grammar OutlineLexer;

options { superClass = IndentingLexer; }

tokens { INDENT, DEDENT }

COLON   : ':' ;
WORD    : [a-y]+ ;
NEWLINE : ('\r'? '\n' ' '*)+ { endLine(INDENT, DEDENT); } ;
SPACE   : ' '+ -> skip ;
