/** The steps that `esl run --record` writes, besides the everyday ones. */
import { Fault } from '../../language/values';
import { parseJson } from '../../project/files/checked-json';
import { parseReadings } from '../../records/reading-steps';
import { RECORDING_VERSION } from '../../records/recording';
import type { Input } from '../../scene/contract';
import { INPUT_SHAPE } from '../../scene/input-shape';
import { RecordedLinks } from './recorded-links';
import type { Replay } from './replay';
import type { StepKind } from './step-kinds';

function recordedLinks({ links }: Replay): RecordedLinks {
  if (links instanceof RecordedLinks) return links;
  throw new Fault('this step belongs in a recording, whose first step is "recording"');
}

function parseInput(text: string): Input {
  try {
    return INPUT_SHAPE.parse(JSON.parse(text));
  } catch {
    throw new Fault('expected an event such as {"kind":"key","phase":"down","key":"a"}');
  }
}

export const recordedKinds: Record<string, StepKind> = {
  recording(words) {
    const version = Number(words.word('the version of the format', /^\d+$/));
    if (version > RECORDING_VERSION) throw new Fault(`this is a recording in format ${version}; upgrade to replay it`);
    return (replay) => replay.useLinks(new RecordedLinks());
  },

  launch: () => (replay) => replay.launch(),

  clock(words) {
    const written = words.string();
    // A replay's local time is UTC, which has no summer time.
    const date = new Date(/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{3})?)?$/.test(written) ? `${written}Z` : NaN);
    if (Number.isNaN(date.getTime())) throw new Fault('expected a local time such as "2024-03-01T08:30:00"');
    return (replay) => replay.setCalendar(date);
  },

  define(words) {
    const variable = words.word('a variable');
    const value = words.string();
    return (replay) => replay.define(variable, value);
  },

  retained(words) {
    const name = words.word('a variable');
    const type = words.string();
    const value = parseJson(words.string());
    if (value === undefined) throw new Fault('expected a value in JSON, in quotes');
    return (replay) => replay.retain({ name, type, value });
  },

  input(words) {
    const input = parseInput(words.remainder());
    return ({ panel }) => panel.input(input);
  },

  readings(words) {
    const application = words.word('an application');
    const written = parseReadings(words.remainder());
    return ({ links, panel, readingSteps }) => {
      const readings = readingSteps.read(application, written);
      if (links.isConnected(application)) panel.readings(application, readings);
    };
  },

  opened(words) {
    const application = words.word('an application');
    return (replay) => recordedLinks(replay).setConnected(application, true);
  },

  pacing(words) {
    const application = words.word('an application');
    const pacing = { replyTimeoutMs: words.number('a timeout in milliseconds'), requestMark: words.string() };
    return (replay) => recordedLinks(replay).pacings.set(application, pacing);
  },

  started(words) {
    const application = words.word('an application');
    return (replay) => recordedLinks(replay).answerStart(application);
  },

  refused(words) {
    const application = words.word('an application');
    const reason = words.string();
    return (replay) => recordedLinks(replay).answerStart(application, reason);
  },

  abandoned(words) {
    const checkpoint = words.number('a count');
    return (replay) => replay.abandonAt(checkpoint);
  },

  rejected(words) {
    const application = words.word('an application');
    const count = words.number('a count');
    const reason = words.string();
    return (replay) => recordedLinks(replay).rejectSend(application, count, reason);
  },
};
