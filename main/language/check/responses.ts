/** Responses, blocks, and their static rules. */
import { withArticle } from '../../common/text';
import { namespaceAt } from '../bindings';
import { CompileError } from '../diagnostics';
import { isLabel } from '../kinds';
import { isSetter } from '../pages';
import { KEYBOARD, type Response, type Statement, type Trigger } from '../program';
import { locationFrom } from '../source';
import type * as syntax from '../syntax';
import { isPronoun } from '../syntax';
import type { Checker, DefinitionChecks, Enclosure, StatementChecks } from './checker';
import { compileTimeString } from './constants';
import { timerDuration } from './durations';
import { checkClosingName, distanceOutward, matches } from './flow';
import { itemPath } from './menus';
import { requireMessage } from './messages';
import { namesByContent, objectSpelling } from './object-names';
import { definedName } from './operands';
import { tagNamed } from './tags';
import { valueAs } from './values';

const NEVER: Trigger = { kind: 'never' };

/** A name that must be known at compile time, outermost part first. A string variable gives its initial value. */
export function fixedPath(parts: readonly syntax.Name[], checker: Checker): string[] {
  return [...parts].reverse().flatMap((written) => {
    if (isPronoun(written.text)) {
      requireMessage(written.text, written.at, checker);
      return written.text;
    }
    const name = checker.names.respell(written);
    if (!namesByContent(name.text, checker)) return objectSpelling(name, checker);
    return compileTimeString({ kind: 'reference', name, selectors: [], at: name.at }, checker).split('/');
  });
}

function unselectable(kind: string, { at }: syntax.Trigger): CompileError {
  return new CompileError(at, `a ${kind} cannot be selected, so it cannot have a response`);
}

function trigger(written: syntax.Trigger, checker: Checker): Trigger {
  switch (written.kind) {
    case 'start':
    case 'termination':
      return { kind: written.kind };
    case 'low memory':
      return NEVER;
    case 'object': {
      const path = fixedPath(written.path, checker);
      const isClass = path.length === 1 && checker.names.kindOf(path[0]!) === 'class';
      const kinds = isClass ? undefined : checker.names.declarations.kinds.get(path.at(-1)!);
      if (kinds && [...kinds].every(isLabel)) throw unselectable([...kinds][0]!, written);
      const [widget] = isClass ? [] : (checker.names.declarations.namesakes.get(path.at(-1)!) ?? []);
      if (widget?.isWidget && widget.kind !== 'button' && !widget.kind.endsWith('region')) {
        const advice = isSetter(widget.kind) ? 'write "response to change of" and its tag' : 'only a button can';
        throw new CompileError(written.at, `${withArticle(widget.kind)} cannot have a response; ${advice}`);
      }
      return isClass ? { kind: 'class', name: path[0]! } : { kind: 'object', path };
    }
    case 'type':
      if (isLabel(written.type)) throw unselectable(written.type, written);
      return { kind: 'type', name: written.type };
    case 'item': {
      const { path, facts } = itemPath(written.item, checker);
      if (facts?.kind === 'pulldown' || facts?.kind === 'separator') throw unselectable(facts.kind, written);
      return { kind: 'item', item: path, region: fixedPath(written.region, checker) };
    }
    case 'char':
    case 'line': {
      const checked = matches(written.matches, checker);
      const source = written.application ? definedName('application', written.application, checker) : KEYBOARD;
      if (written.kind === 'char') checker.charTriggers.push({ application: source, at: written.at });
      return { kind: written.kind, source, matches: checked };
    }
    case 'interval':
    case 'timeout':
      return { kind: written.kind, milliseconds: timerDuration(written, checker) };
    case 'change': {
      const tag = tagNamed(written.tag, checker);
      checker.program.watchedTags.add(tag.name);
      return { kind: 'change', tag };
    }
    case 'alarm':
      return { kind: 'alarm', alarm: checker.names.anywhere(written.name, 'alarm') };
    case 'connect':
    case 'disconnect':
      return { kind: written.kind, application: definedName('application', written.application, checker) };
    case 'stimulus':
      checker.names.require(written.name, 'stimulus');
      for (const filter of written.filters) valueAs('integer', filter, checker);
      return NEVER;
  }
}

