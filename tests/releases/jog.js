// A drive that runs while a key is held.
import { TcpServer } from '../links/far-ends.js';
import { run } from '../links/running.js';
import { eventually } from '../support/eventually.js';

export const STOP = 'send "STOP\\n" to Drive';

/** `onFault` stands on line 8. */
export const jog = (onFault = '', release = STOP) => `include "message.inc"
application Drive Printer  string Reply
key Jog at 20 20 solid box 160 80
response to Jog
    on button1 down send "RUN\\n" to Drive
    on button1 up ${release}
response to line "FAULT" from Drive
    ${onFault}
`;

/** A real station, whose key is held. `settings` go on from the drive's table. */
export async function jogging(onFault, { settings = '', ...options } = {}) {
  const drive = await new TcpServer().plug();
  const station = `[applications.Drive]\nlink = "${drive.target}"\nretry_ms = 20\n${settings}`;
  const panel = run({ 'panel.eal': jog(onFault), 'panel.toml': station }, options);
  panel.station.input({ kind: 'hold', path: 'Jog' });
  await eventually(() => drive.heard === 'RUN\n');
  return { panel, drive };
}
