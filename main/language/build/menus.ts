import type { ParserRuleContext } from 'antlr4ng';
import { CompileError } from '../diagnostics';
import type {
  ItemConditionContext,
  ItemDefinitionContext,
  ItemNameContext,
  ItemsContext,
  MenuDefinitionContext,
  MenuEntryContext,
} from '../generated/EslParser';
import { at, spanOf } from '../parse/spans';
import type { BuiltinName } from '../signatures';
import type { Definition, Expression, Statement } from '../syntax';
import { type Builders, builtin, command, implied, keyword, list, name, named, optional, word } from './nodes';
import { term, value } from './values';

const several = (context: ParserRuleContext, items: Expression[]): Expression => ({
  kind: 'list',
  items,
  at: at(context),
});

function itemName(context: ItemNameContext): Expression {
  const parts = context.term().map(term);
  return parts.length === 1 ? parts[0]! : { kind: 'path', parts, at: at(context) };
}

const items = (context: ItemsContext): (Expression | undefined)[] => [
  itemName(context.itemName()),
  optional(context.value(), value),
];

/** A separator without a name is known by its place. */
function nameOf(context: ItemDefinitionContext): Expression {
  return (
    optional(context.term(), term) ??
    optional(context.NAME(), named) ??
    implied(context, `separator ${context.start!.tokenIndex}`)
  );
}

/** Defines the entries, and gives their names. */
function entries(
  context: ParserRuleContext,
  written: MenuEntryContext[],
  bar: Expression | undefined,
  into: Statement[],
): Expression {
  for (const entry of written) optional(entry.itemDefinition(), (item) => defineItem(item, bar, into));
  return several(
    context,
    written.map((entry) => optional(entry.itemDefinition(), nameOf) ?? term(entry.term()!)),
  );
}

function defineItem(context: ItemDefinitionContext, bar: Expression | undefined, into: Statement[]): void {
  const kind = context._kind!;
  const misplaced = context._traits.find(({ text }) => /checked|static/.test(text!) && kind.text !== 'choice');
  if (misplaced) throw new CompileError(spanOf(misplaced), `only a choice can be ${misplaced.text!}`);
  const clauses = ['text', 'accelerator', 'parameter', 'helpid'].map((first) => {
    const [clause, again] = context.itemClause().filter((each) => keyword(each) === first);
    if (again) throw new CompileError(at(again), `this item already has "${first}"`);
    return clause;
  });
  if (!clauses[0] && kind.text !== 'separator')
    throw new CompileError(at(context), `a ${kind.text!} needs "text" with its caption`);
  if (clauses[1] && kind.text === 'pulldown')
    throw new CompileError(at(clauses[1]), 'a pulldown cannot have an accelerator');
  const traits = several(context, [...context._traits, ...(clauses[1]?._modifiers ?? [])].map(word));
  const children = entries(context, context.menuEntry(), bar, into);
  into.push(
    command(
      context,
      'defineItem',
      word(kind),
      nameOf(context),
      bar,
      traits,
      ...clauses.map((clause) => optional(clause?.term(), term)),
      children,
    ),
  );
}

function menu(context: MenuDefinitionContext): Statement[] {
  const statements: Statement[] = [];
  const bar = optional(context.term(), term);
  if (!bar) defineItem(context.itemDefinition()!, undefined, statements);
  else {
    const children = entries(context, context.menuEntry(), bar, statements);
    const absent = [undefined, undefined, undefined, undefined];
    statements.push(
      command(
        context,
        'defineItem',
        implied(context, 'action bar'),
        bar,
        undefined,
        several(context, []),
        ...absent,
        children,
      ),
    );
  }
  return statements;
}

export const menuDeclarations: Builders<Definition> = {
  visitMenuDefinition: (context) => ({ kind: 'menu', body: menu(context), at: at(context) }),
  visitItemClass: (context) => ({
    kind: 'class',
    name: name(context._name!),
    members: context.itemMember().map((member) => member.NAME().map(name)),
    ofItems: true,
    at: at(context),
  }),
};

export const menuStatements: Builders<Statement | Statement[]> = {
  visitAddMenu: (context) => menu(context.menuDefinition()),
  visitAddItemToClass: (context) =>
    command(context, 'addItemToClass', itemName(context.itemName()), term(context.term())),
  visitDeleteItemFromClass: (context) =>
    command(context, 'deleteItemFromClass', itemName(context.itemName()), term(context.term())),
  visitAddItem: (context) =>
    command(
      context,
      'addItem',
      term(context._added!),
      optional(context.itemName(), itemName),
      optional(context.value(), value),
      optional(context._where, word),
      optional(context._neighbour, term),
    ),
  visitChangeItem(context) {
    const verb = keyword(context);
    if (verb === 'delete') return command(context, 'deleteItem', ...items(context.items()));
    return command(
      context,
      verb.endsWith('check') ? 'checkItem' : 'enableItem',
      ...items(context.items()),
      implied(context, verb === 'check' || verb === 'enable'),
    );
  },
  visitChangeItemText(context) {
    const [item, region] = items(context.items());
    return command(
      context,
      'changeItemText',
      item,
      region ?? optional(context.value(0), value),
      list(context.term().map(term)),
    );
  },
  visitMakeItemParameter: (context) =>
    command(context, 'makeItemParameter', itemName(context.itemName()), term(context.term())),
  visitChangeActionBar: (context) => command(context, 'changeActionBar', value(context.value()), term(context.term())),
};

export const menuTerms: Builders<Expression> = {
  visitItemBuiltin: (context) => builtin(context, `item ${keyword(context)}` as BuiltinName, ...items(context.items())),
};

export function itemCondition(context: ItemConditionContext): Expression {
  return builtin(context, `item ${context.stop!.text!}` as BuiltinName, ...items(context.items()));
}
