// Makes the build products that the source imports: the parser and the fonts' metrics and outlines.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openSync } from 'fontkit';

const root = fileURLToPath(new URL('..', import.meta.url));
const { resolve } = createRequire(import.meta.url);

const FAMILIES = { sans: ['roboto', 'Roboto'], mono: ['roboto-mono', 'RobotoMono'] };
const STYLES = {
  regular: '400Regular',
  bold: '700Bold',
  italic: '400Regular_Italic',
  'bold-italic': '700Bold_Italic',
};

/** The bundled font files, by names such as `sans-bold`. */
export const FONT_FILES = Object.fromEntries(
  Object.entries(FAMILIES).flatMap(([family, [packageName, stem]]) =>
    Object.entries(STYLES).map(([style, weight]) => [
      `${family}-${style}`,
      resolve(`@expo-google-fonts/${packageName}/${weight}/${stem}_${weight}.ttf`),
    ]),
  ),
);

/** DejaVu stands in for the symbols and arrows that Roboto lacks. The renderer's `unicodeRange` has the same bounds. */
export const SYMBOL_FILES = {
  sans: resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  mono: resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf'),
};
const isSymbol = (code) => code >= 0x2000 && code <= 0x2bff;

function isStale(product, sources) {
  return !existsSync(product) || sources.some((source) => statSync(source).mtimeMs > statSync(product).mtimeMs);
}

function generateParser() {
  const grammars = readdirSync(join(root, 'grammar')).map((name) => join(root, 'grammar', name));
  if (!isStale(join(root, 'main/language/generated/EslParser.ts'), grammars)) return;
  const options = '-Dlanguage=TypeScript -o main/language/generated --lib grammar --generate-visitor';
  const runner = join(root, 'node_modules/antlr-ng/dist/cli/runner.js');
  execFileSync(process.execPath, [runner, ...options.split(' '), '--generate-listener', 'false', 'grammar/Esl.g4'], {
    cwd: root,
    stdio: 'inherit',
  });
}

/** Advance widths in ems, as a flat list of code point and width. The mono faces need none. */
function generateMetrics() {
  const product = join(root, 'assets/fonts/metrics.json');
  if (!isStale(product, [fileURLToPath(import.meta.url)])) return;
  const advances = (file, isWanted = () => true) => {
    const font = openSync(file);
    const codes = font.characterSet.filter(isWanted);
    return codes.flatMap((code) => [code, font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm]);
  };
  const styles = Object.keys(STYLES).map((style) => [style, advances(FONT_FILES[`sans-${style}`])]);
  mkdirSync(join(root, 'assets/fonts'), { recursive: true });
  writeFileSync(
    product,
    JSON.stringify({ ...Object.fromEntries(styles), symbols: advances(SYMBOL_FILES.sans, isSymbol) }),
  );
}

/** A glyph's contours as lists of X Y pairs, in 256ths of an em. Each curve becomes three sides. */
function flatten({ path }, unitsPerEm) {
  const contours = [];
  for (const { command, args } of path.commands) {
    if (command === 'moveTo') contours.push([]);
    const contour = contours.at(-1);
    if (command === 'quadraticCurveTo') {
      const start = contour.slice(-2);
      const along = (t) =>
        [0, 1].map((axis) => (1 - t) ** 2 * start[axis] + 2 * t * (1 - t) * args[axis] + t ** 2 * args[axis + 2]);
      contour.push(...along(1 / 3), ...along(2 / 3));
    }
    contour.push(...args.slice(-2));
  }
  return contours.map((contour) => contour.map((value) => Math.round((value * 256) / unitsPerEm)));
}

/** The letters for writing a region to a bitmap: a line for each, with its family, code point and contours. */
function generateOutlines() {
  const product = join(root, 'assets/fonts/outlines.txt');
  if (!isStale(product, [fileURLToPath(import.meta.url)])) return;
  const lines = Object.keys(FAMILIES).flatMap((family) => {
    const font = openSync(FONT_FILES[`${family}-regular`]);
    const codes = font.characterSet.filter((code) => code < 0x180 || (code >= 0x370 && code < 0x460) || code >= 0x2000);
    return codes.map(
      (code) => `${family} ${code} ${JSON.stringify(flatten(font.glyphForCodePoint(code), font.unitsPerEm))}`,
    );
  });
  writeFileSync(product, `\n${lines.join('\n')}\n`);
}

export function generate() {
  generateParser();
  generateMetrics();
  generateOutlines();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) generate();
