/** Sets a tag for somebody who is not at the panel, under the rules of an entry. */
import { canBeSet } from '../../language/tags';
import { readText } from '../../tags/values';
import type { Machine } from '../machine';
import { isGuarded } from '../pages/gate';

/** `barred` did not get as far as `set`. */
export interface RemoteOutcome {
  readonly outcome: 'done' | 'sent' | 'refused' | 'barred';
  readonly cause?: string;
}

export function setRemotely(machine: Machine, name: string, text: string, actor: string): RemoteOutcome {
  const { variables, executor, session, scene } = machine;
  const barred = (cause: string): RemoteOutcome => ({ outcome: 'barred', cause });
  const tag = variables.tags.get(name);
  if (!tag) return barred(`the running program has no tag ${name}`);
  if (!canBeSet(tag.definition)) return barred(`${name} has no command`);
  if (isGuarded(machine)) return barred('a guarded block is waiting');
  if (scene.focus.modal) return barred('a box is waiting for the operator');
  if (executor.task && !executor.paused) return barred('the panel is busy');
  const read = readText(tag.definition.type, text);
  if (read.cause !== undefined) return barred(read.cause);
  machine.origin = 'operator';
  const { cause } = session.onBehalfOf(actor, () => machine.tags.set(tag, 'to', read.value, 'operator'));
  return { outcome: cause !== undefined ? 'refused' : tag.definition.source ? 'sent' : 'done', cause };
}
