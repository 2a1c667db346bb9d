/** A first pass over the program that notes every name, so that the check can tell "later" from "nowhere". */
import { addUnder } from '../../common/lists';
import { type Bindings, type EntityKind, type Namespace, namespaceAt } from '../bindings';
import { isSetter, nameOf, objectKindOf, widgetsIn } from '../pages';
import type { Span } from '../source';
import type * as syntax from '../syntax';
import { bodiesOf, type Clause, type Definition, type Expression, type Name, type Statement } from '../syntax';
import type { ScalarType } from '../values';
import { fieldTraits, parameterTraits, summarise, tagTraits, variableTraits } from './summaries';

export type NameKind =
  | 'variable'
  | 'application'
  | 'stimulus'
  | 'structure type'
  | 'record'
  | 'journal'
  | 'alarm'
  | 'role'
  | 'action routine'
  | 'subroutine'
  | 'library routine'
  | 'class'
  | 'font'
  | 'pattern'
  | 'image map'
  | 'block';

/** The definitions that make one name each. */
const KINDS: Partial<Record<Definition['kind'], NameKind>> = {
  stimulusLibrary: 'stimulus',
  structure: 'structure type',
  record: 'record',
  journal: 'journal',
  alarm: 'alarm',
  actionRoutine: 'action routine',
  subroutine: 'subroutine',
  external: 'library routine',
  class: 'class',
  font: 'font',
  pattern: 'pattern',
  imageMap: 'image map',
};

export interface ItemFacts {
  readonly kind: string;
  /** Absent for a global item. */
  readonly bar?: string;
}

interface ColumnFacts {
  readonly name?: string;
  readonly type: ScalarType;
}

const written = (operand: Expression | undefined): string | undefined =>
  operand?.kind === 'literal' ? String(operand.value) : operand?.kind === 'reference' ? operand.name.text : undefined;

function columnsOf(clauses: readonly Clause[]): ColumnFacts[] {
  const columns: ColumnFacts[] = [];
  for (const { operands } of clauses.filter(({ name }) => name === 'column')) {
    const [type, name, where, other] = operands.map(written);
    const neighbour = /^\d+$/.test(other ?? '')
      ? Number(other) - 1
      : columns.findIndex((column) => column.name === other);
    const beside = where === 'end' || neighbour < 0 ? columns.length : neighbour + Number(where === 'after');
    columns.splice(where === 'beginning' ? 0 : beside, 0, { name, type: type as ScalarType });
  }
  return columns;
}

type RoutineHead = Pick<syntax.Handler, 'parameters' | 'at'> & { readonly locals?: readonly syntax.Variables[] };

function declareFields({ name, groups }: syntax.StructureType, bindings: Bindings): void {
  for (const { type, items } of groups) {
    for (const item of items) bindings.declare(`fields of ${name.text}`, item.name, fieldTraits(type, item));
    if (typeof type === 'string' || !('groups' in type)) continue;
    bindings.declare('global', type.name, { kind: 'structure type', summary: summarise(type, type.name) });
    // A structure type written in place is used by the fields that follow it.
    bindings.entityAt(type.name.at)?.references.push(type.name.at);
    declareFields(type, bindings);
  }
}

export class Declarations {
  /** The first top-level definition of each name. Objects have a name space of their own. */
  readonly names = new Map<string, { readonly kind: NameKind; readonly at: Span }>();
  readonly objects = new Map<string, Span>();
  /** The kinds of the objects that have each name. */
  readonly kinds = new Map<string, Set<string>>();
  /** Every definition of an object, a widget or a page that has each name. */
  readonly namesakes = new Map<string, { readonly kind: string; readonly at: Span; readonly isWidget: boolean }[]>();
  /** Whether some object gets its name only at run time. */
  hasComputedObjects = false;
  /** The columns in the definition of each table that has this name. */
  readonly columns = new Map<string, ColumnFacts[][]>();
  readonly items = new Map<string, ItemFacts[]>();
  hasComputedItems = false;
  /** The top-level string variables, whose names stand for their contents. */
  readonly strings = new Set<string>();

  constructor(
    definitions: readonly Definition[],
    private readonly bindings?: Bindings,
  ) {
    for (const definition of definitions) {
      this.noteNames(definition);
      const routines =
        definition.kind === 'script' ? definition.handlers : 'parameters' in definition ? [definition] : [];
      this.noteObjects(definition, new Set(routines.flatMap((routine) => this.noteLocals(routine))));
    }
  }

