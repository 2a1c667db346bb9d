/** A station's accounts, which a running panel and `esl users` may both change. See docs/reference/users.md. */
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { didYouMean } from '../language/suggest';
import { EXIT, Failure } from '../project/failure';
import { asFileFailure, writeAtomically } from '../project/files/disk';
import { hashPin, isPinHash, PIN_LENGTH } from '../project/settings/pin';
import { codeOf, orUndefined } from '../system/causes';
import { lockStateFolder } from './lock';

const VERSION = 1;
const PASSWORD_LENGTH = { least: 6, most: 200 };
const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}.'@_-]| (?! )){0,31}$/u;
const LOCK_ATTEMPTS = 20;

const Account = z.object({
  name: z.string(),
  role: z.string(),
  hash: z.string().refine(isPinHash),
  hasPin: z.boolean(),
  isDisabled: z.boolean(),
});
export type StoredAccount = z.infer<typeof Account>;
const Stored = z.object({ version: z.literal(VERSION), accounts: z.array(Account) });

const Change = z.object({
  action: z.enum(['added', 'password', 'role', 'disabled', 'enabled']),
  account: z.string(),
  role: z.string(),
  /** Where it was made, and when. */
  by: z.string(),
  at: z.string(),
});
export type AccountChange = z.infer<typeof Change>;

const refused = (message: string): Failure => new Failure(message, EXIT.refused);
/** Names that only their case or their encoding tells apart would pass for each other. */
const keyOf = (name: string): string => name.trim().normalize('NFKC').toLowerCase();

export const plainPassword = (typed: string): string => typed.trim().normalize();

async function secretOf(typed: string): Promise<Pick<StoredAccount, 'hash' | 'hasPin'>> {
  const password = plainPassword(typed);
  const hasPin = /^\d+$/.test(password) && password.length <= PIN_LENGTH.most;
  const { least, most } = hasPin ? PIN_LENGTH : PASSWORD_LENGTH;
  if (password.length < least || password.length > most || /\p{Cc}/u.test(password)) {
    const [pin, word] = [PIN_LENGTH, PASSWORD_LENGTH].map((length) => `${length.least} to ${length.most}`);
    throw refused(`A PIN is ${pin!} digits, and a password ${word!} characters.`);
  }
  return { hash: await hashPin(password), hasPin };
}

/** Every method but `takeChanges` throws `Failure`. A file that cannot be read is never written over. */
export class Accounts {
  private readonly path: string;

  constructor(
    private readonly folder: string,
    /** Who makes the changes, for the audit trail. */
    private readonly by: string,
  ) {
    this.path = join(folder, 'accounts.json');
  }

  all(): StoredAccount[] {
    let text: string;
    try {
      text = readFileSync(this.path, 'utf8');
    } catch (thrown) {
      if (codeOf(thrown) === 'ENOENT') return [];
      throw new Failure(`cannot read ${this.path}: ${asFileFailure(thrown).message}`);
    }
    const json = orUndefined(() => JSON.parse(text) as { version?: number } | null);
    const { data } = Stored.safeParse(json);
    if (data) return data.accounts;
    const cause = (json?.version ?? 0) > VERSION ? 'a later release of ESL Panel wrote it' : 'it is damaged';
    throw new Failure(`cannot read ${this.path}: ${cause}`);
  }

  named(name: string, accounts = this.all()): StoredAccount {
    const account = accounts.find((each) => keyOf(each.name) === keyOf(name));
    if (account) return account;
    const names = accounts.map((each) => each.name);
    throw refused(`There is no account ${JSON.stringify(name)}${didYouMean(name, names) || '.'}`);
  }

  /** Gives the name as it would be stored. */
  checkNew(typed: string, accounts = this.all()): string {
    const name = typed.trim().normalize();
    if (!NAME.test(name)) throw refused(`A name is up to 32 letters, digits, blanks and the signs . ' @ _ -`);
    const taken = accounts.find((each) => keyOf(each.name) === keyOf(name));
    if (taken) throw refused(`The name "${taken.name}" is taken. No name is used twice.`);
    return name;
  }

  async add(name: string, role: string, password: string): Promise<void> {
    const secret = await secretOf(password);
    this.change('added', (accounts) => {
      accounts.push({ name: this.checkNew(name, accounts), role, ...secret, isDisabled: false });
      return accounts.at(-1)!;
    });
  }

  async setPassword(name: string, password: string): Promise<void> {
    this.update('password', name, await secretOf(password));
    rmSync(this.triesPath(name), { force: true });
  }

  setRole(name: string, role: string): void {
    this.update('role', name, { role });
  }

  setDisabled(name: string, isDisabled: boolean): void {
    this.update(isDisabled ? 'disabled' : 'enabled', name, { isDisabled });
  }

  /** Where an account's wrong tries are counted. */
  triesPath(name: string): string {
    return join(this.folder, `tries-${createHash('sha256').update(keyOf(name)).digest('hex').slice(0, 16)}.json`);
  }

  /** Only the holder of the state folder's lock writes the audit trail, so each change leaves it a note. */
  takeChanges(record: (change: AccountChange) => void): void {
    const notes = orUndefined(() => readdirSync(this.folder))?.filter((name) => /^change-.*\.json$/.test(name)) ?? [];
    for (const path of notes.sort().map((name) => join(this.folder, name))) {
      orUndefined(() => {
        const change = Change.parse(JSON.parse(readFileSync(path, 'utf8')));
        rmSync(path);
        record(change);
      });
    }
  }

  private update(action: AccountChange['action'], name: string, fields: Partial<StoredAccount>): void {
    this.change(action, (accounts) => Object.assign(this.named(name, accounts), fields));
  }

  private change(action: AccountChange['action'], edit: (accounts: StoredAccount[]) => StoredAccount): void {
    let unlock: (() => void) | undefined;
    try {
      mkdirSync(join(this.folder, '..'), { recursive: true });
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      for (let left = LOCK_ATTEMPTS; !unlock && left > 0; left--)
        unlock = orUndefined(() => lockStateFolder(this.folder));
      if (!unlock) throw new Failure('The accounts are being changed elsewhere. Try again.');
      const accounts = this.all();
      const { name, role } = edit(accounts);
      const note: AccountChange = { action, account: name, role, by: this.by, at: new Date().toISOString() };
      writeAtomically(this.path, `${JSON.stringify({ version: VERSION, accounts }, undefined, 2)}\n`);
      writeAtomically(join(this.folder, `change-${Date.now()}-${randomUUID()}.json`), JSON.stringify(note));
    } catch (thrown) {
      if (thrown instanceof Failure) throw thrown;
      throw new Failure(`cannot write to ${this.folder}: ${asFileFailure(thrown).message}`);
    } finally {
      unlock?.();
    }
  }
}
