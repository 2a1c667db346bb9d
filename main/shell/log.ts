import { join } from 'node:path';
import { sourceTrace } from '../system/stack-traces';

type Listener = (message: string) => void;

let listener: Listener | undefined;

/** Tells the reader of standard error, and the station's log, about the window itself. */
export function warn(message: string): void {
  process.stderr.write(`warning: ${message}\n`);
  listener?.(message);
}

/** The page has one script, so its stack never chooses which file is read. */
export function warnOfStack(stack: string): void {
  warn(`the screen's own code failed\n${sourceTrace(stack, () => join(__dirname, 'renderer', 'index.js')).trimEnd()}`);
}

export function onWarning(next: Listener): void {
  listener = next;
}
