import { basename, resolve } from 'node:path';
import { pathFrom } from '../project/settings/targets';
import { stateLayout } from '../project/state-layout';
import { ThreadedHistory } from '../records/history/threaded-history';
import type { Banner } from './banner';
import type { StationParts } from './parts';

export function openHistory(
  { settings, logbook, driver }: StationParts,
  banner: Banner,
  pulse: () => void,
): ThreadedHistory {
  const path = stateLayout(settings.folders.state).history;
  const { history } = settings.station;
  const exportFolder = history.exportFolder && resolve(pathFrom(settings.stationFolder, history.exportFolder));
  return new ThreadedHistory(
    { ...history, path, exportFolder },
    {
      trouble: logbook.troubleWith('History', path),
      damaged(keptAs) {
        logbook.report({ severity: 'error', message: `${path} was damaged, and is kept as ${keptAs}` });
        banner.set('damaged history', [`The history file was damaged, and is kept as ${basename(keptAs)}`]);
      },
      answered: (deliver) => driver.post(deliver),
      pulse: () => driver.post(pulse),
    },
  );
}
