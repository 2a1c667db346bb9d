// Runs a panel in real Electron and works it as an operator would. The tour and the Electron tests use it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { _electron } from '@playwright/test';
import { electronRuntime } from './electron-runtime.mjs';

const ENTRY = fileURLToPath(new URL('panel-driver-entry.cjs', import.meta.url));
const DEFAULT_OPTIONS = { display: 'window', links: [], overrides: [], logTraffic: false, debug: false, silent: true };
const PATIENCE_MS = 30_000;
/** The pause that parts two presses from a double tap, with room for a busy machine. */
export const DELIBERATE_MS = 450;

export async function until(what, condition) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await delay(25)) {
    const result = await condition();
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** Points are in pixels of the panel's grid, from its upper left corner, as in a patch. */
export class PanelDriver {
  /** What the process has written to standard error, but for its first moments, which Playwright keeps. */
  log = '';
  #lastTouch;

  /** `options` are the run's, unless a whole `job` is given, `switches` are Chromium's, and `prepare` runs in the page before the page's own code. */
  static async launch(program, { switches = [], env, prepare, job: given, ...options } = {}) {
    const job = given ?? { kind: 'run', options: { ...DEFAULT_OPTIONS, program, ...options } };
    // Each panel is a station of its own, which leaves the user's folders alone.
    const home = mkdtempSync(join(tmpdir(), 'esl-user-'));
    const app = await _electron.launch({
      executablePath: electronRuntime(),
      args: [ENTRY, ...switches, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      chromiumSandbox: true,
      env: { ...process.env, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home, ...env, ESL_SHELL_JOB: JSON.stringify(job) },
    });
    const driver = new PanelDriver(app);
    driver.process.on('close', () => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
    try {
      await driver.#attach(prepare);
    } catch (error) {
      await driver.close();
      throw new Error(`The panel did not open: ${error.message}\n${driver.log}`, { cause: error });
    }
    return driver;
  }

  constructor(app) {
    this.app = app;
    this.process = app.process();
    this.process.stderr.on('data', (chunk) => (this.log += chunk));
    /** Resolves to the exit code. */
    this.exited = new Promise((resolve) => this.process.on('close', resolve));
  }

  async #attach(prepare) {
    this.page = await this.app.firstWindow();
    await this.screenAfter(0);
    await until('the window', () => this.inWindow('isVisible'));
    if (prepare) {
      await this.page.addInitScript(prepare);
      await this.page.reload();
      await this.screenAfter(1);
    }
    this.touchscreen = await this.app.context().newCDPSession(this.page);
  }

  /** Calls a method of the BrowserWindow. */
  inWindow(method, ...args) {
    return this.app.evaluate(
      ({ BrowserWindow }, [name, values]) => BrowserWindow.getAllWindows()[0][name](...values),
      [method, args],
    );
  }

  /** Waits until what has been sent is on the screen. */
  drawn() {
    return this.app.evaluate(() => {
      const { heard } = globalThis;
      return heard.inFlight > 0 ? new Promise((resolve) => heard.waiting.push(resolve)) : undefined;
    });
  }

  /** Waits until more than this many whole screens have been sent, and the last is drawn. */
  async screenAfter(count) {
    await until('a whole screen', () => this.app.evaluate((_electron, n) => globalThis.heard.screens > n, count));
    await this.drawn();
  }

  /** The text shapes that the page holds. */
  texts() {
    return this.app.evaluate(() => [...globalThis.heard.layers.values()].flat().filter(({ kind }) => kind === 'text'));
  }

  /** Waits for a line of text, given whole or as a pattern, and gives its shape. */
  async find(wanted) {
    const matches = ({ text }) => (wanted instanceof RegExp ? wanted.test(text) : text.trim() === wanted);
    const shape = await until(`the text ${wanted}`, async () => (await this.texts()).findLast(matches));
    await this.drawn();
    return shape;
  }

  /** Where a point of the grid lies on the page. */
  async onPage(x, y) {
    const grid = await this.app.evaluate(() => ({ ...globalThis.heard.screen, strip: globalThis.heard.strip }));
    const [width, height] = await this.page.evaluate(() => [globalThis.innerWidth, globalThis.innerHeight]);
    const scale = Math.min(width / grid.width, height / (grid.height + grid.strip));
    const top = Math.min((height - grid.height * scale) / 2, height - (grid.height + grid.strip) * scale);
    return { x: width / 2 + (x - grid.width / 2) * scale, y: top + y * scale };
  }

  /** `phase` is Start, Move, End or Cancel, and `points` are the fingers that are down after it. */
  async fingers(phase, ...points) {
    const touchPoints = await Promise.all(points.map(async ([x, y], id) => ({ id, ...(await this.onPage(x, y)) })));
    await this.touchscreen.send('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints });
  }

  /** A deliberate touch, which is never the second half of a double tap. */
  async touch(x, y) {
    const last = this.#lastTouch;
    if (last && Math.hypot(x - last.x, y - last.y) < 50)
      await delay(Math.max(0, last.time + DELIBERATE_MS - Date.now()));
    await this.fingers('Start', [x, y]);
    await this.fingers('End');
    this.#lastTouch = { x, y, time: Date.now() };
  }

  async touchText(wanted) {
    const { x, width, baseline, size } = await this.find(wanted);
    await this.touch(x + width / 2, baseline - size / 3);
  }

  /** A PNG of the window's contents, in device pixels. */
  async screenshot() {
    const png = await this.app.evaluate(async () => {
      const { contents } = globalThis.heard;
      // What was drawn last may still be on its way through the compositor.
      await contents.executeJavaScript('new Promise((r) => requestAnimationFrame(() => requestAnimationFrame(r)))');
      return (await contents.capturePage()).toPNG().toString('base64');
    });
    return Buffer.from(png, 'base64');
  }

  async close() {
    this.process.kill('SIGTERM');
    const forced = setTimeout(() => this.process.kill('SIGKILL'), PATIENCE_MS / 3);
    await this.exited;
    clearTimeout(forced);
  }
}
