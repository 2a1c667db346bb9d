/** Finds the station file's tables for an application, and the points in them. */
import { protocolOf } from './frames';
import { pointsOf } from './modbus';
import type { DeviceTable, StationFile } from './schema';

export function portTable(name: string | undefined, station: StationFile): DeviceTable | undefined {
  const plain = (port: string): string => port.toLowerCase().replace(/:$/, '');
  return Object.entries(station.ports).find(([port]) => name !== undefined && plain(port) === plain(name))?.[1];
}

export function ownTable(application: string, station: StationFile): DeviceTable | undefined {
  return Object.hasOwn(station.applications, application) ? station.applications[application] : undefined;
}

function pointsIn({ modbus, frames, mqtt }: DeviceTable): [name: string, isPolled: boolean][] {
  if (mqtt) return Object.keys(mqtt.points).map((name) => [name, false]);
  if (modbus) return pointsOf(modbus).map(({ name, pollMs }) => [name, pollMs > 0]);
  const points = frames ? protocolOf(frames).points : [];
  return points.map(({ name, request, pollMs }) => [name, request !== undefined && pollMs > 0]);
}

/** By name, or nothing if the link carries text. `ports` are those that the program starts the application on. */
export function listedPoints(
  station: StationFile,
  application: string,
  ports: readonly string[],
): ReadonlyMap<string, { readonly isPolled: boolean }> | undefined {
  const own = ownTable(application, station);
  const alias = portTable(own?.link, station);
  const tables = alias || ports.length === 0 ? [alias] : ports.map((port) => portTable(port, station));
  const lists = tables.map((table) => pointsIn({ ...table, ...own }));
  if (lists.some((points) => points.length === 0)) return undefined;
  return new Map(lists.flat().map(([name, isPolled]) => [name, { isPolled }]));
}
