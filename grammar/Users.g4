parser grammar Users;

roleDefinition : 'role' NAME+ ;

userValue : 'current' ('user' | 'role') ;

setLanguage : 'set' 'language' 'to' values ;
