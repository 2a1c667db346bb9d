// Pages that show every widget in every state. The gallery draws them, and the tests check their geometry.
import { Operator } from './operator';

export const row = (...items) => ({ kind: 'row', items });
export const column = (...items) => ({ kind: 'column', items });
export const card = (title, ...items) => ({ kind: 'card', title, items });

export const number = (label, value, unit, low, high, decimals = 1) => ({
  ...{ label, value, unit, decimals, text: value.toFixed(decimals), quality: 'good' },
  range: low === undefined ? undefined : { low, high },
});
export const boolean = (label, value) => ({ label, value, type: 'boolean', quality: 'good' });
export const widget = (kind, name, view, more) => ({ kind, name, view: { ...view, ...more } });
export const button = (name, more) => widget('button', name, { label: name }, more);

const HEAT = {
  ...number('Temperature', 21.5, '°C', -40, 120),
  limits: [
    { value: 100, side: 'above' },
    { value: -20, side: 'below' },
  ],
};
const DAMP = { ...number('Humidity', 46, '%', 0, 100, 0), limits: [{ value: 85, side: 'above' }] };
const SETPOINT = number('Setpoint', 80, '°C', -40, 110);
const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"><path d="M16 1 30 9v14l-14 8-14-8V9z" fill="#2a8f9e"/><circle cx="16" cy="16" r="5" fill="#fff"/></svg>';

const FRAME = {
  title: 'Climate chamber',
  logo: { width: 32, height: 32, svg: LOGO },
  links: [
    { name: 'Chamber', state: 'up' },
    { name: 'Printer', state: 'up' },
  ],
  user: { name: '' },
  clock: { time: '14:05', date: 'Tue 3 Mar' },
};
const TROUBLE = {
  ...FRAME,
  links: [
    { name: 'Chamber', state: 'down' },
    { name: 'Printer', state: 'opening' },
  ],
  user: { name: 'supervisor' },
  banner: [
    { text: 'Chamber: the link is down (no answer)', tone: 'warning' },
    { text: 'The disk is nearly full', tone: 'warning' },
  ],
};

const OVERVIEW = [
  row(
    widget('dial', 'Heat', HEAT),
    widget('bar', 'Damp', DAMP),
    column(
      widget('entry', 'Setpoint', SETPOINT),
      widget('toggle', 'Running', boolean('Chamber on', true), { question: 'Switch the chamber?' }),
    ),
  ),
];

const SUPPLY = [
  row(
    card(
      'Output',
      widget('readout', 'Volts', number('Voltage', 12.003, 'V', 0, 30, 3)),
      widget('bar', 'Amps', number('Current', 1.25, 'A', 0, 5, 2)),
      widget('lamp', 'Limited', boolean('Current limit', false)),
    ),
    card(
      'Settings',
      widget('entry', 'Limit', number('Voltage limit', 12, 'V', 0, 30, 2)),
      widget('entry', 'Batch', { label: 'Batch', type: 'string', text: 'A-1042', quality: 'good' }),
      widget('toggle', 'Output', boolean('Output', false)),
    ),
  ),
  row(
    widget('note', 'Hint', { text: 'Step 2 of 5 → hold ≥ 12 V ✓' }),
    button('Start'),
    button('Stop'),
    button('Reset', { isGreyed: true }),
  ),
];

const EVENTS = Array.from({ length: 500 }, (_, index) => ({
  tone: index === 1 ? 'danger' : index === 3 ? 'warning' : undefined,
  cells: [
    `14:${String(59 - (index % 60)).padStart(2, '0')}:07`,
    [
      'Door closed',
      'Chamber too hot',
      'Setpoint changed from 60.0 °C to 80.0 °C by the supervisor',
      'Humidity too high',
    ][index % 4],
    String(index * 37),
  ],
}));
const COLUMNS = [
  { heading: 'Time', width: 4.5 },
  { heading: 'Event' },
  { heading: 'Count', width: 3.5, align: 'right' },
];

