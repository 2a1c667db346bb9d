import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { run } from '../links/running.js';
import { esl, inProject, startEsl } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { folderWith } from '../support/folders.js';
import { fleetTable, mosquitto } from './support.js';

const LINE = `
tag float Setpoint is 20  unit "°C"  range 0 thru 100
tag boolean Pump is true
response to change of Setpoint send "now " Setpoint "\\n" to errorlog
response to char "g" from keyboard
    send "guarded\\n" to errorlog
    begin guarded response to char "l" from keyboard leave block end
`;
const hears = (heard, wanted) => eventually(() => expect(heard).toContainEqual(expect.objectContaining(wanted)));
const shows = (panel, text) => eventually(() => expect(panel.screenText()).toContain(text));

test.each(['5', '3.1.1'])(
  'with MQTT %s, tags are published, and again for a broker that has forgotten them',
  async (protocol) => {
    const broker = await mosquitto();
    const panel = run({ 'panel.eal': LINE, 'panel.toml': fleetTable(broker.url, `protocol = "${protocol}"`) });
    await hears(await broker.listen('esl/#'), { topic: 'esl/line1/tags/Pump', value: true, quality: 'good' });
    await sleep(protocol === '5' ? 16_000 : 0);
    await broker.kill();
    await shows(panel, 'the fleet is not connected');
    await broker.start();
    const heard = await broker.listen('esl/#');
    await hears(heard, { topic: 'esl/line1/tags/Setpoint', value: 20, unit: '°C' });
    await panel.station.close();
    await hears(heard, { topic: 'esl/line1/tags/Setpoint', value: null, quality: 'off' });
    await hears(heard, { topic: 'esl/line1/status', state: 'stopped' });
  },
);

test('only a fresh, sound command for an allowed tag is carried out; it is answered, audited and recorded', async () => {
  const broker = await mosquitto();
  const command = (id, value, age = 0) => JSON.stringify({ id, value, user: 'Lab', time: new Date(Date.now() - age) });
  const heard = await broker.listen('esl/line1/results/#');
  broker.publish('esl/line1/set/Setpoint', command('kept', 1), '-r');
  const record = join(folderWith({}), 'run.steps');
  const panel = run({ 'panel.eal': LINE, 'panel.toml': fleetTable(broker.url, 'may_set = ["Setpoint"]') }, { record });
  const refusal = (id, cause) =>
    hears(heard, { ...(id && { id }), outcome: 'refused', cause: expect.stringContaining(cause) });
  await refusal('kept', 'retained');
  await sleep(2100);
  broker.publish('esl/line1/set/Setpoint', command('good', 60));
  await hears(heard, { id: 'good', outcome: 'done' });
  for (const [tag, id, text, cause, ...more] of [
    ['Setpoint', 'good', command('good', 2), 'seen before'],
    ['Setpoint', 'late', command('late', 3, 11_000), 'clocks'],
    ['Setpoint', 'ahead', command('ahead', 4, -60_000), 'clocks'],
    ['Setpoint', 'live', command('live', 5), 'retained', '-r'],
    ['Setpoint', 'high', command('high', 101), 'from 0 to 100'],
    ['Setpoint', 'word', command('word', true), 'not a number'],
    ['Setpoint', '', '6', 'JSON with value'],
    ['Pump', 'pump', command('pump', false), 'not in may_set'],
  ]) {
    broker.publish(`esl/line1/set/${tag}`, text, ...more);
    await refusal(id, cause);
  }
  panel.type('g');
  await panel.logs('guarded');
  broker.publish('esl/line1/set/Setpoint', command('guarded', 7));
  await refusal('guarded', 'guarded block');
  panel.type('l');
  await panel.station.close();

  expect(panel.lines()).toEqual(['now 60.00', 'guarded']);
  expect(esl(panel.folder, ['replay', 'panel.eal', record]).stdout).toBe('now 60.00\nguarded\n');
  const { stdout } = esl(panel.folder, ['audit', 'panel.eal', '--state', 'state']);
  expect(stdout).toContain('fleet:Lab  set  tag="Setpoint" old=20 new=60 outcome="done"');
  expect(stdout).toContain('command-refused  link="the fleet" tag="Pump"');
});

test('the overview shows and sets a chamber, and forgets one that dies', async () => {
  const broker = await mosquitto();
  const example = (name) => inProject(`assets/examples/${name}`);
  const text = (name) => readFileSync(example(name), 'utf8').replaceAll('mqtt://127.0.0.1:1883', broker.url);
  const folder = folderWith({
    'chamber.toml': text('overview/chamber1.toml').replace('../climate-chamber', example('climate-chamber')),
    'overview.toml': text('overview/overview.toml'),
  });
  const chamber = startEsl(folder, [
    'run',
    example('climate-chamber/climate-chamber.eal'),
    '--headless',
    '--station',
    'chamber.toml',
    '--state',
    'state',
  ]);
  const panel = run({}, { program: example('overview/overview.eal'), station: join(folder, 'overview.toml') });
  const results = await broker.listen('esl/chamber1/results/#');
  await shows(panel, '60.0');
  await sleep(2100);
  for (const kind of ['hold', 'release']) panel.station.input({ kind, path: 'Setpoint1' });
  await shows(panel, 'Done');
  panel.type('75\n');
  await hears(results, { outcome: 'confirmed' });
  await eventually(() => expect(panel.screenText()).toMatch(/^75\.0$/m));
  chamber.child.kill('SIGKILL');
  await shows(panel, 'chamber1 is lost');
  expect(panel.screenText()).not.toMatch(/^75\.0$/m);
});

test('a status that a broker has only retained makes nothing good', async () => {
  const broker = await mosquitto();
  broker.publish('esl/old/status', '{"state":"online"}', '-r');
  broker.publish('esl/old/tags/Level', '{"value":42,"quality":"good"}', '-r');
  const panel = run({
    'panel.eal': 'application Old  tag integer Level from Old  page Main readout Level end page',
    'panel.toml': `[applications.Old]\nlink = "${broker.url}"\nmqtt = { station = "old" }`,
  });
  await eventually(() => expect(panel.station.logbook.traffic.recent()).toHaveLength(2));
  await sleep(100);
  expect(panel.screenText()).not.toMatch(/^42$/m);
  broker.publish('esl/old/status', '{"state":"online"}');
  await eventually(() => expect(panel.screenText()).toMatch(/^42$/m));
});

test('any topic feeds a tag, plain or from JSON, and one can be set', async () => {
  const broker = await mosquitto();
  broker.publish('tank/level', '1', '-r');
  const heard = await broker.listen('tank/set');
  const panel = run({
    'panel.eal': `application Tank
      tag float Level from Tank stale after 60  tag boolean Pump from Tank stale after 60
      response to change of Level send quality of Level " " Level "\\n" to errorlog
      response to change of Pump send quality of Pump " " Pump "\\n" to errorlog  set Pump to false`,
    'panel.toml': `[applications.Tank]\nlink = "${broker.url}"\n[applications.Tank.mqtt.points]
      Level = { topic = "tank/level" }
      Pump = { topic = "tank/state", field = "pump.on", set_topic = "tank/set" }`,
  });
  await eventually(() => expect(panel.station.logbook.traffic.recent()).toHaveLength(1));
  for (const [topic, text] of [
    ['level', '2.5\n'],
    ['level', '3\nPump 1'],
    ['state', '{"pump":{"on":true}}'],
    ['state', '{"pump":null}'],
  ])
    broker.publish(`tank/${topic}`, text);
  await panel.reaches(['good 2.50', 'bad 2.50', 'good true', 'bad true']);
  await hears(heard, { text: '0' });
});
