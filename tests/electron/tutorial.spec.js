// Follows docs/guides/tutorial.md. A `text` block holds lines that the command before it must print, in that order.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect } from './support/panel.js';
import { ESL, test } from './support/processes.js';

const TUTORIAL = readFileSync(new URL('../../docs/guides/tutorial.md', import.meta.url), 'utf8');
const PORT = '/dev/ttyUSB0';

function patched(text, diff) {
  const side = (other) => diff.replace(new RegExp(`^\\${other}.*\\n`, 'gm'), '').replace(/^./gm, '');
  expect(`\n${text}`.split(`\n${side('+')}`)).toHaveLength(2);
  return `\n${text}`.replace(`\n${side('+')}`, () => `\n${side('-')}`).slice(1);
}

const inOrder = (lines) =>
  new RegExp(
    lines
      .trimEnd()
      .replace(/[^\w\s]/g, '\\$&')
      .replaceAll('\n', '[^]*'),
  );

test('the tutorial leads from esl init to a tested panel on a serial port', async ({ start }, testInfo) => {
  test.slow();
  let folder = testInfo.outputPath();
  mkdirSync(folder, { recursive: true });
  const port = join(folder, 'tty');
  const oven = start('socat', [`pty,raw,echo=0,link=${port}`, 'stdio']);
  let polls = 0;
  createInterface(oven.stdout).on('line', (line) => {
    oven.stdin.write(`${line.replace('?', line === 'TEMP?' ? ' 21.5' : ' 0')}\n`, () => polls++);
  });
  await expect.poll(() => existsSync(port)).toBe(true);

  let [last, running] = [undefined, undefined];
  async function run(line) {
    const [command, ...words] = line.split(' ');
    if (command === 'cd') return void (folder = join(folder, words[0]));
    expect(command).toBe('esl');
    const stays = ['run', 'monitor'].includes(words[0]);
    if (stays && running) {
      running.kill('SIGINT');
      expect(await running.ended).toBe(0);
    }
    polls = 0;
    last = start('env', ['-C', folder, process.execPath, ESL, ...words]);
    if (words[0] === 'monitor') {
      await expect.poll(() => last.output + last.log).toContain(port);
      last.stdin.write('TEMP?\n');
    }
    if (stays) running = last;
    else expect(await last.ended, last.output + last.log).toBe(0);
  }

  const blocks = [...TUTORIAL.replaceAll(PORT, port).matchAll(/(?:`([\w.]+)`:\n\n)?^```(\w*)\n([^]*?)^```$/gm)];
  for (const [, file, kind, text] of blocks) {
    if (kind === 'sh') {
      for (const line of text.trimEnd().split('\n')) await run(line);
    } else if (kind === 'text') await expect.poll(() => last.output + last.log).toMatch(inOrder(text));
    else if (kind === 'esl') expect(readFileSync(join(folder, file), 'utf8')).toBe(text);
    else {
      const [path, before] = [join(folder, file), running.log.length];
      writeFileSync(path, kind === 'diff' ? patched(readFileSync(path, 'utf8'), text) : text);
      if (file === 'panel.eal') await expect.poll(() => running.log.slice(before)).toBe('Reloaded panel.eal.\n');
    }
  }
  await expect.poll(() => polls).toBeGreaterThan(0);
  expect(running.log).toBe('');
});
