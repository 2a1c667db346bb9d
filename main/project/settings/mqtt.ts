/** The station file's `[fleet]`, and an application's `mqtt`. */
import { resolve } from 'node:path';
import * as z from 'zod';
import { flag, list, matching, named, oneOf, path, table, text } from './fields';
import { BROKER_URL, pathFrom } from './targets';

const station = matching(/^[\w.-]{1,64}$/, 'a name of letters, digits, ".", "_" and "-"');
const topic = matching(/^[^#+\p{Cc}]{1,1000}$/u, 'a topic without "+" and "#"');

const access = {
  protocol: oneOf('5', '3.1.1').optional(),
  username: text.optional(),
  password_file: path.optional(),
  ca: path.optional(),
  cert: path.optional(),
  key: path.optional(),
};

const FILES = ['passwordFile', 'ca', 'cert', 'key'] as const;
type Access = Partial<Record<(typeof FILES)[number] | 'username', string>>;

const isPaired = ({ cert, key }: Access): boolean => (cert === undefined) === (key === undefined);
const hasUser = ({ username, passwordFile }: Access): boolean => passwordFile === undefined || username !== undefined;

export const fleet = table({
  // The message does not repeat what was written, which may hold a password.
  broker: z.custom<string>((given) => typeof given === 'string' && BROKER_URL.test(given), {
    error: 'must be "mqtt://HOST:PORT" or "mqtts://HOST:PORT"; a login goes in username and password_file',
  }),
  station,
  may_set: list(text).default([]),
  ...access,
})
  .refine(isPaired, 'needs both cert and key, or neither')
  .refine(hasUser, 'needs a username for its password_file')
  .refine(
    ({ broker, ca, cert }) => (ca ?? cert) === undefined || broker.startsWith('mqtts:'),
    'has certificates, so its broker must start with mqtts://',
  );

export const mqtt = table({
  station: station.optional(),
  points: named(table({ topic, field: text.optional(), set_topic: topic.optional(), retained: flag.optional() })),
  ...access,
})
  .refine(
    (given) => (given.station === undefined) === Object.keys(given.points).length > 0,
    'needs exactly one of station and points',
  )
  .refine(isPaired, 'needs both cert and key, or neither')
  .refine(hasUser, 'needs a username for its password_file');

/** The files that a table names, with absolute paths. */
export const filesOfAccess = (given: Access, stationFolder: string): Access =>
  Object.fromEntries(
    FILES.flatMap((name) => (given[name] === undefined ? [] : [[name, resolve(pathFrom(stationFolder, given[name]))]])),
  );
