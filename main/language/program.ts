/** A checked program: names are resolved, conversions are explicit, and nothing in it can be ill-typed. */
import type { Font } from './fonts';
import type { Operator } from './operators';
import type { AlarmDefinition } from './alarms';
import type { PageDefinition, WidgetDefinition } from './pages';
import type { ArrayShape, Shape, StructureShape } from './shapes';
import type { BuiltinName, CommandName, ClauseName } from './signatures';
import type { SourceFile, Span } from './source';
import type { BlockManner, HandlerKind, Landmark, ObjectKind, PassManner } from './syntax';
import type { TagDefinition } from './tags';
import type { ScalarType, Value } from './values';

export interface Variable {
  readonly name: string;
  readonly at: Span;
  readonly shape: Shape;
  /** A `global` outlives its program; a `local` and a `parameter` belong to one call. */
  readonly scope: 'global' | 'program' | 'local' | 'parameter';
  readonly constant: boolean;
  /** Whether the variable keeps its value when the panel is restarted. */
  readonly retained?: boolean;
  /** The index among the program's variables, or among those of one call. */
  readonly slot: number;
  /** The first elements' values; the rest take the default. */
  readonly initial: readonly Value[];
  readonly tag?: TagDefinition;
}

export type PlaceStep =
  | { readonly kind: 'element'; readonly name: string; readonly array: ArrayShape; readonly subscripts: Expression[] }
  | { readonly kind: 'field'; readonly name: string; readonly index: number };

/** A variable, or a part of one. */
export interface Place {
  readonly variable: Variable;
  readonly steps: readonly PlaceStep[];
  readonly shape: Shape;
}

export interface ExternalRoutine {
  readonly name: string;
  /** In lower case, without a file extension. */
  readonly library: string;
  readonly routine: string;
  readonly parameters: readonly (ScalarType | StructureShape | 'record')[];
  readonly returns?: ScalarType;
}

type Typed<Kind extends string, Fields> = { readonly kind: Kind; readonly type: ScalarType } & Readonly<Fields>;

export type Expression =
  | Typed<'constant', { value: Value }>
  | Typed<'read', { place: Place }>
  | Typed<'convert', { operand: Expression }>
  | Typed<'join', { parts: Expression[] }>
  | Typed<'not', { operand: Expression }>
  | Typed<'binary', { operator: Operator; left: Expression; right: Expression }>
  | Typed<'builtin', { name: BuiltinName; operands: Operands }>
  | Typed<'functionCall', { routine: ExternalRoutine; arguments: Expression[] }>
  /** A call of the program's own function. Its result is the last of the routine's variables. */
  | Typed<'ownCall', { routine: Routine; arguments: Expression[] }>
  | Typed<'ask', { message: Message }>;

export interface Message {
  readonly kind: HandlerKind;
  readonly name: string;
  /** The type of a function's result, or of a property. */
  readonly type: ScalarType;
  readonly receiver: Expression;
  readonly arguments: Expression[];
  /** Whether the message goes straight to a property's store, past every handler. */
  readonly isDirect: boolean;
}

export type Operands = readonly (Expression | Expression[] | undefined)[];

/** A match clause. Columns count from 1. */
export type Match = { readonly first?: number; readonly last?: number } & (
  { readonly kind: 'word' | 'number' | 'blank' } | { readonly kind: 'text'; readonly text: string }
);

export interface Extraction {
  readonly preposition: 'by' | 'to';
  /** A string is text to look for; an integer is a count or a column. */
  readonly what: Landmark | Expression;
  readonly into?: Place;
}

export interface Clause {
  readonly name: ClauseName;
  readonly operands: Operands;
  readonly at: Span;
}

/** An action routine or a subroutine. */
export interface Routine {
  readonly name: string;
  /** Parameters first. */
  variables: Variable[];
  body: Statement[];
}

export interface Handler extends Routine {
  readonly at: Span;
  readonly parameters: readonly ScalarType[];
}

export const handlerKey = (kind: HandlerKind, name: string): string => `${kind} ${name}`;

export interface Script {
  readonly name: string;
  readonly at: Span;
  /** Whether no object is defined with the script's name, so that the script can be sent messages itself. */
  readonly isFreeStanding: boolean;
  readonly helpers: readonly string[];
  /** By `handlerKey`. */
  readonly handlers: Map<string, Handler>;
}

export interface RecordLayout {
  readonly kind: 'record';
  /** A field without a place is filler. A negative width justifies to the left. */
  readonly fields: readonly { readonly place?: Place; readonly width: number; readonly decimals: number }[];
}

type Node<Kind extends string, Fields> = {
  readonly kind: Kind;
  readonly at: Span;
  /** Whether other code may run, and even wait, in the middle of one of the statement's own expressions. */
  readonly pauses?: boolean;
} & Readonly<Fields>;

