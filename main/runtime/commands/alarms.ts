import type { alarmBuiltins, alarmCommands } from '../../language/signatures/alarms';
import type { Builtins, Commands } from './implementations';

export const alarms: Commands<typeof alarmCommands> = {
  acknowledge: (machine, name) => machine.alarms.acknowledge(name, machine.origin === 'operator'),
};

export const alarmValues: Builtins<typeof alarmBuiltins> = {
  'alarm state': (machine, name) => machine.alarms.current.get(name)?.state ?? 'normal',
};
