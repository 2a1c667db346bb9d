/** A file's definitions, with the blocks and responses inside them. */
import type { Token } from 'antlr4ng';
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import type { NameIndex } from '../../language/name-index';
import { spanOf } from '../../language/parse/spans';
import { lineOf, locationOf, type Span } from '../../language/source';
import * as syntax from '../../language/syntax';
import { symbolKind } from './kinds';
import { isIn, rangeOf } from './positions';

type Block = syntax.Of<syntax.Statement, 'block'>;

const blocksIn = (node: syntax.Definition | syntax.Statement): Block[] =>
  syntax.bodiesOf(node).flat().flatMap(blocksAt);

const blocksAt = (statement: syntax.Statement): Block[] =>
  statement.kind === 'block' ? [statement] : blocksIn(statement);

const byPlace = ({ at: a }: { at: Span }, { at: b }: { at: Span }): number => a.line - b.line || a.column - b.column;

function namesOf(definition: syntax.Definition): { readonly at: Span }[] {
  if (definition.kind === 'variables') return definition.items.map(({ name }) => name);
  if (definition.kind === 'applications') return definition.names;
  // A menu's own definition comes after those of the items in it.
  if (definition.kind === 'menu')
    return definition.body.flatMap((item) => ('operands' in item && item.operands[1]) || []).sort(byPlace);
  return 'name' in definition ? [definition.name] : [];
}

class Outline {
  private readonly tokens: readonly Token[];
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(
    private readonly names: NameIndex,
    private readonly path: string,
  ) {
    this.tokens = names.tokens.slice(0, -1).filter((token) => isIn(token, path));
    this.indexes = new Map(this.tokens.map((token, index) => [locationOf(spanOf(token)), index]));
  }

  /** Each definition lasts until the next starts, and the last until `end`. */
  symbols(all: readonly syntax.Definition[], end?: Span): DocumentSymbol[] {
    const definitions = all.filter(({ at }) => at.file.name === this.path);
    return definitions.flatMap((definition, index) => {
      const last = this.lastBefore(definitions[index + 1]?.at ?? end, definition.at);
      return definition.kind === 'response' ? this.response(definition, last) : this.definition(definition, last);
    });
  }

  private definition(definition: syntax.Definition, last: Span): DocumentSymbol[] {
    const children =
      definition.kind === 'script' ? this.handlers(definition.handlers) : this.blocks(blocksIn(definition));
    const named = namesOf(definition).filter(({ at }) => at.file.name === this.path);
    return named.flatMap(({ at }) => {
      const entity = this.names.entityAt(at);
      const range = named.length > 1 ? rangeOf(at) : rangeOf(definition.at, last);
      const shared = { range, selectionRange: rangeOf(at), children };
      if (definition.kind === 'script')
        return { ...shared, name: `script ${definition.name.text}`, kind: SymbolKind.Module };
      return entity ? { ...shared, name: entity.name, detail: entity.summary, kind: symbolKind(entity.kind) } : [];
    });
  }

  private handlers(handlers: readonly syntax.Handler[]): DocumentSymbol[] {
    return handlers
      .filter(({ at, closing }) => at.file.name === this.path && closing.at.file.name === this.path)
      .map(({ kind, name, at, closing, body }) => ({
        name: `${kind} ${name.text}`,
        kind: SymbolKind.Method,
        range: rangeOf(at, closing.at),
        selectionRange: rangeOf(name.at),
        children: this.blocks(body.flatMap(blocksAt)),
      }));
  }

  private response(response: syntax.Response, last: Span): DocumentSymbol {
    const { at, body, onClauses } = response;
    const inner = body[0] ?? onClauses[0];
    let head = inner ? this.lastBefore(inner.at, at) : last;
    while (head.line > at.line) head = this.lastBefore(head, at);
    return {
      name: lineOf(at.file, at.line).slice(at.column - 1, head.column - 1 + head.length),
      kind: SymbolKind.Event,
      range: rangeOf(at, last),
      selectionRange: rangeOf(at, head),
      children: this.blocks(blocksIn(response)),
    };
  }

  private blocks(blocks: readonly Block[]): DocumentSymbol[] {
    return blocks
      .filter(({ at, end }) => at.file.name === this.path && end.file.name === this.path)
      .map(({ name, manner, at, end, closing, responses }) => ({
        name: name?.text ?? 'block',
        detail: manner === 'plain' ? undefined : manner,
        kind: SymbolKind.Namespace,
        range: rangeOf(at, closing?.at ?? end),
        selectionRange: rangeOf(at),
        children: this.symbols(responses, end),
      }));
  }

  /** The token before `next`, or the last of the file, but never one before `first`. */
  private lastBefore(next: Span | undefined, first: Span): Span {
    const index = (next && this.indexes.get(locationOf(next))) ?? this.tokens.length;
    return spanOf(this.tokens[Math.max(index - 1, this.indexes.get(locationOf(first)) ?? 0)]!);
  }
}

export const outline = (names: NameIndex, path: string): DocumentSymbol[] =>
  new Outline(names, path).symbols(names.definitions);
