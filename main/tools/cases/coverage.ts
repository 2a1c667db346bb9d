/** Which responses the cases took. Each `on` clause counts as one. */
import { relative, resolve } from 'node:path';
import { describeResponse } from '../../language/describe';
import { printable } from '../../language/escapes';
import type { Response } from '../../language/program';
import { ProgramIndex } from '../../language/program-index';
import type { Span } from '../../language/source';
import type { Observer } from '../../runtime/observer';

export interface FileLine {
  readonly file: string;
  readonly line: number;
}

interface CoveredPart extends FileLine {
  readonly description: string;
  isTaken: boolean;
}

export class Coverage {
  /** By place, as each case compiles its program anew, and programs may share an include file. */
  private readonly parts = new Map<string, CoveredPart>();

  observer(whereWritten: (at: Span) => FileLine): Observer {
    const partOf = (response: Response, event?: string): CoveredPart => {
      const { file, line } = whereWritten(response.at);
      const key = JSON.stringify([resolve(file), line, response.at.column, event]);
      if (!this.parts.has(key)) {
        const description = describeResponse(response, event);
        this.parts.set(key, { file: relative('.', file), line, description, isTaken: false });
      }
      return this.parts.get(key)!;
    };
    return {
      loaded(program) {
        for (const response of new ProgramIndex(program).responses) {
          if (response.trigger.kind === 'never') continue;
          if (response.body) partOf(response);
          for (const event of response.clauses.keys()) partOf(response, event);
        }
      },
      taken: (response, event) => void (partOf(response, event).isTaken = true),
    };
  }

  report(): string {
    const missed = [...this.parts.values()]
      .filter(({ isTaken }) => !isTaken)
      .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
    const lines = missed.map(({ file, line, description }) =>
      printable(`${file}:${line}: no case took ${description}`),
    );
    return [...lines, `${this.parts.size - missed.length} of ${this.parts.size} responses taken\n`].join('\n');
  }
}
