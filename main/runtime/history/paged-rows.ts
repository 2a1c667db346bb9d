import type { Done, Page, PageRequest } from './store';

const PAGE_ROWS = 100;
const MOST_PAGES = 8;

/** Stored rows as a list wants them, the newest first. Only the pages that the list looks at are fetched. */
export class PagedRows<Row> {
  length = 0;
  /** Why the latest question got no answer. */
  cause?: string;
  private readonly pages = new Map<number, readonly Row[]>();
  /** The pages that have been asked for since the latest `refresh`. */
  private readonly fresh = new Set<number>();
  private readonly awaited = new Set<number>();

  /** `changed` is never called from within `at`, which a list calls while it is being drawn. */
  constructor(
    private readonly ask: (request: PageRequest, done: Done<Page<Row>>) => void,
    private readonly changed: () => void,
  ) {}

  /** `undefined` for a row that is still on its way. */
  at(index: number): Row | undefined {
    const page = Math.floor(index / PAGE_ROWS);
    this.fetch(page);
    return this.pages.get(page)?.[index % PAGE_ROWS];
  }

  /** Comes at first, and after each new row. The old rows show until the new ones are there. */
  refresh(): void {
    this.fresh.clear();
    this.fetch(0);
    if (!this.awaited.has(0)) this.changed();
  }

  private fetch(page: number): void {
    if (this.fresh.has(page) || this.awaited.has(page)) return;
    let isLate = false;
    this.fresh.add(page);
    this.awaited.add(page);
    this.ask({ skip: page * PAGE_ROWS, limit: PAGE_ROWS }, (answer) => {
      this.awaited.delete(page);
      this.cause = answer.cause;
      if (answer.cause === undefined) this.keep(page, answer.result);
      // Rows have come meanwhile. A flood of them thus has one question open at a time.
      if (page === 0) this.fetch(0);
      if (isLate) this.changed();
    });
    isLate = true;
  }

  private keep(page: number, { total, rows }: Page<Row>): void {
    this.length = total;
    this.pages.delete(page);
    this.pages.set(page, rows);
    if (this.pages.size <= MOST_PAGES) return;
    const [oldest] = this.pages.keys();
    this.pages.delete(oldest!);
    this.fresh.delete(oldest!);
  }
}
