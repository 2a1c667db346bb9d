/** Shows a journal's rows, the newest first. */
import { asInstanceOf } from '../../common/kinds';
import { formatFloat, type Value } from '../../language/values';
import type { ListColumn, ListRow } from '../../scene/widgets/list-rows';
import { ToolList } from '../../scene/widgets/toolbox';
import { NO_VALUE, WORDS } from '../../scene/widgets/words';
import { PagedRows } from '../history/paged-rows';
import type { JournalRow } from '../history/store';
import type { Machine } from '../machine';
import type { Binder } from './binding';
import { Exporter } from './exporter';
import { decimalsOf } from './tag-text';

export const TIME_COLUMN: ListColumn = { width: 5.6 };

/** For a time of the calendar, or with `isLocal` of the wall clock. */
export function timeCell(
  time: number,
  { host, scene: { language } }: Machine,
  isLocal = false,
): ListRow['cells'][number] {
  const local = isLocal ? time : time + 60_000 * host.clock.utcOffset(time);
  return { text: language.time(local), detail: language.date(local), tone: 'plain' };
}

export const journalBinder: Binder<'list'> = {
  shape: 'tool list',
  bind({ journal, label = '' }, given, machine) {
    const widget = asInstanceOf(ToolList, given);
    const { program, history, scene } = machine;
    const variables = program.journals.get(journal)!;
    const hasUsers = program.roles.length > 0;
    const exporter = new Exporter(widget, machine);
    let isOutdated = true;
    const textOf = (value: Value | null | undefined, decimals: number): string => {
      if (typeof value === 'number') return scene.language.number(formatFloat(value, decimals));
      return typeof value === 'boolean' ? scene.language.say(value ? WORDS.on : WORDS.off) : (value ?? NO_VALUE);
    };
    const rowOf = ({ time, user, values }: JournalRow): ListRow => ({
      cells: [
        timeCell(time, machine),
        ...(hasUsers ? [user] : []),
        ...variables.map(({ name, tag, shape }) =>
          textOf(values[name], tag ? decimalsOf(tag) : shape === 'float' ? program.precision : 0),
        ),
      ],
    });
    const show = (): void => {
      const { language } = scene;
      const { length, cause } = stored;
      const at = (index: number): ListRow | undefined => {
        const row = stored.at(index);
        return row && rowOf(row);
      };
      const whenEmpty = cause ? language.say(WORDS.noHistory, language.sayMessage(cause)) : language.say(WORDS.noRows);
      if (!widget.deleted) widget.body.showList({ rows: { length: cause ? 0 : length, at }, whenEmpty });
    };
    const stored = new PagedRows<JournalRow>(
      (request, done) => history.store.journalRows(journal, request, done),
      show,
    );
    history.onRow(journal, () => (isOutdated = true));
    return {
      present() {
        const { language } = scene;
        const columns = variables.map(({ name, tag, shape }): ListColumn => ({
          heading: language.say(tag?.label ?? name) + (tag?.unit ? ` (${tag.unit})` : ''),
          align: shape === 'float' || shape === 'integer' ? 'right' : 'left',
        }));
        if (hasUsers) columns.unshift({ heading: language.say(WORDS.user) });
        widget.showTools([exporter.tool]);
        widget.body.showList({ columns: [{ ...TIME_COLUMN, heading: language.say(WORDS.time) }, ...columns] });
        widget.show({ label: language.say(label) });
        show();
      },
      attend() {
        if (isOutdated) stored.refresh();
        isOutdated = false;
        return exporter.attend();
      },
      act: (event) => event.kind === 'tool' && exporter.start({ kind: 'journal', journal }),
    };
  },
};
