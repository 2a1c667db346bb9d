import { cellWidth } from '../../scene/text/fonts';
import { type RowCell, type Listing, ListPage } from './list-page';
import type { Overlay } from './overlay';
import { type Button, LOOK, mono, sans } from './pen';

const MOST_LINES = 500;
const SOURCE_FONT = mono(15);
const CARET = /^\s*\^~*$/;
/** The heading names the folder, which would otherwise crowd out the message. */
const FOLDER = /^[^:]*(:\\[^:]*)?[\\/](?=[^\\/:]+(:\d+)*: (error|warning))/;

/** A diagnostic is a headline, and then an indented line of source with a caret under it. */
export function diagnosticRows(message: string, room: number): RowCell[][] {
  const lines = message.trimEnd().split('\n', MOST_LINES);
  const columns = Math.floor(room / cellWidth(SOURCE_FONT));
  return lines.map((line, index) => {
    if (!/^\s/.test(line)) {
      const colour = /(^|: )warning: /.test(line) ? LOOK.caution : LOOK.danger;
      return [{ text: line.replace(FOLDER, ''), font: sans(18, true), colour }];
    }
    // A long line is not wrapped but moved along, together with its caret.
    const caret = [line, lines[index + 1] ?? ''].find((each) => CARET.test(each)) ?? '';
    const skipped = caret.length < columns ? 0 : Math.max(0, caret.indexOf('^') - Math.floor(columns / 2));
    const text = [...line].slice(skipped).join('');
    return [{ text, width: room, font: SOURCE_FONT, colour: line === caret ? LOOK.caution : LOOK.text }];
  });
}

/** Says why a program was refused. */
export class ErrorScreen extends ListPage {
  constructor(
    overlay: Overlay,
    private readonly heading: Pick<Listing, 'title' | 'note'>,
    readonly message: string,
    private readonly actions: readonly Button[],
  ) {
    super(overlay);
    this.focus = actions.at(-1)?.label;
  }

  protected listing(room: number): Listing {
    return { ...this.heading, rows: diagnosticRows(this.message, room), actions: this.actions };
  }
}
