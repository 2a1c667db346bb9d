import type { Patch } from '../main/scene/contract';
import type { Bridge } from '../main/shell/channels';
import { watchInput } from './input';
import { type DecodedPicture, decodePicture } from './marks/pictures';
import { loadFonts } from './marks/text';
import { applyMounting } from './mounting';
import { Surface } from './surface';
import { playTone } from './tones';
import { View } from './view';

declare const bridge: Bridge;

/** A hidden window may get no frames, and must still take patches. */
const LONGEST_FRAME_MS = 100;

const canvas = document.querySelector('canvas')!;

/** Shows the cause on the screen, and asks the main process for a fresh page. */
function giveUp(cause: unknown): void {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const notice = document.querySelector<HTMLElement>('[role=alert]')!;
  notice.textContent = `The panel cannot be drawn: ${reason}\n\nIts program is still running. Trying again...`;
  notice.hidden = false;
  if (cause instanceof Error && cause.stack) bridge.send('stack', cause.stack);
  bridge.send('failed', reason);
}

/** Resolves when the next frame has been handed to the display, which is after its animation callbacks. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

async function show(view: View, patch: Patch): Promise<void> {
  const pictures = new Map<number, DecodedPicture>();
  for (const { id, picture } of patch.pictures ?? []) {
    try {
      pictures.set(id, await decodePicture(picture));
    } catch {
      bridge.send('warning', `a picture of ${picture.width} by ${picture.height} pixels is damaged and is left out`);
    }
  }
  view.show(patch, pictures);
  if (patch.screen) canvas.style.cursor = '';
  if (patch.cursor) canvas.style.cursor = patch.cursor;
  if (patch.tone) playTone(patch.tone);
  await nextFrame();
  bridge.send('drawn', undefined);
}

/** Resolves once the canvas has been measured. */
function followCanvasSize(view: View): Promise<void> {
  return new Promise((resolve) => {
    const observer = new ResizeObserver(([entry]) => {
      const { inlineSize: width, blockSize: height } = entry!.devicePixelContentBoxSize[0]!;
      view.resize({ width, height });
      resolve();
    });
    observer.observe(canvas, { box: 'device-pixel-content-box' });
  });
}

async function start(): Promise<void> {
  addEventListener('error', (event) => giveUp(event.error ?? event.message));
  for (const loss of ['webglcontextlost', 'contextlost']) {
    canvas.addEventListener(loss, () => bridge.send('failed', 'the graphics context was lost'));
  }
  applyMounting();
  const [surface] = await Promise.all([Surface.open(canvas), loadFonts()]);
  const view = new View(surface, canvas);
  if (!new URLSearchParams(location.search).has('actual-size')) await followCanvasSize(view);
  watchInput(view, (input) => bridge.send('input', input));
  bridge.onPatch((patch) => void show(view, patch).catch(giveUp));
  bridge.send('ready', undefined);
}

start().catch(giveUp);
