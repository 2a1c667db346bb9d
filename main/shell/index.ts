/** What the `esl` command gives Electron to run. */
import { EXIT } from '../project/failure';
import { takeJob } from './job';
import { prepareApp, startJob } from './start';

const job = takeJob();
if (job) {
  prepareApp();
  startJob(job);
} else {
  process.stderr.write('There is no program to run. Start a panel with "esl run PROGRAM".\n');
  process.exit(EXIT.refused);
}
