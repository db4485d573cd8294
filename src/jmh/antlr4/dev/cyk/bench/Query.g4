// An SQL-like language, written as SQL grammars usually are: one left-recursive rule for
// expressions, many alternatives with the same beginning, and keywords that may be names.
grammar Query;

options { caseInsensitive = true; }

script : (statement ';')* EOF ;
statement : query | insert | update | delete | createTable | createIndex | createView | alter | drop ;

query : with? select (combinator select)* orderBy? limit? ;
with : 'with' 'recursive'? commonTable (',' commonTable)* ;
commonTable : name columns? 'as' '(' query ')' ;
combinator : 'union' 'all'? | 'intersect' | 'except' ;
select : 'select' ('distinct' | 'all')? result (',' result)* from? where? groupBy? ;
result : '*' | name '.' '*' | expression alias? ;
alias : 'as'? name ;
from : 'from' source (',' source | join source joinCondition?)* ;
source : table alias? | table '(' expressions? ')' alias? | '(' query ')' alias? ;
join : 'natural'? (('left' | 'right' | 'full') 'outer'? | 'inner' | 'cross')? 'join' ;
joinCondition : 'on' expression | 'using' columns ;
where : 'where' expression ;
groupBy : 'group' 'by' expressions ('having' expression)? ;
orderBy : 'order' 'by' ordering (',' ordering)* ;
ordering : expression ('asc' | 'desc')? ('nulls' ('first' | 'last'))? ;
limit : 'limit' expression ('offset' expression)? ;

insert : with? 'insert' 'into' table columns? ('values' row (',' row)* | query) returning? ;
row : '(' expressions ')' ;
update : with? 'update' table 'set' assignment (',' assignment)* from? where? returning? ;
assignment : (name | columns) '=' expression ;
delete : with? 'delete' 'from' table where? returning? ;
returning : 'returning' result (',' result)* ;

createTable
  : 'create' 'temporary'? 'table' ifNotExists? table
    ('(' column (',' column)* (',' tableConstraint)* ')' | 'as' query)
  ;
createIndex
  : 'create' 'unique'? 'index' ifNotExists? name 'on' table '(' ordering (',' ordering)* ')' where?
  ;
createView : 'create' 'temporary'? 'view' ifNotExists? table columns? 'as' query ;
alter
  : 'alter' 'table' table 'rename' 'to' name
  | 'alter' 'table' table 'add' 'column' column
  | 'alter' 'table' table 'drop' 'column' name
  ;
drop : 'drop' ('table' | 'view' | 'index') ('if' 'exists')? table ;
ifNotExists : 'if' 'not' 'exists' ;
column : name type columnConstraint* ;
type : name ('(' NUMBER (',' NUMBER)? ')')? ;
columnConstraint
  : 'primary' 'key' | 'not'? 'null' | 'unique' | 'default' literal | 'check' '(' expression ')' | reference
  ;
tableConstraint
  : ('constraint' name)? (('primary' 'key' | 'unique') columns | 'foreign' 'key' columns reference)
  ;
reference : 'references' table columns? ('on' 'delete' ('cascade' | 'restrict'))? ;

expression
  : literal
  | name '(' ('distinct'? expressions | '*')? ')' window?
  | name ('.' name)*
  | '(' expressions ')'
  | 'exists'? '(' query ')'
  | 'cast' '(' expression 'as' type ')'
  | 'case' expression? ('when' expression 'then' expression)+ ('else' expression)? 'end'
  | ('-' | '+') expression
  | expression '||' expression
  | expression ('*' | '/' | '%') expression
  | expression ('+' | '-') expression
  | expression ('=' | '<>' | '<' | '<=' | '>' | '>=') expression
  | expression 'is' 'not'? 'null'
  | expression 'not'? 'like' expression
  | expression 'not'? 'in' '(' (expressions | query) ')'
  | 'not' expression
  | expression 'and' expression
  | expression 'or' expression
  ;
expressions : expression (',' expression)* ;
window : 'over' '(' ('partition' 'by' expressions)? orderBy? ')' ;
literal : NUMBER | STRING | 'null' | 'true' | 'false' ;
table : (name '.')? name ;
columns : '(' name (',' name)* ')' ;
name : NAME | 'key' | 'first' | 'last' | 'index' | 'view' | 'column' | 'temporary' | 'partition' ;

NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '\'' (~'\'' | '\'\'')* '\'' ;
NAME : [a-z_] [a-z_0-9]* ;
SPACE : [ \t\r\n]+ -> skip ;
