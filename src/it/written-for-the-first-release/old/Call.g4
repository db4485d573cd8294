grammar Call;
call : ID '(' ID ')' EOF ;
ID : [a-z]+ ;
WS : [ \n] -> skip ;
