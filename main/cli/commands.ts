import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import type { RunOptions } from '../project/options';
import type { AuditOptions } from './audit';
import type { CheckOptions } from './check';
import { hasDisplay, runInWindow } from './electron';
import type { ExportOptions } from './export';
import type { MonitorOptions } from './monitor/target';

const USERS_ACTIONS = [
  ['add', '<program> <name> <role>', 'add an account, and ask for its PIN or password'],
  ['list', '<program>', 'list the accounts'],
  ['passwd', '<program> <name>', 'ask for a new PIN or password'],
  ['role', '<program> <name> <role>', 'give an account another role'],
  ['disable', '<program> <name>', 'let an account log in no more; its name stays taken'],
  ['enable', '<program> <name>', 'undo that'],
] as const;

type Pairs = readonly (readonly [string, string])[];

/** What commander makes of the options of `run` and `replay`. */
interface Given extends Partial<
  Pick<RunOptions, 'station' | 'state' | 'record' | 'watch' | 'configuration' | 'logTraffic' | 'debug' | 'silent'>
> {
  readonly kiosk?: boolean;
  readonly headless?: boolean;
  readonly link?: Pairs;
  readonly define?: Pairs;
  readonly errorlog?: string | true;
  readonly screenshot?: string;
  readonly explain?: boolean;
}

function pairs(form: string): (text: string, earlier: Pairs | undefined) => Pairs {
  return (text, earlier = []) => {
    const split = text.indexOf('=');
    if (split < 1) throw new InvalidArgumentError(`Write it as ${form}.`);
    return [...earlier, [text.slice(0, split), text.slice(split + 1)]];
  };
}

function runOptions(program: string, given: Given): RunOptions {
  const { station, state, record, watch, configuration, logTraffic = false, debug = false, silent = false } = given;
  return {
    ...{ program, station, state, record, watch, configuration, logTraffic, debug, silent },
    display: given.headless ? 'headless' : given.kiosk ? 'kiosk' : 'window',
    links: given.link ?? [],
    overrides: given.define ?? [],
    errorlog: given.errorlog === true ? false : given.errorlog,
  };
}

function withSettings(command: Command): Command {
  return command
    .option('--station <file>', "the station's settings (default: the program's name with .toml)")
    .option('-f, --configuration <file>', 'a classic configuration file (default: EslConfig.ini beside the program)');
}

function withRunning(command: Command): Command {
  return withState(command)
    .option('--define <VAR=VALUE>', "replace a variable's initial value; also -d VAR VALUE", pairs('VAR=VALUE'))
    .option('--debug', 'put the file and line before each line of a trace; also -debug')
    .option('--silent', 'make no sound at a touch; also -nb');
}

function withState(command: Command): Command {
  return withSettings(command).option('--state <folder>', 'where the panel stores its state');
}

function withPeriod(command: Command): Command {
  return withState(command)
    .option('--from <time>', 'the first day or time, such as 2026-03-01 or 2026-03-01T14:30')
    .option('--to <time>', 'the last');
}

