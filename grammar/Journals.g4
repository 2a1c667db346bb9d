parser grammar Journals;

journalDefinition : 'journal' NAME 'is' NAME+ 'end' 'journal' ;

logStatement : 'log' NAME ;
