import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { Decoder, Encoder } from '../../main/adapters/codec';
import { encodingName } from '../../main/project/settings/fields';
import { eventually } from '../support/eventually.js';
import { TcpServer } from './far-ends.js';
import { runEcho } from './running.js';

const wire = (text, encoding) => iconv.encode(text, encoding).toString('latin1');

test('in every encoding, text that is split between any two bytes arrives whole', () => {
  iconv.getCodec('utf-8');
  const isAlias = (name) => typeof iconv.encodings[name] === 'string';
  const encodings = Object.keys(iconv.encodings).filter(
    (name) => !isAlias(name) && encodingName.safeParse(name).success,
  );
  expect(encodings.length).toBeGreaterThan(90);
  for (const encoding of encodings) {
    const sent = [];
    const encoder = new Encoder({ encoding });
    const takes = (character) => encoder.send(character, (bytes) => void sent.push(...bytes)) === undefined;
    const text = [...'1 é Вес 重量 表ポ 무게 ก 😀\n'].filter(takes).join('');
    const decoder = new Decoder({ encoding }, () => {});
    expect([encoding, sent.map((byte) => decoder.decode(Buffer.of(byte))).join('')]).toEqual([encoding, text]);
  }
});

test.each(['gbk', 'shift_jis', 'big5', 'euc-kr'])(
  'in %s, half a character does not cost the line its end',
  (encoding) => {
    const decoder = new Decoder({ encoding }, () => {});
    expect([0x31, 0xe0, 0x0a, 0x32].map((byte) => decoder.decode(Buffer.of(byte))).join('')).toBe('1\ufffd\n2');
  },
);

test.each([
  ['Windows-1251', 'Вес'],
  ['GBK', '重量'],
  ['UTF-16LE', '重量'],
])('a link in %s carries %s both ways', async (encoding, word) => {
  const far = await new TcpServer().plug();
  const panel = await runEcho(far, `encoding = "${encoding}"`);
  for (const byte of wire(`${word}\n`, encoding)) {
    far.say(byte);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
  await panel.logs(`got ${word}\n`);
  panel.type(`${word}\n`);
  await eventually(() => expect(far.heard).toBe(wire(`${word}\n`, encoding)));
});
