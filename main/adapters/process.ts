/** A local program, reached through its standard streams. No shell is ever involved. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { causeOf, codeOf, orUndefined } from '../system/causes';
import { chunksOf, writeTo } from '../system/streams';
import { ignore, settlesWithin } from '../system/waiting';
import { type Adapter, closedFailure, LinkFailure } from './adapter';

export interface Command {
  readonly program: string;
  readonly arguments: readonly string[];
  readonly folder: string;
}

/** The time that a program gets to end after its input closes, and again after SIGTERM. */
const GRACE_MS = 400;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

function launchFailure({ program }: Command, error: unknown): LinkFailure {
  const remedies: Record<string, string> = {
    EINVAL:
      'Windows runs a .bat or .cmd file only through cmd.exe; use run = ["cmd.exe", "/c", "FILE"] in the station file',
    EACCES: 'make it executable with chmod +x',
    ENOENT: 'check that it is installed, and so is the interpreter in its first line',
  };
  return new LinkFailure(`cannot run ${program}: ${causeOf(error)}`, { remedy: remedies[codeOf(error) ?? ''] });
}

function endOf(name: string, code: number | null, signal: string | null): LinkFailure {
  if (code === 0) return new LinkFailure(`${name} has ended`, { kind: 'finished' });
  return new LinkFailure(code === null ? `${name} was ended by ${signal}` : `${name} ended with status ${code}`);
}

/** Signals the child and the programs that the child has started, which may all have gone already. */
function signalGroup(child: ChildProcess, signal: NodeJS.Signals): void {
  const { pid } = child;
  orUndefined(() => (HAS_PROCESS_GROUPS && pid !== undefined ? process.kill(-pid, signal) : child.kill(signal)));
}

async function launched<Child extends ChildProcess>(command: Command, start: () => Child): Promise<Child> {
  try {
    const child = start();
    await once(child, 'spawn');
    child.on('error', ignore);
    return child;
  } catch (error) {
    throw launchFailure(command, error);
  }
}

/** `log` takes the program's standard error. */
export function processAdapter(command: Command, log: (text: string) => void): Adapter {
  const name = basename(command.program);
  const options = { cwd: command.folder, detached: HAS_PROCESS_GROUPS, windowsHide: true };
  return async () => {
    const child = await launched(command, () => spawn(command.program, command.arguments, options));
    const next = chunksOf(child.stdout);
    const ended = new Promise<LinkFailure>((resolve) =>
      child.once('exit', (code, signal) => resolve(endOf(name, code, signal))),
    );
    // Node throws away what a program had written if nobody listens at the moment when it exits.
    child.stdout.on('readable', ignore);
    child.stdin.on('error', ignore);
    child.stderr.setEncoding('utf8').on('data', log).on('error', ignore);
    return {
      async read() {
        const bytes = await next().catch(ignore);
        if (bytes) return bytes;
        throw await ended;
      },
      async write(bytes) {
        // A program that has closed its input may still have output to be read.
        const unsent = await writeTo(child.stdin, bytes).catch(
          () => new LinkFailure(`${name} has closed its input`, { kind: 'unsent' }),
        );
        if (child.stdin.writableEnded) throw closedFailure();
        if (unsent) throw unsent;
      },
      async close(manner) {
        child.stdin.end();
        if (manner === 'flush') await settlesWithin(GRACE_MS, ended);
        signalGroup(child, 'SIGTERM');
        if (!(await settlesWithin(GRACE_MS, ended))) signalGroup(child, 'SIGKILL');
        await settlesWithin(GRACE_MS, ended);
        for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
        child.unref();
      },
    };
  };
}

/** Starts a program that has no channel to the panel, and may outlive it. */
export async function launch(command: Command): Promise<void> {
  const options = { cwd: command.folder, detached: true, stdio: 'ignore' } as const;
  (await launched(command, () => spawn(command.program, command.arguments, options))).unref();
}
