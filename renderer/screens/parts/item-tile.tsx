import type { ComponentChildren, JSX } from 'preact';
import { plainText } from '../../../engine/spans';
import type { ItemView } from '../../../engine/view/types';
import { glossary, Icon, type NativeButtonProps, Rules, tip } from '../../ui';
import './item-tile.css';

export const itemKind = ({ rarity, slot }: ItemView): string => (rarity === 'Normal' ? slot : `${rarity} ${slot}`);

export const itemLabel = (item: ItemView): string => `${item.name}, ${itemKind(item)}. ${plainText(item.text)}`;

interface FaceProps {
  art: string;
  name: string;
  kind: string;
  children: ComponentChildren;
}

/** An icon with a name and a few lines beside it. Use it inside a `.tile`. */
export function TileContent({ art, name, kind, children }: FaceProps): JSX.Element {
  return (
    <>
      <span class="medallion">
        <Icon art={art} />
      </span>
      <span class="tile-body">
        <span class="tile-name">{name}</span>
        <span class="tile-kind">{kind}</span>
        <span class="tile-text">{children}</span>
      </span>
    </>
  );
}

const itemFace = (item: ItemView): JSX.Element => (
  <TileContent art={item.art} name={item.name} kind={itemKind(item)}>
    <Rules text={item.text} class="run-on" />
  </TileContent>
);

export function ItemTile({ item }: { item: ItemView }): JSX.Element {
  return (
    <div class="tile" data-rarity={item.rarity}>
      {itemFace(item)}
    </div>
  );
}

export function ItemButton({ item, children, ...button }: { item: ItemView } & NativeButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="tile"
      data-rarity={item.rarity}
      aria-label={itemLabel(item)}
      {...tip(() => [
        ...glossary.value(item.text),
        ...(item.flavour ? [{ name: item.name, flavour: item.flavour }] : []),
      ])}
      {...button}
    >
      {itemFace(item)}
      {children}
    </button>
  );
}
