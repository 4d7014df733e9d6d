import { findRunChange } from '../kinds/definitions';
import type { MoveDefinition } from '../kinds/enemy';
import { rowOfOrb } from '../match/actions/orbs';
import { resourceCostsOf } from '../match/actions/resource-pools';
import type { Book, Rules } from '../match/rules';
import {
  type CardRules,
  DECAY_BITS,
  type EffectRules,
  type EnemyRules,
  type HolderRules,
  type ItemRules,
  interned,
  type MoveRules,
  type OrbRules,
  type Test,
  X_COST,
} from '../match/runtime/compiled';
import type { Lasting } from '../match/state/lasting';
import type { CardCopy } from '../match/state/state';
import { idKey } from '../schema/ids';
import { type ComponentData, type JsonPath, MAX_NUMBER } from '../schema/shapes';
import { compileHolder } from './compile';
import { compileCondition, compileFormula } from './compile-expression';
import { CompiledCopies } from './copies';
import { levelsOf } from './copies/compile-copy';
import { shownLines } from './copies/shown-lines';
import { withKeywordMarks } from './keyword-marks';
import { belowZero } from './lasting/below-zero';
import { compileLasting } from './lasting/compile-lasting';
import { MissingDefinition } from './missing-definition';

/** Makes each value once, whatever letter case its ID is asked for in. */
function byId<Value>(make: (id: string) => Value): (id: string) => Value {
  const made = new Map<string, Value>();
  return (id) => {
    let value = made.get(id);
    if (value === undefined) {
      value = made.get(idKey(id)) ?? make(id);
      made.set(id, value).set(idKey(id), value);
    }
    return value;
  };
}

/** A rulebook's definitions, each compiled when it is first needed. */
export class CompiledRules implements Rules {
  private readonly options = new WeakMap<readonly ComponentData[], HolderRules>();
  private readonly lastings = new WeakMap<Lasting, EffectRules>();
  private readonly shown = new WeakMap<CardRules, string[][]>();
  private readonly conditions = new Map<string, Test>();
  private readonly plainCard = byId((id) => this.compileCard(id, false));
  private readonly upgradedCard = byId((id) => this.compileCard(id, true));

  private readonly copies = new CompiledCopies(this);

  constructor(readonly book: Book) {}

  card(id: string, upgraded: boolean): CardRules {
    return upgraded ? this.upgradedCard(id) : this.plainCard(id);
  }

  cardOf(copy: CardCopy): CardRules {
    const isPlain =
      copy.marks.length === 0 && copy.edits === undefined && copy.level === undefined && copy.branch === undefined;
    return isPlain ? this.card(copy.id, copy.upgraded) : withKeywordMarks(this, this.copies.of(copy), copy.marks);
  }

  shownLines(copy: CardCopy): string[][] {
    const card = this.copies.of(copy);
    const lines = this.shown.get(card) ?? shownLines(this.book, card);
    this.shown.set(card, lines);
    return lines;
  }

  readonly hasUpgrade = byId((id): boolean => {
    const { Upgrade, Components } = this.book.get('Card', id);
    return levelsOf(Upgrade, Components) > 0;
  });

  readonly item = byId((id): ItemRules => {
    const definition = this.book.get('Item', id);
    const holder = compileHolder(this, 'Item', definition.ID, definition.Components, ['Components']);
    const targets = definition.Targets ?? (holder.needsTarget ? 'SingleOpponent' : 'NoTarget');
    return { definition, holder, targets, isWeapon: definition.Slot === 'Weapon' };
  });

  readonly orb = byId((id): OrbRules => {
    const definition = this.book.get('Orb', id);
    const holder = compileHolder(this, 'Orb', definition.ID, definition.Components, ['Components']);
    return { definition, holder, row: rowOfOrb(this.book, definition) };
  });

