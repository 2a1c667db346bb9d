/** What tags need from the panel that runs them. */
import type { Refusal } from '../common/refusal';
import type { Tag, TagUpdate } from './tag';

/** The station file's settings for a link that answers requests. */
export interface Pacing {
  readonly replyTimeoutMs?: number;
  readonly requestMark?: string;
}

/** Text from the program or the operator. It is made when asked for, and may be sent later. */
export interface Command {
  readonly text: string;
  /** The text as a message may show it. */
  readonly shown: string;
  /** A release's text is never refused for want of room. */
  readonly isUrgent: boolean;
  /** The name of the tag that it sets. */
  readonly setting?: string;
  transmit(): Refusal | undefined;
}

export type CommandMaker = (application: string, text: string) => Command;

/** Something that the author's tools may want to explain. */
export type TagNote =
  /** Without `text`, the tags were given typed readings. */
  | { readonly kind: 'fed'; readonly application: string; readonly text?: string; readonly tags: readonly Tag[] }
  | { readonly kind: 'query' | 'late' | 'held'; readonly application: string; readonly text: string }
  /** Time has passed, or a link was lost. */
  | { readonly kind: 'lapsed' | 'unconfirmed'; readonly tag: Tag };

export interface TagHost {
  now(): number;
  isConnected(application: string): boolean;
  pacing(application: string): Pacing;
  sendQuery(application: string, text: string): Refusal | undefined;
  /** Takes text that feeds no tag. */
  pass(application: string, text: string): void;
  /** Comes before the tag's own listeners. */
  updated(update: TagUpdate): void;
  note(note: TagNote): void;
  warn(message: string): void;
}
