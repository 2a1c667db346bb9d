import { readFile, writeFile } from 'node:fs/promises';
import { Failure } from '../project/failure';
import { PATCH_CHANNEL } from './channels';
import { openGateway } from './gateway';
import { decodePatch } from './job';
import { PAGE_URL } from './lockdown';
import { warn, warnOfStack } from './log';
import { hiddenWindow } from './window';

const PATIENCE_MS = 60_000;

/** Draws one patch at the size of its grid, whatever the size of the display. */
export async function takeScreenshot(patchFile: string, pngFile: string): Promise<void> {
  const patch = decodePatch(await readFile(patchFile, 'utf8'));
  const { webContents: contents } = hiddenWindow();
  await new Promise((drawn, reject) => {
    const failed = (reason: string) => reject(new Failure(`The screenshot could not be drawn: ${reason}.`));
    openGateway(contents, {
      ready: () => contents.send(PATCH_CHANNEL, { ...patch, tone: undefined }),
      alive: () => undefined,
      input: () => undefined,
      warning: warn,
      drawn,
      failed,
      stack: warnOfStack,
    });
    contents.on('render-process-gone', (_event, { reason }) => failed(`the renderer ended (${reason})`));
    setTimeout(() => failed('the renderer did not answer'), PATIENCE_MS);
    contents.loadURL(`${PAGE_URL}?actual-size`).catch(reject);
  });
  const url = (await contents.executeJavaScript("document.querySelector('canvas').toDataURL()")) as string;
  await writeFile(pngFile, Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'));
}
