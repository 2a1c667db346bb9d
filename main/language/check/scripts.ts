/** Scripts and their handlers. */
import { withArticle } from '../../common/text';
import type { Bindings } from '../bindings';
import { type Diagnostics, CompileError } from '../diagnostics';
import { handlerKey, type Handler, type Script } from '../program';
import { locationFrom } from '../source';
import { didYouMean } from '../suggest';
import * as syntax from '../syntax';
import { type ScalarType } from '../values';
import type { Checker, DefinitionChecks } from './checker';
import { checkClosingName } from './flow';
import { defineRoutine } from './routines';
import { summarise } from './summaries';

export type ScriptText = syntax.Of<syntax.Definition, 'script'>;

export interface HandlerSignature {
  readonly parameters: readonly ScalarType[];
  readonly returns?: ScalarType;
  readonly first: syntax.Handler;
}

function signatureOf(handler: syntax.Handler): HandlerSignature {
  const { kind, name, returns } = handler;
  const parameters = handler.parameters.map(({ type, name: { at } }) => {
    if (typeof type === 'string' && type !== 'record') return type;
    throw new CompileError(at, "a handler's parameter is an integer, a float, a string or a boolean");
  });
  const givesValue = kind === 'function' || kind === 'getProp';
  if (givesValue !== (returns !== undefined)) {
    throw new CompileError(
      name.at,
      `${withArticle(`${kind} handler`)} ${givesValue ? 'needs "returns" and a type' : 'has no "returns"'}`,
    );
  }
  if (kind === 'getProp' && parameters.length > 0)
    throw new CompileError(name.at, 'a getProp handler has no parameters');
  if (kind === 'setProp' && parameters.length !== 1)
    throw new CompileError(name.at, 'a setProp handler has one parameter: the new value');
  if (kind !== 'on' && name.text === syntax.UNDELIVERED)
    throw new CompileError(name.at, `write "on ${syntax.UNDELIVERED}"`);
  return { parameters, returns, first: handler };
}

/** The scripts and the signatures of their handlers. They are gathered first, as scripts may stand in any order. */
export class Scripts {
  readonly texts = new Map<string, ScriptText>();
  private readonly signatures = new Map<string, HandlerSignature>();

  constructor(
    definitions: readonly syntax.Definition[],
    private readonly diagnostics: Diagnostics,
    bindings?: Bindings,
  ) {
    for (const script of definitions) {
      if (script.kind !== 'script') continue;
      const { text, at } = script.name;
      const earlier = this.texts.get(text);
      if (earlier) diagnostics.error(at, `there is already a script ${text}, on ${locationFrom(at, earlier.at)}`);
      else this.texts.set(text, script);
      bindings?.declare('objects', script.name, { kind: 'script', summary: `script ${text}` });
      for (const handler of script.handlers) {
        bindings?.declare('messages', handler.name, { kind: 'message', summary: summarise(handler, handler.name) });
        diagnostics.attempt(() => this.note(handler));
      }
    }
  }

  signature(kind: syntax.HandlerKind, name: string): HandlerSignature | undefined {
    return this.signatures.get(handlerKey(kind, name));
  }

  /** A property is a string, unless a handler gives it another type. */
  propertyType(name: string): ScalarType {
    return this.signature('getProp', name)?.returns ?? this.signature('setProp', name)?.parameters[0] ?? 'string';
  }

  /** The name as the handlers of these kinds spell it, if they have it only in another letter case. */
  respellMessage(name: syntax.Name, kinds: readonly syntax.HandlerKind[]): string {
    if (kinds.some((kind) => this.signature(kind, name.text))) return name.text;
    const known = [...this.signatures.values()].filter(({ first }) => kinds.includes(first.kind));
    const spellings = known.map(({ first }) => first.name.text);
    return this.diagnostics.respell(name, spellings);
  }

  private note(handler: syntax.Handler): void {
    const { kind, name } = handler;
    const own = signatureOf(handler);
    const earlier = this.signature(kind, name.text);
    if (earlier && (earlier.returns !== own.returns || earlier.parameters.join() !== own.parameters.join())) {
      const where = locationFrom(name.at, earlier.first.at);
      throw new CompileError(name.at, `every "${kind} ${name.text}" must have the same types as the one on ${where}`);
    }
    const partner = kind.endsWith('Prop') && this.signature(kind === 'getProp' ? 'setProp' : 'getProp', name.text);
    if (partner && this.propertyType(name.text) !== (own.returns ?? own.parameters[0])) {
      throw new CompileError(
        name.at,
        `the property ${name.text} is ${withArticle(this.propertyType(name.text))} on ${locationFrom(name.at, partner.first.at)}`,
      );
    }
    if (!earlier) this.signatures.set(handlerKey(kind, name.text), own);
  }
}

function handler(written: syntax.Handler, checker: Checker): Handler {
  const { kind, name, closing, returns, at } = written;
  checkClosingName('handler', name, closing, checker);
  const parameters = written.parameters.map(({ type }) =>
    typeof type === 'string' && type !== 'record' ? type : 'string',
  );
  const routine = { name: name.text, variables: [], body: [] };
  defineRoutine(written, routine, parameters, { kind: 'handler', name: name.text, handles: kind, returns }, checker);
  return { ...routine, parameters, at };
}

function helpers({ helpers: written }: ScriptText, { scripts, diagnostics, bindings }: Checker): string[] {
  return written.flatMap((name) => {
    const text = scripts.texts.has(name.text) ? name.text : diagnostics.respell(name, scripts.texts.keys());
    bindings?.use('objects', { text, at: name.at });
    if (scripts.texts.has(text)) return text;
    diagnostics.error(name.at, `there is no script "${text}" to be a helper${didYouMean(text, scripts.texts.keys())}`);
    return [];
  });
}

export const scriptChecks: Pick<DefinitionChecks, 'script'> = {
  script(written, checker) {
    const { name, at } = written;
    const script: Script = {
      name: name.text,
      at,
      isFreeStanding: !checker.names.isObject(name.text),
      helpers: helpers(written, checker),
      handlers: new Map(),
    };
    for (const each of written.handlers) {
      const key = handlerKey(each.kind, each.name.text);
      const earlier = script.handlers.get(key);
      if (earlier)
        checker.diagnostics.error(
          each.name.at,
          `this script already has "${key}", on ${locationFrom(each.at, earlier.at)}`,
        );
      script.handlers.set(key, handler(each, checker));
    }
    if (!checker.program.scripts.has(name.text)) checker.program.scripts.set(name.text, script);
  },
};

/** Walks the helpers with a stack of its own, as a chain of them may be longer than the engine's. */
export function refuseHelperCycles({ program: { scripts }, diagnostics }: Checker): void {
  const cleared = new Set<string>();
  for (const start of scripts.keys()) {
    const trail = [{ name: start, next: 0 }];
    const onTrail = new Set([start]);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const helper = cleared.has(top.name) ? undefined : scripts.get(top.name)?.helpers[top.next++];
      if (helper === undefined) {
        cleared.add(top.name);
        onTrail.delete(trail.pop()!.name);
      } else if (onTrail.has(helper)) {
        const cycle = trail.slice(trail.findIndex(({ name }) => name === helper)).map(({ name }) => name);
        const shown = cycle.length > 8 ? [...cycle.slice(0, 7), '...'] : cycle;
        diagnostics.error(
          scripts.get(helper)!.at,
          `a script cannot help itself: ${[...shown, helper].join(' is helped by ')}`,
        );
      } else {
        trail.push({ name: helper, next: 0 });
        onTrail.add(helper);
      }
    }
  }
}
