import type { BuiltinSignature, CommandSignature } from './signature';

export const tagCommands = {
  // "to" or "by", and one value, which the checker has converted to the tag's type.
  setTag: { takes: ['tag', 'string', 'values'], trace: "Setting $1 $2 '$3'" },
  makeBad: { takes: ['tag'], trace: 'Making $1 bad' },
} as const satisfies Record<string, CommandSignature>;

export const tagBuiltins = {
  quality: { takes: ['tag'], gives: 'string' },
  good: { takes: ['tag'], gives: 'boolean' },
} as const satisfies Record<string, BuiltinSignature>;
