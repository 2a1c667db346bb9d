/**
 * All that passes between the main process and the renderer. Lengths are in pixels of the panel's grid, which the
 * renderer magnifies; they may be fractions. The origin is the upper left corner, and Y grows downward.
 */

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** 0xRRGGBB. */
export type Rgb = number;

export interface Paint {
  readonly fill?: Rgb;
  readonly stroke?: Rgb;
  /** The stroke's width. The default is 1. */
  readonly thickness?: number;
  /** The default is 1. */
  readonly opacity?: number;
}

/** The stroke of a box or an ellipse lies inside its rectangle. */
export type BoxShape = { readonly kind: 'box'; readonly radius?: number } & Rect & Paint;
export type EllipseShape = { readonly kind: 'ellipse' } & Rect & Paint;

/** Each contour is a list of X Y pairs. A stroke is centred on them; a fill follows the even-odd rule. */
export type PathShape = {
  readonly kind: 'path';
  readonly contours: readonly (readonly number[])[];
  readonly closed: boolean;
} & Paint;

/** One line of text, without kerning or ligatures, stretched sideways to fill `width` exactly. */
export interface TextShape {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  /** The height of the font's em square. */
  readonly size: number;
  readonly family: 'sans' | 'mono';
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fill: Rgb;
}

/** A picture stretched over a rectangle. A bitmap that is not `smooth` keeps hard pixel edges. */
export type ImageShape = { readonly kind: 'image'; readonly picture: number; readonly smooth: boolean } & Rect;

export type Shape = BoxShape | EllipseShape | PathShape | TextShape | ImageShape;

/** Pixels are RGBA, from the top row down. */
export type Picture = { readonly width: number; readonly height: number } & (
  { readonly pixels: Uint8Array } | { readonly svg: string }
);

/** The parent of the outermost layers. */
export type ScreenLayer = 0;

/**
 * Shapes, later ones on top, with the child layers over them. Siblings are stacked by `priority` and then by `stamp`,
 * the higher on top. Coordinates are the screen's, whatever the parent.
 */
export interface LayerUpdate {
  readonly id: number;
  readonly parent: number;
  readonly priority: number;
  readonly stamp: number;
  /** Cuts off the layer's shapes and its descendants. */
  readonly clip?: Rect;
  /** How many of the layer's present shapes stay. `shapes` follow them. */
  readonly keep: number;
  readonly shapes: readonly Shape[];
}

export interface Screen {
  readonly width: number;
  readonly height: number;
  readonly title: string;
}

/** A change to the screen. Its parts apply in the order below, and a new parent comes before its children. */
export interface Patch {
  /** Starts afresh, on black: all layers and pictures are forgotten. */
  readonly screen?: Screen;
  /** The height of the banner's strip, which lies below the screen's grid. A new screen starts with none. */
  readonly strip?: number;
  readonly pictures?: readonly { readonly id: number; readonly picture: Picture }[];
  readonly layers?: readonly LayerUpdate[];
  /** Every layer that goes is listed, descendants too. */
  readonly removedLayers?: readonly number[];
  readonly removedPictures?: readonly number[];
  /** A CSS cursor keyword. */
  readonly cursor?: string;
  readonly tone?: { readonly hertz: number; readonly milliseconds: number };
}

export type PointingDevice = 'mouse' | 'touchscreen';

export interface PointerInput {
  readonly kind: 'pointer';
  /** Moves are reported only between a `down` and its `up` or `cancel`. */
  readonly phase: 'down' | 'move' | 'up' | 'cancel';
  /** Tells fingers apart. */
  readonly id: number;
  readonly device: PointingDevice;
  readonly x: number;
  readonly y: number;
  /** The right mouse button. */
  readonly secondary?: boolean;
  /** The larger side of the contact area in CSS pixels, where the touchscreen reports one. */
  readonly contact?: number;
}

export interface KeyInput {
  readonly kind: 'key';
  readonly phase: 'down' | 'repeat' | 'up';
  /**
   * As in the DOM's `KeyboardEvent`: the character typed or a name such as `Enter`, and the key's place.
   * A keystroke that is only part of a character is `Dead`. The whole character follows, without a `code`.
   */
  readonly key: string;
  readonly code?: string;
  readonly shift?: boolean;
  readonly control?: boolean;
  readonly alt?: boolean;
}

/** In grid pixels. A positive `down` shows what lies further down. */
export interface WheelInput {
  readonly kind: 'wheel';
  readonly x: number;
  readonly y: number;
  readonly right: number;
  readonly down: number;
}

/** `blur` says that no release will be reported for whatever is held. */
export type Input = PointerInput | KeyInput | WheelInput | { readonly kind: 'blur' };
