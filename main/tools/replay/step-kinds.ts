/** Reads a step's operands, and gives the function that performs the step. */
import { type Key, KEY_NAMES, keyCalled } from '../../adapters/keys/actions';
import { quote } from '../../language/escapes';
import { KEYBOARD } from '../../language/program';
import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { DoubleTaps } from '../../runtime/input/double-taps';
import type { Input } from '../../scene/contract';
import type { Point } from '../../scene/geometry';
import { LONGEST_SHELF_MS } from '../../tags/alarm';
import { recordedKinds } from './recorded-steps';
import type { Replay } from './replay';
import type { Words } from './words';

export type StepKind = (words: Words) => (replay: Replay) => void;

const KEYS = new Map<string, Key>([
  ...KEY_NAMES.map((name) => [name, keyCalled(name)] as const),
  ['space', { key: ' ' }],
]);

const MOST_LISTED = 40;

const TYPED_KEYS: Readonly<Record<string, string>> = {
  '\n': 'Enter',
  '\t': 'Tab',
  '\b': 'Backspace',
  '\x1b': 'Escape',
};

function keyThatTypes(character: string): Key {
  const named = TYPED_KEYS[character];
  if (named) return { key: named };
  const code = character.charCodeAt(0);
  if (code < 32) return { key: String.fromCharCode(code + 64).toLowerCase(), control: true };
  return { key: character, shift: character !== character.toLowerCase() };
}

/** `enter`, or with modifiers `control+s`. */
function keyNamed(words: Words): Key {
  const written = words.word('a key');
  const [, modifiers = '', name = ''] = /^((?:(?:control|alt|shift)\+)*)(.*)$/i.exec(written)!;
  const held = Object.fromEntries(
    modifiers
      .toLowerCase()
      .split('+')
      .slice(0, -1)
      .map((modifier) => [modifier, true]),
  );
  const key = KEYS.get(name.toLowerCase()) ?? (modifiers && name.length === 1 ? { key: name } : undefined);
  if (key) return { ...key, ...held };
  throw new Fault(`"${name}" is not a key${didYouMean(name, KEYS.keys()) || `; use ${[...KEYS.keys()].join(', ')}`}`);
}

function strike(replay: Replay, key: Key): void {
  for (const phase of ['down', 'up'] as const) {
    replay.panel.input({ kind: 'key', phase, ...key });
    replay.settle();
  }
}

function tap(replay: Replay, point: Point, isStray?: (input: Input) => boolean): void {
  for (const phase of ['down', 'up'] as const) {
    const input: Input = { kind: 'pointer', phase, id: 0, device: 'touchscreen', ...replay.panel.screenPoint(point) };
    if (!isStray?.(input)) replay.panel.input(input);
    replay.settle();
  }
}

/** An application that only an earlier program declared is still running. */
function declared(application: string, { panel: { program }, links }: Replay): string {
  if (program.applications.includes(application) || links.knows(application)) return application;
  throw new Fault(
    `the program declares no application "${application}"${didYouMean(application, program.applications)}`,
  );
}

function linkChange(connected: boolean): StepKind {
  return (words) => {
    const application = words.word('an application');
    return (replay) => {
      if (replay.links.setConnected(declared(application, replay), connected))
        replay.panel.linkChanged(application, connected);
    };
  };
}

