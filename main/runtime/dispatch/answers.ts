/** The search for a response, which a response that passes its stimulus takes up where it stopped. */
import type { Response } from '../../language/program';
import { locationFrom } from '../../language/source';
import { type ActiveBlock, outward, type Taking } from '../blocks';
import type { Inquiry } from '../inquiry';
import type { Machine } from '../machine';
import { type Entry, partFor, type ResponseTable } from './response-table';

export interface Answer {
  readonly block: ActiveBlock;
  readonly entry: Entry;
}

/** Gives a block's first fitting response, from the one at `from` on. */
export type Search = (table: ResponseTable, from: number) => Entry | undefined;

interface Offer extends Pick<Taking, 'begun'> {
  readonly inquiry: Inquiry;
  readonly search: Search;
  /** Which part of the response runs, if it has parts. */
  readonly event?: string;
  /** Collects every response that takes the stimulus. */
  readonly answers?: Answer[];
}

export function answerFrom(start: ActiveBlock, from: number, search: Search): Answer | undefined {
  for (let block: ActiveBlock | undefined = start; block; block = outward(block)) {
    const entry = search(block.table, block === start ? from : 0);
    if (entry) return { block, entry };
  }
  return undefined;
}

function tracePass(machine: Machine, next: Response | undefined): void {
  const here = machine.executor.place!;
  machine.trace(`Passing to ${next ? `the response on ${locationFrom(here, next.at)}` : 'no further response'}`, here);
}

/** Makes the stimulus the one that inquiries describe, and gives how its response is to be taken. */
export function taking(machine: Machine, answer: Answer, offer: Offer): Taking {
  const { block, entry } = answer;
  const { response } = entry;
  machine.inquiry = offer.inquiry;
  offer.answers?.push(answer);
  const passOn = (): Taking | undefined => {
    const next = answerFrom(block, entry.index + 1, offer.search);
    if (machine.tracing) tracePass(machine, next?.entry.response);
    return next && taking(machine, next, offer);
  };
  const body = offer.event === undefined ? response.body! : partFor(response, offer.event)!;
  return {
    block,
    body,
    interrupts: response.interrupt,
    passOn: response.passes ? passOn : undefined,
    begun: offer.begun,
  };
}
