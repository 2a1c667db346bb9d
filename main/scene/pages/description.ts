/** Pages as plain data, and what the frame around them shows. */
import type { Picture } from '../contract';
import type { Size } from '../objects/region';
import type { WidgetKind } from '../widgets/kinds';
import type { ListView } from '../widgets/list-rows';
import type { Notice, WidgetView } from '../widgets/view';

interface Weighted {
  /** Its share of its row or column. Where one item has a weight, its neighbours that grow have 1. */
  readonly weight?: number;
}

export interface GroupItem extends Weighted {
  readonly kind: 'row' | 'column' | 'card';
  /** Of a card. */
  readonly title?: string;
  readonly items: readonly Item[];
}

export interface WidgetItem extends Weighted {
  readonly kind: WidgetKind;
  /** Without a name, only `Pages.widgetOf` finds the widget. */
  readonly name?: string;
  readonly view?: Partial<WidgetView>;
  readonly list?: Partial<ListView>;
}

/** A graphical region, or a dialog region, with this name and size. */
export interface RegionItem extends Weighted {
  readonly kind: 'region';
  readonly name: string;
  readonly size: Size;
  readonly isDialog?: boolean;
}

export type Item = GroupItem | WidgetItem | RegionItem;

export interface PageDescription {
  readonly name: string;
  /** On its tab. The default is the name. */
  readonly title?: string;
  readonly items: readonly Item[];
}

export interface LinkView {
  readonly name: string;
  readonly state: 'opening' | 'up' | 'down';
}

export interface FrameView {
  readonly title: string;
  readonly logo?: Picture;
  readonly links: readonly LinkView[];
  /** With nobody logged in the name is empty. A panel without users has no member. */
  readonly user?: { readonly name: string };
  /** Formatted, as the scene knows no time. */
  readonly clock?: { readonly time: string; readonly date?: string };
  /** The codes of the languages to choose from, if there are several. */
  readonly languages?: readonly string[];
  /** The most urgent first. */
  readonly banner: readonly Notice[];
  /** A touch on the banner gives a `banner` event, and does not just show all its messages. */
  readonly bannerActs?: boolean;
  /** Buttons at the end of the header, named by their labels. They never change, and leave no room for a banner. */
  readonly actions?: readonly Pick<WidgetView, 'label' | 'tone' | 'isGreyed'>[];
}
