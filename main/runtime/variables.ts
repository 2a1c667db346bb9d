import { withArticle } from '../common/text';
import type { Program, Variable } from '../language/program';
import { describeShape, elementCount, isArray, isScalar, type Shape } from '../language/shapes';
import { didYouMean } from '../language/suggest';
import { converter, Fault, type ScalarType, type Value } from '../language/values';
import { Tag } from '../tags/tag';
import { type Cell, layoutOf, newCell, resized, type Stored } from './storage';
import { TagCell } from './tag-cell';
import { WatchedCell } from './watched-cell';

const OVERRIDE_FORMS: Record<ScalarType, RegExp> = {
  integer: /^[+-]?\d+$/,
  float: /^[+-]?(\d+\.?\d*|\.\d+)$/,
  boolean: /^(true|false)$/,
  string: /^/,
};

/** JSON has no infinity, so such a float is saved as text. */
export function toJson(stored: Stored): Stored {
  if (Array.isArray(stored)) return stored.map(toJson);
  return typeof stored === 'number' && !Number.isFinite(stored) ? String(stored) : stored;
}

export function fromJson(shape: Shape, saved: Stored): Stored {
  if (isScalar(shape)) return shape === 'float' ? Number(saved) : saved;
  return (saved as Stored[]).map((inner, index) =>
    fromJson(isArray(shape) ? shape.element : shape.fields[index]!.shape, inner),
  );
}

/** The top-level variables of one program. */
export class Variables {
  readonly cells: readonly Cell[];
  readonly tagCells: readonly TagCell[];
  readonly tags: ReadonlyMap<string, Tag>;
  private readonly byName: ReadonlyMap<string, Variable>;

  constructor(private readonly program: Program) {
    const cells = program.variables.map(newCell);
    for (const slot of program.judgedSlots) cells[slot] = new WatchedCell(cells[slot]!.value);
    this.tagCells = program.tags.map((definition) => (cells[definition.slot] = new TagCell(new Tag(definition))));
    this.tags = new Map(this.tagCells.map(({ tag }) => [tag.definition.name, tag]));
    this.cells = cells;
    this.byName = new Map(program.variables.map((variable) => [variable.name, variable]));
  }

  /** The variable or constant of that name, which must hold one value. */
  scalar(name: string): { readonly variable: Variable; readonly type: ScalarType; readonly cell: Cell } {
    const variable = this.byName.get(name);
    if (!variable) throw new Fault(`there is no top-level variable "${name}"${didYouMean(name, this.byName.keys())}`);
    const { shape, slot } = variable;
    if (!isScalar(shape)) throw new Fault(`"${name}" is ${withArticle(describeShape(shape))}, not a single value`);
    return { variable, type: shape, cell: this.cells[slot]! };
  }

  /** Checks a value from the command line, and gives what stores it. */
  override(name: string, text: string): () => void {
    const { variable, type, cell } = this.scalar(name);
    if (variable.constant) throw new Fault(`"${name}" is a constant`);
    const value: Value = type === 'boolean' ? text === 'true' : converter('string', type, 0)!(text);
    if (!OVERRIDE_FORMS[type].test(text) || (type === 'integer' && value !== Number(text))) {
      throw new Fault(`"${name}" is ${withArticle(type)}, and "${text}" is not`);
    }
    return () => {
      cell.value = value;
    };
  }

  /** A restored value makes a tag good, so only the program's own good tags are saved. */
  save(): Record<string, Stored> {
    const changeable = this.program.variables.filter(({ name, constant, tag }) =>
      tag ? !tag.source && this.tags.get(name)!.quality === 'good' : !constant,
    );
    return Object.fromEntries(changeable.map(({ name, slot }) => [name, toJson(this.cells[slot]!.value)]));
  }

  restore(saved: Record<string, Stored>): void {
    for (const { name, slot, shape } of this.program.variables) {
      if (Object.hasOwn(saved, name)) this.cells[slot]!.value = fromJson(shape, saved[name]!);
    }
  }
}

/** The variables that outlive a program. They survive programs that do not declare them. */
export class Globals {
  private readonly known = new Map<string, { readonly shape: Shape; readonly cell: Cell }>();

  *cells(): Iterable<Cell> {
    for (const { cell } of this.known.values()) yield cell;
  }

  /** Why a program cannot share them, if it cannot. */
  conflictWith({ variables }: Program): string | undefined {
    for (const { name, shape, scope } of variables) {
      const earlier = scope === 'global' ? this.known.get(name)?.shape : undefined;
      if (earlier && layoutOf(earlier) !== layoutOf(shape)) {
        const [now, then] = [shape, earlier].map((each) => withArticle(describeShape(each)));
        return `its global "${name}" is ${now!}, which differs from ${then!} that has that name now`;
      }
    }
    return undefined;
  }

  /** Hands the values to a program's own cells, which hold them from now on. */
  adopt({ variables }: Program, { cells }: Variables): void {
    for (const { name, shape, scope, slot, constant } of variables) {
      if (scope !== 'global' || constant) continue;
      const cell = cells[slot]!;
      const value = this.known.get(name)?.cell.value;
      if (value !== undefined) {
        cell.value = isArray(shape) ? resized(value as Stored[], shape.element, elementCount(shape.dimensions)) : value;
      }
      this.known.set(name, { shape, cell });
    }
  }
}
