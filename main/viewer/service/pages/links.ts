import type { ListCell, ListRow } from '../../../scene/widgets/list-rows';
import type { LinkState } from '../../../station/links/link-states';
import type { Station } from '../../../station/station';
import { list } from '../../overlay/parts';
import { when } from '../../times';
import type { ServicePage } from './page';

const STATES: Record<LinkState['state'], ListCell> = {
  opening: { text: 'Opening', tone: 'accent' },
  up: { text: 'Connected' },
  down: { text: 'Down', tone: 'danger' },
  closed: { text: 'Closed', tone: 'muted' },
};

function rowsOf(station: Station): ListRow[] {
  return station.links().flatMap(({ name, place, state, since, failure, drops }): ListRow[] => {
    const { sent, received } = station.logbook.traffic.totalsOf(name);
    const [out, back] = [sent, received].map((bytes) => bytes.toLocaleString('en-GB'));
    const detail = `Since ${when(since)}. ${out!} bytes sent, ${back!} received.`;
    const link = { text: place ? `${name}: ${place}` : name, detail, isBold: true };
    return [
      { cells: [{ ...STATES[state], isBold: true }, link] },
      ...(failure ? [{ cells: ['', failure.withRemedy], tone: 'danger' } as const] : []),
      ...(drops.bytes > 0 ? [{ cells: ['', `${drops.toString()}.`], tone: 'warning' } as const] : []),
    ];
  });
}

export const linksPage: ServicePage = (station) => ({
  name: 'Links',
  items: [
    list({ columns: [{ width: 5.5 }, {}], rows: () => rowsOf(station), whenEmpty: 'This panel has opened no link.' }),
  ],
});
