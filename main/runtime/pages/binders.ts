import type { WidgetKind } from '../../language/pages';
import { alarmListBinder } from '../alarms/list';
import type { Binder } from './binding';
import { journalBinder } from './journal-list';
import { noteBinder } from './note';
import { tagBinder } from './tag-widget';
import { trendBinder } from './trend';

const button: Binder<'button'> = {
  shape: 'button',
  bind({ caption, label = caption }, widget, { pages }) {
    let said = '';
    // The program may have changed the caption since.
    const isOwn = (): boolean => widget.view.label === said;
    return {
      present() {
        if (isOwn()) widget.show({ label: (said = pages.say(label)) });
      },
      text: () => (isOwn() ? label : widget.text),
    };
  },
};

/** A line here joins a kind of widget to the program, on a page and in the classic form alike. */
export const BINDERS: { readonly [Kind in Exclude<WidgetKind, 'region'>]: Binder<Kind> } = {
  readout: tagBinder('readout'),
  bar: tagBinder('bar'),
  dial: tagBinder('dial'),
  lamp: tagBinder('lamp'),
  entry: tagBinder('entry'),
  toggle: tagBinder('toggle'),
  button,
  note: noteBinder,
  trend: trendBinder,
  'alarm list': alarmListBinder,
  list: journalBinder,
};
