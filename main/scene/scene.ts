import { Classes } from './classes';
import type { Patch } from './contract';
import { Control } from './controls/control';
import { DialogBox } from './controls/dialog';
import { Directory } from './directory';
import { SCENE_LIMITS, SceneError } from './error';
import type { SceneEvents } from './events';
import { Feedback } from './feedback';
import { Focus } from './focus/focus';
import { Ring } from './focus/ring';
import { ENGLISH } from './language';
import { Templates } from './menus/items';
import { Desktop, type Grid } from './objects/desktop';
import { FramedRegion } from './objects/framed-region';
import { type Kind, KINDS } from './objects/kinds';
import type { SceneObject, Stage } from './objects/object';
import type { Size } from './objects/region';
import type { Pages } from './pages/pages';
import { Painter } from './painter';
import type { Font } from './text/fonts';
import type { Theme } from './theme';

const depthOf = (object: SceneObject): number => (object.parent ? depthOf(object.parent) + 1 : 0);

function levelsIn(object: SceneObject): number {
  let most = 0;
  for (const child of object.children.values()) most = Math.max(most, levelsIn(child));
  return most + 1;
}

export interface SceneOptions extends Pick<Stage, 'fullscreen' | 'title' | 'theme' | 'events'> {
  readonly grid: Grid;
  /** The program's default. */
  readonly font: Font;
}

/** Everything on one program's screen. */
export class Scene implements Stage {
  readonly fullscreen: boolean;
  readonly title: string;
  readonly fixedFont: Font;
  readonly theme: Theme;
  readonly events: SceneEvents;
  readonly regions = new Set<SceneObject>();
  readonly templates = new Templates(this);
  readonly focus: Focus = new Focus(this);
  readonly ring = new Ring(this);
  readonly totals = { figures: 0, characters: 0, pixels: 0 };
  readonly directory = new Directory();
  readonly classes = new Classes(this.directory);
  readonly desktop: Desktop;
  readonly feedback: Feedback;
  primary?: FramedRegion;
  /** Set by the pages themselves. */
  pages?: Pages;
  widgetListener?: Stage['widgetListener'];
  strip?: SceneObject;
  language = ENGLISH;
  captions = ENGLISH;
  permits: Stage['permits'] = () => false;
  /** A CSS keyword. */
  cursor = 'default';
  /** A sound to go with the next patch. */
  tone?: Patch['tone'];
  private readonly painter = new Painter();
  private counter = 0;
  /** Absent until the renderer has been sent the screen. */
  private sent?: { readonly cursor: string; readonly strip: number };

  constructor({ grid, fullscreen, title, font, theme, events }: SceneOptions) {
    this.fullscreen = fullscreen;
    this.title = title;
    this.theme = theme;
    this.events = events;
    this.fixedFont =
      font.family === 'mono' ? font : { family: 'mono', height: font.height, width: Math.round(font.height * 0.6) };
    this.desktop = new Desktop(this, grid);
    this.feedback = new Feedback(this.desktop, this.painter);
  }

  get touchScale(): number {
    const { width, height } = this.desktop.grid;
    return Math.max(1, Math.min(width / 640, height / 480) ** 0.7);
  }

  next(): number {
    return ++this.counter;
  }

  repaint(object: SceneObject): void {
    this.painter.repaint(object);
    for (const popup of this.focus.popups) if (popup.owner === object) this.painter.repaint(popup);
    for (let { parent } = object; parent; parent = parent.parent)
      if (parent.followsChildren) this.painter.repaint(parent);
  }

  /** Without a parent, the object goes into the primary region. */
  add(kind: Kind, name: string, parent: SceneObject = this.primary ?? this.desktop): SceneObject {
    if (name === '' || name.includes('/') || name.length > SCENE_LIMITS.nameLength) {
      const rule = `a name has 1 to ${SCENE_LIMITS.nameLength} characters and no "/"`;
      throw new SceneError(`an object cannot be named "${name.slice(0, 40)}": ${rule}`);
    }
    if (this.directory.size >= SCENE_LIMITS.objects)
      throw new SceneError(`there are ${SCENE_LIMITS.objects} objects already`);
    const object = new KINDS[kind](this, name);
    this.attach(object, object instanceof DialogBox ? this.desktop : parent);
    this.directory.add(object);
    return object;
  }

