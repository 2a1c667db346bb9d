import type { Station } from '../../../station/station';
import type { PageOfParts } from '../../overlay/parts';

/** Makes a page each time that the service screen opens, or nothing if this station has no use for it. */
export type ServicePage = (station: Station) => PageOfParts | undefined;
