/** The format of `.case` files. */
import { didYouMean } from '../../language/suggest';
import { EXIT, Failure } from '../../project/failure';

export interface Section {
  /** The text after the section's name on its heading. */
  readonly argument: string;
  readonly text: string;
  /** The line on which the section's text starts. */
  readonly line: number;
}

const SINGLE = ['program', 'steps', 'log', 'error', 'notices'] as const;
const REPEATED = ['sent', 'file'] as const;

export type Case = { -readonly [Name in (typeof SINGLE)[number]]?: Section } & Record<
  (typeof REPEATED)[number],
  Section[]
>;

const isAmong = <Name extends string>(names: readonly Name[], name: string): name is Name =>
  names.includes(name as Name);

/** `---steps`, `-- log` and the like, which would hide their section inside the one before. */
const MISTYPED_HEADING = new RegExp(
  `^\\s*(-{2,}|[\u2013\u2014]-*)\\s*(${[...SINGLE, ...REPEATED].join('|')})(\\s+\\S+)?\\s*$`,
  'i',
);

const isComment = (line: string): boolean => /^\s*(#|$)/.test(line);

export function parseCase(text: string, file: string): Case & { program: Section } {
  const [preamble = '', ...parts] = text.split(/^--- (.*)\n?/m);
  const linesIn = (part: string): number => part.split('\n').length - 1;
  const found: Case = { sent: [], file: [] };
  let line = linesIn(preamble) + 1;
  const refuse = (message: string): Failure => new Failure(`${file}:${line}: error: ${message}`, EXIT.refused);
  const refuseLine = (part: Pick<Section, 'text' | 'line'>, isWrong: (line: string) => boolean, message: string) => {
    const index = part.text.split('\n').findIndex(isWrong);
    if (index >= 0) throw new Failure(`${file}:${part.line + index}: error: ${message}`, EXIT.refused);
  };
  const refuseHeadingIn = (part: Pick<Section, 'text' | 'line'>): void =>
    refuseLine(part, (each) => MISTYPED_HEADING.test(each), 'a heading starts with three hyphens and a blank');
  refuseHeadingIn({ text: preamble, line: 1 });
  for (let index = 0; index < parts.length; index += 2) {
    const [, name = '', argument = ''] = /^\s*(\S*)\s*(.*?)\s*$/.exec(parts[index]!)!;
    const section = { argument, text: parts[index + 1]!, line: line + 1 };
    if (isAmong(REPEATED, name)) {
      if (argument === '') throw refuse(`"--- ${name}" needs a name after it`);
      found[name].push(section);
    } else if (!isAmong(SINGLE, name))
      throw refuse(`a case has no section "${name}"${didYouMean(name, [...SINGLE, ...REPEATED])}`);
    else if (found[name]) throw refuse(`this case already has "--- ${name}"`);
    else if (name !== 'program' && !isComment(argument)) throw refuse(`"--- ${name}" takes nothing after it`);
    else found[name] = section;
    // A program may log such a line.
    if (name !== 'log') refuseHeadingIn(section);
    line = section.line + linesIn(section.text);
  }
  const { program } = found;
  line = 1;
  if (!program) throw refuse('a case needs "--- program"');
  if (program.argument !== '')
    refuseLine(program, (each) => !isComment(each), `the program is ${program.argument}, so this line has no use`);
  if (found.error && (found.log?.text.trim() || found.sent.length > 0))
    throw refuse('a program that is refused does not run, so "--- error" goes with no "--- log" or "--- sent"');
  if (!found.log && !found.error && found.sent.length === 0)
    throw refuse('a case needs "--- log", "--- sent" or "--- error"');
  return { ...found, program };
}
