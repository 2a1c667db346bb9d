/**
 * One panel to a state folder. Each contender first leaves an empty file named after its process, and then looks for
 * a living other, so two can never both win, and a claim that outlives its process blocks nobody.
 */
import { closeSync, constants, mkdirSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { stateLayout } from '../project/state-layout';
import { codeOf, orUndefined } from '../system/causes';

const CLAIM = /^process-(\d+)-([\w.-]+)$/;
/** Two panels that start at one instant see each other and both step back, so each tries again. */
const ATTEMPTS = 3;
const LONGEST_PAUSE_MS = 60;

export class AlreadyRunning extends Failure {
  constructor(folder: string, pid: number | string) {
    super(`This panel is already running, as process ${pid}. A second one needs its own --state, not ${folder}.`);
  }
}

/** Where a claim is held open exclusively, which ends with its process. Node has no name for either flag. */
const EXCLUSIVELY =
  process.platform === 'win32' ? 0x10000000 : process.platform === 'linux' ? 0 : 0x20 | constants.O_NONBLOCK;

/** On Linux, tells a running process from any that had its number before. */
function identityOf(pid: number): string | undefined {
  if (EXCLUSIVELY) return 'running';
  return orUndefined(() => {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return state === 'Z' ? undefined : `${boot}.${fields[18]!}`;
  });
}

function isHeld(claim: string): boolean {
  try {
    closeSync(openSync(claim, constants.O_RDONLY | EXCLUSIVELY));
    return false;
  } catch (error) {
    return ['EBUSY', 'EAGAIN'].includes(codeOf(error) ?? '');
  }
}

/** The id of another running process that claims the folder. Removes the claims of dead ones. */
function livingRival(folder: string, own: string): string | undefined {
  for (const name of readdirSync(folder)) {
    const [, pid, identity] = CLAIM.exec(name) ?? [];
    const path = join(folder, name);
    if (pid === undefined || path === own) continue;
    if (EXCLUSIVELY ? isHeld(path) : identityOf(Number(pid)) === identity) return pid;
    rmSync(path, { force: true });
  }
  return undefined;
}

/** Gives the function that unlocks. A folder that cannot be written does not stop a panel: its logs will say so. */
export function lockStateFolder(state: string): () => void {
  if (statusOf(state)?.isDirectory() === false) throw new Failure(`The state folder ${state} is a file.`);
  const folder = stateLayout(state).lock;
  const claim = join(folder, `process-${process.pid}-${identityOf(process.pid) ?? 'unknown'}`);
  let descriptor: number | undefined;
  const release = (): void => {
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
    orUndefined(() => rmSync(claim, { force: true }));
  };
  if (EXCLUSIVELY ? isHeld(claim) : statusOf(claim)) throw new AlreadyRunning(state, process.pid);
  for (let attempt = 1; ; attempt++) {
    orUndefined(() => mkdirSync(folder, { recursive: true }));
    descriptor = orUndefined(() => openSync(claim, constants.O_WRONLY | constants.O_CREAT | EXCLUSIVELY));
    const rival = orUndefined(() => livingRival(folder, claim));
    if (rival === undefined) return release;
    release();
    if (attempt === ATTEMPTS) throw new AlreadyRunning(state, rival);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * LONGEST_PAUSE_MS);
  }
}
