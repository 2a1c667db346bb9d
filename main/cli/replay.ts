import { formatDiagnostic } from '../language/diagnostics';
import { EXIT } from '../project/failure';
import { loadProgram } from '../project/files/programs';
import { readTextFile } from '../project/files/text';
import { readSettings, type SettingsOptions } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { DirectHistory } from '../records/history/direct-history';
import { formatNotice } from '../records/logs/errorlog';
import { withRetainedValues } from '../records/retained/retained-file';
import type { Notice, RetainedStore } from '../runtime/host';
import type { Patch } from '../scene/contract';
import { traceOf } from '../system/stack-traces';
import { Explanation } from '../tools/replay/explain';
import { inScratchFolder, openReplay } from '../tools/replay/files';
import { parseSteps, playSteps } from '../tools/replay/steps';
import { writeScreenshot } from './electron';

export interface ReplayOptions extends SettingsOptions {
  readonly screenshot?: string;
  readonly explain?: boolean;
}

const report = (notice: Notice): void =>
  void process.stderr.write(formatNotice(notice) + traceOf(notice.internalFault));

/** Gives the last screen. */
function play(options: ReplayOptions, stepsFile: string, retained?: RetainedStore): Patch | undefined {
  const settings = readSettings(options);
  const loaded = loadProgram(options.program, settings.source);
  process.stderr.write(loaded.diagnostics.map(formatDiagnostic).join(''));
  const steps = parseSteps(readTextFile(stepsFile, settings.source.encoding), stepsFile);
  const explanation = options.explain ? new Explanation((text) => process.stderr.write(text)) : undefined;
  const path = stateLayout(settings.folders.state).history;
  const complain = (message: string): void => report({ severity: 'error', message });
  const history =
    retained &&
    new DirectHistory(path, settings.station.history, {
      trouble: (cause) => cause !== undefined && complain(`cannot write ${path}: ${cause}`),
      damaged: (keptAs) => complain(`${path} was damaged, and is kept as ${keptAs}`),
    });
  const replay = openReplay(loaded, settings, {
    history,
    log: (text) => process.stdout.write(text),
    report,
    retained,
    observer: explanation?.explainer,
  });
  try {
    playSteps(replay, steps, explanation?.announce);
    explanation?.explainer.catchUp();
    return options.screenshot === undefined ? undefined : replay.panel.takeStill();
  } finally {
    replay.panel.close();
    history?.close();
  }
}

export async function replayProgram(options: ReplayOptions, stepsFile: string): Promise<number> {
  // A replay leaves the station's stored state alone, unless it is given a folder.
  const screen =
    options.state === undefined
      ? inScratchFolder((state) => play({ ...options, state }, stepsFile))
      : await withRetainedValues(options.state, report, (store) => play(options, stepsFile, store));
  if (screen && options.screenshot !== undefined) await writeScreenshot(screen, options.screenshot);
  return EXIT.done;
}
