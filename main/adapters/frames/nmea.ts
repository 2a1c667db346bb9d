/** The checksum of NMEA 0183 sentences: `*` and the XOR, in two hexadecimal digits, of all between `$` or `!` and it. */
import { DAMAGE_MARK } from '../../common/text';
import type { LineRules } from '../codec';
import type { Drop } from '../damage';
import { xor8 } from './checksums';
import { hexOf } from './hex';

function checksumOf(sentence: string): string {
  return hexOf(Buffer.of(xor8(Buffer.from(sentence.slice(1), 'latin1'))));
}

/** The program gets each sentence without its checksum, and a damaged one only between two damage marks. */
export function nmeaRules(dropped: (drop: Drop) => void): LineRules {
  return {
    receive(line) {
      // Noise, or the binary frames that some receivers mix in, may come before a sentence.
      const at = line.lastIndexOf(line.includes('$') ? '$' : '!');
      const noise = at < 0 ? line.trimEnd().length : at;
      if (noise > 0) dropped({ bytes: noise });
      if (at < 0) return '';
      const whole = line.slice(at).trimEnd();
      const [, sentence = whole, found] = /^(.*)\*([\da-f]{2})$/is.exec(whole) ?? [];
      const wanted = checksumOf(sentence);
      if (found?.toUpperCase() === wanted) return `${sentence}\n`;
      const flaw = found === undefined ? 'no checksum' : `a wrong checksum: ${found} in place of ${wanted}`;
      dropped({ bytes: whole.length, damage: `a sentence had ${flaw}` });
      return `${DAMAGE_MARK}${sentence}${DAMAGE_MARK}\n`;
    },
    send: (line) => (/^[$!][^*]*$/.test(line) ? `${line}*${checksumOf(line)}` : line),
  };
}
