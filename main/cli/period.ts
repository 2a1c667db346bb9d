/** `--from` and `--to`. */
import { EXIT, Failure } from '../project/failure';
import type { Period } from '../runtime/history/store';

export interface PeriodOptions {
  readonly from?: string;
  readonly to?: string;
}

const TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)(Z|[+-]\d\d:\d\d)?)?$/;

function timeOf(option: string, text: string | undefined, timeOfDay: string): number | undefined {
  if (text === undefined) return undefined;
  const [, date = '', time = timeOfDay, zone = ''] = TIME.exec(text) ?? [];
  const parsed = Date.parse(`${date}T${time}${zone}`);
  // JavaScript takes 30 February for a day in March.
  if (!Number.isNaN(parsed) && new Date(date).toISOString().startsWith(date)) return parsed;
  const forms = '2026-03-01, 2026-03-01T14:30 or 2026-03-01T14:30:00Z';
  throw new Failure(`--${option} must be a time such as ${forms}, not ${JSON.stringify(text)}`, EXIT.refused);
}

/** A time without a zone is local, and a date alone is the whole day. */
export function periodOf(options: PeriodOptions): Period {
  const [from, to] = [timeOf('from', options.from, '00:00'), timeOf('to', options.to, '23:59:59.999')];
  if ((from ?? -Infinity) > (to ?? Infinity)) throw new Failure('--from is later than --to', EXIT.refused);
  return { from, to };
}
