/** The letters of a language's keyboard. Scripts that compose their letters from several keys have none here. */
import belarusian from 'simple-keyboard-layouts/build/layouts/belarusian';
import brazilian from 'simple-keyboard-layouts/build/layouts/brazilian';
import french from 'simple-keyboard-layouts/build/layouts/french';
import german from 'simple-keyboard-layouts/build/layouts/german';
import greek from 'simple-keyboard-layouts/build/layouts/greek';
import hungarian from 'simple-keyboard-layouts/build/layouts/hungarian';
import italian from 'simple-keyboard-layouts/build/layouts/italian';
import macedonian from 'simple-keyboard-layouts/build/layouts/macedonian';
import norwegian from 'simple-keyboard-layouts/build/layouts/norwegian';
import russian from 'simple-keyboard-layouts/build/layouts/russian';
import spanish from 'simple-keyboard-layouts/build/layouts/spanish';
import swedish from 'simple-keyboard-layouts/build/layouts/swedish';
import turkish from 'simple-keyboard-layouts/build/layouts/turkish';
import ukrainian from 'simple-keyboard-layouts/build/layouts/ukrainian';

const LAYOUTS: Readonly<Record<string, typeof german>> = {
  be: belarusian,
  da: norwegian,
  de: german,
  el: greek,
  es: spanish,
  fi: swedish,
  fr: french,
  hu: hungarian,
  it: italian,
  mk: macedonian,
  nb: norwegian,
  no: norwegian,
  pt: brazilian,
  ru: russian,
  sv: swedish,
  tr: turkish,
  uk: ukrainian,
};

/** Three rows. Letters that share the row of the digits, such as ß and é, go to the shortest. */
export function lettersOf(language: string): string[] | undefined {
  const keys = LAYOUTS[language]?.layout.default;
  if (!keys) return undefined;
  const [extra, ...rows] = keys.slice(0, 4).map((row) => row.split(' ').filter((key) => /^\p{Ll}$/u.test(key)));
  for (const letter of extra!) rows.toSorted((a, b) => a.length - b.length)[0]!.push(letter);
  return rows.map((row) => row.join(''));
}
