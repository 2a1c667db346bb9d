/** The screen of an application that is opened with no program: the examples, and a file browser. */
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { entriesOf, statusOf } from '../project/files/disk';
import type { Widget } from '../scene/widgets/widget';
import { type Contents, PagedScreen } from './overlay/paged-screen';
import { list, note, type PageOfParts } from './overlay/parts';

const PROGRAM = /\.(eal|web)$/i;
/** On Windows, the place above all drives. */
const DRIVES = '';

export interface LauncherEvents {
  chosen(program: string, isExample: boolean): void;
  quit(): void;
}

/** The first sentence of the comment that a program starts with. */
function summaryOf(program: string): string {
  const comment = /^(#.*\r?\n)+/.exec(readFileSync(program, 'utf8'))?.[0] ?? '';
  return comment
    .replace(/^#\s*/gm, '')
    .replace(/\s+/g, ' ')
    .split(/(?<=\.) /)[0]!;
}

function titleOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

function contentsOf(folder: string): string[] {
  if (folder === DRIVES) return Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ', (letter) => `${letter}:\\`);
  const names = entriesOf(folder).filter((name) => !name.startsWith('.'));
  return names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => join(folder, name));
}

interface Choice {
  readonly text: string;
  readonly detail: string;
  readonly act: () => void;
}

function choicePage(remark: string, choices: readonly Choice[]): PageOfParts {
  const choosing = list({
    columns: [{}],
    rows: () => choices.map(({ text, detail }) => ({ cells: [{ text, detail, isBold: true }] })),
    chosen: (row) => choices[row]!.act(),
    whenEmpty: 'There are no programs or folders here, or they cannot be read.',
  });
  return { name: 'Choices', items: [note(() => remark, { tone: 'muted' }), choosing] };
}

export class Launcher extends PagedScreen {
  /** Absent while the examples show. */
  private folder?: string;

  constructor(
    private readonly examplesFolder: string,
    private readonly events: LauncherEvents,
  ) {
    super();
  }

  protected contents(): Contents {
    return this.folder === undefined ? this.examples() : this.browser(this.folder);
  }

  protected override firstFocus(actions: readonly Widget[]): Widget | undefined {
    const choices = this.list!;
    if (choices.lineCount === 0) return actions.find(({ isSelectable }) => isSelectable);
    choices.select(0);
    return choices;
  }

  protected override cancel(): void {
    this.turnTo(undefined);
  }

  private turnTo(folder: string | undefined): void {
    this.folder = folder;
    this.rebuild();
  }

  private examples(): Contents {
    const choices = entriesOf(this.examplesFolder).flatMap((name) => {
      const program = join(this.examplesFolder, name, `${name}.eal`);
      if (!statusOf(program)) return [];
      return [{ text: titleOf(name), detail: summaryOf(program), act: () => this.events.chosen(program, true) }];
    });
    return {
      title: 'ESL Panel',
      actions: [
        { label: 'Quit', act: () => this.events.quit() },
        { label: 'Open a program', tone: 'accent', act: () => this.turnTo(homedir()) },
      ],
      pages: [choicePage('Try an example, which needs no hardware, or open a program of your own.', choices)],
    };
  }

  private browser(folder: string): Contents {
    const paths = contentsOf(folder);
    const programs = paths
      .filter((path) => PROGRAM.test(path) && statusOf(path)?.isFile())
      .map((path) => ({ text: basename(path), detail: 'Program', act: () => this.events.chosen(path, false) }));
    const folders = paths
      .filter((path) => statusOf(path)?.isDirectory())
      .map((path) => ({ text: basename(path) || path, detail: 'Folder', act: () => this.turnTo(path) }));
    const isRoot = dirname(folder) === folder || folder === DRIVES;
    const above = !isRoot ? dirname(folder) : process.platform === 'win32' ? DRIVES : folder;
    return {
      title: 'Open a program',
      actions: [
        { label: 'Folder above', isGreyed: above === folder, act: () => this.turnTo(above) },
        { label: 'Examples', act: () => this.cancel() },
      ],
      pages: [choicePage(folder, [...programs, ...folders])],
    };
  }
}
