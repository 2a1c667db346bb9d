import type { BuiltinSignature, CommandSignature } from './signature';

export const alarmCommands = {
  // Without an operand, all of them.
  acknowledge: { takes: ['alarm?'], trace: 'Acknowledging $1' },
} as const satisfies Record<string, CommandSignature>;

export const alarmBuiltins = {
  'alarm state': { takes: ['alarm'], gives: 'string' },
} as const satisfies Record<string, BuiltinSignature>;
