/** Random valid content, made from the components' and words' own descriptions, so that new ones are covered too. */
import fc from 'fast-check';
import { choicesOf } from '../expressions/syntax';
import { triggers } from '../match/triggers';
import { advance, fractionAt } from '../random';
import { inspect } from '../rulebook/inspect/inspect';
import { componentSpecs } from '../vocabulary/components';
import { triggerFields } from '../vocabulary/components/trigger-fields';
import { words } from '../vocabulary/words';

const IDS = {
  Card: ['CARD_A', 'CARD_B', 'CARD_C', 'CARD_D', 'CARD_E'],
  Effect: ['EFFECT_A', 'EFFECT_B', 'EFFECT_C'],
  Item: ['ITEM_A', 'ITEM_B', 'ITEM_C'],
  Enemy: ['ENEMY_A', 'ENEMY_B'],
  Class: ['CLASS_A'],
  Keyword: ['KEYWORD_A'],
  CardType: ['TYPE_A'],
  Resource: ['RESOURCE_A'],
  SlotRow: ['ROW_A'],
  Orb: ['ORB_A', 'ORB_B'],
};
const NAMES = ['Blade', 'Charge'];
const RUN_TRIGGERS = [
  'Heal',
  'CardAdded',
  'AddedToDeck',
  'RemovedFromDeck',
  ...Object.values(triggers).flatMap(({ name, facts }) => (facts.betweenMatches ? name : [])),
];
const SPECS = [...componentSpecs.values()].filter(({ fields }) => !('EncounterID' in fields));
/** The plain verbs come up more often, so that things happen for the others to answer. */
const WEIGHTED = [...SPECS, ...SPECS.filter(({ modified }) => modified).flatMap((spec) => Array(5).fill(spec))];

class Author {
  constructor(private stream: number) {}

  chance(odds) {
    this.stream = advance(this.stream);
    return fractionAt(this.stream) < odds;
  }

  upTo(most) {
    this.stream = advance(this.stream);
    return Math.floor(fractionAt(this.stream) * (most + 1));
  }

  pick(options) {
    return options[this.upTo(options.length - 1)];
  }

  several(least, most, make) {
    return Array.from({ length: least + this.upTo(most - least) }, make);
  }

  word(result, depth) {
    const word = this.pick([...words.values()].filter((each) => each.result === result));
    const args = word.args.map((parameter) => {
      if (parameter.type === 'number') return `(${this.number(depth - 1)})`;
      if (parameter.type === 'cardTest') return `(${this.condition(depth - 1)})`;
      return this.pick(choicesOf(parameter) ?? IDS[parameter.kind] ?? NAMES);
    });
    return [word.name, ...args].join(' ');
  }

  number(depth) {
    if (depth < 0 || this.chance(0.25)) return String(this.pick([0, 1, 2, 3, 10, 0.5]));
    if (depth === 0 || this.chance(0.5)) return `${this.chance(0.1) ? '-' : ''}${this.word('number', depth)}`;
    return `(${this.number(depth - 1)} ${this.pick(['+', '-', '*', '/', '%'])} ${this.number(depth - 1)})`;
  }

  condition(depth) {
    if (depth > 0 && this.chance(0.3))
      return `(${this.condition(depth - 1)} ${this.pick(['and', 'or', 'and not'])} ${this.condition(depth - 1)})`;
    if (depth >= 0 && this.chance(0.5)) return this.word('condition', depth);
    return `${this.number(depth)} ${this.pick(['==', '!=', '<', '<=', '>', '>='])} ${this.number(depth - 1)}`;
  }

  value(shape, depth) {
    const makers = {
      enum: () => this.pick(shape.values),
      number: () => Math.min(shape.max, Math.max(shape.min, this.upTo(3))),
      boolean: () => this.chance(0.3),
      word: () => this.pick(NAMES),
      text: () => 'First',
      reference: () => this.pick(IDS[shape.kind]),
      expression: () =>
        shape.result === 'condition' ? this.condition(1) : this.chance(0.6) ? this.upTo(9) - 1 : this.number(2),
      components: () =>
        this.several(0, depth > 0 ? 2 : 0, () =>
          shape.holder === 'Effect' ? this.rule(depth - 1) : this.component(depth - 1),
        ),
      list: () => this.several(shape.minLength, 3, () => this.value(shape.of, depth)),
      art: () => 'push',
      map: () => ({ [this.value(shape.key, depth)]: this.value(shape.value, depth) }),
      either: () => this.value(this.pick(shape.options), depth),
      record: () => this.fields(shape.fields, depth),
    };
    return makers[shape.type]();
  }

