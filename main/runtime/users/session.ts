/** Who is logged in. It outlasts `change to program` and a reload. */
import type { Machine } from '../machine';

export class Session {
  /** Both are empty with nobody logged in. */
  user = '';
  role = '';
  private activeAt = 0;
  private remote?: string;

  constructor(private readonly machine: Machine) {}

  succeed({ user, role, activeAt }: Session): void {
    Object.assign(this, { user, role, activeAt });
  }

  /** Whom the audit trail names. */
  get actor(): string {
    return this.remote ?? this.user;
  }

  onBehalfOf<Result>(remote: string, act: () => Result): Result {
    this.remote = remote;
    try {
      return act();
    } finally {
      this.remote = undefined;
    }
  }

  /** An account's role that the running program lacks opens nothing. */
  permits(needed: string): boolean {
    const { roles } = this.machine.program;
    return roles.includes(needed) && roles.indexOf(this.role) >= roles.indexOf(needed);
  }

  logIn(user: string, role: string): void {
    this.logOut('another login');
    Object.assign(this, { user, role });
    this.noteActivity();
    this.machine.host.acted?.({ event: 'login', role });
    this.machine.pages.userChanged(false);
  }

  logOut(cause: string): void {
    const { host, pointer, pages } = this.machine;
    if (this.user === '') return;
    pointer.release();
    host.acted?.({ event: 'logout', cause });
    this.user = this.role = '';
    pages.userChanged(true);
  }

  noteActivity(): void {
    if (this.user !== '') this.activeAt = this.machine.host.clock.now();
  }

  /** Ends a session that has been left alone. Gives when that will be. */
  attend(): number {
    const { host, pointer, settings } = this.machine;
    if (this.user === '' || settings.sessionMs === 0) return Infinity;
    if (pointer.isHeld) this.noteActivity();
    const end = this.activeAt + settings.sessionMs;
    if (host.clock.now() < end) return end;
    this.logOut('left alone');
    return Infinity;
  }
}
