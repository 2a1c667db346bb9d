import { LSPErrorCodes, type Range, ResponseError, type TextEdit } from 'vscode-languageserver';
import type { Entity } from '../../language/bindings';
import { Diagnostics } from '../../language/diagnostics';
import { isName } from '../../language/name-index';
import { tokenise } from '../../language/parse/tokens';
import { sourceFile } from '../../language/source';
import { distinct, type ProjectEntity, entitiesAt, placesOf } from './navigation';
import { type Caret, locationsOf, nameAt, rangeOf } from './positions';
import type { Workspace } from './workspace';

const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, message);

export function renamable(caret: Caret, workspace: Workspace): Range {
  const named = nameAt(caret);
  if (!named) throw refusal('There is no name here that the program defines.');
  const { name, kind, definitions } = named.entity;
  if (kind === 'library routine' || definitions.some(({ file }) => !workspace.uriOf(file.name)))
    throw refusal(`"${name}" belongs to a library, and cannot be renamed.`);
  return rangeOf(named.at);
}

function isLegal(name: string): boolean {
  const [token] = tokenise(sourceFile('', name), () => undefined, new Diagnostics()) ?? [];
  return token !== undefined && isName(token) && token.text === name;
}

/** The entity that already has the new name, if the two could be confused. */
function rivalFor(
  { project: { names }, entity: { kind, namespace } }: ProjectEntity,
  name: string,
): Entity | undefined {
  if (kind === 'field' || kind === 'message') return names.find(namespace, name);
  if (kind === 'parameter' || kind === 'local variable')
    return names.find(namespace, name) ?? names.find('global', name) ?? names.find('objects', name);
  return names.entities.find((other) => other.name === name && !['field', 'message'].includes(other.kind));
}

/** A warning if the old name may live on where a rename cannot reach. */
function caveatFor({ project: { names }, entity }: ProjectEntity): string | undefined {
  const { name, kind, summary, isShared } = entity;
  if (kind === 'application') return `Station files and cases still call the application "${name}".`;
  if (summary.startsWith('retained ')) return `The value stored as "${name}" will not be found under the new name.`;
  if (isShared) return `Other programs still call the global "${name}".`;
  const isQuoted = names.tokens.some(({ text = '' }) => text.startsWith('"') && text.split(/["/]/).includes(name));
  return isQuoted ? `A string still holds "${name}". Change it too if it is used as a name.` : undefined;
}

export function rename(
  caret: Caret,
  name: string,
  workspace: Workspace,
): { changes: Record<string, TextEdit[]>; caveat?: string } {
  renamable(caret, workspace);
  if (!isLegal(name)) throw refusal(`"${name}" is not a name: use a capital, and then letters, digits or "_".`);
  const meanings = entitiesAt(caret, workspace);
  for (const meaning of meanings) {
    const rival = rivalFor(meaning, name);
    if (rival && rival !== meaning.entity) throw refusal(`The ${rival.kind} "${name}" already has that name.`);
  }
  const changes: Record<string, TextEdit[]> = {};
  for (const { uri, range } of locationsOf(distinct(meanings.flatMap(({ entity }) => placesOf(entity))), workspace))
    (changes[uri] ??= []).push({ range, newText: name });
  return { changes, caveat: meanings.map(caveatFor).find(Boolean) };
}
