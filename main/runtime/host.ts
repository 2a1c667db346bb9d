/** What a running program needs from the world. The real station and the replay each supply it. */
import type { Refusal } from '../common/refusal';
import { LONGEST_WAIT } from '../language/durations';
import type { Program } from '../language/program';
import type { Span } from '../language/source';
import type { Value } from '../language/values';
import type { Picture } from '../scene/contract';
import { ENGLISH, type Language } from '../scene/language';
import { type Theme, THEMES } from '../scene/theme';
import type { Pacing } from '../tags/host';
import type { Files } from './files';
import type { History } from './history/store';
import type { Observer } from './observer';
import type { Secrets } from './secrets/secrets';

export interface Clock {
  /** Milliseconds that never run backward. Timers and `wait` follow these, and a replay makes them up. */
  now(): number;
  /** The date and time. */
  calendar(): Date;
  /**
   * The minutes by which local time is ahead of UTC, now or at a time of the calendar. The zone of the machine that
   * replays a run must not count.
   */
  utcOffset(at?: number): number;
  /** Real milliseconds, or in a replay those of the processor. They only measure how long a response has run. */
  stopwatch(): number;
}

/** A message from the runtime itself, as opposed to text that the program sends. */
export interface Notice {
  readonly severity: 'error' | 'warning' | 'trace';
  readonly message: string;
  readonly at?: Span;
  /** What was thrown, if the fault is ESL Panel's own and not the program's. */
  readonly internalFault?: unknown;
}

export interface StartRequest {
  readonly place: 'local' | 'remote';
  /** The program, port or host, and then its parameters or characteristics, as the statement gives them. */
  readonly target: string;
  readonly options: string;
}

/** What set a response off: an operator or the program's start; an interval; or a link, a timeout or a `wait`'s end. */
export type Origin = 'operator' | 'poll' | 'reaction';

/** What is written down about a send. */
export interface SendRecord {
  /** The text, with its passwords masked. */
  readonly masked: string;
  readonly origin: Origin;
  /** Whether the link was up when the send was asked for. It may have waited since, for the reply to a query. */
  readonly wasLinkUp?: boolean;
}

/** The applications. Their text comes back through `Panel.receive`. */
export interface Links {
  /** The program is paused until `done` is called, which may be at once. */
  start(application: string, request: StartRequest, done: (refusal?: Refusal) => void): void;
  /** Urgent text, which a release sends, is never dropped for having waited or for want of room. */
  send(application: string, text: string, isUrgent: boolean, record: SendRecord): Refusal | undefined;
  stop(application: string): void;
  stopAll(): void;
  isConnected(application: string): boolean;
  /** How queries are paced on the application's link. */
  pacing?(application: string): Pacing | undefined;
  invoke(program: string, options: string): Refusal | undefined;
}

/** A program's variables and objects, as plain JSON. */
export type Snapshot = Readonly<Record<string, unknown>>;

export interface LoadedProgram {
  readonly program: Program;
  /** Present if the file was written by `save program as`. */
  readonly snapshot?: Snapshot;
}

/** Both throw a `Fault` that names the cause. Names are relative to the running program. */
export interface Programs {
  load(name: string, running: Program): LoadedProgram;
  save(name: string, running: Program, snapshot: Snapshot): void;
}

/** A retained variable's value as plain JSON, with a description of its type that is the same for equal types. */
export interface RetainedValue {
  readonly type: string;
  readonly value: unknown;
}

export interface RetainedStore {
  /** The stored value, if there is one of that type. */
  recall(name: string, type: string): RetainedValue | undefined;
  /** Takes the retained variables that may have changed, between responses. */
  keep(values: Readonly<Record<string, RetainedValue>>): void;
}

export interface Account {
  readonly name: string;
  readonly hasPin: boolean;
}

/** The station's accounts. A login or a logout comes back through `Panel.session`, so that it is recorded. */
export interface Users {
  /** Those who may log in, or why there are none. */
  list(): { readonly accounts: readonly Account[]; readonly trouble?: string };
  /** `done` gives whether the operator still wants to log in. */
  logIn(name: string, password: string, done: (refusal?: string) => boolean): void;
  logOut(): void;
}

