import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { plainText } from '../../engine/spans';
import type { ItemView } from '../../engine/view/types';
import { classes } from './classes';
import { arrowFocus } from './focus';
import { Icon } from './icon';
import { itemTip, tip } from './tips';

const MOST_IN_BAR = 10;
const MOST_EMPTY = 5;
const SLOT_ORDER: readonly ItemView['slot'][] = ['Weapon', 'Armor', 'Trinket', 'Consumable'];

interface ItemBarProps {
  items: readonly ItemView[];
  /** Those that are not filled are shown empty. */
  consumableSlots?: number;
  /** Called with a consumable's index in `items`. */
  onUseItem?: (index: number, event: MouseEvent) => void;
}

interface TopBarProps extends ItemBarProps {
  title: string;
  health: number;
  maxHealth: number;
  gold: number;
  children?: ComponentChildren;
}

function ItemBar({ items, consumableSlots = 0, onUseItem }: ItemBarProps): JSX.Element {
  const free = Math.max(0, consumableSlots - items.filter(({ slot }) => slot === 'Consumable').length);
  const shownFree = Math.min(free, MOST_EMPTY);
  const room = `Room for ${free} more ${free === 1 ? 'consumable' : 'consumables'}`;
  const sorted = [...items.entries()].sort(([, a], [, b]) => SLOT_ORDER.indexOf(a.slot) - SLOT_ORDER.indexOf(b.slot));
  return (
    <ul
      class={classes('item-bar', items.length + shownFree > MOST_IN_BAR && 'shelf')}
      aria-label="Items"
      onKeyDown={arrowFocus}
    >
      {sorted.map(([index, item]) => {
        const usable = onUseItem && item.slot === 'Consumable';
        const status = `${item.badge === undefined ? '' : ` (${item.badge})`}${item.spent ? ' (spent)' : ''}`;
        return (
          <li key={`${index} ${item.id}`}>
            <button
              type="button"
              class={classes('item-bar-item', item.slot.toLowerCase(), usable && 'usable', item.spent && 'spent')}
              data-holder={item.id}
              data-item={index}
              aria-label={`${usable ? 'Use ' : ''}${item.name}${status}, ${item.slot}. ${plainText(item.text)}`}
              onClick={(event) => usable && onUseItem(index, event)}
              {...tip(() => [{ ...itemTip(item), ...(usable && { note: 'Click to use' }) }])}
            >
              <Icon art={item.art} />
              {item.badge !== undefined && <span class="badge">{item.badge}</span>}
            </button>
          </li>
        );
      })}
      {free > 0 && (
        <li class="item-bar-free" {...tip(() => [{ name: room }])}>
          <span class="visually-hidden">{room}</span>
          {Array.from({ length: shownFree }, (_, slot) => (
            <span key={slot} class="item-bar-slot" />
          ))}
        </li>
      )}
    </ul>
  );
}

export function TopBar({
  title,
  health,
  maxHealth,
  gold,
  items,
  consumableSlots = 0,
  onUseItem,
  children,
}: TopBarProps): JSX.Element {
  const itemBar = useMemo(
    () => <ItemBar items={items} consumableSlots={consumableSlots} onUseItem={onUseItem} />,
    [items, consumableSlots, onUseItem],
  );
  return (
    <header class="top-bar">
      <h1 class="heading">{title}</h1>
      <span class="top-bar-figure health" {...tip(() => [{ name: 'Health', text: 'At 0, the curtain falls.' }])}>
        <Icon art="hearts" />
        <span class="visually-hidden">Health </span>
        {health}/{maxHealth}
      </span>
      <span class="top-bar-figure gold" {...tip(() => [{ name: 'Gold', text: 'Spent in shops.' }])}>
        <Icon art="two-coins" />
        <span class="visually-hidden">Gold </span>
        {gold}
      </span>
      {items.length + consumableSlots > 0 && itemBar}
      <nav aria-label="Game">{children}</nav>
    </header>
  );
}