const READING = {
  good: {},
  unknown: { quality: 'unknown' },
  stale: { quality: 'stale' },
  bad: { quality: 'bad', cause: 'no answer from the device' },
};
const NUMBERS = {
  ...READING,
  above: { value: 131.2, text: '131.2' },
  below: { value: -52, text: '-52.0' },
  alarm: { value: 104, text: '104.0', notice: { text: 'Chamber too hot', tone: 'danger' } },
};
const setting = (asked) => ({
  pending: { pending: asked },
  unconfirmed: { unconfirmed: asked },
  failed: { failure: 'the link is down' },
  greyed: { isGreyed: true },
  locked: { isLocked: true },
  pressed: {},
  ringed: {},
});
const STATES = {
  readout: [HEAT, NUMBERS],
  bar: [HEAT, NUMBERS],
  dial: [HEAT, NUMBERS],
  lamp: [boolean('', true), { ...READING, off: { value: false } }],
  entry: [SETPOINT, { ...READING, above: NUMBERS.above, ...setting('85.0') }],
  toggle: [boolean('', true), { ...READING, off: { value: false }, ...setting(false) }],
  button: [
    {},
    {
      plain: {},
      main: { tone: 'accent' },
      destructive: { tone: 'danger' },
      greyed: { isGreyed: true },
      locked: { isLocked: true },
      pressed: {},
      ringed: {},
    },
  ],
};

function statesOf(kind) {
  const [view, states] = STATES[kind];
  const items = Object.entries(states).map(([state, changes]) =>
    widget(kind, state, view, { ...changes, label: `${kind}, ${state}` }),
  );
  const act = ({ scene }) => {
    if (!states.ringed) return;
    scene.directory.find('pressed').isPressed = true;
    scene.focus.showRing(true);
    scene.focus.give(scene.directory.find('ringed'), 'arrow');
  };
  return { items: [row(...items)], act };
}

const LONG = (items) =>
  items.map((item) =>
    item.items
      ? { ...item, title: item.title && `${item.title} of the second circuit`, items: LONG(item.items) }
      : { ...item, view: { ...item.view, label: item.view.label && `${item.view.label} of the second circuit` } },
  );

const SPECIMENS = {
  overview: { items: OVERVIEW },
  supply: { items: SUPPLY },
  'long-labels': { items: LONG(SUPPLY), frame: TROUBLE, tabs: 9 },
  list: {
    items: [{ kind: 'list', name: 'Events', list: { columns: COLUMNS, rows: EVENTS, selects: true } }],
    act: (on) => on.find('Events').select(2),
    frame: { ...FRAME, banner: [{ text: 'Chamber too hot', tone: 'danger' }] },
  },
  pad: { items: SUPPLY, act: (on) => open(on, 'Limit') },
  refusal: { items: OVERVIEW, act: (on) => open(on, 'Setpoint').tap('3', '0', '0', 'Done').press('ArrowUp') },
  letters: { items: SUPPLY, act: (on) => open(on, 'Batch').tap('Shift', 'b', '-') },
  question: { items: [...OVERVIEW, row(button('Start'), button('Stop'))], act: (on) => open(on, 'Running') },
  ...Object.fromEntries(Object.keys(STATES).map((kind) => [kind, statesOf(kind)])),
};

function open(on, name) {
  on.scene.focus.give(on.find(name), 'arrow');
  return on.tap(name);
}

export const SPECIMEN_NAMES = Object.keys(SPECIMENS);

export function specimen(name, size, theme) {
  const { items, frame = FRAME, tabs = 3, act } = SPECIMENS[name];
  const titles = [
    'Overview',
    'History',
    'Alarms',
    'Recipes',
    'Calibration of the sensors',
    'Upkeep',
    'Users',
    'Reports',
    'About',
  ];
  const pages = titles
    .slice(0, tabs)
    .map((title, index) => ({ name: `Page${index}`, title, items: index === 0 ? items : [] }));
  const on = new Operator(pages, { size, theme, frame });
  act?.(on);
  return on;
}
