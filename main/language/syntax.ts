/** The syntax tree: a program as it was written, before names and types are checked. */
import type { TimeUnit } from './durations';
import type { ObjectKind } from './kinds';
import type { Operator } from './operators';
import type { WrittenAlarmClause } from './alarms';
import type { WrittenItem, WrittenWidget } from './pages';
import type { BuiltinName, CommandName, ClauseName } from './signatures';
import type { Span } from './source';
import type { ScalarType, Value } from './values';

export interface Name {
  readonly text: string;
  readonly at: Span;
}

type Node<Kind extends string, Fields> = { readonly kind: Kind; readonly at: Span } & Readonly<Fields>;

export type Selector = Node<'subscripts', { subscripts: Expression[] }> | Node<'field', { name: Name }>;
export type Reference = Node<'reference', { name: Name; selectors: Selector[] }>;
/** An omitted operand is `undefined`. */
export type Operands = readonly (Expression | undefined)[];

export type Expression =
  | Node<'literal', { type: ScalarType; value: Value }>
  | Reference
  /** `Stop in Pump`, innermost part first. */
  | Node<'path', { parts: Expression[] }>
  /** Values that follow one another. */
  | Node<'list', { items: Expression[] }>
  | Node<'unary', { operator: '-' | 'not'; operand: Expression }>
  | Node<'binary', { operator: Operator; left: Expression; right: Expression }>
  | Node<'builtin', { name: BuiltinName; operands: Operands }>
  | Node<'functionCall', { name: Name; arguments: Expression[] }>
  /** A table's cell. Its operands are the table, the column and the row. */
  | Node<'cell', { type?: ScalarType; operands: Expression[] }>
  /** `ask`, or reading a property. */
  | Node<'ask', { message: Message }>;

export type HandlerKind = 'on' | 'function' | 'getProp' | 'setProp';
export type PassManner = 'plainly' | 'and continue' | 'without helping';

// These two cannot clash with a program's own names, which start with a capital.
export const PROGRAM_SCRIPT = 'program';
export const UNDELIVERED = 'undeliveredMessage';

/** Whether a part of an object's name stands for a receiver of the message being handled. */
export const isPronoun = (word: string): word is 'me' | 'target' => word === 'me' || word === 'target';

export interface Message {
  /** The kind of the handlers that take the message. */
  readonly kind: HandlerKind;
  readonly name: Name;
  readonly receiver: Expression;
  readonly arguments: Expression[];
}

export type Handler = Node<
  HandlerKind,
  { name: Name; closing: Name; parameters: Parameter[]; returns?: ScalarType; locals: Variables[]; body: Statement[] }
>;

export interface Match {
  readonly first?: Expression;
  readonly last?: Expression;
  readonly pattern: 'word' | 'number' | 'blank' | Expression;
}

export type Landmark = 'word' | 'number' | 'float' | 'last' | 'marker';

export interface Extraction {
  readonly preposition: 'by' | 'to';
  readonly what: Landmark | Expression;
  readonly into?: Reference;
}

/** One clause of an object's definition, or one drawing statement. */
export interface Clause {
  readonly name: ClauseName;
  readonly operands: Operands;
  readonly at: Span;
}

export type TableRow = Node<'row', { table: Expression; number: Expression }>;

export interface Loop {
  readonly name?: Name;
  readonly closing?: Name;
  readonly body: Statement[];
}

export type { ObjectKind };
export type BlockManner = 'plain' | 'guarded' | 'resumable';

export type ObjectDefinition = Node<
  'addObject',
  { objectKind: ObjectKind; name: Expression; primary: boolean; parent?: Expression; clauses: Clause[] }
>;

export type Statement =
  /** A statement that is fully described by its entry in `signatures/`. */
  | Node<'command', { name: CommandName; operands: Operands }>
  | Node<'copy', { value: Expression; target: Reference }>
  | Node<'append', { value: Expression; target: Reference }>
  | Node<'setTag', { tag: Name; how: 'to' | 'by'; value: Expression }>
  | Node<'wait', Duration>
  | Node<'resize', { array: Reference; size: Expression }>
  | Node<'extract', { source: Expression; extractions: Extraction[] }>
  | Node<'if', { condition: Expression; body: Statement[]; otherwise: Statement[] }>
  | Node<'switch', { value: Expression; arms: { matches: Match[]; body: Statement[] }[]; otherwise: Statement[] }>
  | Node<'while', Loop & { condition: Expression; isUntil?: boolean }>
  | Node<'for', Loop & { counter: Reference; from: Expression; to: Expression; step?: Expression }>
  | Node<'forEach', Loop & { over: 'child' | 'member'; variable?: Reference; owner: Expression }>
  | Node<'forEachSelected', Loop & { over: 'line' | 'row' | 'column'; variable: Reference; owner: Expression }>
  | Node<'copyRow', { source: TableRow | Expression; target: TableRow | Reference }>
  | Node<'times', Loop & { count: Expression }>
  | Node<'leaveLoop', { name?: Name; written: 'leave loop' | 'exit repeat' | 'next repeat' }>
  /** `tell`, or setting a property. */
  | Node<'tell', { message: Message }>
  | Node<'return', { value?: Expression }>
  /** `what` is a keyword or a name. Only the checker can tell whether a name is that of a variable. */
  | Node<'exitHandler', { what: Name }>
  | Node<'exitAll', object>
  | Node<'pass', { name?: Name; manner: PassManner }>
  | Node<'passOriginal', { receiver: Expression; continues: boolean }>
  | Node<'action', { routine: Expression }>
  | Node<'call', { name: Name; arguments: Expression[] }>
  | Node<'block', { manner: BlockManner; name?: Name; closing?: Name; end: Span; responses: Response[] }>
  | Node<'leaveBlock', { name?: Name }>
  | ObjectDefinition
  | Node<'draw', { target: Expression; erase: 'nothing' | 'graphics' | 'everything'; clauses: Clause[] }>;

