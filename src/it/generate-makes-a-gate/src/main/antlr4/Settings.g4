grammar Settings;

file    : setting* EOF ;
setting : NAME '=' value ';' ;
value   : NUMBER | STRING | 'on' | 'off' | '[' (value (',' value)*)? ']' ;

NAME   : [a-z]+ ;
NUMBER : [0-9]+ ;
STRING : '"' ~["\n]* '"' ;
SPACE  : [ \n]+ -> skip ;
