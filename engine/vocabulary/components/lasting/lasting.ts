import { applyEffect } from '../../../match/actions/effects';
import type { Activation } from '../../../match/runtime/activation';
import type { Combatant } from '../../../match/runtime/combatant';
import type { Action, EffectRules, IntentKind } from '../../../match/runtime/compiled';
import type { TargetGroup } from '../../../match/runtime/target-groups';
import { EVERY_OPPONENT } from '../../../match/state/lasting';
import {
  art,
  type ComponentData,
  components,
  condition,
  defaulted,
  documented,
  formula,
  oneOf,
  optional,
  required,
  text,
  word,
} from '../../../schema/shapes';
import { displayName } from '../../../text/names';
import { appliesTo, type Compiler, defineAction, withRole } from '../define';

const sharedFields = {
  AppliesTo: appliesTo('Self', 'Who bears it. Inside it, that one is `Self`.'),
  Name: optional(text(120), 'Its name on its bearer. By default, the name of what made it.'),
  Art: optional(art(), 'Its icon. By default, the art of what made it.'),
  Classification: optional(
    oneOf(['Buff', 'Debuff']),
    'By default it is a debuff on an opponent, and otherwise a buff.',
  ),
};

function makerName({ match, rules, holder, card }: Activation): string {
  if (holder?.effect?.lasting) return holder.effect.lasting.name;
  return rules.kind === 'Card' && card >= 0 ? match.cardRules(card).name : displayName(match.rules.book, rules.id);
}

function targetFor({ owner, target, targetsAll }: Activation, bearer: Combatant): number {
  if (bearer !== owner) return bearer.state.index;
  return targetsAll ? EVERY_OPPONENT : target.state.index;
}

/** The amount is the count of turns. Effects that are alike share their compiled rules. */
function give(compile: Compiler, leastTurns: number, name?: string, classification?: string): Action {
  const [capture, path] = [compile.lasting(), compile.path];
  const made = new WeakMap<ComponentData, Map<string, EffectRules>>();
  return (activation, who, turns) => {
    const { match, owner, rules, holder } = activation;
    const component = capture(activation);
    if (component.Times === 0) return 0;
    const lasting = {
      component,
      from: holder?.effect?.lasting?.from ?? match.rules.book.any(rules.id)?.Kind ?? 'Card',
      path,
      name: name || makerName(activation),
      isDebuff: classification === undefined ? who.isEnemy !== owner.isEnemy : classification === 'Debuff',
      target: targetFor(activation, who),
    };
    const key = `${lasting.isDebuff} ${lasting.target} ${rules.id} ${lasting.name}`;
    const alike = made.get(component) ?? new Map<string, EffectRules>();
    const effect = alike.get(key) ?? match.rules.lasting(rules.id, lasting);
    made.set(component, alike.set(key, effect));
    return Math.min(1, applyEffect(match, owner, who, effect, Math.max(leastTurns, turns)));
  };
}

const intent = ({ AppliesTo, Classification }: { AppliesTo: TargetGroup; Classification?: IntentKind }): IntentKind =>
  Classification ?? (AppliesTo === 'Target' || AppliesTo.includes('Opponent') ? 'Debuff' : 'Buff');

export const lasting = defineAction({
  type: 'Lasting',
  group: 'Flow',
  summary:
    'Gives an effect that is written in place: from now on, this turn, for some turns, or the next few times. Each copy keeps the `X`, `Result` and upgrade that it was made with.',
  fields: {
    Components: required(components({ holder: 'Effect' }), 'Its modifiers and triggered components.'),
    Turns: withRole(
      'amount',
      optional(
        formula(),
        "How many turns it lasts, each with the enemies' turn after it. 1 is this turn. If all of it acts as a turn starts, it counts the starts that follow.",
      ),
    ),
    Times: optional(
      formula(),
      'It ends after its triggers have run this often. With only modifiers, after this many cards, attacks or gains that they fit.',
    ),
    While: optional(condition(), 'It does something only while this holds.'),
    Until: optional(condition(), 'It ends as soon as this holds.'),
    ExclusiveGroup: optional(word(), 'Gaining it ends every other effect of this group, such as `Stance`.'),
    ...sharedFields,
  },
  example: { Components: [{ Type: 'Defense', Amount: 3, Trigger: 'TurnStart' }] },
  lasts: true,
  matchOnly: true,
  run: ({ Name, Classification }, compile) => give(compile, 0, Name, Classification),
  describe: (_, text) => text.lasting(),
  intent,
});

export const later = defineAction({
  type: 'Later',
  group: 'Flow',
  summary:
    'Runs components once: next turn, after some turns, or as this turn ends. Each copy keeps the `Target`, `X`, `Result` and upgrade that it was made with. Its damage is not an attack.',
  fields: {
    Components: required(components(), 'What runs then.'),
    Turns: withRole('amount', optional(formula(), 'How many of those moments it waits for. By default, 1.')),
    At: defaulted(
      documented({
        TurnStart: "As its bearer's turn starts, after drawing.",
        TurnEnd: "As its bearer's turn ends. The first is the end of this turn.",
      }),
      'TurnStart',
      'The moment at which it runs.',
    ),
    ...sharedFields,
  },
  example: { Components: [{ Type: 'AddEnergy', Amount: 2 }] },
  lasts: true,
  matchOnly: true,
  run: ({ Name, Classification }, compile) => give(compile, 1, Name, Classification),
  describe: (_, text) => text.lasting(),
  intent,
});
