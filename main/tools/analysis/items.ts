/** Responses to menu items that can never be taken. */
import { describeTrigger } from '../../language/describe';
import type { Diagnostics } from '../../language/diagnostics';
import type { Expression, Trigger } from '../../language/program';
import { type Command, fixedName, fixedValue, type ProgramIndex } from '../../language/program-index';
import type { Of } from '../../language/syntax';
import { abbreviates } from './objects';

export type ItemTrigger = Of<Trigger, 'item'>;

const withoutBar = (path: string): string => path.slice(path.indexOf('/') + 1);

/** Whether the program starts with the item in the class, and nothing could take it out. */
function isAlwaysIn(item: string, itemClass: string, programIndex: ProgramIndex): boolean {
  const isEnrolled = ({ operands: [member, into] }: Command): boolean =>
    fixedName(member) === item && fixedName(into) === itemClass;
  const mayRemove = ({ operands }: Command): boolean => (fixedName(operands[1]) ?? itemClass) === itemClass;
  return (
    programIndex
      .commands('addItemToClass')
      .some((each) => isEnrolled(each) && programIndex.program.objects.includes(each)) &&
    !programIndex.commands('deleteItemFromClass').some(mayRemove)
  );
}

/** Whether every choice that fits `narrow` fits `wide` too. */
export function coversItem(wide: ItemTrigger, narrow: ItemTrigger, programIndex: ProgramIndex): boolean {
  if (wide.region.length > 0 && !abbreviates(wide.region, narrow.region)) return false;
  return [narrow.item, withoutBar(narrow.item)].includes(wide.item) || isAlwaysIn(narrow.item, wide.item, programIndex);
}

export function warnOfUnusableItems(programIndex: ProgramIndex, diagnostics: Diagnostics): void {
  const definitions = programIndex.commands('defineItem');
  if (definitions.some(({ operands }) => fixedName(operands[1]) === undefined)) return;
  const classes = new Set(programIndex.program.classes.map(({ name }) => name));
  const enabled = programIndex
    .commands('enableItem')
    .filter(({ operands }) => fixedValue(operands[2]) !== false)
    .map(({ operands }) => fixedName(operands[0]));
  const mayBeEnabled = (name: string): boolean =>
    enabled.some((path) => path === undefined || classes.has(path) || withoutBar(path) === name);

  for (const response of programIndex.responses) {
    if (response.trigger.kind !== 'item') continue;
    const name = withoutBar(response.trigger.item);
    const named = definitions.filter(({ operands }) => fixedName(operands[1]) === name);
    const areAll = (trait: string): boolean =>
      named.every(({ operands }) => (operands[3] as Expression[]).map(fixedName).includes(trait));
    const obstacle = areAll('static')
      ? 'static'
      : areAll('disabled') && !mayBeEnabled(name) && 'disabled, and nothing enables it';
    if (!obstacle || named.length === 0 || classes.has(name)) continue;
    const message = `${describeTrigger(response)} can never be chosen, so this response is never taken`;
    diagnostics.warning(response.at, message, 'unselectable-object', {
      at: named[0]!.at,
      message: `${name} is ${obstacle}`,
    });
  }
}
