import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { commandLine } from '../../main/cli/commands';
import { inProject } from '../support/command';
import { messagesFor } from './support';

const read = (name) => readFileSync(inProject(name), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(inProject('docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const examples = pages.flatMap((page) =>
  [...read(page).matchAll(/^ *```esl\n([^]*?)^ *```/gm)].map(({ 1: text, index, input }) => [
    `${page}:${input.slice(0, index).split('\n').length}`,
    text,
  ]),
);

test.each(examples)('the example at %s compiles without a warning', (_, text) => {
  expect(messagesFor(text)).toEqual([]);
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('every link in %s leads somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const target = file ? posix.join(posix.dirname(page), file) : page;
    return !existsSync(inProject(target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README leads to every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page}`))).toEqual([]);
});

test.each(['datelib', 'eslstr', 'fileio', 'mathlib', 'panel'])('the manual names all that %s.inc declares', (name) => {
  const declared = read(`assets/include/${name}.inc`).match(/(?<=^function |^subroutine |FIO_E_)\w+/gm);
  expect(declared.filter((word) => !read('docs/reference/libraries.md').includes(`\`${word}`))).toEqual([]);
});

test('the manual names every command and option of esl', () => {
  const { commands } = commandLine(() => {});
  const options = commands.flatMap((command) => command.options.filter(({ hidden }) => !hidden));
  const names = [...commands.map((command) => `esl ${command.name()}`), ...options.map(({ long }) => long)];
  expect(names).toContain('--kiosk');
  expect(names.filter((name) => !read('docs/reference/commands.md').includes(`\`${name}`))).toEqual([]);
});

test("the README shows the chamber's whole program", () => {
  expect(read('README.md')).toContain(
    read('assets/examples/climate-chamber/climate-chamber.eal').replace(/^#.*\n/, ''),
  );
});
