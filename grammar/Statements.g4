parser grammar Statements;

body : statement* ;

statement
    : variableStatement | flowStatement | programStatement | linkStatement | responseStatement | objectStatement
    | textStatement | controlStatement | tableStatement | menuStatement | messageStatement | tagStatement
    | logStatement | pageStatement | acknowledgeStatement | setLanguage
    ;

variableStatement
    : 'copy' values 'to' (reference | 'clipboard' | 'property' messageName 'of' value | tableCell | rowOf) # copy
    | 'append' values 'to' reference                                   # append
    | 'resize' 'array' reference 'to' term                             # resize
    | 'use' STRING (term term)?                                        # use
    | 'extract' 'from' term extraction+                                # extract
    ;

extraction : 'skip' stretch | 'take' stretch reference ;

stretch : preposition=('by' | 'to')? (landmark=('word' | 'number' | 'float' | 'last' | 'marker') | term) ;

flowStatement
    : 'if' term 'then' body ('else' body)? 'end' 'if'                  # if
    | 'switch' value 'is' arm+ 'default' 'is' body 'end' 'switch'      # switch
    | 'while' term loop                                                # while
    | 'for' reference '=' term 'to' term ('by' term)? loop             # for
    | 'for' 'each' over=('child' | 'member') reference? 'of' value loop # forEach
    | 'for' 'each' 'selected' over=('line' | 'row' | 'column') reference ('of' | 'from' | 'in') value loop # forEachSelected
    | ('repeat' repetition? | LAST_REPEAT) body 'end' ('repeat' | LAST_REPEAT) # repeat
    | ('next' | 'exit') 'repeat'                                       # skipRepeat
    | 'leave' 'loop' NAME?                                             # leaveLoop
    | 'action' term                                                    # action
    | 'call' NAME '(' (expression (',' expression)*)? ')'              # call
    ;

repetition
    : count=term 'times'
    | ('while' | 'until') condition=term
    | 'with' reference '=' term 'to' term ('by' term)?
    | 'forever'
    ;

arm : 'case' ('char' | 'line') matchClause+ 'is' body ;

loop : 'loop' name=NAME? body 'end' 'loop' closing=NAME? ;

programStatement
    : 'wait' duration                                                  # wait
    | ('exit' | LAST_EXIT) term?                                       # exit
    | 'change' 'to' 'program' term                                     # changeProgram
    | 'save' 'program' 'as' term                                       # saveProgram
    | 'turn'? 'trace' state=('on' | 'off')                             # trace
    | ('squeeze' 'memory' | 'set' 'low' 'memory' 'threshold' 'to' term) # manageMemory
    ;

linkStatement
    : 'send' values 'to' ('errorlog' | application=NAME)                         # send
    | 'start' place=('local' | 'remote') NAME term (buffer='-' 'm' term)? term? # start
    | 'stop' ('all' | application=NAME)                                # stop
    | 'invoke' term term?                                              # invoke
    ;
