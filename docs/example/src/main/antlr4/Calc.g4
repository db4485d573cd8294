grammar Calc;

input : e EOF ;

// Try it: swap the two operators below. Every verdict stays, but the build turns red.
e : e '*' e
  | e '+' e
  | '(' e ')'
  | NUMBER ;

NUMBER : [0-9]+ ;
SPACE  : ' ' -> skip ;
