import { CheckBox, PushButton, RadioButton } from '../controls/buttons';
import { CombinationBox } from '../controls/combination-box';
import { DialogBox, DialogRegion } from '../controls/dialog';
import { DropdownCombinationBox, DropdownList } from '../controls/dropdown';
import { EntryField } from '../controls/entry-field';
import { GroupBox, StaticText } from '../controls/labels';
import { ListBox } from '../controls/list-box';
import { MultilineField } from '../controls/multiline-field';
import { Slider } from '../controls/slider';
import { SpinButton } from '../controls/spin-button';
import { Table } from '../controls/table/table';
import { WIDGET_KINDS } from '../widgets/kinds';
import { GraphicalRegion } from './graphical-region';
import { ImageRegion } from './image-region';
import { Key } from './key';
import type { SceneObject, Stage } from './object';
import { SenseRegion } from './region';
import { TextualRegion } from './textual-region';

export const KINDS = {
  key: Key,
  'graphical region': GraphicalRegion,
  'sense region': SenseRegion,
  'textual region': TextualRegion,
  'image region': ImageRegion,
  'dialog box': DialogBox,
  'dialog region': DialogRegion,
  'push button': PushButton,
  'check box': CheckBox,
  'radio button': RadioButton,
  'group box': GroupBox,
  'static text': StaticText,
  'entry field': EntryField,
  'multiline entry field': MultilineField,
  'list box': ListBox,
  'combination box': CombinationBox,
  'dropdown combination box': DropdownCombinationBox,
  'dropdown list': DropdownList,
  'spin button': SpinButton,
  slider: Slider,
  table: Table,
  ...WIDGET_KINDS,
} satisfies Record<string, new (stage: Stage, name: string) => SceneObject>;

export type Kind = keyof typeof KINDS;
