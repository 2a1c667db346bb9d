type Release = () => unknown;

/** What an owner must release. The last added goes first, and a failure stops none of the others. */
export class Disposables {
  private readonly releases: Release[] = [];

  add(...releases: Release[]): void {
    this.releases.push(...releases);
  }

  /** Runs without a pause until a release gives a promise. Never rejects. */
  async dispose(failed: (thrown: unknown) => void): Promise<void> {
    for (const release of this.releases.splice(0).reverse()) {
      try {
        const result = release();
        if (result instanceof Promise) await result;
      } catch (thrown) {
        failed(thrown);
      }
    }
  }
}
