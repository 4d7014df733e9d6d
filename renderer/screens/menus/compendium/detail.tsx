import type { JSX } from 'preact';
import { Card } from '../../../cards';
import { listed } from '../../../format';
import { openEditor } from '../../../state/route';
import { Button, glossary, Icon, Rules } from '../../../ui';
import { DetailPanel } from '../page';
import type { Entry } from './entries';

function TextSection({ title, note, text }: { title: string; note?: string; text: Entry['text'] }): JSX.Element {
  return (
    <section>
      <h4 class="subheading">
        {title} {note && <span class="hint section-note">{note}</span>}
      </h4>
      <Rules text={text} />
    </section>
  );
}

export function EntryDetail({
  entry: { id, name, art, kind, text, flavour, facets, card, enemy },
}: {
  entry: Entry;
}): JSX.Element {
  const terms = glossary
    .value([...text, ...(enemy?.moves.flatMap((move) => move.text) ?? [])])
    .filter((term) => term.name !== name);
  return (
    <DetailPanel label={name}>
      <header class="entry-head">
        {!card && (
          <span class="medallion">
            <Icon art={art} flip={enemy?.flipArt} lit />
          </span>
        )}
        <div>
          <h3 class="page-title">{name}</h3>
          <p class="hint">{[kind, ...(facets.Class ?? []), ...(facets.Act ?? [])].join(' · ')}</p>
        </div>
      </header>
      {card ? (
        <div class="entry-cards">
          <Card card={card} />
          {card.upgrade && <Card card={card.upgrade} />}
          {card.otherUpgrades?.map((other) => (
            <Card key={other.name} card={other} />
          ))}
        </div>
      ) : (
        <Rules text={text} class="entry-text" />
      )}
      {flavour && <p class="flavour">{flavour}</p>}
      {enemy?.moves.map((move, index) => (
        <TextSection key={index} title={move.name} note={move.opening ? 'Opening move' : move.note} text={move.text} />
      ))}
      {terms.map((term) => (
        <p key={term.id}>
          <b>{term.name}.</b> <Rules text={term.text} class="run-on" />
        </p>
      ))}
      <footer class="entry-foot">
        <span class="hint">
          {id}
          <br />
          {listed(facets.Pack ?? [])}
        </span>
        <Button icon="quill-ink" onClick={() => openEditor({ id })}>
          Edit
        </Button>
      </footer>
    </DetailPanel>
  );
}
