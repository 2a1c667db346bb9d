import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { Combination } from '../../scene/controls/combination-box';
import { Control } from '../../scene/controls/control';
import { Field } from '../../scene/controls/field';
import { ListBox } from '../../scene/controls/list-box';
import { Slider } from '../../scene/controls/slider';
import { Table } from '../../scene/controls/table/table';
import { isKeyName } from '../../scene/focus/on-screen-keys';
import { canHaveFocus } from '../../scene/focus/tab-order';
import { isCalled } from '../../scene/menus/items';
import { choose } from '../../scene/menus/menu';
import { FramedRegion } from '../../scene/objects/framed-region';
import type { SceneObject } from '../../scene/objects/object';
import type { Machine } from '../machine';
import { objectNamed } from '../object-paths';

/** What an operator can do, by name. An unknown name throws; what is hidden, disabled or locked out is left alone. */
export class NamedActions {
  constructor(private readonly machine: Machine) {}

  /** The buttons of a message box are named by their captions. */
  find(path: string): SceneObject {
    const { scene } = this.machine;
    const { modal } = scene.focus;
    return (modal?.isPanelsOwn ? modal.children.get(path) : undefined) ?? objectNamed(scene, path);
  }

  enter(path: string, text: string): void {
    const object = this.find(path);
    if (!(object instanceof Field || object instanceof Slider)) throw object.lacks('text that can be entered');
    if (this.reach(object)) object.retype(text);
  }

  pick(path: string, line: number): void {
    const object = this.find(path);
    if (!(object instanceof ListBox || object instanceof Combination || object instanceof Table))
      throw object.lacks('lines to pick from');
    if (!this.reach(object)) return;
    const count = object instanceof Table ? object.state.rows.length : object.state.list.lines.length;
    if (!Number.isInteger(line) || line < 1 || line > count) throw new Fault(`${object.name} has no line ${line}`);
    object.pick(line - 1);
  }

  /** `path` is an item's name, after that of its action bar or its region if several have one. */
  choose(path: string): void {
    const { templates, regions, focus } = this.machine.scene;
    const copies = [...regions].flatMap((region) =>
      region instanceof FramedRegion ? [...region.items()].map((item) => ({ item, region })) : [],
    );
    const named = copies.filter(
      ({ item: { definition }, region }) => isCalled(definition, path) || path === `${region.name}/${definition.name}`,
    );
    if (named.length === 0 && templates.called(path).length === 0) {
      throw new Fault(
        `there is no item "${path}"${didYouMean(
          path,
          templates.definitions.map(({ name }) => name),
        )}`,
      );
    }
    const usable = named.filter(
      ({ item, region }) => item.isUsable && region.isShown && region.isSelectable && !focus.isLockedOut(region),
    );
    const chosen = usable.find(({ region }) => this.machine.selections.active?.isWithin(region)) ?? usable[0];
    if (chosen) choose(chosen.item, chosen.region);
    else this.machine.host.observer?.unanswered?.({ kind: 'item', name: path });
  }

  /** Presses one of the on-screen keys, if they are open: a character, or a word such as `Done`. */
  strike(name: string): void {
    if (!isKeyName(name)) throw new Fault(`"${name}" is not one of the on-screen keys`);
    this.machine.scene.focus.openKeys?.strike(name);
    this.machine.selections.noteKey();
  }

  showOnScreenKeys(isOn: boolean): void {
    this.machine.scene.focus.hasKeys = isOn;
  }

  private reach(control: Control): boolean {
    const {
      scene: { focus },
      selections,
    } = this.machine;
    if (!canHaveFocus(control) || focus.isLockedOut(control)) {
      this.machine.host.observer?.unanswered?.({ kind: 'barred', object: control });
      return false;
    }
    focus.showRing(false);
    selections.enter(control);
    selections.noteKey();
    return focus.moveTo(control, 'touch');
  }
}
