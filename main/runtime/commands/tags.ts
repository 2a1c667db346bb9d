import type { tagBuiltins, tagCommands } from '../../language/signatures/tags';
import type { Builtins, Commands } from './implementations';

export const tags: Commands<typeof tagCommands> = {
  setTag(machine, name, how, [value]) {
    const { cause } = machine.tags.set(machine.tags.named(name), how as 'to' | 'by', value!, 'statement');
    machine.errorlevel = cause === undefined ? 0 : 1;
    if (cause !== undefined) machine.errors.report('warning', `${name} was not set: ${cause}`, machine.executor.place);
  },

  makeBad: (machine, name) => machine.tags.makeBad(machine.tags.named(name)),
};

export const tagValues: Builtins<typeof tagBuiltins> = {
  quality: (machine, name) => machine.tags.named(name).quality,
  good: (machine, name) => machine.tags.named(name).quality === 'good',
};
