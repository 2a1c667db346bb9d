/** A program's blocks as a Mermaid state diagram. */
import { basename } from 'node:path';
import { addUnder } from '../../common/lists';
import type { Program } from '../../language/program';
import { type Block, fixedName, ProgramIndex } from '../../language/program-index';
import { locationFrom, startOf } from '../../language/source';
import type { Destination } from './flow';
import { MOST_TRIGGERS, type Way, waysIn } from './ways';

/** What Mermaid would not take for the name of a state, in any letter case. */
const RESERVED = /^(state\w*|note|class\w*|style|default|scale|hide|end|as|click|href|acc\w+|\w*direction)$/i;

/** Whatever could be Mermaid's syntax or markup is written as a character code. */
function escaped(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,.()+?!=/-]|(?<=directio)n/giu, (sign) =>
    sign === '"' ? '#quot;' : `#${sign.codePointAt(0)!};`,
  );
}

function label(ways: readonly Way[]): string {
  const all = [...new Set(ways.map(({ trigger }) => trigger))];
  const more = ways.reduce((sum, { others = 0 }) => sum + others, all.length - MOST_TRIGGERS);
  return (more > 1 ? [...all.slice(0, MOST_TRIGGERS), `${more} more`] : all).map(escaped).join(', ');
}

export function stateDiagram(program: Program): string {
  const programIndex = new ProgramIndex(program);
  const states: string[] = [];
  const ids = new Map<object | string, string>();
  const declare = (key: object | string, title: string, name?: string): string => {
    // ESL's names start with a capital, so none is like the ones made up here.
    const id = name !== undefined && /^\w+$/.test(name) && !RESERVED.test(name) ? name : `block${ids.size}`;
    ids.set(key, id);
    states.push(id === title ? id : `state "${escaped(title)}" as ${id}`);
    return id;
  };
  const titleOf = ({ name, manner, at }: Block): string =>
    (name ?? `block on ${locationFrom(startOf(program.file), at)}`) + (manner === 'plain' ? '' : ` (${manner})`);
  const idOf = (to: Destination): string => {
    if (to === 'program' || to.kind === 'block') return ids.get(to)!;
    if (to.name === 'exit') return '[*]';
    const title = `change to program ${fixedName(to.operands[0]) ?? '...'}`;
    return ids.get(title) ?? declare(title, title);
  };

  declare('program', basename(program.file.name), 'program');
  for (const block of programIndex.blocks) declare(block, titleOf(block), block.name);
  const arrows = new Map<string, Way[]>();
  for (const way of waysIn(programIndex))
    addUnder(arrows, `${idOf(way.from)} --> ${idOf(way.to)} : ${way.isImplicit ? 'left by ' : ''}`, way);
  const lines = [...states, '[*] --> program', ...[...arrows].map(([arrow, ways]) => arrow + label(ways))];
  return `stateDiagram-v2\n${lines.map((line) => `    ${line}\n`).join('')}`;
}
