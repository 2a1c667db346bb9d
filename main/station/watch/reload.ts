/** What passes from one version of a program to the next. */
import { isDeepStrictEqual } from 'node:util';
import { Fault } from '../../language/values';
import { EXIT, Failure } from '../../project/failure';
import { Variables } from '../../runtime/variables';
import { isBound, type Route } from '../links/routes';
import type { Preparation } from '../preparation';
import { sourcesOf } from './files';

/** A link stays open if the new version would open it too, unless it leads to a simulator that has changed. */
export function linksKept(old: Preparation, next: Preparation): (name: string, route: Route) => boolean {
  const { applications, startable } = next.loaded.program;
  return (name, { endpoint }) => {
    if (!applications.includes(name) || !(startable.has(name) || isBound(name, next.settings))) return false;
    const [before, after] = [old, next].map(({ simulators }) => {
      const simulator = endpoint.kind === 'sim' ? simulators.get(endpoint.program) : undefined;
      return simulator && sourcesOf(simulator.program.file);
    });
    return isDeepStrictEqual(before, after);
  };
}

/** Throws `Failure` if a `-d` does not fit, while the old version can still go on. */
export function checkOverrides({ loaded, settings: { panel } }: Preparation): void {
  const variables = new Variables(loaded.program);
  for (const [name, value] of panel.overrides) {
    try {
      variables.override(name, value);
    } catch (thrown) {
      throw thrown instanceof Fault ? new Failure(`-d ${name}: ${thrown.message}`, EXIT.refused) : thrown;
    }
  }
}
