/** `esl audit`. It only reads, so the panel may be running. */
import { basename } from 'node:path';
import { csvRecord } from '../common/csv';
import { EXIT, Failure } from '../project/failure';
import { statusOf } from '../project/files/disk';
import { readSettings, type SettingsOptions } from '../project/settings';
import { stateLayout } from '../project/state-layout';
import { detailOf, type Entry, linesOf, verify } from '../records/logs/audit-reading';
import { headOf } from '../records/logs/chain';
import { filesOf } from '../records/logs/rotating-file';
import { print } from './output';
import { type PeriodOptions, periodOf } from './period';

export interface AuditOptions extends PeriodOptions {
  readonly verify?: boolean;
  readonly csv?: boolean;
  readonly all?: boolean;
}

const LIMITS =
  'This shows careless changes only. Whoever can write to the folder can make a new chain, or cut off its end\n' +
  'with its head file. To tell, keep the last hash elsewhere, and look for it in the trail later.\n';

async function verifyTrails(trails: readonly string[]): Promise<number> {
  let isSound = true;
  for (const trail of trails) {
    const { faults, chained, unchained, torn, last } = verify(trail);
    const findings = [
      faults.length > 0 ? 'the chain is broken' : `${chained} entries form one chain`,
      faults.length === 0 && chained > 0 && `the last is ${last.n}, with the hash ${last.hash}`,
      unchained > 0 && `${unchained} entries of version 1 cannot be checked`,
      torn > 0 && `${torn} unfinished, as after a power cut`,
      chained > 0 && !headOf(trail) && 'without its head file, the end cannot be checked',
    ];
    await print([...faults, `${basename(trail)}: ${findings.filter(Boolean).join('; ')}.\n`].join('\n'));
    isSound &&= faults.length === 0;
  }
  if (isSound) await print(LIMITS);
  return isSound ? EXIT.done : EXIT.failed;
}

/** An altered file must not be able to work the terminal. */
const textOf = (entry: Entry): string =>
  `${[entry.time, entry.user || '-', entry.event, detailOf(entry)]
    .join('  ')
    .trimEnd()
    .replace(/\p{Cc}/gu, '\uFFFD')}\n`;

export async function showAudit(options: SettingsOptions & AuditOptions): Promise<number> {
  const { from = -Infinity, to = Infinity } = periodOf(options);
  const { audit, automatic } = stateLayout(readSettings(options).folders.state);
  const exists = (trail: string): boolean => filesOf(trail).some((file) => statusOf(file)) || !!headOf(trail);
  if (!exists(audit))
    throw new Failure(`There is no audit trail: ${audit} does not exist. Does the panel run with --state?`);
  if (options.verify) return verifyTrails([audit, automatic].filter(exists));
  const entries: Entry[] = [];
  for (const trail of options.all ? [audit, automatic] : [audit]) {
    for (const { entry, place } of linesOf(trail)) {
      if (!entry) process.stderr.write(`${place}: warning: this line is no entry\n`);
      else if (Date.parse(entry.time) >= from && Date.parse(entry.time) <= to) entries.push(entry);
    }
  }
  if (options.all) entries.sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  if (options.csv) {
    const rows = entries.map((entry) => csvRecord([entry.time, entry.user, entry.event, detailOf(entry)]));
    const text = csvRecord(['time', 'user', 'event', 'detail']) + rows.join('');
    // A spreadsheet reads more than ASCII rightly only after a byte order mark.
    await print(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text);
  } else await print(entries.map(textOf).join(''));
  return EXIT.done;
}
