import type { Stage } from '../objects/object';
import { Bar } from './bar';
import { Button } from './button';
import { Dial } from './dial';
import { Entry } from './entry';
import { Lamp } from './lamp';
import { List } from './list';
import { Note } from './note';
import { Readout } from './readout';
import { Toggle } from './toggle';
import { ToolList } from './toolbox';
import { Trend } from './trend';
import type { Widget } from './widget';

/** A line here lets a kind stand on a page, and at a size and a place in any region. */
export const WIDGET_KINDS = {
  readout: Readout,
  bar: Bar,
  dial: Dial,
  lamp: Lamp,
  entry: Entry,
  toggle: Toggle,
  button: Button,
  note: Note,
  list: List,
  'tool list': ToolList,
  trend: Trend,
} satisfies Record<string, new (stage: Stage, name: string) => Widget>;

export type WidgetKind = keyof typeof WIDGET_KINDS;
