/** The keywords that the grammar allows at the caret, and the names of a fitting kind. */
import { CommonToken, type Token } from 'antlr4ng';
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver';
import type { Entity, EntityKind } from '../../language/bindings';
import type { NameIndex } from '../../language/name-index';
import { spanOf } from '../../language/parse/spans';
import { KEYWORDS } from '../../language/parse/vocabulary';
import { lineOf, locationOf } from '../../language/source';
import { type Expectations, expectedAfter, type Role } from './expectations';
import { completionKind } from './kinds';
import { type Caret, isIn } from './positions';
import { type Known, knownFromEarlier } from './recent-edit';

const LOCAL: readonly EntityKind[] = ['local variable', 'parameter'];

/** Every other kind of global name is offered wherever a value may stand, so a new kind needs no entry here. */
const NOT_VALUES = /^(structure type|record|action routine|subroutine|font|pattern|image map|stimulus)$/;

const KINDS_BY_ROLE: Record<Role, readonly EntityKind[]> = {
  value: [...LOCAL, 'object', 'script'],
  object: ['object', 'class'],
  message: ['message'],
  font: ['font'],
  bare: [],
};

/** Where the grammar does not tell which kind of name it wants, the word before does. */
const KINDS_AFTER: readonly (readonly [RegExp, readonly EntityKind[]])[] = [
  [/^action$/, ['action routine']],
  [/^call$/, ['subroutine', 'library routine']],
  [/^item$/, ['item', 'class']],
  [/^action bar$/, ['action bar']],
  [/^menu$/, ['item']],
  [/^column$/, ['column', 'variable', 'constant', ...LOCAL]],
  [/^pattern$/, ['pattern']],
  [/^structure$/, ['structure type']],
  [/^record$/, ['record']],
  [/^(log|list)$/, ['journal']],
  [/^(alarm|acknowledge|state of)$/, ['alarm']],
  [/^needs$/, ['role']],
  [/^(readout|bar|dial|lamp|entry|toggle|trend)$/, ['tag']],
  [/^class$/, ['class']],
  [/^(block|end)$/, ['block']],
  [/^loop$/, ['loop']],
  [/^(local|remote|stop|disposition)$/, ['application']],
  [/^(set|(change|quality) of)$/, ['tag']],
];
const BARE_KINDS_AFTER: typeof KINDS_AFTER = [
  [/^(from|to)$/, ['application']],
  [/^(script|by)$/, ['object', 'script']],
  [/^using$/, ['image map']],
];

/** The tokens of the whole program that come before the word at the caret. */
function tokensBefore(tokens: readonly Token[], { path, line }: Caret, column: number): Token[] {
  const isBefore = (token: Token): boolean =>
    isIn(token, path) && (token.line <= line || (token.line === line + 1 && token.column < column));
  const before = tokens.slice(0, tokens.findLastIndex(isBefore) + 1);
  const last = before.at(-1);
  if (last?.line !== line + 1 || !KEYWORDS.has(last.text!)) return before;
  // Some keywords have another type at the end of a line, but this line is about to go on.
  const plain = CommonToken.fromToken(last);
  plain.type = KEYWORDS.get(last.text!)!;
  return [...before.slice(0, -1), plain];
}

function expectations(before: readonly Token[], { line }: Caret, names: NameIndex): Expectations | undefined {
  const starts = new Set(names.definitions.map(({ at }) => locationOf(at)));
  const start = before.findLastIndex((token) => starts.has(locationOf(spanOf(token))));
  const definition = before.slice(Math.max(0, start));
  const own = before.slice(before.findLastIndex((token) => token.line !== line + 1) + 1);
  return expectedAfter(definition, false) ?? expectedAfter(own, true);
}

function namesFor(roles: readonly Role[], before: readonly Token[], { names, tokens }: Known): Entity[] {
  const last = before.at(-1);
  const word = last?.text ?? '';
  const fields = word === '.' && names.fieldsAfter(before.length - 1);
  if (fields) return names.entities.filter(({ namespace }) => namespace === fields);
  // A title or a scroll bar is no action bar.
  const phrase = word === 'bar' || word === 'of' ? `${before.at(-2)?.text ?? ''} ${word}` : word;
  const byWord = (table: typeof KINDS_AFTER) => table.find(([words]) => words.test(phrase))?.[1];
  const isOfItem = word === 'from' && before.at(-3)?.text === 'item';
  const onlyKinds: readonly EntityKind[] | undefined = isOfItem ? ['action bar'] : byWord(KINDS_AFTER);
  const bareKinds = (roles.includes('bare') && byWord(BARE_KINDS_AFTER)) || [];
  const kinds = onlyKinds ?? [...roles.flatMap((role) => KINDS_BY_ROLE[role]), ...bareKinds];
  const wantsValue = !onlyKinds && roles.includes('value');
  // `before` may end in a copy of a token, which the index does not know.
  const start = last ? before.findLastIndex(({ line }) => line !== last.line) + 1 : -1;
  const first = tokens[start];
  // The index leaves a broken line out, so it cannot know that a half-typed response ends the routine above.
  const locals =
    first && (first.column > 0 || first.text !== 'response')
      ? names.locals.get(tokens.findLast((token, index) => index <= start && names.locals.has(token))!)
      : undefined;
  const isOffered = ({ kind, namespace }: Entity): boolean =>
    kinds.includes(kind)
      ? !LOCAL.includes(kind) || namespace === locals
      : wantsValue && namespace === 'global' && !NOT_VALUES.test(kind);
  return roles.length === 0 ? [] : names.entities.filter(isOffered);
}

export function completions(caret: Caret): CompletionItem[] {
  const typed = lineOf(caret.project.files.get(caret.path)!, caret.line + 1).slice(0, caret.character);
  // In a comment or a string.
  if (/[#"]/.test(typed.replace(/"(?:[^"\\]|\\.)*"/g, ''))) return [];
  let column = typed.length;
  while (/[\p{L}\p{N}_]/u.test(typed[column - 1] ?? '')) column--;
  const known = knownFromEarlier(caret) ?? {
    names: caret.project.names,
    tokens: caret.project.names.tokens.slice(0, -1),
  };
  const before = tokensBefore(known.tokens, caret, column);
  const { keywords = [], roles = [] } = expectations(before, caret, known.names) ?? {};
  // The parser never sees an `include`.
  const words = keywords.includes('application') ? [...keywords, 'include'] : keywords;
  return [
    ...namesFor(roles, before, known).map(({ name, kind, summary }) => ({
      label: name,
      kind: completionKind(kind),
      detail: summary,
      sortText: `0${name}`,
    })),
    ...words.map((label) => ({ label, kind: CompletionItemKind.Keyword })),
  ];
}
