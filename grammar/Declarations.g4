parser grammar Declarations;

declaration
    : 'screen' 'size' (term term | unit=('dialog' | 'device') 'units')                    # screenSize
    | 'application' NAME+                                                                 # applications
    | 'precision' 'is'? term                                                              # precision
    | 'stimulus' NAME term                                                                # stimulusLibrary
    | 'help' 'library' term                                                               # helpLibrary
    | variables                                                                           # variableDeclaration
    | structureType                                                                       # structureDeclaration
    | 'record' NAME 'is' recordField+ 'end' 'record'                                      # recordDeclaration
    | 'action' NAME 'is' body                                                             # actionDefinition
    | 'subroutine' NAME parameters ('is' variables* body | library)?                      # subroutineDeclaration
    | 'function' FUNCTION_NAME parameters 'returns' scalarType library                    # functionDeclaration
    | 'function' FUNCTION_NAME parameters 'returns' scalarType ('is' variables* body 'end' 'function')? # functionDefinition
    ;

variables
    : retained='retained'? global='global'? (scalarType role=('variable' | 'constant')? | role=('variable' | 'constant')) item+
    | retained='retained'? global='global'? 'structure' NAME item+
    ;

item : NAME dimensions? ('is' value (',' value)*)? ;

dimensions : '[' dimension (',' dimension)* ']' ;

dimension : expression ('thru' expression)? ;

scalarType : 'integer' | 'float' | 'boolean' | 'string' ;

structureType : 'structure' NAME 'is' fields+ 'end' 'structure' ;

fields : (scalarType | 'structure' NAME | structureType) field+ ;

field : NAME dimensions? storageFormat? ;

// How a DLL would store the field. The last string names a routine that converts it.
storageFormat
    : 'using' (scalarType | 'external') ('size' term)? ('format' STRING)? routine=STRING?
    // Other words are passed over with a warning. Any of them may have become a keyword since it was written.
    | 'using' routine=~(NAME | 'integer' | 'float' | 'boolean' | 'string' | 'structure' | 'end')
      ~(NAME | 'integer' | 'float' | 'boolean' | 'string' | 'structure' | 'end')*
    ;

recordField
    : 'filler' width=term
    | 'record' NAME
    | reference width=term (',' decimals=term)?
    ;

parameters : '(' (parameter (',' parameter)*)? ')' ;

parameter : (scalarType | 'structure' structure=NAME | record='record') ':' name=NAME ;

library : ('external' 'name' external=STRING)? 'library' name=STRING ;
