parser grammar OutlineParser;

options { tokenVocab = OutlineLexer; }

outline : entry* EOF ;

entry
    : WORD+ NEWLINE
    | WORD+ ':' NEWLINE INDENT entry+ DEDENT
    ;
