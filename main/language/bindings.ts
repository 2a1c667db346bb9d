/** The checker's record of where each name is declared and used. Only the tools ask for one; a run does not. */
import { addUnder } from '../common/lists';
import type { NameKind } from './check/declarations';
import { lineOf, locationOf, type Span } from './source';
import type { Name } from './syntax';

export type EntityKind =
  | NameKind
  | 'constant'
  | 'tag'
  | 'local variable'
  | 'parameter'
  | 'field'
  | 'object'
  | 'script'
  | 'message'
  | 'loop'
  | 'action bar'
  | 'item'
  | 'column';

/** Scripts are among the `objects`; action bars and their items are the `menus`. */
export type Namespace =
  'global' | 'objects' | 'messages' | 'menus' | 'columns' | `fields of ${string}` | `at ${string}`;

/** The namespace of the routine, block or loop that starts here. */
export const namespaceAt = (start: Span): Namespace => `at ${locationOf(start)}`;

export interface Traits {
  readonly kind: EntityKind;
  /** The declaration in brief, such as `integer Count[3]`. */
  readonly summary: string;
  /** Of a variable or a field: a scalar type, or the name of a structure type. */
  readonly type?: string;
  /** Whether other programs may use the name. */
  readonly isShared?: boolean;
}

/** Namesakes in one namespace are one entity: objects with their script, a message's handlers, items of several bars. */
export interface Entity extends Traits {
  readonly name: string;
  readonly namespace: Namespace;
  readonly definitions: Span[];
  readonly references: Span[];
}

const NAME_START = /[A-Z\x80-\uffff]/;

const keyOf = (namespace: Namespace, name: string): string => `${namespace} ${name.toLowerCase()}`;

export class Bindings {
  readonly entities: Entity[] = [];
  protected readonly byPlace = new Map<string, { readonly entity: Entity; readonly role: 'declaration' | 'use' }>();
  private readonly inAnyCase = new Map<string, Entity[]>();

  /** A keyword or a quoted string in the place of a name declares nothing, as neither can be renamed. */
  declare(namespace: Namespace, { text, at }: Name, traits: Traits): void {
    if (this.isDeclaration(at) || !NAME_START.test(lineOf(at.file, at.line).charAt(at.column - 1))) return;
    const entity = this.entity(namespace, text, traits);
    entity.definitions.push(at);
    this.byPlace.set(locationOf(at), { entity, role: 'declaration' });
  }

  /** `text` is spelled as in the declaration. `traits` are for a name that needs none, such as a property's. */
  use(namespace: Namespace, { text, at }: Name, traits?: Traits): void {
    this.bind(at, traits ? this.entity(namespace, text, traits) : this.find(namespace, text));
  }

  /** Records a use of the entity that is declared at `declaration`. */
  useOf(declaration: Span, at: Span): void {
    this.bind(at, this.entityAt(declaration));
  }

  entityAt(at: Span): Entity | undefined {
    return this.byPlace.get(locationOf(at))?.entity;
  }

  find(namespace: Namespace, name: string): Entity | undefined {
    return this.inAnyCase.get(keyOf(namespace, name))?.find((entity) => entity.name === name);
  }

  /** The only entity that has the name if letter case is ignored. */
  protected findAlike(namespace: Namespace, name: string): Entity | undefined {
    const alike = this.inAnyCase.get(keyOf(namespace, name));
    return alike?.length === 1 ? alike[0] : undefined;
  }

  protected isDeclaration(at: Span): boolean {
    return this.byPlace.get(locationOf(at))?.role === 'declaration';
  }

  /** The last binding of a use holds: a check may narrow down a name that `Names.respell` has already bound. */
  protected bind(at: Span, entity: Entity | undefined): void {
    if (entity && !this.isDeclaration(at)) this.byPlace.set(locationOf(at), { entity, role: 'use' });
  }

  private entity(namespace: Namespace, name: string, traits: Traits): Entity {
    const known = this.find(namespace, name);
    if (known) return known;
    const entity = { name, namespace, definitions: [], references: [], ...traits };
    this.entities.push(entity);
    addUnder(this.inAnyCase, keyOf(namespace, name), entity);
    return entity;
  }
}
