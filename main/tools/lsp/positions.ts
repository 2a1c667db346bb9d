/** Between the protocol's positions, which count from 0, and spans. Both count UTF-16 units. */
import type { Token } from 'antlr4ng';
import type { Location, Position, Range } from 'vscode-languageserver';
import type { Entity } from '../../language/bindings';
import { isName } from '../../language/name-index';
import { spanOf } from '../../language/parse/spans';
import type { Span } from '../../language/source';
import type { Project } from './project';
import type { Workspace } from './workspace';

/** A position in one of a program's files. */
export interface Caret extends Position {
  readonly project: Project;
  readonly path: string;
}

export function rangeOf(first: Span, last = first): Range {
  return {
    start: { line: first.line - 1, character: first.column - 1 },
    end: { line: last.line - 1, character: last.column - 1 + last.length },
  };
}

export function locationsOf(spans: readonly Span[], workspace: Workspace): Location[] {
  return spans.flatMap((at) => {
    const uri = workspace.uriOf(at.file.name);
    return uri === undefined ? [] : { uri, range: rangeOf(at) };
  });
}

export const isIn = (token: Token, path: string): boolean => token.inputStream?.name === path;

/** The name that the caret is in or touches, with what it means. */
export function nameAt({ project: { names }, path, line, character }: Caret): { at: Span; entity: Entity } | undefined {
  const token = names.tokens.find(
    (each) =>
      each.line === line + 1 &&
      isName(each) &&
      isIn(each, path) &&
      character >= each.column &&
      character <= each.column + each.text!.length,
  );
  const entity = token && names.entityAt(spanOf(token));
  return entity && { at: spanOf(token), entity };
}
