import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { isKeyName } from '../../scene/focus/on-screen-keys';
import { canHaveFocus } from '../../scene/focus/tab-order';
import { isCalled } from '../../scene/menus/items';
import { choose } from '../../scene/menus/menu';
import { framedAmong } from '../../scene/objects/framed-region';
import type { SceneObject } from '../../scene/objects/object';
import { capable } from '../commands/implementations';
import { noSuchItem } from '../commands/menus';
import type { Machine } from '../machine';
import { findObject, objectNamed } from '../object-paths';

/** A part of the frame, or a key of a trend or a list, that shows. That of the alarm sheet comes first. */
function partNamed(parent: SceneObject, name: string): SceneObject | undefined {
  for (const child of [...parent.children.values()].reverse()) {
    const found = child.isShown && (child.isPanelsOwn && child.name === name ? child : partNamed(child, name));
    if (found) return found;
  }
  return undefined;
}

/** The operator's actions, by the name of an object. An unknown name throws; an inoperable object is left alone. */
export class NamedActions {
  constructor(private readonly machine: Machine) {}

  /** The panel's own buttons and keys are named by their English captions. */
  find(path: string): SceneObject {
    const { scene } = this.machine;
    const { modal, popups } = scene.focus;
    const own = [popups.at(-1), modal].find((box) => box?.isPanelsOwn && box.children.has(path));
    return (
      own?.children.get(path) ?? findObject(scene, path) ?? partNamed(scene.desktop, path) ?? objectNamed(scene, path)
    );
  }

  /** Finds an object, and shows the page that holds it. */
  reveal(path: string): SceneObject {
    this.machine.login.close();
    this.machine.session.noteActivity();
    const object = this.find(path);
    this.machine.pages.reveal(object);
    return object;
  }

  enter(path: string, text: string): void {
    const object = capable('text that can be entered', 'retype', this.reveal(path));
    if (this.reach(object)) object.retype(text);
  }

  pick(path: string, line: number): void {
    const object = capable('lines to pick from', 'pick', this.reveal(path));
    if (!this.reach(object)) return;
    const count = object.lineCount ?? 0;
    if (!Number.isInteger(line) || line < 1 || line > count) throw new Fault(`${object.name} has no line ${line}`);
    object.pick(line - 1);
  }

  /** `path` is an item's name, after that of its action bar or its region if several have one. */
  choose(path: string): void {
    const { templates, regions } = this.machine.scene;
    const copies = framedAmong(regions).flatMap((region) => [...region.items()].map((item) => ({ item, region })));
    const named = copies.filter(
      ({ item: { definition }, region }) => isCalled(definition, path) || path === `${region.name}/${definition.name}`,
    );
    if (named.length === 0 && templates.called(path).length === 0) throw noSuchItem(templates, path);
    this.machine.session.noteActivity();
    const usable = named.filter(({ item, region }) => item.isUsable && region.isOperable);
    const chosen = usable.find(({ region }) => this.machine.selections.active?.isWithin(region)) ?? usable[0];
    if (chosen) choose(chosen.item, chosen.region);
    else this.machine.host.observer?.unanswered?.({ kind: 'item', name: path });
  }

  /** Presses one of the on-screen keys, if they are open: a character, or a word such as `Done`. */
  strike(name: string): void {
    if (!isKeyName(name)) throw new Fault(`"${name}" is not one of the on-screen keys`);
    const { focus } = this.machine.scene;
    focus.edits.refusal = undefined;
    focus.openKeys?.strike(name);
    this.machine.selections.noteKey();
  }

  /** Without a name, all of them. */
  acknowledge(name: string | undefined): void {
    this.machine.alarms.acknowledge(name && this.alarm(name), true);
  }

  shelve(name: string, milliseconds: number): void {
    this.machine.alarms.shelve(this.alarm(name), milliseconds);
  }

  showOnScreenKeys(isOn: boolean): void {
    this.machine.scene.focus.hasKeys = isOn;
  }

  private alarm(name: string): string {
    const { current } = this.machine.alarms;
    if (current.has(name)) return name;
    throw new Fault(`there is no alarm "${name}"${didYouMean(name, current.keys())}`);
  }

  private reach(control: SceneObject): boolean {
    const { scene, selections, host, pointer } = this.machine;
    if (pointer.offersLogin(control)) return false;
    if (!canHaveFocus(control)) {
      host.observer?.unanswered?.({ kind: 'barred', object: control });
      return false;
    }
    scene.focus.showRing(false);
    scene.focus.stay();
    scene.focus.edits.refusal = undefined;
    selections.enter(control);
    selections.noteKey();
    return scene.focus.moveTo(control, 'touch');
  }
}
