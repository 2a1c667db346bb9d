/** The names of menu items and action bars, and the rules on defining and using them. */
import { CompileError } from '../diagnostics';
import type { Expression, Operands } from '../program';
import type { Span } from '../source';
import { didYouMean } from '../suggest';
import type * as syntax from '../syntax';
import type { Checker, DefinitionChecks } from './checker';
import type { ItemFacts } from './declarations';
import { constant, valueAs } from './values';

/** The text of a literal, or of an identifier that is no string variable. */
export function spellingOf(written: syntax.Expression, { names }: Checker): string | undefined {
  if (written.kind === 'literal') return String(written.value);
  if (written.kind !== 'reference' || written.selectors.length > 0) return undefined;
  const meaning = names.meaningOf(written.name.text);
  return meaning?.kind === 'variable' && meaning.variable.shape === 'string' ? undefined : written.name.text;
}

export function label(written: syntax.Expression, checker: Checker): Expression {
  const spelling = spellingOf(written, checker);
  if (spelling === undefined) return valueAs('string', written, checker);
  checker.bindings?.use('menus', { text: spelling, at: written.at });
  return constant('string', spelling);
}

function respelled(name: syntax.Name, { names, diagnostics }: Checker): string {
  const { items } = names.declarations;
  if (items.has(name.text) || names.kindOf(name.text) === 'class') return name.text;
  const known = [...items.keys(), ...names.namesOf('class')];
  const text = diagnostics.respell(name, known);
  if (text === name.text && !names.declarations.hasComputedItems)
    diagnostics.warning(name.at, `no item is named "${name.text}"${didYouMean(name.text, known)}`, 'undefined-object');
  return text;
}

/** `Name`, `Bar/Name` or a class, and what is known of the item. */
export function itemPath(
  [written, from]: readonly syntax.Name[],
  checker: Checker,
): { path: string; facts?: ItemFacts } {
  const name = respelled(written!, checker);
  checker.bindings?.use(checker.names.kindOf(name) === 'class' ? 'global' : 'menus', { text: name, at: written!.at });
  if (from) checker.bindings?.use('menus', from);
  const all = checker.names.declarations.items.get(name) ?? [];
  if (from && all.some(({ bar }) => bar === undefined))
    throw new CompileError(from.at, `"${name}" is a global item, so it is named without "from"`);
  const facts = all.find(({ bar }) => !from || bar === from.text);
  if (from && !facts && all.length > 0)
    throw new CompileError(from.at, `no action bar "${from.text}" has an item "${name}"`);
  if (!from && all.some(({ bar }) => bar !== facts!.bar)) {
    throw new CompileError(written!.at, `several action bars have an item "${name}"; add "from" and the one meant`);
  }
  return { path: from ? `${from.text}/${name}` : name, facts };
}

export function item(written: syntax.Expression, checker: Checker): Expression {
  const parts = written.kind === 'path' ? written.parts : [written];
  const spelled = parts.flatMap((part) => {
    const text = part.kind === 'reference' ? spellingOf(part, checker) : undefined;
    return text === undefined ? [] : [{ text, at: part.at }];
  });
  if (spelled.length === parts.length) return constant('string', itemPath(spelled, checker).path);
  const [name, bar] = parts.map((part) => label(part, checker));
  return bar ? { kind: 'join', type: 'string', parts: [bar, constant('string', '/'), name!] } : name!;
}

const textOf = (operand: Operands[number]): string | undefined =>
  operand && 'value' in operand ? String(operand.value) : undefined;

/** Refuses a template or a global item that no earlier definition has made. */
export function requireMenu(
  kind: 'action bar' | 'global item',
  operand: Operands[number],
  at: Span,
  checker: Checker,
): void {
  const name = textOf(operand);
  const { menus, names } = checker;
  if (
    name === undefined ||
    names.declarations.hasComputedItems ||
    menus.keys.has(kind === 'action bar' ? `${name}/` : name)
  )
    return;
  throw new CompileError(at, `there is no ${kind} "${name}"; it must be defined before it is used`);
}

export function checkItemDefinition(
  checker: Checker,
  at: Span,
  [kind, named, within, , , , , , entries]: Operands,
): void {
  const { keys } = checker.menus;
  const name = textOf(named);
  const isBar = textOf(kind) === 'action bar';
  const bar = textOf(isBar ? named : within);
  if (name === undefined || (within && bar === undefined)) return;
  const key = isBar ? `${name}/` : bar === undefined ? name : `${bar}/${name}`;
  const isTaken =
    keys.has(key) ||
    (!isBar && (bar === undefined ? [...keys].some((each) => each.endsWith(`/${name}`)) : keys.has(name)));
  if (isTaken && checker.enclosures.length === 0)
    throw new CompileError(at, `there is already ${isBar ? 'an action bar' : 'an item'} "${name}"`);
  try {
    for (const entry of entries as Expression[])
      if (!keys.has(`${bar ?? ''}/${textOf(entry) ?? ''}`)) requireMenu('global item', entry, at, checker);
  } finally {
    keys.add(key);
  }
}

/** Enrols the members of a class of menu items. Gives false, and does nothing, for a class of objects. */
export function enrolItems(
  { name, members, ofItems }: syntax.Of<syntax.Definition, 'class'>,
  checker: Checker,
): boolean {
  const { names, menus } = checker;
  const isItem = ([first]: syntax.Name[]): boolean =>
    names.declarations.items.has(first!.text) && !names.isObject(first!.text);
  if (!ofItems && !members.every(isItem)) return false;
  for (const member of members) {
    const operands = [constant('string', itemPath(member, checker).path), constant('string', name.text)];
    menus.enrolments.push({ kind: 'command', name: 'addItemToClass', operands, at: member[0]!.at });
  }
  return true;
}

export const menuChecks: Pick<DefinitionChecks, 'menu'> = {
  menu({ body }, checker) {
    checker.menus.definitions.push(...checker.body(body));
  },
};
