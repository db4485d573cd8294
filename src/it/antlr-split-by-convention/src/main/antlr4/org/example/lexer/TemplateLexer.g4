lexer grammar TemplateLexer;

options { caseInsensitive = true; }

OPEN : '{{' -> pushMode(TAG) ;
TEXT : ~'{'+ | '{' ;

mode TAG;

CLOSE   : '}}' -> popMode ;
IF      : 'if' ;
END     : 'end' ;
PLUS    : '+' ;
NAME    : [a-z]+ ;
NUMBER  : [0-9]+ ;
COMMENT : '/*' .*? '*/' -> channel(HIDDEN) ;
SPACE   : ' '+ -> skip ;
