/** Reads a cell's text as a spreadsheet of any country saves it, and never guesses. */
import { LARGEST_INTEGER, SMALLEST_INTEGER } from '../../language/values';
import type { CellType, CellValue } from '../../scene/controls/table/data';

export type DecimalMark = '.' | ',';

/** With each decimal mark: the sign, the whole part with any grouping, the fraction and the exponent. */
const NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^([+-]?) *(\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\3\d{3})*)(?:\.(\d*))?([Ee][+-]?\d+)?$/,
  ',': /^([+-]?) *(\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\3\d{3})*)(?:,(\d+))?([Ee][+-]?\d+)?$/,
};
const NOT_FINITE = new Map([
  ['nan', NaN],
  ['inf', Infinity],
  ['-inf', -Infinity],
]);
const TRUE = /^(true|t|yes|y|on|0*[1-9]\d*)$/i;
const FALSE = /^(false|f|no|n|off|0+)$/i;
const LONGEST_QUOTED = 40;

/** The text's value if the mark is the decimal one. */
function numberWith(mark: DecimalMark, text: string): number | undefined {
  const plain = text
    .trim()
    .replace('\u2212', '-')
    .replace(/[\u00A0\u202F\u2009]/g, ' ');
  const [, sign, whole = '', , fraction = '', exponent = ''] = NUMBER[mark].exec(plain) ?? [];
  if (whole + fraction === '') return undefined;
  const value = Number(`${sign!}${whole.replace(/\D/g, '')}.${fraction}0${exponent}`);
  return Number.isFinite(value) ? value : undefined;
}

/** The decimal mark that a number can only have been written with, if it shows one. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,]/.test(text)) return undefined;
  const [withPoint, withComma] = [numberWith('.', text), numberWith(',', text)];
  if ((withPoint === undefined) === (withComma === undefined)) return undefined;
  return withPoint === undefined ? ',' : '.';
}

function readNumber(text: string, type: CellType, marks: ReadonlySet<DecimalMark>): number | undefined {
  const withPoint = numberWith('.', text);
  const withComma = numberWith(',', text);
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) return withPoint ?? withComma;
  // The text is like 1,234 or 1.234. ESL Panel writes the second itself, so in a float it needs no other proof.
  if (text.includes('.')) return marks.has(',') || (type === 'integer' && !marks.has('.')) ? undefined : withPoint;
  if (marks.size !== 1) return undefined;
  return marks.has('.') ? withPoint : withComma;
}

/** Gives `null` for no data, and `undefined` for text that does not fit. `marks` are those that its file shows. */
export function readCell(
  text: string,
  type: CellType,
  marks: ReadonlySet<DecimalMark> = new Set(),
): CellValue | null | undefined {
  if (type === 'string') return text === '' ? null : text;
  const trimmed = text.trim();
  if (trimmed === '') return null;
  if (type === 'boolean') return TRUE.test(trimmed) || (FALSE.test(trimmed) ? false : undefined);
  const value = readNumber(trimmed, type, marks);
  if (type === 'float') return value ?? NOT_FINITE.get(trimmed);
  const fits = value !== undefined && Number.isInteger(value) && value >= SMALLEST_INTEGER && value <= LARGEST_INTEGER;
  return fits ? value | 0 : undefined;
}

/** Why `readCell` did not take the text. */
export function describeMisfit(text: string, type: CellType): string {
  const shown = JSON.stringify(text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text);
  if (type === 'boolean') return `${shown} is neither true nor false`;
  const [withPoint, withComma] = [numberWith('.', text), numberWith(',', text)];
  if (withPoint === undefined && withComma === undefined) return `${shown} is not a number`;
  if (withPoint === undefined || withComma === undefined || withPoint === withComma)
    return `${shown} is not a whole number that an integer can hold`;
  return `${shown} may mean ${withPoint} or ${withComma}; save it without a thousands separator, or with 4 decimals`;
}
