/** Object definitions, and the statements that draw. */
import { withArticle } from '../../common/text';
import type { Clause } from '../../language/program';
import { CLAUSES } from '../../language/signatures';
import { Fault } from '../../language/values';
import { Table } from '../../scene/controls/table/table';
import { clauseImplementations } from '../commands';
import { Sheet } from '../commands/sheet';
import type { Evaluator } from './code';
import { type Emitter, label, type StatementEmitters } from './emitter';
import { objectOperand, operands, targetsOperand } from './operands';

/** Runs a pattern's statements on the same sheet, once its reference has set the pen up. */
function callPattern(name: string, sheetOf: Evaluator<Sheet>, emitter: Emitter): void {
  const { executor, linker, program } = emitter.machine;
  emitter.divert((frame) => executor.call(linker.codeOf(program.patterns.get(name)!), [], sheetOf(frame)));
  emitter.step((frame) => {
    const { pen } = sheetOf(frame);
    pen.setting = pen.setting.outer ?? pen.setting;
  });
}

/** An error skips only the one clause. */
function clauses(written: readonly Clause[], sheetOf: Evaluator<Sheet>, emitter: Emitter): void {
  emitter.drawn = (frame) => sheetOf(frame).object;
  for (const { name, operands: given, at } of written) {
    const signature = CLAUSES[name];
    const implementation = clauseImplementations[name] as (sheet: Sheet, ...operands: unknown[]) => void;
    emitter.unit(at, () => {
      const evaluate = operands(signature, given, emitter);
      emitter.step((frame) => {
        const sheet = sheetOf(frame);
        const { object } = sheet;
        if (object.deleted) return;
        if (signature.only?.includes(object.kind) === false) {
          throw new Fault(`${object.name} is ${withArticle(object.kind)}, which cannot have ${signature.written}`);
        }
        implementation(sheet, ...evaluate(frame));
        object.modified();
      });
      const [pattern] = given;
      if (name === 'pattern' && pattern && 'value' in pattern) callPattern(String(pattern.value), sheetOf, emitter);
    });
  }
}

export const drawing: Pick<StatementEmitters, 'addObject' | 'draw' | 'pattern'> = {
  pattern: ({ clauses: written }, emitter) => clauses(written, (frame) => frame.subject as Sheet, emitter),

  addObject({ objectKind, primary, clauses: written, ...named }, emitter) {
    const { machine } = emitter;
    const { scene } = machine;
    const nameOf = emitter.text(named.name);
    const parentOf = named.parent && objectOperand(named.parent, emitter);
    const trace = emitter.tracer();
    const sheet = emitter.keep((frame) => {
      const name = nameOf(frame);
      if (machine.tracing) trace(`Adding ${objectKind} ${name}`);
      return new Sheet(
        primary ? scene.addPrimary(objectKind, name) : scene.add(objectKind, name, parentOf?.(frame)),
        machine,
      );
    });
    clauses(written, sheet, emitter);
    if (objectKind !== 'key') emitter.step((frame) => sheet(frame).object.deleted || sheet(frame).object.defined?.());
  },

  draw({ target, erase, clauses: written }, emitter) {
    const { machine } = emitter;
    const targets = targetsOperand(target, emitter);
    const remaining = emitter.keep((frame) => targets(frame).reverse());
    const sheet = emitter.temporary<Sheet>();
    const [top, end] = [emitter.mark(), label()];
    const trace = emitter.tracer();
    emitter.jumpUnless((frame) => {
      let object = remaining(frame).pop();
      while (object?.deleted) object = remaining(frame).pop();
      if (!object) return false;
      if (machine.tracing)
        trace(`${erase === 'nothing' ? 'Adding to' : written.length > 0 ? 'Changing' : 'Clearing'} ${object.name}`);
      if (object instanceof Table && erase !== 'nothing') object.live();
      if (erase === 'everything') machine.scene.deleteChildren(object);
      if (erase !== 'nothing') object.clear();
      sheet.set(frame, new Sheet(object, machine));
      return true;
    }, end);
    clauses(written, sheet.get, emitter);
    emitter.jump(top);
    emitter.mark(end);
  },
};