export interface Duration {
  readonly amount: Expression;
  /** Absent for a bare number, which counts seconds. */
  readonly unit?: TimeUnit;
}

export type Trigger =
  | Node<'start' | 'termination' | 'low memory', object>
  | Node<'object', { path: Name[] }>
  | Node<'type', { type: string }>
  /** The item's name, and then that of its action bar. */
  | Node<'item', { item: Name[]; region: Name[] }>
  | Node<'char' | 'line', { matches: Match[]; application?: Name }>
  | Node<'interval' | 'timeout', Duration>
  | Node<'connect' | 'disconnect', { application: Name }>
  | Node<'change', { tag: Name }>
  | Node<'alarm', { name: Name }>
  | Node<'stimulus', { name: Name; filters: Expression[] }>;

export type Response = Node<
  'response',
  {
    interrupt: boolean;
    trigger: Trigger;
    body: Statement[];
    onClauses: { event: string; at: Span; body: Statement[] }[];
  }
>;

export interface Item {
  readonly name: Name;
  readonly dimensions: { first?: Expression; last: Expression }[];
  readonly initial: Expression[];
}

export type Variables = Node<
  'variables',
  { global: boolean; retained: boolean; constant: boolean; type: ScalarType | Name; items: Item[] }
>;

export type StructureType = Node<
  'structure',
  { name: Name; groups: { type: ScalarType | Name | StructureType; at: Span; items: Item[]; storageFormat?: Span }[] }
>;

export type RecordField =
  | Node<'filler', { width: Expression }>
  | Node<'record', { name: Name }>
  | Node<'variable', { variable: Reference; width: Expression; decimals?: Expression }>;

export interface Parameter {
  readonly name: Name;
  readonly type: ScalarType | 'record' | Name;
}

export interface TagClause {
  /** The clause's first word. */
  readonly word:
    'needs' | 'from' | 'matching' | 'query' | 'command' | 'stale' | 'range' | 'decimals' | 'unit' | 'label' | 'logged';
  readonly role?: Name;
  readonly application?: Name;
  readonly operands: Expression[];
  readonly duration?: Duration;
  readonly at: Span;
}

export type FontStyle = 'bold' | 'italic' | 'underline' | 'strikeout';

export type Definition =
  | Response
  | Variables
  | StructureType
  | ObjectDefinition
  | Node<'screenSize', { size: [Expression, Expression] | 'dialog' | 'device' }>
  | Node<'applications', { names: Name[] }>
  | Node<'tag', { name: Name; type: ScalarType; retained: boolean; initial?: Expression; traits: TagClause[] }>
  | Node<'alarm', { name: Name; message: Expression; when: Expression; traits: WrittenAlarmClause[] }>
  | Node<'roles', { names: Name[] }>
  | Node<'journal', { name: Name; variables: Name[] }>
  | Node<'page', { name: Name; title?: Expression; role?: Name; items: WrittenItem[] }>
  /** The classic form. `box` is the position and then the size. */
  | Node<'widget', { widget: WrittenWidget; box: Expression[]; parent?: Name[] }>
  | Node<'precision', { decimals: Expression }>
  | Node<'stimulusLibrary', { name: Name; library: Expression }>
  | Node<'helpLibrary', object>
  | Node<'record', { name: Name; fields: RecordField[] }>
  | Node<'actionRoutine', { name: Name; body: Statement[] }>
  | Node<
      'subroutine',
      { name: Name; parameters: Parameter[]; returns?: ScalarType; locals: Variables[]; body?: Statement[] }
    >
  | Node<'external', { name: Name; parameters: Parameter[]; returns?: ScalarType; library: string; routine: string }>
  | Node<'class', { name: Name; members: Name[][]; ofItems?: boolean }>
  /** An action bar or a global item, as one `defineItem` command for each item in it, inner ones first. */
  | Node<'menu', { body: Statement[] }>
  | Node<'font', { name: Name; face: Expression; size: Expression[]; styles: FontStyle[] }>
  | Node<'defaultFont', { font: Expression }>
  | Node<'script', { name: Name; helpers: Name[]; handlers: Handler[] }>
  | Node<'pattern', { name: Name; clauses: Clause[] }>
  | Node<'imageMap', { name: Name; colours: Expression[] }>;

export type Of<Union, Kind> = Union extends { readonly kind: infer Own } ? (Kind extends Own ? Union : never) : never;

/** The lists of statements written directly inside a statement or a definition. */
export function bodiesOf(node: Statement | Definition): Statement[][] {
  return [
    ...('body' in node && node.body ? [node.body] : []),
    ...('arms' in node ? node.arms.map((arm) => arm.body) : []),
    ...('otherwise' in node ? [node.otherwise] : []),
    ...('onClauses' in node ? node.onClauses.map((clause) => clause.body) : []),
    ...('handlers' in node ? node.handlers.map((handler) => handler.body) : []),
    ...('responses' in node ? node.responses.flatMap(bodiesOf) : []),
  ];
}
