import { describe, expect, it } from 'vitest';
import { newCard } from '../../match/state/state';
import { Rulebook } from '../../rulebook';
import { compileHolder } from '../../rulebook/compile';
import { expandComponents } from '../../rulebook/own/expand';
import { vocabularyOf } from '../../rulebook/own/vocabulary';
import { runScenario } from '../../scenario/run';
import { scenarioState } from '../../scenario/start';
import { Session } from '../../session';
import { matchGame } from '../../session/match-game';
import { plainText } from '../../spans';
import { bookFrom, bookOf, libraryOf, packOf, problemsOf } from '../../testing/load';
import { describeId, tooltips } from '../../view';
import { cardView } from '../../view/cards';
import { Loader } from '../loader';

const verb = (ID, Parameters, Components, more = {}) => ({
  Kind: 'Component',
  ID,
  Name: ID,
  Parameters,
  Components,
  ...more,
});
const word = (ID, Parameters, Value, more = {}) => ({ Kind: 'Expression', ID, Name: ID, Parameters, Value, ...more });
const card = (ID, ...Components) => ({ ID, Name: ID, Cost: 0, Targets: 'SingleOpponent', Components });
const trinket = (...Components) => ({ Kind: 'Item', ID: 'I', Name: 'I', Slot: 'Trinket', Components });
const enemy = (...Components) => ({
  Kind: 'Enemy',
  ID: 'E',
  Name: 'E',
  Health: 50,
  Moves: [{ Name: 'Wait', Components }],
});
const N = { Amount: { Type: 'Number' } };
const smite = (factor = 2, more = {}) => verb('Smite', N, [{ Type: 'Damage', Amount: `${factor} * $Amount` }], more);
const bloodied = word('Bloodied', { Who: { Type: 'Who' } }, 'Health $Who <= MaxHealth $Who / 2');
const text = (book, id = 'C') => describeId(book, id).text;
const tips = (book) =>
  tooltips(book, cardView(book, newCard('C')).text).map((tip) => `${tip.name}: ${plainText(tip.text)}`);
const messages = (...definitions) => problemsOf(...definitions).map(({ id, message }) => `${id}: ${message}`);
const mod = (name, definitions, manifest = {}) =>
  packOf(name, { 'mod.json': { ID: name, ...manifest }, 'all.json': definitions });

describe('text', () => {
  it('reads by name with a tooltip, or spelt out', () => {
    const use = card('C', { type: 'smite', amount: '3', Upgrade: { Amount: 'HandSize' } });
    const book = bookOf(smite(), use, enemy({ Type: 'Smite', Amount: 1 }));
    expect(text(book)).toBe('Smite 3.');
    expect(tips(book)).toEqual(['Smite N: Deal 2N damage.']);
    expect(plainText(cardView(book, newCard('C', true)).text)).toBe('Smite 1 for each other card in your hand.');
    expect(text(book, 'E')).toBe('Wait: Smites 1.');
    expect(text(bookOf(smite(2, { SpellOut: true }), use))).toBe('Deal 6 damage.');
  });

  it('shows the other arguments, and puts them in the tooltip', () => {
    const parameters = { ...N, What: { Type: 'Effect' }, Who: { Type: 'Who', Default: 'target' } };
    const book = bookOf(
      { Kind: 'Effect', ID: 'ROT', Name: 'Rot', Classification: 'Debuff', Components: [] },
      verb('Spread', parameters, [{ Type: 'ApplyEffect', EffectID: '$What', Amount: '$Amount', AppliesTo: '$Who' }]),
      card('C', { Type: 'Spread', Amount: 2, What: 'rot', Who: 'AllOpponents' }),
    );
    expect(text(book)).toBe('Spread Rot 2 on all enemies.');
    expect(tips(book)[0]).toBe('Spread N: Apply N Rot to all enemies.');
  });

  it('names words of expressions, or spells them out', () => {
    const book = bookOf(
      bloodied,
      word('Clutter', {}, 'HandSize + 1'),
      word('Twice', { Of: { Type: 'Number' } }, '2 * $Of', { SpellOut: true }),
      word('Cheap', {}, 'Cost <= 1'),
      card('C', {
        Type: 'Conditional',
        Condition: 'not Bloodied Target',
        Conditional: [{ Type: 'Damage', Amount: 'Clutter' }],
      }),
      card('D', { Type: 'Damage', Amount: 'Twice (1 + Twice 2)' }),
      trinket({ Type: 'Defense', Amount: 1, Trigger: 'CardPlay', When: 'Cheap' }),
    );
    expect(text(book)).toBe('If the target is not Bloodied, deal damage equal to Clutter.');
    expect(tips(book)).toEqual([
      'Bloodied: It is at or below half health.',
      'Clutter: The number of cards in your hand plus 1.',
    ]);
    expect(text(book, 'D')).toBe('Deal 10 damage.');
    expect(text(book, 'I')).toBe('Whenever you play a Cheap card, gain 1 Defense.');
  });
});

