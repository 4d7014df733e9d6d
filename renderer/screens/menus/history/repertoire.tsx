import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { newCard } from '../../../../engine/match/state/state';
import { offeredCard } from '../../../../engine/view/run/hero';
import { Card, CardButton } from '../../../cards';
import { repertoire } from '../../../saves/progress';
import { book } from '../../../state/book';
import { arrowFocus } from '../../../ui';
import { RepertoireActions } from '../../parts/keep-card';
import { DetailPanel, EmptyState, listEntry } from '../page';

export function Repertoire(): JSX.Element {
  const [pickedId, setPickedId] = useState<string>();
  const cards = repertoire.value.map(({ ID }) => ({ id: ID, card: offeredCard(book.value, newCard(ID)) }));
  const picked = cards.find(({ id }) => id === pickedId) ?? cards[0];
  if (!picked) {
    return (
      <EmptyState art="quill-ink" title="Nothing of your own yet">
        Win a run, and keep one card that you wrote in it. It can then turn up in later runs.
      </EmptyState>
    );
  }
  const { id, card } = picked;
  return (
    <div class="split-view repertoire">
      <div class="card-grid scrolls" role="toolbar" aria-label="Repertoire" onKeyDown={arrowFocus}>
        {cards.map((each) => (
          <CardButton key={each.id} card={each.card} {...listEntry(each === picked, () => setPickedId(each.id))} />
        ))}
      </div>
      <DetailPanel label={card.name}>
        <h3 class="page-title">{card.name}</h3>
        <p class="direction">{card.flavour}</p>
        <div class="row repertoire-cards">
          <Card card={card} />
          {card.upgrade && <Card card={card.upgrade} />}
        </div>
        <RepertoireActions id={id} />
      </DetailPanel>
    </div>
  );
}
