/** The name spaces of a program, filled from its definitions. */
import { KINDS } from '../../language/check/declarations';
import { lineOf, type Span } from '../../language/source';
import * as syntax from '../../language/syntax';
import {
  type Entity,
  type EntityKind,
  summariseDefinition,
  summariseItem,
  summariseParameter,
  summariseRoutine,
  type Traits,
  typeOf,
} from './entities';

export class Scope {
  readonly entities = new Map<string, Entity>();
  private readonly byLowerCase = new Map<string, Entity | undefined>();

  exactly(name: string): Entity | undefined {
    return this.entities.get(name);
  }

  /** As in the compiler, a name may stand for the only one that differs from it in letter case. */
  inAnyCase(name: string): Entity | undefined {
    return this.exactly(name) ?? this.byLowerCase.get(name.toLowerCase());
  }

  add(entity: Entity): void {
    const key = entity.name.toLowerCase();
    this.entities.set(entity.name, entity);
    this.byLowerCase.set(key, this.byLowerCase.has(key) ? undefined : entity);
  }
}

type Routine = Pick<syntax.Handler, 'parameters' | 'locals' | 'at'>;

const wordIn = (operand: syntax.Expression | undefined): string =>
  operand?.kind === 'literal' ? String(operand.value) : '';

/** The tree holds a column's name as a literal, whether it was written in quotes or not. */
function identifierIn(written: syntax.Expression): syntax.Name | undefined {
  if (written.kind === 'reference') return written.selectors.length === 0 ? written.name : undefined;
  const [text, { at }] = [wordIn(written), written];
  return /^\p{L}/u.test(text) && lineOf(at.file, at.line).startsWith(text, at.column - 1) && text.length === at.length
    ? { text, at }
    : undefined;
}

export class Scopes {
  readonly entities: Entity[] = [];
  readonly global = new Scope();
  /** Objects, and the scripts that stand by themselves. */
  readonly objects = new Scope();
  readonly messages = new Scope();
  /** Action bars and their items. Namesakes in several bars are one entity. */
  readonly menus = new Scope();
  readonly columns = new Scope();
  /** By the name of their structure type. */
  readonly fields = new Map<string, Scope>();
  /** By where their subroutine or handler starts. */
  readonly locals = new Map<Span, Scope>();

  constructor(definitions: readonly syntax.Definition[]) {
    for (const definition of definitions) this.declare(definition);
    for (const definition of definitions) {
      for (const each of definition.kind === 'script' ? definition.handlers : [definition])
        this.declareObjects(each, this.locals.get(each.at));
    }
    for (const script of definitions) {
      if (script.kind === 'script' && script.name.text !== syntax.PROGRAM_SCRIPT)
        this.define(this.objects, script.name, { kind: 'script', summary: `script ${script.name.text}` });
    }
  }

  define(scope: Scope, { text, at }: syntax.Name, traits: Traits): Entity {
    const entity = scope.exactly(text) ?? { name: text, definitions: [], references: [], ...traits };
    if (entity.definitions.push(at) === 1) {
      scope.add(entity);
      this.entities.push(entity);
    }
    return entity;
  }

  private declare(definition: syntax.Definition): void {
    const kind = KINDS[definition.kind];
    if (definition.kind === 'structure') this.declareStructure(definition);
    else if (kind && 'name' in definition) {
      const name = definition.name as syntax.Name;
      this.define(this.global, name, { kind, summary: summariseDefinition(definition, name) });
    }
    if (definition.kind === 'variables') this.declareVariables(definition, this.global);
    if (definition.kind === 'subroutine') this.declareLocals(definition);
    if (definition.kind === 'external') this.declareLocals({ ...definition, locals: [] });
    for (const name of definition.kind === 'applications' ? definition.names : [])
      this.define(this.global, name, { kind: 'application', summary: `application ${name.text}` });
    for (const handler of definition.kind === 'script' ? definition.handlers : []) {
      if (handler.name.text !== syntax.UNDELIVERED)
        this.define(this.messages, handler.name, { kind: 'message', summary: summariseRoutine(handler.kind, handler) });
      this.declareLocals(handler);
    }
  }

  private declareVariables({ type, items, constant, global, retained }: syntax.Variables, scope: Scope): void {
    const kind = scope !== this.global ? 'local variable' : constant ? 'constant' : 'variable';
    const prefix = (retained ? 'retained ' : '') + (global ? 'global ' : '');
    for (const item of items) {
      const summary = prefix + summariseItem(type, item, constant ? 'constant ' : '');
      this.define(scope, item.name, { kind, summary, type: typeOf(type), isShared: global || retained });
    }
  }

  private declareStructure({ name, groups }: syntax.StructureType): void {
    this.define(this.global, name, { kind: 'structure type', summary: `structure ${name.text}` });
    const fields = new Scope();
    this.fields.set(name.text, fields);
    for (const { type, items } of groups) {
      for (const item of items)
        this.define(fields, item.name, { kind: 'field', summary: summariseItem(type, item), type: typeOf(type) });
      if (typeof type === 'string' || !('groups' in type)) continue;
      this.declareStructure(type);
      // Its own fields use a type that is written in place.
      this.global.exactly(type.name.text)!.references.push(type.name.at);
    }
  }

  private declareLocals({ parameters, locals, at }: Routine): void {
    const scope = new Scope();
    this.locals.set(at, scope);
    for (const parameter of parameters) {
      const summary = summariseParameter(parameter);
      this.define(scope, parameter.name, { kind: 'parameter', summary, type: typeOf(parameter.type) });
    }
    for (const group of locals) this.declareVariables(group, scope);
  }

  private declareObjects(node: syntax.Definition | syntax.Statement | syntax.Handler, locals?: Scope): void {
    /** A string variable gives its content as the name, and so defines none that is known. */
    const declare = (scope: Scope, written: syntax.Expression | undefined, kind: EntityKind, type: string): void => {
      const name = written && identifierIn(written);
      if (name && !locals?.exactly(name.text) && this.global.exactly(name.text)?.type !== 'string')
        this.define(scope, name, { kind, summary: `${type} ${name.text}` });
    };
    if (node.kind === 'addObject') declare(this.objects, node.name, 'object', node.objectKind);
    if (node.kind === 'command' && node.name === 'defineItem') {
      const type = wordIn(node.operands[0]);
      declare(this.menus, node.operands[1], type === 'action bar' ? type : 'item', type);
    }
    for (const { name, operands } of 'clauses' in node ? node.clauses : [])
      if (name === 'column') declare(this.columns, operands[1], 'column', `${wordIn(operands[0])} column`);
    for (const body of 'closing' in node && 'locals' in node ? [node.body] : syntax.bodiesOf(node))
      for (const statement of body) this.declareObjects(statement, locals);
  }
}
