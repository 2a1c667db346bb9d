import { list } from '../../overlay/parts';
import { when } from '../../times';
import type { ServicePage } from './page';

export const errorsPage: ServicePage = ({ logbook }) => ({
  name: 'Errors',
  items: [
    list({
      columns: [{ width: 6.1 }, {}],
      rows: () =>
        [...logbook.problems].reverse().map(({ time, severity, text }) => ({
          cells: [{ text: when(time), tone: 'muted' }, text],
          tone: severity === 'error' ? 'danger' : 'warning',
        })),
      holdsStill: true,
      whenEmpty: 'There has been no error or warning.',
    }),
  ],
});
