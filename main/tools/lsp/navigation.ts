/** Definitions, references and hovers. */
import { type Hover, type Location, MarkupKind } from 'vscode-languageserver';
import type { Entity } from '../../language/bindings';
import { lineOf, locationOf, type Span, startOf } from '../../language/source';
import { type Caret, locationsOf, nameAt, rangeOf } from './positions';
import { includedBy, type Project } from './project';
import type { Workspace } from './workspace';

/** The entity that a name stands for in one program. */
export interface ProjectEntity {
  readonly project: Project;
  readonly entity: Entity;
}

/** A name in a shared file is followed into every program that includes that file. */
export function entitiesAt(caret: Caret, workspace: Workspace): ProjectEntity[] {
  const named = nameAt(caret);
  if (!named) return [];
  const meanings = new Map([[named.entity, caret.project]]);
  for (const [entity] of meanings) {
    const places = new Map(placesOf(entity).map((at) => [at.file.name, at]));
    for (const [path, at] of places) {
      for (const project of workspace.uriOf(path) ? workspace.projectsOf(path) : []) {
        const same = project.names.entityAt(at);
        if (same) meanings.set(same, project);
      }
    }
  }
  return [...meanings].map(([entity, project]) => ({ entity, project }));
}

export const placesOf = ({ definitions, references }: Entity): Span[] => [...definitions, ...references];

export const distinct = (spans: readonly Span[]): Span[] => [
  ...new Map(spans.map((at) => [locationOf(at), at])).values(),
];

function includedFiles({ project, path, line }: Caret): Span[] {
  const from = project.files.get(path)!;
  return includedBy(lineOf(from, line + 1)).flatMap((name) => {
    const file = project.readInclude(name, from);
    return file && 'text' in file ? { ...startOf(file), length: 0 } : [];
  });
}

export function definitions(caret: Caret, workspace: Workspace): Location[] {
  return locationsOf(nameAt(caret)?.entity.definitions ?? includedFiles(caret), workspace);
}

export function references(caret: Caret, workspace: Workspace, withDefinitions: boolean): Location[] {
  const spans = entitiesAt(caret, workspace).flatMap(({ entity }) =>
    withDefinitions ? placesOf(entity) : entity.references,
  );
  return locationsOf(distinct(spans), workspace);
}

/** The comment at the end of a line, or else the lines of comment just above it. */
function commentOn({ file, line }: Span): string {
  const trailing = /^(?:[^#"]|"(?:[^"\\]|\\.)*")*#(.*)/.exec(lineOf(file, line).slice(0, 1000))?.[1];
  const lines = trailing === undefined ? [] : [trailing];
  for (let above = line - 1; trailing === undefined && /^\s*#/.test(lineOf(file, above)); above--)
    lines.unshift(lineOf(file, above).replace(/^\s*#+/, ''));
  return lines
    .map((text) => text.trim())
    .filter((text) => !text.startsWith('esl-ignore'))
    .join(' ');
}

const asMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&#|~]/g, '\\$&');

export function hover(caret: Caret): Hover | undefined {
  const named = nameAt(caret);
  if (!named) return undefined;
  const {
    summary,
    kind,
    definitions: [definition],
  } = named.entity;
  const paragraphs = [`\`\`\`esl\n${summary}\n\`\`\``, kind, asMarkdown(definition ? commentOn(definition) : '')];
  return {
    range: rangeOf(named.at),
    contents: { kind: MarkupKind.Markdown, value: paragraphs.join('\n\n').trimEnd() },
  };
}
