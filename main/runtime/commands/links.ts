import type { linkBuiltins, linkCommands } from '../../language/signatures/links';
import { Fault } from '../../language/values';
import type { StartRequest } from '../host';
import type { Machine } from '../machine';
import { masked } from '../secrets/marked';
import type { Builtins, Commands } from './implementations';

/** Closes the link to an application, or every link. A drive that is being jogged gets its stop command first. */
function stop({ host, dispatcher, executor, releases, tags }: Machine, application?: string): void {
  const task = executor.task!;
  if (releases.answerBeforeStop(application)) {
    executor.repeat(task);
    return;
  }
  tags.stop(application);
  if (application === undefined) host.links.stopAll();
  else host.links.stop(application);
  dispatcher.forget(application);
}

export const links: Commands<typeof linkCommands> = {
  log(machine, text) {
    machine.host.log(text, masked(text, machine.secrets.operand(text)));
    machine.errorlevel = 0;
  },

  send(machine, text, application) {
    const failure = machine.tags.send(application, text);
    machine.errorlevel = failure === undefined ? 0 : 1;
    if (failure !== undefined) throw new Fault(`cannot send to ${application}: ${failure}`);
  },

  start(machine, place, application, target, options = '') {
    const { executor, errors, host, blocks, ending, watchdog, tags } = machine;
    // A program that is ending cannot wait for a link to open.
    if (ending.sequel) {
      machine.errorlevel = 1;
      return;
    }
    if (!watchdog.allowsPause()) return;
    const at = executor.place;
    const began = host.clock.now();
    const resume = executor.pause(Infinity);
    tags.isStarting = true;
    host.links.start(application, { place: place as StartRequest['place'], target, options }, (failure) => {
      machine.errorlevel = failure === undefined ? 0 : 1;
      if (failure !== undefined) errors.report('error', `cannot start ${application}: ${failure}`, at);
      // Nothing could arrive while the link opened, so that time does not count toward a timeout.
      blocks.idleSince += host.clock.now() - began;
      tags.isStarting = false;
      resume();
    });
  },

  stop,

  stopAll: (machine) => stop(machine),

  invoke({ host }, program, options = '') {
    const failure = host.links.invoke(program, options);
    if (failure !== undefined) throw new Fault(`cannot invoke "${program}": ${failure}`);
  },
};

export const linkValues: Builtins<typeof linkBuiltins> = {
  connected: ({ host }, application) => host.links.isConnected(application),
};
