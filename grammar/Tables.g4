parser grammar Tables;

tableClause
    : 'edit' 'key' 'is'? term                                          # editKeyClause
    | ('column' | 'row') 'delimiter' 'is'? (named=('csv' | 'tab') | term) # delimiterClause
    | ('column' | 'row') 'grid' ('visible' | 'invisible')              # gridClause
    | ('column' | 'row') 'headings' style=('blank' | 'letters' | 'numbers' | 'text' | 'hide')? ('width' 'is' term)? # headingsClause
    | count=('single' | 'multiple' | 'no')? what=('column' | 'row') 'selection' # selectionClause
    | 'not'? 'resizeable' 'columns'?                                   # resizeableClause
    ;

tableColumn
    : 'insert' traits+=('visible' | 'invisible' | 'editable' | 'readonly')* scalarType 'column' (name=NAME | name=STRING)?
      columnClause*
    ;

columnClause
    : 'width' 'is'? term
    | ('after' | 'before') 'column'? term
    | 'at' ('beginning' | 'end')
    | INTEGER
    | 'text' 'size' term 'columns'?
    | 'parameter' 'is' term
    | 'not'? 'resizeable'
    | ('left' | 'center' | 'right')? heading='heading' ('is'? plainTerm)?
    | ('left' | 'center' | 'right') 'align'
    | 'format' 'is'? term
    ;

tableRow
    : 'insert' 'row' (where=('after' | 'before') 'row' neighbour=term | 'at' where=('beginning' | 'end'))?
      (('value' | 'values') datum (',' datum)* | 'file' file=term)?
    ;

datum : ('column' column=term 'is')? given=term ;

tableCell : 'cell' ('column' term 'of'? 'row' term | term ',' term) 'of' value ;

rowOf : 'row' term 'of' value ;

columnOf : 'column' term 'of' value ;

tableStatement
    : 'copy' rowOf 'to' (rowOf | tableCell | reference)                            # copyRow
    | ('select' | 'deselect' | 'remove') what=('row' | 'column') term ('thru' term)? ('of' | 'from' | 'in') value # changeTablePart
    | 'clear' ('column' column=term 'of' ('row' row=term 'of')? | 'row' row=term 'of') value # clearCells
    | 'change' columnOf what=('format' | 'heading' | 'width' | 'position') 'to' term # changeColumn
    | 'make' ('column' term 'of')? rowOf (colour | 'no' 'color')               # colourCells
    | 'make' columnOf ('visible' | 'invisible' | 'editable' | 'readonly') # makeColumn
    ;

tableBuiltin
    : scalarType? tableCell                                            # cellBuiltin
    | 'textual' 'row' term ('of' | 'from') value                       # textualRowBuiltin
    | ( 'selected' ('rows' | 'columns') | 'edit' ('mode' | 'key') | ('column' | 'row') 'delimiter' | 'row' 'size'
      | 'column' 'modifiability' ) 'of' value                          # tableAttributeBuiltin
    | ( 'width' | 'heading' | 'format' | 'parameter' | 'type' | 'visibility' | 'name' | 'position'
      | 'text' 'size' ) 'of' columnOf                                  # columnAttributeBuiltin
    ;

tableCondition
    : rowOf 'is' 'selected'
    | columnOf 'is' ('selected' | 'readonly' | 'visible' | 'resizeable')
    | ('row' | 'column') 'grid' 'of' value 'is' 'visible'
    ;
