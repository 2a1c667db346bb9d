/** Writes CSV in which a spreadsheet finds no formula, takes text as text, and loses no digit of a number. */

/** A `Verbatim` is written as it stands, such as a number that has been formatted. `null` is an empty cell. */
export type CsvValue = string | number | boolean | null | Verbatim;

export interface Verbatim {
  readonly verbatim: string;
}

/** Text that a spreadsheet would run, or turn into a number with other digits, even between quotes. */
const NEEDS_APOSTROPHE = /^'*(?:[\t\r]|\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]|(?:0\d+|\d{12,}|\d+(?:\.\d+)?[Ee][+-]?\d+)$)/;

/** Takes away the apostrophe that `csvRecord` puts before such text. */
export function withoutApostrophe(field: string): string {
  return field.startsWith("'") && NEEDS_APOSTROPHE.test(field) ? field.slice(1) : field;
}

function fieldOf(value: CsvValue): string {
  if (typeof value === 'string') return NEEDS_APOSTROPHE.test(value) ? `'${value}` : value;
  return typeof value === 'object' ? (value?.verbatim ?? '') : String(value);
}

/** One record, with its end. */
export function csvRecord(values: readonly CsvValue[], delimiter = ',', end = '\r\n'): string {
  // A reader that guesses the delimiter must not find another in a file of commas.
  const marks = [...`"\r\n${delimiter}${end}${delimiter === ',' ? ';\t' : ''}`];
  const quoted = (field: string): string =>
    marks.some((mark) => field.includes(mark)) ? `"${field.replaceAll('"', '""')}"` : field;
  return values.map((value) => quoted(fieldOf(value))).join(delimiter) + end;
}
