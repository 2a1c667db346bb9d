parser grammar Alarms;

alarmDefinition : 'alarm' NAME message=term 'when' '(' expression ')' alarmClause* ;

alarmClause
    : ('until' | 'unless') '(' expression ')'
    | 'for' duration
    | 'priority' level=('low' | 'medium' | 'high')
    ;

acknowledgeStatement : 'acknowledge' (NAME | 'all') ;

alarmValue : 'state' 'of' NAME ;
