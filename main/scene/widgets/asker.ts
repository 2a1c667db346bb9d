import type { Input, KeyInput, PointerInput } from '../contract';
import type { Look } from '../controls/control';
import type { Popup } from '../focus/popup';
import { contains } from '../geometry';
import type { Gesture } from '../gesture';
import { objectAt } from '../hit-test';
import type { SceneObject, Stage } from '../objects/object';
import { type Answer, Choice } from './choice';
import { Pad } from './pad';
import type { Prompt, PromptHolder } from './prompt';
import { type Needs, NO_NEEDS, Widget } from './widget';

/** The unseen owner of prompts that leave the scene's focus and ring as they are. It is given their input directly. */
export class Asker extends Widget implements PromptHolder {
  readonly kind = 'login';
  override readonly isPanelsOwn = true;
  override readonly isControl = false;
  readonly popups: Popup[] = [];
  ringShown = false;
  /** The touches and keys that began in a prompt. Their ends must not reach the program either. */
  private readonly touches = new Map<number, Gesture | undefined>();
  private readonly keys = new Set<string>();

  /** Its prompts keep to the room that `parent` gives them. */
  constructor(stage: Stage, parent?: SceneObject) {
    super(stage, 'the login');
    stage.showOwn(this, parent);
  }

  override get prompts(): PromptHolder {
    return this;
  }

  override get ignoresBoxes(): boolean {
    return true;
  }

  choose(question: string, detail: string, answers: readonly Answer[]): Prompt {
    this.ringShown = this.stage.focus.ringShown || (this.keys.size > 0 && this.ringShown);
    const choice = new Choice(this, question, detail, answers);
    choice.open();
    return choice;
  }

  askSecret(
    label: string,
    type: 'pin' | 'password',
    refusal: string | undefined,
    accept: (text: string) => void,
  ): void {
    new Pad(this, ({ value }) => accept(String(value)), refusal, { label, type }).open();
  }

  /** Gives whether the input was for a prompt. A press elsewhere closes that, and goes on only to a button. */
  takes(input: Input): boolean {
    if (input.kind === 'pointer') return this.takesTouch(input);
    if (input.kind === 'key') return this.takesKey(input);
    if (input.kind === 'blur') this.keys.clear();
    return false;
  }

  takesName(name: string): boolean {
    const key = this.prompt?.children.get(name);
    if (key) key.hold!({ x: 0, y: 0 })?.end?.();
    else this.dismiss();
    return key !== undefined;
  }

  open(popup: Popup): void {
    this.dismiss();
    this.popups.push(popup);
    this.stage.showOwn(popup);
  }

  close(): void {
    for (const popup of this.popups.splice(0)) this.stage.delete(popup);
  }

  showRing(isShown: boolean): void {
    this.ringShown = isShown;
    this.prompt?.repaint();
  }

  needs(): Needs {
    return NO_NEEDS;
  }

  override senseport(): undefined {
    return undefined;
  }

  protected override look(): Look {
    return { face: [] };
  }

  protected draw(): void {
    // Only its prompts show.
  }

  private takesTouch(input: PointerInput): boolean {
    const { prompt, touches } = this;
    const { id, phase } = input;
    if (phase === 'move') return touches.has(id);
    touches.get(id)?.end?.();
    const wasTaken = touches.delete(id);
    if (phase !== 'down' || !prompt) return wasTaken && phase !== 'down';
    if (contains(prompt.area, input)) {
      this.showRing(false);
      touches.set(id, objectAt(prompt, input)?.hold?.(input));
      return true;
    }
    this.dismiss();
    const object = objectAt(this.stage.desktop, input);
    if (!object || !prompt.yieldsTo(object)) touches.set(id, undefined);
    return touches.has(id);
  }

  private takesKey(input: KeyInput): boolean {
    const { prompt, keys } = this;
    const place = input.code ?? input.key;
    if (input.phase === 'up') return keys.delete(place);
    if (input.phase === 'down' && prompt) keys.add(place);
    else if (input.phase === 'down') keys.delete(place);
    if (!keys.has(place)) return false;
    prompt?.key(input);
    return true;
  }
}
