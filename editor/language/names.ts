/** `Venom Dart` → `VENOM_DART`. A name with no Latin letters or digits gives `fallback`. */
export function idFromName(name: string, fallback: string): string {
  const parts = name
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toUpperCase()
    .match(/[A-Z\d]+/g);
  const id = parts?.join('_').slice(0, 60) ?? fallback.toUpperCase();
  return /^\d/.test(id) ? `${fallback.toUpperCase()}_${id}` : id;
}

export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted}_${number}`;
  return id;
}

/** `RunRules` → `Run rules`. */
export const kindName = (kind: string): string => kind.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const fileNameOf = (id: string): string => `${id.toLowerCase().replace(/[^a-z\d]+/g, '-')}.json`;

export const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The items that contain every word of `query`, in any letter case. Names that start with `query` come first. */
export function search<Item>(
  items: readonly Item[],
  query: string,
  textsOf: (item: Item) => readonly string[],
): Item[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [...items];
  const parts = wanted.split(/\s+/);
  const rank = (item: Item): number => {
    const texts = textsOf(item).map((text) => text.toLowerCase());
    const [name = ''] = texts;
    if (!parts.every((part) => texts.some((text) => text.includes(part)))) return -1;
    return [texts.slice(0, 2).includes(wanted), name.startsWith(wanted), name.includes(wanted), true].indexOf(true);
  };
  return items
    .map((item) => ({ item, rank: rank(item) }))
    .filter((found) => found.rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map((found) => found.item);
}
