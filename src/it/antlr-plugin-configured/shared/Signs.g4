lexer grammar Signs;

// The file is in ISO-8859-1.
SIGN : '§' ;