describe('rules', () => {
  const failures = (definitions, Then, Items = []) => {
    const Given = { Hero: { Items }, Hand: ['C'], Enemies: [{ ID: 'E' }] };
    const book = bookOf(...definitions, enemy(), { Kind: 'Scenario', ID: 'S', Given, When: [{ Play: 'C' }], Then });
    return runScenario(book, book.get('Scenario', 'S')).failures;
  };

  it('is heard with its number, also from inside another, and only by its own listeners', () => {
    const definitions = [
      smite(),
      verb('Other', {}, [{ Type: 'Heal', Amount: 1 }]),
      verb('Flurry', N, [
        { Type: 'Smite', Amount: '$Amount + 1' },
        { Type: 'Smite', Amount: 1 },
      ]),
      card('C', { Type: 'Flurry', Amount: 2 }),
      trinket(
        { Type: 'Defense', Trigger: 'OnSmite', Amount: 'EventAmount' },
        { Type: 'Defense', Trigger: 'Other', Amount: 50 },
      ),
    ];
    expect(failures(definitions, { Hero: { Defense: { Physical: 4 } }, Enemies: [{ Health: 42 }] }, ['I'])).toEqual([]);
  });

  it('is heard and used by a lasting effect, which counts its times', () => {
    const listener = { Type: 'Guard', Trigger: 'Smite', Amount: 'EventAmount' };
    const uses = [1, 2, 4].map((Amount) => ({ Type: 'Smite', Amount }));
    const definitions = [
      smite(),
      verb('Guard', N, [{ Type: 'Defense', Amount: '$Amount' }]),
      card('C', { Type: 'Lasting', Times: 2, Components: [listener] }, ...uses),
    ];
    expect(failures(definitions, { Hero: { Defense: { Physical: 3 } }, Enemies: [{ Health: 36 }] })).toEqual([]);
    expect(text(bookOf(...definitions))).toMatch(/^The next 2 times you Smite, Guard equal to the amount/);
  });

  it('may hold passive and triggered components', () => {
    const body = [
      { Type: 'Modifier', Stat: 'DamageDealt', Add: '$Amount' },
      { Type: 'Defense', Trigger: 'CardPlay', Amount: '$Amount' },
    ];
    const definitions = [
      verb('Zeal', N, body),
      card('C', { Type: 'Damage', Amount: 1 }),
      trinket({ Type: 'Zeal', Amount: 3 }),
    ];
    expect(failures(definitions, { Hero: { Defense: { Physical: 3 } }, Enemies: [{ Health: 46 }] }, ['I'])).toEqual([]);
    expect(
      messages(definitions[0], card('C', { Type: 'Sequence', Components: [{ Type: 'Zeal', Amount: 1 }] })),
    ).toEqual(["C: Zeal holds triggers or passive components, so it can't stand inside another component."]);
  });

  it('compiles against a rulebook, outside the loader', () => {
    const book = bookOf(smite(), bloodied);
    const vocabulary = vocabularyOf(book);
    expect(vocabulary.components().at(-1).fields.Amount).toMatchObject({
      required: true,
      shape: { type: 'expression' },
    });
    expect(vocabulary.words().at(-1)).toMatchObject({ name: 'Bloodied', result: 'condition', args: [{ type: 'who' }] });
    const { components, problems } = expandComponents(vocabulary, [{ Type: 'Smite', Amount: 4 }]);
    const holder = compileHolder(book.rules, 'Card', 'C', components, []);
    expect([problems, holder.attacks, holder.used[0].type, holder.used[0].constant]).toEqual([[], true, 'Smite', 4]);
    expect(expandComponents(vocabulary, [{ Type: 'Smite' }]).problems[0].message).toBe('Smite needs "Amount".');
  });
});

