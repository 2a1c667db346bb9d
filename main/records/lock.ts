/**
 * One panel to a state folder. Each contender first leaves an empty file named after its process, and then looks for
 * a living other, so two can never both win, and a claim that outlives its process blocks nobody.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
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

/** Tells a running process from any that had its number before. Only Linux can. */
function identityOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') {
      process.kill(pid, 0);
      return 'running';
    }
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return state === 'Z' ? undefined : `${boot}.${fields[18]!}`;
  } catch (error) {
    return codeOf(error) === 'EPERM' ? 'running' : undefined;
  }
}

/** The id of another running process that claims the folder. Removes the claims of dead ones. */
function livingRival(folder: string, own: string): string | undefined {
  for (const name of readdirSync(folder)) {
    const [, pid, identity] = CLAIM.exec(name) ?? [];
    const path = join(folder, name);
    if (pid === undefined || path === own) continue;
    const isSinceBoot = process.platform === 'linux' || (statusOf(path)?.mtimeMs ?? 0) > Date.now() - 1000 * uptime();
    if (isSinceBoot && identityOf(Number(pid)) === identity) return pid;
    rmSync(path, { force: true });
  }
  return undefined;
}

/** Gives the function that unlocks. A folder that cannot be written does not stop a panel: its logs will say so. */
export function lockStateFolder(state: string): () => void {
  if (statusOf(state)?.isDirectory() === false) throw new Failure(`The state folder ${state} is a file.`);
  const folder = stateLayout(state).lock;
  const claim = join(folder, `process-${process.pid}-${identityOf(process.pid) ?? 'unknown'}`);
  const release = (): void => orUndefined(() => rmSync(claim, { force: true }));
  if (statusOf(claim)) throw new AlreadyRunning(state, process.pid);
  for (let attempt = 1; ; attempt++) {
    orUndefined(() => mkdirSync(folder, { recursive: true }));
    orUndefined(() => writeFileSync(claim, ''));
    const rival = orUndefined(() => livingRival(folder, claim));
    if (rival === undefined) return release;
    release();
    if (attempt === ATTEMPTS) throw new AlreadyRunning(state, rival);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * LONGEST_PAUSE_MS);
  }
}
