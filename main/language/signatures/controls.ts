import { BUTTONS, COMBINATIONS, CONTROLS, DIALOGS, isLabel, LABELS, LISTS } from '../kinds';
import { type BuiltinSignature, clause, type CommandSignature, figure } from './signature';

const PUSH = ['push button'];
const ENTRY = ['entry field'];
const MULTILINE = ['multiline entry field'];
const SPIN = ['spin button'];
const SLIDER = ['slider'];
const FIELDS = [...ENTRY, ...MULTILINE, ...COMBINATIONS];

export const controlClauses = {
  permanent: clause('"temporary" or "permanent"', ['boolean'], DIALOGS),
  modal: clause('"modal" or "modeless"', ['boolean'], ['dialog box']),
  help: clause('"help"', [], PUSH),
  cancel: clause('"cancel"', [], PUSH),
  verify: clause('"verify"', [], PUSH),
  default: clause('"default"', [], PUSH),
  checked: clause('"checked"', [], ['check box', 'radio button']),
  password: clause('"password"', [], ENTRY),
  required: clause('"required"', [], ENTRY),
  autotab: clause('"autotab"', [], ENTRY),
  multipleSelection: clause('"multiple selection"', [], ['list box']),
  readonly: clause('"editable" or "readonly"', ['boolean'], [...ENTRY, ...MULTILINE, ...SPIN, ...SLIDER, 'table']),
  alphanumeric: clause('"numeric" or "alphanumeric"', ['boolean'], SPIN),
  vertical: clause('"horizontal" or "vertical"', ['boolean'], SLIDER),

  group: clause(
    '"group is"',
    ['label'],
    CONTROLS.filter((kind) => !isLabel(kind)),
  ),
  caption: clause('"text"', ['string'], [...BUTTONS, ...LABELS, ...FIELDS]),
  textSize: clause('"text size"', ['integer'], FIELDS),
  textWidth: clause('"text width"', ['integer'], MULTILINE),
  textHeight: clause('"text height"', ['integer'], MULTILINE),
  align: clause('a horizontal alignment', ['string'], ['static text', ...ENTRY, ...SPIN]),
  verticalAlign: clause('a vertical alignment', ['string'], ['static text']),
  wordWrap: clause('"word wrap"', [], ['static text', ...MULTILINE]),
  ignoreTab: clause('"ignore tab"', [], MULTILINE),
  zeroPad: clause('"zero pad"', [], SPIN),
  noBorder: clause('"no border"', [], SPIN),
  sort: clause('"sort"', ['string'], LISTS),
  home: clause('"home"', ['string'], SLIDER),
  /** The side of a slider's scale, and the two bounds. */
  range: clause('"range is"', ['string?', 'integer', 'integer'], [...SPIN, ...SLIDER]),
  /** The kind of validation; a mask or a format; a separator; the words for before and after noon; the bounds. */
  validation: clause('"validation is"', ['string', 'string?', 'string?', 'strings?', 'values?'], ENTRY),
  datatype: { ...clause('"datatype is"', [], FIELDS), unsupported: 'double-byte input ("datatype is")' },
  /** The step, the length, and the first and last value. */
  ticks: figure('ticks', ['integer', 'integer', 'integer?', 'integer?'], SLIDER),
};

export const controlCommands = {
  check: { takes: ['target', 'boolean'], trace: 'Making $1 checked: $2' },
  changeText: { takes: ['target', 'string'], trace: "Changing $1 text to '$2'" },
  // Without numbers, all lines are meant.
  selectLines: { takes: ['target', 'boolean', 'integer?', 'integer?'], trace: 'Making lines $3 $4 of $1 selected: $2' },
  makePermanent: { takes: ['target', 'boolean'], trace: 'Making $1 permanent: $2' },
  makeReadonly: { takes: ['target', 'boolean'], trace: 'Making $1 readonly: $2' },
} as const satisfies Record<string, CommandSignature>;

export const controlBuiltins = {
  checked: { takes: ['object'], gives: 'boolean' },
  readonly: { takes: ['object'], gives: 'boolean' },
  'selected line': { takes: ['object'], gives: 'integer' },
  'checked in group': { takes: ['object?', 'label'], gives: 'string' },
} as const satisfies Record<string, BuiltinSignature>;
