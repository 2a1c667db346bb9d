import { CommanderError } from 'commander';
import { EXIT, Failure } from '../project/failure';
import { guardTerminal } from '../records/terminal';
import { traceOf } from '../system/stack-traces';
import { modernise } from './classic-options';
import { commandLine } from './commands';

function statusFor(thrown: unknown): number {
  // Commander has printed its own message.
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.done : EXIT.refused;
  process.stderr.write(
    thrown instanceof Failure
      ? `${thrown.message}\n`
      : `ESL Panel itself failed: ${String(thrown)}\n${traceOf(thrown)}`,
  );
  return thrown instanceof Failure ? thrown.status : EXIT.failed;
}

async function parse(given: readonly string[], finish: (status: number) => void): Promise<void> {
  const words = modernise(given, (message) => process.stderr.write(`warning: ${message}\n`));
  await commandLine(finish).parseAsync(words, { from: 'user' });
}

/** `finish` is given the exit status. */
export function runCommand(words: readonly string[], finish: (status: number) => void): void {
  for (const stream of [process.stdout, process.stderr]) guardTerminal(stream);
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => undefined);
  process.on('uncaughtException', (thrown) => process.exit(statusFor(thrown)));
  parse(words, finish).catch((thrown: unknown) => finish(statusFor(thrown)));
}
