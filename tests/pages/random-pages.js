import { seeded } from '../support/random';
import { SIZES } from './operator';

const WORDS =
  'oil pump flow inlet outlet pressure temperature of the second circuit Kühlwassertemperatur set point A'.split(' ');
const UNITS = [undefined, '°C', '%', 'l/min', 'mbar', 'kg/m³'];
const RANGES = [
  undefined,
  { low: 0, high: 100 },
  { low: -40, high: 120 },
  { low: 0, high: 0.5 },
  { low: -20000, high: 20000 },
];
const KINDS = 'readout bar dial lamp entry toggle button button note list region'.split(' ');

/** Pages, a frame and a size, which are the same for the same seed. */
export function randomPanel(seed) {
  const { next, below, pick: oneOf } = seeded(seed);
  const upTo = (most) => 1 + below(most);
  const several = (most, make) => Array.from({ length: upTo(most) }, make);
  const words = (most) => several(most, () => oneOf(WORDS)).join(' ');
  let count = 0;

  function widget() {
    const kind = oneOf(KINDS);
    const name = `W${++count}`;
    if (kind === 'region') return { kind, name, size: { width: 40 + upTo(600), height: 40 + upTo(400) } };
    if (kind === 'note') return { kind, name, view: { text: words(30) } };
    const label = words(6);
    if (kind === 'button') return { kind, name, view: { label, isLocked: next() < 0.2 } };
    if (kind === 'list') {
      const rows = several(8, () => ({ cells: [words(2), String(upTo(999))] }));
      return { kind, name, list: { columns: [{}, { width: 3 }], rows, selects: next() < 0.5 } };
    }
    const reading = { label, quality: oneOf(['good', 'good', 'unknown', 'stale', 'bad']), cause: 'no answer' };
    if (kind === 'lamp' || kind === 'toggle')
      return { kind, name, view: { ...reading, type: 'boolean', value: next() < 0.5 } };
    const range = oneOf(RANGES);
    const decimals = upTo(4) - 1;
    const value = (range?.high ?? 5000) * (next() * 1.4 - 0.2);
    const limits = range && [{ value: range.high * next(), side: oneOf(['above', 'below']) }];
    return {
      kind,
      name,
      view: { ...reading, unit: oneOf(UNITS), range, decimals, limits, value, text: value.toFixed(decimals) },
    };
  }

  function item(depth) {
    const weight = next() < 0.15 ? upTo(4) : undefined;
    if (depth > 2 || next() < 0.35 + depth * 0.2) return { ...widget(), weight };
    const kind = oneOf(['row', 'row', 'column', 'card']);
    return { kind, weight, title: kind === 'card' ? words(5) : undefined, items: several(4, () => item(depth + 1)) };
  }

  const size = next() < 0.5 ? oneOf(SIZES) : { width: 480 + upTo(1500), height: 272 + upTo(1000) };
  const others = next() < 0.3 ? [] : several(9, (_, index) => ({ name: `P${index}`, title: words(3), items: [] }));
  const frame = {
    title: words(3),
    links: several(4, () => ({ name: oneOf(WORDS), state: oneOf(['up', 'down', 'opening']) })),
    user: oneOf([undefined, { name: '' }, { name: 'supervisor' }]),
    clock: { time: '14:05', date: 'Tue 3 Mar' },
    banner: next() < 0.5 ? [] : [{ text: words(4), tone: 'warning' }],
  };
  return { size, frame, pages: [{ name: 'First', items: several(3, () => item(0)) }, ...others] };
}
