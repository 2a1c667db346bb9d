/** The built-in functions that ask about objects. */
import type { objectBuiltins } from '../../language/signatures/objects';
import { truncate } from '../../language/values';
import type { Bounds } from '../../scene/geometry';
import type { SceneObject } from '../../scene/objects/object';
import type { Size } from '../../scene/objects/region';
import { type Builtins, capable, unsupported } from './implementations';
import { windowOf } from './objects';

const whole = (value: number): number => truncate(Math.round(value));

function extentOf(object: SceneObject): Bounds {
  const { left = 0, bottom = 0, right = 0, top = 0 } = object.extent() ?? {};
  return { left: whole(left), bottom: whole(bottom), right: whole(right), top: whole(top) };
}

const sizeOf = (object: SceneObject): Size => capable('size', 'size', object).size;

export const inquiries: Builtins<typeof objectBuiltins> = {
  // Where an object is needed, these three are recognised before they are evaluated.
  drawn: () => '',
  desktop: () => 'desktop',
  master: () => 'master',

  exists: ({ scene }, path) => scene.directory.findAll(path.replace(/^\//, '')).length > 0,
  members: ({ scene: { classes } }, name) =>
    classes
      .entries(name)
      .map(([object, entered]) => classes.nameOf(object, entered))
      .join(' '),

  xposition: (_, object) => object.x,
  yposition: (_, object) => object.y,
  xsize: (_, object) => whole(sizeOf(object).width),
  ysize: (_, object) => whole(sizeOf(object).height),
  'window xposition': (_, object) => windowOf(object).position.x,
  'window yposition': (_, object) => windowOf(object).position.y,
  'window xsize': (_, object) => whole(windowOf(object).size.width),
  'window ysize': (_, object) => whole(windowOf(object).size.height),

  left: (_, object) => extentOf(object).left,
  right: (_, object) => extentOf(object).right,
  bottom: (_, object) => extentOf(object).bottom,
  top: (_, object) => extentOf(object).top,
  xmiddle: (_, object) => truncate(object.middle.x),
  ymiddle: (_, object) => truncate(object.middle.y),
  xcursor: (_, object) => whole(object.cursor.x),
  ycursor: (_, object) => whole(object.cursor.y),

  foreground: (_, object) => object.colourOf('foreground'),
  background: (_, object) => object.colourOf('background'),
  border: (_, object) => object.colourOf('border'),
  priority: (_, object) => object.priority,
  visibility: (_, object) => object.visible,
  selectability: (_, object) => object.enabled,
  maximized: (_, object) => object.windowState === 'maximized',
  minimized: (_, object) => object.windowState === 'minimized',
  restored: (_, object) => object.windowState === 'restored',
  text: ({ pages }, object) => pages.textOf(object) ?? object.text,
  type: (_, object) => object.kind,
  'ancestry of': (_, object) => object.ancestry,
  'parameter of': (_, object) => object.parameter,
  'helpid of': (_, object) => object.helpId,
  handle: unsupported('a window handle'),
};
