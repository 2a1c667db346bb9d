/** The checksums of binary frames. js-crc has the CRCs, under the names of the CRC RevEng catalogue. */
import catalogue from 'js-crc/models';
import type { Order } from '../point-format';

export interface Checksum {
  /** One of `CHECKSUM_TYPES`. */
  readonly type: string;
  /** The first byte that it covers. It covers all from there up to itself. */
  readonly from: number;
  readonly byteOrder: Order;
  /** `ones` inverts each bit, and `twos` negates the number. */
  readonly complement?: 'ones' | 'twos';
}

interface Algorithm {
  readonly size: number;
  readonly of: (bytes: Buffer) => number;
  /** The byte order that the algorithm's own standard lays down. */
  readonly byteOrder?: Order;
}

const sum = (bytes: Buffer): number => bytes.reduce((total, byte) => total + byte, 0);

/** Two running sums modulo 256, as in u-blox's UBX. */
function fletcher8(bytes: Buffer): number {
  let first = 0;
  let second = 0;
  for (const byte of bytes) {
    first = (first + byte) & 0xff;
    second = (second + first) & 0xff;
  }
  return (first << 8) | second;
}

export const xor8 = (bytes: Buffer): number => bytes.reduce((total, byte) => total ^ byte, 0);

function* crcs(): Iterable<[string, Algorithm]> {
  for (const [key, crc] of Object.entries<(bytes: Buffer) => string>(catalogue)) {
    const [, bits, variant] = /^crc_(8|16|24|32)(?:_(.+))?$/.exec(key) ?? [];
    if (bits === undefined) continue;
    const name = `crc-${bits}${variant === undefined ? '' : `/${variant.replaceAll('_', '-')}`}`;
    const of = (bytes: Buffer): number => parseInt(crc(bytes), 16);
    yield [name, { size: Number(bits) / 8, of, byteOrder: variant === 'modbus' ? 'low-first' : undefined }];
  }
}

const ALGORITHMS = new Map<string, Algorithm>([
  ['sum8', { size: 1, of: sum }],
  ['sum16', { size: 2, of: sum }],
  ['xor8', { size: 1, of: xor8 }],
  ['fletcher8', { size: 2, of: fletcher8, byteOrder: 'high-first' }],
  ...crcs(),
]);

export const CHECKSUM_TYPES = [...ALGORITHMS.keys()];

export function standardOrderOf(type: string): Order | undefined {
  return ALGORITHMS.get(type)!.byteOrder;
}

export function checksumSize(checksum: Checksum | undefined): number {
  return checksum ? ALGORITHMS.get(checksum.type)!.size : 0;
}

export function unsignedBytes(value: number, size: number, order: Order): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value, 0, size);
  return order === 'low-first' ? bytes.reverse() : bytes;
}

/** The checksum's bytes. `head` is all of the frame that comes before them. */
export function checksumOf(head: Buffer, { type, from, byteOrder, complement }: Checksum): Buffer {
  const { size, of } = ALGORITHMS.get(type)!;
  const modulus = 2 ** (size * 8);
  const plain = of(head.subarray(from)) % modulus;
  const value = complement ? (modulus - plain - (complement === 'ones' ? 1 : 0)) % modulus : plain;
  return unsignedBytes(value, size, byteOrder);
}