describe('mistakes', () => {
  it.each([
    [{ Type: 'Smit', Amount: 1 }, 'There is no component type "Smit". Did you mean "Smite"?'],
    [{ Type: 'Heal', Amount: 1, Trigger: 'Smitte' }, 'Did you mean "Smite"?'],
    [{ Type: 'Smite' }, 'Smite needs "Amount"'],
    [{ Type: 'Smite', Amount: true }, 'Amount must be'],
    [{ Type: 'Smite', Amount: 1, Upgrade: { Amout: 2 } }, 'Did you mean "Amount"?'],
    [{ Type: 'Smite', Amount: 'Bloodied Self' }, 'Expected a number, but "Bloodied Self" is a condition'],
    [{ Type: 'Smite', Amount: 'Stacks' }, "In Smite, as it is used here: Stacks can't be used"],
    [{ Type: 'Damage', Amount: 'Blodied' }, 'Did you mean "Bloodied"?'],
    [{ Type: 'Damage', Amount: '$Amount' }, 'Unknown word "$Amount"'],
  ])('in a use: %j', (use, message) => {
    expect(messages(smite(), bloodied, card('C', use))).toEqual([expect.stringContaining(message)]);
  });

  it('points at the use when the body makes no sense there', () => {
    const source = JSON.stringify([smite(), trinket({ Type: 'Smite', Amount: 1, Trigger: 'TurnStart' })]);
    const [problem, ...others] = libraryOf(packOf('m', { 'a.json': source })).problems;
    expect([others, problem.id, problem.column - 1]).toEqual([[], 'I', source.lastIndexOf('"Smite"')]);
    expect(problem.message).toContain('there is no Target in the trigger TurnStart');
  });

  it.each([
    [N, { Type: 'Damage', Amount: '$Amont' }, 'Did you mean "$Amount"?'],
    [N, { Type: 'Damage', Amount: 1, AppliesTo: '$Amount' }, '$Amount can be'],
    [N, { Type: 'Damage', Amount: 'Health $Amount' }, 'does not fit "Health who"'],
    [N, { Type: 'ApplyEffect', EffectID: 'NONE', Amount: '$Amount' }, 'There is no effect with the ID "NONE"'],
    [N, { Type: 'Modifier', Stat: 'DamageDealt' }, 'Modifier'],
    [{ Amount: { Type: 'Number', Default: [] } }, { Type: 'Damage', Amount: '$Amount' }, 'Default must be'],
    [{ When: { Type: 'Number' } }, { Type: 'Damage', Amount: '$When' }, 'The name "When" is taken'],
    [{ Amount: { Type: 'Numbr' } }, { Type: 'Damage', Amount: '$Amount' }, 'Did you mean "Number"?'],
  ])('in a definition: %j %j', (parameters, body, message) => {
    expect(messages(verb('V', parameters, [{ Type: 'Heal', Amount: 1 }, body]))).toContainEqual(
      expect.stringContaining(message),
    );
  });

  it('warns of a formula that may change before the body reads it', () => {
    const regroup = verb('Regroup', N, [
      { Type: 'DrawCard', Amount: '$Amount' },
      { Type: 'Defense', Amount: '$Amount' },
    ]);
    const using = (Type, Amount) =>
      messages(regroup, smite(), card('C', { Type, Amount }, { Type: 'Damage', Amount: 1 }));
    expect(using('Regroup', 'HandSize')).toEqual([expect.stringContaining('works it out later or more than once')]);
    expect([...using('Regroup', 'Turn + 1'), ...using('Smite', 'HandSize')]).toEqual([]);
  });

  it('refuses recursion', () => {
    expect(messages(verb('A', {}, [{ Type: 'B' }]), verb('B', {}, [{ Type: 'A' }]))[1]).toContain('A uses B uses A');
    expect(messages(word('W', {}, 'W + 1'))[0]).toContain('W uses W');
  });

  it('limits expansion', () => {
    const chain = (make) => Array.from({ length: 25 }, (_, index) => make(`V${index + 1}`, `V${index}`));
    const verbs = chain((id, inner) => verb(id, {}, [{ Type: inner }, { Type: inner }]));
    expect(messages(verb('V0', {}, [{ Type: 'Heal', Amount: 1 }]), ...verbs)[0]).toMatch(
      /^V9: .* limit of 1000 components/,
    );
    const words = chain((id, inner) => word(id, {}, `${inner} + ${inner}`));
    expect(messages(word('V0', {}, 'Turn'), ...words)[0]).toContain('limit of 2000 characters');
  });
});

