/** Numbers as bytes, for `Pack` and `Unpack`. Each character counts as one byte, as it does on a link. */
import { Fault } from '../../language/values';

const TYPE = /^(?:(u?int)8|(u?int)(16|32)(le|be)|(float)(32|64)(le|be))$/;

interface Layout {
  readonly kind: string;
  readonly size: number;
  readonly isLittle: boolean;
}

function layoutOf(type: string): Layout {
  const [kind, bits = '8', order] = TYPE.exec(type)?.slice(1).filter(Boolean) ?? [];
  if (kind) return { kind, size: Number(bits) / 8, isLittle: order === 'le' };
  throw new Fault(
    `${JSON.stringify(type)} is no type such as "uint8", "int16le" or "float32be"; le and be give the order of the bytes`,
  );
}

export function unpack(text: string, position: number, type: string): number {
  const { kind, size, isLittle } = layoutOf(type);
  const codes =
    position < 1
      ? []
      : text
          .slice(position - 1, position - 1 + size)
          .split('')
          .map((each) => each.charCodeAt(0));
  if (codes.length < size) throw new Fault(`a text of ${text.length} bytes has no ${type} at position ${position}`);
  if (codes.some((code) => code > 0xff)) throw new Fault('Unpack was given a character that is no byte');
  if (isLittle) codes.reverse();
  const whole = codes.reduce((sum, code) => sum * 256 + code, 0);
  if (kind !== 'float') return kind === 'int' && codes[0]! > 0x7f ? whole - 256 ** size : whole;
  const view = new DataView(Uint8Array.from(codes).buffer);
  const value = size === 4 ? view.getFloat32(0) : view.getFloat64(0);
  if (Number.isFinite(value)) return value;
  throw new Fault(`the ${type} at position ${position} is not a finite number`);
}

export function pack(value: number, type: string): string {
  const { kind, size, isLittle } = layoutOf(type);
  const least = kind === 'int' ? -(256 ** size) / 2 : 0;
  const fits =
    kind === 'float'
      ? size === 8 || Number.isFinite(Math.fround(value))
      : Number.isInteger(value) && value >= least && value < least + 256 ** size;
  if (!fits) throw new Fault(`${value} does not fit the type ${type}`);
  const view = new DataView(new ArrayBuffer(8));
  if (kind !== 'float') view.setBigInt64(0, BigInt(value));
  else if (size === 4) view.setFloat32(4, value);
  else view.setFloat64(0, value);
  const bytes = new Uint8Array(view.buffer, 8 - size);
  return String.fromCharCode(...(isLittle ? bytes.reverse() : bytes));
}
