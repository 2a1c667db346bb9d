/** Finds the names whose meaning depends on where they stand: fields, messages, labels, and objects with namesakes. */
import { BUILTINS, COMMANDS, CLAUSES } from '../../language/signatures';
import type { Signature } from '../../language/signatures/signature';
import type { Span } from '../../language/source';
import type * as syntax from '../../language/syntax';
import type { Entity } from './entities';
import { Scope, type Scopes } from './scopes';

type Node = syntax.Definition | syntax.Statement | syntax.Expression | syntax.Trigger | syntax.Handler | syntax.Message;

/** Is told of a name, and of what it means if it means anything. */
type Assign = (at: Span, entity: Entity | undefined) => void;

/** The parts of the tree in which an object is named. */
const OBJECT_PARTS = new Set([
  'draw target',
  'addObject parent',
  'forEach owner',
  'forEachSelected owner',
  'row table',
]);

/** The name space that each type of operand looks in first. */
const OPERAND_SCOPES = [
  [/^(name|object|target|member|parent)/, 'objects'],
  [/^(item|label)/, 'menus'],
  [/^column/, 'columns'],
] as const;

/** What a name means by its spelling alone. Only a class or a string comes before what the `wanted` scope has. */
export function resolve(name: string, scopes: Scopes, locals: Scope | undefined, wanted?: Scope): Entity | undefined {
  const { global, objects, menus, columns, messages } = scopes;
  const [plain, fitting] = [locals?.exactly(name) ?? global.exactly(name), wanted?.exactly(name)];
  if (fitting && plain?.type !== 'string' && plain?.kind !== 'class') return fitting;
  const exact = plain ?? objects.exactly(name) ?? menus.exactly(name) ?? columns.exactly(name);
  if (exact) return exact;
  return (
    [locals, wanted, global, objects].map((scope) => scope?.inAnyCase(name)).find(Boolean) ?? messages.exactly(name)
  );
}

function signatureOf({ kind, name }: { readonly kind?: string; readonly name?: unknown }): Signature | undefined {
  const table: Record<string, Signature> = kind === 'command' ? COMMANDS : kind === 'builtin' ? BUILTINS : CLAUSES;
  return table[name as string];
}

export class Roles {
  private locals?: Scope;
  /** The enclosing blocks and loops that have names, and the routine around them. Innermost first. */
  private readonly labels: Entity[] = [];

  constructor(
    private readonly scopes: Scopes,
    private readonly assign: Assign,
  ) {}

  /** Goes through every part, so that a new kind of statement needs nothing here. */
  walk(part: unknown, wanted?: Scope): void {
    if (Array.isArray(part)) for (const each of part) this.walk(each, wanted);
    else if (typeof part === 'object' && part !== null) {
      const node = part as Node;
      const [locals, depth] = [this.locals, this.labels.length];
      if ('at' in node) this.locals = this.scopes.locals.get(node.at) ?? locals;
      this.visit(node, wanted);
      for (const [key, inner] of Object.entries(part)) {
        if (key === 'operands') this.walkOperands(node, inner as syntax.Operands);
        else if (key !== 'at' && key !== 'end' && key !== 'storageFormat')
          this.walk(inner, this.scopeFor(node, key, wanted));
      }
      this.locals = locals;
      this.labels.splice(0, this.labels.length - depth);
    }
  }

  private scopeFor({ kind }: Node, key: string, outer: Scope | undefined): Scope | undefined {
    if (kind === 'list') return outer;
    if (kind === 'path') return outer ?? this.scopes.objects;
    return key === 'receiver' || OBJECT_PARTS.has(`${kind} ${key}`) ? this.scopes.objects : undefined;
  }

  private walkOperands(node: Node, operands: syntax.Operands): void {
    const takes = node.kind === 'cell' ? ['object', 'column'] : (signatureOf(node)?.takes ?? []);
    operands.forEach((operand, index) => {
      const scope = OPERAND_SCOPES.find(([types]) => types.test(takes[index] ?? ''))?.[1];
      this.walk(operand, scope && this.scopes[scope]);
    });
  }

  private visit(node: Node, wanted?: Scope): void {
    const { messages, objects, menus } = this.scopes;
    if ('receiver' in node && 'name' in node) this.assign(node.name.at, this.message(node.name));
    else if ('closing' in node && 'locals' in node) this.enter(messages.exactly(node.name.text), node.closing);
    else if (node.kind === 'reference') this.reference(node, wanted);
    else if (node.kind === 'object') this.lookUp(node.path, objects);
    else if (node.kind === 'item') {
      this.lookUp(node.item, menus);
      this.lookUp(node.region, objects);
    } else if (node.kind === 'class') this.lookUp(node.members.flat(), node.ofItems ? menus : objects);
    else if (node.kind === 'script') for (const { text, at } of node.helpers) this.assign(at, objects.inAnyCase(text));
    else if (node.kind === 'pass' && node.name) this.assign(node.name.at, messages.inAnyCase(node.name.text));
    else if (node.kind === 'exitHandler') this.exit(node.what);
    else if (node.kind === 'leaveBlock' || node.kind === 'leaveLoop') this.leave(node);
    else if ('closing' in node && node.name) {
      const kind = node.kind === 'block' ? 'block' : 'loop';
      const summary = node.kind === 'block' ? `begin ${node.manner.replace('plain', '')}`.trim() : kind;
      const traits = { kind, summary: `${summary} ${node.name.text}` } as const;
      this.enter(this.scopes.define(new Scope(), node.name, traits), node.closing);
    }
  }

  /** A property needs no handler, and then has no definition. */
  private message({ text }: syntax.Name): Entity {
    const { messages, entities } = this.scopes;
    const known = messages.inAnyCase(text);
    if (known) return known;
    const entity: Entity = { name: text, kind: 'message', summary: text, definitions: [], references: [] };
    messages.add(entity);
    entities.push(entity);
    return entity;
  }

  private enter(label: Entity | undefined, closing: syntax.Name | undefined): void {
    if (label) this.labels.unshift(label);
    if (closing) this.assign(closing.at, label);
  }

  private leave({ kind, name }: syntax.Of<syntax.Statement, 'leaveBlock' | 'leaveLoop'>): void {
    const wanted = kind === 'leaveBlock' ? 'block' : 'loop';
    const fits = (label: Entity): boolean =>
      label.kind === wanted && label.name.toLowerCase() === name!.text.toLowerCase();
    if (name) this.assign(name.at, this.labels.find(fits));
  }

  private exit({ text, at }: syntax.Name): void {
    const handler = this.labels.at(-1);
    const isVariable = resolve(text, this.scopes, this.locals)?.type !== undefined;
    if (handler?.kind === 'message' && handler.name === text && !isVariable) this.assign(at, handler);
  }

  private lookUp(names: readonly syntax.Name[], wanted: Scope): void {
    for (const { text, at } of names) this.assign(at, resolve(text, this.scopes, this.locals, wanted));
  }

  private reference({ name, selectors }: syntax.Reference, wanted?: Scope): void {
    let entity = resolve(name.text, this.scopes, this.locals, selectors.length === 0 ? wanted : undefined);
    if (wanted) this.assign(name.at, entity);
    for (const selector of selectors) {
      if (selector.kind !== 'field') continue;
      entity = this.scopes.fields.get(entity?.type ?? '')?.inAnyCase(selector.name.text);
      this.assign(selector.name.at, entity);
    }
  }
}
