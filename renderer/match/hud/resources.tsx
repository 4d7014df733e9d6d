import type { JSX } from 'preact';
import { plainText } from '../../../engine/spans';
import type { ResourceView } from '../../../engine/view/resource-types';
import { classes, Icon, tip } from '../../ui';

const amountOf = ({ amount, max }: ResourceView): string => (max === undefined ? `${amount}` : `${amount} of ${max}`);

/** The resources that stand beside Energy. Each takes the focus, so that the keyboard can reach its tooltip. */
export function Resources({ resources }: { resources: readonly ResourceView[] }): JSX.Element {
  return (
    <div class={classes('resources', resources.length > 2 && 'crowded')}>
      {resources.map((resource) => {
        const { id, name, art, colour, amount, max, text, flavour } = resource;
        return (
          <button
            type="button"
            key={id}
            class={classes('resource', amount === 0 && 'empty', amount > 99 && 'long')}
            style={{ '--colour': colour, '--full': max === undefined ? 1 : amount / max }}
            data-resource={id}
            aria-label={`${name}: ${amountOf(resource)}. ${plainText(text)}`}
            {...tip(() => [{ name, art, text, flavour, note: amountOf(resource) }])}
          >
            <Icon art={art} />
            {amount}
          </button>
        );
      })}
    </div>
  );
}
