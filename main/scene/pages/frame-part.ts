import type { Rect } from '../contract';
import type { Stage } from '../objects/object';
import { type Needs, NO_NEEDS, Widget } from '../widgets/widget';
import type { FrameView } from './description';
import type { Page } from './page';

/** The pages, or the strip under a program that has none. */
export interface Frame {
  readonly stage: Stage;
  readonly frame: FrameView;
  readonly page?: Page;
}

/** A tab, the banner or the user: a widget that the frame places, and that no pad, question or box locks out. */
export abstract class FramePart<Owner extends Frame = Frame> extends Widget {
  override readonly isButton = true;

  constructor(
    protected readonly owner: Owner,
    name: string,
  ) {
    super(owner.stage, name);
  }

  override get ignoresBoxes(): boolean {
    return true;
  }

  /** For the arrows, the frame lies around the whole of a page that scrolls, and not just around the part in view. */
  override get wholeArea(): Rect {
    const { area } = this;
    const { page } = this.owner;
    if (!page) return area;
    const shift = area.y < page.area.y ? 0 : page.overflow;
    return { ...area, y: area.y + shift - page.scroll.y };
  }

  needs(): Needs {
    return NO_NEEDS;
  }
}
