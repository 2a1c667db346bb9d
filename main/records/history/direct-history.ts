import type { Answer, Done } from '../../runtime/history/store';
import { Keeper } from './keeper';
import { answer, type Question, StoredHistory } from './stored-history';
import type { Entry } from './writer';

const ENTRIES_PER_COMMIT = 20_000;

/** For a replay, whose answers must come at once. */
export class DirectHistory extends StoredHistory {
  private readonly keeper: Keeper;
  private uses = 0;

  constructor(...settings: ConstructorParameters<typeof Keeper>) {
    super();
    this.keeper = new Keeper(...settings);
  }

  close(): void {
    if (this.uses > 0) this.keeper.close();
  }

  protected store(entry: Entry): void {
    this.keeper.add([entry]);
    if (++this.uses % ENTRIES_PER_COMMIT === 0) this.keeper.commit();
  }

  protected ask<Result>(question: Question, done: Done<Result>): void {
    this.uses ||= 1;
    if ('export' in question) done({ cause: 'a replay exports nothing' });
    else done(this.keeper.read((database) => answer(database, question)) as Answer<Result>);
  }
}
