grammar Calc;

program : (NAME '=' sum ';')* EOF ;
sum : sum ('+' | '-') product | product ;
product : product ('*' | '/') power | power ;
power : '-' power | atom ('^' power)? ;
atom : NUMBER | NAME | NAME '(' (sum (',' sum)*)? ')' | '(' sum ')' ;

NUMBER : [0-9]+ ;
NAME : [a-z_] [a-z_0-9]* ;
SPACE : [ \t\r\n]+ -> skip ;
