/** The view that the author's tools have of a running program. */
import type { AlarmDefinition } from '../language/alarms';
import type { Program, Response } from '../language/program';
import type { Point } from '../scene/geometry';
import type { SceneObject } from '../scene/objects/object';
import type { TagNote } from '../tags/host';
import type { Search } from './dispatch/answers';
import type { Machine } from './machine';

/** A live view of the machine, only to be read. */
export type RunningState = Readonly<
  Pick<Machine, 'program' | 'blocks' | 'variables' | 'scene' | 'inquiry' | 'secrets' | 'host'>
>;

/** A stimulus that no response takes, at least for now. */
export type Unanswered =
  /** The first three fates come from the search for a response, and the others from the source's disposition. */
  | {
      readonly kind: 'text';
      readonly source: string;
      readonly text: string;
      readonly fate: 'wait' | 'hold' | 'discard' | 'saved' | 'dropped';
    }
  | { readonly kind: 'link'; readonly change: string }
  | { readonly kind: 'change'; readonly tag: string }
  | { readonly kind: 'selection'; readonly object: SceneObject; readonly event: string }
  /** Without a search, it could not even be chosen. */
  | { readonly kind: 'item'; readonly name: string; readonly search?: Search }
  /** A touch by a pointing device that the program has closed. */
  | { readonly kind: 'closed' }
  /** A selection that was turned away before any response was looked for. */
  | { readonly kind: 'barred' | 'buffered'; readonly object: SceneObject }
  | { readonly kind: 'miss'; readonly point: Point };

export interface Observer {
  /** The first program, and each after a `change to program`. */
  loaded?(program: Program, state: RunningState): void;
  /** `event` names the `on` clause that runs. It is absent for the statements before any clause. */
  taken?(response: Response, event?: string): void;
  unanswered?(stimulus: Unanswered): void;
  tagged?(note: TagNote): void;
  raised?(alarm: AlarmDefinition): void;
}
