import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { deskView } from '../../../../engine/view/run/desk';
import type { OfferedCard, RunView } from '../../../../engine/view/run/types';
import { Card } from '../../../cards';
import type { LiveRun } from '../../../session/run';
import { Button, Dialog, useAutoFocus } from '../../../ui';
import { command, refuse } from '../command';
import { potsText } from './words';
import { Workbench } from './workbench';
import './desk.css';

function Finished({ card, onClose }: { card: OfferedCard; onClose(): void }): JSX.Element {
  return (
    <div class="desk-finished" ref={useAutoFocus<HTMLDivElement>()}>
      <div id="finished-card">
        <Card card={card} />
      </div>
      <p class="flavour">Nobody will know that it was not always there.</p>
      <Button kind="primary" aria-describedby="finished-card" onClick={onClose}>
        Put it in the deck
      </Button>
    </div>
  );
}

function Desk({ run, view, onClose }: { run: LiveRun; view: RunView; onClose(): void }): JSX.Element | null {
  const [book, state] = [run.book.value, run.state.value];
  const desk = useMemo(() => deskView(book, state), [book, state]);
  // Edited content has other lines, so what was picked is dropped.
  const edition = useMemo(() => ({}), [desk]);
  const [finished, setFinished] = useState<OfferedCard>();
  const offer = view.desk;
  if (finished)
    return (
      <Dialog key="finished" title="A new card" onClose={onClose}>
        <Finished card={finished} onClose={onClose} />
      </Dialog>
    );
  if (!desk || !offer) return null;
  const title = offer.pots === undefined ? 'The desk' : `The desk · ${potsText(offer.pots)}`;
  return (
    <Dialog title={title} class="desk" waits onClose={onClose} closeLabel="Leave the desk">
      <Workbench
        key={edition}
        run={run}
        desk={desk}
        offer={offer}
        onPaste={(step, card) => command(step, 'buff') && setFinished(card)}
      />
    </Dialog>
  );
}

/** The scene's desk, and a function that opens it or says why it can't be used. */
export function useDesk(run: LiveRun, view: RunView, startsOpen = false): [JSX.Element | false, () => void] {
  const [isOpen, setOpen] = useState(startsOpen && view.desk?.refusal === null);
  const open = (): void => (view.desk?.refusal ? refuse(view.desk.refusal) : setOpen(true));
  return [isOpen && <Desk run={run} view={view} onClose={() => setOpen(false)} />, open];
}
