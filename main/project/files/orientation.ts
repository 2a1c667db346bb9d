/** A camera stores its pixels as the sensor gave them, and says in EXIF data which way is up. */
import type { Bitmap } from '../../scene/pictures/image';
import { orUndefined } from '../../system/causes';

const ORIENTATION_TAG = 274;
const ENTRY_BYTES = 12;
const LONG = 4;

/** From 1 to 8. `exif` is laid out as a TIFF file is, perhaps after a label. Damaged data counts as upright. */
function orientationIn(exif: Uint8Array): number {
  const start = Buffer.from(exif.subarray(0, 12))
    .toString('latin1')
    .search(/II\*\0|MM\0\*/);
  const found = orUndefined(() => {
    const view = new DataView(exif.buffer, exif.byteOffset + start, exif.length - start);
    const isLittle = view.getUint8(0) === 0x49;
    const directory = view.getUint32(4, isLittle);
    for (let entry = 0; entry < view.getUint16(directory, isLittle); entry++) {
      const at = directory + 2 + entry * ENTRY_BYTES;
      if (view.getUint16(at, isLittle) !== ORIENTATION_TAG) continue;
      const isLong = view.getUint16(at + 2, isLittle) === LONG;
      return isLong ? view.getUint32(at + 8, isLittle) : view.getUint16(at + 8, isLittle);
    }
    return undefined;
  });
  return start >= 0 && found && found <= 8 ? found : 1;
}

/** The picture as it is meant to be seen. */
export function upright(stored: Bitmap, exif: Uint8Array | undefined): Bitmap {
  const orientation = exif ? orientationIn(exif) : 1;
  if (orientation === 1) return stored;
  const isOnItsSide = orientation >= 5;
  const reversesRows = [2, 3, 7, 8].includes(orientation);
  const reversesColumns = [3, 4, 6, 7].includes(orientation);
  const width = isOnItsSide ? stored.height : stored.width;
  const height = isOnItsSide ? stored.width : stored.height;
  const from = new Uint32Array(new Uint8Array(stored.pixels).buffer);
  const to = new Uint32Array(from.length);
  for (let y = 0; y < stored.height; y++) {
    const down = reversesColumns ? stored.height - 1 - y : y;
    for (let x = 0; x < stored.width; x++) {
      const across = reversesRows ? stored.width - 1 - x : x;
      to[isOnItsSide ? across * width + down : down * width + across] = from[y * stored.width + x]!;
    }
  }
  return { width, height, pixels: new Uint8Array(to.buffer) };
}
