parser grammar Values;

// A value may be an object's name with its ancestry. Where `in` belongs to the statement, a rule asks for a term.
value : term ('in' term)* ;

values : value+ ;

term
    : (INTEGER | FLOAT | STRING | 'true' | 'false')          # literalTerm
    | reference                                              # referenceTerm
    | '(' expression ')'                                     # parenthesisedTerm
    | ('-' | 'not') term                                     # unaryTerm
    | FUNCTION_NAME '(' (expression (',' expression)*)? ')'  # callTerm
    | (builtin | textBuiltin | controlBuiltin | tableBuiltin | itemBuiltin | messageValue | pageValue | alarmValue
      | userValue)                                           # builtinTerm
    ;

reference : NAME selector* ;

selector : '[' expression (',' expression)* ']' | '.' NAME ;

// Operators are ranked in main/language/build/values.ts, which also puts `not` below the comparisons.
expression : operand (operator operand)* ;

operand
    : value ('is' state=('visible' | 'enabled' | 'connected' | 'maximized' | 'minimized' | 'restored' | 'checked' | 'readonly'
      | 'resizeable' | 'good'))?
    | tableCondition
    | itemCondition
    ;

operator : '*' | '/' | 'mod' | '+' | '-' | '=' | '!=' | '<' | '<=' | '>' | '>=' | 'and' | 'or' ;

builtin
    : ( 'object' | 'input' | 'xcoord' | 'ycoord' | 'xdelta' | 'ydelta' | 'eventnumber' | 'eventparam'
      | 'dragtype' | 'dragdata' | 'errorlevel' | 'ioerror' | 'freesize' | 'time' | 'date' | 'clipboard'
      | 'found' | 'marker' | 'desktop' | 'master' )                                                   # plainBuiltin
    | ('ancestry' | 'parameter' | 'helpid') ('of' value)?                                 # annotationBuiltin
    | 'length' 'of'? term                                                                 # lengthBuiltin
    | 'quality' 'of' NAME                                                                 # qualityBuiltin
    | 'exists' value                                                                      # existsBuiltin
    | ( 'visibility' | 'selectability' | 'foreground' | 'background' | 'border' | 'priority' | 'type'
      | 'members' | 'handle' | 'text' ) 'of' value                                        # attributeBuiltin
    | 'window' measure=('xposition' | 'yposition') ('of' value)?                          # windowBuiltin
    | 'window' measure=('xsize' | 'ysize') ('of' value | reference)?                      # windowBuiltin
    | ( 'xposition' | 'yposition' | 'xsize' | 'ysize' | 'left' | 'right' | 'bottom' | 'top'
      | 'xmiddle' | 'ymiddle' | 'xcursor' | 'ycursor' ) ('of' value)?                     # geometryBuiltin
    ;

colour : colourWord | 'color' (colourWord | term) ;

colourWord : 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'purple' | 'cyan' | 'aqua' | 'white' | 'black' ;

matchClause : ('col' first=term ('thru' last=term)?)? (pattern=('word' | 'number' | 'blank') | wanted=term) ;
