/**
 * Small list operations for the paths that run at every step. On lists this short, V8's own spread, `filter` and
 * `splice` cost several times as much.
 */

export function appended<Item>(items: readonly Item[], last: Item): Item[] {
  const all = new Array<Item>(items.length + 1);
  for (let i = 0; i < items.length; i++) all[i] = items[i] as Item;
  all[items.length] = last;
  return all;
}

export function without<Item>(items: readonly Item[], unwanted: Item): Item[] {
  const kept: Item[] = [];
  for (let i = 0; i < items.length; i++) if (items[i] !== unwanted) kept.push(items[i] as Item);
  return kept;
}

/** Moves every item to the end of another list, in order. */
export function moveAll<Item>(from: Item[], to: Item[]): void {
  for (let i = 0; i < from.length; i++) to.push(from[i] as Item);
  while (from.length > 0) from.pop();
}
