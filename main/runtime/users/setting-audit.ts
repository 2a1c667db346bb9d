/** Tells the host of each value that an operator sets, and later of what the device made of it. */
import type { Value } from '../../language/values';
import type { Tag } from '../../tags/tag';
import { decimalSum, type Outcome } from '../../tags/values';
import type { Machine } from '../machine';

export class SettingAudit {
  /** Who asked for each pending value. The user may have logged out by the time that the device answers. */
  private readonly awaited = new WeakMap<Tag, { readonly user: string; readonly value: Value }>();

  constructor(private readonly machine: Machine) {}

  audit(tag: Tag, how: 'to' | 'by', given: Value, set: () => Outcome): Outcome {
    const { host, session, history } = this.machine;
    if (!host.acted) return set();
    const { name, slot, source } = tag.definition;
    const old = tag.quality === 'good' ? history.withoutPasswords(slot, tag.value) : null;
    const wanted = how === 'by' ? decimalSum((tag.pending ?? tag).value as number, given as number) : given;
    const before = this.awaited.get(tag);
    this.awaited.delete(tag);
    const outcome = set();
    const { cause } = outcome;
    const taken = source ? (tag.pending?.value ?? wanted) : tag.value;
    const value = history.withoutPasswords(slot, cause === undefined ? taken : wanted);
    const result = cause !== undefined ? 'refused' : source ? 'sent' : 'done';
    host.acted({ event: 'set', tag: name, old, new: value, outcome: result, cause });
    const awaited = cause === undefined ? { user: session.actor, value } : before;
    if (awaited && tag.pending) this.awaited.set(tag, awaited);
    return outcome;
  }

  /** Comes at each update of a tag. */
  follow(tag: Tag): void {
    const asked = tag.pending ? undefined : this.awaited.get(tag);
    if (!asked) return;
    this.awaited.delete(tag);
    const cause = tag.unconfirmed?.cause;
    const event = cause === undefined ? 'confirmed' : 'unconfirmed';
    this.machine.host.acted?.({ event, user: asked.user, tag: tag.definition.name, new: asked.value, cause });
  }
}
