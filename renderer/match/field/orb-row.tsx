import type { JSX } from 'preact';
import { plainText } from '../../../engine/spans';
import type { RowView } from '../../../engine/view/resource-types';
import { classes, Icon, tip } from '../../ui';

/** A row of slots, in an arc over the hero. The oldest orb is nearest to the enemies, and goes first. */
export function OrbRow({ row }: { row: RowView }): JSX.Element {
  const { id, name, text, slots, orbs } = row;
  const count = Math.max(slots, orbs.length);
  const rowTip = { name, text };
  return (
    <fieldset
      class="orb-row"
      data-row={id}
      style={{ '--slots': count }}
      aria-label={`${name} slots, ${orbs.length} of ${slots} filled`}
    >
      {Array.from({ length: count }, (_, place) => {
        const orb = orbs[place];
        const fromMiddle = count > 1 ? (2 * place) / (count - 1) - 1 : 0;
        const note = place === 0 ? 'Oldest' : `Slot ${place + 1}`;
        return (
          <button
            type="button"
            key={place}
            class={classes('orb', !orb && 'empty', orb && place === 0 && 'oldest')}
            style={{ '--colour': orb?.colour, '--drop': fromMiddle ** 2 }}
            // One empty slot is enough for the keyboard to reach the row's rules.
            tabIndex={place > orbs.length ? -1 : 0}
            data-orb={orb?.id}
            aria-label={orb ? `${note}: ${orb.name}. ${plainText(orb.text)}` : `Empty slot. ${plainText(text)}`}
            {...tip(() =>
              orb ? [{ name: orb.name, art: orb.art, text: orb.text, flavour: orb.flavour, note }, rowTip] : [rowTip],
            )}
          >
            {orb && <Icon art={orb.art} />}
            {orb?.number !== undefined && <span class="badge">{orb.number}</span>}
          </button>
        );
      })}
    </fieldset>
  );
}
