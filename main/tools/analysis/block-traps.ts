/** Blocks that keep the operator in, throw the operator out, or never go on. */
import { alternatives, describeBlock, describeTrigger } from '../../language/describe';
import type { Diagnostics } from '../../language/diagnostics';
import { KEYBOARD, type Response, type Routine, type Statement } from '../../language/program';
import {
  type Block,
  type Body,
  endsProgram,
  everythingIn,
  partsOf,
  statementsIn,
  type ProgramIndex,
} from '../../language/program-index';
import { ages } from '../../language/tags';
import { RELEASE } from '../../runtime/dispatch/response-table';
import { Exits } from './exits';

/** How many routines deep a block that never ends is looked for. */
const DEEPEST_CALL = 100;

/** The instrument on which a response depends, if any. */
function instrumentOf({ trigger }: Response): string | undefined {
  if ('matches' in trigger) return trigger.source === KEYBOARD ? undefined : trigger.source;
  // Silence itself changes a tag that ages.
  if (trigger.kind === 'change') return ages(trigger.tag) ? undefined : trigger.tag.source?.application;
  return 'application' in trigger ? trigger.application : undefined;
}

const isTimeout = ({ trigger }: Response): boolean => trigger.kind === 'timeout';

const isForOperator = (response: Response): boolean =>
  !instrumentOf(response) &&
  !['start', 'termination', 'interval', 'timeout', 'change', 'alarm'].includes(response.trigger.kind);

const alwaysLeaves = ({ body = [] }: Response): boolean =>
  body.some((statement) => statement.kind === 'leaveBlock' || statement.kind === 'leaveLoop' || endsProgram(statement));

/** Whether a block is over before any stimulus can reach it. */
const leavesAtOnce = ({ responses }: Block): boolean =>
  responses.some((response) => response.trigger.kind === 'start' && alwaysLeaves(response));

class BlockTraps {
  private readonly exits: Exits;
  /** The guarded blocks that have been reported as having no way out. */
  private readonly sealed = new Set<Block>();
  private readonly stoppingBlocks = new Map<Routine, Block | undefined>();

  constructor(
    private readonly programIndex: ProgramIndex,
    private readonly diagnostics: Diagnostics,
  ) {
    this.exits = new Exits(programIndex);
  }

  checkGuardedBlocks(): void {
    // A release reaches its response even under a guarded block, and may leave from there.
    const released = new Set(
      this.programIndex.responses
        .filter(({ clauses }) => this.exits.leavesItsBlock(clauses.get(RELEASE) ?? []))
        .flatMap((response) => [...this.openedBy(partsOf(response))]),
    );
    for (const block of this.programIndex.blocks) {
      if (block.manner !== 'guarded' || released.has(block)) continue;
      if (this.exits.of(block).length > 0) this.checkTimeout(block);
      else {
        this.sealed.add(block);
        const message = 'this guarded block has no way out: it shuts out every outer response, and none of its own';
        const last = block.responses.at(-1);
        const related = last && { at: last.at, message: 'this is its last response' };
        this.diagnostics.warning(block.at, `${message} has "leave block"`, 'no-way-out', related);
      }
    }
  }

  checkIntervals(responses: readonly Response[]): void {
    const intervals = responses.filter(({ trigger, interrupt }) => trigger.kind === 'interval' && !interrupt);
    // An interval that ends its own block is a time limit, and means to end the inner ones too.
    for (const interval of intervals.filter((each) => !alwaysLeaves(each))) {
      const others = responses.filter((other) => other !== interval && other.trigger.kind !== 'termination');
      // A poll that waits for its own answer means to give up when the next is due.
      const block =
        this.exposedBlocks(others)[0] ??
        this.exposedBlocks([interval]).find((own) => own.responses.some(isForOperator));
      if (!block) continue;
      this.diagnostics.warning(
        interval.at,
        `each time the response to ${describeTrigger(interval)} is taken, it leaves ${describeBlock(block)} that is ` +
          'waiting; write "interrupt" before it',
        'interval-leaves-block',
        { at: block.at, message: 'the block begins here' },
      );
    }
  }

  checkWhatFollows(body: Body): void {
    for (let index = 1; index < body.length; index++) {
      const block = this.blockThatStops(body[index - 1]!);
      if (!block) continue;
      if (this.sealed.has(block)) return;
      this.diagnostics.warning(
        body[index]!.at,
        `this never runs: no "leave block" ends ${block.name ? describeBlock(block) : 'the block before it'}, and ` +
          'a block that is left in any other way abandons what follows it',
        'unreachable-after-block',
        { at: block.at, message: 'the block begins here' },
      );
      return;
    }
  }

  private checkTimeout(block: Block): void {
    const exits = this.exits.of(block);
    const isTimed = [block, ...exits.flatMap(({ within }) => within)].some(({ responses }) =>
      responses.some(isTimeout),
    );
    const awaited = exits.map(({ through }) => through.find(instrumentOf));
    if (isTimed || awaited.includes(undefined)) return;
    const instruments = alternatives([...new Set(awaited.map((response) => instrumentOf(response!)!))]);
    this.diagnostics.warning(
      block.at,
      `only ${instruments} can end this guarded block, so silence would lock the panel; add a "response to timeout"`,
      'no-timeout',
      { at: awaited[0]!.at, message: 'the block waits for this' },
    );
  }

  /** The blocks that these bodies enter, in their own text or through routines. */
  private openedBy(bodies: readonly Body[]): Set<Block> {
    const blocks = new Set<Block>();
    const all = new Set(bodies);
    for (const body of all) {
      for (const statement of statementsIn(body)) {
        if (statement.kind === 'block') blocks.add(statement);
        const routine = this.programIndex.routineRunBy(statement);
        if (routine) all.add(routine.body);
      }
    }
    return blocks;
  }

  /** The plain blocks under these responses that no guarded block protects. */
  private exposedBlocks(responses: readonly Response[]): Block[] {
    const blocks = this.openedBy(responses.flatMap(partsOf));
    for (const { manner, responses: inner } of blocks) {
      if (manner === 'resumable') for (const block of this.openedBy(inner.flatMap(partsOf))) blocks.add(block);
    }
    return [...blocks].filter((block) => block.manner === 'plain' && !leavesAtOnce(block));
  }

  /** The block that keeps a statement from ever ending, if there is one. */
  private blockThatStops(statement: Statement, depth = 0): Block | undefined {
    if (statement.kind === 'block')
      return this.exits.of(statement).some(({ resumes }) => resumes) ? undefined : statement;
    const routine = this.programIndex.routineRunBy(statement);
    if (!routine || depth > DEEPEST_CALL) return undefined;
    if (!this.stoppingBlocks.has(routine)) {
      this.stoppingBlocks.set(routine, undefined);
      const mayEndEarly = everythingIn(routine.body).some(({ kind }) => kind === 'exitHandler');
      const stops = mayEndEarly ? [] : routine.body.map((inner) => this.blockThatStops(inner, depth + 1));
      this.stoppingBlocks.set(routine, stops.find(Boolean));
    }
    return this.stoppingBlocks.get(routine);
  }
}

export function warnOfBlockTraps(programIndex: ProgramIndex, diagnostics: Diagnostics): void {
  const traps = new BlockTraps(programIndex, diagnostics);
  traps.checkGuardedBlocks();
  for (const { responses } of [programIndex.program, ...programIndex.blocks]) traps.checkIntervals(responses);
  for (const body of programIndex.bodies) traps.checkWhatFollows(body);
}
