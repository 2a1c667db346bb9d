/** A source file's decoded text. */
export interface SourceFile {
  /** The path as messages show it. */
  readonly name: string;
  readonly text: string;
}

/** A stretch of one line. Lines and columns count from 1. */
export interface Span {
  readonly file: SourceFile;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** Finds the file that an `include` names: `undefined` if there is none, or why it cannot be read. */
export type IncludeReader = (name: string, from: SourceFile) => SourceFile | { failure: string } | undefined;

const END_OF_FILE_MARK = '\x1a';

/** Tools that join files or save them twice leave marks at the start of any line. */
export function withoutByteOrderMarks(text: string): string {
  return text.includes('\uFEFF') ? text.replace(/^\uFEFF+/gm, '') : text;
}

/** A data file's text. Only a final end-of-file mark is one: any other may be an instrument's noise. */
export function withoutFinalMark(text: string): string {
  let end = text.length;
  while (text[end - 1] === END_OF_FILE_MARK) end--;
  return text.slice(0, end);
}

/** Makes a source file whose lines all end in a line feed, and which stops at DOS's end-of-file mark. */
export function sourceFile(name: string, text: string): SourceFile {
  const end = text.indexOf(END_OF_FILE_MARK);
  return { name, text: withoutByteOrderMarks(end < 0 ? text : text.slice(0, end)).replace(/\r\n?/g, '\n') };
}

/** The file's name without its folders. */
export const shortName = ({ name }: SourceFile): string => name.replace(/^.*[\\/]/, '');

export function startOf(file: SourceFile): Span {
  return { file, line: 1, column: 1, length: 1 };
}

/** How a message about `here` refers to another place. */
export function locationFrom(here: Span, other: Span): string {
  return other.file.name === here.file.name ? `line ${other.line}` : `line ${other.line} of ${other.file.name}`;
}

export const locationOf = ({ file, line, column }: Span): string => `${file.name}:${line}:${column}`;

const lines = new WeakMap<SourceFile, string[]>();

/** The text of a line, or "" if the file has no such line. */
export function lineOf(file: SourceFile, line: number): string {
  if (!lines.has(file)) lines.set(file, file.text.split('\n'));
  return lines.get(file)![line - 1] ?? '';
}
