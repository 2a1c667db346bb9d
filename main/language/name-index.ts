/** The checker's bindings for a source that may be half typed, with the tokens and definitions that they refer to. */
import type { Token } from 'antlr4ng';
import { Bindings, type Entity, type Namespace, namespaceAt } from './bindings';
import { check } from './check';
import { Diagnostics } from './diagnostics';
import { EslParser } from './generated/EslParser';
import { salvage } from './parse/salvage';
import { spanOf } from './parse/spans';
import type { IncludeReader, SourceFile } from './source';
import type { Definition } from './syntax';

export const isName = ({ type }: Token): boolean => type === EslParser.NAME || type === EslParser.FUNCTION_NAME;

export class NameIndex extends Bindings {
  readonly tokens: readonly Token[];
  readonly definitions: readonly Definition[];
  /** The namespace of the parameters and local variables in force at each token. */
  readonly locals = new Map<Token, Namespace>();

  constructor(file: SourceFile, readInclude: IncludeReader, parsed?: readonly Definition[]) {
    super();
    const { tokens, definitions } = salvage(file, readInclude, parsed);
    this.tokens = tokens;
    this.definitions = definitions;
    check(file, definitions, new Diagnostics(), this);
    const handlers = definitions.flatMap((definition) => (definition.kind === 'script' ? definition.handlers : []));
    const starts = new Set([...definitions, ...handlers].map(({ at }) => namespaceAt(at)));
    let locals: Namespace | undefined;
    tokens.forEach((token, index) => {
      const at = spanOf(token);
      if (starts.has(namespaceAt(at))) locals = namespaceAt(at);
      if (locals) this.locals.set(token, locals);
      if (!isName(token) || this.isDeclaration(at)) return;
      this.bind(at, this.entityAt(at) ?? this.guess(index));
      this.entityAt(at)?.references.push(at);
    });
  }

  /** The namespace of the field that may follow the dot with this index among the tokens. */
  fieldsAfter(dot: number): Namespace {
    const { tokens } = this;
    let index = dot - 1;
    for (let depth = 0; index > 0 && (depth > 0 || tokens[index]!.text === ']'); index--)
      depth += Number(tokens[index]!.text === ']') - Number(tokens[index]!.text === '[');
    const owner = tokens[index] && this.entityAt(spanOf(tokens[index]!));
    return `fields of ${owner?.type ?? ''}`;
  }

  /** The checker never sees a broken line, nor the rest of a statement that it refuses: spelling must decide there. */
  private guess(index: number): Entity | undefined {
    const token = this.tokens[index]!;
    const namespaces: Namespace[] =
      this.tokens[index - 1]?.text === '.'
        ? [this.fieldsAfter(index - 1)]
        : [this.locals.get(token) ?? 'global', 'global', 'objects', 'menus', 'columns', 'messages'];
    return (
      namespaces.map((namespace) => this.find(namespace, token.text!)).find(Boolean) ??
      namespaces.map((namespace) => this.findAlike(namespace, token.text!)).find(Boolean)
    );
  }
}
