/**
 * Pastes every line and wrapper of the base game into random cards, some of them upgraded or already written on. A
 * result is compared with the same card as a file: that must load, and play out the same in seeded matches.
 */
import { expect, test } from 'vitest';
import { LeftmostBot } from '../bots/leftmost';
import { newHero, newMatch } from '../match/setup';
import { type CardCopy, NO_MARKS } from '../match/state/state';
import { Dice } from '../run/dice';
import { playMatch } from '../simulation/play';
import { componentsOfLine, isAddedLine, plainText } from '../spans';
import { bookWith } from '../testing/load';
import { cardView } from '../view';
import { cuttingText } from '../view/run/desk';
import { cuttingsOfCard, cuttingsOfEnemy } from './cuttings';
import { makePaste } from './paste';
import { placesFor } from './places';
import { type PasteBook, pasteBookOf } from './rules';
import { plainCard } from './written';

const ROUNDS = Math.ceil(Number(process.env.PROPERTY_RUNS ?? 40) / 40);
const DUMMY = {
  Kind: 'Enemy',
  ID: 'SACK',
  Name: 'Sack',
  Health: 60,
  Moves: [{ Name: 'Flop', Components: [{ Type: 'Damage', Amount: 14 }] }],
};

test(
  'every base line on a random card is refused with a reason, or makes a valid card with true text',
  () => {
    const book = bookWith(['content'], DUMMY);
    const paste = pasteBookOf(book) as PasteBook;
    const dice = new Dice(7);
    const copies = book
      .all('Card')
      .flatMap(({ ID }) => [false, true].map((upgraded): CardCopy => ({ id: ID, upgraded, marks: NO_MARKS })));
    const cuttings = [
      ...copies.flatMap((copy) => cuttingsOfCard(paste, copy)),
      ...book.all('Enemy').flatMap(({ ID }) => cuttingsOfEnemy(paste, ID)),
      ...Array<undefined>(100),
    ];
    const written: CardCopy[] = [];
    for (const cutting of Array.from({ length: ROUNDS }, () => cuttings).flat()) {
      if (cutting)
        expect(plainText(cuttingText(book, cutting)), JSON.stringify(cutting)).toMatch(cutting.hole ? /…/ : /\.$/);
      const before = (dice.chance(0.25) && dice.pick(written)) || (dice.pick(copies) as CardCopy);
      const pasted = makePaste(
        paste,
        cutting,
        before,
        dice.pick(placesFor(paste, cutting, before)) ?? { type: 'Last' },
      );
      if (typeof pasted === 'string') {
        expect(pasted).toMatch(/^\S.+\.$/);
        continue;
      }
      written.push(pasted.copy);
      const { own, definition } = book.rules.cardOf(pasted.copy);
      const { text } = cardView(book, pasted.copy);
      const said = new Set(text.flatMap(componentsOfLine).map((path) => path[1]));
      const unsaid = definition.Components.filter(({ Upgrade }, index) => Upgrade === undefined && !said.has(index));
      expect({ idle: own?.idle, unsaid }, plainText(text)).toEqual({ idle: [], unsaid: [] });
      if (cutting) expect(text.some(isAddedLine), plainText(text)).toBe(true);
    }
    expect(written.length).toBeGreaterThan((ROUNDS * cuttings.length) / 2);

    const loaded = bookWith(
      ['content'],
      DUMMY,
      ...written.map((copy, index) => plainCard(book, copy, `WRITTEN_${index}`)),
    );
    const play = (copy: CardCopy, seed: number) => {
      const hero = newHero(loaded, 'Rogue');
      const deck = [copy, copy, ...hero.deck.slice(3)];
      const state = newMatch(loaded, { ...hero, deck }, [{ id: 'SACK' }, { id: 'SACK' }], seed);
      playMatch(loaded, state, new LeftmostBot(loaded));
      return { outcome: state.outcome, turn: state.turn, health: state.combatants.map(({ health }) => health) };
    };
    for (const [index, copy] of written.entries()) {
      const [result, text] = [play(copy, index), plainText(cardView(book, copy).text)];
      expect(result.outcome, text).not.toBe('Ongoing');
      expect(play({ id: `WRITTEN_${index}`, upgraded: copy.upgraded, marks: NO_MARKS }, index), text).toEqual(result);
    }
  },
  120_000 * ROUNDS,
);
