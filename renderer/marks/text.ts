import type { TextShape } from '../../main/scene/contract';
import { cssColor, type Mark } from './mark';

/** The system's fonts stand in for characters that the bundled ones lack. */
const STAND_INS = { sans: 'sans-serif', mono: 'monospace' };
const STYLES = ['regular', 'bold', 'italic', 'bold-italic'];

/** How far ink can reach from the baseline and past the ends of the line, in ems. */
const INK = { above: 1.1, below: 0.35, beside: 0.3 };

export async function loadFonts(): Promise<void> {
  const faces = Object.keys(STAND_INS).flatMap((family) =>
    STYLES.map(
      (style) =>
        new FontFace(`panel-${family}`, `url(fonts/${family}-${style}.ttf)`, {
          weight: style.includes('bold') ? 'bold' : 'normal',
          style: style.includes('italic') ? 'italic' : 'normal',
        }),
    ),
  );
  const symbols = Object.keys(STAND_INS).map(
    (family) => new FontFace(`symbols-${family}`, `url(fonts/${family}-symbols.ttf)`, { unicodeRange: 'U+2000-2BFF' }),
  );
  for (const face of await Promise.all([...faces, ...symbols].map((face) => face.load()))) document.fonts.add(face);
}

export function textMarks(shape: TextShape, scale: number): Mark[] {
  const { text, family, fill } = shape;
  const size = shape.size * scale;
  const width = shape.width * scale;
  if (text.trim() === '' || size <= 0 || width <= 0) return [];

  const style = `${shape.italic ? 'italic ' : ''}${shape.bold ? 'bold ' : ''}`;
  const font = `${style}${size}px panel-${family}, symbols-${family}, ${STAND_INS[family]}`;
  const above = Math.ceil(size * INK.above);
  const beside = Math.ceil(Math.max(size, (2 * width) / text.length) * INK.beside);
  const x = Math.round(shape.x * scale);
  const baseline = Math.round(shape.baseline * scale);
  const area = {
    left: x - beside,
    top: baseline - above,
    right: x + Math.ceil(width) + beside,
    bottom: baseline + Math.ceil(size * INK.below),
  };
  const paint = (context: CanvasRenderingContext2D) => {
    context.font = font;
    context.fillStyle = cssColor(fill);
    // The main process adds up plain advance widths: no kerning, no hinted widths, and no ligatures, which any
    // letter spacing turns off.
    context.fontKerning = 'none';
    context.textRendering = 'geometricPrecision';
    context.letterSpacing = '0.001px';
    context.translate(beside, above);
    context.scale(width / context.measureText(text).width, 1);
    context.fillText(text, 0, 0);
  };
  return [{ area, opacity: 1, look: ['text', font, width, fill, text].join(), paint }];
}
