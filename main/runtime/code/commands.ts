/** Statements and built-in functions that have a signature. Their implementations are in `commands/`. */
import { BUILTINS, COMMANDS } from '../../language/signatures';
import { DEFAULT_VALUES, type Value } from '../../language/values';
import { SceneObject } from '../../scene/objects/object';
import { builtinImplementations, commandImplementations } from '../commands';
import type { Machine } from '../machine';
import { DIVERTED } from './code';
import type { ExpressionEmitters, StatementEmitters } from './emitter';
import { operands } from './operands';

type Implementation<Result> = (machine: Machine, ...operands: unknown[]) => Result;

function describe(template: string, values: readonly unknown[]): string {
  return template.replace(/ ?\$(\d)/g, (slot, digit: string) => {
    const value = values[Number(digit) - 1] as SceneObject | Value | undefined;
    return value === undefined ? '' : slot.slice(0, -2) + (value instanceof SceneObject ? value.name : String(value));
  });
}

export const commands: Pick<StatementEmitters, 'command'> = {
  command({ name, operands: written, at }, emitter) {
    const { machine } = emitter;
    const signature = COMMANDS[name];
    const implementation = commandImplementations[name] as Implementation<void>;
    const evaluate = operands(signature, written, emitter);
    const perform = (values: unknown[]): void => {
      if (machine.tracing || (name === 'trace' && values[0] === 'on'))
        machine.trace(describe(signature.trace, values), at);
      implementation(machine, ...values);
    };
    if (signature.takes[0] === 'target') {
      emitter.step((frame) => {
        const [targets, ...rest] = evaluate(frame);
        machine.forEachTarget(targets as SceneObject[], at, (target) => perform([target, ...rest]));
      });
      return;
    }
    const { next } = emitter;
    emitter.emit((frame) => {
      const values = evaluate(frame);
      frame.pc = next;
      perform(values);
      return machine.executor.isRunning(frame) ? next : DIVERTED;
    });
  },
};

export const builtin: ExpressionEmitters['builtin'] = ({ name, operands: written }, emitter) => {
  const { machine, origin } = emitter;
  const signature = BUILTINS[name];
  const implementation = builtinImplementations[name] as Implementation<Value>;
  if (signature.takes.length === 0) return () => implementation(machine);
  const evaluate = operands(signature, written, emitter);
  if (!['object', 'object?', 'item'].includes(signature.takes[0]!))
    return (frame) => implementation(machine, ...evaluate(frame));
  // A failed inquiry about an object gives the default, and its statement goes on.
  return (frame) => {
    try {
      return implementation(machine, ...evaluate(frame));
    } catch (thrown) {
      machine.errors.caught(thrown, origin.at);
      return DEFAULT_VALUES[signature.gives];
    }
  };
};
