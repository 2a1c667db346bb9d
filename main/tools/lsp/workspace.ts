/** Finds the programs that a file belongs to. An open document takes the place of its file on disk. */
import { type Dirent, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type IncludeReader, sourceFile } from '../../language/source';
import { Failure } from '../../project/failure';
import { locate, statusOf } from '../../project/files/disk';
import { includeReader, type SourceSettings } from '../../project/files/includes';
import { readTextFile } from '../../project/files/text';
import { readSettings } from '../../project/settings';
import { isInclude } from '../analysis/unused';
import { Project, type ProjectSettings } from './project';

/** How many folders are searched for programs that include a file. */
const MOST_FOLDERS = 2000;

/** A document that has never been saved is known by its URI. */
export function pathOf(uri: string): string {
  try {
    return fileURLToPath(uri);
  } catch {
    return uri;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function programsIn(folder: string, subfolders?: Set<string>): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return /\.eal$/i.test(entry.name) ? path : [];
    if (subfolders && subfolders.size < MOST_FOLDERS && !/^(\.|node_modules$)/.test(entry.name)) subfolders.add(path);
    return [];
  });
}

function settingsOf(program: string): ProjectSettings & { readonly source: SourceSettings } {
  try {
    return readSettings({ program });
  } catch (thrown) {
    if (thrown instanceof Failure) return { source: {}, error: thrown.message };
    throw thrown;
  }
}

export class Workspace {
  roots: readonly string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly projects = new Map<string, { readonly project: Project; readonly stamp: string }>();
  private programs?: string[];

  get openPaths(): string[] {
    return [...this.documents.keys()];
  }

  open(document: TextDocument): void {
    this.documents.set(pathOf(document.uri), document);
    this.forget();
  }

  close(document: TextDocument): void {
    this.documents.delete(pathOf(document.uri));
    this.forget();
  }

  /** Files may have come or gone, or settings changed. */
  forget(): void {
    this.projects.clear();
    this.programs = undefined;
  }

  /** A built-in include has no URI. */
  uriOf(path: string): string | undefined {
    return this.documents.get(path)?.uri ?? (isAbsolute(path) ? pathToFileURL(path).href : undefined);
  }

  /** The programs that include a file, open ones first. A file that no program includes stands for itself. */
  projectsOf(path: string): Project[] {
    const owners = this.candidatesFor(path)
      .flatMap((program) => (program === path ? [] : (this.project(program) ?? [])))
      .filter(({ files }) => files.has(path));
    return owners.length > 0 ? owners : [this.project(path) ?? []].flat();
  }

  private candidatesFor(path: string): string[] {
    if (!this.programs) {
      const folders = new Set(this.roots);
      this.programs = [];
      for (const folder of folders) this.programs.push(...programsIn(folder, folders));
    }
    const near = isAbsolute(path) ? [dirname(path), dirname(dirname(path))].flatMap((each) => programsIn(each)) : [];
    return [...new Set([...this.openPaths.filter((each) => !isInclude(each)), ...near, ...this.programs])];
  }

  private project(path: string): Project | undefined {
    const known = this.projects.get(path);
    if (known && known.stamp === this.stampOf(known.project)) return known.project;
    const settings = settingsOf(path);
    const { source } = settings;
    try {
      const text = this.documents.get(path)?.getText() ?? readTextFile(path, source.encoding);
      const project = new Project(sourceFile(path, text), this.readerFor(path, source), settings);
      project.succeed(known?.project);
      this.projects.set(path, { project, stamp: this.stampOf(project) });
      return project;
    } catch (thrown) {
      if (thrown instanceof Failure) return undefined;
      throw thrown;
    }
  }

  private stampOf({ files }: Project): string {
    return [...files.keys()].map((path) => this.documents.get(path)?.version ?? statusOf(path)?.mtimeMs).join();
  }

  private readerFor(program: string, settings: SourceSettings): IncludeReader {
    const fromDisk = includeReader(program, settings);
    return (name, from) => {
      const found = fromDisk(name, from);
      const path = found && 'text' in found ? found.name : locate(dirname(from.name), name);
      const open = this.documents.get(path);
      return open ? sourceFile(path, open.getText()) : found;
    };
  }
}
