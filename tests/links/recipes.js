// The recipes of docs/reference/frames.md, and the bytes of their devices.
import { readFileSync } from 'node:fs';
import { inProject } from '../support/command.js';

/** The station file and the program under the heading that holds `title`, for a device on `pty`. */
export function recipe(title, pty) {
  const sections = readFileSync(inProject('docs/reference/frames.md'), 'utf8').split(/^### /m).slice(1);
  const section = sections.find((text) => text.split('\n')[0].includes(title));
  const block = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(section)?.[1];
  return { station: block('toml').replace('/dev/ttyUSB0', pty.path), program: block('esl') };
}

/** Hexadecimal as the text that a far end says and hears. */
export const wire = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex').toString('latin1');

export function pms5003(fine, coarse) {
  const frame = Buffer.alloc(32);
  frame.write('424d001c', 'hex');
  frame.writeUInt16BE(fine, 12);
  frame.writeUInt16BE(coarse, 14);
  frame.writeUInt16BE(
    frame.reduce((sum, byte) => sum + byte),
    30,
  );
  return frame.toString('latin1');
}

export const MH_Z19 = { request: wire('FF 01 86 00 00 00 00 00 79'), reply: wire('FF 86 02 60 47 00 00 00 D1') };
