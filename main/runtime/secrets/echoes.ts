/** Finds a password in a link's traffic. What a device says has no known origin, so only a likely echo is marked. */
import { type Marked, marking, passwordsIn, placesOf, repeatsOf, shifted, type Stretch, wholly } from './marked';

/** How long after its send a password is looked for: in the line that it was sent in, and by itself. */
const LINE_MS = 60_000;
const ALONE_MS = 10_000;
/** The same for a password that could as well be a reading, and that was a whole line. */
const DOUBTFUL_MS = 1000;
const SHORTEST_ALONE = 3;
const MOST_WATCHED = 16;
const KEPT_CHARACTERS = 2000;

interface Watch {
  /** Without its line end. */
  readonly line: Marked;
  readonly sentAt: number;
  /** The line's passwords, except those that the link also carries as plain text. */
  alone: string[];
}

interface LinkWatches {
  watches: Watch[];
  /** The line that the program is in the middle of sending. */
  unfinished: { readonly text: string; readonly marked?: Marked };
  /** The latest traffic, without passwords. */
  plain: string;
}

export class Echoes {
  private readonly links = new Map<string, LinkWatches>();

  constructor(private readonly now: () => number) {}

  isExpectedFrom(link: string): boolean {
    return this.watchesOf(link).length > 0;
  }

  sent(name: string, text: string, marked: Marked | undefined): void {
    const link = this.link(name);
    const { unfinished } = link;
    const whole = unfinished.text + text;
    const stretches = [...shifted(unfinished.marked, 0), ...shifted(marked, unfinished.text.length)];
    const all = marking(whole, stretches);
    link.unfinished = { text: '' };
    for (const { 0: line, index } of whole.matchAll(/[^\r\n]+/g)) {
      const secret = marking(line, shifted(all, -index));
      if (secret) this.watch(link, secret);
      else this.sentPlainly(link, line);
      const isOpen = index + line.length === whole.length && line.length < KEPT_CHARACTERS;
      if (isOpen) link.unfinished = { text: line, marked: secret };
    }
    // A device that needs no line ends echoes each send by itself.
    if (marked && unfinished.text !== '' && !/[\r\n]/.test(text)) this.watch(link, marked);
  }

  /** Like `find`, for text that the program is about to be given. */
  received(name: string, text: string): Marked | undefined {
    const marked = this.find(name, text);
    if (!marked) this.notePlain(this.link(name), text);
    return marked;
  }

  find(link: string, text: string, direction: 'received' | 'sent' = 'received'): Marked | undefined {
    const stretches = this.watchesOf(link).flatMap(({ line, sentAt, alone }): Stretch[] => {
      // A send may wait its turn for long.
      const age = direction === 'sent' ? 0 : this.now() - sentAt;
      const found = age > ALONE_MS ? [] : alone.flatMap((password) => repeatsOf(wholly(password)!, text));
      if (passwordsIn(line)[0] !== line.text) return [...found, ...repeatsOf(line, text)];
      const isWholeLine = (stretch: Stretch): boolean =>
        /(^|\p{Cc})$/u.test(text.slice(0, stretch[0])) && /^($|\p{Cc})/u.test(text.slice(stretch[1]));
      return age > DOUBTFUL_MS ? found : [...found, ...repeatsOf(line, text).filter(isWholeLine)];
    });
    return marking(text, stretches);
  }

  private watch(link: LinkWatches, line: Marked): void {
    const alone = passwordsIn(line).filter(
      (password) => password.length >= SHORTEST_ALONE && placesOf(password, link.plain).length === 0,
    );
    link.watches = [...link.watches, { line, sentAt: this.now(), alone }].slice(-MOST_WATCHED);
  }

  /** The echo of plain text is plain, even if somebody has tried that text as a password. */
  private sentPlainly(link: LinkWatches, line: string): void {
    link.watches = link.watches.filter((watch) => watch.line.text !== line);
    for (const watch of link.watches) watch.alone = watch.alone.filter((each) => placesOf(each, line).length === 0);
    this.notePlain(link, `${line}\n`);
  }

  private notePlain(link: LinkWatches, text: string): void {
    link.plain = (link.plain + text).slice(-KEPT_CHARACTERS);
  }

  private watchesOf(name: string): Watch[] {
    return this.links.get(name)?.watches.filter(({ sentAt }) => this.now() - sentAt <= LINE_MS) ?? [];
  }

  private link(name: string): LinkWatches {
    const link = this.links.get(name) ?? { watches: [], unfinished: { text: '' }, plain: '' };
    this.links.set(name, link);
    return link;
  }
}
