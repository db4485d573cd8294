grammar Settings;

file    : setting+ ;
setting : NAME '=' (NAME | NUMBER) ';' ;

NAME   : [a-z]+ ;
NUMBER : [0-9]+ ;
SPACE  : [ \r\n]+ -> skip ;
