/** Which responses the cases took, and which alarms they raised. Each `on` clause counts as one. */
import { relative, resolve } from 'node:path';
import type { AlarmDefinition } from '../../language/alarms';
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
  readonly isAlarm: boolean;
  readonly description: string;
  isTaken: boolean;
}

export class Coverage {
  /** By place, as each case compiles its program anew, and programs may share an include file. */
  private readonly parts = new Map<string, CoveredPart>();

  observer(whereWritten: (at: Span) => FileLine): Observer {
    const partAt = (at: Span, isAlarm: boolean, description: string): CoveredPart => {
      const { file, line } = whereWritten(at);
      const key = JSON.stringify([resolve(file), line, at.column, description]);
      if (!this.parts.has(key))
        this.parts.set(key, { file: relative('.', file), line, isAlarm, description, isTaken: false });
      return this.parts.get(key)!;
    };
    const partOf = (response: Response, event?: string): CoveredPart =>
      partAt(response.at, false, `took ${describeResponse(response, event)}`);
    const partOfAlarm = ({ at, name }: AlarmDefinition): CoveredPart => partAt(at, true, `raised alarm ${name}`);
    return {
      raised: (alarm) => void (partOfAlarm(alarm).isTaken = true),
      loaded(program) {
        program.alarms.forEach(partOfAlarm);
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
    const lines = missed.map(({ file, line, description }) => printable(`${file}:${line}: no case ${description}`));
    const tally = (isAlarm: boolean, words: string): string[] => {
      const all = [...this.parts.values()].filter((part) => part.isAlarm === isAlarm);
      return isAlarm && all.length === 0
        ? []
        : [`${all.filter(({ isTaken }) => isTaken).length} of ${all.length} ${words}`];
    };
    return [...lines, ...tally(false, 'responses taken'), ...tally(true, 'alarms raised'), ''].join('\n');
  }
}
