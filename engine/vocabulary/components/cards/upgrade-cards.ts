import type { Activation } from '../../../match/runtime/activation';
import { markCard } from '../../../match/state/marks';
import { isBetweenMatches } from '../../../match/state/pile-names';
import { defaulted } from '../../../schema/shapes';
import { describesRun } from '../../../text/cards';
import { heroActs } from '../../../text/parties';
import { PERIOD_WORDS, t } from '../../../text/phrase';
import { defineAction } from '../define';
import { periodShape } from '../trigger-fields';
import { cardsDone, cardsText, checkSelection, selectionText, selectorFields, withCards } from './selector';

export const upgradeCards = defineAction({
  type: 'UpgradeCards',
  group: 'Cards',
  summary: 'Upgrades cards that have an upgrade. `Result` is how many.',
  fields: {
    ...selectorFields(),
    For: defaulted(periodShape, 'Match', 'How long the upgrade lasts. Between matches it is for the run.'),
  },
  example: { Amount: 1 },
  run(data, compile) {
    const lasts = ({ match }: Activation): boolean => data.For === 'Run' || isBetweenMatches(match.state);
    const suits = (activation: Activation, card: number): boolean => {
      const { id, upgraded } = activation.match.cardCopy(card);
      return (
        activation.match.rules.hasUpgrade(id) &&
        !(lasts(activation) ? upgraded : activation.match.cardRules(card).upgraded)
      );
    };
    return withCards(data, compile, { verb: 'Upgrade', purpose: 'upgrade', suits }, (activation, cards) => {
      const { match } = activation;
      for (const card of cards) {
        if (!lasts(activation)) markCard(match, card, 'upgraded', '', data.For, () => 1);
        else {
          match.setCard(card, { ...match.cardCopy(card), upgraded: true });
          if (match.events) match.emit({ type: 'CardChanged', card, id: match.cardCopy(card).id });
        }
      }
      return cards;
    });
  },
  say(data, speaker) {
    const { voice } = speaker;
    const period = !describesRun(voice) && (data.For === 'Run' ? PERIOD_WORDS.Run : ` for${PERIOD_WORDS[data.For]}`);
    return selectionText(data, speaker, t`${heroActs(voice, 'upgrade')} ${cardsText(data, speaker, 'in')}${period}`);
  },
  check: checkSelection,
  result: () => cardsDone('upgraded'),
});
