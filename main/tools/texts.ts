/** The template from which a translation is made. */
import { po } from 'gettext-parser';
import { type ParseTree, TerminalNode } from 'antlr4ng';
import { parse } from 'node:path';
import { Diagnostics } from '../language/diagnostics';
import { unquote } from '../language/escapes';
import { definitionsIn, nodesOf } from '../language/extensions';
import * as tree from '../language/generated/EslParser';
import { type PageItem, titleOf } from '../language/pages';
import { tokenise } from '../language/parse/tokens';
import type { Program } from '../language/program';
import type { IncludeReader } from '../language/source';
import { CAUSES, WORDS } from '../scene/widgets/words';

/** Where a classic program writes what `use "xsrefresh"` redraws. */
const CAPTIONS = [tree.TitleClauseContext, tree.TextClauseContext, tree.TextFigureContext];

function textsOfItem(item: PageItem): (string | undefined)[] {
  if ('items' in item) return [item.title, ...item.items.flatMap(textsOfItem)];
  const own = item.kind === 'button' ? [item.caption] : item.kind === 'list' ? [item.journal] : [];
  const parts = item.kind === 'note' ? item.parts : [];
  const words = parts.map((part) =>
    part.kind === 'value' && part.text.kind === 'constant' ? String(part.text.value) : '',
  );
  return [...(item.label === undefined ? own : [item.label]), item.question, ...words];
}

const literalsIn = (node: ParseTree): string[] =>
  [...nodesOf(node)].flatMap((each) =>
    each instanceof TerminalNode && each.symbol.type === tree.EslParser.STRING ? unquote(each.symbol.text!) : [],
  );

function writtenTexts({ file }: Program, readInclude: IncludeReader): string[] {
  const nodes = [...definitionsIn(tokenise(file, readInclude, new Diagnostics())!)].flatMap((each) => [
    ...nodesOf(each),
  ]);
  const refreshes = nodes.some((node) => node instanceof tree.UseContext && /xsrefresh/i.test(node.getText()));
  const isCaption = (node: ParseTree): boolean =>
    node instanceof tree.ItemClauseContext
      ? node.start!.text === 'text'
      : CAPTIONS.some((kind) => node instanceof kind) || ('_heading' in node && node._heading !== undefined);
  const isTranslated = (node: ParseTree): boolean =>
    node instanceof tree.CallTermContext && node.start!.text === 'Translate';
  return nodes.filter((node) => isTranslated(node) || (refreshes && isCaption(node))).flatMap(literalsIn);
}

export function textTemplate(program: Program, readInclude: IncludeReader): string {
  const { pages, widgets, tags, alarms, roles, journals, applications } = program;
  const texts = [
    pages.length > 0 ? titleOf(parse(program.file.name).name) : undefined,
    ...pages.flatMap(({ title, items }) => [title, ...items.flatMap(textsOfItem)]),
    ...widgets.flatMap(textsOfItem),
    ...tags.map(({ label }) => label),
    ...[...journals.values()].flat().map(({ name, tag }) => tag?.label ?? name),
    ...alarms.map(({ message }) => message),
    ...roles,
    ...(pages.length > 0 ? applications : []),
    ...writtenTexts(program, readInclude),
  ].filter((text): text is string => /\p{L}/u.test(text ?? ''));
  const extracted = "ESL Panel's own. Leave it empty for German, French or Spanish.";
  const entries = [
    ...texts.map((msgid) => ({ msgid, msgstr: [''] })),
    ...[...Object.values(WORDS), ...CAUSES].flatMap((msgid) =>
      texts.includes(msgid) ? [] : { msgid, msgstr: [''], comments: { extracted } },
    ),
  ];
  const translations = { '': Object.fromEntries(entries.map((entry) => [entry.msgid, entry])) };
  const headers = { 'Content-Type': 'text/plain; charset=UTF-8' };
  return po.compile({ charset: 'utf-8', headers, translations }, { foldLength: 0 }).toString();
}
