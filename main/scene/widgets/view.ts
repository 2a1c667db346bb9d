/** What a widget is told, and what it tells. Widgets know no tags, no ESL and no time. */
import type { Language } from '../language';
import type { Sign } from './signs';
import type { Widget } from './widget';

export type Quality = 'unknown' | 'good' | 'stale' | 'bad';

/** `accent` marks what can be worked or is under way. `warning` and `danger` are only for the abnormal. */
export type Tone = 'plain' | 'muted' | 'accent' | 'warning' | 'danger';

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** The threshold of an alarm, and the side of it on which the alarm is raised. */
export interface Limit {
  readonly value: number;
  readonly side: 'above' | 'below';
}

export interface Notice {
  readonly text: string;
  readonly tone: Tone;
  /** The default is that of the tone. */
  readonly sign?: Sign;
  /** For the banner: how many others it stands for. */
  readonly others?: number;
}

export type WidgetValue = number | boolean | string;

/** Each kind of widget uses the members that it needs. */
export interface WidgetView {
  /** The scene's, as of the latest change to the view. */
  readonly language: Language;
  /** Also the caption of a button or a tab, and the heading of a note or a list. */
  readonly label: string;
  /** The value, formatted and without its unit, or the text of a note. */
  readonly text: string;
  readonly value?: WidgetValue;
  /** Chooses an entry's pad. A `pin` is a string of digits; that and a `password` are never shown. */
  readonly type: 'integer' | 'float' | 'boolean' | 'string' | 'pin' | 'password';
  readonly unit?: string;
  readonly range?: Range;
  /** An entry rounds to so many places before it checks the range. */
  readonly decimals?: number;
  readonly limits?: readonly Limit[];
  readonly quality: Quality;
  /** Why the quality is bad. */
  readonly cause?: string;
  /** A value that was asked for and is not yet reported, and one that never was. A number comes formatted. */
  readonly pending?: string | boolean;
  readonly unconfirmed?: string | boolean;
  /** Why the latest set failed. */
  readonly failure?: string;
  /** Anything else to say under a value, such as an alarm on it. */
  readonly notice?: Notice;
  /** Of a note, or of a button: `accent` for the main action, `danger` for a destructive one. */
  readonly tone?: Tone;
  /** Asked before an entry, a toggle or a button acts. */
  readonly question?: string;
  readonly isGreyed?: boolean;
  /** The widget shows a lock. Working a tab that does only gives a `locked` event. */
  readonly isLocked?: boolean;
}

/** The operator's intent. A button is selected as any other control is, and has no event of its own. */
export type WidgetEvent =
  /** An entry or a toggle asks for a value, after Yes if it has a question. */
  | { readonly kind: 'set'; readonly widget: Widget; readonly value: WidgetValue }
  /** A question has appeared. `widget.dismiss()` makes it lapse. */
  | { readonly kind: 'asked'; readonly widget: Widget }
  | { readonly kind: 'locked'; readonly widget: Widget }
  /** A row of a list was touched or confirmed (`chosen`), or the arrows came to it (`pointed`). */
  | { readonly kind: 'chosen' | 'pointed'; readonly widget: Widget; readonly row: number }
  /** A key of a trend or a list. */
  | { readonly kind: 'tool'; readonly widget: Widget; readonly name: string }
  /** A tab has shown its page. */
  | { readonly kind: 'page'; readonly name: string }
  /** A touch on that part of the frame. */
  | { readonly kind: 'banner' | 'user' }
  | { readonly kind: 'language'; readonly code: string };
