import type { Span } from './source';
import type { ScalarType, Value } from './values';

/** Stands for the value, in a template and in a command. */
export const VALUE_MARK = '{}';

/** Where a device's tag gets its readings. */
export interface TagSource {
  readonly application: string;
  /** The name in `NAME VALUE` lines and among the link's points: that of `as`, or else the tag's own. */
  readonly point: string;
  readonly template?: string;
  readonly query?: { readonly text: string; readonly periodMs: number };
  readonly command?: string;
}

/** A checked `tag` definition. */
export interface TagDefinition {
  readonly name: string;
  readonly at: Span;
  readonly type: ScalarType;
  /** The index of the tag's variable, which also gives the order of the tags. */
  readonly slot: number;
  readonly initial?: Value;
  /** Absent for one of the program's own tags. */
  readonly source?: TagSource;
  readonly staleAfterMs?: number;
  readonly range?: { readonly low: number; readonly high: number };
  readonly decimals?: number;
  readonly unit?: string;
  readonly label: string;
  readonly logged?: { readonly deadband: number };
  /** The role that an operator needs to set it. */
  readonly needs?: string;
}

/** Whether a tag is read and set by its name, as opposed to through a template. */
export const isNamed = ({ template, query }: TagSource): boolean => template === undefined && query === undefined;

export const canBeSet = ({ source }: TagDefinition): boolean =>
  !source || isNamed(source) || source.command !== undefined;

/** Whether a tag's own clauses make it stop being good when its device falls silent. */
export const ages = ({ staleAfterMs, source }: TagDefinition): boolean =>
  staleAfterMs !== undefined || source?.query !== undefined;
