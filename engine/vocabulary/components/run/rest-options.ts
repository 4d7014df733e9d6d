/** What an item, a class or a level does to the options of a rest. `run/rooms/rest-options.ts` gathers them. */
import { holderName, type Scope } from '../../../expressions/scope';
import { restOptionFields } from '../../../kinds/run-rules';
import type { Report } from '../../../schema/problems';
import { required, text } from '../../../schema/shapes';
import { action, type Clause, fact, label, scoped } from '../../../text/clause';
import type { TextContext } from '../../../text/context';
import { named } from '../../../text/names';
import { percent, t } from '../../../text/phrase';
import { PLAYER, YOUR } from '../../../text/who';
import { definePassive } from '../define';

export const restHealingClause = ({ owner }: TextContext, share: number): Clause =>
  action(owner, 'heal', t`${percent(share)} of ${YOUR} maximum health`);

function checkHolder(_: unknown, scope: Scope, report: Report): void {
  if (scope.holder !== 'Item' && scope.holder !== 'Class')
    report(
      ['Type'],
      `Only an item, a class or a level of difficulty can change a rest, and this is ${holderName(scope)}.`,
    );
}

export const addRestOption = definePassive({
  type: 'AddRestOption',
  group: 'Run',
  summary:
    'Gives every rest one more option. Its components and its condition are those of an option, and run on the hero.',
  fields: restOptionFields,
  example: { Name: 'Dig', Art: 'spade', Components: [{ Type: 'GainItem', Slot: 'Trinket' }] },
  on: 'Item',
  install(option, { holder, path }) {
    holder.restChanges.push({ adds: option, path });
  },
  describe({ Name, Healing, Condition }, outer) {
    const text = outer.with({ holder: 'Option', target: outer.context.owner, targetsAll: false });
    const choose = fact(PLAYER, 'choose', text.field('Name', named(Name)), { mood: 'can' });
    const healing = Healing > 0 && { ...restHealingClause(text.context, Healing), source: text.source('Healing') };
    const clauses = [healing, text.list('Components')].filter((clause) => clause !== false && clause !== undefined);
    const body = clauses.length > 0 ? label(choose, { kind: 'sequence', clauses }) : choose;
    return scoped(
      'at rests',
      Condition === undefined ? body : { kind: 'if', condition: text.condition('Condition'), body },
    );
  },
  check: checkHolder,
});

export const forbidRestOption = definePassive({
  type: 'ForbidRestOption',
  group: 'Run',
  summary: 'Takes an option away from every rest. It is shown greyed out, with the name of this holder.',
  fields: { Name: required(text(120), 'The `Name` of the option.') },
  example: { Name: 'Mend' },
  on: 'Item',
  install({ Name }, { holder }) {
    holder.restChanges.push({ forbids: Name });
  },
  describe: ({ Name }, text) =>
    scoped('at rests', fact(PLAYER, 'choose', text.field('Name', named(Name)), { mood: 'can', negated: true })),
  check: checkHolder,
});
