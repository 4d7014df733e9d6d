import type { JSX } from 'preact';
import type { Ledger } from '../../../../engine/paste/ledger';
import { LONGEST_NAME } from '../../../../engine/paste/written';
import type { DeskView, PreviewView } from '../../../../engine/view/run/desk';
import { Card } from '../../../cards';
import { Button } from '../../../ui';
import { inkText, placeText, verdictOf, WEAR } from './words';

/** A cell for each point of ink, grouped by the Energy that it costs. */
function InkGauge({ ledger: { ink, free, energy }, perEnergy }: { ledger: Ledger; perEnergy: number }): JSX.Element {
  const bands = [free, ...Array.from({ length: Math.min(3, Math.max(1, energy)) }, () => perEnergy)];
  return (
    <div class="ink-gauge" aria-hidden="true">
      {bands.map((size, band) => {
        const filled = Math.min(size, Math.max(0, band === 0 ? ink : ink - free - (band - 1) * perEnergy));
        return (
          <span key={band} style={{ flexGrow: size, '--filled': `${(100 * filled) / Math.max(1, size)}%` }}>
            {band === 0 ? 'free' : `+${band} Energy`}
          </span>
        );
      })}
    </div>
  );
}

interface Props {
  desk: DeskView;
  previews: readonly PreviewView[];
  preview: PreviewView;
  name: string;
  /** What the paste takes from the hero. */
  costs: string;
  verb: string;
  onPlace(index: number): void;
  onName(name: string): void;
  onPaste(): void;
}

/** The finished card and its upgrade, with the last choices. */
export function Proof({ desk, previews, preview, name, costs, verb, ...on }: Props): JSX.Element {
  return (
    <>
      {preview.refusal === null ? (
        <div class="proof-result" id="proof-result">
          <div class="proof-cards">
            <Card card={preview.card} />
            {preview.card.upgrade && (
              <figure>
                <figcaption>Upgraded</figcaption>
                <Card card={preview.card.upgrade} />
              </figure>
            )}
          </div>
          {preview.ledger.ink >= 0 && <InkGauge ledger={preview.ledger} perEnergy={desk.inkPerEnergy} />}
          <p>
            {inkText(preview.ledger, desk)} {preview.wear && <b>{WEAR[preview.wear]}</b>}
          </p>
        </div>
      ) : (
        <p class="proof-refusal" id="proof-result" role="status">
          {preview.refusal}
        </p>
      )}
      {previews.length > 1 && (
        <fieldset class="proof-places scrolls" aria-label="Where it goes">
          {previews.map((each, index) => (
            <button key={index} type="button" aria-pressed={each === preview} onClick={() => on.onPlace(index)}>
              <span>{placeText(each)}</span> {each.line && <i>{verdictOf(each)}</i>}
            </button>
          ))}
        </fieldset>
      )}
      <div class="proof-sign">
        <input
          type="text"
          aria-label="Name the card"
          placeholder="A new name?"
          maxLength={LONGEST_NAME}
          value={name}
          onInput={(event) => on.onName(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.isComposing) return;
            // The same press would go on to the button that gets the focus.
            event.preventDefault();
            on.onPaste();
          }}
        />
        <Button
          kind="primary"
          data-commit
          aria-disabled={preview.refusal !== null}
          aria-describedby="proof-result proof-costs"
          onClick={on.onPaste}
        >
          {verb}
        </Button>
        <p id="proof-costs">{costs}</p>
      </div>
    </>
  );
}
