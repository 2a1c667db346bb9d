/** Values that name objects and classes. They are looked up at run time, so an unknown one draws only a warning. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import type { Expression } from '../program';
import type * as syntax from '../syntax';
import type { Checker } from './checker';
import { constant, value } from './values';

/** The spelling of an identifier that stands for itself, with a warning if no object or class has it. */
export function objectSpelling(written: syntax.Name, checker: Checker, mayBeAbsent = false): string {
  const { names, diagnostics } = checker;
  const { text, at } = names.respell(written);
  const kind = names.kindOf(text);
  if (kind !== 'class') checker.bindings?.use('objects', { text, at });
  if (mayBeAbsent || names.isObject(text) || kind === 'class') return text;
  const meaning = names.meaningOf(text);
  if (meaning?.kind === 'variable' && meaning.variable.tag)
    throw new CompileError(at, `"${text}" is a tag, and no widget has that name; give the widget one with "named"`);
  const hint = kind ? `; it is the name of ${withArticle(kind)}` : names.suggestObject(text);
  if (kind || !names.declarations.hasComputedObjects)
    diagnostics.warning(at, `no object is named "${text}"${hint}`, 'undefined-object');
  return text;
}

/** Whether an identifier stands for a variable's content and not for its own spelling. */
export function namesByContent(text: string, { names }: Checker): boolean {
  const meaning = names.meaningOf(text);
  if (meaning?.kind === 'variable' && meaning.variable.tag) return false;
  if (!names.isObject(text)) return names.kindOf(text) === 'variable';
  return meaning?.kind === 'variable' && meaning.variable.shape === 'string';
}

/** A string that holds an object's path: outermost part first, with slashes. */
export function objectPath(written: syntax.Expression, checker: Checker, mayBeAbsent = false): Expression {
  if (written.kind === 'path') {
    const parts = written.parts.map((part) => objectPath(part, checker, mayBeAbsent)).reverse();
    if (parts.every((part) => part.kind === 'constant'))
      return constant('string', parts.map((part) => part.value).join('/'));
    return { kind: 'join', type: 'string', parts: parts.flatMap((part) => [constant('string', '/'), part]).slice(1) };
  }
  if (written.kind === 'reference' && written.selectors.length === 0) {
    const name = checker.names.respell(written.name);
    if (!namesByContent(name.text, checker)) return constant('string', objectSpelling(name, checker, mayBeAbsent));
  }
  const path = value(written, checker);
  if (path.kind === 'builtin' && (path.name === 'me' || path.name === 'target'))
    return { ...path, name: `path of ${path.name}` };
  if (path.type !== 'string') throw new CompileError(written.at, `${withArticle(path.type)} cannot name an object`);
  return path;
}

export function className(written: syntax.Expression, checker: Checker): Expression {
  if (written.kind !== 'reference') return objectPath(written, checker);
  const name = checker.names.respell(written.name);
  if (checker.names.kindOf(name.text) === 'class') return constant('string', name.text);
  if (namesByContent(name.text, checker)) return objectPath({ ...written, name }, checker);
  throw checker.names.refuse(name, 'class');
}
