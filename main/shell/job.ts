/** What the `esl` command asks of the Electron process that it starts. This file does not import Electron. */
import type { RunOptions } from '../project/options';
import type { Patch } from '../scene/contract';

export type Job =
  | { readonly kind: 'run'; readonly options: RunOptions }
  | { readonly kind: 'launcher'; readonly examples: string }
  | { readonly kind: 'screenshot'; readonly patchFile: string; readonly pngFile: string };

/** The environment variable that holds the job, as JSON. */
export const JOB_VARIABLE = 'ESL_SHELL_JOB';

/**
 * The environment variable that names the lifeline: a file descriptor whose other end the command holds. What the
 * shell has to say goes out on it, apart from Chromium's chatter on standard error. When it closes, the shell ends.
 */
export const LIFELINE_VARIABLE = 'ESL_SHELL_LIFELINE';

/** Reads a variable that is meant for this process alone, and not for the programs that a panel starts. */
export function takeVariable(name: string): string | undefined {
  const value = process.env[name];
  Reflect.deleteProperty(process.env, name);
  return value;
}

export function takeJob(): Job | undefined {
  const text = takeVariable(JOB_VARIABLE);
  return text ? (JSON.parse(text) as Job) : undefined;
}

export function encodePatch(patch: Patch): string {
  return JSON.stringify(patch, function (this: Record<string, unknown>, key, value: unknown) {
    // A Buffer has turned itself into something else by the time it is `value`.
    const original = this[key];
    return original instanceof Uint8Array ? Buffer.from(original).toString('base64') : value;
  });
}

export function decodePatch(text: string): Patch {
  return JSON.parse(text, (key, value: unknown) =>
    key === 'pixels' && typeof value === 'string' ? new Uint8Array(Buffer.from(value, 'base64')) : value,
  ) as Patch;
}
