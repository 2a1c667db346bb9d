/** Tags: their definitions, and the statements that name one. */
import { withArticle } from '../../common/text';
import { CompileError } from '../diagnostics';
import { MILLISECONDS_IN } from '../durations';
import type { Expression } from '../program';
import { locationFrom } from '../source';
import type * as syntax from '../syntax';
import { canBeSet, type TagDefinition, type TagSource, VALUE_MARK } from '../tags';
import type { ScalarType } from '../values';
import type { Checker, DefinitionChecks, StatementChecks } from './checker';
import { compileTimeInteger, compileTimeString, compileTimeValue } from './constants';
import { compileTimeDuration } from './durations';
import { definedName } from './operands';
import { neededRole } from './users';
import { constant, valueAs } from './values';

type Written = syntax.Of<syntax.Definition, 'tag'>;
type Word = syntax.TagClause['word'];

/** Checks the clause that starts with `word`. Gives nothing if the tag lacks the clause, or the clause has an error. */
type ClauseReader = <Result>(word: Word, check: (clause: syntax.TagClause) => Result) => Result | undefined;

const LONGEST_MS = 366 * MILLISECONDS_IN.days;
const DECIMALS = { called: 'the decimals', least: 0, most: 16 };
const FOR_DEVICES: readonly Word[] = ['matching', 'query', 'command'];

const isNumeric = (type: ScalarType): boolean => type === 'integer' || type === 'float';

function clauseReader({ traits, type }: Written, { diagnostics }: Checker): ClauseReader {
  const clauses = new Map<Word, syntax.TagClause>();
  const hasDevice = traits.some(({ word }) => word === 'from');
  for (const clause of traits) {
    const { word, operands, at } = clause;
    const forNumbers =
      word === 'logged' ? operands[0] && 'deadband' : (word === 'range' || word === 'decimals') && word;
    if (clauses.has(word)) diagnostics.error(at, `this tag already has "${word}"`);
    else if (forNumbers && !isNumeric(type))
      diagnostics.error(at, `"${forNumbers}" is for numbers, and this is ${withArticle(type)} tag`);
    else if (FOR_DEVICES.includes(word) && !hasDevice)
      diagnostics.error(at, `a tag with "${word}" needs "from" and the application that it is read from`);
    else clauses.set(word, clause);
  }
  return (word, check) => {
    const clause = clauses.get(word);
    return clause && diagnostics.attempt(() => check(clause));
  };
}

function filledText(called: string, written: syntax.Expression, checker: Checker): string {
  const text = compileTimeString(written, checker);
  if (text === '') throw new CompileError(written.at, `${called} cannot be empty`);
  return text;
}

function pointName(written: syntax.Expression, checker: Checker): string {
  const name = filledText('the name after "as"', written, checker);
  if (/^[^\s\p{Cc}]+( [^\s\p{Cc}]+)*$/u.test(name)) return name;
  throw new CompileError(written.at, 'the name after "as" cannot hold a control character or extra blanks');
}

function template(written: syntax.Expression, checker: Checker): string {
  const text = compileTimeString(written, checker);
  if (text.split(VALUE_MARK).length !== 2)
    throw new CompileError(written.at, `a template needs exactly one "${VALUE_MARK}", where the value stands`);
  if (text.trim().includes('\n')) throw new CompileError(written.at, 'a template is for one line');
  return text;
}

function source({ name }: Written, clause: ClauseReader, checker: Checker): TagSource | undefined {
  const details = {
    point: clause('from', ({ operands: [alias] }) => alias && pointName(alias, checker)) ?? name.text,
    template: clause('matching', ({ operands }) => template(operands[0]!, checker)),
    query: clause('query', ({ operands, duration }) => ({
      text: filledText('a query', operands[0]!, checker),
      periodMs: compileTimeDuration(duration!, LONGEST_MS, checker),
    })),
    command: clause('command', ({ operands }) => filledText('a command', operands[0]!, checker)),
  };
  return clause('from', (from) => ({
    application: definedName('application', from.application!, checker),
    ...details,
  }));
}

function finiteNumber(written: syntax.Expression, checker: Checker): number {
  const number = compileTimeValue('float', written, checker) as number;
  if (Number.isFinite(number)) return number;
  throw new CompileError(written.at, 'this number is too large');
}

