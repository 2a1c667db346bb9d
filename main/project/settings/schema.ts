/** The station file's schema: one table for each concern. docs/reference/station-file.md describes every key. */
import * as z from 'zod';
import { KEY_NAMES } from '../../adapters/keys/actions';
import { LANGUAGE_CODE } from '../../scene/language';
import {
  countGiven,
  encodingName,
  ESCAPE_IN_PATH,
  expecting,
  flag,
  hasNoEscape,
  list,
  matching,
  milliseconds,
  named,
  namedInAnyCase,
  oneOf,
  path,
  paths,
  table,
  text,
  textOrEmpty,
  wholeNumber,
} from './fields';
import { frames } from './frames';
import { checkUnits, modbus } from './modbus';
import { fleet, mqtt } from './mqtt';
import { isPinHash } from './pin';
import { parseTarget, TARGET_FORMS } from './targets';

const usbId = matching(/^[\da-f]{4}$/i, 'four hexadecimal digits in quotes, such as "0403"');
const usb = table({
  vendor: usbId.optional(),
  product: usbId.optional(),
  serial: text.optional(),
  socket: text.optional(),
  port: wholeNumber(0, 255).optional(),
}).refine(
  (given) => Object.keys(given).some((key) => key !== 'port'),
  'needs at least one of vendor, product, serial and socket',
);

const wedge = table({
  prefix: textOrEmpty.default(''),
  suffix: textOrEmpty.default('\n'),
  gap_ms: wholeNumber(5, 1000).default(50),
  shortest: wholeNumber(1, 1000).default(4),
  layout: oneOf('system', 'us').default('system'),
});

const isTarget = (value: string): boolean => parseTarget(value, '.') !== undefined;

/** An argument may hold a line end on purpose, but not in the middle of a file's name. */
const BROKEN_FILE_NAME = /^([a-z]:|[\w.-]*)(\p{Cc}[\w.-]+)+\.[a-z]\w*$|^[a-z]:\p{Cc}\w/iu;
const isWholeCommand = ([program = '', ...rest]: string[]): boolean =>
  hasNoEscape(program) && !rest.some((argument) => BROKEN_FILE_NAME.test(argument));

/** Where a device is and how its bytes travel. */
const connection = {
  link: z
    .string(expecting(TARGET_FORMS))
    .refine(hasNoEscape, { error: ESCAPE_IN_PATH, abort: true })
    .refine((given) => !/^mqtts?:.*@/i.test(given), {
      error: 'must hold no login; that goes in username and password_file',
      abort: true,
    })
    .refine(isTarget, expecting(TARGET_FORMS))
    .optional(),
  usb: usb.optional(),
  run: list(textOrEmpty)
    .refine(([program]) => Boolean(program), 'must start with a program')
    .refine(isWholeCommand, ESCAPE_IN_PATH)
    .optional(),
  baud: wholeNumber(1, 20_000_000).optional(),
  data_bits: oneOf(5, 6, 7, 8).optional(),
  parity: oneOf('none', 'even', 'odd', 'mark', 'space').optional(),
  stop_bits: oneOf(1, 2).optional(),
  flow: oneOf('none', 'xon-xoff', 'rts-cts').optional(),
  xon_char: wholeNumber(1, 255).optional(),
  xoff_char: wholeNumber(1, 255).optional(),
  dtr: flag.optional(),
  rts: flag.optional(),
  settle_ms: milliseconds().optional(),
  silence_ms: milliseconds().optional(),
  send_timeout_ms: milliseconds().optional(),
  retry_ms: milliseconds(1).optional(),
};

const device = table({
  ...connection,
  encoding: encodingName.optional(),
  receive_start: text.optional(),
  receive_end: text.optional(),
  send_start: text.optional(),
  send_end: text.optional(),
  reply_timeout_ms: milliseconds(10).optional(),
  request_mark: text.optional(),
  echo: flag.optional(),
  checksum: oneOf('nmea').optional(),
  frames: frames.optional(),
  modbus: modbus.optional(),
  mqtt: mqtt.optional(),
  wedge: wedge.optional(),
})
  .refine(
    (given) => countGiven(given, ['link', 'usb', 'run', 'wedge']) <= 1,
    'may have only one of link, usb, run and wedge',
  )
  .refine(
    (given) => countGiven(given, ['checksum', 'frames', 'modbus', 'mqtt']) <= 1,
    'may have only one of checksum, frames, modbus and mqtt',
  )
  .superRefine(checkUnits);

