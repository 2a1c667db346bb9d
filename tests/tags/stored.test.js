import { expect, test } from 'vitest';
import { esl } from '../support/command';
import { folderWith } from '../support/folders';

function replayer(files) {
  const folder = folderWith({ 'go.steps': 'receive keyboard "go\\n"\n', 'none.steps': '', ...files });
  return (program, steps, ...options) => esl(folder, ['replay', program, steps, ...options]).stdout;
}

test('a retained tag starts good, unless it never had a value', () => {
  const replay = replayer({
    'panel.eal': `retained tag integer Count  retained tag integer Unused
      response to start send Count " " quality of Count " " quality of Unused "\\n" to errorlog
      response to change of Count send "changed\\n" to errorlog
      response to line from keyboard set Count to 7`,
  });
  expect(replay('panel.eal', 'go.steps', '--state', 'state')).toBe('0 unknown unknown\nchanged\n');
  expect(replay('panel.eal', 'none.steps', '--state', 'state')).toBe('7 good unknown\n');
});

test("a saved program starts with its own good tags, and with no device's value", () => {
  const replay = replayer({
    'panel.eal': `application Oven  tag integer Heat from Oven  tag integer Count  tag integer Spoilt
      response to start send Heat quality of Heat " " Count quality of Count " " quality of Spoilt "\\n" to errorlog
      response to change of Heat
        copy 7 to Count  copy 7 to Spoilt  make Spoilt bad
        save program as "saved.web"`,
    'heat.steps': 'receive Oven "Heat 5\\n"\n',
  });
  replay('panel.eal', 'heat.steps');
  expect(replay('saved.web', 'none.steps')).toBe('0unknown 7good unknown\n');
});
