grammar Script;

script : (sum end)+ EOF ;
end    : ';' | {_input.LT(1).getLine() > _input.LT(-1).getLine()}? ;
sum    : sum '*' sum | sum '+' sum | NUMBER ;

// It derives every list, but ANTLR's parser cannot start from it.
list   : NUMBER | NUMBER ',' list ;

NUMBER : [0-9]+ ;
SPACE  : [ \n] -> skip ;
