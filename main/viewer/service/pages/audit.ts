import { statusOf } from '../../../project/files/disk';
import { stateLayout } from '../../../project/state-layout';
import { detailOf, type Entry, latestEntries } from '../../../records/logs/audit-reading';
import type { ListRow } from '../../../scene/widgets/list-rows';
import { list } from '../../overlay/parts';
import { when } from '../../times';
import type { ServicePage } from './page';

/** About 300 entries. */
const SHOWN_BYTES = 64 << 10;
const LONGEST_DETAIL = 200;

const rowOf = (entry: Entry): ListRow => ({
  cells: [
    { text: when(new Date(entry.time)), tone: 'muted' },
    entry.user,
    `${entry.event} ${detailOf(entry).slice(0, LONGEST_DETAIL)}`,
  ],
});

export const auditPage: ServicePage = ({ prepared }) => {
  const { audit } = stateLayout(prepared.settings.folders.state);
  let shown: { readonly size?: number; readonly rows: ListRow[] } = { rows: [] };
  const rows = (): ListRow[] => {
    const size = statusOf(audit)?.size;
    if (size !== shown.size) shown = { size, rows: latestEntries(audit, SHOWN_BYTES).map(rowOf) };
    return shown.rows;
  };
  return {
    name: 'Audit',
    items: [
      list({ columns: [{ width: 6.1 }, { width: 6 }, {}], rows, holdsStill: true, whenEmpty: 'The trail is empty.' }),
    ],
  };
};
