/** Reads a gettext file. */
import { po } from 'gettext-parser';
import { Fault } from '../../language/values';

const placesIn = (text: string): number => text.split('{}').length - 1;

/** The parser tells the line only of a syntax error. For the rest it quotes the entry, which is looked for here. */
function lineOfEntry(source: string, text: string): number {
  const start = `msgid ${JSON.stringify(text).slice(0, 40)}`;
  return Math.max(1, source.split('\n').findLastIndex((line) => line.trimStart().startsWith(start)) + 1);
}

/** The translations by their text, without those that are empty or marked fuzzy. Throws a `Fault` with the line. */
export function readPo(path: string, source: string): Map<string, string> {
  const refuse = (line: number, cause: string): never => {
    throw new Fault(`${path}:${line}: ${cause}`);
  };
  let entries;
  try {
    entries = Object.values(po.parse(source, { validation: true }).translations[''] ?? {});
  } catch (thrown) {
    const { message, lineNumber } = thrown as Error & { lineNumber?: number };
    const line = lineNumber ?? lineOfEntry(source, /"(.*?)"(?: in | |$)/s.exec(message)?.[1] ?? '');
    return refuse(line, `the file is damaged: ${message.replace(/^Error parsing PO data: /, '')}`);
  }
  // The parser takes a string that is never closed up to the next quote, and so joins two entries.
  const unclosed = source.split('\n').findIndex((line) => /^\s*(msg\S+\s*)?"([^"\\]|\\.)*\\?$/.test(line));
  if (unclosed >= 0) refuse(unclosed + 1, 'the file is damaged: a closing quote is missing');
  const texts = new Map<string, string>();
  for (const { msgid, msgstr, comments } of entries) {
    const [said = ''] = msgstr;
    if (msgid === '' || said === '' || comments?.flag?.includes('fuzzy')) continue;
    if (placesIn(said) !== placesIn(msgid))
      refuse(lineOfEntry(source, msgid), `the translation of ${JSON.stringify(msgid)} must have as many {} as it`);
    texts.set(msgid, said);
  }
  return texts;
}
