import type { Transfer } from '../../../records/logs/traffic';
import type { ListRow } from '../../../scene/widgets/list-rows';
import { list } from '../../overlay/parts';
import { clockTime } from '../../times';
import type { ServicePage } from './page';

const LONGEST_TRANSFER = 400;

const rowOf = ({ time, link, direction, text }: Transfer): ListRow => ({
  cells: [
    { text: `${clockTime(time)}.${String(time.getMilliseconds()).padStart(3, '0')}`, tone: 'muted' },
    { text: `${direction === 'sent' ? 'to' : 'from'} ${link}`, tone: 'muted' },
    text.length > LONGEST_TRANSFER ? `${text.slice(0, LONGEST_TRANSFER)}…` : text,
  ],
  tone: direction === 'sent' ? 'accent' : 'plain',
});

export const trafficPage: ServicePage = ({ logbook }) => ({
  name: 'Traffic',
  items: [
    list({
      columns: [{ width: 6.1 }, { width: 7 }, { isMono: true }],
      rows: () => logbook.traffic.recent().map(rowOf).reverse(),
      holdsStill: true,
      whenEmpty: 'Nothing has been sent or received.',
    }),
  ],
});
