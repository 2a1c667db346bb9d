import { Failure } from '../../../project/failure';
import type { StoredAccount } from '../../../records/accounts';
import { type Answer, Choice } from '../../../scene/widgets/choice';
import type { ListRow } from '../../../scene/widgets/list-rows';
import { Pad } from '../../../scene/widgets/pad';
import type { Widget } from '../../../scene/widgets/widget';
import type { Station } from '../../../station/station';
import { orUndefined } from '../../../system/causes';
import { list } from '../../overlay/parts';
import type { ServicePage } from './page';

const NOT_OPEN = 'Set a service PIN, log in with the most trusted role, or use "esl users".';

const rowOf = ({ name, role, hasPin, isDisabled }: StoredAccount): ListRow => ({
  cells: [{ text: name, isBold: true }, role, isDisabled ? 'Disabled' : hasPin ? 'PIN' : 'Password'],
  tone: isDisabled ? 'muted' : 'plain',
});

/** The questions that lead to one change of an account. */
class Questions {
  constructor(
    private readonly station: Station,
    private readonly owner: Widget,
  ) {}

  /** Without an account, it is for a new one. */
  begin(account: StoredAccount | undefined): void {
    const { accounts, mayManage } = this.station.users;
    if (!mayManage) this.tell('Accounts cannot be changed here', NOT_OPEN);
    else if (!account) this.askName();
    else {
      const { name, role, isDisabled } = account;
      this.choose(name, role, [
        { name: 'Password', act: () => this.askSecret(name, (secret) => accounts.setPassword(name, secret)) },
        { name: 'Role', act: () => this.askRole(name, (chosen) => this.make(() => accounts.setRole(name, chosen))) },
        {
          name: isDisabled ? 'Enable' : 'Disable',
          act: () => this.make(() => accounts.setDisabled(name, !isDisabled)),
        },
      ]);
    }
  }

  private askName(refusal?: string): void {
    const { accounts } = this.station.users;
    this.ask('Name', 'string', refusal, (typed) => {
      try {
        const name = accounts.checkNew(typed);
        this.askRole(name, (role) => this.askSecret(name, (secret) => accounts.add(name, role, secret)));
      } catch (thrown) {
        if (!(thrown instanceof Failure)) throw thrown;
        this.askName(thrown.message);
      }
    });
  }

  private askRole(name: string, accept: (role: string) => void): void {
    const answers = this.station.program.roles.map((role) => ({ name: role, act: () => accept(role) }));
    this.choose(name, 'Which role?', answers);
  }

  private askSecret(name: string, accept: (secret: string) => Promise<void>): void {
    const twice = (type: 'pin' | 'password', refusal?: string): void =>
      this.ask(name, type, refusal, (first) =>
        this.ask('Once more', type, undefined, (second) =>
          first === second ? this.make(() => accept(first)) : twice(type, 'The two entries differ.'),
        ),
      );
    this.choose(name, 'Log in with a PIN or a password?', [
      { name: 'PIN', act: () => twice('pin') },
      { name: 'Password', act: () => twice('password') },
    ]);
  }

  private make(change: () => Promise<void> | void): void {
    Promise.resolve()
      .then(change)
      .then(
        () => this.station.users.changed(),
        (thrown: unknown) => {
          if (!(thrown instanceof Failure)) throw thrown;
          this.tell('The account was not changed', thrown.message);
        },
      );
  }

  private ask(
    label: string,
    type: 'string' | 'pin' | 'password',
    refusal: string | undefined,
    accept: (text: string) => void,
  ): void {
    new Pad(this.owner, ({ value }) => accept(String(value)), refusal, { label, type }).open();
  }

  private choose(question: string, detail: string, answers: readonly Answer[]): void {
    new Choice(this.owner, question, detail, answers).open();
  }

  private tell(what: string, detail: string): void {
    new Choice(this.owner, what, detail, [], 'Close').open();
  }
}

export const usersPage: ServicePage = (station) => {
  const { users, program } = station;
  if (program.roles.length === 0) return undefined;
  let shown: StoredAccount[] = [];
  const rows = (): ListRow[] => {
    const all = orUndefined(() => users.accounts.all());
    shown = all ?? [];
    const text = all ? 'Add an account' : (users.list().trouble ?? '');
    return [{ cells: [{ text, isBold: true }, '', ''], tone: all ? 'accent' : 'danger' }, ...shown.map(rowOf)];
  };
  const chosen = (row: number, owner: Widget): void => new Questions(station, owner).begin(shown[row - 1]);
  return { name: 'Users', items: [list({ columns: [{}, { width: 7 }, { width: 6 }], rows, chosen, whenEmpty: '' })] };
};
