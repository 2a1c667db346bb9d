/** A tag's value as widgets give it. */
import type { TagDefinition } from '../../language/tags';
import { formatFloat, type Value } from '../../language/values';
import type { Language } from '../../scene/language';
import { NO_VALUE } from '../../scene/widgets/words';
import type { Tag } from '../../tags/tag';

const USUAL_DECIMALS = 2;

export const decimalsOf = ({ type, decimals }: TagDefinition): number =>
  decimals ?? (type === 'float' ? USUAL_DECIMALS : 0);

/** Without the unit. */
export function valueText(definition: TagDefinition, value: Value): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (typeof value === 'string') return value;
  // A value that rounds to zero has no sign.
  return formatFloat(value, decimalsOf(definition)).replace(/^-(?=[0.]*$)/, '');
}

export const tagText = ({ definition, value, quality }: Tag): string =>
  quality === 'good' ? valueText(definition, value) : NO_VALUE;

/** As the screen shows it. A device's own text is never translated. */
export function spokenTagText(tag: Tag, language: Language): string {
  const { type } = tag.definition;
  return type === 'string'
    ? tagText(tag)
    : type === 'boolean'
      ? language.say(tagText(tag))
      : language.number(tagText(tag));
}
