parser grammar TemplateParser;

options { tokenVocab = TemplateLexer; }

import Expressions;

template : part* EOF ;

part
    : TEXT
    | '{{' expression '}}'
    | '{{' 'if' expression '}}' part* '{{' 'end' '}}'
    ;