  private noteNames(definition: Definition): void {
    const kind = KINDS[definition.kind];
    if (kind && 'name' in definition) {
      const name = definition.name as Name;
      this.note(name, kind);
      this.bindings?.declare('global', name, { kind, summary: summarise(definition, name) });
    }
    if (definition.kind === 'structure' && this.bindings) declareFields(definition, this.bindings);
    if (definition.kind === 'applications') for (const name of definition.names) this.note(name, 'application');
    if (definition.kind === 'roles') for (const name of definition.names) this.note(name, 'role');
    if (definition.kind === 'tag') {
      this.note(definition.name, 'variable');
      this.bindings?.declare('global', definition.name, tagTraits(definition));
    }
    if (definition.kind === 'page') this.noteWidget(definition.name, 'page');
    const items =
      definition.kind === 'page' ? definition.items : definition.kind === 'widget' ? [definition.widget] : [];
    for (const widget of widgetsIn(items)) this.noteWidget(nameOf(widget), objectKindOf(widget));
    if (definition.kind !== 'variables') return;
    for (const item of definition.items) {
      this.note(item.name, 'variable');
      this.bindings?.declare('global', item.name, variableTraits(definition, item));
      if (definition.type === 'string') this.strings.add(item.name.text);
    }
  }

  /** Gives the names of a routine's parameters and local variables. */
  private noteLocals({ parameters, locals = [], at }: RoutineHead): string[] {
    for (const each of parameters) this.bindings?.declare(namespaceAt(at), each.name, parameterTraits(each));
    for (const group of locals) {
      for (const item of group.items)
        this.bindings?.declare(namespaceAt(at), item.name, { ...variableTraits(group, item), kind: 'local variable' });
    }
    return [...parameters, ...locals.flatMap((group) => group.items)].map(({ name }) => name.text);
  }

  private note({ text, at }: Name, kind: NameKind): void {
    if (!this.names.has(text)) this.names.set(text, { kind, at });
  }

  /** A widget that is named after its tag declares nothing, so that the two are renamed together. */
  private noteWidget(name: Name | undefined, kind: string): void {
    if (!name) return;
    this.noteObject(name, kind, true);
    const isTags = isSetter(kind) && this.bindings?.find('global', name.text)?.kind === 'tag';
    if (!isTags) this.bindings?.declare('objects', name, { kind: 'object', summary: `${kind} ${name.text}` });
  }

  private noteObject({ text, at }: Name, kind: string, isWidget = false): void {
    if (!this.objects.has(text)) this.objects.set(text, at);
    this.kinds.set(text, (this.kinds.get(text) ?? new Set<string>()).add(kind));
    addUnder(this.namesakes, text, { kind, at, isWidget });
  }

  /** The name of an object or an item as written; absent if a variable holds it. */
  private spellingOf(name: Expression | undefined, locals: ReadonlySet<string>): string | undefined {
    const isVariable =
      name?.kind === 'reference' &&
      (name.selectors.length > 0 || this.strings.has(name.name.text) || locals.has(name.name.text));
    return isVariable ? undefined : written(name);
  }

  private noteObjects(node: Definition | Statement, locals: ReadonlySet<string>): void {
    const declare = (namespace: Namespace, name: Expression | undefined, kind: EntityKind, type: string): void => {
      const text = this.spellingOf(name, locals);
      if (name && text) this.bindings?.declare(namespace, { text, at: name.at }, { kind, summary: `${type} ${text}` });
    };
    for (const { name, operands } of 'clauses' in node ? node.clauses : [])
      if (name === 'column') declare('columns', operands[1], 'column', `${written(operands[0])!} column`);
    if (node.kind === 'command' && node.name === 'defineItem') {
      const [kind, name, bar] = node.operands.map((operand) => this.spellingOf(operand, locals));
      declare('menus', node.operands[1], kind === 'action bar' ? kind : 'item', kind!);
      if (name === undefined || (node.operands[2] && bar === undefined)) this.hasComputedItems = true;
      else if (kind !== 'action bar') this.items.set(name, [...(this.items.get(name) ?? []), { kind: kind!, bar }]);
    }
    if (node.kind === 'addObject') {
      const { name } = node;
      declare('objects', name, 'object', node.objectKind);
      const spelling = this.spellingOf(name, locals);
      if (spelling === undefined) this.hasComputedObjects = true;
      else {
        this.noteObject({ text: spelling, at: name.at }, node.objectKind);
        if (node.objectKind === 'table')
          this.columns.set(spelling, [...(this.columns.get(spelling) ?? []), columnsOf(node.clauses)]);
      }
    }
    for (const body of bodiesOf(node)) for (const statement of body) this.noteObjects(statement, locals);
  }
}
