import type { JSX } from 'preact';
import { plainText } from '../../../engine/spans';
import type { ButtonView } from '../../../engine/view/resource-types';
import { classes, Icon, tip } from '../../ui';
import { shownKey } from '../../ui/input/bindings';
import { Shortcut } from '../../ui/input/shortcut';
import type { Controls } from '../input/controls';
import { BUTTON_KEYS } from '../input/keyboard';
import { clickPoint } from '../input/pointer';

function priceOf({ cost, resourceCosts }: ButtonView): string {
  const parts = [
    ...(cost > 0 ? [`${cost} Energy`] : []),
    ...resourceCosts.map(({ amount, name }) => `${amount} ${name}`),
  ];
  return parts.length > 0 ? `Costs ${parts.join(' and ')}.` : 'Free.';
}

const usesOf = ({ uses }: ButtonView): string =>
  uses ? `${uses.left} of ${uses.of} left this ${uses.per.toLowerCase()}.` : 'No limit.';

/** The buttons that the hero's class, items and effects give. One that is refused stays focusable, and says why. */
export function HeroButtons({
  buttons,
  controls,
}: {
  buttons: readonly ButtonView[];
  controls: Controls;
}): JSX.Element {
  const held = controls.held.value;
  return (
    <div class={classes('hero-buttons', buttons.length > 4 && 'crowded')}>
      {buttons.map((view, button) => {
        const { name, art, text, cost, resourceCosts, refusal } = view;
        const terms = `${priceOf(view)} ${usesOf(view)}`;
        return (
          <button
            type="button"
            key={`${button} ${name}`}
            class={classes('hero-button', held?.type === 'Press' && held.button === button && 'held')}
            data-button={button}
            aria-label={`${name}. ${plainText(text)} ${terms} ${refusal ?? ''}`.trim()}
            aria-disabled={refusal !== null}
            aria-keyshortcuts={BUTTON_KEYS[button] && shownKey(BUTTON_KEYS[button])}
            onClick={(event) => controls.activate({ type: 'Press', button }, clickPoint(event))}
            {...tip(() => [{ name, art, text: [...text, [{ text: terms }]], note: 'Button' }])}
          >
            <Icon art={art} class="hero-button-art" />
            <span class="hero-button-name">{name}</span>
            <span class="hero-button-terms">
              {(cost > 0 || resourceCosts.length === 0) && <span class="price energy-price">{cost}</span>}
              {resourceCosts.map(({ id, art, colour, amount }) => (
                <span class="price" key={id} style={{ '--colour': colour }}>
                  <Icon art={art} />
                  {amount}
                </span>
              ))}
            </span>
            {BUTTON_KEYS[button] && <Shortcut of={BUTTON_KEYS[button]} />}
          </button>
        );
      })}
    </div>
  );
}
