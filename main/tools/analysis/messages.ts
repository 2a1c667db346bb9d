/** Messages that reach no handler. */
import type { Diagnostics } from '../../language/diagnostics';
import { handlerKey, type Message, type Script } from '../../language/program';
import { fixedName, messagesOf } from '../../language/program-index';
import { didYouMean } from '../../language/suggest';
import { PROGRAM_SCRIPT, UNDELIVERED } from '../../language/syntax';
import { nameOf, type Objects } from './objects';

/** The scripts that a message could meet. If its path is uncertain, that is all of them. */
function scriptsOnPath({ receiver }: Message, scripts: ReadonlyMap<string, Script>, objects: Objects): Script[] {
  const path = fixedName(receiver);
  const targets = path === undefined ? undefined : objects.candidatesFor(path);
  const lineages = targets?.map((target) => objects.lineageOf(target));
  if (!lineages || lineages.includes(undefined) || (lineages.length === 0 && !scripts.has(path!)))
    return [...scripts.values()];
  const names = new Set([path!, ...lineages.flatMap((lineage) => lineage!.map(nameOf)), PROGRAM_SCRIPT]);
  for (const name of names) for (const helper of scripts.get(name)?.helpers ?? []) names.add(helper);
  return [...names].flatMap((name) => scripts.get(name) ?? []);
}

export function warnOfUnhandledMessages(objects: Objects, diagnostics: Diagnostics): void {
  const { programIndex } = objects;
  const { scripts } = programIndex.program;
  for (const statement of programIndex.statements) {
    for (const message of messagesOf(statement)) {
      const { kind, name } = message;
      // A property that no handler takes is simply stored.
      if (kind.endsWith('Prop') || diagnostics.isFullOfWarnings) continue;
      const key = handlerKey(kind, name);
      const met = scriptsOnPath(message, scripts, objects);
      if (met.some(({ handlers }) => handlers.has(key) || handlers.has(handlerKey('on', UNDELIVERED)))) continue;
      const elsewhere = [...scripts.values()].find(({ handlers }) => handlers.has(key));
      const offered = met.flatMap(({ handlers }) => [...handlers.values()].map((handler) => handler.name));
      const where = elsewhere ? ` on the path from ${fixedName(message.receiver)!}` : '';
      diagnostics.warning(
        statement.at,
        `no script${where} has "${key}", so this message ends in an error${didYouMean(name, offered)}`,
        'unhandled-message',
        elsewhere && {
          at: elsewhere.handlers.get(key)!.at,
          message: `script ${elsewhere.name} has it, but is neither a parent nor a helper on that path`,
        },
      );
    }
  }
}
