import * as z from 'zod';
import type { Input } from './contract';

const flag = z.boolean().optional();
const keyName = z.string().max(64);
const length = z.number().min(-1e6).max(1e6);

/** Checks an event that comes from outside the process: from the renderer, or from a recording. */
export const INPUT_SHAPE: z.ZodType<Input> = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('pointer'),
    phase: z.enum(['down', 'move', 'up', 'cancel']),
    id: z.int(),
    device: z.enum(['mouse', 'touchscreen']),
    x: length,
    y: length,
    secondary: flag,
    contact: length.optional(),
  }),
  z.strictObject({
    kind: z.literal('key'),
    phase: z.enum(['down', 'repeat', 'up']),
    key: keyName,
    code: keyName.optional(),
    shift: flag,
    control: flag,
    alt: flag,
  }),
  z.strictObject({ kind: z.literal('wheel'), x: length, y: length, right: length, down: length }),
  z.strictObject({ kind: z.literal('blur') }),
]);
