/** A first pass over the program that notes every name, so that the check can tell "later" from "nowhere". */
import type { Span } from '../source';
import { bodiesOf, type Definition, type Expression, type Name, type Statement, type Clause } from '../syntax';
import type { ScalarType } from '../values';

export type NameKind =
  | 'variable'
  | 'application'
  | 'stimulus'
  | 'structure type'
  | 'record'
  | 'action routine'
  | 'subroutine'
  | 'library routine'
  | 'class'
  | 'font'
  | 'pattern'
  | 'image map'
  | 'block';

/** The definitions that make one name each. */
export const KINDS: Partial<Record<Definition['kind'], NameKind>> = {
  stimulusLibrary: 'stimulus',
  structure: 'structure type',
  record: 'record',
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
    const index =
      where === 'beginning'
        ? 0
        : where === 'end' || neighbour < 0
          ? columns.length
          : neighbour + Number(where === 'after');
    columns.splice(index, 0, { name, type: type as ScalarType });
  }
  return columns;
}

export class Declarations {
  /** The first top-level definition of each name. Objects have a name space of their own. */
  readonly names = new Map<string, { readonly kind: NameKind; readonly at: Span }>();
  readonly objects = new Map<string, Span>();
  /** The kinds of the objects that have each name. */
  readonly kinds = new Map<string, Set<string>>();
  /** Whether some object gets its name only at run time. */
  hasComputedObjects = false;
  /** The columns in the definition of each table that has this name. */
  readonly columns = new Map<string, ColumnFacts[][]>();
  readonly items = new Map<string, ItemFacts[]>();
  hasComputedItems = false;
  private readonly strings = new Set<string>();

  constructor(definitions: readonly Definition[]) {
    for (const definition of definitions) {
      this.noteNames(definition);
      const routines =
        definition.kind === 'subroutine' ? [definition] : definition.kind === 'script' ? definition.handlers : [];
      const locals = routines.flatMap((routine) => [
        ...routine.parameters,
        ...routine.locals.flatMap((group) => group.items),
      ]);
      this.noteObjects(definition, new Set(locals.map(({ name }) => name.text)));
    }
  }

  private noteNames(definition: Definition): void {
    const kind = KINDS[definition.kind];
    if (kind && 'name' in definition) this.note(definition.name as Name, kind);
    if (definition.kind === 'applications') for (const name of definition.names) this.note(name, 'application');
    if (definition.kind !== 'variables') return;
    for (const { name } of definition.items) {
      this.note(name, 'variable');
      if (definition.type === 'string') this.strings.add(name.text);
    }
  }

  private note({ text, at }: Name, kind: NameKind): void {
    if (!this.names.has(text)) this.names.set(text, { kind, at });
  }

  /** Absent if a variable holds the name. */
  private spellingOf(name: Expression | undefined, locals: ReadonlySet<string>): string | undefined {
    const isVariable = name?.kind === 'reference' && (this.strings.has(name.name.text) || locals.has(name.name.text));
    return isVariable ? undefined : written(name);
  }

  private noteObjects(node: Definition | Statement, locals: ReadonlySet<string>): void {
    if (node.kind === 'command' && node.name === 'defineItem') {
      const [kind, name, bar] = node.operands.map((operand) => this.spellingOf(operand, locals));
      if (name === undefined || (node.operands[2] && bar === undefined)) this.hasComputedItems = true;
      else if (kind !== 'action bar') this.items.set(name, [...(this.items.get(name) ?? []), { kind: kind!, bar }]);
    }
    if (node.kind === 'addObject') {
      const { name } = node;
      const spelling = this.spellingOf(name, locals);
      if (spelling === undefined) this.hasComputedObjects = true;
      else {
        if (!this.objects.has(spelling)) this.objects.set(spelling, name.at);
        this.kinds.set(spelling, (this.kinds.get(spelling) ?? new Set<string>()).add(node.objectKind));
        if (node.objectKind === 'table')
          this.columns.set(spelling, [...(this.columns.get(spelling) ?? []), columnsOf(node.clauses)]);
      }
    }
    for (const body of bodiesOf(node)) for (const statement of body) this.noteObjects(statement, locals);
  }
}
