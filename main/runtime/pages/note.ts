import type { NotePart } from '../../language/pages';
import type { Span } from '../../language/source';
import { NO_VALUE } from '../../scene/widgets/words';
import { judgeOf } from '../code/verdicts';
import type { Machine } from '../machine';
import type { Binder } from './binding';
import { spokenTagText, tagText } from './tag-text';

const SECOND = 1000;

/** A part that cannot be worked out shows as dashes, and its error is reported once. */
function readerOf(part: NotePart, at: Span, machine: Machine): () => string {
  if (part.kind === 'tag') {
    const tag = machine.tags.named(part.tag.name);
    return () => tagText(tag);
  }
  // As with a condition, there is no result while a tag that it reads is not good.
  const evaluate = judgeOf(part.text, machine.linker.emitter()) as (unread: never[]) => string | undefined;
  let hasFailed = false;
  return () => {
    try {
      const text = evaluate([]);
      hasFailed = false;
      return text ?? NO_VALUE;
    } catch (thrown) {
      if (!hasFailed) machine.errors.caught(thrown, at);
      hasFailed = true;
      return NO_VALUE;
    }
  };
}

/** Literals are translated, and numbers get the language's decimal sign. */
function spoken(part: NotePart, text: string, { tags, scene: { language } }: Machine): string {
  if (part.kind === 'tag') return spokenTagText(tags.named(part.tag.name), language);
  if (part.text.kind === 'constant') return language.say(text);
  return part.text.kind === 'convert' && part.text.operand.type === 'float' ? language.number(text) : text;
}

export const noteBinder: Binder<'note'> = {
  shape: 'note',
  bind({ parts, readsClock, label = '', at }, widget, machine) {
    const { pages, host } = machine;
    const readers = parts.map((part) => readerOf(part, at, machine));
    let isReading = false;
    const texts = (): string[] => {
      // Notes may ask for each other's text.
      if (isReading) return [NO_VALUE];
      isReading = true;
      const read = readers.map((reader) => reader());
      isReading = false;
      return read;
    };
    return {
      present: () => widget.show({ label: pages.say(label) }),
      text: () => texts().join(''),
      attend() {
        const text = texts()
          .map((read, index) => spoken(parts[index]!, read, machine))
          .join('');
        if (text !== widget.view.text) widget.show({ text });
        return readsClock ? host.clock.now() + SECOND - host.clock.calendar().getUTCMilliseconds() : undefined;
      },
    };
  },
};
