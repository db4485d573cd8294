grammar Calc;

input : e EOF ;

// Try it: swap the next two alternatives. Every verdict stays, but the build turns red.
e : e '*' e
  | e '+' e
  | '(' e ')'
  | NUMBER ;

NUMBER : [0-9]+ ;
SPACE  : ' ' -> skip ;
