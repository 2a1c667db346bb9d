/** The items of a page, each with what keeps it up to date and what it does. */
import { asInstanceOf } from '../../common/kinds';
import type { GroupItem, Item, PageDescription, WidgetItem } from '../../scene/pages/description';
import type { ScreenEvent } from '../../scene/pages/own-screen';
import { List } from '../../scene/widgets/list';
import type { ListRow, ListView } from '../../scene/widgets/list-rows';
import type { WidgetView } from '../../scene/widgets/view';
import type { Widget } from '../../scene/widgets/widget';

export interface Part extends WidgetItem {
  /** Called while its page shows: after each input, and as often as the screen refreshes. */
  readonly update?: (widget: Widget) => void;
  /** Takes the widget's events. */
  readonly act?: (event: ScreenEvent, widget: Widget) => void;
}

export interface PageOfParts extends PageDescription {
  readonly items: readonly (Part | GroupItem)[];
}

/** A button in the header. */
export interface Action extends Pick<WidgetView, 'label' | 'tone' | 'isGreyed'> {
  readonly act: (button: Widget) => void;
}

export const partsIn = (items: readonly Item[]): Part[] =>
  items.flatMap((item) => ('items' in item ? partsIn(item.items) : item.kind === 'region' ? [] : [item]));

export const note = (text: () => string, view?: Partial<WidgetView>): Part => ({
  kind: 'note',
  view: { ...view, text: text() },
  update: (widget) => widget.show({ text: text() }),
});

interface Listing extends Pick<ListView, 'columns' | 'whenEmpty'> {
  readonly rows: (list: List) => readonly ListRow[];
  /** For rows that come in at the top: a list that is being read further down takes no new ones. */
  readonly holdsStill?: boolean;
  /** With this, a row can be chosen. */
  readonly chosen?: (row: number, list: List) => void;
}

export function list({ columns, whenEmpty, rows, holdsStill, chosen }: Listing): Part {
  return {
    kind: 'list',
    list: { columns, whenEmpty, selects: chosen !== undefined },
    update(widget) {
      const shown = asInstanceOf(List, widget);
      if (!holdsStill || shown.scroller('y')!.position === 0) shown.showList({ rows: rows(shown) });
    },
    act: (event, widget) => event.kind === 'chosen' && chosen?.(event.row, asInstanceOf(List, widget)),
  };
}
