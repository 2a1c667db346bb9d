/** Follows the statements of a response to the places where the program may next wait. */
import { addUnder } from '../../common/lists';
import type { Response, Routine, Statement } from '../../language/program';
import {
  type Block,
  type Body,
  branchesOf,
  type Command,
  endsProgram,
  fixedValue,
  isLoop,
  partsOf,
  type ProgramIndex,
} from '../../language/program-index';

/** The program counts as the outermost block. */
export type State = Block | 'program';
/** A command here is an `exit` or a `change to program`. */
export type Destination = State | Command;

type Owner =
  | { readonly kind: 'branch'; readonly statement: Statement }
  | { readonly kind: 'response'; readonly state: State }
  | { readonly kind: 'routine'; readonly routine: Routine };

interface Reach {
  readonly destinations: Set<Destination>;
  /** Whether the routine that was followed can end without waiting. */
  returns: boolean;
}

/** Stands for the end of a body. */
type Point = Statement | Body;

const DEEPEST_CALL = 200;

const isEndless = (loop: Statement): boolean => loop.kind === 'while' && fixedValue(loop.condition) === true;

export class Flow {
  private readonly owners = new Map<Body, Owner>();
  private readonly positions = new Map<Statement, { readonly body: Body; readonly index: number }>();
  private readonly callers = new Map<Routine, Statement[]>();
  private readonly routines = new Map<Routine, Reach>();
  private depth = 0;

  constructor(private readonly programIndex: ProgramIndex) {
    for (const body of programIndex.bodies)
      body.forEach((statement, index) => this.positions.set(statement, { body, index }));
    for (const state of ['program' as const, ...programIndex.blocks])
      for (const part of this.responsesOf(state).flatMap(partsOf)) this.owners.set(part, { kind: 'response', state });
    for (const statement of programIndex.statements) {
      for (const branch of branchesOf(statement)) this.owners.set(branch, { kind: 'branch', statement });
      for (const routine of programIndex.routinesWithinReachOf(statement)) {
        this.owners.set(routine.body, { kind: 'routine', routine });
        addUnder(this.callers, routine, statement);
      }
    }
  }

  responsesOf(state: State): readonly Response[] {
    return (state === 'program' ? this.programIndex.program : state).responses;
  }

  from(part: Body): ReadonlySet<Destination> {
    return this.follow(part, false).destinations;
  }

  /** The blocks directly inside which a block can be active. There may be several if it stands in a routine. */
  around(block: Block): Set<State> {
    const states = new Set<State>();
    const statements = new Set<Statement>([block]);
    for (const statement of statements) {
      const owner = this.ownerOf(statement);
      if (owner?.kind === 'response') states.add(owner.state);
      else if (owner)
        for (const outer of owner.kind === 'branch' ? [owner.statement] : this.callers.get(owner.routine)!)
          statements.add(outer);
    }
    return states;
  }

  /** `isCall` keeps a routine's end from leading to all its callers, when it is known which one called. */
  private follow(body: Body, isCall: boolean): Reach {
    const reach: Reach = { destinations: new Set(), returns: false };
    const points = new Set<Point>([body[0] ?? body]);
    for (const point of points) {
      const next = 'kind' in point ? this.afterStatement(point, reach) : this.afterBody(point, reach, isCall);
      for (const each of next) points.add(each);
    }
    return reach;
  }

  private afterBody(body: Body, reach: Reach, isCall: boolean): Point[] {
    const owner = this.owners.get(body);
    if (owner?.kind === 'branch') return [isLoop(owner.statement) ? owner.statement : this.next(owner.statement)];
    if (owner?.kind === 'response') reach.destinations.add(owner.state);
    else if (isCall) reach.returns = true;
    else if (owner) return this.callers.get(owner.routine)!.map((caller) => this.next(caller));
    return [];
  }

  private afterStatement(statement: Statement, reach: Reach): Point[] {
    if (statement.kind === 'block' || endsProgram(statement)) {
      reach.destinations.add(statement as Destination);
      return [];
    }
    const jump = this.jumpOf(statement);
    if (jump) return [jump];
    const calls = this.programIndex.routinesWithinReachOf(statement).map((routine) => this.through(routine));
    for (const { destinations } of calls) for (const each of destinations) reach.destinations.add(each);
    if (calls.length > 0 && !calls.some(({ returns }) => returns)) return [];
    const branches = branchesOf(statement).map((branch) => branch[0] ?? branch);
    const goesOn = isLoop(statement) ? !isEndless(statement) : branches.length === 0;
    return goesOn ? [...branches, this.next(statement)] : branches;
  }

  private jumpOf(statement: Statement): Point | undefined {
    const around = (fits: (outer: Statement) => boolean): Statement[] => this.enclosing(statement).filter(fits);
    const bodyOf = (inner = statement): Body => this.positions.get(inner)!.body;
    switch (statement.kind) {
      case 'leaveBlock':
        return this.next(around(({ kind }) => kind === 'block')[statement.outward]!);
      case 'leaveLoop':
        return this.next(around(isLoop)[statement.outward]!);
      case 'nextPass':
        return around(isLoop)[0];
      case 'return':
        return bodyOf(this.enclosing(statement).at(-1));
      case 'exitHandler':
      case 'exitAll': {
        const chain = [statement, ...this.enclosing(statement)];
        return bodyOf(chain.find((inner) => this.ownerOf(inner)?.kind !== 'branch'));
      }
      default:
        return undefined;
    }
  }

  private through(routine: Routine): Reach {
    const known = this.routines.get(routine);
    if (known) return known;
    // A recursive call is taken to return without waiting.
    this.routines.set(routine, { destinations: new Set(), returns: true });
    if (++this.depth <= DEEPEST_CALL) this.routines.set(routine, this.follow(routine.body, true));
    this.depth--;
    return this.routines.get(routine)!;
  }

  private ownerOf(statement: Statement): Owner | undefined {
    return this.owners.get(this.positions.get(statement)!.body);
  }

  private next(statement: Statement): Point {
    const { body, index } = this.positions.get(statement)!;
    return body[index + 1] ?? body;
  }

  /** The statements that enclose a statement in the source, innermost first. */
  private enclosing(statement: Statement): Statement[] {
    const owner = this.ownerOf(statement);
    const outer = owner?.kind === 'branch' ? owner.statement : owner?.kind === 'response' ? owner.state : 'program';
    return outer === 'program' ? [] : [outer, ...this.enclosing(outer)];
  }
}
