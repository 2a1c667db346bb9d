/** A device's tags, against what the station file says of their links. */
import type { Diagnostics } from '../../language/diagnostics';
import { fixedName, type ProgramIndex } from '../../language/program-index';
import { didYouMean } from '../../language/suggest';
import { ages, isNamed } from '../../language/tags';
import { listedPoints, ownTable } from '../../project/settings/device-tables';
import type { StationFile } from '../../project/settings/schema';

export function checkTags(
  programIndex: ProgramIndex,
  station: StationFile | undefined,
  diagnostics: Diagnostics,
): void {
  const { applications, tags } = programIndex.program;
  const portsOf = (application: string): string[] =>
    programIndex
      .commands('start')
      .flatMap(({ operands: [, started, port] }) => (fixedName(started) === application && fixedName(port)) || []);
  const listed = new Map(applications.map((name) => [name, station && listedPoints(station, name, portsOf(name))]));
  const isAnotherStation = (name: string): boolean => !!station && ownTable(name, station)?.mqtt?.station !== undefined;
  for (const tag of tags) {
    const { name, at, source } = tag;
    if (!source) continue;
    const { application, point: pointName } = source;
    const points = isNamed(source) ? listed.get(application) : undefined;
    const point = points?.get(pointName);
    if (points && !point) {
      const hint = didYouMean(pointName, points.keys());
      diagnostics.error(at, `the station file gives ${application} no point "${pointName}"${hint}`);
    } else if (!ages(tag) && !point?.isPolled && !isAnotherStation(application)) {
      const message = `"${name}" would stay good for ever if ${application} fell silent; give it "stale after"`;
      diagnostics.warning(at, message, 'never-stale');
    }
  }
}
