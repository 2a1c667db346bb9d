import { addUnder } from '../../common/lists';
import type { Response, Statement } from '../../language/program';
import type { Span } from '../../language/source';
import { type BlockManner, isPronoun } from '../../language/syntax';
import { answersTo } from '../../scene/directory';
import { isCalled, type ItemDefinition } from '../../scene/menus/items';
import type { SceneObject } from '../../scene/objects/object';
import type { Code } from '../code/code';
import type { Scope } from '../code/emitter';
import type { Linker } from '../code/linker';
import { nameOf, type Receipt } from '../messages/delivery';
import type { Observer } from '../observer';
import { matcher, type Matcher } from './matching';
import { TextIndex } from './text-index';

export interface Entry {
  readonly response: Response;
  /** The response's position in its block. */
  readonly index: number;
  /** For a response that names more than the object's own name: whether an object of that name is meant. */
  readonly means?: (object: SceneObject) => boolean;
}

export type TextEntry = Entry & { readonly isLine: boolean; readonly endIn: Matcher };
export type TimerEntry = Entry & { readonly milliseconds: number };

export const PRESS = 'button1 down';
export const RELEASE = 'button1 up';

const NOTHING: readonly Statement[] = [];

/** The part of a response that an event runs. One that answers only the release still takes the press. */
export function partFor({ body, clauses }: Response, event: string): readonly Statement[] | undefined {
  if (event !== PRESS) return clauses.get(event);
  return clauses.size === 0 ? body : (clauses.get(PRESS) ?? body ?? (clauses.has(RELEASE) ? NOTHING : undefined));
}

interface Part {
  readonly response: Response;
  /** Absent for the statements before any clause. */
  readonly event?: string;
}

function partsOf(response: Response): [readonly Statement[], Part][] {
  const parts = [...response.clauses].map(([event, body]): [Statement[], Part] => [body, { response, event }]);
  return response.body ? [[response.body, { response }], ...parts] : parts;
}

/** The responses of one block, indexed so that a stimulus meets only those that could fit it. */
export class ResponseTable {
  readonly manner: BlockManner;
  start?: readonly Statement[];
  termination?: readonly Statement[];
  timeout?: TimerEntry;
  readonly intervals: TimerEntry[] = [];
  /** Both by source. */
  readonly textIndex = new Map<string, TextIndex>();
  readonly text = new Map<string, TextEntry[]>();
  /** By `connect APPLICATION` or `disconnect APPLICATION`. */
  readonly links = new Map<string, Entry[]>();
  /** By the tag's name. */
  readonly changes = new Map<string, Entry[]>();
  readonly alarms = new Map<string, Entry[]>();
  private readonly items: Entry[] = [];
  private readonly byName = new Map<string, Entry[]>();
  private readonly byClass = new Map<string, Entry[]>();
  private readonly byType = new Map<string, Entry[]>();
  /** By their statements. Only an observer needs them. */
  private parts?: Map<readonly Statement[], Part>;

  constructor(
    readonly block: { readonly manner: BlockManner; readonly name?: string; readonly at?: Span },
    readonly responses: readonly Response[],
    private readonly scopes: readonly Scope[],
    private readonly linker: Linker,
    /** What `me` and `target` refer to, if a response names one of them. */
    private readonly receipt?: Receipt,
  ) {
    this.manner = block.manner;
    responses.forEach((response, index) => {
      this.add({ response, index });
    });
    for (const [source, entries] of this.text) this.textIndex.set(source, new TextIndex(entries));
  }

  /** Gives the code of one part of a response, as that part is about to run. */
  codeOf(body: readonly Statement[]): Code {
    if (this.linker.observer) this.announce(body, this.linker.observer);
    return this.linker.codeOf(body, this.scopes);
  }

  /** The first response, from the one at `from` on, that has a part for this event on this object. */
  forObject(object: SceneObject, event: string, from = 0): Entry | undefined {
    let first = this.firstFit(this.byName.get(object.name), object, event, from, undefined);
    if (this.byType.size > 0) first = this.firstFit(this.byType.get(object.kind), object, event, from, first);
    if (this.byClass.size > 0)
      for (const name of object.classes) first = this.firstFit(this.byClass.get(name), object, event, from, first);
    return first;
  }

  /** The first response, from the one at `from` on, to an item that was chosen in a region. */
  forItem(item: ItemDefinition, region: SceneObject, from: number): Entry | undefined {
    const isIn = (path: readonly string[]): boolean =>
      answersTo(region, path, true) || region.classes.has(path.join('/'));
    return this.items.find(
      ({ index, response: { trigger } }) =>
        index >= from && trigger.kind === 'item' && isCalled(item, trigger.item) && isIn(trigger.region),
    );
  }

  private announce(body: readonly Statement[], observer: Observer): void {
    this.parts ??= new Map(this.responses.flatMap(partsOf));
    const part = this.parts.get(body);
    if (part) observer.taken?.(part.response, part.event);
  }

  private firstFit(
    entries: Entry[] | undefined,
    object: SceneObject,
    event: string,
    from: number,
    best: Entry | undefined,
  ): Entry | undefined {
    if (!entries) return best;
    for (const entry of entries) {
      if (best && entry.index > best.index) break;
      if (entry.index >= from && entry.means?.(object) !== false && partFor(entry.response, event)) return entry;
    }
    return best;
  }

  private addNamed(entry: Entry, path: readonly string[]): void {
    const receivers = path.map((part) => (isPronoun(part) ? this.receipt![part] : part));
    const names = receivers.map(nameOf);
    const objects = receivers.filter((receiver) => typeof receiver !== 'string');
    const means = (object: SceneObject): boolean =>
      answersTo(object, names, true) && objects.every((outer) => object.isWithin(outer));
    addUnder(this.byName, names.at(-1)!, { ...entry, means: names.length + objects.length > 1 ? means : undefined });
  }

  private add(entry: Entry): void {
    const { trigger, body } = entry.response;
    switch (trigger.kind) {
      case 'start':
      case 'termination':
        this[trigger.kind] ??= body;
        break;
      case 'object':
        this.addNamed(entry, trigger.path);
        break;
      case 'class':
      case 'type':
        addUnder(trigger.kind === 'class' ? this.byClass : this.byType, trigger.name, entry);
        break;
      case 'item':
        this.items.push(entry);
        break;
      case 'char':
      case 'line':
        addUnder(this.text, trigger.source, {
          ...entry,
          isLine: trigger.kind === 'line',
          endIn: matcher(trigger.matches),
        });
        break;
      case 'interval':
        this.intervals.push({ ...entry, milliseconds: trigger.milliseconds });
        break;
      case 'timeout':
        this.timeout ??= { ...entry, milliseconds: trigger.milliseconds };
        break;
      case 'connect':
      case 'disconnect':
        addUnder(this.links, `${trigger.kind} ${trigger.application}`, entry);
        break;
      case 'change':
        addUnder(this.changes, trigger.tag.name, entry);
        break;
      case 'alarm':
        addUnder(this.alarms, trigger.alarm, entry);
        break;
      case 'never':
    }
  }
}
