/** Statements about menu items. A definition is shared, but each region has its own copy of an item's state. */
import type { menuBuiltins, menuCommands } from '../../language/signatures/menus';
import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { isCalled, type ItemDefinition, itemKey, type MenuItem, type Templates } from '../../scene/menus/items';
import { framedAmong, FramedRegion } from '../../scene/objects/framed-region';
import type { SceneObject } from '../../scene/objects/object';
import type { Scene } from '../../scene/scene';
import { keyMeant } from '../input/named-keys';
import { objectNamed } from '../object-paths';
import { type Builtins, type Commands, having } from './implementations';

const MOST_ENTRIES = 1000;

/** An empty class has none. */
function definitionsOf({ templates, classes }: Scene, name: string): ItemDefinition[] {
  const found = templates.called(name);
  if (found.length > 0 || classes.has(name)) return found;
  throw noSuchItem(templates, name);
}

export function noSuchItem({ definitions }: Templates, name: string): Fault {
  const names = definitions.map((each) => each.name);
  return new Fault(`there is no item "${name}"${didYouMean(name, names)}`);
}

function regionsOf(scene: Scene, where: string | undefined): FramedRegion[] {
  if (where === undefined) return framedAmong(scene.regions);
  const named = scene.classes.has(where) ? scene.classes.members(where) : [objectNamed(scene, where)];
  return named.map((each) => having('menus', FramedRegion, each));
}

const copiesIn = (region: FramedRegion, name: string): MenuItem[] =>
  [...region.items()].filter(({ definition }) => isCalled(definition, name));

function changeCopies(scene: Scene, name: string, where: string | undefined, change: (item: MenuItem) => void): void {
  definitionsOf(scene, name);
  for (const region of regionsOf(scene, where)) {
    const copies = copiesIn(region, name);
    copies.forEach(change);
    if (copies.length > 0) scene.repaint(region);
    else if (where !== undefined && !scene.classes.has(where) && !scene.classes.has(name))
      throw new Fault(`${region.name} has no item "${name}"`);
  }
}

/** Without a region, the first copy, or else a fresh one. */
function copyOf(scene: Scene, name: string, where: string | undefined): MenuItem {
  const [definition] = definitionsOf(scene, name);
  const [copy] = regionsOf(scene, where).flatMap((region) => copiesIn(region, name));
  if (copy ?? (definition && where === undefined)) return copy ?? scene.templates.copyOf(definition!.key);
  throw new Fault(`${where ?? 'the program'} has no item "${name}"`);
}

export function setActionBar(scene: Scene, object: SceneObject, bar: string): void {
  const region = having('action bar', FramedRegion, object);
  if (region.parent !== scene.desktop)
    throw new Fault(`${region.name} is inside another region, so it cannot have an action bar`);
  region.actionBar = scene.templates.copyOf(itemKey(bar));
  if (scene.focus.popups[0]?.owner === region) scene.focus.closePopups();
  scene.repaint(region);
}

export function setPopupMenu({ templates }: Scene, object: SceneObject, name: string): void {
  const menu = templates.copyOf(name);
  if (menu.definition.kind !== 'pulldown')
    throw new Fault(`"${name}" is a ${menu.definition.kind}, but a popup menu must be a pulldown`);
  having('popup menu', FramedRegion, object).popupMenu = menu;
}

export const menus: Commands<typeof menuCommands> = {
  defineItem(
    { scene: { templates } },
    kind,
    name,
    bar,
    traits,
    text = '',
    accelerator,
    parameter = '',
    helpId = '',
    entries,
  ) {
    const isBar = kind === 'action bar';
    const has = (trait: string): boolean => traits.includes(trait);
    const children = entries.map((entry) =>
      [itemKey(isBar ? name : bar, entry), entry].find((key) => templates.has(key)),
    );
    if (children.includes(undefined))
      throw new Fault(`there is no global item "${entries[children.indexOf(undefined)]!}"`);
    templates.define({
      kind: kind as ItemDefinition['kind'],
      name,
      text,
      parameter,
      helpId,
      classes: [],
      children: children as string[],
      key: isBar ? itemKey(name) : itemKey(bar, name),
      enabled: !has('disabled') && kind !== 'separator',
      checked: has('checked'),
      isStatic: has('static'),
      accelerator: accelerator && {
        key: keyMeant(accelerator[1]!),
        control: has('control'),
        alt: has('alt'),
        shift: has('shift'),
      },
    });
  },

  addItemToClass({ scene }, name, className) {
    for (const { classes } of definitionsOf(scene, name)) if (!classes.includes(className)) classes.push(className);
  },

  deleteItemFromClass({ scene }, name, className) {
    for (const { classes } of definitionsOf(scene, name))
      if (classes.includes(className)) classes.splice(classes.indexOf(className), 1);
  },

  addItem({ scene }, name, pulldown, where, side, neighbour) {
    const addTo = (parent: MenuItem): void => {
      const { children, definition } = parent;
      const index =
        neighbour === undefined
          ? children.length
          : children.findIndex((child) => isCalled(child.definition, neighbour));
      if (!['pulldown', 'action bar'].includes(definition.kind))
        throw new Fault(`"${definition.name}" is a ${definition.kind}, which holds no items`);
      if (index < 0) throw new Fault(`"${definition.name}" has no item "${neighbour!}"`);
      if (children.length >= MOST_ENTRIES) throw new Fault(`"${definition.name}" has ${MOST_ENTRIES} items already`);
      const added = scene.templates.copyOf(name, parent);
      if ([...added.all()].some((each) => each.definition === definition))
        throw new Fault(`the pulldown "${definition.name}" cannot contain itself`);
      children.splice(index + Number(side === 'after'), 0, added);
    };
    if (pulldown !== undefined) {
      changeCopies(scene, pulldown, where, addTo);
      return;
    }
    for (const region of regionsOf(scene, where)) {
      if (region.actionBar) addTo(region.actionBar);
      else if (where !== undefined) throw region.lacks('action bar');
      scene.repaint(region);
    }
  },

  deleteItem: ({ scene }, name, where) =>
    changeCopies(scene, name, where, (item) => {
      item.enabled = false;
      item.parent?.children.splice(item.parent.children.indexOf(item), 1);
    }),
  checkItem: ({ scene }, name, where, checked) => changeCopies(scene, name, where, (item) => (item.checked = checked)),
  enableItem: ({ scene }, name, where, enabled) =>
    changeCopies(scene, name, where, (item) => (item.enabled = enabled && item.definition.kind !== 'separator')),
  changeItemText: ({ scene }, name, where, text) => changeCopies(scene, name, where, (item) => (item.text = text)),

  makeItemParameter({ scene }, name, parameter) {
    for (const definition of definitionsOf(scene, name)) definition.parameter = parameter;
  },

  changeActionBar({ scene }, object, bar) {
    setActionBar(scene, object, bar);
    having('action bar', FramedRegion, object).showActionBar();
  },
};

export const menuValues: Builtins<typeof menuBuiltins> = {
  'item checked': ({ scene }, name, where) => copyOf(scene, name, where).checked,
  'item enabled': ({ scene }, name, where) => copyOf(scene, name, where).enabled,
  'item text': ({ scene }, name, where) => copyOf(scene, name, where).text,
  'item parameter': ({ scene }, name, where) => copyOf(scene, name, where).definition.parameter,
};
