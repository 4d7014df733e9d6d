import './dialogs.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Choice, ChoiceOption } from '../../../engine/match/events';
import type { Rulebook } from '../../../engine/rulebook';
import { displayName } from '../../../engine/text/names';
import { cardView } from '../../../engine/view';
import { offeredCard } from '../../../engine/view/run/hero';
import type { HandCardView } from '../../../engine/view/types';
import { CardButton, cardTips, wholeCardTip } from '../../cards';
import { arrowFocus, Button, classes, Dialog, Rules, type Tip, tip, WAITING } from '../../ui';

interface ChoiceDialogProps {
  book: Rulebook;
  choice: Choice;
  /** Cards in here are shown with the numbers they have in the hand. */
  hand?: readonly HandCardView[];
  /** By default, the card, item or effect that asks. */
  source?: string;
  onAnswer(picks: number[]): void;
  onCancel?: () => void;
}

/** As many cards as fit between the Energy and the piles, with the heading beside them or above them. */
const MOST = { beside: 4, between: 5 };

/** The rules of a run have no name that a player would know. */
export function sourceName(book: Rulebook, { source }: Choice): string | undefined {
  const definition = source === undefined ? undefined : book.any(source);
  return definition && definition.Kind !== 'RunRules' ? displayName(book, definition.ID) : undefined;
}

function progress({ min, max }: Choice, picked: number): string {
  if (min === max) return `${picked} of ${max} chosen`;
  return `${picked} chosen, of ${min === 0 ? 'up' : min} to ${max}`;
}

/** A choice of one is made with one click; a choice of several is confirmed. */
export function ChoiceDialog({ book, choice, hand, source, onAnswer, onCancel }: ChoiceDialogProps): JSX.Element {
  const { prompt, options, min, max, purpose } = choice;
  const [picked, setPicked] = useState({ choice, picks: [] as number[] });
  const picks = picked.choice === choice ? picked.picks : [];
  const single = max === 1;

  function pick(index: number): void {
    if (single) onAnswer([index]);
    else if (picks.includes(index)) setPicked({ choice, picks: picks.filter((other) => other !== index) });
    else setPicked({ choice, picks: [...picks, index].slice(-max) });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const index = (Number(/^Digit(\d)$/.exec(event.code)?.[1]) + 9) % 10;
    if (index < options.length && !event.repeat) pick(index);
    else arrowFocus(event);
  }

  function optionButton(option: ChoiceOption, index: number): JSX.Element {
    const selected = single ? undefined : picks.includes(index);
    if ('text' in option) {
      return (
        <button type="button" class="parchment mode" key={index} aria-pressed={selected} onClick={() => pick(index)}>
          <Rules text={option.text} />
        </button>
      );
    }
    const card = hand?.find((held) => held.card === option.card) ?? cardView(book, option.copy);
    const upgrade = (): Tip[] => {
      const { upgrade, otherUpgrades = [] } = offeredCard(book, option.copy);
      return (upgrade ? [upgrade, ...otherUpgrades] : []).map(wholeCardTip);
    };
    const tips = tip(() => (purpose === 'upgrade' ? upgrade() : cardTips(card)));
    return <CardButton card={card} key={index} selected={selected} onClick={() => pick(index)} {...tips} />;
  }

  const actions = (!single || min === 0) && (
    <>
      {!single && <span role="status">{progress(choice, picks.length)}</span>}
      <Button kind="primary" disabled={picks.length < min} onClick={() => onAnswer(picks)}>
        {picks.length === 0 && min === 0 ? 'Skip' : 'Confirm'}
      </Button>
    </>
  );
  return (
    <Dialog
      key={choice}
      title={prompt}
      class={classes('choice', options.length <= MOST.beside && 'few', options.length > MOST.between && 'many')}
      source={source ?? sourceName(book, choice)}
      isChoice
      onClose={onCancel}
      closeLabel="Take back"
      actions={actions}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: these keys are shortcuts to the buttons inside. */}
      <div class="card-row" onKeyDown={onKeyDown} {...WAITING}>
        {options.map(optionButton)}
      </div>
    </Dialog>
  );
}
