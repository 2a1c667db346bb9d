import type { BuiltinSignature, CommandSignature } from './signature';

export const pageCommands = {
  showPage: { takes: ['page'], trace: 'Showing page $1' },
} as const satisfies Record<string, CommandSignature>;

export const pageBuiltins = {
  'current page': { takes: [], gives: 'string' },
} as const satisfies Record<string, BuiltinSignature>;
