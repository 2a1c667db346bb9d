// The parser runs in SLL mode, and nothing in ESL has a terminator. Keep each choice decidable within a few tokens.
grammar Esl;

import Declarations, Responses, Statements, Objects, Drawing, TextRegions, Controls, Tables, Menus, Messages, Tags,
    Pages, Alarms, Journals, Users, Values, Tokens;

// Given to a NAME once it has been declared as a function: only then does `Name (` start a call.
// LAST_REPEAT, LAST_RETURN and LAST_EXIT are those keywords where they end their line.
tokens { FUNCTION_NAME, LAST_REPEAT, LAST_RETURN, LAST_EXIT }

program : definition* EOF ;

definition
    : declaration | tagDefinition | pageDefinition | placedWidget | journalDefinition | objectDeclaration
    | alarmDefinition | roleDefinition | menuDefinition | itemClass | response | script
    ;

// After a syntax error the rest of the source is read as loose pieces, to find further errors.
piece : definition | statement | objectClause | controlClause | tableClause | drawing ;
