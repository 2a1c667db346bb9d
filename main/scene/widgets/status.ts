/** What a widget says about its value. */
import type { Sign } from './signs';
import { signOf } from './sketch';
import type { Notice, Range, WidgetView } from './view';
import { fill, WORDS } from './words';

export interface Status extends Notice {
  readonly sign?: Sign;
}

export const onOrOff = (isOn: boolean): string => (isOn ? WORDS.on : WORDS.off);
export const withUnit = (text: string, { unit }: WidgetView): string => (unit ? `${text} ${unit}` : text);

/** Without an exponent, and without the dust that arithmetic leaves on a fraction. */
export const plainNumber = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 15 });

/** A hyphen is too short to be seen from across a room. */
export const withMinus = (text: string): string => text.replace(/^-(?=\d)/, '−');

export const rangeText = ({ low, high }: Range, view: WidgetView): string =>
  withUnit(fill(WORDS.range, plainNumber(low), plainNumber(high)), view);

/** The limits of the alarms in words, as a small gauge has no room for numbers at its marks. */
export function limitsText(view: WidgetView): string {
  const values = [...new Set(view.limits?.map(({ value }) => value))].sort((a, b) => a - b);
  const list = values.map((value) => withMinus(plainNumber(value))).join(' / ');
  return list && withUnit(fill(values.length > 1 ? WORDS.limits : WORDS.limit, list), view);
}

function qualityStatus({ quality, cause }: WidgetView): Status | undefined {
  if (quality === 'good') return undefined;
  if (quality === 'unknown') return { text: WORDS.unknown, tone: 'muted', sign: 'unknown' };
  if (quality === 'stale') return { text: WORDS.stale, tone: 'warning', sign: 'stale' };
  return { text: cause ? fill(WORDS.badBecause, cause) : WORDS.bad, tone: 'warning', sign: 'warning' };
}

function settingStatus(view: WidgetView): Status | undefined {
  const { failure, pending, unconfirmed } = view;
  const asked = (value: string | boolean): string =>
    typeof value === 'boolean' ? onOrOff(value) : withUnit(value, view);
  if (failure !== undefined) return { text: fill(WORDS.failed, failure), tone: 'danger', sign: 'danger' };
  if (pending !== undefined) return { text: fill(WORDS.pending, asked(pending)), tone: 'accent', sign: 'pending' };
  if (unconfirmed === undefined) return undefined;
  return { text: fill(WORDS.unconfirmed, asked(unconfirmed)), tone: 'warning', sign: 'warning' };
}

function rangeStatus({ quality, value, range }: WidgetView): Status | undefined {
  if (quality !== 'good' || typeof value !== 'number' || !range) return undefined;
  if (value > range.high) return { text: WORDS.aboveRange, tone: 'warning', sign: 'above' };
  return value < range.low ? { text: WORDS.belowRange, tone: 'warning', sign: 'below' } : undefined;
}

/** All that is to be said, as one message with the tone and the sign of its most pressing part. */
export function statusOf(view: WidgetView): Status | undefined {
  const notice = view.notice && { ...view.notice, sign: signOf(view.notice.tone) };
  const parts = [settingStatus(view), notice, qualityStatus(view), rangeStatus(view)].filter((part) => !!part);
  const leading =
    parts.find(({ tone }) => tone === 'danger') ?? parts.find(({ tone }) => tone === 'warning') ?? parts[0];
  return leading && { ...leading, text: parts.map(({ text }) => text).join(' · ') };
}
