import type { ComponentChildren } from 'preact';
import type { DefinitionOfKind, Kind } from '../../../engine/kinds';
import { isInRun } from '../../../engine/kinds/scenario';
import { isEnemy } from '../../../engine/match/state/sides';
import type { Rulebook } from '../../../engine/rulebook';
import { encounterName, enemyIdsOf } from '../../../engine/run/map/encounters';
import { scenarioRun, scenarioState } from '../../../engine/scenario/start';
import { displayName } from '../../../engine/text/names';
import { cardView, enemyView, traitText } from '../../../engine/view';
import { goalText } from '../../../engine/view/records/goals';
import { DEFAULT_EVENT_ART, eventPagesView } from '../../../engine/view/run/events';
import { difficultyText } from '../../../engine/view/run/levels';
import { Card } from '../../../renderer/cards';
import { Icon, Rules } from '../../../renderer/ui';
import { kindIcon } from '../../state/kind-icons';
import { Summary } from './summary';

export interface Props<K extends Kind> {
  book: Rulebook;
  definition: DefinitionOfKind<K>;
}

export type Views = { [K in Kind]?: (props: Props<K>) => ComponentChildren };

/** Previews of the kinds that make up a run, such as events, classes and encounters, and of scenarios. */
export const runViews: Views = {
  Event: ({ book, definition: { ID, Name, Art } }) => (
    <Summary art={Art ?? DEFAULT_EVENT_ART} name={Name}>
      {eventPagesView(book, ID).map((page, index) => (
        <section key={page.name} class="parchment page">
          {index > 0 && <p class="note">{page.name}</p>}
          {page.paragraphs.map((paragraph) => (
            <p key={paragraph}>{paragraph}</p>
          ))}
          {page.options.map((option, place) => (
            <div key={place} class="option">
              <b>{option.name}</b>
              {option.condition && <Rules class="flavour" text={option.condition} />}
              <Rules text={option.text} />
            </div>
          ))}
        </section>
      ))}
    </Summary>
  ),
  Class: ({ book, definition: { ID, Name, Art, Health, Deck, NarrativeDescription } }) => (
    <Summary
      art={Art ?? kindIcon('Class')}
      name={Name}
      note={`${Health} health · ${Deck.length} cards`}
      flavour={NarrativeDescription}
    >
      <Rules text={traitText(book, ID)} />
    </Summary>
  ),
  Encounter({ book, definition }) {
    const enemies = enemyIdsOf(definition).map((id) => enemyView(book, id));
    return (
      <Summary
        art={kindIcon('Encounter')}
        name={encounterName(book, definition.ID)}
        note={`${definition.Tier} fight`}
        flavour={definition.NarrativeDescription}
      >
        {enemies.map((enemy, place) => (
          <p key={place}>
            <Icon art={enemy.art} /> {enemy.name}
          </p>
        ))}
      </Summary>
    );
  },
  Scenario({ book, definition }) {
    if (isInRun(definition)) {
      const { hero } = scenarioRun(book, definition);
      const { Enter, Event, Encounter } = definition.Given;
      const place = Enter ?? displayName(book, Event ?? Encounter ?? '');
      const note = `${book.find('Class', hero.classId)?.Name ?? 'A bare hero'} (${hero.health}) in a run: ${place}`;
      return (
        <Summary art={kindIcon('Scenario')} name={definition.Name ?? definition.ID} note={note}>
          <p>
            Gold: {hero.gold}. Cards: {hero.deck.length}. Items: {hero.items.length}.
          </p>
        </Summary>
      );
    }
    const { combatants, cards, hand, turn } = scenarioState(book, definition);
    const [hero] = combatants;
    const enemies = combatants.filter(isEnemy);
    const opponents = enemies.map(({ id, health }) => `${enemyView(book, id).name} (${health})`).join(', ');
    const note = `${book.find('Class', hero?.id ?? '')?.Name ?? 'A bare hero'} (${hero?.health}) against ${opponents}`;
    return (
      <Summary art={enemyView(book, enemies[0]?.id ?? '').art} name={definition.Name ?? definition.ID} note={note}>
        {turn === 0 && <p>It starts from the beginning, with {cards.length} cards.</p>}
        <div class="opening-hand">
          {hand
            .flatMap((index) => cards[index] ?? [])
            .map((copy, place) => (
              <Card key={place} card={cardView(book, copy)} />
            ))}
        </div>
      </Summary>
    );
  },
  Difficulty: ({ book, definition }) => (
    <Summary art={kindIcon('Difficulty')} name={definition.Name} note={`Level ${definition.Level}`}>
      <Rules text={difficultyText(book, definition)} />
    </Summary>
  ),
  RunModifier: ({ book, definition }) => (
    <Summary
      art={definition.Art ?? kindIcon('RunModifier')}
      name={definition.Name}
      note={`Score ${100 + definition.Score}%`}
    >
      <Rules text={difficultyText(book, definition)} />
    </Summary>
  ),
  Goal: ({ book, definition }) => (
    <Summary art={definition.Art ?? kindIcon('Goal')} name={definition.Name} note="Goal">
      <Rules text={goalText(book, definition)} />
    </Summary>
  ),
  Story: ({ definition: { ID, Name, Art, Moment, Lines } }) => (
    <Summary art={Art ?? kindIcon('Story')} name={Name ?? ID} note={Moment}>
      <section class="parchment page">
        {Lines.map((line, place) =>
          typeof line === 'string' ? (
            <p key={place} class="flavour">
              {line}
            </p>
          ) : (
            <p key={place}>
              <b>{line.Speaker}:</b> {line.Text}
            </p>
          ),
        )}
      </section>
    </Summary>
  ),
};
