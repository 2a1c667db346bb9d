import type { Rect } from '../contract';
import { type Needs, Widget } from '../widgets/widget';
import type { Pages } from './pages';

/** A tab, the banner or the user: a widget that the frame places, and that no pad or question locks out. */
export abstract class FramePart extends Widget {
  override readonly isButton = true;

  constructor(
    protected readonly pages: Pages,
    name: string,
  ) {
    super(pages.stage, name);
  }

  /** For the arrows, the frame lies around the whole of a page that scrolls, and not just around the part in view. */
  override get wholeArea(): Rect {
    const { area } = this;
    const { page } = this.pages;
    const shift = area.y < page.area.y ? 0 : page.overflow;
    return { ...area, y: area.y + shift - page.scroll.y };
  }

  needs(): Needs {
    return { leastWidth: 0, bestWidth: 0, heightAt: () => 0, appetite: 0 };
  }
}