  showOwn(object: SceneObject, parent: SceneObject = this.desktop): void {
    this.attach(object, parent);
  }

  makeRoom(pixels: number): void {
    if (pixels <= 0) return;
    this.desktop.headroom += pixels;
    this.resend();
  }

  refreshCaptions(): void {
    if (this.captions === this.language) return;
    this.captions = this.language;
    this.resend();
  }

  /** Makes the grid follow the display. Open popups close, as their places no longer hold. */
  resize({ width, height }: Size): void {
    const { grid } = this.desktop;
    if (width === grid.width && height === grid.height) return;
    this.desktop.grid = { ...grid, width, height };
    this.focus.closePopups();
    this.resend();
    this.pages?.layOut();
  }

  addPrimary(kind: Kind, name: string): SceneObject {
    if (this.primary) throw new SceneError(`there is a primary region already: ${this.primary.name}`);
    const region = this.add(kind, name, this.desktop);
    if (region instanceof FramedRegion) {
      region.primary = true;
      this.primary = region;
    }
    return region;
  }

  reparent(object: SceneObject, parent: SceneObject): void {
    if (parent === object.parent) return;
    if (object === this.primary) throw new SceneError('the primary region cannot be given a parent');
    if (parent === this.desktop && !this.fullscreen && !object.isOpaque) throw object.lacks('place on the desktop');
    if (object instanceof DialogBox) throw new SceneError('a dialog box cannot be given a parent');
    if (parent.isWithin(object)) throw new SceneError(`${object.name} cannot be put inside itself`);
    this.attach(object, parent);
    if (object instanceof Control) object.setLive(object.dialog?.isLive ?? true);
  }

  delete(object: SceneObject): void {
    this.deleteChildren(object);
    for (const name of object.classes) this.classes.remove(name, object);
    object.clear();
    this.detach(object);
    object.deleted = true;
    this.regions.delete(object);
    this.directory.remove(object);
    this.repaint(object);
    if (object === this.primary) this.primary = undefined;
  }

  deleteChildren(object: SceneObject): void {
    for (const child of object.children.values()) this.delete(child);
  }

  /** While a response is half done the objects are not `settled`, and only the feedback is sent. */
  takePatch(settled: boolean): Patch | undefined {
    const { cursor, tone, title, sent } = this;
    if (!sent && !settled) return undefined;
    const { width, height } = this.desktop.senseport();
    const strip = Math.max(this.feedback.banner?.height ?? 0, this.strip?.senseport()?.height ?? 0);
    const patch: Patch = {
      ...(!sent && { screen: { width, height, title } }),
      ...(strip !== (sent?.strip ?? 0) && { strip }),
      ...this.painter.takeChanges(settled),
      ...(cursor !== sent?.cursor && { cursor }),
      ...(tone && { tone }),
    };
    this.sent = { cursor, strip };
    this.tone = undefined;
    return Object.keys(patch).length > 0 ? patch : undefined;
  }

  /** Whether the renderer has been given a screen. */
  get isSent(): boolean {
    return this.sent !== undefined;
  }

  /** Makes the next patch hold everything. */
  resend(): void {
    this.sent = undefined;
    this.painter.forget();
    this.desktop.displaced();
  }

  private detach(object: SceneObject): void {
    object.parent?.children.delete(object.name);
    object.parent?.uncoverable?.delete(object);
  }

  private attach(object: SceneObject, parent: SceneObject): void {
    if (!parent.canBeParent) throw parent.lacks('children');
    if (parent.isDialog ? !object.isControl : object.needsDialog) {
      throw new SceneError(
        `${object.name} cannot be in ${parent.name}: dialog boxes and regions hold controls, and nothing else does`,
      );
    }
    if (parent.children.has(object.name))
      throw new SceneError(`${parent.name} already has an object named "${object.name}"`);
    if (depthOf(parent) + levelsIn(object) > SCENE_LIMITS.depth) {
      throw new SceneError(`objects may be nested at most ${SCENE_LIMITS.depth} deep`);
    }
    if (object.parent) this.repaint(object);
    this.detach(object);
    if (object.isOpaque) this.regions.add(object);
    object.parent = parent;
    parent.children.set(object.name, object);
    object.displaced();
  }
}
