parser grammar Objects;

objectDeclaration
    : objectDefinition                                                 # topLevelObject
    | 'class' NAME (('is' | 'in') objectName+)?                        # classDefinition
    | 'font' NAME 'is' 'facename' term fontSize fontStyle*             # fontDefinition
    | 'font' fontName                                                  # defaultFont
    | 'pattern' NAME 'is' drawing*                                     # patternDefinition
    | 'imagemap' NAME 'is' mapColour mapColour (',' mapColour mapColour)* # imageMapDefinition
    ;

objectDefinition
    : objectPrefix*
      // Only in a textual region is `font` a clause. Elsewhere it starts a text.
      ( (objectKind objectHead objectClause* | 'textual' 'region' objectHead (objectClause | fontClause)*) drawing*
      | dialogKind objectHead objectClause*
      | controlKind objectHead (objectClause | fontClause | controlClause | tableClause)* )
    ;

objectPrefix : 'enabled' | 'disabled' | 'visible' | 'invisible' | 'primary' | 'colored' | colour | controlPrefix ;

objectKind : 'key' | ('graphical' | 'sense' | 'image')? 'region' ;

objectHead
    : name=term ('size' size=pair | 'window' 'size' cell)? 'at' ('position'? position=pair | 'default' 'position')
      ('in' parentName=value)?
    ;

fontClause : 'font' fontName ;

objectClause
    : 'window' 'size' pair ('at' 'position'? pair)?                    # windowClause
    | colour 'foreground'                                              # foregroundClause
    | (colour | 'dialog')? 'border'                                    # borderClause
    | 'no' 'scale'                                                     # noScaleClause
    | 'priority' 'is' term                                             # priorityClause
    | 'parameter' 'is' term                                            # parameterClause
    | 'extended'? 'helpid' 'is' term                                   # helpClause
    | 'needs' NAME                                                     # needsClause
    | 'size' 'border'                                                  # sizeBorderClause
    | 'title' 'bar' term                                               # titleClause
    | 'system' 'menu'                                                  # systemMenuClause
    | ('horizontal' | 'vertical') 'scroll' 'bar' ('scroll' 'by' term)? # scrollBarClause
    | 'minimize' 'button' ('using' term)?                              # minimizeClause
    | 'maximize' 'button'                                              # maximizeClause
    | ('action' 'bar' | 'popup' 'menu') term                           # menuClause
    | 'pointer' 'is'? term                                             # pointerClause
    | 'keyboard' 'status' 'area'                                       # statusAreaClause
    | ('sample' | 'preserve' part=('foreground' | 'background'))       # shrinkingClause
    | 'file' term ('using' NAME)?                                      # fileClause
    ;

mapColour : colour | term ;

fontSize : term 'point' | 'size' pair ;

fontStyle : 'bold' | 'italic' | 'underline' | 'under' 'line' | 'strikeout' ;

objectStatement
    : 'add' objectDefinition                                           # addObject
    | 'add' 'to' value ('at' 'position'? cell)? drawing*               # addTo
    | 'add' value 'to' 'class' term                                    # addToClass
    | 'change' graphics='graphics'? value objectChange                 # change
    | 'clear' graphics='graphics'? value                               # clear
    | 'delete' value ('from' 'class' term)?                            # delete
    | 'make' value objectState                                         # make
    | ('enable' | 'disable') value                                     # enable
    | 'activate' value                                                 # activate
    | 'refresh' value                                                  # refresh
    | 'plot' value term?                                               # plot
    ;

objectChange
    : 'to' drawing*
    | what='position' how=('by' | 'to')? pair ('in' value)?
    | what='size' how=('by' | 'to')? pair
    | window='window' what=('position' | 'size') how=('by' | 'to')? cell
    | what='text' 'to' values
    | what='cursor' 'to' cell
    | what='action' 'bar' 'to' term
    | what='priority' how=('by' | 'to')? term
    ;

objectState
    : part=('border' | 'cursor')? visibility=('visible' | 'invisible')
    | part=('foreground' | 'background' | 'border') colour
    | colour part=('foreground' | 'background' | 'border')?
    | tag=('parameter' | 'helpid') term
    | windowState=('maximize' | 'minimize' | 'restore')
    | trait=('permanent' | 'temporary' | 'editable' | 'readonly' | 'edit')
    | (span | stretchOfCells) ink+
    // A mistake that is worth its own message.
    | bareColour=term
    ;
