import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { CardDefinition } from '../../../engine/kinds/card';
import { newCard } from '../../../engine/match/state/state';
import { LONGEST_NAME } from '../../../engine/paste/written';
import { cardView } from '../../../engine/view';
import { cardsToKeep } from '../../../engine/view/records/repertoire';
import { bridge } from '../../bridge/bridge';
import { CardButton } from '../../cards';
import { listed } from '../../format';
import type { PastRun } from '../../saves/formats';
import { noteKeptCard } from '../../saves/history';
import { playSound } from '../../sound';
import { book } from '../../state/book';
import { notify, reportFailure } from '../../state/notices';
import { openEditor } from '../../state/route';
import { announce, arrowFocus, Button, Dialog } from '../../ui';
import { CardChip } from './chips';
import './controls.css';
import './keep-card.css';

async function share(id: string): Promise<void> {
  const shared = await bridge.call('shareCard', { id });
  if (!shared) return;
  const needs = shared.needs.length > 0 ? ` They also need ${listed(shared.needs, 9)}.` : '';
  notify({ severity: 'info', text: `Saved ${shared.path}. Whoever drops it on the game gets the card.${needs}` });
}

export function RepertoireActions({ id }: { id: string }): JSX.Element {
  return (
    <div class="row">
      <Button icon="quill-ink" onClick={() => openEditor({ id })}>
        Open in the editor
      </Button>
      <Button icon="envelope" onClick={() => share(id).catch(reportFailure)}>
        Share as a mod
      </Button>
    </div>
  );
}

const canKeepCard = (run: PastRun): boolean => !run.kept && cardsToKeep(book.value, run.summary).length > 0;

function KeepDialog({ run, onClose }: { run: PastRun; onClose(): void }): JSX.Element {
  const cards = useMemo(() => cardsToKeep(book.value, run.summary), [book.value, run.summary]);
  const [index, setIndex] = useState(0);
  const [name, setName] = useState('');
  const [isWriting, setWriting] = useState(false);
  const keep = async (card: CardDefinition): Promise<void> => {
    if (isWriting) return;
    setWriting(true);
    try {
      noteKeptCard(run, { id: await bridge.call('keepCard', { card: { ...card } }), name: card.Name });
      playSound('page');
      announce(`${card.Name} has joined your repertoire.`);
      onClose();
    } catch (error) {
      reportFailure(error);
      setWriting(false);
    }
  };
  const picked = cards[index]?.definition;
  const Name = name.trim() || picked?.Name || '';
  const actions = picked && (
    <>
      <label class="row">
        <span class="subheading">Name</span>
        <input
          class="field"
          placeholder={picked.Name}
          maxLength={LONGEST_NAME}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <Button kind="primary" onClick={() => keep({ ...picked, Name })}>
        Keep {Name}
      </Button>
    </>
  );
  return (
    <Dialog
      title="One card for your repertoire"
      class="keep-card"
      closeLabel="Later"
      onClose={onClose}
      actions={actions}
    >
      <p>
        It can turn up in your later runs as {run.summary.className}, as it is shown here. It is finished: nothing more
        can be pasted onto it.
      </p>
      <div class="keep-cards" role="toolbar" aria-label="Cards that you wrote" onKeyDown={arrowFocus}>
        {cards.map(({ view }, place) => (
          <CardButton
            key={place}
            card={place === index ? { ...view, name: Name } : view}
            selected={place === index}
            onClick={() => setIndex(place)}
          />
        ))}
      </div>
    </Dialog>
  );
}

/** What a won run leaves to the repertoire: a button to choose the card, and afterwards the card. */
export function KeepCard({ run }: { run: PastRun }): JSX.Element | null {
  const [open, setOpen] = useState(false);
  const { kept } = run;
  if (!kept && !canKeepCard(run)) return null;
  return (
    <div class="row kept-card">
      {kept ? (
        <>
          {book.value.find('Card', kept.id) ? (
            <CardChip card={cardView(book.value, newCard(kept.id))} />
          ) : (
            <b>{kept.name}</b>
          )}
          joined your repertoire.
        </>
      ) : (
        <Button kind="primary" icon="quill-ink" data-first onClick={() => setOpen(true)}>
          Keep a card that you wrote
        </Button>
      )}
      {open && <KeepDialog run={run} onClose={() => setOpen(false)} />}
    </div>
  );
}
