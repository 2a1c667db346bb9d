/** The two screens that show a program's diagnostics. */
import type { Size } from '../scene/objects/region';
import { cellWidth } from '../scene/text/fonts';
import type { List } from '../scene/widgets/list';
import type { ListRow } from '../scene/widgets/list-rows';
import { gutterWidth } from '../scene/widgets/scroll-gutter';
import { Drawer, DRAWER_BREADTH, drawerZoom } from './overlay/drawer';
import type { Overlay } from './overlay/overlay';
import { type Contents, PagedScreen } from './overlay/paged-screen';
import { type Action, list, note, type Part } from './overlay/parts';
import type { Placement } from './overlay/placement';

const MOST_LINES = 500;
const CARET = /^\s*\^~*$/;
/** The screen names the folder once, as it would otherwise crowd out the message. */
const FOLDER = /^[^:]*(:\\[^:]*)?[\\/](?=[^\\/:]+(:\d+)*: (error|warning))/;
/** The drawer's height in its own pixels, with one diagnostic, and its greatest share of the grid's. */
const DRAWER = { least: 200, perDiagnostic: 70, share: 0.6 };

/** A diagnostic is a headline, and then an indented line of source with a caret under it. */
const diagnosticsIn = (message: string): string[][] =>
  message
    .trimEnd()
    .split('\n', MOST_LINES)
    .join('\n')
    .split(/\n(?=\S)/)
    .map((diagnostic) => diagnostic.split('\n'));

/** A long line is not wrapped but moved along, together with its caret. */
function excerptRows(lines: readonly string[], columns: number): ListRow[] {
  const caret = lines.find((line) => CARET.test(line));
  if (caret === undefined) return lines.map((text) => ({ cells: [{ text, isMono: true }] }));
  const skipped = caret.length < columns ? 0 : Math.max(0, caret.indexOf('^') - Math.floor(columns / 2));
  const text = lines.map((line) => [...line].slice(skipped, skipped + columns).join('')).join('\n');
  return [{ cells: [{ text, isMono: true }] }];
}

function diagnosticList(message: string): Part {
  const diagnostics = diagnosticsIn(message);
  const rows = ({ area, style }: List): ListRow[] => {
    const room = area.width - 2 * style.padding - gutterWidth(style);
    const columns = Math.floor(room / cellWidth({ family: 'mono', height: style.label }));
    return diagnostics.flatMap(([headline = '', ...excerpt]): ListRow[] => [
      {
        cells: [{ text: headline.replace(FOLDER, ''), isBold: true }],
        tone: /(^|: )warning: /.test(headline) ? 'warning' : 'danger',
      },
      ...excerptRows(excerpt, columns),
    ]);
  };
  return list({ columns: [{}], rows });
}

/** Says why a program was refused. */
export class ErrorScreen extends PagedScreen {
  constructor(
    private readonly program: string,
    readonly message: string,
    private readonly actions: readonly Action[],
  ) {
    super();
  }

  protected contents(): Contents {
    const items = [note(() => this.program, { tone: 'muted' }), diagnosticList(this.message)];
    return { title: 'The panel cannot start', actions: this.actions, pages: [{ name: 'Errors', items }] };
  }
}

/** The errors of a broken save, over the last good screen. */
export class ErrorDrawer extends Drawer {
  protected readonly edgeColour = 'danger';

  constructor(
    overlay: Overlay,
    private readonly message: string,
  ) {
    super(overlay);
  }

  protected contents(): Contents {
    return {
      title: 'Not reloaded. The last good program is still running.',
      actions: [{ label: 'Hide', act: () => this.hide() }],
      pages: [{ name: 'Errors', items: [diagnosticList(this.message)] }],
    };
  }

  protected override placeOn(grid: Size): Placement {
    const zoom = drawerZoom(grid);
    const wanted = DRAWER.least + DRAWER.perDiagnostic * (diagnosticsIn(this.message).length - 1);
    const height = Math.min(Math.min(wanted, DRAWER_BREADTH) * zoom, grid.height * DRAWER.share);
    return { area: { x: 0, y: grid.height - height, width: grid.width, height }, zoom };
  }
}
