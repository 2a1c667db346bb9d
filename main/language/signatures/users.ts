import type { BuiltinSignature, CommandSignature } from './signature';

export const userCommands = {
  setLanguage: { takes: ['string'], trace: "Setting the language to '$1'" },
  refreshCaptions: { takes: [], trace: 'Redrawing the captions' },
} as const satisfies Record<string, CommandSignature>;

export const userBuiltins = {
  'current user': { takes: [], gives: 'string' },
  'current role': { takes: [], gives: 'string' },
} as const satisfies Record<string, BuiltinSignature>;
