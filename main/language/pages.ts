/** Pages and widgets: as they are written, and as the checked program holds them. */
import type { Condition } from './conditions';
import type { Expression } from './program';
import type { Span } from './source';
import type * as syntax from './syntax';
import type { TagDefinition } from './tags';

/** The widgets that set their tag, and so are named after it. */
export const SETTERS = ['entry', 'toggle'] as const;
export type TagWidgetKind = 'readout' | 'bar' | 'dial' | 'lamp' | (typeof SETTERS)[number];
export type WidgetKind = TagWidgetKind | 'trend' | 'button' | 'note' | 'alarm list' | 'list' | 'region';
export type GroupKind = 'row' | 'column' | 'card';

export const isSetter = (kind: string): boolean => (SETTERS as readonly string[]).includes(kind);

export interface WrittenOption {
  readonly word: 'named' | 'needs' | 'label' | 'weight' | 'confirm' | 'enabled' | 'visible';
  readonly name?: syntax.Name;
  readonly operand?: syntax.Expression;
  readonly at: Span;
}

export interface WrittenWidget {
  readonly kind: WidgetKind;
  /** Its tags, its journal, or the own name of a button or a region. */
  readonly names: readonly syntax.Name[];
  /** A button's caption, a note's values, or a region's size. */
  readonly operands: readonly syntax.Expression[];
  readonly span?: syntax.Duration;
  readonly isDialog?: boolean;
  readonly options: readonly WrittenOption[];
  readonly at: Span;
}

export interface WrittenGroup {
  readonly kind: GroupKind;
  readonly title?: syntax.Expression;
  readonly weight?: syntax.Expression;
  readonly items: readonly WrittenItem[];
}

export type WrittenItem = WrittenWidget | WrittenGroup;

/** A tag alone is shown with its own decimals. */
export type NotePart =
  { readonly kind: 'tag'; readonly tag: TagDefinition } | { readonly kind: 'value'; readonly text: Expression };

export type WidgetContent =
  | { readonly kind: TagWidgetKind; readonly tag: TagDefinition }
  | { readonly kind: 'trend'; readonly tags: readonly TagDefinition[]; readonly spanMs: number }
  | { readonly kind: 'button'; readonly caption: string }
  | { readonly kind: 'note'; readonly parts: readonly NotePart[]; readonly readsClock: boolean }
  | { readonly kind: 'alarm list' }
  | { readonly kind: 'list'; readonly journal: string }
  | { readonly kind: 'region'; readonly width: number; readonly height: number; readonly isDialog: boolean };

/** Where the classic form puts a widget, in its parent's units. */
export interface WidgetPlace {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly parent?: string;
}

export type WidgetDefinition = WidgetContent & {
  readonly at: Span;
  readonly name?: string;
  readonly label?: string;
  readonly weight?: number;
  /** A role. That of the widget's page or tag is not repeated here. */
  readonly needs?: string;
  readonly question?: string;
  readonly enabledWhen?: Condition;
  readonly visibleWhen?: Condition;
  /** A widget has one of these two. */
  readonly page?: string;
  readonly place?: WidgetPlace;
};

export interface Group {
  readonly kind: GroupKind;
  readonly title?: string;
  readonly weight?: number;
  readonly items: readonly PageItem[];
}

export type PageItem = Group | WidgetDefinition;

export interface PageDefinition {
  readonly name: string;
  readonly at: Span;
  readonly title: string;
  /** A role. */
  readonly needs?: string;
  readonly items: readonly PageItem[];
}

export function widgetsIn(items: readonly WrittenItem[]): WrittenWidget[] {
  return items.flatMap((item) => ('items' in item ? widgetsIn(item.items) : item));
}

/** The name by which a widget is an object, if it is one. */
export function nameOf({ kind, names, options }: WrittenWidget): syntax.Name | undefined {
  if (kind === 'button' || kind === 'region') return names[0];
  return options.find(({ word }) => word === 'named')?.name ?? (isSetter(kind) ? names[0] : undefined);
}

export const objectKindOf = ({ kind, isDialog }: WrittenWidget): string =>
  kind !== 'region' ? kind : isDialog ? 'dialog region' : 'graphical region';

/** The frame's title, from the name of the program's file without its ending: `climate-chamber` is "Climate chamber". */
export const titleOf = (stem: string): string =>
  stem.replace(/(?<=\p{L})[-_](?=\p{L})/gu, ' ').replace(/^\p{L}/u, (first) => first.toUpperCase());
