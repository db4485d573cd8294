parser grammar Atoms;

atom : NAME | NUMBER ;
