import type { BuiltinSignature } from './signature';

const text = { takes: [], gives: 'string' } as const;

export const messageBuiltins = {
  me: text,
  target: text,
  // `me` and `target` where an object is named: a path that no namesake shares.
  'path of me': text,
  'path of target': text,
  'message name': text,
  'the result': text,
} as const satisfies Record<string, BuiltinSignature>;
