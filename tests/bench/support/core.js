import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export const CORE = fileURLToPath(new URL('../../../test-results/bench/core.cjs', import.meta.url));

export const loadCore = () => createRequire(import.meta.url)(CORE);

function fail({ message, at }) {
  throw new Error(`line ${at?.line}: ${message}`);
}

/** The checked program. Even a warning is a fault of the benchmark. */
export function compileCleanly({ compile, sourceFile }, text) {
  const { program, diagnostics } = compile(sourceFile('bench.eal', text));
  diagnostics.forEach(fail);
  return program;
}

/** A panel on the real clock, with no window. `report()` types a key, and gives what the program logs in answer. */
export function startPanel(text, moreOfHost) {
  const core = loadCore();
  let log = '';
  const host = {
    clock: new core.RealTime(),
    links: new core.VirtualLinks(),
    log: (sent) => (log += sent),
    report: fail,
    ...moreOfHost,
  };
  const panel = new core.Panel({ program: compileCleanly(core, text) }, host);
  /** Hands over a stimulus as the station does, and runs the panel until it waits. */
  const answer = (stimulus) => {
    host.clock.deliver(performance.now(), stimulus);
    while (panel.run().state === 'busy');
  };
  const report = (key = '?') => {
    log = '';
    answer(() => panel.receive('keyboard', key));
    return log;
  };
  answer(() => {});
  return { panel, answer, report };
}
