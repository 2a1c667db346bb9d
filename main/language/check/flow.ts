/** Branches and loops. */
import { namespaceAt } from '../bindings';
import { CompileError } from '../diagnostics';
import type { Match, Statement } from '../program';
import type { Span } from '../source';
import { didYouMean } from '../suggest';
import type * as syntax from '../syntax';
import type { Checker, StatementChecks } from './checker';
import { compileTimeInteger, compileTimeString } from './constants';
import { className, objectPath } from './object-names';
import { target } from './places';
import { constant, valueAs } from './values';

const COLUMN = { called: 'a column', least: 1, most: 254 };

function matchClause({ first: from, last: to, pattern }: syntax.Match, checker: Checker): Match {
  const first = from && compileTimeInteger(from, checker, COLUMN);
  const last = to && compileTimeInteger(to, checker, { ...COLUMN, called: 'the column after "thru"', least: first! });
  if (typeof pattern === 'string') return { kind: pattern, first, last };
  return { kind: 'text', text: compileTimeString(pattern, checker), first, last };
}

export function matches(written: readonly syntax.Match[], checker: Checker): Match[] {
  return written.flatMap((clause) => checker.diagnostics.attempt(() => matchClause(clause, checker)) ?? []);
}

/** How many loops, or blocks, lie between a `leave` and the one that it leaves. */
export function distanceOutward(
  kind: 'loop' | 'block',
  name: syntax.Name | undefined,
  at: Span,
  checker: Checker,
  written = `leave ${kind}`,
): number {
  const { enclosures, diagnostics } = checker;
  const candidates = enclosures.filter((enclosure) => enclosure.kind === kind);
  const names = candidates.map((enclosure) => ('name' in enclosure ? (enclosure.name ?? '') : ''));
  let outward = name ? names.indexOf(name.text) : 0;
  if (name && outward < 0) {
    outward = names.findIndex((text) => text.toLowerCase() === name.text.toLowerCase());
    if (outward < 0)
      throw new CompileError(name.at, `no enclosing ${kind} is named "${name.text}"${didYouMean(name.text, names)}`);
    diagnostics.respelled(name.at, name.text, names[outward]!);
  }
  const left = candidates[outward];
  if (!left)
    throw new CompileError(
      at,
      `"${written}" must be written inside its ${kind}, not in a routine called from it or outside it`,
    );
  if (name && 'nameAt' in left && left.nameAt) checker.bindings?.useOf(left.nameAt, name.at);
  const crossed = enclosures.slice(0, enclosures.indexOf(left));
  if (crossed.some((enclosure) => enclosure.kind === 'response' && enclosure.trigger === 'termination')) {
    throw new CompileError(
      at,
      `"${written}" cannot stand in a response to termination: the block is being left already`,
    );
  }
  return outward;
}

/** Checks the name after an `end` against the opening one. */
export function checkClosingName(
  what: string,
  name: syntax.Name | undefined,
  closing: syntax.Name,
  checker: Checker,
): void {
  const { diagnostics } = checker;
  if (name) checker.bindings?.useOf(name.at, closing.at);
  if (name?.text === closing.text) return;
  if (name?.text.toLowerCase() === closing.text.toLowerCase()) {
    diagnostics.respelled(closing.at, closing.text, name.text);
  } else
    diagnostics.error(
      closing.at,
      `this ends ${name ? `the ${what} "${name.text}"` : `a ${what} without a name`}, not "${closing.text}"`,
    );
}

function loopBody({ name, closing, body }: syntax.Loop, checker: Checker): Statement[] {
  if (name) checker.bindings?.declare(namespaceAt(name.at), name, { kind: 'loop', summary: `loop ${name.text}` });
  if (closing) checkClosingName('loop', name, closing, checker);
  return checker.within({ kind: 'loop', name: name?.text, nameAt: name?.at }, () => checker.body(body));
}

export const flowChecks: Pick<
  StatementChecks,
  'if' | 'switch' | 'while' | 'for' | 'forEach' | 'forEachSelected' | 'times' | 'leaveLoop'
> = {
  if: ({ condition, body, otherwise, at }, checker) => ({
    kind: 'if',
    condition: valueAs('boolean', condition, checker),
    body: checker.body(body),
    otherwise: checker.body(otherwise),
    at,
  }),

  switch: ({ value, arms, otherwise, at }, checker) => ({
    kind: 'switch',
    value: valueAs('string', value, checker),
    arms: arms.map((arm) => ({ matches: matches(arm.matches, checker), body: checker.body(arm.body) })),
    otherwise: checker.body(otherwise),
    at,
  }),

  while(loop, checker) {
    const test = valueAs('boolean', loop.condition, checker);
    return {
      kind: 'while',
      condition: loop.isUntil ? { kind: 'not', type: 'boolean', operand: test } : test,
      body: loopBody(loop, checker),
      at: loop.at,
    };
  },

  for: (loop, checker) => ({
    kind: 'for',
    body: loopBody(loop, checker),
    from: valueAs('integer', loop.from, checker),
    to: valueAs('integer', loop.to, checker),
    step: loop.step ? valueAs('integer', loop.step, checker) : constant('integer', 1),
    counter: target(loop.counter, checker, 'integer'),
    at: loop.at,
  }),

  forEach(loop, checker) {
    const { over, variable, owner, at } = loop;
    const body = loopBody(loop, checker);
    if (!variable && over === 'child')
      throw new CompileError(at, '"for each child" needs a string variable before "of"');
    return {
      kind: 'forEach',
      over,
      variable: variable && target(variable, checker, 'string'),
      owner: over === 'child' ? objectPath(owner, checker) : className(owner, checker),
      body,
      at,
    };
  },

  forEachSelected: (loop, checker) => ({
    kind: 'forEachSelected',
    over: loop.over,
    body: loopBody(loop, checker),
    variable: target(loop.variable, checker, 'integer'),
    owner: objectPath(loop.owner, checker),
    at: loop.at,
  }),

  times: (loop, checker) => ({
    kind: 'times',
    count: valueAs('integer', loop.count, checker),
    body: loopBody(loop, checker),
    at: loop.at,
  }),

  leaveLoop({ name, written, at }, checker) {
    const outward = distanceOutward('loop', name, at, checker, written);
    return written === 'next repeat' ? { kind: 'nextPass', at } : { kind: 'leaveLoop', outward, at };
  },
};
