/** The clauses, statements and inquiries of dialogs and controls. */
import type { controlBuiltins, controlClauses, controlCommands } from '../../language/signatures/controls';
import { Fault } from '../../language/values';
import { MarkedButton, radioButtonsIn } from '../../scene/controls/buttons';
import { Dialog, DialogBox } from '../../scene/controls/dialog';
import { addLines, hasLines, lineRange, type Listing, selectLines } from '../../scene/controls/line-list';
import type { ControlOptions, Side } from '../../scene/controls/options';
import { Slider } from '../../scene/controls/slider';
import { Table } from '../../scene/controls/table/table';
import type { Validation } from '../../scene/controls/validation';
import type { SceneObject } from '../../scene/objects/object';
import type { Draft } from './draft';
import { type Builtins, capable, type Clauses, type Commands, having, needless } from './implementations';

const optionsOf = (what: string, object: SceneObject): ControlOptions => capable(what, 'options', object).options;

/** A clause that only sets an option. Without an operand it turns the option on. */
export function option(name: keyof ControlOptions): (draft: Draft, value?: string | number | boolean) => void {
  return ({ object }, value = true) => Object.assign(optionsOf('options', object), { [name]: value });
}

function listing(object: SceneObject): Listing {
  if (hasLines(object)) return object;
  throw object.lacks('lines');
}

/** A spin button takes each value as an entry, and a list takes each line of them all. */
export function addEntries(object: SceneObject, values: readonly string[]): void {
  if (object.addEntries) object.addEntries(values);
  else addLines(listing(object), values.join(''));
}

/** The numbers, from 1, of the selected lines, rows or columns. */
export function selectedIn(object: SceneObject, what: 'line' | 'row' | 'column'): number[] {
  const all =
    what === 'line' ? listing(object).live().list.lines : having(`${what}s`, Table, object).live()[`${what}s`];
  return all.flatMap(({ selected }, index) => (selected ? [index + 1] : []));
}

const setText = (object: SceneObject, text: string): void =>
  capable('text that can be changed', 'setText', object).setText(text);

export const controlClauseImplementations: Clauses<typeof controlClauses> = {
  permanent: ({ object }, permanent) => having('permanence', Dialog, object).setPermanent(permanent),
  modal: ({ object }, modal) => (having('modality', DialogBox, object).modal = modal),
  checked: ({ object }) => (having('check mark', MarkedButton, object).state.checked = true),
  caption: ({ object }, text) => setText(object, text),
  help: option('help'),
  cancel: option('cancel'),
  verify: option('verify'),
  default: option('default'),
  password: option('password'),
  required: option('required'),
  autotab: option('autotab'),
  multipleSelection: option('multipleSelection'),
  readonly: option('readonly'),
  alphanumeric: option('alphanumeric'),
  vertical: option('vertical'),
  group: option('group'),
  textSize: option('textSize'),
  textWidth: option('textWidth'),
  textHeight: option('textHeight'),
  align: option('align'),
  verticalAlign: option('verticalAlign'),
  wordWrap: option('wordWrap'),
  ignoreTab: option('ignoreTab'),
  zeroPad: option('zeroPad'),
  noBorder: option('noBorder'),
  sort: option('sort'),
  home: option('home'),
  // The compiler has said that it is not supported, and the field works without it.
  datatype: needless,

  range({ object }, side, low, high) {
    const ranged = capable('range', 'setRange', object);
    const options = optionsOf('range', object);
    if (options.alphanumeric) throw new Fault(`${object.name} is alphanumeric, so it takes entries and not a range`);
    options.scaleSide = side as Side | undefined;
    ranged.setRange(low, high);
  },

  validation({ object }, kind, pattern, separator, noon, bounds = []) {
    optionsOf('validation', object).validation = {
      kind: kind as Validation['kind'],
      pattern,
      separator,
      noon,
      // The program's precision must not round a bound.
      bounds: bounds.map((bound) => bound.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 20 })),
    };
  },

  ticks: ({ object }, every, length, from, to) => having('ticks', Slider, object).addTicks(every, length, from, to),
};

export const controls: Commands<typeof controlCommands> = {
  check({ scene }, object, checked) {
    const marked = capable('check mark', 'setChecked', object);
    scene.focus.edits.offer(object, () => marked.setChecked(checked));
  },
  changeText: (_, object, text) => setText(object, text),
  makePermanent: (_, object, permanent) => having('permanence', Dialog, object).setPermanent(permanent),

  makeReadonly(_, object, readonly) {
    optionsOf('contents that can be edited', object).readonly = readonly;
    object.stage.repaint(object);
  },

  selectLines({ scene }, object, selected, from, to = from) {
    if (object.selectAll && from === undefined) {
      object.selectAll(selected);
      return;
    }
    const list = listing(object);
    const [first, stop] = from === undefined ? [0, list.state.list.lines.length] : lineRange(list, from, to!);
    if (list.show && selected && first < stop) list.show(first);
    else if (list.show) selectLines(list, first, stop, selected);
    else scene.focus.edits.offer(list, () => selectLines(list, first, stop, selected));
    if (selected && first < stop) list.revealLine?.(first);
  },
};

export const controlValues: Builtins<typeof controlBuiltins> = {
  checked: (_, object) => capable('check mark', 'isChecked', object).isChecked,
  readonly: (_, object) => optionsOf('contents that can be edited', object).readonly === true,
  'selected line': (_, object) => selectedIn(object, 'line')[0] ?? 0,

  'checked in group'({ scene }, container, group) {
    const containers = container ? [having('controls', Dialog, container)] : scene.regions;
    const buttons = radioButtonsIn(containers).filter(({ options }) => options.group === group);
    if (buttons.length === 0) throw new Fault(`no radio button is in a group "${group}"`);
    const live = buttons.filter(({ isLive }) => isLive);
    return (live.length > 0 ? live : buttons).find((button) => button.isChecked)?.name ?? '';
  },
};
