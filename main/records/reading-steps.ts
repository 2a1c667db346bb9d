/** The `readings` step of a recording. docs/reference/modbus.md describes it. */
import * as z from 'zod';
import { Fault } from '../language/values';
import { parseJson } from '../project/files/checked-json';
import type { Reading } from '../tags/readings';

const name = z.string().min(1);
const ENTRY = z.union([
  z.tuple([name, z.union([z.number(), z.boolean(), z.string().regex(/^\P{Cc}*$/u)]), z.number().positive().optional()]),
  z.tuple([name, z.strictObject({ error: z.string() })]),
  z.tuple([name, z.strictObject({ written: z.literal(true) })]),
  z.tuple([name, z.strictObject({ refused: z.string() })]),
]);
const STEP = z.union([z.array(ENTRY).min(1), z.strictObject({ again: name })]);

type Entry = z.output<typeof ENTRY>;
export type WrittenReadings = z.output<typeof STEP>;

function entryOf(reading: Reading, redact: (text: string) => string): Entry {
  if (reading.kind === 'error') return [reading.point, { error: reading.cause }];
  if (reading.kind === 'written') {
    // The name of a point that does not exist is the program's own text.
    const { point, failure } = reading;
    return failure === undefined ? [point, { written: true }] : [redact(point), { refused: redact(failure) }];
  }
  const { point, value, step } = reading;
  if (typeof value === 'string') return [point, redact(value)];
  return step === undefined ? [point, value] : [point, value, step];
}

function readingOf([point, content, step]: Entry): Reading {
  if (typeof content !== 'object') return { kind: 'value', point, value: content, step };
  if ('error' in content) return { kind: 'error', point, cause: content.error };
  return { kind: 'written', point, failure: 'refused' in content ? content.refused : undefined };
}

/** Throws `Fault`. */
export function parseReadings(text: string): WrittenReadings {
  const result = STEP.safeParse(parseJson(text));
  if (result.success) return result.data;
  throw new Fault('expected readings such as [["Level",2.5,0.1],["Flow",{"error":"no answer"}]]');
}

/** Every poll is a reading, so a list that is the same as the last one with its first point is written as `again`. */
export class ReadingSteps {
  private readonly latest = new Map<string, readonly Entry[]>();

  write(application: string, readings: readonly Reading[], redact: (text: string) => string): string {
    const entries = readings.map((reading) => entryOf(reading, redact));
    const text = JSON.stringify(entries);
    const [first] = entries[0]!;
    const isAgain = text === JSON.stringify(this.latest.get(`${application} ${first}`));
    this.latest.set(`${application} ${first}`, entries);
    return `readings ${application} ${isAgain ? JSON.stringify({ again: first }) : text}`;
  }

  /** Throws `Fault`. */
  read(application: string, written: WrittenReadings): Reading[] {
    if (Array.isArray(written)) this.latest.set(`${application} ${written[0]![0]}`, written);
    const entries = Array.isArray(written) ? written : this.latest.get(`${application} ${written.again}`);
    if (!entries) throw new Fault('no earlier readings start with that point');
    return entries.map(readingOf);
  }
}
