lexer grammar Signs;

// A copy that the build does not use.
SIGN : '#' ;
