/** The keys that work a region's menus while they are closed. */
import type { KeyInput } from '../contract';
import { centreOf, type Point } from '../geometry';
import type { FramedRegion } from '../objects/framed-region';
import { ActiveBar } from './action-bar';
import type { Accelerator } from './items';
import { choose, Menu } from './menu';

function fits(accelerator: Accelerator, { key, control = false, alt = false, shift = false }: KeyInput): boolean {
  // Whether a sign needs Shift depends on the keyboard.
  const isSign = key.length === 1 && key !== ' ' && key.toLowerCase() === key.toUpperCase();
  const isKey = accelerator.key === (key.length === 1 ? key.toLowerCase() : key);
  return (
    isKey &&
    accelerator.control === control &&
    accelerator.alt === alt &&
    (accelerator.shift === shift || (isSign && shift))
  );
}

/** Gives whether the key is an accelerator. An accelerator is used up even if its item is disabled. */
export function accelerate(region: FramedRegion, input: KeyInput): boolean {
  const item = [...region.items()].find(({ definition: { accelerator } }) => accelerator && fits(accelerator, input));
  if (item && input.phase === 'down') choose(item, region);
  return item !== undefined;
}

export function openPopupMenu(region: FramedRegion, at: Point): void {
  const { focus } = region.stage;
  focus.closePopups();
  focus.open(new Menu(region, region.popupMenu!, { ...at, width: 0, height: 0 }));
}

export function enterMenus(region: FramedRegion): void {
  if (region.actionBar) ActiveBar.enter(region);
  else openPopupMenu(region, centreOf(region.viewport));
}

/** Gives whether the key has opened a menu, or chosen from the action bar. */
export function menuKey(region: FramedRegion, { key, alt, control, shift }: KeyInput): boolean {
  const item = alt && !control && key.length === 1 ? ActiveBar.itemFor(region, key) : undefined;
  if (region.popupMenu && (key === 'ContextMenu' || (key === 'F10' && shift)))
    openPopupMenu(region, centreOf(region.viewport));
  else if (item || (key === 'F10' && region.actionBar)) ActiveBar.enter(region, item);
  else return false;
  return true;
}
