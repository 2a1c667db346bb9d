/** The language of steps: what happens to a panel, one line at a time. */
import { printable } from '../../language/escapes';
import { didYouMean } from '../../language/suggest';
import { Fault } from '../../language/values';
import { EXIT, Failure } from '../../project/failure';
import { SceneError } from '../../scene/error';
import type { Replay } from './replay';
import { STEP_KINDS } from './step-kinds';
import { Words } from './words';

export interface Step {
  readonly name: string;
  /** The file and line. */
  readonly place: string;
  /** The step as written. */
  readonly text?: string;
  readonly perform: (replay: Replay) => void;
}

function errorLine(place: string, thrown: unknown): string {
  if (thrown instanceof Fault || thrown instanceof SceneError) return printable(`${place}: error: ${thrown.message}`);
  throw thrown;
}

function parseStep(line: string): Omit<Step, 'place'> | undefined {
  const words = new Words(line);
  if (words.isAtEnd) return undefined;
  const name = words.word('a step');
  const kind = STEP_KINDS.get(name);
  if (!kind) {
    const hint = didYouMean(name, STEP_KINDS.keys()) || `; the steps are ${[...STEP_KINDS.keys()].join(', ')}`;
    throw new Fault(`"${name}" is not a step${hint}`);
  }
  const perform = kind(words);
  words.end();
  return { name, perform };
}

/** Throws a `Failure` that lists every faulty line. `firstLine` is where `text` starts in its file. */
export function parseSteps(text: string, file: string, firstLine = 1): Step[] {
  const errors: string[] = [];
  const steps = text.split('\n').flatMap((line, index) => {
    const place = `${file}:${firstLine + index}`;
    try {
      const step = parseStep(line);
      return step ? [{ place, text: line.trim(), ...step }] : [];
    } catch (thrown) {
      errors.push(errorLine(place, thrown));
      return [];
    }
  });
  if (errors.length > 0) throw new Failure(errors.slice(0, 20).join('\n'), EXIT.refused);
  return steps;
}

/** Steps that come before the program's start if they lead the file. */
const SET_UP = ['clock', 'define', 'display'];
/** A rejection is written when its send has failed, which is after the step that led to the send. */
const PLAYED_FIRST = ['recording', 'rejected'];

/** The program starts after the set-up, unless a recording says when. */
function inPlayingOrder(steps: readonly Step[]): Step[] {
  const isPlayedFirst = ({ name }: Step): boolean => PLAYED_FIRST.includes(name);
  if (steps[0]?.name === 'recording') {
    const foreseen = steps.filter(({ name }) => name === 'abandoned');
    return [...steps.filter(isPlayedFirst), ...foreseen, ...steps.filter((step) => !isPlayedFirst(step))];
  }
  const first = steps.findIndex(({ name }) => !SET_UP.includes(name));
  const count = first < 0 ? steps.length : first;
  const launch: Step = { name: 'launch', place: 'the start', perform: (replay) => replay.launch() };
  return [...steps.slice(0, count), launch, ...steps.slice(count)];
}

/** Starts the program, and lets it run until it waits after each step. */
export function playSteps(replay: Replay, steps: readonly Step[], announce?: (step: Step) => void): void {
  for (const step of inPlayingOrder(steps)) {
    if (replay.hasExited) return;
    announce?.(step);
    try {
      step.perform(replay);
    } catch (thrown) {
      throw thrown instanceof Failure ? thrown : new Failure(errorLine(step.place, thrown));
    }
    replay.settle();
  }
}
