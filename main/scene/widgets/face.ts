import type { Rect, Rgb } from '../contract';
import { mix, wash } from '../theme';
import type { Sketch } from './sketch';
import type { Tone } from './view';

/** Draws the face of a button or a key, and gives the ink for its caption. */
export function drawFace(sketch: Sketch, area: Rect, tone: Tone | 'greyed', isPressed: boolean): Rgb {
  const { theme } = sketch;
  if (tone === 'greyed') {
    sketch.box(area, { stroke: mix(theme.ground, theme.disabled, 0.6), thickness: sketch.line(1) });
    return theme.disabled;
  }
  const isSolid = tone === 'accent' || tone === 'danger';
  const strong = tone === 'danger' ? theme.danger : theme.accent;
  const face = isSolid ? strong : tone === 'muted' ? theme.raised : wash(theme, strong);
  const fill = isPressed ? mix(face, isSolid ? theme.text : strong, 0.25) : face;
  sketch.box(area, { fill, stroke: isSolid || tone === 'muted' ? undefined : strong, thickness: sketch.line(1.6) });
  return isSolid ? theme.onAccent : tone === 'muted' || isPressed ? theme.text : strong;
}
