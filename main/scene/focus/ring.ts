import type { Rect } from '../contract';
import { centreOf, contains, unite } from '../geometry';
import { isAbove } from '../hit-test';
import type { SceneObject, Stage } from '../objects/object';
import { axisOfGroup } from './dialog-keys';
import { positionOn } from './focus';
import { type Direction, inReadingOrder, type Routes, routesAmong, type Stop } from './navigation';
import { entranceOf, groupOf } from './tab-order';

export type RingMove = 'moved' | 'stayed' | 'off the top' | 'no candidates';

/** A group of buttons is one candidate. */
interface Candidate extends Stop {
  readonly members: readonly SceneObject[];
}

function covers(region: SceneObject, object: SceneObject): boolean {
  // On a page that scrolls, the ring stops at the cell that holds a region.
  if (object.isWithin(region) || (object.isPanelsOwn && region.parent === object)) return false;
  let over = region;
  while (!object.isWithin(over.parent!)) over = over.parent!;
  let under = object;
  while (under.parent && under.parent !== over.parent) under = under.parent;
  return under.parent === undefined || isAbove(over, under);
}

/** Moves the focus ring among the objects that the operator could select now. */
export class Ring {
  /** Where the ringed object was last seen. */
  private lastArea?: Rect;
  private mapped?: { readonly layout: string; readonly routes: Routes };

  constructor(private readonly stage: Stage) {}

  /** The first use only shows the ring. */
  move(direction: Direction): RingMove {
    return this.go((candidates, index) => {
      const layout = JSON.stringify(candidates.map(({ area, arrowsUsed }) => [area, arrowsUsed]));
      if (this.mapped?.layout !== layout) this.mapped = { layout, routes: routesAmong(candidates) };
      const route = this.mapped.routes[index]!;
      // Left stands in for Up on a control that keeps Up for itself.
      const standsIn = direction === 'ArrowLeft' && candidates[index]!.arrowsUsed === 'y';
      const isUpward = (direction === 'ArrowUp' || standsIn) && route.ArrowUp === undefined;
      return route[direction] ?? (isUpward ? 'off the top' : 'stayed');
    });
  }

  tab(step: 1 | -1): RingMove {
    return this.go((candidates, index) => (index + step + candidates.length) % candidates.length);
  }

  /** Moves the ring to the nearest candidate if its object has stopped being one, and back when it is one again. */
  tidy(): void {
    const { focus } = this.stage;
    if (!focus.ringShown) return;
    focus.comeBack((object) => this.isCandidate(object, this.opaque()));
    if (!focus.object || !this.isCandidate(focus.object, this.opaque())) {
      const from = centreOf(this.lastArea ?? { x: 0, y: 0, width: 0, height: 0 });
      const distance = ({ area }: Stop): number => Math.hypot(centreOf(area).x - from.x, centreOf(area).y - from.y);
      const [nearest] = this.candidates().sort((a, b) => distance(a) - distance(b));
      if (nearest) {
        focus.closePopups();
        focus.displace(positionOn(entranceOf(nearest.members[0]!)), 'arrow');
      } else if (!focus.dialog && focus.object) focus.displace({});
    }
    this.lastArea = focus.object?.wholeArea ?? this.lastArea;
  }

  private go(choose: (candidates: readonly Candidate[], index: number) => number | RingMove): RingMove {
    const { focus } = this.stage;
    const candidates = this.candidates();
    const index = candidates.findIndex(({ members }) => members.includes(focus.object!));
    const next = focus.ringShown && index >= 0 ? choose(candidates, index) : focus.dialog && index >= 0 ? index : 0;
    if (typeof next === 'string') return next;
    const target = candidates[next];
    if (!target) return 'no candidates';
    focus.showRing(true);
    if (next !== index) focus.moveTo(entranceOf(target.members[0]!), 'arrow');
    this.lastArea = focus.object?.wholeArea;
    return 'moved';
  }

  private *shown(parent: SceneObject = this.stage.desktop): Generator<SceneObject> {
    for (const child of parent.showsChildren ? parent.children.values() : []) {
      if (!child.visible) continue;
      yield child;
      if (child.children.size > 0) yield* this.shown(child);
    }
  }

  private opaque(): SceneObject[] {
    return [...this.stage.regions].filter((region) => region.isShown);
  }

  private isCandidate(object: SceneObject, opaque: readonly SceneObject[]): boolean {
    if (object.isOpaque || !object.isOperable) return false;
    if (!(object.isControl ? object.takesFocus : !object.isPanelsOwn && this.stage.events.answers(object)))
      return false;
    // An object that is scrolled out of view is brought back when it gets the focus.
    const area = object.senseport();
    if (!area) return object.parent!.followsChildren && object.wholeArea !== undefined;
    return !opaque.some((region) => contains(region.senseport(), centreOf(area)) && covers(region, object));
  }

  private candidates(): Candidate[] {
    const opaque = this.opaque();
    const firsts = [...this.shown()].filter(
      (object) => this.isCandidate(object, opaque) && groupOf(object)[0] === object,
    );
    const candidates = firsts.map((first): Candidate => {
      const members = groupOf(first);
      const areas = members.map(
        (member) =>
          (member.parent!.followsChildren || member.isPanelsOwn ? undefined : member.senseport()) ?? member.wholeArea,
      );
      return {
        members,
        area: areas.reduce(unite)!,
        arrowsUsed: members.length > 1 ? axisOfGroup(members) : first.arrowsUsed,
      };
    });
    return inReadingOrder(candidates);
  }
}
