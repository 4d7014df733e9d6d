/** The desk's three steps, from left to right. Once a strip is picked, every card shows as it would be with it. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { PasteStep } from '../../../../engine/run/state';
import { type DeskView, previewsOf, type SourceView, type StripView } from '../../../../engine/view/run/desk';
import type { DeskOfferView, OfferedCard } from '../../../../engine/view/run/types';
import { CardButton, cardLabel, cardTips } from '../../../cards';
import type { LiveRun } from '../../../session/run';
import { playSound } from '../../../sound';
import { announce, arrowFocus, classes, hideTips, Icon, tip } from '../../../ui';
import { useDrag } from './drag';
import { Proof } from './proof';
import { StripFace, Strips, TIP_WAIT } from './strips';
import { potsText, verdictOf } from './words';

interface Props {
  run: LiveRun;
  desk: DeskView;
  offer: DeskOfferView;
  onPaste(step: PasteStep, card: OfferedCard): void;
}

interface Held {
  strip: StripView;
  source: SourceView;
}

function costsText({ strip, source }: Held, desk: DeskView, { price, pots }: DeskOfferView): string {
  const gold = strip.strike ? desk.strikePrice : price;
  return [
    strip.cut && desk.destroys && `Destroys ${source.copies > 1 ? 'one ' : ''}${source.name}.`,
    gold > 0 && `Costs ${gold} gold.`,
    pots !== undefined && (pots === 1 ? 'Uses your last pot.' : `Uses 1 of ${potsText(pots)}.`),
  ]
    .filter(Boolean)
    .join(' ');
}

export function Workbench({ run, desk, offer, onPaste }: Props): JSX.Element {
  const [book, state] = [run.book.value, run.state.value];
  const [held, setHeld] = useState<Held>();
  const [target, setTarget] = useState<number>();
  const [place, setPlace] = useState<number>();
  const [name, setName] = useState('');
  const [focus, setFocus] = useState<{ selector: string }>();
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => focus && root.current?.querySelector<HTMLElement>(focus.selector)?.focus(), [focus]);

  const hold = (next: Held): void => {
    playSound('page');
    hideTips();
    setHeld(next);
    setPlace(undefined);
    if (next.strip.strike || held?.strip.strike) setTarget(next.strip.strike?.card);
  };
  const pickStrip = (strip: StripView, source: SourceView): void => {
    if (source.refusal) {
      playSound('refuse');
      announce(source.refusal);
      return;
    }
    hold({ strip, source });
    setFocus({ selector: strip.strike ? '[data-commit]' : '[data-drop][tabindex="0"]' });
  };
  const pickCard = (index: number): void => {
    hideTips();
    if (held?.strip.strike) setHeld(undefined);
    setTarget(index);
    setPlace(undefined);
    setFocus({ selector: held?.strip.cut ? '[data-commit]' : '.strip' });
  };
  const [drag, press] = useDrag<Held>(hold, pickCard);

  const glances = useMemo(
    () =>
      desk.cards.map(({ index }) => {
        const ways = held?.strip.cut ? previewsOf(book, state, held.strip, index) : [];
        return ways.find(({ refusal }) => refusal === null) ?? ways[0];
      }),
    [desk, held],
  );
  const picked = desk.cards.find(({ index }) => index === target);
  const previews = useMemo(
    () => (held && picked ? previewsOf(book, state, held.strip, picked.index, name) : []),
    [held, picked, name],
  );
  const preview = previews[place ?? previews.findIndex(({ refusal }) => refusal === null)] ?? previews[0];
  const tabStop = picked ?? desk.cards[glances.findIndex((glance) => glance?.refusal === null)] ?? desk.cards[0];
  const commit = (): void => {
    if (!held || !picked || !preview) return;
    if (preview.refusal !== null) playSound('refuse');
    else onPaste({ type: 'Paste', cut: held.strip.cut, card: picked.index, place: preview.place, name }, preview.card);
  };
  const strips = {
    picked: held?.strip,
    onPick: pickStrip,
    onPress: (strip: StripView, source: SourceView, event: PointerEvent) =>
      strip.cut && press({ strip, source }, event),
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the arrow keys move between the controls inside it.
    <div class={classes('workbench', drag && 'dragging')} ref={root} onKeyDown={arrowFocus}>
      <section aria-labelledby="desk-cut">
        <h3 id="desk-cut">
          <Icon art="scissors" /> {desk.destroys ? 'Cut a line' : offer.isTheft ? 'Steal a line' : 'Copy a line'}
        </h3>
        <div class="desk-strips scrolls">
          <Strips sources={desk.sources} {...strips} />
          {desk.drawbacks.length > 0 && <h4>Or strike out a drawback, for {desk.strikePrice} gold</h4>}
          <Strips sources={desk.drawbacks} {...strips} />
        </div>
      </section>
      <section aria-labelledby="desk-onto">
        <h3 id="desk-onto">
          <Icon art="paint-bucket" /> Paste it on a card
        </h3>
        <div class="desk-cards scrolls" role="toolbar" aria-labelledby="desk-onto">
          {desk.cards.map((each, at) => {
            const glance = glances[at];
            const card = glance?.refusal === null ? glance.card : each.card;
            const slips = each.slips > 0 ? `${each.slips} of ${desk.mostSlips} slips` : '';
            const verdict = glance
              ? verdictOf(glance)
              : [each.copies > 1 && `×${each.copies}`, slips].filter(Boolean).join(', ');
            return (
              <CardButton
                key={each.index}
                card={card}
                class={classes(glance?.refusal && 'refused')}
                aria-label={`${glance?.refusal ?? (verdict && `${verdict}.`)} ${cardLabel(card)}`.trim()}
                selected={each === picked}
                data-drop={each.index}
                data-roving
                {...tip(() => (drag ? [] : cardTips(card)), TIP_WAIT)}
                tabIndex={each === tabStop ? 0 : -1}
                onClick={() => pickCard(each.index)}
              >
                <span class="verdict" data-change={glance?.refusal === null ? Math.sign(glance.extraCost) : undefined}>
                  {verdict}
                </span>
              </CardButton>
            );
          })}
        </div>
      </section>
      <section class="proof" aria-label="The finished card">
        {held && picked && preview ? (
          <Proof
            desk={desk}
            previews={previews}
            preview={preview}
            name={name}
            costs={costsText(held, desk, offer)}
            verb={held.strip.strike ? 'Strike it out' : 'Paste'}
            onPlace={setPlace}
            onName={setName}
            onPaste={commit}
          />
        ) : (
          <div class="proof-help">
            <Icon art="quill-ink" />
            <p>
              <b>
                {held ? 'Now pick the card that gets it.' : 'Drag a line onto a card, or pick one and then the other.'}
              </b>
            </p>
            <p>{desk.destroys ? 'The card that you cut is destroyed.' : 'No card is destroyed.'}</p>
            <p>
              Stronger lines take more ink. Here a fresh card takes {desk.freeInk} ink for free, and then costs 1 more
              Energy for each {desk.inkPerEnergy}. Drawbacks give ink back.
            </p>
            <p>Nothing is spent until you press Paste.</p>
          </div>
        )}
      </section>
      {drag && (
        <div class="strip dragged" style={{ left: `${drag.x}px`, top: `${drag.y}px` }} aria-hidden="true">
          <StripFace strip={drag.load.strip} />
        </div>
      )}
    </div>
  );
}
