import { grouped, LIMITS } from './limits';

export type ScalarType = 'integer' | 'float' | 'string' | 'boolean';
export type Value = number | string | boolean;

export const SMALLEST_INTEGER = -2147483648;
export const LARGEST_INTEGER = 2147483647;

export const DEFAULT_VALUES: Record<ScalarType, Value> = { integer: 0, float: 0, string: '', boolean: false };

/** A runtime error. It abandons the statement in which it happens. */
export class Fault extends Error {}

export function truncate(value: number): number {
  return Math.max(SMALLEST_INTEGER, Math.min(LARGEST_INTEGER, value)) | 0;
}

export function scanInteger(text: string): number {
  return truncate(Number(/^ *[+-]?\d+/.exec(text)?.[0] ?? 0));
}

export function scanFloat(text: string): number {
  return Number(/^ *[+-]?(\d+\.?\d*|\.\d+)/.exec(text)?.[0] ?? 0);
}

/** Fixed notation at any size, and never a negative zero. */
export function formatFloat(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  if (Math.abs(value) >= 1e21) return BigInt(value).toString() + (0).toFixed(decimals).slice(1);
  const text = value.toFixed(decimals);
  return value < 0 && Number(text) === 0 ? text.slice(1) : text;
}

export type Converter = (value: Value) => Value;

/** The conversion between two types, or `undefined` where ESL has none. */
export function converter(from: ScalarType, to: ScalarType, precision: number): Converter | undefined {
  if (from === to) return (value) => value;
  if (to === 'boolean') return undefined;
  if (to === 'string') return from === 'float' ? (value) => formatFloat(value as number, precision) : String;
  if (from === 'string') return (to === 'integer' ? scanInteger : scanFloat) as Converter;
  return from === 'float' ? (truncate as Converter) : Number;
}

/** Joins two strings, within the limit on a string's length. */
export function concatenate(left: string, right: string): string {
  if (left.length + right.length <= LIMITS.stringLength) return left + right;
  throw new Fault(`a string may hold at most ${grouped(LIMITS.stringLength)} characters`);
}
