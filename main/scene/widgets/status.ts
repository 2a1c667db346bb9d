/** What a widget says about its value. */
import { signOf } from './sketch';
import type { Notice, Range, WidgetView } from './view';
import { WORDS } from './words';

export const onOrOff = (isOn: boolean, { language }: WidgetView): string => language.say(isOn ? WORDS.on : WORDS.off);
export const withUnit = (text: string, { unit }: WidgetView): string => (unit ? `${text} ${unit}` : text);

/** Without an exponent, and without the dust that arithmetic leaves on a fraction. */
export const plainNumber = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 15 });

/** A hyphen is too short to be seen from across a room. */
export const withMinus = (text: string): string => text.replace(/^-(?=\d)/, '−');

export const rangeText = ({ low, high }: Range, view: WidgetView): string =>
  withUnit(view.language.say(WORDS.range, ...[low, high].map((end) => view.language.number(plainNumber(end)))), view);

/** A formatted value, with the language's decimal sign if it is a number. */
export const valueIn = (text: string, { type, language }: WidgetView): string =>
  type === 'float' || type === 'integer' ? language.number(text) : text;

/** The limits of the alarms in words, as a small gauge has no room for numbers at its marks. */
export function limitsText(view: WidgetView): string {
  const values = [...new Set(view.limits?.map(({ value }) => value))].sort((a, b) => a - b);
  const list = values.map((value) => withMinus(view.language.number(plainNumber(value)))).join(' / ');
  return list && withUnit(view.language.say(values.length > 1 ? WORDS.limits : WORDS.limit, list), view);
}

function qualityStatus({ quality, cause, language }: WidgetView): Notice | undefined {
  if (quality === 'good') return undefined;
  if (quality === 'unknown') return { text: language.say(WORDS.unknown), tone: 'muted', sign: 'unknown' };
  if (quality === 'stale') return { text: language.say(WORDS.stale), tone: 'warning', sign: 'stale' };
  const text = cause ? language.say(WORDS.badBecause, cause) : language.say(WORDS.bad);
  return { text, tone: 'warning', sign: 'warning' };
}

function settingStatus(view: WidgetView): Notice | undefined {
  const { failure, pending, unconfirmed, language } = view;
  const asked = (value: string | boolean): string =>
    typeof value === 'boolean' ? onOrOff(value, view) : withUnit(valueIn(value, view), view);
  if (failure !== undefined) return { text: language.say(WORDS.failed, failure), tone: 'danger', sign: 'danger' };
  if (pending !== undefined)
    return { text: language.say(WORDS.pending, asked(pending)), tone: 'accent', sign: 'pending' };
  if (unconfirmed === undefined) return undefined;
  return { text: language.say(WORDS.unconfirmed, asked(unconfirmed)), tone: 'warning', sign: 'warning' };
}

function rangeStatus({ quality, value, range, language }: WidgetView): Notice | undefined {
  if (quality !== 'good' || typeof value !== 'number' || !range) return undefined;
  if (value > range.high) return { text: language.say(WORDS.aboveRange), tone: 'warning', sign: 'above' };
  return value < range.low ? { text: language.say(WORDS.belowRange), tone: 'warning', sign: 'below' } : undefined;
}

/** All that is to be said, as one message with the tone and the sign of its most pressing part. */
export function statusOf(view: WidgetView): Notice | undefined {
  const notice = view.notice && { sign: signOf(view.notice.tone), ...view.notice };
  const parts = [settingStatus(view), notice, qualityStatus(view), rangeStatus(view)].filter((part) => !!part);
  const leading =
    parts.find(({ tone }) => tone === 'danger') ?? parts.find(({ tone }) => tone === 'warning') ?? parts[0];
  return leading && { ...leading, text: parts.map(({ text }) => text).join(' · ') };
}
