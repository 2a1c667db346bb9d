/** Where the parts of the frame's top lie, and how those look that cannot be touched. */
import type { Rect } from '../contract';
import type { Language } from '../language';
import type { Size } from '../objects/region';
import { centred, cut, inset } from '../widgets/areas';
import { lineHeight, sans, textWidth } from '../widgets/lettering';
import type { Sign } from '../widgets/signs';
import { SIGN_ROOM, type Sketch } from '../widgets/sketch';
import type { Style } from '../widgets/style';
import type { Notice } from '../widgets/view';
import { WORDS } from '../widgets/words';
import type { FrameView, LinkView } from './description';

/** In fingers: the banner takes the title's place too if it would otherwise be narrower than this. */
const LEAST_BANNER = 7.5;
/** The links are counted, and not named, if their names would take more than this share of the width. */
const MOST_FOR_LINKS = { besideTitle: 0.33, besideBanner: 0.16, alone: 0.85 };

type Chip = Notice & { readonly sign: Sign; readonly width: number };

function chipsOf(links: readonly LinkView[], { small }: Style, room: number, language: Language): Chip[] {
  const chip = (state: LinkView['state'], text: string): Chip => ({
    text,
    tone: state === 'down' ? 'warning' : 'muted',
    sign: ({ up: 'up', opening: 'unknown', down: 'warning' } as const)[state],
    width: Math.ceil(textWidth(sans(small, state === 'down'), text) + small * SIGN_ROOM),
  });
  const named = links.map(({ name, state }) => chip(state, name));
  if (named.reduce((sum, { width }) => sum + width + small, 0) <= room || links.length === 0) return named;
  const worst = (['down', 'opening'] as const).find((state) => links.some((link) => link.state === state));
  const up = links.filter(({ state }) => state === 'up').length;
  return [chip(worst ?? 'up', language.say(WORDS.linksUp, up, links.length))];
}

/** One line or, on an upright display, two. The banner's room is always there, so no message moves the page. */
export class Header {
  readonly area: Rect;
  readonly banner: Rect;
  readonly user: Rect;
  readonly languages: Rect;
  readonly logo: Rect;
  readonly actions: Rect[];
  private readonly title?: Rect;
  private readonly clock: Rect;
  private readonly links: Rect;
  private readonly chips: Chip[];
  private readonly date: string;

  constructor(
    private readonly frame: FrameView,
    userText: string,
    display: Size,
    style: Style,
    language: Language,
  ) {
    const { finger, gap, small, title, padding } = style;
    const isUpright = display.height > display.width && !frame.actions;
    const isNarrow = display.width < finger * 10.5 || (!isUpright && display.width < finger * 14);
    const lineSize = isNarrow && !isUpright && !frame.actions ? finger - 4 : finger + Math.round(padding / 3);
    this.area = { x: 0, y: 0, width: display.width, height: isUpright ? lineSize + finger : lineSize };
    const [line, second] = cut(inset(this.area, gap, 0), 'top', lineSize);
    let rest = inset(line, padding / 3, 0);
    const take = (side: 'left' | 'right', width: number): Rect => {
      const [part, left] = cut(rest, side, width, width > 0 ? gap : 0);
      rest = left;
      return part;
    };

    const actionWidth = (label: string): number =>
      Math.max(finger * 1.5, textWidth(sans(style.label, true), label) + 3 * padding);
    this.actions = [...(frame.actions ?? [])]
      .reverse()
      .map(({ label }) => inset(take('right', actionWidth(label)), 0, 4))
      .reverse();
    this.date = isNarrow ? '' : (frame.clock?.date ?? '');
    const timeWidth = textWidth(sans(title, true), frame.clock?.time ?? '');
    this.clock = take('right', Math.max(timeWidth, textWidth(sans(small), this.date)));
    const userWidth = Math.min(finger * 3, textWidth(sans(small, true), userText) + small * SIGN_ROOM + padding + 1);
    this.user = inset(take('right', !frame.user ? 0 : isNarrow ? finger : Math.max(finger + 1, userWidth)), 0, 4);
    this.languages = inset(take('right', frame.languages ? finger : 0), 0, 4);
    const neighbour = frame.banner.length > 0 ? 'besideBanner' : isUpright ? 'alone' : 'besideTitle';
    this.chips = chipsOf(frame.links, style, display.width * MOST_FOR_LINKS[neighbour], language);
    const linksWidth = this.chips.reduce((sum, { width }) => sum + width + small, 0);
    const [lowerLinks, lower] = cut(
      second,
      neighbour === 'alone' ? 'left' : 'right',
      linksWidth,
      linksWidth > 0 ? gap : 0,
    );
    this.links = isUpright ? { ...lowerLinks, x: lowerLinks.x + padding / 2 } : take('right', linksWidth);

    const { logo } = frame;
    const logoHeight = lineSize * 0.62;
    const zoom = logo ? Math.min(logoHeight / logo.height, (display.width * 0.16) / logo.width) : 0;
    this.logo = centred(take('left', (logo?.width ?? 0) * zoom), { height: (logo?.height ?? 0) * zoom });
    const titleWidth = textWidth(sans(title, true), frame.title);
    const sharesLine = !isUpright && frame.banner.length > 0;
    if (!sharesLine) this.title = rest;
    else if (rest.width - titleWidth - gap >= finger * LEAST_BANNER) this.title = take('left', titleWidth + gap / 2);
    this.banner = inset(isUpright ? lower : rest, 0, 4);
  }

  draw(sketch: Sketch): void {
    const { theme, style } = sketch;
    const { small, title } = style;
    if (this.title) sketch.text(this.frame.title, this.title, { font: sans(title, true), ink: theme.text });
    let rest = this.links;
    for (const { text, tone, sign, width } of this.chips) {
      const [room, left] = cut(rest, 'left', width, small);
      sketch.text(text, room, { font: sans(small, tone === 'warning'), ink: sketch.ink(tone), sign });
      rest = left;
    }
    // The time comes last, so that a new minute repeats no other shape.
    const dateHeight = this.date ? lineHeight(small) : 0;
    const [date, time] = cut(centred(this.clock, { height: title * 1.1 + dateHeight }), 'bottom', dateHeight);
    sketch.text(this.date, date, { font: sans(small), ink: theme.muted, align: 'right' });
    sketch.text(this.frame.clock?.time ?? '', time, { font: sans(title, true), ink: theme.text, align: 'right' });
  }
}
