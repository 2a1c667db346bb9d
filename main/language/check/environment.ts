/** Declarations that hold for the whole program. */
import { CompileError } from '../diagnostics';
import { locationFrom, type Span } from '../source';
import type { Checker, DefinitionChecks, Singleton } from './checker';
import { compileTimeInteger, compileTimeString } from './constants';

export const SCREEN_EXTENT = { called: 'a screen size', least: 1, most: 32767 };
export const PIXELS_PER_DIALOG_UNIT = 2;

export function declareOnce(what: Singleton, at: Span, { singletons }: Checker): void {
  const earlier = singletons.get(what);
  if (earlier) throw new CompileError(at, `the program already has a ${what}, on ${locationFrom(at, earlier)}`);
  singletons.set(what, at);
}

export const environmentChecks: Pick<
  DefinitionChecks,
  'screenSize' | 'applications' | 'precision' | 'stimulusLibrary' | 'helpLibrary'
> = {
  screenSize({ size, at }, checker) {
    const { program } = checker;
    declareOnce('screen size', at, checker);
    if (checker.objects.size > 0) throw new CompileError(at, '"screen size" must come before the first object');
    checker.usesDeviceUnits = size === 'device';
    if (size === 'dialog') program.screen = { ...program.screen, pixelsPerUnit: PIXELS_PER_DIALOG_UNIT };
    if (typeof size === 'string') return;
    const extent = (axis: 0 | 1): number => compileTimeInteger(size[axis], checker, SCREEN_EXTENT);
    program.screen = { ...program.screen, width: extent(0), height: extent(1) };
  },

  applications({ names }, checker) {
    for (const name of names) {
      checker.names.define(name, { kind: 'application' });
      checker.program.applications.push(name.text);
    }
  },

  precision({ decimals, at }, checker) {
    declareOnce('precision', at, checker);
    checker.program.precision = compileTimeInteger(decimals, checker, { called: 'the precision', least: 0, most: 16 });
  },

  stimulusLibrary({ name, library, at }, checker) {
    checker.names.define(name, { kind: 'stimulus' });
    checker.diagnostics.unsupported(at, `the stimulus DLL "${compileTimeString(library, checker)}"`);
  },

  helpLibrary({ at }, { diagnostics }) {
    diagnostics.unsupported(at, 'a help library');
  },
};
