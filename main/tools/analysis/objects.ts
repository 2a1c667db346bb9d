/** What can be known of a program's objects without running it. `undefined` always stands for "uncertain". */
import { addUnder } from '../../common/lists';
import type { Operands, Statement, Trigger } from '../../language/program';
import { type Command, fixedName, type ProgramIndex } from '../../language/program-index';
import type { Of } from '../../language/syntax';

export type KnownObject = Of<Statement, 'addObject'>;

const lastPart = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const nameOf = (object: KnownObject): string => lastPart(fixedName(object.name) ?? '');

/** Whether `parts` are among `path` in the same order, and both end in the same name. */
export function abbreviates(parts: readonly string[], path: readonly string[]): boolean {
  let matched = 0;
  for (const name of path) if (name === parts[matched]) matched++;
  return matched === parts.length && parts.at(-1) === path.at(-1);
}

export class Objects {
  /** Whether some object gets its name only at run time, and so may have any. */
  readonly hasComputedNames: boolean;
  private readonly byName = new Map<string, KnownObject[]>();
  private readonly atStart: ReadonlySet<Statement>;
  private readonly primary?: KnownObject;
  private readonly isMovable: (object: KnownObject) => boolean;
  private readonly classes = new Map<string, Set<KnownObject>>();
  /** The classes that may have members besides those in `classes`, and those that may lose some. */
  private readonly growing = new Set<string>();
  private readonly shrinking = new Set<string>();

  constructor(readonly programIndex: ProgramIndex) {
    const all = programIndex.statements.filter((statement) => statement.kind === 'addObject');
    for (const object of all) addUnder(this.byName, nameOf(object), object);
    this.hasComputedNames = this.byName.has('');
    this.atStart = new Set(programIndex.program.objects);
    this.primary = all.find(({ primary }) => primary);
    for (const { name, members } of programIndex.program.classes) this.enrol(name, members);
    this.noteChanges('addToClass', this.growing);
    this.noteChanges('deleteFromClass', this.shrinking);
    this.isMovable = this.targetsOf(programIndex.commands('changePosition').filter(({ operands }) => operands[4]));
  }

  /** All the objects that a name or a class could ever stand for. Namesakes in other parents may be among them. */
  candidatesFor(path: string): readonly KnownObject[] | undefined {
    const members = this.classes.get(path);
    if (members) return this.growing.has(path) ? undefined : [...members];
    if (this.hasComputedNames) return undefined;
    const parts = path.split('/');
    return (this.byName.get(lastPart(path)) ?? []).filter((object) => this.answersTo(object, parts) !== false);
  }

  /** All the objects whose selection could fit a trigger. */
  selectedBy(trigger: Trigger): readonly KnownObject[] | undefined {
    if (trigger.kind === 'object') return this.candidatesFor(trigger.path.join('/'));
    return trigger.kind === 'class' ? this.candidatesFor(trigger.name) : undefined;
  }

  alwaysFits(object: KnownObject, trigger: Trigger): boolean {
    if (trigger.kind === 'object') return this.answersTo(object, trigger.path) === true;
    if (trigger.kind === 'type') return object.objectKind === trigger.name;
    if (trigger.kind !== 'class' || this.shrinking.has(trigger.name)) return false;
    return this.classes.get(trigger.name)!.has(object);
  }

  /** The object and its ancestors, innermost first. */
  lineageOf(object: KnownObject): KnownObject[] | undefined {
    const lineage: KnownObject[] = [];
    for (let at: KnownObject | undefined = object; at && !lineage.includes(at) && !this.isMovable(at);) {
      lineage.push(at);
      const { parent }: KnownObject = at;
      const isOutermost = parent
        ? parent.kind === 'builtin' && parent.name === 'desktop'
        : !this.primary || at.primary || at.objectKind === 'dialog box';
      if (isOutermost) return lineage;
      at = parent ? this.onlyOneNamed(fixedName(parent)) : this.primary;
    }
    return undefined;
  }

  /** Gives a test of whether any of these commands could act on an object. */
  targetsOf(commands: readonly Command[]): (object: KnownObject) => boolean {
    const names = new Set<string>();
    for (const { operands } of commands) {
      const path = this.pathIn(operands[0]);
      if (path === undefined || this.growing.has(path)) return () => true;
      for (const member of this.classes.get(path) ?? []) names.add(nameOf(member));
      names.add(lastPart(path));
    }
    return (object) => names.has(nameOf(object));
  }

  /** `Lamp in Name` is some Lamp, whatever the variable holds. */
  private pathIn(operand: Operands[number]): string | undefined {
    if (!operand || Array.isArray(operand) || operand.kind !== 'join') return fixedName(operand);
    return fixedName(operand.parts.at(-2)) === '/' ? fixedName(operand.parts.at(-1)) : undefined;
  }

  private answersTo(object: KnownObject, parts: readonly string[]): boolean | undefined {
    if (parts.length === 1 || nameOf(object) !== parts.at(-1)) return nameOf(object) === parts.at(-1);
    const lineage = this.lineageOf(object);
    return lineage && abbreviates(parts, lineage.map(nameOf).reverse());
  }

  private onlyOneNamed(path: string | undefined): KnownObject | undefined {
    const [only, another] = (path && !this.hasComputedNames && this.byName.get(lastPart(path))) || [];
    return another ? undefined : only;
  }

  private enrol(name: string, paths: readonly { readonly path: string }[]): void {
    const members = new Set<KnownObject>();
    for (const { path } of paths) {
      const inner = this.classes.get(path);
      const named = (this.byName.get(lastPart(path)) ?? []).filter((object) => this.atStart.has(object));
      if (inner ? this.growing.has(path) : named.length !== 1) this.growing.add(name);
      for (const member of inner ?? (named.length === 1 ? named : [])) members.add(member);
    }
    this.classes.set(name, members);
  }

  private noteChanges(command: Command['name'], changed: Set<string>): void {
    for (const { operands } of this.programIndex.commands(command)) {
      const name = fixedName(operands[1]);
      for (const each of name === undefined ? this.classes.keys() : [name]) changed.add(each);
    }
  }
}
