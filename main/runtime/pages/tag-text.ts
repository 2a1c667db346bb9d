/** A tag's value as widgets give it. */
import type { TagDefinition } from '../../language/tags';
import { formatFloat, type Value } from '../../language/values';
import { NO_VALUE } from '../../scene/widgets/words';
import type { Tag } from '../../tags/tag';

const USUAL_DECIMALS = 2;

/** Without the unit. */
export function valueText({ type, decimals }: TagDefinition, value: Value): string {
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (typeof value === 'string') return value;
  // A value that rounds to zero has no sign.
  return formatFloat(value, decimals ?? (type === 'float' ? USUAL_DECIMALS : 0)).replace(/^-(?=[0.]*$)/, '');
}

export const tagText = ({ definition, value, quality }: Tag): string =>
  quality === 'good' ? valueText(definition, value) : NO_VALUE;
