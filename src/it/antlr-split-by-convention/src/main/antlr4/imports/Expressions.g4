parser grammar Expressions;

import Atoms;

expression : expression '+' expression | atom ;
