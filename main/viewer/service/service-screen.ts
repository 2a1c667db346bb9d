import { version } from '../../../package.json';
import { Choice } from '../../scene/widgets/choice';
import type { Station } from '../../station/station';
import { type Contents, PagedScreen } from '../overlay/paged-screen';
import { type Action, list, note, type PageOfParts } from '../overlay/parts';
import { auditPage } from './pages/audit';
import { errorsPage } from './pages/errors';
import { linksPage } from './pages/links';
import type { ServicePage } from './pages/page';
import { trafficPage } from './pages/traffic';
import { usersPage } from './pages/users';

/** In the order of their tabs. */
const PAGES: readonly ServicePage[] = [linksPage, trafficPage, errorsPage, auditPage, usersPage];

const NO_STATION: PageOfParts = {
  name: 'Links',
  items: [list({ columns: [{}], rows: () => [], whenEmpty: 'No program is running.' })],
};

const CONSEQUENCES = {
  Restart: 'The links are closed, the program and its settings are read again, and the panel starts anew.',
  Quit: 'The links are closed, and the panel stays away until somebody starts it.',
};

export interface ServiceActions {
  readonly close: () => void;
  readonly restart: () => void;
  readonly quit: () => void;
}

const asking = (label: keyof typeof CONSEQUENCES, act: () => void): Action => ({
  label,
  act: (button) =>
    new Choice(button, `${label} the panel?`, CONSEQUENCES[label], [{ name: 'Yes', tone: 'accent', act }], 'No').open(),
});

/** The station's pages, with the ways to restart and to quit. */
export class ServiceScreen extends PagedScreen {
  constructor(
    private readonly name: string,
    /** Absent while the program is refused. */
    private readonly station: Station | undefined,
    private readonly actions: ServiceActions,
  ) {
    super();
  }

  protected override cancel(): void {
    this.actions.close();
  }

  protected contents(): Contents {
    const { station } = this;
    const { close, restart, quit } = this.actions;
    const [first = NO_STATION, ...others] = station ? PAGES.flatMap((page) => page(station) ?? []) : [];
    const about = note(() => `${this.name}, on ESL Panel ${version}`, { tone: 'muted' });
    return {
      title: 'Service',
      actions: [asking('Restart', restart), asking('Quit', quit), { label: 'Close', tone: 'accent', act: close }],
      pages: [{ ...first, items: [about, ...first.items] }, ...others],
    };
  }
}
