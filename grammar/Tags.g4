parser grammar Tags;

tagDefinition : retained='retained'? 'tag' scalarType NAME ('is' term)? tagClause* ;

tagClause
    : 'from' application=NAME ('as' term)?
    | ('matching' | 'command' | 'decimals' | 'unit' | 'label') term
    | 'query' term 'every' duration
    | 'stale' 'after' duration
    | 'range' term 'thru' term
    | 'logged' ('deadband' term)?
    | 'needs' role=NAME
    ;

tagStatement
    : 'set' NAME how=('to' | 'by') values                              # setTag
    | 'make' NAME 'bad'                                                # makeBad
    ;
