/** Sending messages, passing them on, and the ways out of a handler. */
import { CompileError } from '../diagnostics';
import type { Expression, Message } from '../program';
import type { Span } from '../source';
import * as syntax from '../syntax';
import type { ScalarType } from '../values';
import type { Checker, Enclosure, StatementChecks } from './checker';
import { objectPath } from './object-names';
import { checkCount } from './calls';
import { constant, value, valueAs } from './values';

type Within<Kind> = syntax.Of<Enclosure, Kind>;

/** The triggers of the responses that can pass their stimulus on. */
const PASSABLE: readonly string[] = ['object', 'type', 'item', 'char', 'line'];

const isRoutine = (each: Enclosure): each is Within<'handler' | 'subroutine' | 'action'> =>
  ['handler', 'subroutine', 'action'].includes(each.kind);

const enclosingHandler = ({ enclosures }: Checker): Within<'handler'> | undefined =>
  enclosures.find((each) => each.kind === 'handler');

/** The script that a name stands for. Only a string variable of that name hides it. */
function scriptNamed(written: syntax.Name, { names, scripts, diagnostics, bindings }: Checker): string | undefined {
  const { text } = written;
  const meaning = names.meaningOf(text);
  if (meaning?.kind === 'variable' && meaning.variable.shape === 'string') return undefined;
  const isDefined = scripts.texts.has(text) || names.isObject(text) || names.kindOf(text);
  const name = isDefined ? text : diagnostics.respell(written, scripts.texts.keys());
  if (!scripts.texts.has(name)) return undefined;
  bindings?.use('objects', { text: name, at: written.at });
  return name;
}

/** An object, a free-standing script or, if there `mayBeSeveral`, a class. */
function receiver(written: syntax.Expression, mayBeSeveral: boolean, checker: Checker): Expression {
  const script = written.kind === 'reference' && written.selectors.length === 0 && scriptNamed(written.name, checker);
  if (script) return constant('string', script);
  const path = objectPath(written, checker);
  if (mayBeSeveral || path.kind !== 'constant' || checker.names.kindOf(String(path.value)) !== 'class') return path;
  throw new CompileError(written.at, `"${String(path.value)}" is a class, but one object or script is needed here`);
}

function givenValues(
  { name, arguments: written }: syntax.Message,
  wanted: readonly ScalarType[] | undefined,
  checker: Checker,
): Expression[] {
  if (!wanted) return written.map((argument) => value(argument, checker));
  checkCount(name, wanted.length, written.length);
  return written.map((argument, index) => valueAs(wanted[index]!, argument, checker));
}

function message(written: syntax.Message, checker: Checker): Message {
  const { kind } = written;
  const { scripts } = checker;
  const isProperty = kind === 'getProp' || kind === 'setProp';
  const name = scripts.respellMessage(written.name, isProperty ? ['getProp', 'setProp'] : [kind]);
  checker.bindings?.use('messages', { text: name, at: written.name.at }, { kind: 'message', summary: name });
  const signature = scripts.signature(kind, name);
  const type = isProperty ? scripts.propertyType(name) : (signature?.returns ?? 'string');
  const own = enclosingHandler(checker);
  const isOfSelf = written.receiver.kind === 'builtin' && syntax.isPronoun(written.receiver.name);
  return {
    kind,
    name,
    type,
    receiver: receiver(written.receiver, kind === 'on' || kind === 'setProp', checker),
    arguments: givenValues(written, kind === 'setProp' ? [type] : signature?.parameters, checker),
    isDirect: isProperty && isOfSelf && own?.name === name && own.handles.endsWith('Prop'),
  };
}

export function ask(written: syntax.Of<syntax.Expression, 'ask'>, checker: Checker): Expression {
  const asked = message(written.message, checker);
  checker.pauses = true;
  return { kind: 'ask', type: asked.type, message: asked };
}

/** `me`, `target` and `message name` can also stand in a routine, which a handler may call. */
export function requireMessage(word: string, at: Span, checker: Checker): void {
  if (checker.enclosures.some(isRoutine)) return;
  throw new CompileError(
    at,
    `"${word}" has a meaning only in a handler${word === 'message name' ? '' : '; in a response, write "object"'}`,
  );
}

/** How many blocks lie between a statement and its handler's own body. */
function blocksToLeave(statement: string, at: Span, { enclosures }: Checker): number {
  if (enclosures.some((each) => each.kind === 'response' && each.trigger === 'termination')) {
    throw new CompileError(at, `"${statement}" cannot stand in a response to termination`);
  }
  return enclosures.filter(({ kind }) => kind === 'block').length;
}

