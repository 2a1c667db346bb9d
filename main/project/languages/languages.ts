/** The languages of a panel: its own `.po` files, over the product's. */
import { join } from 'node:path';
import german from '../../../assets/languages/de.po?raw';
import spanish from '../../../assets/languages/es.po?raw';
import french from '../../../assets/languages/fr.po?raw';
import { Fault } from '../../language/values';
import type { Languages } from '../../runtime/host';
import { Language, LANGUAGE_CODE } from '../../scene/language';
import { asFileFailure, entriesOf } from '../files/disk';
import { readTextFile } from '../files/text';
import { lettersOf } from './letters';
import { readPo } from './po-file';

const OWN: Readonly<Record<string, string>> = { de: german, es: spanish, fr: french };

function read(path: string): Map<string, string> {
  let source;
  try {
    source = readTextFile(path);
  } catch (thrown) {
    throw new Fault(`cannot read ${path}: ${asFileFailure(thrown).message}`);
  }
  return readPo(path, source);
}

/** A class, so that two of them compare equal when a reload asks whether the settings have changed. */
export class FolderLanguages implements Languages {
  readonly codes: readonly string[];
  private readonly files: readonly string[];

  constructor(
    private readonly folder: string,
    first: string,
  ) {
    const files = (this.files = entriesOf(folder)
      .flatMap((name) => (name.endsWith('.po') ? name.slice(0, -3) : []))
      .filter((code) => LANGUAGE_CODE.test(code)));
    // A first language without a file is the one that the program is written in.
    this.codes = [...new Set([first, ...(files.includes(first) ? ['en'] : []), ...files])];
  }

  load(code: string): Language {
    const [language = ''] = LANGUAGE_CODE.test(code) ? code.split(/[_-]/) : [];
    const own = OWN[language];
    if (!this.codes.includes(code) && own === undefined && language !== 'en')
      throw new Fault(`there is no language ${JSON.stringify(code)}: put its .po file beside the program`);
    const layers = [...new Set([language, code])].filter((each) => this.files.includes(each));
    const texts = [readPo(`${language}.po`, own ?? ''), ...layers.map((each) => read(join(this.folder, `${each}.po`)))];
    return new Language(code, new Map(texts.flatMap((each) => [...each])), lettersOf(language));
  }
}

/** Why languages cannot be loaded. */
export function damagedLanguages(languages: Languages): string[] {
  return languages.codes.flatMap((code) => {
    try {
      languages.load(code);
      return [];
    } catch (thrown) {
      return (thrown as Fault).message;
    }
  });
}