/** `finish` is given the exit status of the command that ran. Each loads only what it needs, so as to start soon. */
export function commandLine(finish: (status: number) => void): Command {
  const esl = new Command('esl').description('Runs operator panels written in ESL.').version(version).exitOverride();

  withRunning(esl.command('run'))
    .description('run a panel in real time')
    .argument('<program>')
    .addOption(new Option('--kiosk', 'fill the screen').conflicts(['window', 'headless']))
    .addOption(new Option('--window', 'show it in a window (the default)').conflicts('headless'))
    .option('--headless', 'show nothing; standard input is the keyboard')
    .option(
      '--link <APP=TARGET>',
      'bind an application to a device path, tcp:HOST:PORT or sim:PROGRAM',
      pairs('APP=TARGET'),
    )
    .option('--record <file>', 'write the run as steps that esl replay can play')
    .addOption(new Option('--watch', 'reload on save, and keep the links open').conflicts('record'))
    .option('-e, --errorlog [file]', 'add the errorlog to a file; with no file, drop it')
    .option('--log-traffic', 'log all that goes to and from applications; also -apio')
    .action(async (program: string, given: Given) => {
      const options = runOptions(program, given);
      if (!given.headless && hasDisplay()) finish(await runInWindow(options));
      else (await import('./run')).runWithoutDisplay(options);
    });

  withSettings(esl.command('check'))
    .description('report the errors and warnings of programs')
    .argument('<program...>')
    .option('--classic', 'also report each use of an extension to classic ESL')
    .option('--json', 'print them as JSON on standard output')
    .option('--strict', 'exit with status 1 if there is a warning')
    .action(async (programs: string[], given: CheckOptions) => {
      const { checkPrograms } = await import('./check');
      finish(checkPrograms(programs, given));
    });

  withRunning(esl.command('replay'))
    .description('play steps to a program in virtual time, with no hardware')
    .argument('<program>')
    .argument('<steps>')
    .option('--screenshot <png>', 'write the last screen, as the real renderer draws it')
    .option('--explain', 'tell on standard error what became of each step')
    .action(async (program: string, steps: string, given: Given) => {
      const { replayProgram } = await import('./replay');
      const { screenshot, explain } = given;
      finish(await replayProgram({ ...runOptions(program, given), screenshot, explain }, steps));
    });

  esl
    .command('test')
    .description('run .case files, and show a diff for each failure')
    .argument('[path...]', 'files and folders (default: this folder)')
    .option('--coverage', 'also list the responses that no case took, and the alarms that none raised')
    .option('--strict', 'fail a case that meets a runtime error which it does not expect')
    .action(async (paths: string[], given: { coverage?: boolean; strict?: boolean }) => {
      const { testCases } = await import('./test');
      finish(testCases(paths, given));
    });

  withSettings(esl.command('graph'))
    .description('print the blocks and the ways between them as a Mermaid state diagram')
    .argument('<program>')
    .action(async (program: string, given: Given) => {
      const { graphProgram } = await import('./graph');
      finish(graphProgram(runOptions(program, given)));
    });

  withPeriod(esl.command('export'))
    .description("print a panel's samples, its alarm events or a journal as CSV")
    .argument('<program>')
    .addOption(new Option('--tags <A,B>', 'only these tags').conflicts(['alarms', 'journal']))
    .addOption(new Option('--alarms', 'the alarm events').conflicts('journal'))
    .option('--journal <name>', "a journal's rows")
    .option('--semicolons', 'part the fields by semicolons, and write decimal commas')
    .action(async (program: string, given: ExportOptions) => {
      const { exportHistory } = await import('./export');
      finish(await exportHistory({ ...given, program }));
    });

  withPeriod(esl.command('audit'))
    .description("print a panel's audit trail, or check its chain")
    .argument('<program>')
    .option('--csv', 'print it as CSV')
    .option('--all', 'also print what the panel did by itself, such as polling')
    .addOption(new Option('--verify', 'find altered, removed and inserted lines').conflicts(['csv', 'from', 'to']))
    .action(async (program: string, given: AuditOptions) => {
      const { showAudit } = await import('./audit');
      finish(await showAudit({ ...given, program }));
    });

  const users = esl.command('users').description("manage a station's accounts, also while its panel runs");
  for (const [action, operands, description] of USERS_ACTIONS) {
    const command = withState(users.command(action)).description(description).arguments(operands);
    command.action(async (program: string) => {
      const { manageUsers } = await import('./users');
      finish(await manageUsers(action, runOptions(program, command.opts()), ...command.args.slice(1)));
    });
  }

  withSettings(esl.command('texts'))
    .description('print the template for a translation, in the format of gettext')
    .argument('<program>')
    .action(async (program: string, given: Given) => {
      const { printTexts } = await import('./texts');
      finish(printTexts(runOptions(program, given)));
    });

  esl
    .command('init')
    .description('write a starter panel with a simulator, a station file and a case')
    .argument('<folder>')
    .action(async (folder: string) => {
      const { initPanel } = await import('./init');
      finish(initPanel(folder));
    });

  esl
    .command('lsp')
    .description('serve an editor by the Language Server Protocol, on standard input and output')
    // Editors add these two of their own accord.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <id>').hideHelp())
    .action(async () => {
      const { serve } = await import('../tools/lsp/server');
      serve();
    });

  withState(esl.command('doctor'))
    .description('check this machine, and the links of a program, and print the cure for each fault')
    .argument('[program]')
    .action(async (program: string | undefined, given: Given) => {
      const { doctor } = await import('./doctor');
      finish(await doctor(program, runOptions(program ?? '', given)));
    });

  esl
    .command('ports')
    .description('list the serial ports, with their stable identities')
    .action(async () => {
      const { listPorts } = await import('./ports');
      finish(await listPorts());
    });

  withSettings(esl.command('monitor'))
    .description("show a device's traffic and points live, and send it what is typed")
    .argument('<device>', 'an application of the station file, a serial port, or tcp:HOST:PORT')
    .argument('[setting...]', "keys of a device's table, such as baud=4800 parity=none")
    .option('--hex', 'show the traffic in hexadecimal')
    .action(async (device: string, settings: string[], given: MonitorOptions) => {
      const { monitor } = await import('./monitor/monitor');
      finish(await monitor(device, settings, given));
    });

  esl
    .command('pin')
    .description('ask for a service PIN, and print its hash for the station file')
    .action(async () => {
      const { printPinSetting } = await import('./pin');
      finish(await printPinSetting());
    });

  return esl;
}
