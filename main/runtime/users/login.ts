/**
 * The login's prompts. They take their input before anything else does, and change nothing that the program can see.
 * So a recording need hold none of it, and its replay opens no prompt.
 */
import { Asker } from '../../scene/widgets/asker';
import type { Answer } from '../../scene/widgets/choice';
import { WORDS } from '../../scene/widgets/words';
import type { Account } from '../host';
import type { OperatorAction } from '../input/double-taps';
import type { Machine } from '../machine';

const NAMES_AT_ONCE = 7;
const LEFT_ALONE_MS = 60_000;

export class Login {
  private asker?: Asker;
  private usedAt = 0;

  constructor(private readonly machine: Machine) {}

  get prompt(): Asker['prompt'] {
    return this.asker?.stage === this.machine.scene ? this.asker.prompt : undefined;
  }

  /** `needed` is the role for want of which something was refused. */
  offer(needed?: string, first = 0): void {
    const { host, scene } = this.machine;
    const { language } = scene;
    const { accounts = [], trouble = WORDS.noAccounts } = host.users?.list() ?? {};
    const shown = accounts.length > NAMES_AT_ONCE + 1 ? accounts.slice(first, first + NAMES_AT_ONCE) : accounts;
    const answers = shown.map((account): Answer => ({ name: account.name, act: () => this.askPassword(account) }));
    const next = first + NAMES_AT_ONCE < accounts.length ? first + NAMES_AT_ONCE : 0;
    if (shown.length < accounts.length)
      answers.push({ name: 'More', caption: language.say(WORDS.more), act: () => this.offer(needed, next) });
    const why = needed === undefined ? '' : language.say(WORDS.needsRole, language.say(needed));
    const detail = accounts.length > 0 ? why : language.sayMessage(trouble);
    this.asking()?.choose(language.say(WORDS.logIn), detail, answers);
  }

  /** For a touch on the user's name. */
  offerChange(): void {
    const { host, session, scene } = this.machine;
    const { language } = scene;
    const logOut = (): void => (host.users ? host.users.logOut() : session.logOut('by the user'));
    if (session.user === '') this.offer();
    else {
      this.asking()?.choose(session.user, language.say(session.role), [
        { name: 'Log out', caption: language.say(WORDS.logOut), tone: 'accent', act: logOut },
        { name: 'Change user', caption: language.say(WORDS.changeUser), act: () => this.offer() },
      ]);
    }
  }

  /** Gives whether the action was for the login. Any other press closes it. */
  takes(action: OperatorAction): boolean {
    const { asker } = this;
    if (!asker) return false;
    this.usedAt = this.machine.host.clock.now();
    if (action.kind === 'release') return false;
    return action.kind === 'hold' ? asker.takesName(action.path) : asker.takes(action);
  }

  close(): void {
    this.prompt?.close();
  }

  /** Gives when an open prompt will have been left alone for too long. */
  attend(): number {
    if (this.prompt && this.machine.host.clock.now() >= this.usedAt + LEFT_ALONE_MS) this.close();
    return this.prompt ? this.usedAt + LEFT_ALONE_MS : Infinity;
  }

  private asking(): Asker | undefined {
    const { host, scene } = this.machine;
    if (host.isRecorded) return undefined;
    this.usedAt = host.clock.now();
    if (this.asker?.stage !== scene) this.asker = new Asker(scene, scene.pages);
    return this.asker;
  }

  private askPassword(account: Account, refusal?: string): void {
    const { host, scene } = this.machine;
    const { language } = scene;
    const asker = this.asking()!;
    asker.askSecret(account.name, account.hasPin ? 'pin' : 'password', refusal, (password) => {
      // Whatever is typed meanwhile must not reach the program.
      const waiting = asker.choose(account.name, language.say(WORDS.checking), []);
      host.users!.logIn(account.name, password, (cause) => {
        if (this.prompt !== waiting) return false;
        if (cause === undefined) this.close();
        else this.askPassword(account, language.sayMessage(cause));
        return true;
      });
    });
  }
}