function range({ operands, at }: syntax.TagClause, checker: Checker): TagDefinition['range'] {
  const [low, high] = operands.map((bound) => finiteNumber(bound, checker)) as [number, number];
  if (low > high) throw new CompileError(at, `a range cannot run from ${low} down to ${high}`);
  return { low, high };
}

function logging({ operands: [written] }: syntax.TagClause, checker: Checker): TagDefinition['logged'] {
  const deadband = written ? finiteNumber(written, checker) : 0;
  if (deadband < 0) throw new CompileError(written!.at, 'a deadband cannot be negative');
  return { deadband };
}

export const tagDefinitionChecks: Pick<DefinitionChecks, 'tag'> = {
  tag(written, checker) {
    const { name, type, initial, retained, at } = written;
    const { program, diagnostics } = checker;
    const clause = clauseReader(written, checker);
    const text = ({ operands }: syntax.TagClause): string => compileTimeString(operands[0]!, checker);
    const tag: TagDefinition = {
      name: name.text,
      at: name.at,
      type,
      slot: program.variables.length,
      initial: initial && diagnostics.attempt(() => compileTimeValue(type, initial, checker)),
      source: source(written, clause, checker),
      staleAfterMs: clause('stale', ({ duration }) => compileTimeDuration(duration!, LONGEST_MS, checker)),
      range: clause('range', (given) => range(given, checker)),
      decimals: clause('decimals', ({ operands }) => compileTimeInteger(operands[0]!, checker, DECIMALS)),
      unit: clause('unit', text),
      label: clause('label', text) ?? name.text,
      logged: clause('logged', (given) => logging(given, checker)),
      needs: clause('needs', ({ role }) => neededRole(role!, checker)),
    };
    if (retained && tag.source)
      diagnostics.error(at, "a device's tag cannot be retained: only the device knows its present value");
    const variable = {
      name: name.text,
      at: name.at,
      shape: type,
      scope: 'program',
      constant: false,
      retained,
      slot: tag.slot,
      initial: tag.initial === undefined ? [] : [tag.initial],
      tag,
    } as const;
    checker.names.define(name, { kind: 'variable', variable });
    program.variables.push(variable);
    program.tags.push(tag);
  },
};

export function tagNamed(written: syntax.Name, { names }: Checker): TagDefinition {
  const { variable } = names.require(written, 'variable');
  if (variable.tag) return variable.tag;
  const actual = variable.constant ? 'constant' : variable.scope === 'parameter' ? 'parameter' : 'variable';
  throw new CompileError(
    written.at,
    `"${variable.name}" is a ${actual}, but a tag is needed here; put "tag" before the type in its definition`,
  );
}

export function tagOperand(written: syntax.Expression, checker: Checker): Expression {
  if (written.kind !== 'reference' || written.selectors.length > 0)
    throw new CompileError(written.at, 'the name of a tag is needed here');
  return constant('string', tagNamed(written.name, checker).name);
}

/** For `set`, and for whatever else the operator or the program may set a tag with. */
export function settableTag(written: syntax.Name, checker: Checker): TagDefinition {
  const tag = tagNamed(written, checker);
  if (canBeSet(tag)) return tag;
  throw new CompileError(
    written.at,
    `"${tag.name}" cannot be set: a tag with "matching" or "query" needs a "command" that says what to send`,
  );
}

export const tagStatementChecks: Pick<StatementChecks, 'setTag'> = {
  setTag({ tag: written, how, value, at }, checker) {
    const { name, type } = settableTag(written, checker);
    if (how === 'by' && !isNumeric(type))
      throw new CompileError(at, `"set ... by" needs a number, and "${name}" is ${withArticle(type)}`);
    const operands = [constant('string', name), constant('string', how), [valueAs(type, value, checker)]];
    return { kind: 'command', name: 'setTag', operands, at };
  },
};

/** Runs last, as a tag may be defined after the response. */
export function refuseCharResponsesToTags({ program, charTriggers, diagnostics }: Checker): void {
  const tags = new Map(program.tags.toReversed().map((tag) => [tag.source?.application, tag]));
  for (const { application, at } of charTriggers) {
    const tag = tags.get(application);
    if (!tag) continue;
    const reason = `${application} feeds the tag on ${locationFrom(at, tag.at)}, so it is read in whole lines`;
    diagnostics.error(at, `${reason}; write "line" for "char"`);
  }
}
