/** Object definitions, and the statements that draw. */
import { withArticle } from '../../common/text';
import type { Clause } from '../../language/program';
import { CLAUSES } from '../../language/signatures';
import { Fault } from '../../language/values';
import { clauseImplementations } from '../commands';
import { Draft } from '../commands/draft';
import type { Evaluator } from './code';
import { type Emitter, label, type StatementEmitters } from './emitter';
import { objectOperand, operands, targetsOperand } from './operands';

/** Runs a pattern's statements on the same draft, once its reference has set the pen up. */
function callPattern(name: string, draftOf: Evaluator<Draft>, emitter: Emitter): void {
  const { executor, linker, program } = emitter.machine;
  emitter.divert((frame) => executor.call(linker.codeOf(program.patterns.get(name)!), [], draftOf(frame)));
  emitter.step((frame) => {
    const { pen } = draftOf(frame);
    pen.setting = pen.setting.outer ?? pen.setting;
  });
}

/** An error skips only the one clause. */
function clauses(written: readonly Clause[], draftOf: Evaluator<Draft>, emitter: Emitter): void {
  emitter.drawn = (frame) => draftOf(frame).object;
  for (const { name, operands: given, at } of written) {
    const signature = CLAUSES[name];
    const implementation = clauseImplementations[name] as (draft: Draft, ...operands: unknown[]) => void;
    emitter.unit(at, () => {
      const evaluate = operands(signature, given, emitter);
      emitter.step((frame) => {
        const draft = draftOf(frame);
        const { object } = draft;
        if (object.deleted) return;
        if (signature.only?.includes(object.kind) === false) {
          throw new Fault(`${object.name} is ${withArticle(object.kind)}, which cannot have ${signature.written}`);
        }
        implementation(draft, ...evaluate(frame));
        object.modified();
      });
      const [pattern] = given;
      if (name === 'pattern' && pattern && 'value' in pattern) callPattern(String(pattern.value), draftOf, emitter);
    });
  }
}

export const drawing: Pick<StatementEmitters, 'addObject' | 'draw' | 'pattern'> = {
  pattern: ({ clauses: written }, emitter) => clauses(written, (frame) => frame.subject as Draft, emitter),

  addObject({ objectKind, primary, clauses: written, ...named }, emitter) {
    const { machine } = emitter;
    const { scene } = machine;
    const nameOf = emitter.text(named.name);
    const parentOf = named.parent && objectOperand(named.parent, emitter);
    const trace = emitter.tracer();
    const draft = emitter.keep((frame) => {
      const name = nameOf(frame);
      if (machine.tracing) trace(`Adding ${objectKind} ${name}`);
      return new Draft(
        primary ? scene.addPrimary(objectKind, name) : scene.add(objectKind, name, parentOf?.(frame)),
        machine,
      );
    });
    clauses(written, draft, emitter);
    if (objectKind !== 'key') emitter.step((frame) => draft(frame).object.deleted || draft(frame).object.defined?.());
  },

  draw({ target, erase, clauses: written }, emitter) {
    const { machine } = emitter;
    const targets = targetsOperand(target, emitter);
    const remaining = emitter.keep((frame) => targets(frame).reverse());
    const draft = emitter.temporary<Draft>();
    const top = emitter.mark();
    const end = label();
    const trace = emitter.tracer();
    emitter.jumpUnless((frame) => {
      let object = remaining(frame).pop();
      while (object?.deleted) object = remaining(frame).pop();
      if (!object) return false;
      if (machine.tracing)
        trace(`${erase === 'nothing' ? 'Adding to' : written.length > 0 ? 'Changing' : 'Clearing'} ${object.name}`);
      if (erase !== 'nothing') object.beforeErase?.();
      if (erase === 'everything') machine.scene.deleteChildren(object);
      if (erase !== 'nothing') object.clear();
      draft.set(frame, new Draft(object, machine));
      return true;
    }, end);
    clauses(written, draft.get, emitter);
    emitter.jump(top);
    emitter.mark(end);
  },
};
