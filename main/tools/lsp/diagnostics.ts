import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from 'vscode-languageserver';
import type * as esl from '../../language/diagnostics';
import { startOf } from '../../language/source';
import { locationsOf, rangeOf } from './positions';
import type { Workspace } from './workspace';

const DEAD_CODE: readonly (esl.WarningCode | undefined)[] = ['unused-name', 'never-taken', 'unreachable-after-block'];

function converted({ severity, at, message, code, related }: esl.Diagnostic, workspace: Workspace): Diagnostic {
  return {
    source: 'esl',
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    range: rangeOf(at),
    message,
    code,
    tags: DEAD_CODE.includes(code) ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation:
      related && locationsOf([related.at], workspace).map((location) => ({ location, message: related.message })),
  };
}

/** The diagnostics of every program that an open document belongs to, by URI. Each open document has an entry. */
export function diagnosticsByUri(workspace: Workspace): Map<string, Diagnostic[]> {
  const { openPaths } = workspace;
  const byUri = new Map(openPaths.map((path) => [workspace.uriOf(path)!, [] as Diagnostic[]]));
  const seen = new Set<string>();
  for (const project of new Set(openPaths.flatMap((path) => workspace.projectsOf(path)))) {
    for (const found of project.diagnostics) {
      const at = workspace.uriOf(found.at.file.name) ? found.at : startOf(project.main);
      const uri = workspace.uriOf(at.file.name)!;
      // Two programs may find the same fault in a file that they share.
      const identity = JSON.stringify([uri, at.line, at.column, found.message]);
      if (!seen.has(identity)) byUri.set(uri, [...(byUri.get(uri) ?? []), converted({ ...found, at }, workspace)]);
      seen.add(identity);
    }
  }
  return byUri;
}
