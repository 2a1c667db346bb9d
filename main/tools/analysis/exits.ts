/** The statements by which a block can be left from inside. */
import type { Response, Routine, Statement } from '../../language/program';
import {
  type Block,
  type Body,
  branchesOf,
  endsProgram,
  isLoop,
  partsOf,
  type ProgramIndex,
} from '../../language/program-index';

export interface Exit {
  /** The responses that must be taken to reach the exit, the block's own first. */
  readonly through: readonly Response[];
  /** The inner blocks around the exit, inside the block that is left. */
  readonly within: readonly Block[];
  /** Whether the statements after the block's `end` run next. */
  readonly resumes: boolean;
}

export class Exits {
  private readonly ending: ReadonlySet<Routine>;
  private readonly known = new Map<Block, Exit[]>();

  constructor(private readonly programIndex: ProgramIndex) {
    this.ending = programIndex.routinesLeadingTo(endsProgram);
  }

  of(block: Block): readonly Exit[] {
    const exits = this.known.get(block) ?? this.inResponses(block, [], [], 0);
    this.known.set(block, exits);
    return exits;
  }

  /** Whether a part of a response can leave the block that the response stands in. */
  leavesItsBlock(part: Body): boolean {
    return this.inBody(part, [], [], 0).length > 0;
  }

  private inResponses(block: Block, through: Exit['through'], within: Exit['within'], loops: number): Exit[] {
    return block.responses.flatMap((response) =>
      partsOf(response).flatMap((part) => this.inBody(part, [...through, response], within, loops)),
    );
  }

  private inBody(body: Body, through: Exit['through'], within: Exit['within'], loops: number): Exit[] {
    return body.flatMap((statement) => {
      if (statement.kind === 'block') return this.inResponses(statement, through, [...within, statement], loops);
      const resumes = statement.kind === 'leaveBlock' && statement.outward === within.length;
      const inner = branchesOf(statement).flatMap((branch) =>
        this.inBody(branch, through, within, loops + Number(isLoop(statement))),
      );
      return this.escapes(statement, within.length, loops) ? [{ through, within, resumes }, ...inner] : inner;
    });
  }

  /** `blocks` and `loops` count those between the statement and the block in question. */
  private escapes(statement: Statement, blocks: number, loops: number): boolean {
    if (statement.kind === 'leaveBlock') return statement.outward >= blocks;
    if (statement.kind === 'leaveLoop') return statement.outward >= loops;
    if (statement.kind === 'nextPass') return loops === 0;
    if (statement.kind === 'return' || statement.kind === 'pass' || statement.kind === 'passOriginal') return true;
    return (
      endsProgram(statement) || this.programIndex.routinesWithinReachOf(statement).some((each) => this.ending.has(each))
    );
  }
}
