/** Names that are defined and never used. */
import type { EntityKind } from '../../language/bindings';
import type { Diagnostics } from '../../language/diagnostics';
import { unquote } from '../../language/escapes';
import { EslParser } from '../../language/generated/EslParser';
import type { NameIndex } from '../../language/name-index';
import { fixedName, type ProgramIndex } from '../../language/program-index';
import { COMMANDS } from '../../language/signatures';

/** Not objects, applications, handlers or parameters: each of those has a purpose even if nothing names it. */
const KINDS: readonly EntityKind[] = [
  'variable',
  'constant',
  'local variable',
  'structure type',
  'record',
  'journal',
  'action routine',
  'subroutine',
  'class',
  'font',
  'pattern',
  'image map',
];

export const isInclude = (path: string): boolean => /\.(inc|pub|pri)$/i.test(path);

/** The kinds of name that the program can put together while it runs. */
function computedKinds(programIndex: ProgramIndex): EntityKind[] {
  const kinds = new Set<EntityKind>();
  for (const statement of programIndex.statements) {
    if (statement.kind === 'action' && fixedName(statement.name) === undefined) kinds.add('action routine');
    if (statement.kind === 'command' && statement.name === 'copyByName') kinds.add('variable').add('constant');
    const groups =
      statement.kind === 'command'
        ? statement.operands.filter((_, index) =>
            /target|member|class|item/.test(COMMANDS[statement.name].takes[index]!),
          )
        : [
            statement.kind === 'draw' ? statement.target : undefined,
            statement.kind === 'forEach' && statement.over === 'member' ? statement.owner : undefined,
            statement.kind === 'tell' ? statement.message.receiver : undefined,
          ];
    const isComputed = (group: (typeof groups)[number]): boolean =>
      group !== undefined &&
      fixedName(group) === undefined &&
      !('name' in group && /^(object|path of)/.test(group.name));
    if (groups.some(isComputed)) kinds.add('class');
  }
  return [...kinds];
}

/** An include file may serve other programs too, and so may a global or a retained variable. */
export function warnOfUnusedNames(programIndex: ProgramIndex, names: NameIndex, diagnostics: Diagnostics): void {
  const { file } = programIndex.program;
  if (isInclude(file.name)) return;
  const computed = computedKinds(programIndex);
  const quoted = new Set(
    names.tokens.filter(({ type }) => type === EslParser.STRING).map(({ text }) => unquote(text!)),
  );
  for (const { name, kind, definitions, references, isShared } of names.entities) {
    const [at] = definitions;
    if (!KINDS.includes(kind) || computed.includes(kind) || isShared || references.length > 0) continue;
    if (at?.file.name === file.name && !(kind === 'class' && quoted.has(name)))
      diagnostics.warning(at, `the ${kind} "${name}" is never used`, 'unused-name');
  }
}
