/** Reads an SVG's text and size. The renderer draws it. */
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { orUndefined } from '../../system/causes';
import { decodeText, LARGEST_FILE } from './text';

interface Size {
  readonly width: number;
  readonly height: number;
}

const NAMESPACE = 'http://www.w3.org/2000/svg';
/** What a browser gives a drawing that has no size. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };
const PIXELS_IN = new Map(
  Object.entries({
    '': 1,
    px: 1,
    pt: 96 / 72,
    pc: 16,
    em: 16,
    ex: 8,
    in: 96,
    mm: 96 / 25.4,
    cm: 96 / 2.54,
    m: 9600 / 2.54,
  }),
);

const DECLARED_ENCODING = /(?<=^\s*<\?xml[^>]{0,100}?)\sencoding\s*=\s*["']([^"']*)["']/;
/** A comment, an instruction, or a declaration such as DOCTYPE as far as its end or its own declarations. */
const BEFORE_ROOT = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<![A-Z](?:"[^"]*"|'[^']*'|[^"'>[])*[>[]|\]\s*>/y;
const ROOT = /^<(\w+:)?svg(?=[\s/>])((?:"[^"]*"|'[^']*'|[^"'>])*)>/;

function textOf(bytes: Buffer): string {
  const declared = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 200))?.[1] ?? '';
  const text = decodeText(bytes, iconv.encodingExists(declared) && !/^utf/i.test(declared) ? declared : undefined);
  // The renderer gets UTF-8, and refuses a blank before the declaration.
  return text.slice(0, 200).replace(DECLARED_ENCODING, '').trimStart() + text.slice(200);
}

function rootAt(text: string): number {
  let at = 0;
  for (BEFORE_ROOT.lastIndex = 0; BEFORE_ROOT.test(text);) at = BEFORE_ROOT.lastIndex;
  return at;
}

/** Nothing for a percentage, which is no size of the drawing's own. */
function pixelsOf(length = ''): number | undefined {
  const [, number, unit = ''] = /^\s*(\+?[\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(length) ?? [];
  return Number(number) * (PIXELS_IN.get(unit.toLowerCase()) ?? NaN) || undefined;
}

function sizeOf(attributes: ReadonlyMap<string, string>): Size {
  const width = pixelsOf(attributes.get('width'));
  const height = pixelsOf(attributes.get('height'));
  const [, , across, down] = (attributes.get('viewbox')?.match(/[^\s,]+/g) ?? []).map(Number);
  if (!across || !down) return { width: width ?? DEFAULT_SIZE.width, height: height ?? DEFAULT_SIZE.height };
  return {
    width: width ?? (height ? (height * across) / down : across),
    height: height ?? (width ? (width * down) / across : down),
  };
}

/** Nothing if the file is no SVG, plain or compressed. */
export function readSvg(file: Buffer): (Size & { readonly svg: string; readonly isWhole: boolean }) | undefined {
  const bytes = orUndefined(() => gunzipSync(file, { maxOutputLength: LARGEST_FILE })) ?? file;
  if (!/^[\s\0\xef\xbb\xbf\xfe\xff]*</.test(bytes.toString('latin1', 0, 1000))) return undefined;
  const text = textOf(bytes);
  const at = rootAt(text);
  const [root, prefix, written = ''] = ROOT.exec(text.slice(at)) ?? [];
  if (root === undefined) return undefined;
  const pairs = [...written.matchAll(/\s([^\s=]+)\s*=\s*(["'])([^]*?)\2/g)];
  const attributes = new Map(pairs.map(([, name, , value]) => [name!.toLowerCase(), value!]));
  const { width, height } = sizeOf(attributes);
  // One that was copied out of a web page has no namespace, without which nothing is drawn.
  const hasNamespace = prefix !== undefined || attributes.has('xmlns');
  return {
    width: Math.round(width) || 1,
    height: Math.round(height) || 1,
    svg: hasNamespace ? text : text.slice(0, at) + text.slice(at).replace('<svg', `<svg xmlns="${NAMESPACE}"`),
    isWhole: root.endsWith('/>') || /<\/(\w+:)?svg\s*>/.test(text),
  };
}
