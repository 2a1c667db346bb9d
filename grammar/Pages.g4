parser grammar Pages;

pageDefinition : 'page' name=NAME title=STRING? ('needs' role=NAME)? pageItem* 'end' 'page' ;

pageItem
    : 'row' ('weight' weight=term)? pageItem* 'end' 'row'
    | 'column' ('weight' weight=term)? pageItem* 'end' 'column'
    | 'card' title=term ('weight' weight=term)? pageItem* 'end' 'card'
    | dialog='dialog'? 'region' NAME 'size' pair widgetOption*
    | widget widgetOption*
    ;

placedWidget : widget 'size' size=pair 'at' 'position'? position=pair ('in' parentName=objectName)? widgetOption* ;

widget
    : ('readout' | 'bar' | 'dial' | 'lamp' | 'entry' | 'toggle' | 'list') NAME
    | 'trend' NAME+ ('over' duration)?
    | 'button' NAME caption=term
    | 'note' values
    | 'alarm' 'list'
    ;

widgetOption
    : ('named' | 'needs') NAME
    | ('label' | 'weight' | 'confirm') term
    | ('enabled' | 'visible') 'when' '(' expression ')'
    ;

pageStatement : 'show' 'page' NAME # showPage ;

pageValue : 'current' 'page' # currentPage ;
