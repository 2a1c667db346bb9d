import type { Settings } from '../project/settings';
import type { Logbook } from '../records/logs/logbook';
import type { Driver } from './driver';
import type { LinkStates } from './links/link-states';
import type { UnsentNotices } from './links/unsent';
import type { Surroundings } from './links/wiring';
import type { Recorder } from './recorder';
import type { Stimuli } from './stimuli';

/** What the parts of a station share. */
export interface StationParts {
  readonly settings: Settings;
  readonly driver: Driver;
  readonly stimuli: Stimuli;
  readonly links: LinkStates;
  readonly unsent: UnsentNotices;
  readonly logbook: Logbook;
  readonly recorder?: Recorder;
  /** Masks the passwords that have lately been sent on a link. */
  readonly maskTraffic: (link: string, text: string) => string;
  hasQueries(application: string): boolean;
  surroundings(name: string, isKeypad?: boolean): Surroundings;
}
