import { KEYBOARD } from '../../language/program';
import type { KeyInput } from '../../scene/contract';
import { characterOf } from '../../scene/controls/control';
import { dialogKey, moveInGroup, type Outcome } from '../../scene/focus/dialog-keys';
import { type Direction, DIRECTIONS } from '../../scene/focus/navigation';
import { accelerate, enterMenus, menuKey } from '../../scene/menus/keys';
import { framedAmong, type FramedRegion } from '../../scene/objects/framed-region';
import type { SceneObject } from '../../scene/objects/object';
import { type ActiveBlock, outward } from '../blocks';
import type { Machine } from '../machine';
import { codeOf } from './key-codes';

const isDirection = (key: string): key is Direction => (DIRECTIONS as readonly string[]).includes(key);
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'NumLock', 'Dead']);

/** Offers each key to a popup, the accelerators, the focused control, its dialog, the program and the ring, in turn. */
export class Keyboard {
  /** The key that is holding an object down. */
  private holding?: string;
  /** The object that had the focus when the latest key went down. */
  private struck?: SceneObject;
  /** Whether Alt is down, with no other key since. */
  private isAltAlone = false;

  constructor(private readonly machine: Machine) {}

  /** The top-level region whose menus the keys work. A dialog box has none. */
  private get menuRegion(): FramedRegion | undefined {
    const { scene, selections } = this.machine;
    if (scene.focus.modal) return undefined;
    let outermost = [scene.focus.object, scene.focus.dialog, selections.active].find(
      (each) => each?.isShown && each.stage === scene,
    );
    while (outermost?.parent?.parent) outermost = outermost.parent;
    const [own] = framedAmong([outermost]);
    const regions = own ? [own] : framedAmong([scene.primary, ...scene.desktop.children.values()]);
    return regions.find((each) => each.isOperable && (each.actionBar ?? each.popupMenu));
  }

  input(input: KeyInput): void {
    const { key, phase } = input;
    const { focus } = this.machine.scene;
    if (phase === 'up') this.lift(key);
    else if (phase === 'down') {
      this.isAltAlone = key === 'Alt';
      this.struck = focus.object;
    }
    if (this.ignores(input)) return;
    focus.edits.refusal = undefined;
    const before = focus.dialog;
    const outcome = this.route(input);
    // A key that moves the ring, or works the control under it, makes that place the operator's choice.
    if (outcome === true && focus.dialog === before) focus.stay();
    if (outcome === false) {
      const code = codeOf(input) ?? '';
      if (code !== '') focus.showRing(focus.ringShown && !/^\P{Cc}/u.test(code));
      this.machine.dispatcher.receive(KEYBOARD, code);
      return;
    }
    if (key === 'Enter' && (focus.ringShown || !focus.control?.keysWanted)) this.holding = key;
    if (outcome === true) this.machine.selections.noteKey();
    else if (phase === 'down' && this.machine.pointer.pressByKey(outcome)) this.holding = key;
  }

  /** A held Enter is ignored, as it would go on to press whatever takes the place of what it pressed. */
  ignores({ key, phase }: KeyInput): boolean {
    return phase === 'up' || MODIFIERS.has(key) || (phase === 'repeat' && key === this.holding);
  }

  /** No release will be reported for whatever is held. */
  forget(): void {
    this.holding = undefined;
    this.isAltAlone = false;
  }

  private lift(key: string): void {
    const { pointer, scene } = this.machine;
    if (key.toLowerCase() === this.holding?.toLowerCase()) {
      this.holding = undefined;
      pointer.releaseKey();
    }
    if (key !== 'Alt' || !this.isAltAlone) return;
    this.isAltAlone = false;
    if (scene.focus.popups.length > 0) scene.focus.closePopups();
    else if (this.menuRegion?.actionBar) enterMenus(this.menuRegion);
  }

  private route(input: KeyInput): Outcome {
    const { focus } = this.machine.scene;
    focus.tidy();
    const popup = focus.popups.at(-1);
    if (popup?.key(input)) return true;
    // Whoever types has keys already.
    if (popup === focus.openKeys && !focus.ringShown) popup?.close();
    const window = this.menuRegion;
    if (window && accelerate(window, input)) return true;
    const worked = (focus.dialog ?? focus.control) && this.offerToControl(input);
    if (worked) return worked;
    if (focus.dialog) {
      const outcome = isDirection(input.key)
        ? moveInGroup(focus, input.key) || this.navigate(input)
        : dialogKey(focus, focus.dialog, input);
      return outcome || (window !== undefined && menuKey(window, input)) || true;
    }
    if (this.isNamed(codeOf(input))) return false;
    if (window && menuKey(window, input)) return true;
    if (input.key === 'Enter') return (focus.ringShown && focus.object) || false;
    return this.navigate(input);
  }

  private offerToControl(input: KeyInput): Outcome {
    const { focus } = this.machine.scene;
    const { control } = focus;
    if (characterOf(input) !== undefined && input.key !== ' ') focus.showRing(false);
    const confirmed = input.key === 'Enter' && focus.ringShown && control !== undefined && this.confirm(control);
    if (confirmed) return confirmed;
    // A held arrow neither runs out of the control that it is working, nor works one that it has come to.
    const isHeldArrow = input.phase === 'repeat' && isDirection(input.key);
    return (isHeldArrow && control !== this.struck) || control?.key?.(input) === true || isHeldArrow;
  }

  /** Enter does to the ringed control what a touch would. */
  private confirm(control: SceneObject): Outcome {
    const { focus } = this.machine.scene;
    if (control.isButton) return control;
    const isUsed = control.confirm?.() ?? false;
    return (focus.popups.length === 0 && focus.showKeys()) || isUsed;
  }

  /** The menus lie beyond the topmost candidate. */
  private navigate({ key, shift }: KeyInput): boolean {
    const { ring, focus } = this.machine.scene;
    if (key === 'Tab') return ring.tab(shift ? -1 : 1) !== 'no candidates';
    if (!isDirection(key)) return false;
    const move = ring.move(key);
    const window = move === 'no candidates' || move === 'off the top' ? this.menuRegion : undefined;
    if (window) {
      focus.showRing(true);
      enterMenus(window);
    }
    return window !== undefined || move !== 'no candidates';
  }

  /** Whether an active keyboard response has this code in a match string. */
  private isNamed(code: string | undefined): boolean {
    for (let block: ActiveBlock | undefined = this.machine.blocks.top; block && code; block = outward(block)) {
      for (const { response } of block.table.text.get(KEYBOARD) ?? []) {
        const { trigger } = response;
        if ('matches' in trigger && trigger.matches.some((match) => match.kind === 'text' && match.text.includes(code)))
          return true;
      }
    }
    return false;
  }
}
