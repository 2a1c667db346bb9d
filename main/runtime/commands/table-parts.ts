/** Finds the table, row or column that a program names. Its rows and columns count from 1. */
import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import type { Column, Row } from '../../scene/controls/table/data';
import { Table } from '../../scene/controls/table/table';
import type { SceneObject } from '../../scene/objects/object';
import { having } from './implementations';

export type ColumnName = string | number;

export const table = (object: SceneObject): Table => having('rows and columns', Table, object);

export function live(object: SceneObject): Table {
  table(object).live();
  return table(object);
}

export function columnIndex({ name, state: { columns } }: Table, wanted: ColumnName): number {
  const named = columns.findIndex((column) => column.name === wanted);
  const index = named < 0 && /^\d+$/.test(String(wanted)) ? Number(wanted) - 1 : named;
  if (columns[index]) return index;
  const names = columns.flatMap((column) => column.name ?? []);
  throw new Fault(`${name} has no column ${wanted}${didYouMean(String(wanted), names)}`);
}

export function rowIndex({ name, state: { rows } }: Table, wanted: ColumnName): number {
  if (rows[Number(wanted) - 1]) return Number(wanted) - 1;
  throw new Fault(`${name} has no row ${wanted}`);
}

export const columnOf = (within: Table, wanted: ColumnName): Column =>
  within.state.columns[columnIndex(within, wanted)]!;
export const rowOf = (within: Table, wanted: number): Row => within.state.rows[rowIndex(within, wanted)]!;

export const canChangeColumns = ({ isLive, state }: Table): boolean =>
  isLive || state.rows.every(({ cells }) => cells.length === 0);
