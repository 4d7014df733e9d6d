type Press = Pick<KeyboardEvent, 'key' | 'code'>;

/** Greek and Hebrew keyboards have punctuation where Q and W are. No Latin layout has these marks in these places. */
const PUNCTUATION_ON_LETTERS: Readonly<Record<string, string>> = { KeyQ: ';:/', KeyW: "'" };

/** `Process` is what an input method, such as a Japanese one, reports for every key. */
const isOtherScript = ({ key, code }: Press): boolean =>
  key === 'Process' ||
  /^(?!\p{Script=Latin})[\p{L}\p{M}]{1,2}$/u.test(key) ||
  PUNCTUATION_ON_LETTERS[code]?.includes(key) === true;

/**
 * The name of a key in shortcuts: `m`, `1`, `Escape`. On a Latin layout it is the letter that the key types, wherever
 * that key is. On any other, it is the Latin letter in the same place on a US keyboard, as printed on most such keys.
 */
export function keyNameOf(press: Press): string {
  const { key, code } = press;
  // Some layouts give the number row other characters unless Shift is held.
  const byPlace = /^Digit(\d)$/.exec(code)?.[1] ?? (isOtherScript(press) ? /^Key(.)$/.exec(code)?.[1] : undefined);
  const name = byPlace ?? key;
  return name.length === 1 ? name.toLowerCase() : name;
}
