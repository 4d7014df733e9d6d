import type { ComponentChildren } from 'preact';
import type { Definition } from '../../../engine/kinds';
import { upgradesOf } from '../../../engine/match/actions/copies';
import { newCard, newHeld } from '../../../engine/match/state/state';
import type { Rulebook } from '../../../engine/rulebook';
import { ownText } from '../../../engine/rulebook/describe/own-words';
import type { RulesText } from '../../../engine/spans';
import { cardView, describeId, effectView, enemyView, itemView, tooltips } from '../../../engine/view';
import { Card, cardFit } from '../../../renderer/cards';
import { itemTip, Rules } from '../../../renderer/ui';
import { kindIcon } from '../../state/kind-icons';
import { nameOf } from '../../state/library';
import { EnemyMoves } from './enemy-moves';
import { type Props, runViews, type Views } from './run-views';
import { Summary } from './summary';

/** The tooltips that a player would get from the text. */
const Terms = ({ book, text, own }: { book: Rulebook; text: RulesText; own: string }) => (
  <dl class="terms">
    {tooltips(book, text)
      .filter(({ id }) => id !== own)
      .map((term) => (
        <div key={term.id}>
          <dt>{term.name}</dt>
          <dd>
            <Rules text={term.text} />
          </dd>
        </div>
      ))}
  </dl>
);

function CardPreview({ book, definition: { ID } }: Props<'Card'>) {
  const copies = [
    newCard(ID),
    ...upgradesOf(book, newCard(ID)).flatMap((first) => [first, ...upgradesOf(book, first)]),
  ];
  const cards = copies.map((copy) => cardView(book, copy));
  return (
    <>
      <div class="faces">
        {cards.map((card, index) => (
          <Card key={index} card={card} />
        ))}
      </div>
      {cards.some((card) => !cardFit(card).legible) && (
        <p class="hint bad">The text is too long to read on the card. Players get it in a tooltip.</p>
      )}
      {cards.length === 1 && <p class="hint">It has no upgrade. Give a line an upgraded value to add one.</p>}
      {cards[0]?.flavour && <p class="flavour">{cards[0].flavour}</p>}
      <Terms book={book} own={ID} text={cards.flatMap((card) => card.text)} />
    </>
  );
}

/** The tooltip that players get for a mod's own component or word. */
function OwnPreview({ book, definition }: Props<'Component'> | Props<'Expression'>) {
  const { name, text } = ownText(book, definition);
  return (
    <>
      <Summary art={kindIcon(definition.Kind)} name={name} note={definition.SpellOut ? 'Spelt out' : 'Its tooltip'}>
        <Rules text={text} />
      </Summary>
      <Terms book={book} own={definition.ID} text={text} />
    </>
  );
}

const views: Views = {
  Component: OwnPreview,
  Expression: OwnPreview,
  Card: CardPreview,
  Item({ book, definition: { ID } }) {
    const item = itemView(book, newHeld(ID));
    return (
      <>
        <Summary {...item} note={itemTip(item).note}>
          <Rules text={item.text} />
        </Summary>
        <Terms book={book} own={ID} text={item.text} />
      </>
    );
  },
  Effect({ book, definition: { ID } }) {
    const effect = effectView(book, ID);
    return (
      <>
        <Summary {...effect} note={effect.classification}>
          <Rules text={effect.text} />
          <p class="note">With 3 stacks</p>
          <Rules text={effectView(book, ID, 3).text} />
        </Summary>
        <Terms book={book} own={ID} text={effect.text} />
      </>
    );
  },
  Enemy({ book, definition: { ID, Order } }) {
    const enemy = enemyView(book, ID);
    const note = `${enemy.rank} · ${[...new Set(enemy.health)].join('–')} health · moves ${Order === 'Cycle' ? 'in turn' : 'at random'}`;
    return (
      <Summary {...enemy} flip={enemy.flipArt} note={note}>
        <Rules text={enemy.text} />
        <EnemyMoves moves={enemy.moves} />
      </Summary>
    );
  },
  ...runViews,
};

/** A definition as the game would show it. A kind with no view of its own is shown as a summary. */
export function DefinitionView({ book, definition }: { book: Rulebook; definition: Definition }) {
  const View = views[definition.Kind] as
    | ((props: { book: Rulebook; definition: Definition }) => ComponentChildren)
    | undefined;
  if (View) return <View book={book} definition={definition} />;
  return (
    <Summary
      art={('Art' in definition && definition.Art) || kindIcon(definition.Kind)}
      name={nameOf(definition)}
      note={definition.Kind}
    >
      <p>{describeId(book, definition.ID)?.text}</p>
    </Summary>
  );
}
