/** `sim:PROGRAM`: a second panel, with no screen, that plays the instrument. Its first application is the panel. */
import { basename, dirname, resolve } from 'node:path';
import { type Adapter, type Channel, closedFailure, LinkFailure } from '../../adapters/adapter';
import { Decoder, Encoder } from '../../adapters/codec';
import { Mailbox } from '../../adapters/reading';
import type { Refusal } from '../../common/refusal';
import { EXIT, Failure } from '../../project/failure';
import { folderFiles } from '../../project/files/folders';
import { loadProgram, programStore } from '../../project/files/programs';
import type { Settings } from '../../project/settings';
import type { Host, Links, LoadedProgram } from '../../runtime/host';
import { Panel } from '../../runtime/panel';
import { ignore } from '../../system/waiting';
import { Driver } from '../driver';
import { RealTime } from '../timeline';
import { piecesOf } from './connection';

const UNREAD_LIMIT = 1_048_576;
const ALONE = 'a simulator reaches only the panel, which is its first application';

/** Throws `Failure`. */
export function loadSimulator(path: string, settings: Settings): ReturnType<typeof loadProgram> {
  const loaded = loadProgram(path, settings.source);
  if (loaded.program.applications.length > 0) return loaded;
  throw new Failure(
    `${path}: error: a simulator must declare an application, which stands for the panel`,
    EXIT.refused,
  );
}

export interface Simulation {
  readonly path: string;
  readonly load: () => LoadedProgram;
  readonly encoding: string;
  readonly settings: Settings;
  readonly logbook: Pick<Host, 'log' | 'report'>;
}

function simulate({ path, load, encoding, settings, logbook }: Simulation): Channel {
  const loaded = load();
  const [panelName = ''] = loaded.program.applications;
  const output = new Mailbox();
  const encoder = new Encoder({ encoding });
  const decoder = new Decoder({ encoding }, ignore);
  const hangUp = (): void => output.end(new LinkFailure(`${basename(path)} has ended`, { kind: 'finished' }));
  const transmit = (bytes: Buffer): Refusal | undefined => {
    if (output.ended) return 'the link is down';
    if (output.size > UNREAD_LIMIT) return 'the panel is not reading';
    output.push(bytes);
    return undefined;
  };
  const links: Links = {
    start: (name, _request, done) => done(name === panelName ? undefined : ALONE),
    send: (name, text) => (name === panelName ? encoder.send(text, transmit) : ALONE),
    stop: (name) => (name === panelName ? hangUp() : undefined),
    stopAll: hangUp,
    isConnected: (name) => name === panelName && !output.ended,
    invoke: () => ALONE,
  };
  const folders = { ...settings.folders, base: resolve(dirname(path)) };
  const clock = new RealTime();
  const host: Host = {
    clock,
    links,
    files: folderFiles(folders),
    programs: programStore(settings.source, folders),
    log: logbook.log,
    report: logbook.report,
  };
  const panel = new Panel(loaded, host, { ...settings.panel, overrides: [], watchdogMs: 0 });
  const crashed = (cause: string, internalFault: unknown): void => {
    logbook.report({ severity: 'error', message: `ESL Panel itself failed in a simulator: ${cause}`, internalFault });
    output.end(new LinkFailure(`${basename(path)} has failed: ${cause}`));
  };
  const driver = new Driver({ run: () => panel.run(), exited: hangUp, crashed }, clock);
  driver.wake();
  return {
    read: output.read,
    async write(bytes) {
      for (const piece of piecesOf(decoder.decode(bytes)))
        driver.post(() => panel.receive(panelName, piece), piece.length);
      await driver.room();
    },
    async close(manner) {
      if (manner === 'flush') await driver.finish();
      driver.stop();
      panel.close();
      output.end(closedFailure());
    },
  };
}

export function simulatorAdapter(simulation: Simulation): Adapter {
  return () => Promise.resolve(simulation).then(simulate);
}
