import type { SceneEvents } from '../../scene/events';
import { type Message, MessageBox } from '../../scene/focus/message-box';
import type { Point } from '../../scene/geometry';
import type { MenuItem } from '../../scene/menus/items';
import type { SceneObject } from '../../scene/objects/object';
import { answerFrom, type Search, taking } from '../dispatch/answers';
import { PRESS } from '../dispatch/response-table';
import { BLANK_INQUIRY } from '../inquiry';
import type { Machine } from '../machine';

/** Turns the reports of frames, controls and menus into stimuli. */
export class ProgramEvents implements SceneEvents {
  constructor(private readonly machine: Machine) {}

  get isUnprompted(): boolean {
    return !this.machine.dispatcher.isPrompted;
  }

  afterQueue(reached: () => void): void {
    const { dispatcher } = this.machine;
    if (dispatcher.isFull) reached();
    else dispatcher.post(reached);
  }

  raise(object: SceneObject, event: string, delta?: Point): void {
    if (object.isSelectable && !object.isPanelsOwn) this.machine.selections.raise(object, event, delta);
  }

  select(control: SceneObject, at: Point = BLANK_INQUIRY): void {
    const { selections } = this.machine;
    selections.release(selections.post(control, { candidates: [{ object: control, at }] }));
  }

  choose({ definition }: MenuItem, region: SceneObject): void {
    const { machine } = this;
    const { dispatcher, blocks, signals, host } = machine;
    const search: Search = (table, from) => table.forItem(definition, region, from);
    machine.scene.focus.control?.beforeMenuChoice?.();
    if (dispatcher.isFull) return;
    dispatcher.post(({ time }) => {
      const { name, parameter, helpId } = definition;
      dispatcher.isPrompted = true;
      const inquiry = { ...BLANK_INQUIRY, name, parameter, helpId, ancestry: region.path };
      const answer = machine.isCurrent(region) && !region.isLocked ? answerFrom(blocks.top, 0, search) : undefined;
      if (answer) blocks.take(taking(machine, answer, { inquiry, search }));
      else signals.selected(undefined);
      if (!answer) host.observer?.unanswered?.({ kind: 'item', name, search });
      dispatcher.noteActivity(time, answer !== undefined);
      host.selected?.(`${region.path}/${name}`, answer !== undefined);
    });
  }

  answers(object: SceneObject, event = PRESS): boolean {
    return this.machine.selections.answerFor(object, event) !== undefined;
  }

  refuse(): void {
    this.machine.signals.selected(undefined);
  }

  /** Pauses the program until the operator has answered. */
  ask(message: Message): void {
    const { scene, executor, host, blocks, secrets } = this.machine;
    const title = secrets.maskMessage(message.title);
    const task = executor.task!;
    const resume = executor.pause(Infinity, true);
    new MessageBox(scene, message).open((button) => {
      task.reply = button.toLowerCase();
      this.machine.origin = 'operator';
      blocks.idleSince = host.clock.now();
      host.selected?.(`${title}/${button}`, true);
      resume();
    });
  }

  registerSecret(password: string): void {
    this.machine.secrets.given = password;
  }
}
