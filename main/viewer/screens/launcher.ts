/** The screen of an application that is opened with no program: the examples, and a file browser. */
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { entriesOf, statusOf } from '../../project/files/disk';
import { type Listing, ListPage } from './list-page';
import type { Overlay } from './overlay';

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

export class Launcher extends ListPage {
  private shown: Listing;

  constructor(
    overlay: Overlay,
    private readonly examplesFolder: string,
    private readonly events: LauncherEvents,
  ) {
    super(overlay);
    this.shown = this.examples();
  }

  protected listing(): Listing {
    return this.shown;
  }

  protected override cancel(): void {
    this.turnTo(this.examples());
  }

  private turnTo(listing: Listing): void {
    this.shown = listing;
    this.top = 0;
    this.focus = undefined;
  }

  private examples(): Listing {
    const choices = entriesOf(this.examplesFolder).flatMap((name) => {
      const program = join(this.examplesFolder, name, `${name}.eal`);
      if (!statusOf(program)) return [];
      return [{ label: titleOf(name), detail: summaryOf(program), act: () => this.events.chosen(program, true) }];
    });
    return {
      title: 'ESL Panel',
      note: 'Try an example, which needs no hardware, or open a program of your own.',
      choices,
      actions: [
        { label: 'Quit', act: () => this.events.quit() },
        { label: 'Open a program', look: 'main', act: () => this.turnTo(this.folder(homedir())) },
      ],
    };
  }

  private folder(folder: string): Listing {
    const paths = contentsOf(folder);
    const programs = paths.filter((path) => PROGRAM.test(path) && statusOf(path)?.isFile());
    const folders = paths.filter((path) => statusOf(path)?.isDirectory());
    const isRoot = dirname(folder) === folder || folder === DRIVES;
    const above = !isRoot ? dirname(folder) : process.platform === 'win32' ? DRIVES : folder;
    const browse = (path: string) => () => this.turnTo(this.folder(path));
    return {
      title: 'Open a program',
      note: folder,
      choices: [
        ...programs.map((path) => ({
          id: path,
          label: basename(path),
          detail: 'Program',
          act: () => this.events.chosen(path, false),
        })),
        ...folders.map((path) => ({ id: path, label: basename(path) || path, detail: 'Folder', act: browse(path) })),
      ],
      rows: [[{ text: 'There are no programs or folders here, or they cannot be read.' }]],
      actions: [
        { label: 'Folder above', look: above === folder ? 'idle' : 'plain', act: browse(above) },
        { label: 'Examples', act: () => this.cancel() },
      ],
    };
  }
}
