import { type BuiltinSignature, clause, type CommandSignature, figure, type Operand } from './signature';

const TABLE = ['table'];
const own = <const Takes extends readonly Operand[]>(written: string, takes: Takes) => clause(written, takes, TABLE);

export const tableClauses = {
  editKey: own('"edit key"', ['typed']),
  columnDelimiter: own('"column delimiter"', ['string']),
  rowDelimiter: own('"row delimiter"', ['string']),
  columnGrid: own('"column grid"', ['boolean']),
  rowGrid: own('"row grid"', ['boolean']),
  columnHeadings: own('"column headings"', ['string']),
  rowHeadings: own('"row headings"', ['string', 'integer?']),
  columnSelection: own('"column selection"', ['string']),
  rowSelection: own('"row selection"', ['string']),
  fixedColumns: own('"resizeable"', ['boolean']),

  /** The column's type and name, and "before", "after", "beginning" or "end" with its neighbour. */
  column: figure('columns', ['string', 'string?', 'string', 'column?'], TABLE),
  /** One attribute of the column just inserted. */
  columnTrait: figure('columns', ['string', 'string'], TABLE),
  /** Where the row goes, and a file that holds rows. */
  row: figure('rows', ['string', 'integer?', 'string?'], TABLE),
  /** One value of the row just inserted. */
  datum: figure('rows', ['column?', 'typed'], TABLE),
};

// "row" or "column", and the first and the last of them.
const PART = ['object', 'string', 'column', 'column?'] as const;

export const tableCommands = {
  copyToCell: { takes: ['object', 'column', 'integer', 'fields'], trace: 'Copying to cell $2, $3 of $1' },
  copyTextToRow: { takes: ['object', 'integer', 'string'], trace: "Copying '$3' to row $2 of $1" },
  copyFieldsToRow: { takes: ['object', 'integer', 'typed'], trace: 'Copying to row $2 of $1' },
  copyRowToRow: { takes: ['object', 'integer', 'object', 'integer'], trace: 'Copying row $2 of $1 to row $4 of $3' },
  selectPart: { takes: [...PART, 'boolean'], trace: 'Making $2 $3 $4 of $1 selected: $5' },
  removePart: { takes: PART, trace: 'Removing $2 $3 $4 from $1' },
  clearCells: { takes: ['object', 'column?', 'integer?'], trace: 'Clearing cells $2 $3 of $1' },
  colourCells: { takes: ['object', 'column?', 'integer', 'string?'], trace: 'Making cells $2 $3 of $1 $4' },
  changeColumn: { takes: ['object', 'column', 'string', 'string'], trace: "Changing column $2 of $1 $3 to '$4'" },
  changeCursor: { takes: ['target', 'integer', 'integer'], trace: 'Changing $1 cursor to $2 $3' },
  makeEdit: { takes: ['target'], trace: 'Making $1 edit' },
} as const satisfies Record<string, CommandSignature>;

const CELL = ['object', 'column', 'integer'] as const;
const COLUMN = ['object', 'column'] as const;

export const tableBuiltins = {
  'integer cell': { takes: CELL, gives: 'integer' },
  'float cell': { takes: CELL, gives: 'float' },
  'boolean cell': { takes: CELL, gives: 'boolean' },
  'string cell': { takes: CELL, gives: 'string' },
  /** Whether a row has a column with this number. It fails if there is no such row. */
  'row reaches': { takes: ['object', 'integer', 'integer'], gives: 'boolean' },
  'textual row': { takes: ['object', 'integer'], gives: 'string' },
  'row is selected': { takes: ['object', 'integer'], gives: 'boolean' },
  'selected rows': { takes: ['object'], gives: 'string' },
  'selected columns': { takes: ['object'], gives: 'string' },
  'edit mode': { takes: ['object'], gives: 'boolean' },
  'edit key': { takes: ['object'], gives: 'integer' },
  'column delimiter': { takes: ['object'], gives: 'string' },
  'row delimiter': { takes: ['object'], gives: 'string' },
  'row size': { takes: ['object'], gives: 'integer' },
  'column modifiability': { takes: ['object'], gives: 'boolean' },
  'column grid': { takes: ['object'], gives: 'boolean' },
  'row grid': { takes: ['object'], gives: 'boolean' },
  resizeable: { takes: ['object'], gives: 'boolean' },
  'column resizeable': { takes: COLUMN, gives: 'boolean' },
  'column name': { takes: COLUMN, gives: 'string' },
  'column position': { takes: COLUMN, gives: 'integer' },
  /** `text size of column`. */
  'column text': { takes: COLUMN, gives: 'integer' },
  'column selected': { takes: COLUMN, gives: 'boolean' },
  'column readonly': { takes: COLUMN, gives: 'boolean' },
  'column visibility': { takes: COLUMN, gives: 'boolean' },
  'column width': { takes: COLUMN, gives: 'integer' },
  'column heading': { takes: COLUMN, gives: 'string' },
  'column format': { takes: COLUMN, gives: 'string' },
  'column parameter': { takes: COLUMN, gives: 'string' },
  'column type': { takes: COLUMN, gives: 'string' },
} as const satisfies Record<string, BuiltinSignature>;