const action = { key: oneOf(...KEY_NAMES).optional(), text: text.optional(), select: text.optional() };
const ONE_ACTION = 'needs exactly one of key, text and select';
const hasOneAction = (given: { key?: string; text?: string; select?: string }): boolean =>
  countGiven(given, ['key', 'text', 'select']) === 1;

const isByte = (value: unknown): boolean => wholeNumber(0, 255).safeParse(value).success;
const codesOf = (value: unknown): unknown[] =>
  typeof value === 'string' ? [...value].map((character) => character.codePointAt(0)) : [value].flat();

/** A key's code, as a string with one character for each byte. */
const bytes = z
  .custom(
    (value) => codesOf(value).length > 0 && codesOf(value).every(isByte),
    expecting('text in quotes, a byte such as 0x41, or a list of bytes'),
  )
  .transform((value) => String.fromCharCode(...(codesOf(value) as number[])));

const allDiffer = (codes: readonly unknown[]): boolean => new Set(codes).size === codes.length;

const keypad = table({
  ...connection,
  debounce_ms: wholeNumber(0, 1000).default(30),
  keys: list(table({ code: bytes, release: bytes.optional(), ...action }).refine(hasOneAction, ONE_ACTION)).refine(
    (keys) => allDiffer([...keys.map(({ code }) => code), ...new Set(keys.flatMap(({ release }) => release ?? []))]),
    'gives one code to two keys, or to a press and a release',
  ),
}).refine((given) => countGiven(given, ['link', 'usb', 'run']) === 1, 'needs exactly one of link, usb and run');

export const stationSchema = table({
  program: table({
    encoding: encodingName.optional(),
    include_path: paths.default([]),
    folders: paths.default([]),
    may_run: paths.optional(),
    watchdog_ms: wholeNumber(0, 86_400_000).default(0),
  }).prefault({}),
  sounds: table({ enabled: flag.default(true) }).prefault({}),
  display: table({
    number: wholeNumber(1, 16).optional(),
    rotation: oneOf(0, 90, 180, 270).default(0),
    pointer: flag.default(true),
    theme: oneOf('light', 'dark').default('light'),
    accent: matching(/^#[\da-f]{6}$/i, 'a colour such as "#0057b8"').optional(),
    logo: path.optional(),
    language: matching(LANGUAGE_CODE, 'a code such as "de" or "pt_BR"').default('en'),
    on_screen_keys: flag.optional(),
  }).prefault({}),
  users: table({ logout_minutes: wholeNumber(0, 1440).default(5) }).prefault({}),
  history: table({
    keep_days: wholeNumber(1, 36_500).default(400),
    max_mb: wholeNumber(1, 10_000_000).default(1000),
    keep_records_days: wholeNumber(1, 36_500).optional(),
    export_folder: path.optional(),
    export_semicolons: flag.default(false),
  }).prefault({}),
  fleet: fleet.optional(),
  service: table({
    pin: z
      .custom<string>(isPinHash, { error: 'must be the hash that "esl pin" prints, never the PIN itself' })
      .optional(),
    corner: oneOf('top-left', 'top-right', 'bottom-left', 'bottom-right', 'none').default('top-left'),
  }).prefault({}),
  logs: table({
    log_kb: wholeNumber(100, 10_000_000).default(10_000),
    audit_kb: wholeNumber(100, 10_000_000).default(100_000),
  }).prefault({}),
  applications: named(device),
  ports: namedInAnyCase(device),
  tokens: namedInAnyCase(path),
  keypads: named(keypad),
  keyboard: table({
    keys: list(table({ code: text, ...action }).refine(hasOneAction, ONE_ACTION))
      .refine((keys) => allDiffer(keys.map(({ code }) => code)), 'gives one code to two keys')
      .default([]),
  }).prefault({}),
});

export type StationFile = z.output<typeof stationSchema>;
export type DeviceTable = z.output<typeof device>;
export type KeypadTable = z.output<typeof keypad>;
