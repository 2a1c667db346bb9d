/** Everything in a checked program, in flat lists, and which code can run which. */
import { addUnder } from '../common/lists';
import {
  type Expression,
  handlerKey,
  type Message,
  type Operands,
  type Program,
  type Response,
  type Routine,
  type Statement,
} from './program';
import { type Of, UNDELIVERED } from './syntax';
import type { Value } from './values';

export type Body = readonly Statement[];
export type Block = Of<Statement, 'block'>;
export type Command = Of<Statement, 'command'>;

/** An operand's value, if it cannot differ from run to run. */
export function fixedValue(operand: Operands[number]): Value | undefined {
  if (!operand || Array.isArray(operand)) return undefined;
  if (operand.kind === 'constant') return operand.value;
  const isConstant = operand.kind === 'read' && operand.place.variable.constant && operand.place.steps.length === 0;
  return isConstant ? operand.place.variable.initial[0] : undefined;
}

export function fixedName(operand: Operands[number]): string | undefined {
  const value = fixedValue(operand);
  return typeof value === 'string' ? value : undefined;
}

export function partsOf({ body, clauses }: Response): Body[] {
  return [...(body ? [body] : []), ...clauses.values()];
}

/** The branches and the loop body written directly inside a statement. A block's responses are not among them. */
export function branchesOf(statement: Statement): Body[] {
  return [
    ...('body' in statement ? [statement.body] : []),
    ...('arms' in statement ? statement.arms.map((arm) => arm.body) : []),
    ...('otherwise' in statement ? [statement.otherwise] : []),
  ];
}

/** The statements that run as part of a body, leaving out its routines and the responses of its blocks. */
export function statementsIn(body: Body, found: Statement[] = []): Statement[] {
  for (const statement of body) {
    found.push(statement);
    for (const branch of branchesOf(statement)) statementsIn(branch, found);
  }
  return found;
}

export const isLoop = ({ kind }: Statement): boolean =>
  ['while', 'for', 'forEach', 'forEachSelected', 'times'].includes(kind);

export const endsProgram = (statement: Statement): boolean =>
  statement.kind === 'command' && (statement.name === 'exit' || statement.name === 'changeProgram');

const NOT_VALUES = new Set(['at', 'body', 'otherwise', 'responses', 'routine', 'variable', 'shape', 'array']);

/** The nodes of a statement's own values that have such a member. */
function nodesWith<Found>(member: string, statement: Statement): Found[] {
  const found: Found[] = [];
  const search = (node: unknown): void => {
    if (typeof node !== 'object' || node === null) return;
    if (member in node) found.push(node as Found);
    for (const [key, inner] of Object.entries(node)) if (!NOT_VALUES.has(key)) search(inner);
  };
  if (statement.kind === 'tell' || statement.pauses) search(statement);
  return found;
}

/** The messages that a statement itself sends. */
export const messagesOf = (statement: Statement): Message[] =>
  nodesWith<Of<Expression, 'ask'>>('message', statement).map(({ message }) => message);

/** The program's own functions that it calls. */
const functionsOf = (statement: Statement): Routine[] =>
  nodesWith<Expression>('routine', statement).flatMap((node) => (node.kind === 'ownCall' ? [node.routine] : []));

export class ProgramIndex {
  readonly statements: Statement[] = [];
  readonly blocks: Block[] = [];
  /** Every list of statements. */
  readonly bodies: Body[] = [];
  /** The responses of the program and of all its blocks. */
  readonly responses: Response[] = [];
  private readonly commandsByName = new Map<string, Command[]>();
  private readonly handlers = new Map<string, Routine[]>();

  constructor(readonly program: Program) {
    const roots = new Set<Body>([program.objects, ...[...program.actions.values()].map(({ body }) => body)]);
    const note = (responses: readonly Response[]): void => {
      for (const response of responses) {
        this.responses.push(response);
        for (const part of partsOf(response)) roots.add(part);
      }
    };
    for (const script of program.scripts.values()) {
      for (const [key, handler] of script.handlers) {
        addUnder(this.handlers, key, handler);
        roots.add(handler.body);
      }
    }
    note(program.responses);
    // The set grows while it is read.
    for (const body of roots) {
      this.bodies.push(body);
      for (const statement of body) {
        this.statements.push(statement);
        for (const branch of branchesOf(statement)) roots.add(branch);
        if (statement.kind === 'call') roots.add(statement.routine.body);
        for (const { body: inner } of functionsOf(statement)) roots.add(inner);
        if (statement.kind === 'command') addUnder(this.commandsByName, statement.name, statement);
        if (statement.kind !== 'block') continue;
        this.blocks.push(statement);
        note(statement.responses);
      }
    }
  }

  commands(name: Command['name']): readonly Command[] {
    return this.commandsByName.get(name) ?? [];
  }

  /** The routine that an `action` or a `call` is sure to run. */
  routineRunBy(statement: Statement): Routine | undefined {
    if (statement.kind === 'call') return statement.routine;
    return statement.kind === 'action' ? this.program.actions.get(fixedName(statement.name) ?? '') : undefined;
  }

  /** Every routine and handler that a statement might run. */
  routinesWithinReachOf(statement: Statement): Routine[] {
    const isComputed = statement.kind === 'action' && fixedName(statement.name) === undefined;
    const routine = this.routineRunBy(statement);
    const keys = messagesOf(statement).flatMap(({ kind, name }) => [
      handlerKey(kind, name),
      ...(kind.endsWith('Prop') ? [] : [handlerKey('on', UNDELIVERED)]),
    ]);
    return [
      ...(isComputed ? this.program.actions.values() : routine ? [routine] : []),
      ...functionsOf(statement),
      ...keys.flatMap((key) => this.handlers.get(key) ?? []),
    ];
  }

  /** The routines that hold a statement of interest, or might run one that does. */
  routinesLeadingTo(isOfInterest: (statement: Statement) => boolean): Set<Routine> {
    const all = new Set(this.statements.flatMap((statement) => this.routinesWithinReachOf(statement)));
    const found = new Set<Routine>();
    const callers = new Map<Routine, Routine[]>();
    for (const routine of all) {
      for (const statement of everythingIn(routine.body)) {
        if (isOfInterest(statement)) found.add(routine);
        for (const called of this.routinesWithinReachOf(statement)) addUnder(callers, called, routine);
      }
    }
    for (const routine of found) for (const caller of callers.get(routine) ?? []) found.add(caller);
    return found;
  }
}

/** The statements written in a body, down through the responses of its blocks. */
export function everythingIn(body: Body): Statement[] {
  return statementsIn(body).flatMap((statement) =>
    statement.kind === 'block' ? [statement, ...statement.responses.flatMap(partsOf).flatMap(everythingIn)] : statement,
  );
}