/** The rules on where a response may stand. `earlier` holds the first response of each kind in the same block. */
function checkPlacement(
  written: syntax.Response,
  manner: syntax.BlockManner | 'top level',
  earlier: Map<string, syntax.Response>,
): void {
  const { kind, at } = written.trigger;
  const first = earlier.get(kind);
  if (!first) earlier.set(kind, written);
  if (written.interrupt && ['start', 'termination', 'low memory'].includes(kind)) {
    throw new CompileError(written.at, `a response to ${kind} cannot be an interrupt response`);
  }
  if ((kind === 'low memory' || kind === 'alarm') && manner !== 'top level')
    throw new CompileError(at, `a response to ${kind} cannot stand in a block`);
  if (first && (kind === 'start' || kind === 'low memory')) {
    const owner = manner === 'top level' ? 'program' : 'block';
    throw new CompileError(at, `this ${owner} already has a response to ${kind}, on ${locationFrom(at, first.at)}`);
  }
  if (kind === 'termination' && manner === 'resumable') {
    throw new CompileError(
      at,
      'a resumable block is not left by outer responses, so it cannot have a response to termination',
    );
  }
}

type PartCheck = (body: readonly syntax.Statement[], event?: string) => Statement[];

function onClauses(written: syntax.Response, part: PartCheck, checker: Checker): Map<string, Statement[]> {
  const { kind } = written.trigger;
  const checked = new Map<string, Statement[]>();
  for (const { event, at, body } of written.onClauses) {
    if (kind !== 'object' && kind !== 'type')
      checker.diagnostics.error(at, 'only a response to an object can have an "on" clause');
    if (checked.has(event)) checker.diagnostics.error(at, `this response already has "on ${event}"`);
    if (/^(drag|drop)/.test(event)) checker.diagnostics.unsupported(at, 'drag and drop');
    checker.program.events.add(event);
    checked.set(event, part(body, event));
  }
  return checked;
}

function response(
  written: syntax.Response,
  manner: syntax.BlockManner | 'top level',
  earlier: Map<string, syntax.Response>,
  checker: Checker,
): Response {
  checker.diagnostics.attempt(() => checkPlacement(written, manner, earlier));
  const hasGenericPart = written.body.length > 0 || written.onClauses.length === 0;
  const parts: syntax.Of<Enclosure, 'response'>[] = [];
  const part: PartCheck = (body, event) => {
    parts.push({ kind: 'response', trigger: written.trigger.kind, event });
    return checker.within(parts.at(-1)!, () => checker.body(body));
  };
  return {
    at: written.at,
    interrupt: written.interrupt,
    trigger: checker.diagnostics.attempt(() => trigger(written.trigger, checker)) ?? NEVER,
    body: hasGenericPart ? part(written.body) : undefined,
    clauses: onClauses(written, part, checker),
    passes: parts.some(({ passes }) => passes),
  };
}

function checkBlockName({ manner, name, closing, end }: syntax.Of<syntax.Statement, 'block'>, checker: Checker): void {
  const begin = manner === 'plain' ? 'begin' : `begin ${manner}`;
  if (name) checker.bindings?.declare(namespaceAt(name.at), name, { kind: 'block', summary: `${begin} ${name.text}` });
  if (closing) checkClosingName('block', name, closing, checker);
  if (!name) return;
  if (!closing) checker.diagnostics.error(end, `this must repeat its block's name: "end ${name.text}"`);
  const other = checker.names.declarations.names.get(name.text);
  if (other) throw checker.names.clash(name, other.kind, other.at);
  checker.names.defineUnique(name, { kind: 'block' });
}

export const blockChecks: Pick<StatementChecks, 'block' | 'leaveBlock'> = {
  block(block, checker) {
    const { manner, name, at } = block;
    const { diagnostics } = checker;
    checker.refuseInFunction('open a block', at);
    for (const kind of ['subroutine', 'handler'] as const) {
      if (manner !== 'guarded' && !checker.result && checker.isWithin(kind))
        diagnostics.error(at, `a block in a ${kind} must be guarded: write "begin guarded"`);
    }
    if (checker.enclosures.some((enclosure) => enclosure.kind === 'response' && enclosure.trigger === 'termination')) {
      diagnostics.warning(at, 'a response to termination cannot wait, so this block will be skipped with an error');
    }
    diagnostics.attempt(() => checkBlockName(block, checker));
    const earlier = new Map<string, syntax.Response>();
    const responses = checker.within({ kind: 'block', name: name?.text, nameAt: name?.at }, () =>
      block.responses.map((written) => response(written, manner, earlier, checker)),
    );
    return { kind: 'block', manner, name: name?.text, responses, at };
  },

  leaveBlock: ({ name, at }, checker) => ({
    kind: 'leaveBlock',
    outward: distanceOutward('block', name, at, checker),
    at,
  }),
};

export const responseChecks: Pick<DefinitionChecks, 'response'> = {
  response(written, checker) {
    checker.program.responses.push(response(written, 'top level', checker.topLevelResponses, checker));
  },
};
