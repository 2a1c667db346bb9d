import { join } from 'node:path';
import { BrowserWindow, type BrowserWindowConstructorOptions, type Display, screen as displays } from 'electron';
import type { StationFile } from '../project/settings/schema';
import type { Screen } from '../scene/contract';
import { lockedPreferences } from './lockdown';
import { warn } from './log';

/** How much of the desktop a new window may take. */
const LARGEST_SHARE = 0.9;
/** A program that is slow to draw its first screen still gets a window, so that it can be closed. */
const LONGEST_HIDDEN_MS = 2000;
/** The grid of a window that shows no program. */
const PLAIN_GRID = { width: 960, height: 600 };

export type DisplaySettings = Pick<StationFile['display'], 'number' | 'rotation' | 'pointer'>;

export function hiddenWindow(options: BrowserWindowConstructorOptions = {}): BrowserWindow {
  const window = new BrowserWindow({
    show: false,
    title: 'ESL Panel',
    icon: join(__dirname, 'icon.png'),
    backgroundColor: '#000000',
    webPreferences: lockedPreferences(),
    ...options,
  });
  window.on('page-title-updated', (event) => event.preventDefault());
  return window;
}

/** The operator's window. It appears with the first screen already on it. */
export class PanelWindow {
  readonly native: BrowserWindow;
  private readonly showAnyway = setTimeout(() => this.show(), LONGEST_HIDDEN_MS);
  private shown = false;
  private sized = false;
  private lacksDisplay = false;
  private filled?: string;
  private scale = 1;

  /** A window that is no kiosk ignores `settings`, so that a station's file also serves at a desk. */
  constructor(
    private readonly kiosk: boolean,
    private settings: DisplaySettings,
    displayChanged: () => void,
  ) {
    // Wayland places a window by the size that it is made with. X11 would leave one of the display's size a pixel short.
    const { width, height } = kiosk && !process.env.DISPLAY ? this.chosenDisplay().bounds : PLAIN_GRID;
    this.native = hiddenWindow({ frame: !kiosk, width, height, minWidth: 160, minHeight: 120 });
    if (!kiosk) {
      this.native.on('resize', () => this.shown && displayChanged());
      return;
    }
    const refit = (): void => {
      this.fillDisplay();
      displayChanged();
    };
    // Alt+F4 is not a way out. The process ends without closing its window.
    this.native.on('close', (event) => event.preventDefault());
    displays.on('display-added', refit).on('display-removed', refit).on('display-metrics-changed', refit);
    this.fillDisplay();
  }

  /** What the page must know of the display. */
  get pageQuery(): string {
    const { rotation, pointer } = this.settings;
    return this.kiosk ? `?rotation=${rotation}&pointer=${String(pointer)}` : '';
  }

  /** The grid for a screen that no program has sized. */
  get room(): Pick<Screen, 'width' | 'height'> {
    if (!this.kiosk) return PLAIN_GRID;
    const { width, height } = this.chosenDisplay().bounds;
    return this.settings.rotation % 180 === 0 ? { width, height } : { width: height, height: width };
  }

  /** The grid for pages. In a window they keep the magnification that it opened with. */
  get pagesRoom(): Pick<Screen, 'width' | 'height'> {
    if (this.kiosk) return this.room;
    const { width, height } = this.native.getContentBounds();
    return { width: Math.round(width / this.scale), height: Math.round(height / this.scale) };
  }

  /** Something else is about to be shown. */
  begin(settings: DisplaySettings, isAnother: boolean): void {
    this.settings = settings;
    if (isAnother) this.sized = false;
    if (this.kiosk) this.fillDisplay();
  }

  suit(screen: Screen): void {
    this.native.setTitle(screen.title);
    if (!this.kiosk && !this.sized) this.fitGrid(screen);
    this.sized = true;
  }

  show(): void {
    if (this.shown || this.native.isDestroyed()) return;
    this.shown = true;
    clearTimeout(this.showAnyway);
    if (this.kiosk) this.native.setKiosk(true);
    this.native.show();
  }

  /** Displays are counted from left to right, and then from top to bottom. */
  private chosenDisplay(): Display {
    const { number } = this.settings;
    const all = displays.getAllDisplays().sort((a, b) => a.bounds.x - b.bounds.x || a.bounds.y - b.bounds.y);
    const chosen = number === undefined ? displays.getPrimaryDisplay() : all[number - 1];
    if (!chosen && !this.lacksDisplay) warn(`there is no display ${number!}, so the main one is used until there is`);
    this.lacksDisplay = !chosen;
    return chosen ?? displays.getPrimaryDisplay();
  }

  /**
   * With no window manager, kiosk mode resizes nothing, and Chromium makes a window that asks for the display's size
   * one pixel smaller, unless that is below its minimum.
   */
  private fillDisplay(): void {
    const { native } = this;
    const { bounds } = this.chosenDisplay();
    if (native.isDestroyed() || JSON.stringify(bounds) === this.filled) return;
    this.filled = JSON.stringify(bounds);
    // A window manager moves no window that fills a display.
    if (native.isKiosk()) native.setKiosk(false);
    native.setMinimumSize(bounds.width, bounds.height);
    native.setBounds(bounds);
    // Kiosk mode shows a window, which on X11 is white until its first frame.
    if (this.shown) native.setKiosk(true);
  }

  /** The largest whole magnification that fits the desktop, or else what does fit. */
  private fitGrid({ width, height }: Screen): void {
    const { workAreaSize: room, scaleFactor } = displays.getPrimaryDisplay();
    const fitting = LARGEST_SHARE * scaleFactor * Math.min(room.width / width, room.height / height);
    const scale = (this.scale = (Math.floor(fitting) || fitting) / scaleFactor);
    this.native.setContentSize(Math.ceil(width * scale), Math.ceil(height * scale));
    this.native.center();
  }
}
