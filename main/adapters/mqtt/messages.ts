/** What stations say to each other. docs/guides/fleet.md describes it. */
import * as z from 'zod';
import { orUndefined } from '../../system/causes';

/** A station repeats its status this often, as a broker that restarts may keep a status and forget the will. */
export const HEARTBEAT_MS = 5000;

export const topicOf = (station: string, ...rest: readonly string[]): string => ['esl', station, ...rest].join('/');

export const Scalar = z.union([z.number(), z.boolean(), z.string()]);
export const Status = z.object({ state: z.string() });
export const TagMessage = z.object({ quality: z.string(), value: Scalar.nullable() });
export const Result = z.object({ id: z.string(), outcome: z.string(), cause: z.string().optional() });
export const Command = z.object({
  value: Scalar,
  id: z.string().min(1).max(100),
  time: z.iso.datetime({ offset: true }),
  user: z.string().max(64).optional(),
});

export const parsed = <Shape>(schema: z.ZodType<Shape>, text: string): Shape | undefined =>
  orUndefined(() => schema.parse(JSON.parse(text)));
