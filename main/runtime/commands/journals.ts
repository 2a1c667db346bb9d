import type { journalCommands } from '../../language/signatures/journals';
import type { Commands } from './implementations';

export const journals: Commands<typeof journalCommands> = {
  logRow: (machine, journal) => machine.history.log(journal),
};
