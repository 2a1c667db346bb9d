/** `esl users`. The panel may be running. */
import { userInfo } from 'node:os';
import { EXIT, Failure } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { loadProgram } from '../project/files/programs';
import { readSettings, type Settings, type SettingsOptions } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { Accounts } from '../records/accounts';
import { lockStateFolder } from '../records/lock';
import { AuditTrail } from '../records/logs/audit';
import { orUndefined } from '../system/causes';
import { print } from './output';
import { askSecret } from './secret';

export type UsersAction = 'add' | 'list' | 'passwd' | 'role' | 'disable' | 'enable';

function checkRole(program: string, settings: Settings, role: string): void {
  const { roles, changesProgram } = loadProgram(program, settings.source).program;
  // The roles may be those of a program that this one changes to.
  if (roles.includes(role) || (changesProgram && /^\p{Lu}[\p{L}\p{N}_]*$/u.test(role))) return;
  const known = roles.length > 0 ? `Its roles are ${roles.join(', ')}.` : 'It needs a line such as "role Operator".';
  throw new Failure(`${program} has no role ${JSON.stringify(role)}. ${known}`, EXIT.refused);
}

/** Files that root made would be closed to the panel. */
function becomeOwnerOf(folder: string): void {
  const status = statusOf(folder);
  if (process.getuid?.() !== 0 || !status?.uid) return;
  process.setgid?.(status.gid);
  process.setuid?.(status.uid);
}

/** A running panel does this itself. */
function recordChanges(accounts: Accounts, { folders, station }: Settings): void {
  const unlock = orUndefined(() => lockStateFolder(folders.state));
  if (!unlock) return;
  const audit = new AuditTrail(stateLayout(folders.state), 1024 * station.logs.auditKb, (_what, path) => (cause) => {
    if (cause !== undefined) process.stderr.write(`warning: cannot write ${path}: ${cause}\n`);
  });
  accounts.takeChanges((change) => audit.record({ event: 'account', user: '', ...change }));
  audit.close();
  unlock();
}

function listing(accounts: Accounts): string {
  const all = accounts.all();
  const widest = (field: 'name' | 'role'): number => Math.max(...all.map((account) => account[field].length)) + 2;
  const lines = all.map(
    ({ name, role, hasPin, isDisabled }) =>
      `${name.padEnd(widest('name'))}${role.padEnd(widest('role'))}${isDisabled ? 'disabled' : hasPin ? 'PIN' : 'password'}\n`,
  );
  return lines.join('') || 'There are no accounts. Add one with "esl users add PROGRAM NAME ROLE".\n';
}

export async function manageUsers(
  action: UsersAction,
  options: SettingsOptions,
  name = '',
  role = '',
): Promise<number> {
  const settings = readSettings(options);
  const { state } = settings.folders;
  const asker = process.env.SUDO_USER ?? orUndefined(() => userInfo().username) ?? 'somebody';
  const accounts = new Accounts(stateLayout(state).users, `esl users, run by ${asker}`);
  if (action === 'list') return print(listing(accounts)).then(() => EXIT.done);
  if (action === 'add' || action === 'role') checkRole(options.program, settings, role);
  becomeOwnerOf(state);
  const known = action === 'add' ? accounts.checkNew(name) : accounts.named(name).name;
  const ask = (): Promise<string> => askSecret(`PIN or password for ${known}: `, 'entries');
  if (action === 'add') await accounts.add(name, role, await ask());
  else if (action === 'passwd') await accounts.setPassword(name, await ask());
  else if (action === 'role') accounts.setRole(name, role);
  else accounts.setDisabled(name, action === 'disable');
  recordChanges(accounts, settings);
  await print(`${action === 'add' ? 'Added' : 'Changed'} ${known} in ${state}\n`);
  return EXIT.done;
}
