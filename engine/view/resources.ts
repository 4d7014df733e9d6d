/**
 * Views of resources, rows of slots and buttons. A resource or row is shown when the match has touched it, or when
 * something that the hero has mentions it, so content never has to say who has which.
 */

import { wordsIn } from '../expressions/syntax';
import type { Definition } from '../kinds';
import { type OrbDefinition, type ResourceDefinition, type RowDefinition, USUAL_ROW } from '../kinds/own/resources';
import { buttonRefusal, buttonsOf, pressesLeft } from '../match/actions/buttons';
import { orbsIn, rowOfOrb, slotsIn } from '../match/actions/orbs';
import { resourceAmount } from '../match/actions/resource-pools';
import type { Match } from '../match/match';
import type { Book } from '../match/rules';
import { newActivation } from '../match/runtime/activation';
import { type Holder, newHolder } from '../match/runtime/combatant';
import type { ResourceCost } from '../match/runtime/compiled';
import { newHeld } from '../match/state/state';
import { buttonText, orbText, resourceText, rowText } from '../rulebook/describe/resources';
import { inspect } from '../rulebook/inspect/inspect';
import type { Formula } from '../schema/shapes';
import { componentSpecs } from '../vocabulary/components';
import { treeOf } from '../vocabulary/words';
import type { ButtonView, CostView, OrbView, ResourceView, RowView } from './resource-types';

const ART = { Resource: 'cut-diamond', Orb: 'crystal-ball', Button: 'push' };

/** What these kinds mention, the hero may come to have. */
const FOLLOWED: readonly string[] = ['Card', 'Effect', 'Orb', 'Resource', 'SlotRow'];

const mentions = new WeakMap<Definition, readonly string[]>();

function mentionedBy(definition: Definition): readonly string[] {
  const ids =
    mentions.get(definition) ??
    inspect(definition).references.flatMap(({ id, kind }) => (FOLLOWED.includes(kind) ? [id] : []));
  mentions.set(definition, ids);
  return ids;
}

function withinReach({ rules: { book }, state, hero }: Match): Definition[] {
  const held = [...hero.holders.map(({ rules }) => rules), ...state.cards, ...state.resources, ...state.slots];
  const found = new Set(held.flatMap(({ id }) => book.any(id) ?? []));
  for (const definition of found) for (const id of mentionedBy(definition)) found.add(book.any(id) ?? definition);
  return [...found].sort((a, b) => (a.ID < b.ID ? -1 : 1));
}

export const costViews = (costs: readonly ResourceCost[]): CostView[] =>
  costs.map(({ resource: { ID, Name, Art = ART.Resource, Colour }, amount }) => ({
    id: ID,
    name: Name,
    art: Art,
    colour: Colour,
    amount,
  }));

export const resourceView = (resource: ResourceDefinition, amount = resource.Start): ResourceView => ({
  id: resource.ID,
  name: resource.Name,
  art: resource.Art ?? ART.Resource,
  colour: resource.Colour,
  flavour: resource.NarrativeDescription,
  text: resourceText(resource),
  amount,
  max: resource.Max,
});

export const orbView = (book: Book, orb: OrbDefinition, components = orb.Components): OrbView => ({
  id: orb.ID,
  name: orb.Name,
  art: orb.Art ?? ART.Orb,
  colour: orb.Colour,
  flavour: orb.NarrativeDescription,
  text: orbText(book, orb, components),
});

type Json = Record<string | number, unknown>;

/** Whether an amount has one value now, whatever the target, the trigger or the component before it. */
const isKnownNow = (amount: Formula): boolean =>
  wordsIn(treeOf(amount)).every(
    ({ word, args }) => !word.needs && !args.some((arg) => arg.type === 'name' && arg.text === 'Target'),
  );

/** An orb with the damage, Defense and healing that it would give now. */
function heldOrbView(match: Match, holder: Holder): OrbView {
  const { definition } = match.rules.orb(holder.rules.id);
  const shown = JSON.parse(JSON.stringify(definition)) as OrbDefinition;
  const activation = newActivation(match, holder.rules, match.hero, holder, -1, match.hero);
  const numbers: { standing?: number; setOff?: number } = {};
  for (const { path, type, amount, amountIs, isUsed } of holder.rules.steps) {
    const component = path.reduce<Json | undefined>((outer, key) => outer?.[key] as Json, shown);
    const field = componentSpecs.get(type)?.roles.amount;
    if (!amountIs || !amount || !field || component?.[field] === undefined || !isKnownNow(component[field] as Formula))
      continue;
    component[field] = amount(activation);
    numbers[isUsed ? 'setOff' : 'standing'] ??= component[field] as number;
  }
  return { ...orbView(match.rules.book, definition, shown.Components), number: numbers.standing ?? numbers.setOff };
}

function rowView(match: Match, row: RowDefinition, kinds: readonly OrbDefinition[]): RowView {
  const slots = slotsIn(match.state, row);
  const fresh = ({ ID }: OrbDefinition): Holder => newHolder(match.rules.orb(ID).holder, newHeld(ID), 0);
  return {
    id: row.ID,
    name: row === USUAL_ROW ? 'Orb' : row.Name,
    text: rowText(row, slots),
    slots,
    orbs: orbsIn(match, row).map((holder) => heldOrbView(match, holder)),
    kinds: kinds.map((orb) => heldOrbView(match, fresh(orb))),
  };
}

function buttonViews(match: Match): ButtonView[] {
  const { book } = match.rules;
  return buttonsOf(match).map((held) => {
    const { holder, button } = held;
    const giver = book.any(holder.rules.id);
    return {
      name: button.name,
      art: button.art ?? (giver && 'Art' in giver ? giver.Art : undefined) ?? ART.Button,
      text: buttonText(book, holder.rules, button, holder.copy.stacks),
      cost: button.cost,
      resourceCosts: costViews(button.resourceCosts),
      targets: button.targets,
      uses: Number.isFinite(button.limit) ? { left: pressesLeft(held), of: button.limit, per: button.per } : undefined,
      refusal: match.state.outcome === 'Ongoing' ? buttonRefusal(match, held) : 'The match is over.',
    };
  });
}

export function resourceViews(match: Match): { resources: ResourceView[]; rows: RowView[]; buttons: ButtonView[] } {
  const { book } = match.rules;
  const hasAny = book.all('Resource').length + book.all('Orb').length + match.hero.state.orbs.length > 0;
  const reach = hasAny ? withinReach(match) : [];
  const orbs = reach.filter((each) => each.Kind === 'Orb');
  const rows = new Set([...orbs.map((orb) => rowOfOrb(book, orb)), ...reach.filter((each) => each.Kind === 'SlotRow')]);
  return {
    resources: reach
      .filter((each) => each.Kind === 'Resource')
      .map((resource) => resourceView(resource, resourceAmount(match.state, resource))),
    rows: [...rows].map((row) =>
      rowView(
        match,
        row,
        orbs.filter((orb) => rowOfOrb(book, orb) === row),
      ),
    ),
    buttons: buttonViews(match),
  };
}
