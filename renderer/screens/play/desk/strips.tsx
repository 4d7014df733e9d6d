import type { JSX } from 'preact';
import { plainText } from '../../../../engine/spans';
import type { SourceView, StripView } from '../../../../engine/view/run/desk';
import { classes, glossary, Icon, Rules, tip } from '../../../ui';

/** Tooltips wait longer here, since they would cover the cards that are being compared. */
export const TIP_WAIT = 1200;

export function StripFace({ strip: { text, ink, isWrapper } }: { strip: StripView }): JSX.Element {
  return (
    <>
      <Rules text={text} />
      {ink !== undefined && (
        <span class="ink">
          <Icon art="water-drop" />
          {ink}
        </span>
      )}
      {isWrapper && <span class="ink">wraps</span>}
    </>
  );
}

interface Props {
  sources: readonly SourceView[];
  picked?: StripView;
  onPick(strip: StripView, source: SourceView): void;
  onPress(strip: StripView, source: SourceView, event: PointerEvent): void;
}

/** Each card's or enemy's lines, as strips of paper. */
export function Strips({ sources, picked, onPick, onPress }: Props): JSX.Element {
  return (
    <>
      {sources.map((source, index) => (
        <fieldset key={index} class="strips">
          <legend>
            {source.name}
            {source.copies > 1 && ` ×${source.copies}`}
          </legend>
          {source.refusal && <p class="refusal">{source.refusal}</p>}
          {source.strips.map((strip, at) => (
            <button
              key={at}
              type="button"
              class={classes('strip', strip.isWrapper && 'wrapper', strip.strike && 'struck')}
              aria-label={[
                strip.strike ? 'Strike out:' : strip.isWrapper ? 'Wrapper:' : '',
                plainText(strip.text),
                strip.ink === undefined ? '' : `${strip.ink} ink.`,
                `From ${source.name}.`,
                source.refusal ?? '',
              ]
                .filter(Boolean)
                .join(' ')}
              aria-pressed={strip === picked}
              aria-disabled={source.refusal !== null}
              {...tip(() => glossary.peek()(strip.text), TIP_WAIT)}
              onPointerDown={(event) => source.refusal === null && onPress(strip, source, event)}
              onClick={() => onPick(strip, source)}
            >
              <StripFace strip={strip} />
            </button>
          ))}
        </fieldset>
      ))}
    </>
  );
}
