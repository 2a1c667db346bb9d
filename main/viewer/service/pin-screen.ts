/** What a kiosk shows before its service screen. */
import { PIN_LENGTH } from '../../project/settings/pin';
import type { PinGuard } from '../../records/pin-guard';
import type { Input } from '../../scene/contract';
import { contains } from '../../scene/geometry';
import { NOWHERE } from '../../scene/widgets/container';
import { Pad } from '../../scene/widgets/pad';
import { stylesFor } from '../../scene/widgets/style';
import type { Notice } from '../../scene/widgets/view';
import { type Needs, Widget } from '../../scene/widgets/widget';
import { type Contents, PagedScreen } from '../overlay/paged-screen';
import { note } from '../overlay/parts';
import { pointInScene } from '../overlay/placement';

const RUNNING = 'The panel keeps running.';
const ADVICE = [
  'To set one, run "esl pin", put what it prints in the station file, and start the panel again.',
  `${RUNNING} To end it now, stop its service, or press Ctrl+C where it was started.`,
];

export interface PinEvents {
  answered(isRight: boolean): void;
  cancelled(): void;
}

/** A pad belongs to a widget. This one is not seen, as the pad is all that the screen has. */
class PadOwner extends Widget {
  readonly kind = 'pad owner';

  override get takesFocus(): boolean {
    return true;
  }

  needs(): Needs {
    return { leastWidth: 0, bestWidth: 0, heightAt: () => 0, appetite: 0 };
  }

  protected draw(): void {
    // The pad draws itself.
  }
}

export class PinScreen extends PagedScreen {
  private owner?: Widget;
  private pad?: Pad;
  private isChecking = false;
  /** What was wrong with the last attempt. */
  private fault?: string;

  constructor(
    private readonly guard: PinGuard,
    private readonly events: PinEvents,
  ) {
    super();
  }

  override takes(input: Input): boolean {
    const { pad } = this;
    // A finger that slips off the pad must not lose the digits.
    const isBeside = input.kind === 'pointer' && !contains(pad?.area, pointInScene(input, this.placement));
    if (isBeside && input.phase === 'down') return true;
    super.takes(input);
    if (pad?.deleted && pad === this.pad) this.events.cancelled();
    return true;
  }

  override update(): void {
    this.pages.showFrame({ banner: [this.notice] });
    if (this.owner?.stage !== this.own.scene) this.owner = this.addOwner();
    if (this.owner.prompt) return;
    this.pad = new Pad(this.owner, ({ value }) => void this.submit(String(value)));
    this.pad.open();
  }

  protected contents(): Contents {
    return { title: 'Service', pages: [{ name: 'PIN', items: [] }] };
  }

  private get notice(): Notice {
    const seconds = this.isChecking ? 0 : Math.ceil(this.guard.waitMs / 1000);
    const wait = seconds > 120 ? `${Math.ceil(seconds / 60)} min` : `${seconds} s`;
    const text = [this.fault, seconds > 0 && `Try again in ${wait}.`].filter(Boolean).join(' ');
    return text ? { text, tone: 'danger' } : { text: RUNNING, tone: 'plain' };
  }

  private addOwner(): Widget {
    const { scene } = this.own;
    const owner = new PadOwner(scene, 'the PIN');
    owner.cell = { area: NOWHERE, style: stylesFor(this.pages.area)[0] };
    scene.showOwn(owner, this.pages);
    owner.show({ label: 'Enter the PIN', type: 'pin' });
    scene.focus.give(owner, 'tab');
    return owner;
  }

  private async submit(pin: string): Promise<void> {
    this.pad = undefined;
    if (this.isChecking || this.guard.waitMs > 0) return;
    const { least, most } = PIN_LENGTH;
    this.fault = pin.length < least || pin.length > most ? `A PIN is ${least} to ${most} digits.` : undefined;
    if (this.fault) return;
    this.isChecking = true;
    const isRight = await this.guard.admits(pin);
    this.isChecking = false;
    if (!isRight) this.fault = 'That PIN is wrong.';
    this.events.answered(isRight);
  }
}

export class NoPinScreen extends PagedScreen {
  constructor(protected override readonly cancel: () => void) {
    super();
  }

  protected contents(): Contents {
    const title = 'This station has no service PIN, so its service screen stays shut.';
    return {
      title: 'Service',
      actions: [{ label: 'Close', tone: 'accent', act: this.cancel }],
      pages: [{ name: 'Advice', items: [{ kind: 'card', title, items: ADVICE.map((text) => note(() => text)) }] }],
    };
  }
}
