/** The packaged application: the `esl` command and the shell in one Electron process, as it cannot be run as Node. */
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { EXIT } from '../project/failure';
import { takeJob, takeVariable } from '../shell/job';
import { passSignalsOn, prepareApp, startJob } from '../shell/start';
import { hasDisplay, useOwnElectron } from './electron';
import { runCommand } from './main';

/** Chromium has read these already. */
const CHROMIUM_SWITCH = /^--(no-sandbox$|(disable|enable|force|ignore|ozone|use)-|log-level=|remote-debugging-)/;
/** The `esl` script beside the executable sets this when it has had to make up a display. */
const VIRTUAL_VARIABLE = 'ESL_VIRTUAL_DISPLAY';

const words = process.argv.slice(1).filter((word) => !CHROMIUM_SWITCH.test(word));
if (words[0] === '--') words.shift();

/** Electron would end as soon as this file has run. The script is signalled if this process is killed meanwhile. */
function handOverToScript(): never {
  const script = join(dirname(process.execPath), 'esl');
  const { status } = spawnSync('setpriv', ['--pdeathsig', 'TERM', script, ...words], { stdio: 'inherit' });
  process.exit(status ?? EXIT.failed);
}

function start(): void {
  const job = takeJob();
  const isVirtual = takeVariable(VIRTUAL_VARIABLE) !== undefined;
  if (!job && !hasDisplay()) handOverToScript();
  prepareApp();
  if (job) startJob(job);
  else if (words.length === 0 && !isVirtual)
    startJob({ kind: 'launcher', examples: join(process.resourcesPath, 'examples') });
  else {
    const stopPassing = passSignalsOn();
    useOwnElectron({
      isVirtual,
      start(run) {
        stopPassing();
        startJob(run);
      },
    });
    runCommand(words, (status) => process.stdout.write('', () => process.exit(status)));
  }
}

start();
