import { withArticle } from '../../common/text';
import { isLongUnit, type TimeUnit, toMilliseconds } from '../../language/durations';
import type { programBuiltins, programCommands } from '../../language/signatures/program';
import { converter, Fault, type Value } from '../../language/values';
import { clamp } from '../../scene/geometry';
import { localTime, twoDigits } from '../libraries/dates';
import { type Builtins, type Commands, needless } from './implementations';

/** The classic runtime's default. Memory is not that scarce here. */
const FREE_BYTES = 33_554_432;

export const program: Commands<typeof programCommands> = {
  wait(machine, amount, unit) {
    const { executor, host, settings, watchdog } = machine;
    if (!watchdog.allowsPause()) return;
    // A loop with a `wait` in it can poll for ever.
    if (machine.origin === 'operator') machine.origin = 'reaction';
    const wanted = toMilliseconds(amount, unit as TimeUnit);
    const longest = settings.longestWait * 1000;
    if (wanted > longest && isLongUnit(unit as TimeUnit))
      machine.errors.report(
        'warning',
        `this "wait" is cut to ${settings.longestWait} seconds (SLEEPMAX)`,
        executor.place,
      );
    executor.pause(host.clock.now() + clamp(wanted || 0, 0, longest));
  },

  exit({ ending }, code = 0) {
    ending.request({ kind: 'exit', code });
  },

  changeProgram(machine, name) {
    const next = machine.host.programs.load(name, machine.program);
    const conflict = machine.globals.conflictWith(next.program);
    if (conflict) throw new Fault(`cannot change to program "${name}": ${conflict}`);
    machine.ending.request({ kind: 'change', start: machine.prepare(next) });
  },

  saveProgram(machine, name) {
    machine.host.programs.save(name, machine.program, machine.snapshot());
  },

  trace(machine, state) {
    machine.tracing = state === 'on';
  },

  copyByName({ variables, program: { precision }, memory, retention, secrets }, sourceName, targetName) {
    const [source, target] = [variables.scalar(sourceName), variables.scalar(targetName)];
    if (target.variable.constant) throw new Fault(`"${targetName}" is a constant and cannot be changed`);
    const value = converter(source.type, target.type, precision)?.(source.cell.value as Value);
    if (value === undefined)
      throw new Fault(`"${sourceName}" is ${withArticle(source.type)}, which does not convert to a boolean`);
    if (typeof value === 'string') memory.charge(value.length);
    target.cell.value = value;
    secrets.hold(target.cell, secrets.heldBy(source.cell));
    if (target.variable.retained) retention.note(target.variable.name);
  },

  copyToClipboard(machine, text) {
    machine.clipboard = text;
  },
  manageMemory: needless,
};

export const programValues: Builtins<typeof programBuiltins> = {
  length: (_, text) => text.length,
  errorlevel: (machine) => machine.errorlevel,
  ioerror: (machine) => machine.ioerror,
  freesize: () => FREE_BYTES,
  clipboard: (machine) => machine.clipboard,
  marker: (machine) => machine.marker,

  time({ host }) {
    const now = localTime(host.clock);
    return [now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds()].map(twoDigits).join(':');
  },

  date({ host }) {
    const now = localTime(host.clock);
    return [now.getUTCMonth() + 1, now.getUTCDate(), now.getUTCFullYear()].map(twoDigits).join('/');
  },
};
