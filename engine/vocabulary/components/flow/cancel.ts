import type { Scope } from '../../../expressions/scope';
import type { TriggerName } from '../../../match/triggers';
import type { Report } from '../../../schema/problems';
import { action } from '../../../text/clause';
import type { Phrase } from '../../../text/phrase';
import { defineAction } from '../define';

const WORDS: Partial<Record<TriggerName, readonly [verb: string, object: Phrase]>> = {
  BeforeDeath: ['survive', 'with 1 health'],
  BeforeDebuff: ['resist', 'the debuff'],
  BeforeHit: ['prevent', 'the damage'],
  BeforeMove: ['skip', 'the move'],
  BeforeSweep: ['keep', 'it'],
  BeforeDefenseClears: ['keep', 'it'],
};

export function checkIsEarly(type: string, { trigger }: Scope, report: Report): void {
  if (trigger?.facts.early) return;
  report(
    ['Type'],
    `${type} can never act here: it needs a trigger that comes before something happens, such as BeforeHit or BeforeDebuff.`,
  );
}

export const cancel = defineAction({
  type: 'Cancel',
  group: 'Flow',
  summary: 'In a `Before…` trigger, stops what was about to happen. Later components with that trigger do not run.',
  fields: {},
  example: { Trigger: 'BeforeDebuff', SpendsStack: true },
  on: 'Effect',
  run:
    () =>
    ({ match, event }) => {
      if (!event) return 0;
      event.cancelled = true;
      if (match.events) match.emit({ type: 'Prevented', who: event.who.state.index, trigger: event.trigger.name });
      return event.amount;
    },
  describe(_, { context: { owner, trigger } }) {
    const [verb, object] = (trigger && WORDS[trigger.name]) ?? ['prevent', 'that'];
    return action(owner, verb, object);
  },
  check: (_, scope, report) => checkIsEarly('Cancel', scope, report),
  result: () => ({ name: 'the amount prevented' }),
});