export type Statement =
  | Node<'command', { name: CommandName; operands: Operands }>
  | Node<'copy', { value: Expression; target: Place }>
  | Node<'copyStructure', { source: Place; target: Place }>
  | Node<'append', { value: Expression; target: Place }>
  | Node<'resize', { array: Variable; size: Expression }>
  | Node<'extract', { source: Expression; extractions: Extraction[] }>
  | Node<'if', { condition: Expression; body: Statement[]; otherwise: Statement[] }>
  | Node<'switch', { value: Expression; arms: { matches: Match[]; body: Statement[] }[]; otherwise: Statement[] }>
  | Node<'while', { condition: Expression; body: Statement[] }>
  | Node<'for', { counter: Place; from: Expression; to: Expression; step: Expression; body: Statement[] }>
  | Node<'forEach', { over: 'child' | 'member'; variable?: Place; owner: Expression; body: Statement[] }>
  | Node<'forEachSelected', { over: 'line' | 'row' | 'column'; variable: Place; owner: Expression; body: Statement[] }>
  /** `outward` counts the enclosing loops, or blocks, that lie inside the one to leave. */
  | Node<'leaveLoop' | 'leaveBlock', { outward: number }>
  | Node<'nextPass' | 'exitHandler' | 'exitAll', object>
  | Node<'times', { count: Expression; body: Statement[] }>
  | Node<'tell', { message: Message }>
  /** `blocks` counts the blocks that must be left to reach the handler's own body. */
  | Node<'return', { value?: Expression; blocks: number }>
  | Node<'pass', { manner: PassManner; blocks: number }>
  | Node<'passOriginal', { receiver: Expression; continues: boolean; blocks: number }>
  | Node<'passStimulus', { continues: boolean }>
  | Node<'action', { name: Expression }>
  | Node<'call', { routine: Routine; arguments: (Place | Expression)[] }>
  | Node<'giveBack', { value: Expression; result: Place }>
  | Node<'externalCall', { routine: ExternalRoutine; arguments: (Place | Expression | RecordLayout)[] }>
  | Node<'block', { manner: BlockManner; name?: string; responses: Response[] }>
  | Node<
      'addObject',
      { objectKind: ObjectKind; name: Expression; primary: boolean; parent?: Expression; clauses: Clause[] }
    >
  | Node<'draw', { target: Expression; erase: 'nothing' | 'graphics' | 'everything'; clauses: Clause[] }>
  /** The body of a pattern. It draws on the object that refers to the pattern. */
  | Node<'pattern', { clauses: Clause[] }>;

/** The name of the keyboard among sources of text. No application can have it, as names start with a capital. */
export const KEYBOARD = 'keyboard';

export type Trigger =
  | { readonly kind: 'start' | 'termination' }
  /** A trigger whose stimulus cannot occur here. */
  | { readonly kind: 'never' }
  /** The path runs from the outermost part named down to the object. A part may be `me` or `target`. */
  | { readonly kind: 'object'; readonly path: readonly string[] }
  | { readonly kind: 'class' | 'type'; readonly name: string }
  /** An item's name, `Bar/Name` or a class; and a region's path or class, which is empty for any region. */
  | { readonly kind: 'item'; readonly item: string; readonly region: readonly string[] }
  | { readonly kind: 'char' | 'line'; readonly source: string; readonly matches: readonly Match[] }
  | { readonly kind: 'interval' | 'timeout'; readonly milliseconds: number }
  | { readonly kind: 'change'; readonly tag: TagDefinition }
  | { readonly kind: 'alarm'; readonly alarm: string }
  | { readonly kind: 'connect' | 'disconnect'; readonly application: string };

export interface Response {
  readonly at: Span;
  readonly interrupt: boolean;
  readonly trigger: Trigger;
  /** Whether the response may pass its stimulus on. */
  readonly passes: boolean;
  /** The statements before any `on`. Absent if the response has only `on` clauses. */
  readonly body?: Statement[];
  readonly clauses: ReadonlyMap<string, Statement[]>;
}

export interface Screen {
  /** In pixels of the panel's own grid, which the renderer magnifies. */
  readonly width: number;
  readonly height: number;
  readonly pixelsPerUnit: number;
  /** Whether the program lacks a primary region. */
  readonly fullscreen: boolean;
  /** Whether the grid takes the size of the display. */
  readonly followsDisplay?: boolean;
}

export interface Program {
  readonly file: SourceFile;
  screen: Screen;
  precision: number;
  defaultFont: Font;
  readonly fonts: Map<string, Font>;
  readonly patterns: Map<string, Statement[]>;
  /** Each old colour is followed by the one that replaces it. */
  readonly imageMaps: Map<string, string[]>;
  readonly applications: string[];
  /** The applications for which there is a `start` statement. */
  readonly startable: Set<string>;
  /** Whether the program has a `change to program`, after which other applications may be declared. */
  changesProgram: boolean;
  /** The events for which some response has an `on` clause. */
  readonly events: Set<string>;
  readonly stimuli: string[];
  readonly variables: Variable[];
  /** In the order of their definitions. Each is among the variables too. */
  readonly tags: TagDefinition[];
  /** The names of the tags for which there is a `response to change of`. */
  readonly watchedTags: Set<string>;
  /** The names of the tags that stand in a trend, and are therefore stored. */
  readonly trendedTags: Set<string>;
  /** The variables of each journal. */
  readonly journals: Map<string, readonly Variable[]>;
  /** The slots of the variables, other than tags, that a condition reads. */
  readonly judgedSlots: Set<number>;
  readonly alarms: AlarmDefinition[];
  /** From the least trusted to the most. */
  readonly roles: string[];
  readonly pages: PageDefinition[];
  /** Those on pages and those of the classic form, in source order. */
  readonly widgets: WidgetDefinition[];
  readonly classes: { readonly name: string; readonly members: { path: string; bound?: string; at: Span }[] }[];
  /** The top-level definitions of menus and then of objects, in source order. */
  readonly objects: Statement[];
  readonly actions: Map<string, Routine>;
  readonly scripts: Map<string, Script>;
  readonly responses: Response[];
}
