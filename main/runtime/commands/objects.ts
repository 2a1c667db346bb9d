import type { objectCommands } from '../../language/signatures/objects';
import { Fault } from '../../language/values';
import { parseColour } from '../../scene/colours';
import type { ContentWindow } from '../../scene/objects/capabilities';
import { FramedRegion, type WindowState } from '../../scene/objects/framed-region';
import type { ColourPart, SceneObject } from '../../scene/objects/object';
import { Region, type Size } from '../../scene/objects/region';
import type { Scene } from '../../scene/scene';
import { objectNamed } from '../object-paths';
import { capable, type Commands, having, needless, unsupported } from './implementations';

const LONGEST_PARAMETER = 32765;

const changed = (how: string, present: number, given: number): number => (how === 'by' ? (present + given) | 0 : given);

const changedSize = (how: string, present: Size, width: number, height: number): Size => ({
  width: changed(how, present.width, width),
  height: changed(how, present.height, height),
});

export const windowOf = (object: SceneObject): ContentWindow => capable('window', 'window', object).window;

export function setParameter(object: SceneObject, parameter: string): void {
  if (parameter.length > LONGEST_PARAMETER)
    throw new Fault(`a parameter may have at most ${LONGEST_PARAMETER} characters`);
  object.parameter = parameter;
}

export function setColour(object: SceneObject, part: ColourPart, written: string): void {
  // `border of` gives the colour of a hidden border as a negative number, and it can be set again that way.
  const isHiddenBorder = part === 'border' && written.startsWith('-');
  object.setColour(part, parseColour(isHiddenBorder ? written.slice(1) : written));
  if (isHiddenBorder) having('border', FramedRegion, object).showBorder(false);
}

/** Adds an object to a class, or the present members of another class. */
export function enrol(scene: Scene, path: string, className: string, preferred?: SceneObject): void {
  const { classes } = scene;
  const entries = classes.has(path) ? classes.entries(path) : [[objectNamed(scene, path, preferred), path] as const];
  for (const [object, entered] of entries) {
    if (object === scene.desktop) throw new Fault('the screen cannot be in a class');
    classes.add(className, object, entered);
  }
}

export const objects: Commands<typeof objectCommands> = {
  delete: ({ scene }, object) => scene.delete(object),

  addToClass({ scene, inquiry }, path, className, isSelected) {
    enrol(scene, path, className, isSelected ? inquiry.object : undefined);
  },

  deleteFromClass: ({ scene }, object, className) => scene.classes.remove(className, object),

  changePosition({ scene }, object, how, x, y, parent) {
    if (parent) scene.reparent(object, parent);
    object.moveTo(changed(how, object.x, x), changed(how, object.y, y));
  },

  changeSize(_, object, how, width, height) {
    const { size } = capable('size', 'size', object);
    capable('size', 'resize', object).resize(changedSize(how, size, width, height));
  },

  changeWindowPosition(_, object, how, x, y) {
    const { position, moveTo } = windowOf(object);
    moveTo({ x: changed(how, position.x, x), y: changed(how, position.y, y) });
  },

  changeWindowSize(_, object, how, width, height) {
    const region = having('window', Region, object);
    if (how === 'to' && (width < 1 || height < 1))
      throw new Fault(`the window size of ${region.name} cannot be ${width} by ${height}`);
    if (!region.noScale) region.resizeWindow(changedSize(how, region.windowSize, width, height));
  },

  changePriority({ scene, errors, executor }, object, how, priority) {
    if (object.hasFixedRank) throw object.lacks('priority');
    if (object.parent === scene.desktop && !scene.fullscreen) {
      errors.report('warning', `${object.name} is a top-level region, which has no priority`, executor.place);
      return;
    }
    object.priority = changed(how, object.priority, priority);
    object.modified();
  },

  makeVisible: (_, object, state) => object.setVisible(state === 'visible'),

  makeBorderVisible(_, object, state) {
    having('border', FramedRegion, object).showBorder(state === 'visible');
  },

  makeColour: (_, object, part, colour) =>
    setColour(object, (part as ColourPart | undefined) ?? object.leadingColour, colour),

  makeParameter: (_, object, parameter) => setParameter(object, parameter),

  makeHelpId(_, object, helpId) {
    object.helpId = helpId;
  },

  enable: (_, object) => object.setEnabled(true),

  disable: (_, object) => object.setEnabled(false),

  makeWindowState(_, object, state) {
    having('frame', FramedRegion, object).setWindowState(`${state}d` as WindowState);
  },

  activate({ selections, scene }, object) {
    selections.activate(object);
    scene.focus.activate(object);
  },

  refresh: needless,
  plot: unsupported('printing with "plot"'),
};
