parser grammar Responses;

response : interrupt='interrupt'? 'response' 'to' trigger body onClause* ;

trigger
    : ('start' | 'termination' | 'low' 'memory')                       # momentTrigger
    | objectName                                                       # objectTrigger
    | objectType                                                       # typeTrigger
    | 'item' itemMember ('in' objectName)?                             # itemTrigger
    | ('char' | 'line') matchClause* 'from' ('keyboard' | NAME)        # textTrigger
    | ('interval' | 'timeout') duration                                # timerTrigger
    | ('connect' | 'disconnect') 'from' NAME                           # linkTrigger
    | 'change' 'of' NAME                                               # changeTrigger
    | 'alarm' NAME                                                     # alarmTrigger
    | 'stimulus' NAME ('*' | term)? ('*' | term)?                      # stimulusTrigger
    ;

duration : term timeUnit? ;

timeUnit
    : 'milliseconds' | 'millisecond' | 'seconds' | 'second' | 'minutes' | 'minute' | 'hours' | 'hour' | 'days' | 'day'
    ;

objectName : parts+=(NAME | 'me' | 'target') ('in' parts+=(NAME | 'me' | 'target'))* ;

objectType : objectKind | 'textual' 'region' | dialogKind | controlKind ;

onClause : 'on' event body ;

event
    : 'button1' ('down' | 'up' | 'double' 'click') | 'activate' | 'close' | 'resize' | 'move' | 'maximize' | 'minimize'
    | 'restore' | 'hscroll' | 'vscroll' | 'column' 'resize' | 'validation' 'failure'?
    | 'drag' | 'dragover' | 'drop' | 'drophelp'
    ;

responseStatement
    : 'begin' 'block'? manner=('guarded' | 'resumable')? name=NAME? response* end='end' 'block'? closing=NAME? # block
    | 'leave' 'block' NAME?                                                                # leaveBlock
    | 'make' 'string' 'disposition' ('keyboard' | NAME) how=('normal' | 'drop' | 'hold')   # textDisposition
    | 'make' 'point' 'disposition' device? how=('normal' | 'drop')                         # pointDisposition
    | 'make' 'stimulus' 'disposition' ('all' | name=NAME) ('normal' | 'hold')              # stimulusDisposition
    | ('open' | 'close') device                                                            # switchDevice
    | 'highlight' (colour | 'off')                                                         # highlight
    | 'set' 'pointer' 'to' term ('in' term)?                                               # setPointer
    | 'drag' term 'type' term 'using' 'icon'? term                                         # drag
    | 'allow' 'drop'                                                                       # allowDrop
    ;

device : 'mouse' | 'touchscreen' ;
