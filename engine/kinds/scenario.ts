import type { Report } from '../schema/problems';
import { defaulted, type JsonPath, list, optional, record, required, text } from '../schema/shapes';
import { type DefinitionOf, defineKind, idField } from './define';
import {
  actionFields,
  type Expected,
  type Given,
  givenFields,
  type PlaceFields,
  type ScenarioStep,
  stepFields,
  thenFields,
} from './scenario-fields';

const PLACES = ['Enter', 'Event', 'Encounter'] as const;
const ACTIONS = [...(Object.keys(actionFields) as (keyof typeof actionFields)[]), ...PLACES];
const RUN_ACTIONS = ['Pick', 'Take', 'Buy', 'Remove', 'Continue', ...PLACES] as const;
const PILES = ['Hand', 'DrawPile', 'DiscardPile', 'ExhaustPile'] as const;

/** Whether a scenario is set in a run. Otherwise it is a match that stands alone. */
export const isInRun = ({ Given }: { Given: Given }): boolean => Given.Enemies === undefined;

/** Whether `cardwright test` runs it. */
export const isTest = ({ When, Then }: { When: readonly ScenarioStep[]; Then?: Expected }): boolean =>
  Then !== undefined || When.some((step) => step.Then !== undefined);

const stated = <Data, Key extends keyof Data>(data: Data, keys: readonly Key[]): Key[] =>
  keys.filter((key) => data[key] !== undefined && data[key] !== false);

function checkOffer({ Enter, Offer }: PlaceFields, path: JsonPath, report: Report): void {
  if (Offer && (!Enter || ['Map', 'Rest', 'NextAct'].includes(Enter)))
    report([...path, 'Offer'], 'Offer needs an Enter that is a shop, a treasure or a reward.');
}

function checkStep(step: ScenarioStep, path: JsonPath, inRun: boolean, report: Report): void {
  const { length } = stated(step, ACTIONS);
  if (length > 1 || (length === 0 && (!step.Then || step.Refused)))
    report(path, `A step needs exactly one of ${ACTIONS.join(', ')}; or only a Then.`);
  const [runAction] = stated(step, RUN_ACTIONS);
  if (runAction && !inRun)
    report(
      [...path, runAction],
      `${runAction} needs a run. In Given, put Enter, Event or Encounter in place of Enemies.`,
    );
  if (step.Reason !== undefined && !step.Refused) report([...path, 'Reason'], 'Reason needs "Refused": true.');
  checkOffer(step, path, report);
}

function checkGiven(given: Given, report: Report): void {
  const { Hero = {}, Enemies = [], Deck, Hand } = given;
  const warn = (path: JsonPath, message: string): void => report(['Given', ...path], message, 'warning');
  if (stated(given, ['Enemies', ...PLACES]).length !== 1)
    report(['Given'], 'Given needs exactly one of Enemies, Enter, Event and Encounter.');
  checkOffer(given, ['Given'], report);
  if (isInRun({ Given: given })) {
    const inMatchOnly = [
      ...stated(given, ['Turn', 'Fight', 'Allies', ...PILES]).map((key) => [key]),
      ...stated(Hero, ['Defense', 'Effects', 'EffectCounters', 'Energy', 'Resources', 'Orbs', 'Slots', 'RowSlots']).map(
        (key) => ['Hero', key],
      ),
    ];
    for (const path of inMatchOnly) warn(path, `A run starts between matches, so ${path.at(-1)} is ignored.`);
  } else {
    for (const key of stated(given, ['Act', 'Level']))
      warn([key], `With Enemies there is no run, so ${key} is ignored.`);
    const cause = Deck ? 'a Deck' : Hero.Class && !Hand && 'a Class and no Hand';
    const ignored = PILES.find((pile) => given[pile]?.length) ?? (given.Turn !== undefined && 'Turn');
    if (cause && ignored)
      warn([ignored], `With ${cause} the match starts from the beginning, so ${ignored} is ignored.`);
  }
  for (const [index, combatant] of [Hero, ...Enemies].entries()) {
    const { Health = 0, MaxHealth = Health } = combatant;
    const path = index === 0 ? ['Hero'] : ['Enemies', index - 1];
    if (Health > MaxHealth) warn([...path, 'Health'], `Health is more than MaxHealth, so it starts at ${MaxHealth}.`);
  }
}

/** A pile or a list of items is compared whole, so it says something even when empty. */
function comparesSomething(value: unknown, key?: string): boolean {
  if (typeof value !== 'object' || value === null) return key !== 'Seed';
  if (Array.isArray(value)) return (key !== 'Enemies' && key !== 'Allies') || value.length > 0;
  return Object.entries(value).some(([name, inner]) => comparesSomething(inner, name));
}

/** Returns whether it compares anything, or has had a warning that says why not. */
function checkExpected(expected: Expected, path: JsonPath, report: Report): boolean {
  const { Hero, Enemies } = expected;
  const mistakes: [JsonPath, string][] = [];
  if (Enemies?.length === 0)
    mistakes.push([['Enemies'], 'An empty Enemies checks nothing. To expect none left, write "Outcome": "Victory".']);
  if (expected.Allies?.length === 0)
    mistakes.push([['Allies'], 'An empty Allies checks nothing. To expect that one is dead, give it "Health": 0.']);
  for (const [index, combatant] of [Hero, ...(Enemies ?? [])].entries()) {
    if (combatant?.Effects && Object.keys(combatant.Effects).length === 0)
      mistakes.push([
        [...(index === 0 ? ['Hero'] : ['Enemies', index - 1]), 'Effects'],
        'An empty Effects checks nothing. To expect that an effect is gone, give it 0 stacks.',
      ]);
  }
  for (const [at, message] of mistakes) report([...path, ...at], message, 'warning');
  return mistakes.length > 0 || comparesSomething(expected);
}

export const scenario = defineKind({
  kind: 'Scenario',
  folder: 'scenarios',
  summary: 'A match or a part of a run, set up by hand as a test, a playtest or a simulation.',
  fields: {
    ...idField,
    Name: optional(text(200), 'What the scenario shows.'),
    Given: required(record(givenFields), 'The starting position.'),
    When: defaulted(list(record(stepFields)), [], 'The steps to take.'),
    Then: optional(
      record(thenFields),
      'What must be true afterwards. Only what it lists is compared, piles in any order.',
    ),
  },
  example: {
    ID: 'MY_SCENARIO',
    Given: { Hand: ['R_DEALT_OR_DEFENSE'], Enemies: [{ ID: 'MOOR_WOLF' }] },
    When: [{ Play: 'R_DEALT_OR_DEFENSE' }],
    Then: { Hero: { Defense: { Physical: 7, Magical: 7 } } },
  },
  check({ Given, When, Then }, report) {
    checkGiven(Given, report);
    let checksSteps = false;
    for (const [index, step] of When.entries()) {
      checkStep(step, ['When', index], isInRun({ Given }), report);
      if (step.Then && !checkExpected(step.Then, ['When', index, 'Then'], report))
        report(['When', index, 'Then'], 'This Then checks nothing.', 'warning');
      checksSteps ||= step.Refused || step.Then !== undefined;
    }
    if (Then && !checkExpected(Then, ['Then'], report) && !checksSteps)
      report(
        ['Then'],
        'This scenario checks nothing. List what must hold, or leave Then out of a playtest.',
        'warning',
      );
  },
});

export type ScenarioDefinition = DefinitionOf<typeof scenario>;
