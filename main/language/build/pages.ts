import type * as tree from '../generated/EslParser';
import type { GroupKind, WidgetKind, WrittenItem, WrittenOption, WrittenWidget } from '../pages';
import { at } from '../parse/spans';
import type { Definition, Expression, Statement } from '../syntax';
import { pair } from './drawing';
import { type Builders, builtin, command, keyword, name, named, optional } from './nodes';
import { duration, objectName } from './responses';
import { expression, literal, term, value } from './values';

function option(context: tree.WidgetOptionContext): WrittenOption {
  return {
    word: keyword(context) as WrittenOption['word'],
    name: optional(context.NAME(), name),
    operand: optional(context.term(), term) ?? optional(context.expression(), expression),
    at: at(context),
  };
}

function widget(context: tree.WidgetContext, options: tree.WidgetOptionContext[]): WrittenWidget {
  const word = keyword(context);
  return {
    kind: word === 'alarm' ? 'alarm list' : (word as WidgetKind),
    names: context.NAME().map(name),
    operands: context._caption ? [term(context._caption)] : (context.values()?.value().map(value) ?? []),
    span: optional(context.duration(), duration),
    options: options.map(option),
    at: at(context),
  };
}

function item(context: tree.PageItemContext): WrittenItem {
  const plain = context.widget();
  if (plain) return widget(plain, context.widgetOption());
  const region = context.NAME();
  if (!region) {
    return {
      kind: keyword(context) as GroupKind,
      title: optional(context._title, term),
      weight: optional(context._weight, term),
      items: context.pageItem().map(item),
    };
  }
  return {
    kind: 'region',
    names: [name(region)],
    operands: pair(context.pair()!),
    isDialog: Boolean(context._dialog),
    options: context.widgetOption().map(option),
    at: at(context),
  };
}

export const pageDefinitions: Builders<Definition> = {
  visitPageDefinition: (context) => ({
    kind: 'page',
    name: name(context._name!),
    title: optional(context._title, (title) => literal(context, title)),
    role: optional(context._role, name),
    items: context.pageItem().map(item),
    at: at(context),
  }),
  visitPlacedWidget: (context) => ({
    kind: 'widget',
    widget: widget(context.widget(), context.widgetOption()),
    box: [...pair(context._position!), ...pair(context._size!)],
    parent: optional(context._parentName, objectName),
    at: at(context),
  }),
};

export const pageStatements: Builders<Statement> = {
  visitShowPage: (context) => command(context, 'showPage', named(context.NAME())),
};

export const pageTerms: Builders<Expression> = {
  visitCurrentPage: (context) => builtin(context, 'current page'),
};
