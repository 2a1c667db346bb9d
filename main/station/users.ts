/** Logins at a station, against its accounts. */
import { Failure } from '../project/failure';
import { stateLayout } from '../project/state-layout';
import { Accounts, plainPassword, type StoredAccount } from '../records/accounts';
import { PinGuard } from '../records/pin-guard';
import type { Users } from '../runtime/host';
import type { Panel } from '../runtime/panel';
import { fill, WORDS } from '../scene/widgets/words';
import { orUndefined } from '../system/causes';
import type { StationParts } from './parts';

/** How soon a running panel follows `esl users`. */
const LOOK_MS = 1000;

export class StationUsers implements Users {
  readonly accounts: Accounts;
  private readonly guards = new Map<string, PinGuard>();
  private looking?: NodeJS.Timeout;

  constructor(
    private readonly parts: Pick<StationParts, 'settings' | 'logbook' | 'driver' | 'stimuli'>,
    private readonly panel: () => Panel,
  ) {
    this.accounts = new Accounts(stateLayout(parts.settings.folders.state).users, 'the service screen');
  }

  /** In a window without a PIN anybody can open the service screen, so it must not hand out roles to them. */
  get mayManage(): boolean {
    const { program, session } = this.panel();
    if (this.parts.settings.station.service.pin !== undefined || session.role === program.roles.at(-1)) return true;
    return orUndefined(() => this.accounts.all())?.length === 0;
  }

  /** A program is about to run. One without roles has no session to end, and is left in peace. */
  attend(): void {
    const { roles, changesProgram } = this.panel().program;
    this.follow();
    if (roles.length > 0 || changesProgram) this.looking ??= setInterval(() => this.follow(), LOOK_MS).unref();
  }

  list(): ReturnType<Users['list']> {
    try {
      const accounts = this.accounts.all().filter(({ isDisabled }) => !isDisabled);
      return { accounts: accounts.sort((a, b) => a.name.localeCompare(b.name)) };
    } catch (thrown) {
      if (thrown instanceof Failure) return { accounts: [], trouble: thrown.message };
      throw thrown;
    }
  }

  logIn(name: string, password: string, done: (refusal?: string) => boolean): void {
    const { logbook, driver, stimuli } = this.parts;
    void this.admit(name, password).then((outcome) => {
      driver.post(() => {
        if (typeof outcome === 'string') {
          logbook.audit.record({ event: 'login-failed', account: name, cause: outcome });
          done(outcome);
        } else if (done()) stimuli.logIn(outcome.name, outcome.role);
      });
    });
  }

  logOut(cause = 'by the user'): void {
    this.parts.driver.post(() => this.parts.stimuli.logOut(cause));
  }

  /** Records the changes to accounts, and ends the session of a user whose account was disabled or changed. */
  follow(by = ''): void {
    this.accounts.takeChanges((change) => {
      this.parts.logbook.audit.record({ event: 'account', user: by, ...change });
      if (change.account === this.panel().session.user) this.logOut('the account was changed');
    });
  }

  /** For a change made at the panel, by whoever is logged in. */
  changed(): void {
    this.follow(this.panel().session.user);
  }

  close(): void {
    clearInterval(this.looking);
    this.follow();
  }

  /** Gives the account, or why not. */
  private async admit(name: string, password: string): Promise<StoredAccount | string> {
    const find = (): StoredAccount | undefined => orUndefined(() => this.accounts.named(name));
    const account = find();
    if (!account) return WORDS.wrongPassword;
    let guard = this.guards.get(name);
    if (guard?.hashed !== account.hash)
      this.guards.set(name, (guard = new PinGuard(account.hash, this.accounts.triesPath(name))));
    if (guard.waitMs > 0) return fill(WORDS.tryLater, Math.ceil(guard.waitMs / 1000));
    const isRight = await guard.admits(plainPassword(password));
    // The account may have been changed during the hashing.
    const now = find();
    if (!isRight || now?.hash !== account.hash || now.isDisabled)
      return account.hasPin ? WORDS.wrongPin : WORDS.wrongPassword;
    const { roles, changesProgram } = this.panel().program;
    return roles.includes(now.role) || changesProgram ? now : fill(WORDS.unknownRole, now.role);
  }
}
