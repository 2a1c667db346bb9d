import type { Rect, Shape } from '../contract';
import { PushButton } from '../controls/buttons';
import { lineShapes, wrap } from '../controls/captions';
import { type Control, CONTROL_FONT } from '../controls/control';
import { DIALOG_UNIT, DialogBox } from '../controls/dialog';
import { LINE_PITCH, StaticText } from '../controls/labels';
import { type Layer, TOP } from '../layer';
import type { Stage } from '../objects/object';
import { measure } from '../text/fonts';

export type MessageIcon = 'information' | 'query' | 'warning' | 'critical';

export interface Message {
  readonly title: string;
  readonly text: string;
  readonly buttons: readonly string[];
  /** Counts from 0. */
  readonly defaultButton: number;
  readonly icon?: MessageIcon;
}

const ICONS: Record<MessageIcon, readonly [sign: string, fill: number, ink: number]> = {
  information: ['i', 0x1557d6, 0xffffff],
  query: ['?', 0x1557d6, 0xffffff],
  warning: ['!', 0xffc53d, 0x1a1300],
  critical: ['×', 0xd92626, 0xffffff],
};

// In pixels of a grid 480 high.
const MARGIN = 20;
const ICON = 40;
const BUTTON_WIDTH = 104;
const BUTTON_HEIGHT = 44;
const WIDEST = 480;

function inDialogUnits({ x, y, width, height }: Rect) {
  return { x: x / DIALOG_UNIT, y: y / DIALOG_UNIT, size: { width: width / DIALOG_UNIT, height: height / DIALOG_UNIT } };
}

/** A modal box of the panel's own, in the middle of the screen. It is made of ordinary controls. */
export class MessageBox extends DialogBox {
  override readonly isPanelsOwn = true;

  constructor(
    stage: Stage,
    private readonly message: Message,
  ) {
    super(stage, `message ${stage.next()}`);
    this.frameOptions = { title: message.title || stage.title };
  }

  override get rank(): number {
    return TOP + 2;
  }

  /** `answered` gets the text of the button that was pressed, once the box has gone. */
  open(answered: (button: string) => void): void {
    const { stage, message } = this;
    const { touchScale: scale, desktop } = stage;
    const screen = desktop.senseport();
    const margin = MARGIN * scale;
    const font = { ...CONTROL_FONT, height: Math.round(16 * scale) };
    const indent = margin + (message.icon ? ICON * scale + margin * 0.75 : 0);
    const text = message.text.replaceAll('\r', '');
    const widest = Math.min(WIDEST * scale, screen.width - margin);
    const lines = wrap(
      font,
      text,
      widest - indent - margin,
      Math.max(1, Math.floor((screen.height - 170 * scale) / (font.height * LINE_PITCH))),
    );
    const textWidth = Math.max(...lines.map((line) => measure(font, line.text)));
    const pitch = Math.min((BUTTON_WIDTH + 10) * scale, (widest - margin) / message.buttons.length);
    const width = Math.min(
      widest,
      Math.max(indent + textWidth + margin + 4, message.buttons.length * pitch + 2 * margin, 260 * scale),
    );
    const textHeight = Math.max(ICON * scale, lines.length * font.height * LINE_PITCH + 2);
    const height = textHeight + BUTTON_HEIGHT * scale + 3 * margin;

    const place = (control: Control, area: Rect, caption: string, options: Control['options']): void => {
      stage.showOwn(control, this);
      Object.assign(control, inDialogUnits(area), { options });
      control.setText!(caption);
      control.defined();
    };
    const corner = { x: (screen.width - width) / 2, y: (screen.height - height - 30 * scale) / 2 };
    const { x, y, size } = inDialogUnits({ ...corner, width, height });
    stage.showOwn(this);
    this.defineSize(size);
    this.moveTo(Math.round(x), Math.round(y));
    const shown = lines.map((line) => line.text.replaceAll('~', '~~')).join('\n');
    place(
      new StaticText(stage, 'text'),
      { x: indent, y: height - margin - textHeight, width: width - indent, height: textHeight },
      shown,
      { font, verticalAlign: 'center' },
    );
    const buttons = message.buttons.map((name, index) => {
      const button = new PushButton(stage, name);
      const area = {
        x: width - margin + 10 * scale - (message.buttons.length - index) * pitch,
        y: margin,
        width: pitch - 10 * scale,
        height: BUTTON_HEIGHT * scale,
      };
      const cancel = name === 'Cancel' || message.buttons.length === 1;
      place(button, area, `~${name}`, {
        font: { ...font, bold: true },
        cancel,
        default: index === message.defaultButton,
      });
      button.action = () => {
        stage.focus.leave(this);
        stage.delete(this);
        answered(name);
      };
      return button;
    });
    stage.focus.enter(this, buttons[message.defaultButton]);
  }

  protected override contents(): Pick<Layer, 'shapes'> {
    if (!this.message.icon) return { shapes: [] };
    const [sign, fill, ink] = ICONS[this.message.icon];
    const { viewport } = this;
    const { touchScale: scale } = this.stage;
    const area = {
      x: viewport.x + MARGIN * scale,
      y: viewport.y + MARGIN * scale,
      width: ICON * scale,
      height: ICON * scale,
    };
    const disc: Shape = { kind: 'ellipse', ...area, fill };
    return {
      shapes: [
        disc,
        ...lineShapes({ family: 'sans', height: 26 * scale, bold: true }, { text: sign }, area, ink, 'center'),
      ],
    };
  }
}
