import type { BuiltinSignature, CommandSignature } from './signature';

export const programCommands = {
  wait: { takes: ['float', 'string'], trace: 'Waiting $1 $2' },
  exit: { takes: ['integer?'], trace: 'Exiting $1' },
  changeProgram: { takes: ['string'], trace: "Changing to program '$1'" },
  saveProgram: { takes: ['string'], trace: "Saving program as '$1'" },
  trace: { takes: ['string'], trace: 'Turning trace $1' },
  copyByName: { takes: ['string', 'string'], trace: 'Copying $1 to $2' },
  copyToClipboard: { takes: ['string'], trace: "Copying '$1' to clipboard" },
  manageMemory: { takes: ['integer?'], trace: 'Managing memory' },
} as const satisfies Record<string, CommandSignature>;

export const programBuiltins = {
  length: { takes: ['string'], gives: 'integer' },
  errorlevel: { takes: [], gives: 'integer' },
  ioerror: { takes: [], gives: 'boolean' },
  freesize: { takes: [], gives: 'integer' },
  time: { takes: [], gives: 'string' },
  date: { takes: [], gives: 'string' },
  clipboard: { takes: [], gives: 'string' },
  marker: { takes: [], gives: 'integer' },
} as const satisfies Record<string, BuiltinSignature>;
