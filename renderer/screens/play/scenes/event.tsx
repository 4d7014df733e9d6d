import type { JSX } from 'preact';
import { cardsNamedIn } from '../../../../engine/view';
import type { OptionView } from '../../../../engine/view/run/types';
import { Card, cardTips } from '../../../cards';
import { Puppet } from '../../../stage';
import { Button, Rules, tip } from '../../../ui';
import { Screen } from '../../parts/screen';
import { Changes, changesText } from '../changes';
import { goOn } from '../command';
import { pickOption, termTips, useOptionKeys } from '../options';
import type { SceneProps } from '../run';
import './event.css';

export function OptionButtons({ options }: { options: readonly OptionView[] }): JSX.Element {
  return (
    <>
      {options.map((option, place) => (
        <button
          key={option.option}
          type="button"
          class="event-option"
          aria-disabled={option.refusal !== null}
          {...termTips(option)}
          onClick={() => pickOption(option)}
        >
          <kbd>{place + 1}</kbd>
          <span>
            <b>{option.name}</b> <Rules text={option.text} class="run-on" />
            {option.refusal && <em class="refusal"> {option.refusal}</em>}
          </span>
        </button>
      ))}
    </>
  );
}

export function EventScene({ run, view: { act, hero }, scene }: SceneProps<'Event'>): JSX.Element {
  useOptionKeys(scene.options);
  const cards = scene.changes
    ? scene.changes.cardsGained.map((card) => ({ card, caption: 'Gained' }))
    : scene.options.flatMap(({ name, text }, place) =>
        cardsNamedIn(run.book.value, text).map((card) => ({ card, caption: `${place + 1}. ${name}` })),
      );
  const announcement = [`${scene.name}.`, ...scene.paragraphs, changesText(scene.changes)].join(' ');
  return (
    <Screen label="Event" class="event" sky announcement={announcement} scenery={act.scenery}>
      <div class="stage-area">
        <Puppet art={hero.art} flip={hero.flipArt} class="figure event-hero" />
        <Puppet key={scene.art} art={scene.art} class="figure event-subject" />
      </div>
      <article class="event-page parchment scrolls">
        <h1 class="page-title">{scene.name}</h1>
        {scene.paragraphs.map((paragraph) => (
          <p key={paragraph}>{paragraph}</p>
        ))}
        {scene.changes && <Changes changes={scene.changes} />}
        <OptionButtons options={scene.options} />
        {scene.canLeave &&
          (scene.options.some(({ refusal }) => refusal === null) ? (
            <Button onClick={goOn}>Leave</Button>
          ) : (
            <Button kind="primary" data-first onClick={goOn}>
              Continue
            </Button>
          ))}
      </article>
      {cards.length > 0 && (
        <ul class="event-cards scrolls" aria-label="Cards in this event">
          {cards.map(({ card, caption }, place) => (
            <li key={place} {...tip(() => cardTips(card))}>
              <Card card={card} />
              <span>{caption}</span>
            </li>
          ))}
        </ul>
      )}
    </Screen>
  );
}
