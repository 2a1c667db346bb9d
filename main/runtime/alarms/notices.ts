/** What the banner and the gauges say about alarms. */
import { PRIORITIES, type Priority } from '../../language/alarms';
import type { Notice } from '../../scene/widgets/view';
import { WORDS } from '../../scene/widgets/words';
import type { Alarm } from '../../tags/alarm';
import type { Machine } from '../machine';

/** Each priority has a sign of its own besides its colour. */
export const LOOKS: Readonly<Record<Priority, Pick<Notice, 'tone' | 'sign'>>> = {
  high: { tone: 'danger', sign: 'danger' },
  medium: { tone: 'warning', sign: 'warning' },
  low: { tone: 'accent', sign: 'information' },
};

export const isUnacknowledged = ({ state }: Alarm): boolean => state === 'active' || state === 'returned';

/** Those to be acknowledged first; then by priority, those still raised, and the newest. */
export function byUrgency(alarms: readonly Alarm[], { alarms: { storage } }: Machine): Alarm[] {
  const ranked = alarms.map((alarm) => ({
    alarm,
    rank:
      8 * Number(isUnacknowledged(alarm)) + 2 * PRIORITIES.indexOf(alarm.definition.priority) + Number(alarm.isRaised),
    time: storage.timesOf(alarm).raisedAt ?? 0,
  }));
  return ranked.sort((a, b) => b.rank - a.rank || b.time - a.time).map(({ alarm }) => alarm);
}

/** The labels of the tags for want of which alarms are blind. An alarm whose condition fails names itself. */
export function unreadLabels({ alarms, scene: { language } }: Machine): string[] {
  const labels = [...alarms.current.values()]
    .filter(({ isBlind }) => isBlind)
    .flatMap((alarm) => {
      const tags = alarms.unreadBy(alarm);
      return tags.length > 0 ? tags.map(({ definition }) => definition.label) : alarm.definition.message;
    });
  return [...new Set(labels)].map((label) => language.say(label));
}

/** With `isAlwaysShown` there is a notice even when all is well, as the banner is then the only way to the list. */
export function alarmNotices(machine: Machine, isAlwaysShown: boolean): Notice[] {
  const { language } = machine.scene;
  const all = [...machine.alarms.current.values()];
  const [first, ...others] = byUrgency(all.filter(isUnacknowledged), machine);
  const unread = unreadLabels(machine);
  const notices: Notice[] = [];
  if (first) {
    const { message, priority } = first.definition;
    const text = first.isRaised ? language.say(message) : language.say(WORDS.returnedAlarm, language.say(message));
    notices.push({ text, ...LOOKS[priority], others: others.length });
  }
  if (unread.length > 0) notices.push({ text: language.say(WORDS.noReading, unread.join(', ')), tone: 'warning' });
  for (const state of ['acknowledged', 'shelved'] as const) {
    const count = all.filter((alarm) => alarm.state === state).length;
    const look = state === 'shelved' ? ({ tone: 'muted' } as const) : ({ tone: 'plain', sign: 'warning' } as const);
    if (count > 0) notices.push({ text: language.say(WORDS[`${state}Count`], count), ...look });
  }
  const isCalm = notices.length === 0 && all.length > 0 && isAlwaysShown;
  return isCalm ? [{ text: language.say(WORDS.noAlarms), tone: 'muted', sign: 'up' }] : notices;
}
