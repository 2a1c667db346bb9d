/** Why a serial port will not open, and what to do about it. */
import { readFile, stat } from 'node:fs/promises';
import { causeOf } from '../../system/causes';
import { LinkFailure } from '../adapter';

export function missingPort(path: string): LinkFailure {
  return new LinkFailure(`${path} is missing`, {
    remedy: 'plug it in, or choose one of those that "esl ports" lists, with --link or in the station file',
  });
}

export function busyPort(path: string, holder = 'another program'): LinkFailure {
  return new LinkFailure(`${path} is busy: it is in use by ${holder}`, {
    remedy: 'close that, or choose another port',
  });
}

export function notAPort(path: string): LinkFailure {
  return new LinkFailure(`${path} is not a serial port`, { remedy: 'choose one of those that "esl ports" lists' });
}

async function forbiddenPort(path: string): Promise<LinkFailure> {
  const gid = (await stat(path).catch(() => undefined))?.gid;
  const groups = (await readFile('/etc/group', 'utf8').catch(() => '')).split('\n').map((line) => line.split(':'));
  const group = (gid && groups.find((fields) => fields[2] === String(gid))?.[0]) || 'dialout';
  return new LinkFailure(`permission to open ${path} is denied`, {
    remedy: `add this account to the port's group (sudo usermod -aG ${group} $USER), and log in again`,
  });
}

/** The library gives only the system's wording of an error, and no code. */
export async function openFailure(path: string, error: unknown): Promise<LinkFailure> {
  const cause = causeOf(error).replace(/^Error:? /, '');
  if (/no such (file|device)|file not found/i.test(cause)) return missingPort(path);
  // "Access denied" is how Windows says that a port is taken.
  if (/cannot lock|busy|access denied/i.test(cause)) return busyPort(path);
  if (/permission denied|not permitted/i.test(cause)) return forbiddenPort(path);
  if (/inappropriate ioctl/i.test(cause)) return notAPort(path);
  return new LinkFailure(`cannot open ${path}: ${cause}`, { remedy: 'check the port and its settings' });
}
