/** The time from a key to the lines that "Add a line" offers, with 2,000 more cards loaded. Each sentence is typed once. */
import { drafterFor } from '../../engine/drafting';
import { bookWith } from '../../engine/testing/load';
import { median } from './common/median';

const CARDS = 2000;
const SENTENCES = [
  'deal 8 to all enemies',
  'gain 5 block',
  'if the target is weak draw two',
  'at the start of each turn gain 3 defense',
  'whenever you play an attack deal 2 damage to a random enemy',
  'deal 7 damage plus 2 for each poison the target has',
  'put a card from your discard pile on top of your draw pile',
  'add two bench card 1500 to your hand',
  'summon a firestorm that burns everything',
];

const cards = Array.from({ length: CARDS }, (_, index) => ({
  ID: `BENCH_${index}`,
  Name: `Bench Card ${index}`,
  Cost: 1,
  Targets: 'SingleOpponent',
  Components: [{ Type: 'Damage', Amount: 1 + (index % 20) }],
}));

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const book = bookWith(['content'], ...cards);
const first = timed(() => drafterFor(book).prepare('Card'));
const edited = bookWith(['content'], ...cards.slice(1));
const afterEdit = timed(() => drafterFor(edited).prepare('Card'));
console.log(`Before the first line: ${first.toFixed(0)} ms. After an edit: ${afterEdit.toFixed(0)} ms.`);
console.log('median   slowest   for each key of');
for (const sentence of SENTENCES) {
  const times = [...sentence].map((_, at) =>
    timed(() => drafterFor(edited).suggest(sentence.slice(0, at + 1), 'Card')),
  );
  const figures = [median(times), Math.max(...times)].map((time) => `${time.toFixed(0)} ms`.padStart(6));
  console.log(`${figures.join('    ')}   ${sentence}`);
}
