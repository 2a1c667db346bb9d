/** Finds the literals that have a meaning here which classic ESL does not give them. */
import type { Token } from 'antlr4ng';
import { EslParser } from './generated/EslParser';

/** The least number that `color` reads as red, green and blue. */
const FIRST_RGB = 2 ** 24;

interface Extension {
  readonly called: string;
  readonly fits: (literal: string) => boolean;
  /** Whether a value after these two words has the extended meaning. */
  readonly isUse: (earlier: string, before: string) => boolean;
}

const RGB: Extension = {
  called: 'a colour given as red, green and blue',
  fits: (literal) =>
    /^"#[\da-f]{6}"$/i.test(literal) || (Number(literal) >= FIRST_RGB && Number(literal) < 2 * FIRST_RGB),
  isUse: (_, before) => before === 'color',
};

const EXTENSIONS: readonly Extension[] = [
  RGB,
  {
    called: 'the face "sans" or "mono"',
    fits: (literal) => /^"(sans|mono)"$/.test(literal),
    isUse: (_, before) => before === 'font' || before === 'facename',
  },
  {
    called: 'a PNG or SVG image',
    fits: (literal) => /\.(png|svg)"$/i.test(literal),
    isUse: (earlier, before) => before === 'file' && !['to', 'insert', 'colored'].includes(earlier),
  },
];

const isLiteral = ({ type }: Token): boolean => type === EslParser.STRING || type === EslParser.INTEGER;

function hasHexEscape({ text }: Token): boolean {
  return [...text!.matchAll(/\\(?:(x[\da-fA-F]{2})|\^?[^])/g)].some(([, hex]) => hex !== undefined);
}

/** The indices of the tokens that give the colours of image maps. */
function inImageMaps(tokens: readonly Token[]): Set<number> {
  const indices = new Set<number>();
  tokens.forEach(({ text }, start) => {
    if (text !== 'imagemap') return;
    const isPart = (token: Token): boolean => isLiteral(token) || /^([A-Z,]|is$|color$)/.test(token.text!);
    for (let index = start + 1; isPart(tokens[index]!); index++) indices.add(index);
  });
  return indices;
}

/** The variable that a value is copied to, or whose initial value it is. An object's `parameter` counts as one. */
function holderOf(tokens: readonly Token[], index: number): string | undefined {
  const textAt = (at: number): string | undefined => tokens[at]?.text;
  if (textAt(index - 1) === 'copy' && textAt(index + 1) === 'to') return textAt(index + 2);
  let at = index - 1;
  while (textAt(at) === ',') at -= 2;
  if (textAt(at--) !== 'is') return undefined;
  if (textAt(at) !== ']') return textAt(at);
  while (at > 0 && textAt(at) !== '[') at--;
  return textAt(at - 1);
}

/** The variables whose values may reach a use, at once or by being copied. */
function variablesReaching(tokens: readonly Token[], isUsed: (index: number) => boolean): Set<string | undefined> {
  const sources = new Map<string | undefined, string[]>();
  const reaching = new Set<string | undefined>();
  tokens.forEach(({ type, text }, index) => {
    if (type !== EslParser.NAME && text !== 'parameter') return;
    if (isUsed(index)) reaching.add(text);
    const holder = holderOf(tokens, index);
    if (holder) sources.set(holder, [...(sources.get(holder) ?? []), text!]);
  });
  for (const name of reaching) for (const source of sources.get(name) ?? []) reaching.add(source);
  return reaching;
}

/** A literal that only looks like an extension, and is never used as one, is classic. */
export function* literalExtensions(tokens: readonly Token[]): Generator<[Token, string]> {
  const mapped = inImageMaps(tokens);
  for (const extension of EXTENSIONS) {
    const isUsed = (index: number): boolean =>
      extension.isUse(tokens[index - 2]?.text ?? '', tokens[index - 1]?.text ?? '') ||
      (extension === RGB && mapped.has(index));
    const reaching = variablesReaching(tokens, isUsed);
    for (const [index, token] of tokens.entries()) {
      if (!isLiteral(token) || !extension.fits(token.text!)) continue;
      if (isUsed(index) || reaching.has(holderOf(tokens, index))) yield [token, extension.called];
    }
  }
  for (const token of tokens)
    if (token.type === EslParser.STRING && hasHexEscape(token)) yield [token, 'the escape \\x'];
}