  readonly effect = byId((id): EffectRules => {
    const definition = this.book.get('Effect', id);
    const { ID, Classification, MaxStacks = MAX_NUMBER } = definition;
    return {
      definition,
      id: ID,
      isDebuff: Classification === 'Debuff',
      maxStacks: MaxStacks,
      decay: DECAY_BITS[definition.Decay],
      holder: null,
      belowZero: null,
      group: definition.ExclusiveGroup === undefined ? null : idKey(definition.ExclusiveGroup),
      lasting: null,
    };
  });

  lasting(id: string, lasting: Lasting): EffectRules {
    const known = this.lastings.get(lasting);
    const effect = known?.id === id ? known : compileLasting(this, id, lasting);
    this.lastings.set(lasting, effect);
    return effect;
  }

  holderOf(effect: EffectRules, stacks = 0): HolderRules {
    if (stacks < 0) {
      effect.belowZero ??= compileHolder(this, 'Effect', effect.id, belowZero(effect.definition).Components, [
        'BelowZero',
      ]);
      return effect.belowZero;
    }
    effect.holder ??= compileHolder(this, 'Effect', effect.id, effect.definition.Components, ['Components']);
    return effect.holder;
  }

  readonly trait = byId((id): HolderRules => {
    const definition = this.book.find('Enemy', id) ?? this.book.find('Class', id) ?? findRunChange(this.book, id);
    if (!definition) throw new MissingDefinition('Class', id);
    return compileHolder(this, definition.Kind === 'Enemy' ? 'Enemy' : 'Class', definition.ID, definition.Components, [
      'Components',
    ]);
  });

  readonly enemy = byId((id): EnemyRules => {
    const definition = this.book.get('Enemy', id);
    const { ID, Opening, Moves, Order } = definition;
    const moves = [
      ...Opening.map((move, index) => this.compileMove(ID, move, ['Opening', index])),
      ...Moves.map((move, index) => this.compileMove(ID, move, ['Moves', index])),
    ];
    return { definition, moves, openingLength: Opening.length, isRandom: Order === 'Random' };
  });

  option(id: string, path: JsonPath, components: readonly ComponentData[]): HolderRules {
    const rules = this.options.get(components) ?? compileHolder(this, 'Option', id, components, path);
    this.options.set(components, rules);
    return rules;
  }

  condition(source: string): Test {
    const test = this.conditions.get(source) ?? compileCondition(source, this);
    this.conditions.set(source, test);
    return test;
  }

  private compileCard(id: string, upgraded: boolean): CardRules {
    const definition = this.book.get('Card', id);
    const changes = upgraded ? definition.Upgrade : undefined;
    const cost = changes?.Cost ?? definition.Cost;
    return {
      definition,
      holder: compileHolder(this, 'Card', definition.ID, definition.Components, ['Components'], upgraded),
      name: changes?.Name ?? (upgraded ? `${definition.Name}+` : definition.Name),
      upgraded,
      resourceCosts: resourceCostsOf(this.book, changes?.ResourceCosts ?? definition.ResourceCosts),
      level: Number(upgraded),
      levels: levelsOf(definition.Upgrade, definition.Components),
      cost: cost === 'X' ? X_COST : cost,
      targets: interned(changes?.Targets ?? definition.Targets),
      own: undefined,
    };
  }

  private compileMove(id: string, definition: MoveDefinition, path: JsonPath): MoveRules {
    const { Components, Condition, Weight, MaxInARow = MAX_NUMBER, NotAfter = [], Cooldown = 0 } = definition;
    const holder = compileHolder(this, 'Move', id, Components, [...path, 'Components']);
    return {
      definition,
      path,
      holder,
      nameKey: interned(idKey(definition.Name)),
      condition: Condition === undefined ? null : this.condition(Condition),
      weight: typeof Weight === 'number' ? Weight : compileFormula(Weight, this),
      notAfter: NotAfter.map(idKey),
      cooldown: Cooldown,
      maxInARow: MaxInARow,
    };
  }
}
