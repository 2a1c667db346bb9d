/** How the screen speaks one language. */
import { fill } from './widgets/words';

/** As gettext names its files: a language, and perhaps a country. */
export const LANGUAGE_CODE = /^[a-z]{2,3}([_-][A-Z]{2})?$/;
/** A message with a longer chain of causes keeps the rest as it is. */
const DEEPEST = 3;
const LONGEST_MESSAGE = 400;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export class Language {
  /** The sign between the whole part of a number and its fraction. */
  readonly decimal: string;
  private dates?: Intl.DateTimeFormat;
  private templates?: (readonly [RegExp, string])[];

  constructor(
    readonly code: string,
    private readonly texts: ReadonlyMap<string, string> = new Map(),
    /** The rows of letters on its keyboards. */
    readonly letters: readonly string[] = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'],
  ) {
    this.decimal = code !== 'en' && (1.5).toLocaleString(this.locale).includes(',') ? ',' : '.';
  }

  get isPlain(): boolean {
    return this.texts.size === 0;
  }

  /** The translation, or else the text itself. Each value takes the place of a `{}`. */
  say(text: string, ...values: readonly (string | number)[]): string {
    const said = this.texts.get(text) ?? text;
    return values.length > 0 ? fill(said, ...values) : said;
  }

  /** For a message that has its values in it already, such as "Oven is not connected". */
  sayMessage(message: string, depth = 0): string {
    if (this.isPlain || this.texts.has(message) || depth > DEEPEST || message.length > LONGEST_MESSAGE)
      return this.say(message);
    this.templates ??= [...this.texts]
      .filter(([text]) => text.includes('{}') && text.replaceAll('{}', '').trim().length > 8)
      .sort(([a], [b]) => b.length - a.length)
      .map(([text, said]) => [new RegExp(`^${text.split('{}').map(escaped).join('(.+?)')}$`, 's'), said]);
    const [pattern, said] = this.templates.find(([each]) => each.test(message)) ?? [];
    if (!pattern) return message;
    const [, ...values] = pattern.exec(message)!;
    return fill(said!, ...values.map((value) => this.sayMessage(value, depth + 1)));
  }

  /** Digits are never grouped, as a point would then mean two things. */
  number(text: string): string {
    return text.replace('.', this.decimal);
  }

  /** `local` is local time in milliseconds. Plain English writes dates by ISO 8601, as its countries disagree. */
  date(local: number): string {
    if (this.code === 'en') return new Date(local).toISOString().split('T')[0]!;
    const options = { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' } as const;
    return (this.dates ??= new Intl.DateTimeFormat(this.locale, { ...options, numberingSystem: 'latn' })).format(local);
  }

  time(local: number, hasSeconds = true): string {
    return new Date(local)
      .toISOString()
      .split('T')[1]!
      .slice(0, hasSeconds ? 8 : 5);
  }

  private get locale(): string {
    return this.code.replace('_', '-');
  }
}

export const ENGLISH = new Language('en');

/** A language's name, in that language. */
export function nameOfLanguage(code: string): string {
  const locale = code.replace('_', '-');
  const name = new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? code;
  return name.charAt(0).toUpperCase() + name.slice(1);
}