/** What an operator has done, for the audit trail. A tag that was not good has `null` for its old value. */
export type Act =
  | { readonly event: 'login'; readonly role: string }
  | { readonly event: 'logout'; readonly cause: string }
  | { readonly event: 'acknowledged' | 'shelved' | 'unshelved'; readonly alarm: string; readonly seconds?: number }
  | { readonly event: 'silenced' }
  | (Setting & { readonly event: 'set'; readonly old: Value | null; readonly outcome: 'done' | 'sent' | 'refused' })
  | (Setting & { readonly event: 'confirmed' | 'unconfirmed'; readonly user: string });

interface Setting {
  readonly tag: string;
  readonly new: Value;
  readonly cause?: string;
}

/** The translations that there are. */
export interface Languages {
  /** Those that the operator may choose. The panel starts in the first. */
  readonly codes: readonly string[];
  /** Throws a `Fault` that names the cause. */
  load(code: string): Language;
}

export interface Host {
  readonly clock: Clock;
  readonly links: Links;
  readonly files: Files;
  readonly programs: Programs;
  /** Without one, retained variables start afresh. */
  readonly retained?: RetainedStore;
  /** Without one, history is kept in memory. */
  readonly history?: History;
  /** Without them, only a step can log in. */
  readonly users?: Users;
  acted?(act: Act): void;
  readonly observer?: Observer;
  /** Set in the replay of a recording, whose steps say which responses were abandoned for computing too long. */
  readonly isRecorded?: boolean;
  /** Hears of such a response, and of the executor's checkpoint at which it was abandoned. */
  abandoned?(checkpoint: number): void;
  /** Lets the host mask its links' traffic, and the passwords outlast a reload. */
  readonly secrets?: Secrets;
  /** Takes what the program sends to the errorlog, and the same with its passwords masked. */
  log(text: string, masked: string): void;
  report(notice: Notice): void;
  /** Hears of each selection by the operator: a full path, and whether a response took it. */
  selected?(path: string, answered: boolean): void;
}

export interface PanelSettings {
  /** The longest `wait`, in seconds. */
  readonly longestWait: number;
  /** A response that keeps the others waiting for this long is abandoned. 0 is no limit. */
  readonly watchdogMs: number;
  /** The pitch in hertz of the sounds for a touch that is answered and one that is not. 0 is silence. */
  readonly beep: number;
  readonly boop: number;
  /** Whether each line of a trace starts with its file and line. */
  readonly debug: boolean;
  /** Whether alarms sound. */
  readonly alarmTone: boolean;
  /** The look of pages, dialogs and controls. */
  readonly theme: Theme;
  readonly logo?: Picture;
  readonly languages: Languages;
  /** A session ends after this long without a touch or a key. 0 is never. */
  readonly sessionMs: number;
  /** A station with a fleet publishes from its history, so every tag is stored there. */
  readonly storesEveryTag: boolean;
  /** Whether fields get on-screen keys. */
  readonly onScreenKeys: boolean;
  /** Initial values that replace those of the first program. */
  readonly overrides: readonly (readonly [variable: string, value: string])[];
}

export const DEFAULT_SETTINGS: PanelSettings = {
  longestWait: LONGEST_WAIT,
  watchdogMs: 0,
  beep: 1250,
  boop: 250,
  debug: false,
  alarmTone: false,
  theme: THEMES.light,
  languages: { codes: [ENGLISH.code], load: () => ENGLISH },
  sessionMs: 300_000,
  storesEveryTag: false,
  onScreenKeys: false,
  overrides: [],
};

/** What `Panel.run` asks of its caller. */
export type Progress =
  /** Call again as soon as the event loop has had a turn. A stuck program must be given its input at once. */
  | { readonly state: 'busy'; readonly isStuck: boolean }
  /** Call again after any input, or when the clock reaches `until`, which may be `Infinity`. */
  | { readonly state: 'waiting'; readonly until: number }
  | { readonly state: 'exited'; readonly code: number };
