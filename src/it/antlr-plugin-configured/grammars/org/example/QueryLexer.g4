lexer grammar QueryLexer;
import Signs;

GET   : 'GET' ;
NAME  : [A-Z]+ ;
SPACE : [ \n]+ -> skip ;
