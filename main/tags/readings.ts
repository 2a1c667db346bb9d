/** What a device with named points reports, and the lines in which a program without tags hears of it. */
import { escapeControls } from '../language/escapes';

/** A number is finite, and a string holds no control character. */
export type PointValue = number | boolean | string;

export type Reading =
  /** A successful poll, changed or not. A written number comes back within half a `step`; without one, exactly. */
  | { readonly kind: 'value'; readonly point: string; readonly value: PointValue; readonly step?: number }
  /** The point has no value now. `cause` is fit for an operator. */
  | { readonly kind: 'error'; readonly point: string; readonly cause: string }
  /** The outcome of a `NAME VALUE` line that the panel sent. A failed write says nothing of the point's value. */
  | { readonly kind: 'written'; readonly point: string; readonly failure?: string };

/** The shortest text that reads back as the value. It has no exponent, which ESL's conversions do not read. */
export function textOfValue(value: PointValue): string {
  if (typeof value === 'string') return value;
  const text = String(Number(value));
  const [, sign, first, rest = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e(.+)$/.exec(text) ?? [];
  if (exponent === undefined) return text;
  const power = Number(exponent);
  return power < 0 ? `${sign}0.${'0'.repeat(-power - 1)}${first}${rest}` : `${sign}${first}${rest.padEnd(power, '0')}`;
}

function errorLine(point: string, cause: string): string {
  return `${escapeControls(`error ${point} ${cause}`)}\n`;
}

/** The view of readings as `NAME VALUE` and `error NAME CAUSE` lines, which tells a program only what is news to it. */
export class PointLines {
  /** For each application, the last that was told of each point: its value, or its error. */
  private readonly told = new Map<string, Map<string, PointValue | { readonly cause: string }>>();

  linesOf(application: string, readings: readonly Reading[]): string {
    if (!this.told.has(application)) this.told.set(application, new Map());
    const told = this.told.get(application)!;
    let lines = '';
    for (const reading of readings) {
      const { point } = reading;
      const before = told.get(point);
      if (reading.kind === 'written') {
        // Even after a failed write, the program is told the point's present value.
        told.delete(point);
        if (reading.failure !== undefined) lines += errorLine(point, reading.failure);
      } else if (reading.kind === 'error') {
        told.set(point, reading);
        if (typeof before !== 'object' || before.cause !== reading.cause) lines += errorLine(point, reading.cause);
      } else if (before !== reading.value) {
        told.set(point, reading.value);
        lines += `${escapeControls(`${point} ${textOfValue(reading.value)}`)}\n`;
      }
    }
    return lines;
  }

  /** Makes every point of an application, or of all, news again. */
  forget(application?: string): void {
    if (application === undefined) this.told.clear();
    else this.told.delete(application);
  }
}
