import type { CommandSignature } from './signature';

export const journalCommands = {
  logRow: { takes: ['journal'], trace: 'Logging a row in $1' },
} as const satisfies Record<string, CommandSignature>;