  fields(fields, depth, odds = 0.35) {
    const entries = Object.entries(fields).map(([name, field]) => [
      name,
      field.required || this.chance(odds) ? this.value(field.shape, depth) : field.default,
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }

  component(depth) {
    const spec = this.pick(WEIGHTED);
    return { Type: spec.type, ...this.fields(spec.fields, depth) };
  }

  /** A rule of an effect that is written in place. */
  rule(depth) {
    const bare = this.component(depth);
    const Trigger = this.pick(['TurnStart', 'TurnEnd', 'CardPlay', 'Attacked', 'RunsOut']);
    return componentSpecs.get(bare.Type).run ? { ...bare, Trigger } : bare;
  }

  /** Tries components until `count` of them stand in the definition without a finding. */
  components(define, count, triggerOdds, upgrades = false) {
    const kept = [];
    for (let tries = 0; kept.length < count && tries < 80; tries++) {
      const triggering = this.chance(triggerOdds) && {
        ...this.fields(triggerFields, 0, 0.12),
        Trigger: this.value(triggerFields.Trigger.shape, 0),
      };
      const bare = this.component(2);
      const component = { ...bare, ...(componentSpecs.get(bare.Type).run && triggering) };
      if (upgrades && this.chance(0.2))
        component.Upgrade = this.pick(['Add', 'Remove', 'Amount' in component ? { Amount: 4 } : 'Add']);
      if (inspect(define([...kept, component])).problems.length === 0) kept.push(component);
    }
    return kept;
  }

  holder(Kind, ID, more, count, triggerOdds) {
    const define = (Components) => ({ Kind, ID, Name: `${Kind} ${ID.at(-1)}`, ...more, Components });
    return define(this.components(define, count, triggerOdds, Kind === 'Card'));
  }

  enemy(ID) {
    const define = (moves) => ({
      Kind: 'Enemy',
      ID,
      Name: `Enemy ${ID.at(-1)}`,
      Health: [20, 40],
      Opening: [],
      Moves: moves,
    });
    const move = (Name) => ({
      Name,
      ...(this.chance(0.1) && this.pick([{ Cooldown: 1 }, { NotAfter: ['First'] }, { Weight: 'MissingHealth Self' }])),
      Components: this.components((Components) => define([{ Name: 'First', Components }]), 2, 0.1),
    });
    return this.holder(
      'Enemy',
      ID,
      {
        ...define([move('First'), move('Second')]),
        Order: this.pick(['Cycle', 'Random']),
        ...(this.chance(0.25) && this.pick([{ Side: 'Hero', Guards: true }, { Waits: true }])),
      },
      this.upTo(1),
      0.8,
    );
  }

  /** A pack with all that a run needs, whose trinkets act between matches. */
  runPack() {
    const event = (Options) => ({ Kind: 'Event', ID: 'EVENT_A', Name: 'Event A', Text: 'Text.', Pages: [], Options });
    const list = () =>
      this.components((Components) => event([{ Name: 'First', Components, Outcomes: [] }]), 1 + this.upTo(2), 0);
    const option = (Name) => ({ Name, Components: list() });
    const gamble = { ...option('Third'), Outcomes: [{ Components: list() }, { Components: list() }] };
    const trinket = (ID) => {
      const define = (Components) => ({ Kind: 'Item', ID, Name: ID, Slot: 'Trinket', Components });
      const Trigger = this.pick(RUN_TRIGGERS);
      const triggered = list().map((component) => ({ ...component, Trigger }));
      const passives = this.components(define, 1, 0);
      return define([...triggered.filter((each) => inspect(define([each])).problems.length === 0), ...passives]);
    };
    return [
      ...this.pack(),
      ...['ITEM_D', 'ITEM_E', 'ITEM_F', 'ITEM_G'].map(trinket),
      event([option('First'), option('Second'), gamble]),
      { Kind: 'Encounter', ID: 'ENCOUNTER_A', Enemies: [{ ID: 'ENEMY_A', HealthScale: 0.2 }], Reward: list() },
      {
        Kind: 'RunRules',
        ID: 'RULES',
        RestOptions: [{ ...option('First'), Healing: 0.3 }, option('Second')],
        Forgiveness: list(),
      },
      ...[1, 2].map((Position) => ({ Kind: 'Act', ID: `ACT_${Position}`, Name: 'Act', Position, Map: { Rows: 4 } })),
    ];
  }

  pack() {
    const cardFields = () => ({
      Cost: this.pick([0, 0, 1, 1, 2, 'X']),
      Targets: this.pick(['NoTarget', 'Self', 'SingleOpponent', 'SingleOpponent', 'AllOpponents', 'SingleAlly']),
      Classification: this.pick(['Attack', 'Effect', 'Curse']),
      ...(this.chance(0.15) && { ResourceCosts: { RESOURCE_A: this.upTo(2) } }),
      Tags: this.several(0, 1, () => 'Blade'),
      ...(this.chance(0.2) && { CardType: 'TYPE_A' }),
      ...(this.chance(0.2) && { Upgrade: { Levels: this.pick([2, 'Any']) } }),
      ...(this.chance(0.2) && { OtherUpgrades: [{ Name: 'Cheap', Cost: 0 }] }),
    });
    const effectFields = () => ({
      Classification: this.pick(['Buff', 'Debuff']),
      Decay: this.pick(['None', 'TurnStart', 'TurnEnd', 'RoundEnd']),
      SpellOut: this.chance(0.3),
      ...(this.chance(0.2) && { BelowZero: true }),
      ...(this.chance(0.2) && { ExclusiveGroup: 'Blade' }),
    });
    const effects = () => ({ [this.pick(IDS.Effect)]: this.upTo(3) });
    const Given = {
      Seed: this.upTo(1000),
      Hero: { Class: 'CLASS_A', Effects: effects() },
      Deck: this.several(6, 14, () => ({ ID: this.pick(IDS.Card), Upgraded: this.chance(0.3) })),
      Enemies: this.several(1, 3, () => ({ ID: this.pick(IDS.Enemy), Effects: effects() })),
      Allies: this.several(0, 1, () => ({ ID: this.pick(IDS.Enemy), Effects: effects() })),
    };
    return [
      ...IDS.Card.map((ID) => this.holder('Card', ID, cardFields(), 1 + this.upTo(2), 0.2)),
      ...IDS.Effect.map((ID) => this.holder('Effect', ID, effectFields(), 1 + this.upTo(1), 0.8)),
      ...['Weapon', 'Trinket', 'Consumable'].map((Slot, index) =>
        this.holder('Item', IDS.Item[index], { Slot }, 2, Slot === 'Trinket' ? 0.8 : 0.2),
      ),
      ...IDS.Enemy.map((ID) => this.enemy(ID)),
      {
        Kind: 'Resource',
        ID: 'RESOURCE_A',
        Name: 'Resource A',
        PerTurn: this.upTo(2),
        CarriesOver: this.chance(0.5),
        Max: 6,
      },
      { Kind: 'SlotRow', ID: 'ROW_A', Name: 'Row A', Slots: this.upTo(2) },
      this.holder('Orb', 'ORB_A', {}, 2, 0.5),
      this.holder('Orb', 'ORB_B', { RowID: 'ROW_A' }, 2, 0.5),
      this.holder('Class', 'CLASS_A', { Health: 70, Deck: IDS.Card, Items: IDS.Item }, 1, 0.8),
      this.holder('Keyword', 'KEYWORD_A', {}, 1, 0.5),
      this.holder('CardType', 'TYPE_A', { Name: 'Type A', LeavesMatch: this.chance(0.5) }, this.upTo(1), 0.5),
      { Kind: 'Scenario', ID: 'MATCH', Given },
    ];
  }
}

/** A pack with a scenario `MATCH` that uses all of it. */
export const randomPack = fc.noShrink(fc.noBias(fc.integer())).map((seed) => new Author(seed).pack());

/** The pack of this seed, with an event, rests, an encounter and two acts. */
export const randomRunPack = (seed: number) => new Author(seed).runPack();
