/** Makes the scene's pages and widgets for a checked program. */
import { asInstanceOf } from '../../common/kinds';
import type { PageItem, WidgetDefinition } from '../../language/pages';
import type { Program } from '../../language/program';
import type { Item, RegionItem, WidgetItem } from '../../scene/pages/description';
import { Pages } from '../../scene/pages/pages';
import type { Scene } from '../../scene/scene';
import { Widget } from '../../scene/widgets/widget';
import { findObject, objectNamed } from '../object-paths';
import { BINDERS } from './binders';

function itemOf(definition: WidgetDefinition): WidgetItem | RegionItem {
  const { name, weight } = definition;
  if (definition.kind !== 'region') return { kind: BINDERS[definition.kind].shape, name, weight };
  const { width, height, isDialog } = definition;
  return { kind: 'region', name: name!, size: { width, height }, isDialog, weight };
}

/** Comes before the program's own objects are defined, as those may stand in a page's region. */
export function buildPages({ pages: definitions }: Program, scene: Scene): Map<WidgetDefinition, Widget> {
  if (definitions.length === 0) return new Map();
  const made = new Map<WidgetDefinition, WidgetItem | RegionItem>();
  const describe = (item: PageItem): Item => {
    if ('items' in item) return { ...item, items: item.items.map(describe) };
    return made.set(item, itemOf(item)).get(item)!;
  };
  const pages = new Pages(
    scene,
    definitions.map(({ name, title, items }) => ({ name, title, items: items.map(describe) })),
  );
  return new Map([...made].map(([definition, item]) => [definition, pages.widgetOf(item)]));
}

/** The classic form. A saved program brings the widget with it, and gives nothing if it had been deleted. */
export function placeWidget(
  definition: WidgetDefinition,
  index: number,
  scene: Scene,
  isSaved: boolean,
): Widget | undefined {
  const { kind, name = `${kind} ${index + 1}`, place } = definition;
  if (isSaved) return findObject(scene, name) as Widget | undefined;
  const { x, y, width, height, parent } = place!;
  const holder = parent ? objectNamed(scene, `/${parent}`) : undefined;
  const widget = asInstanceOf(Widget, scene.add((itemOf(definition) as WidgetItem).kind, name, holder));
  widget.resize({ width, height });
  widget.moveTo(x, y);
  widget.defined();
  return widget;
}
