/** Menu items. A definition is a template, of which each region that shows it has a copy of its own. */
import { SceneError } from '../error';
import type { Language } from '../language';

export interface Accelerator {
  /** As in a key input, and in lower case if it is a letter. */
  readonly key: string;
  readonly control: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
}

/** Plain data, as saved programs hold the definitions. */
export interface ItemDefinition {
  readonly kind: 'action bar' | 'pulldown' | 'choice' | 'button' | 'separator';
  readonly name: string;
  /** From `itemKey`. */
  readonly key: string;
  readonly text: string;
  readonly enabled: boolean;
  readonly checked: boolean;
  /** Whether the item is a caption that cannot be chosen. */
  readonly isStatic: boolean;
  readonly accelerator?: Accelerator;
  readonly helpId: string;
  parameter: string;
  readonly classes: string[];
  /** The keys of the child items. */
  readonly children: readonly string[];
}

/** A global item has no bar, and a bar itself no name. */
export const itemKey = (bar: string | undefined, name = ''): string => (bar === undefined ? name : `${bar}/${name}`);

/** Whether a program's key, name or class means this item. */
export function isCalled({ key, name, classes, kind }: ItemDefinition, called: string): boolean {
  return kind !== 'action bar' && (key === called || name === called || classes.includes(called));
}

const MOST_ITEMS = 10_000;

export class MenuItem {
  text: string;
  enabled: boolean;
  checked: boolean;
  children: MenuItem[] = [];

  constructor(
    private readonly stage: { readonly captions: Language },
    readonly definition: ItemDefinition,
    readonly parent?: MenuItem,
  ) {
    ({ text: this.text, enabled: this.enabled, checked: this.checked } = definition);
  }

  /** What is drawn. A text that the program has changed is not translated. */
  get caption(): string {
    return this.text === this.definition.text ? this.stage.captions.say(this.text) : this.text;
  }

  /** Whether the item can be chosen or opened. */
  get isUsable(): boolean {
    const { kind, isStatic } = this.definition;
    return this.enabled && kind !== 'separator' && !isStatic && (this.parent?.isUsable ?? true);
  }

  /** This item and its descendants. */
  *all(): Generator<MenuItem> {
    yield this;
    for (const child of this.children) yield* child.all();
  }

  save(): SavedItem {
    const { text, enabled, checked } = this;
    return { key: this.definition.key, text, enabled, checked, children: this.children.map((child) => child.save()) };
  }
}

export interface SavedItem extends Pick<MenuItem, 'text' | 'enabled' | 'checked'> {
  readonly key: string;
  readonly children: readonly SavedItem[];
}

/** All of a program's definitions of items and action bars. */
export class Templates {
  private readonly byKey = new Map<string, ItemDefinition>();

  constructor(private readonly stage: { readonly captions: Language }) {}

  get definitions(): ItemDefinition[] {
    return [...this.byKey.values()];
  }

  define(definition: ItemDefinition): void {
    if (this.byKey.has(definition.key))
      throw new SceneError(`there is already an item or an action bar "${definition.name}"`);
    if (this.byKey.size >= MOST_ITEMS) throw new SceneError(`there are ${MOST_ITEMS} menu items already`);
    this.byKey.set(definition.key, definition);
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  called(name: string): ItemDefinition[] {
    return this.definitions.filter((each) => isCalled(each, name));
  }

  copyOf(key: string, parent?: MenuItem, budget = { items: MOST_ITEMS }): MenuItem {
    const definition = this.byKey.get(key);
    if (!definition)
      throw new SceneError(
        key.endsWith('/') ? `there is no action bar "${key.slice(0, -1)}"` : `there is no global item "${key}"`,
      );
    if (--budget.items < 0) throw new SceneError(`a menu may have at most ${MOST_ITEMS} items`);
    const item = new MenuItem(this.stage, definition, parent);
    item.children = definition.children.map((child) => this.copyOf(child, item, budget));
    return item;
  }

  restore({ key, children, ...state }: SavedItem, parent?: MenuItem): MenuItem {
    const item = Object.assign(new MenuItem(this.stage, this.byKey.get(key)!, parent), state);
    item.children = children.map((child) => this.restore(child, item));
    return item;
  }
}
