import accel from '../../assets/include/accel.inc?raw';
import datelib from '../../assets/include/datelib.inc?raw';
import esllib from '../../assets/include/esllib.inc?raw';
import eslstr from '../../assets/include/eslstr.inc?raw';
import fileio from '../../assets/include/fileio.inc?raw';
import mathlib from '../../assets/include/mathlib.inc?raw';
import message from '../../assets/include/message.inc?raw';
import osutil from '../../assets/include/osutil.inc?raw';
import panel from '../../assets/include/panel.inc?raw';
import winptr from '../../assets/include/winptr.inc?raw';
import { type SourceFile, sourceFile } from './source';

const LIBRARY_INCLUDES = { datelib, esllib, eslstr, fileio, mathlib, message, osutil, panel };
const INCLUDES = new Map(Object.entries({ ...LIBRARY_INCLUDES, accel, winptr }));

/** The library whose functions wait for the operator. */
export const MESSAGE_LIBRARY = 'message';

export type LibraryName = keyof typeof LIBRARY_INCLUDES;

export const LIBRARY_INCLUDE_NAMES = Object.keys(LIBRARY_INCLUDES).map((name) => `${name}.inc`);

/** The vendor's libraries that need Windows or OS/2, by how the names of their files start. */
const HOST_BOUND: readonly (readonly [RegExp, string])[] = [
  [/^(esl)?dde/, 'DDE'],
  [/^(esl)?(3270|5250|ecs)/, '3270 and 5250 terminal emulation'],
  [/^(esl)?appc/, 'APPC'],
  [/^(esl)?dbcs/, 'the double-byte library'],
  [/^(esl)?(sql|odbc)/, 'SQL and ODBC access'],
  [/^(esl)?(http|ftp)/, 'web access'],
  [/^esllib$/, 'the runtime services library'],
  [/^osutil$/, 'the operating system utilities library'],
  [/^bgraph$/, 'the business graphics module'],
];

/** The includes of which only a part is known: how their routines' names start, and one routine that they declare. */
const PARTLY_KNOWN = [
  { library: 'esllib', start: /^Esl[A-Z]/, known: 'EslPoolCheck' },
  { library: 'osutil', start: /^OS_/, known: 'OS_QueryMouseLeft' },
] as const;

/** The included library that a routine which nothing declares must be from. */
export const partlyKnownHome = (routine: string, isDeclared: (name: string) => boolean): LibraryName | undefined =>
  PARTLY_KNOWN.find(({ start, known }) => start.test(routine) && isDeclared(known) && !isDeclared(routine))?.library;

/** `C:\ESL\MATHLIB.DLL` gives `mathlib`. */
export function libraryKey(file: string): string {
  return file
    .toLowerCase()
    .replace(/^.*[\\/]/, '')
    .replace(/\.(dll|inc|pub|pri)$/, '');
}

export function isBuiltInLibrary(key: string): key is LibraryName {
  return Object.hasOwn(LIBRARY_INCLUDES, key);
}

export function builtInInclude(file: string): SourceFile | undefined {
  const key = libraryKey(file);
  const text = /\.inc$/i.test(file) ? INCLUDES.get(key) : undefined;
  return text === undefined ? undefined : sourceFile(`${key}.inc`, text);
}

/** For the warning: the purpose of a vendor's library that needs Windows or OS/2. */
export function hostBoundFeature(file: string): string | undefined {
  const feature = HOST_BOUND.find(([start]) => start.test(libraryKey(file)))?.[1];
  return feature && `${feature} ("${file}")`;
}