function requireName(statement: string, { text, at }: syntax.Name, own: string, checker: Checker): void {
  checker.bindings?.use(enclosingHandler(checker) ? 'messages' : 'global', { text: own, at });
  if (checker.diagnostics.respell({ text, at }, [own]) === own) return;
  throw new CompileError(at, `"${statement} ${text}" must stand in ${text}, but this is ${own}`);
}

function checkExit(what: syntax.Name, checker: Checker): void {
  if (what.text === 'handler' || what.text === 'script') return;
  const outermost = checker.enclosures.at(-1);
  const routine = outermost && isRoutine(outermost) ? outermost : undefined;
  if (['on', 'function', 'getProp', 'setProp'].includes(what.text)) {
    if (routine?.kind === 'handler' ? routine.handles === what.text : checker.result && what.text === 'function')
      return;
    const outside = routine ? `the routine ${routine.name}` : 'a response';
    const actual = routine?.kind === 'handler' ? `"${routine.handles} ${routine.name}"` : outside;
    throw new CompileError(
      what.at,
      `"exit ${what.text}" must stand in a handler of that kind, but this is ${actual}; "exit handler" ends any`,
    );
  }
  if (!routine)
    throw new CompileError(
      what.at,
      `"${what.text}" is not a variable, and this "exit" stands in no handler or routine of that name`,
    );
  requireName('exit', what, routine.name, checker);
}

export const messageChecks: Pick<
  StatementChecks,
  'tell' | 'return' | 'exitHandler' | 'exitAll' | 'pass' | 'passOriginal'
> = {
  tell: ({ message: written, at }, checker) => ({ kind: 'tell', message: message(written, checker), at }),

  return({ value: written, at }, checker) {
    const { result: variable } = checker;
    if (variable) {
      if (!written) return { kind: 'exitHandler', at };
      const value = valueAs(variable.shape as ScalarType, written, checker);
      return { kind: 'giveBack', value, result: { variable, steps: [], shape: variable.shape }, at };
    }
    const own = enclosingHandler(checker);
    if (!own)
      throw new CompileError(
        at,
        '"return" can only stand in a handler or a function; "exit handler" ends a routine or a response',
      );
    const given = written && (own.returns ? valueAs(own.returns, written, checker) : value(written, checker));
    return { kind: 'return', value: given, blocks: blocksToLeave('return', at, checker), at };
  },

  exitHandler({ what, at }, checker) {
    // `exit Code` is classic ESL, so a variable wins over a routine.
    const isOwnName = checker.enclosures.some((each) => 'name' in each && each.name === what.text);
    const name = /^[a-z]/.test(what.text) || isOwnName ? what : checker.names.respell(what);
    if (checker.names.kindOf(name.text) === 'variable') {
      const code = valueAs('integer', { kind: 'reference', name, selectors: [], at: name.at }, checker);
      return { kind: 'command', name: 'exit', operands: [code], at };
    }
    checkExit(name, checker);
    return { kind: 'exitHandler', at };
  },

  exitAll: ({ at }) => ({ kind: 'exitAll', at }),

  pass({ name, manner, at }, checker) {
    const response = checker.enclosures.find((each) => each.kind === 'response');
    const own = enclosingHandler(checker);
    if (response && PASSABLE.includes(response.trigger) && !name && manner !== 'without helping') {
      response.passes = true;
      return { kind: 'passStimulus', continues: manner === 'and continue', at };
    }
    if (!own) {
      const form = name ? `"pass ${name.text}"` : manner === 'without helping' ? '"without helping"' : undefined;
      throw new CompileError(
        at,
        `${form ?? '"pass"'} can only stand in a handler${form ? '' : ', or in a response to an object, an item or text'}`,
      );
    }
    if (name) requireName('pass', name, own.name, checker);
    return { kind: 'pass', manner, blocks: blocksToLeave('pass', at, checker), at };
  },

  passOriginal({ receiver: written, continues, at }, checker) {
    if (enclosingHandler(checker)?.name !== syntax.UNDELIVERED) {
      throw new CompileError(at, `"pass original message" can only stand in "on ${syntax.UNDELIVERED}"`);
    }
    return {
      kind: 'passOriginal',
      receiver: receiver(written, false, checker),
      continues,
      blocks: blocksToLeave('pass', at, checker),
      at,
    };
  },
};
