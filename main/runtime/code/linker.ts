import type { Statement } from '../../language/program';
import type { Observer } from '../observer';
import type { Machine } from '../machine';
import { assignments } from './assignments';
import { blocks } from './blocks';
import { type Code, DIVERTED } from './code';
import { commands } from './commands';
import { drawing } from './drawing';
import { Emitter, type Scope, type StatementEmitters } from './emitter';
import { expressions } from './expressions';
import { extraction } from './extraction';
import { flow } from './flow';
import { messages } from './messages';
import { routines } from './routines';

const statements: StatementEmitters = {
  ...assignments,
  ...blocks,
  ...commands,
  ...drawing,
  ...extraction,
  ...flow,
  ...messages,
  ...routines,
};

/** Gives the code of one program's bodies. Each is emitted when it first runs, so a large program starts at once. */
export class Linker {
  private readonly emitted = new Map<readonly Statement[], Code>();

  constructor(private readonly machine: Machine) {}

  get observer(): Observer | undefined {
    return this.machine.host.observer;
  }

  emitter(scopes: readonly Scope[] = []): Emitter {
    return new Emitter(this.machine, { statements, expressions }, scopes);
  }

  codeOf(body: readonly Statement[], scopes: readonly Scope[] = []): Code {
    let code = this.emitted.get(body);
    if (code) return code;
    const { executor } = this.machine;
    const emitter = this.emitter(scopes);
    emitter.body(body);
    emitter.mark(emitter.end);
    emitter.emit((frame) => {
      executor.returnFrom(frame);
      return DIVERTED;
    });
    this.emitted.set(body, (code = emitter.code));
    return code;
  }
}
