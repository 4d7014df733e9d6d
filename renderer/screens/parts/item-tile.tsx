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

/** A medallion with a name and a few lines beside it, for inside a `.plaque`. */
export function PlaqueFace({ art, name, kind, children }: FaceProps): JSX.Element {
  return (
    <>
      <span class="medallion">
        <Icon art={art} />
      </span>
      <span class="plaque-words">
        <span class="plaque-name">{name}</span>
        <span class="plaque-kind">{kind}</span>
        <span class="plaque-text">{children}</span>
      </span>
    </>
  );
}

const itemFace = (item: ItemView): JSX.Element => (
  <PlaqueFace art={item.art} name={item.name} kind={itemKind(item)}>
    <Rules text={item.text} class="run-on" />
  </PlaqueFace>
);

export function ItemPlaque({ item }: { item: ItemView }): JSX.Element {
  return (
    <div class="plaque" data-rarity={item.rarity}>
      {itemFace(item)}
    </div>
  );
}

export function ItemButton({ item, children, ...button }: { item: ItemView } & NativeButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="plaque"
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