describe('between mods and loads', () => {
  const use = card('C', { Type: 'Smite', Amount: 3 });
  const spelt = (factor) => smite(factor, { SpellOut: true });

  it('follows edits, patches and former IDs, and keeps the last good version', () => {
    const loader = new Loader();
    const cards = mod('cards', [use]);
    const textWith = (...packs) => text(new Rulebook(loader.load([cards, ...packs]).definitions));
    expect(textWith(mod('verbs', [spelt(2)]))).toBe('Deal 6 damage.');
    expect(textWith(mod('verbs', [spelt(3)]))).toBe('Deal 9 damage.');
    expect(textWith(mod('verbs', [spelt('?')]))).toBe('Deal 9 damage.');
    expect(textWith(packOf('verbs', { 'all.json': '[{ "Kind": ' }))).toBe('Deal 9 damage.');
    const missing = { ...spelt(2), Components: [{ Type: 'AddCard', CardID: 'NONE', Amount: '$Amount' }] };
    expect(textWith(mod('verbs', [missing]))).toBe('Deal 9 damage.');
    expect(textWith(mod('verbs', [{ ...spelt(4), ID: 'Strike', FormerIDs: ['Smite'] }]))).toBe('Deal 12 damage.');
    const patch = (Target, value) => ({
      Kind: 'Patch',
      Target,
      Operations: [{ op: 'replace', path: '/Components/0/Amount', value }],
    });
    expect(textWith(mod('verbs', [spelt(2)]), mod('patches', [patch('Smite', '5 * $Amount'), patch('C', 4)]))).toBe(
      'Deal 20 damage.',
    );
    expect(loader.library.problems).toEqual([]);
    expect(loader.uses('Smite').map(({ by }) => by)).toContain('C');
  });

  it('changes a card in the hand when its verb is edited during a match', () => {
    const scenario = { Kind: 'Scenario', ID: 'S', Given: { Hand: ['C', 'C'], Enemies: [{ ID: 'E' }] } };
    const loader = new Loader();
    const cards = mod('cards', [use, enemy(), scenario]);
    const load = (factor) => loader.load([cards, mod('verbs', [smite(factor)])]).definitions;
    const book = new Rulebook(load(2));
    const session = new Session(matchGame, book, scenarioState(book, book.get('Scenario', 'S')));
    const play = () => session.send({ type: 'Play', card: session.state.hand[0], target: 1 });
    play();
    session.reload(book.succeededBy(load(5)));
    play();
    expect(session.state.combatants[1].health).toBe(50 - 6 - 15);
  });

  it('lets a name that is built in mean the definition only in its mod and those that depend on it', () => {
    const heal = (ID) => card(ID, { Type: 'Heal', Amount: 'Turn' });
    const own = verb('Heal', N, [{ Type: 'Heal', Amount: '$Amount + 1' }], { SpellOut: true });
    const book = bookFrom(
      mod('a', [own, word('Turn', {}, 7, { SpellOut: true }), heal('A')]),
      mod('b', [heal('B')], { Dependencies: ['a'] }),
      mod('c', [heal('C')]),
    );
    expect([text(book, 'A'), text(book, 'B')]).toEqual(
      Array(2).fill(text(bookOf(card('C', { Type: 'Heal', Amount: 8 })))),
    );
    expect(text(book)).toBe(text(bookOf(heal('C'))));
  });
});