const kinds: Record<string, StepKind> = {
  select(words) {
    const path = words.name("an object's name");
    return (replay) => {
      replay.panel.hold(path, 'touchscreen');
      replay.settle();
      replay.panel.release();
    };
  },

  touch(words) {
    const point = { x: words.number('X'), y: words.number('Y') };
    return (replay) => tap(replay, point);
  },
  'double-touch'(words) {
    const point = { x: words.number('X'), y: words.number('Y') };
    return (replay) => {
      const taps = new DoubleTaps((action) => replay.panel.targetOf(action));
      const isStray = (input: Input): boolean => taps.isStray(input, 0);
      tap(replay, point, isStray);
      if (!replay.hasExited) tap(replay, point, isStray);
    };
  },

  hold(words) {
    const path = words.name("an object's name");
    return ({ panel }) => panel.hold(path, 'touchscreen');
  },

  release:
    () =>
    ({ panel }) =>
      panel.release(),

  type(words) {
    const keys = [...words.string()].map(keyThatTypes);
    return (replay) => {
      for (const key of keys) strike(replay, key);
    };
  },

  press(words) {
    const key = keyNamed(words);
    return (replay) => strike(replay, key);
  },

  enter(words) {
    const path = words.name("a field's name");
    const text = words.string();
    return ({ panel }) => panel.byName.enter(path, text);
  },

  pick(words) {
    const path = words.name("a list's name");
    const line = words.number('the number of a line');
    return ({ panel }) => panel.byName.pick(path, line);
  },

  choose(words) {
    const path = words.name("an item's name");
    return ({ panel }) => panel.byName.choose(path);
  },

  strike(words) {
    const name = words.string();
    return ({ panel }) => panel.byName.strike(name);
  },

  'on-screen-keys'(words) {
    const isOn = words.word('on or off', /^(on|off)$/) === 'on';
    return ({ panel }) => panel.byName.showOnScreenKeys(isOn);
  },

  receive(words) {
    const application = words.word('an application');
    const text = words.string();
    return (replay) => {
      const isOpen = application === KEYBOARD || replay.links.isConnected(declared(application, replay));
      if (isOpen) replay.panel.receive(application, text);
    };
  },

  acknowledge(words) {
    const name = words.word("an alarm's name, or all");
    return ({ panel }) => panel.byName.acknowledge(name === 'all' ? undefined : name);
  },

  shelve(words) {
    const name = words.word("an alarm's name");
    const milliseconds = words.duration();
    if (milliseconds > LONGEST_SHELF_MS) throw new Fault('an alarm can be shelved for at most 8h');
    return ({ panel }) => panel.byName.shelve(name, milliseconds);
  },

  command(words) {
    const [tag, text] = [words.word('a tag'), words.string()];
    return ({ panel }) => void panel.setRemotely(tag, text, 'fleet:');
  },

  login(words) {
    const user = words.string();
    const role = words.word('a role');
    if (user === '') throw new Fault("a user's name cannot be empty");
    return ({ panel, isRecorded }) => {
      const { roles } = panel.program;
      // A station's account may have a role that only another of its programs lists.
      if (!isRecorded && !roles.includes(role))
        throw new Fault(`the program has no role "${role}"${didYouMean(role, roles)}`);
      panel.session.logIn(user, role);
    };
  },

  logout:
    () =>
    ({ panel }) =>
      panel.session.logOut('by the user'),

  display(words) {
    const [width, height] = ['a width', 'a height'].map((side) => Number(words.word(side, /^[1-9]\d{1,4}$/)));
    return ({ panel }) => panel.fit({ width: width!, height: height! });
  },

  hangup: linkChange(false),
  reconnect: linkChange(true),

  wait(words) {
    const milliseconds = words.duration();
    return (replay) => replay.wait(milliseconds);
  },

  expect(words) {
    const isUnwanted = words.skip('no');
    const text = words.string();
    return ({ panel }) => {
      const shown = panel.shownTexts.filter(Boolean);
      const found = shown.find((each) => each.includes(text));
      if (isUnwanted && found !== undefined) throw new Fault(`the screen shows ${quote(found)}`);
      if (isUnwanted || found !== undefined) return;
      const listed = [...new Set(shown)].slice(0, MOST_LISTED).map(quote).join(', ');
      throw new Fault(`the screen does not show ${quote(text)}; it shows ${listed || 'no text'}`);
    };
  },
};

export const STEP_KINDS: ReadonlyMap<string, StepKind> = new Map(Object.entries({ ...kinds, ...recordedKinds }));
