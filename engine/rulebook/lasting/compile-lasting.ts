/**
 * Compiles an effect that was written in place. To the match it is an effect like any other, whose stacks are the turns
 * that it has left. Counting turns and uses, and aiming at the remembered target, are wrapped around its listeners.
 */

import type { EffectDefinition } from '../../kinds/effect';
import { removeStacks, spendStacks } from '../../match/actions/stacks';
import { STANDING_BITS, standingOf } from '../../match/lasting/standing';
import { allTriggers, triggerNamed } from '../../match/own-triggers';
import type { Rules } from '../../match/rules';
import type { Activation } from '../../match/runtime/activation';
import type { Holder } from '../../match/runtime/combatant';
import {
  DECAY_BITS,
  type EffectRules,
  type HolderRules,
  type Listener,
  type Modifier,
  type Step,
  type Test,
} from '../../match/runtime/compiled';
import { playOf } from '../../match/runtime/plays';
import { runSteps } from '../../match/runtime/steps';
import { EVERY_OPPONENT, type Lasting } from '../../match/state/lasting';
import { markValue, withMark } from '../../match/state/marks';
import type { HeldCopy } from '../../match/state/state';
import { type TriggerName, triggers } from '../../match/triggers';
import { idKey } from '../../schema/ids';
import { type ComponentData, type JsonPath, MAX_NUMBER } from '../../schema/shapes';
import { triggerFields } from '../../vocabulary/components/trigger-fields';
import { compileHolder } from '../compile';
import { nodesOf } from '../nodes';
import { countsTurnStarts, modifierUse } from './counting';

/** A `Lasting` or `Later` component after `captureOf`. */
export interface Captured extends ComponentData {
  Components: readonly ComponentData[];
  Turns?: number;
  Times?: number;
  At?: 'TurnStart' | 'TurnEnd';
  While?: string;
  Until?: string;
  ExclusiveGroup?: string;
  Art?: string;
}

const USES = 'uses';

export function usesLeft({ lasting, marks }: HeldCopy): number | undefined {
  const times = (lasting?.component as Captured | undefined)?.Times;
  return times === undefined ? undefined : times - markValue(marks, 'fired', USES);
}

function spendUse({ match, owner, holder }: Activation): void {
  const { copy } = holder as Holder;
  copy.marks = withMark(match, copy.marks, 'fired', USES, 'Match', (used) => used + 1);
  if ((usesLeft(copy) ?? 1) <= 0) spendStacks(match, owner, holder as Holder, copy.stacks);
}

function aim(activation: Activation): void {
  const target = activation.holder?.copy.lasting?.target ?? 0;
  activation.targetsAll = target === EVERY_OPPONENT;
  activation.target = activation.match.combatants[target] ?? activation.owner;
}

type Around = (activation: Activation, run: () => void) => void;

function wrapped(listener: Listener, around: Around): Listener {
  const { steps } = listener;
  const action: Step['action'] = (activation) => {
    around(activation, () => runSteps(activation, steps));
    return 0;
  };
  const step: Step = { ...steps[0], type: 'Sequence', action, appliesTo: 'Self', amount: null, usesTarget: false };
  return { ...listener, steps: [{ ...step, amountIs: undefined, isModified: false }] };
}

function changeListeners(holder: HolderRules, change: (listener: Listener, trigger: TriggerName) => Listener): void {
  for (const { name, index } of allTriggers())
    if (holder.listeners[index]) holder.listeners[index] = holder.listeners[index].map((each) => change(each, name));
}

/** Where a trigger gives no `Target`, it is the one that the effect was made with. */
function withRememberedTarget(listener: Listener, trigger: TriggerName): Listener {
  if (triggerNamed(trigger).facts.other !== undefined || listener.of !== 'Self') return listener;
  const { when } = listener;
  return {
    ...wrapped(listener, (activation, run) => {
      aim(activation);
      run();
    }),
    whenUsesTarget: false,
    when:
      when &&
      ((activation) => {
        aim(activation);
        return when(activation);
      }),
  };
}

function onlyIf(modifier: Modifier, test: Test): Modifier {
  const { add, multiply } = modifier;
  const computed = modifier.computed ?? {
    condition: () => true,
    add: () => add,
    multiply: () => multiply,
    atMost: () => MAX_NUMBER,
  };
  return { ...modifier, computed: { ...computed, condition: (each) => test(each) && computed.condition(each) } };
}

const replaceAll = <Item>(items: Item[], change: (item: Item) => Item): void => {
  items.splice(0, items.length, ...items.map(change));
};

function limitToWhile(holder: HolderRules, holds: Test): void {
  const also = <Rule extends { test: Test }>(rule: Rule): Rule => ({
    ...rule,
    test: (activation: Activation) => holds(activation) && rule.test(activation),
  });
  changeListeners(holder, (listener) => ({
    ...listener,
    when: (activation) => holds(activation) && (listener.when?.(activation) ?? true),
  }));
  replaceAll(holder.modifiers, (modifier) => onlyIf(modifier, holds));
  replaceAll(holder.bans, also);
  replaceAll(holder.standing?.loans ?? [], also);
  replaceAll(holder.standing?.keywordChanges ?? [], also);
}

/** "Your next Attack" is not the one that says so. */
function isLaterCard({ match, holder, subjectCard }: Activation): boolean {
  const play = playOf(match, subjectCard);
  return play === null || play.clock >= (holder as Holder).createdAt;
}

/** Neighbours with one trigger become one `Sequence`, so that together they are one of the `Times`. */
function grouped(list: readonly ComponentData[]): ComponentData[] {
  const names = Object.keys(triggerFields);
  const groups: { Type: string; Components: ComponentData[]; [field: string]: unknown }[] = [];
  for (const component of list.filter(({ Trigger }) => Trigger !== undefined)) {
    const last = groups.at(-1);
    if (last && names.every((name) => last[name] === component[name])) last.Components.push(component);
    else
      groups.push({
        ...Object.fromEntries(Object.entries(component).filter(([name]) => names.includes(name))),
        Type: 'Sequence',
        Components: [component],
      });
  }
  return [...list.filter(({ Trigger }) => Trigger === undefined), ...groups];
}

type Compile = (list: readonly ComponentData[]) => HolderRules;

/** Adds a listener, after all the others, that only keeps count. */
function addCount(
  holder: HolderRules,
  compile: Compile,
  trigger: TriggerName,
  When: string | undefined,
  count: Around,
) {
  const { index, bit } = triggers[trigger];
  const [listener] = compile([{ Type: 'Sequence', Components: [], Trigger: trigger, When }]).listeners[index] ?? [];
  holder.listeners[index] = [...(holder.listeners[index] ?? []), wrapped(listener as Listener, count)];
  holder.triggers |= bit;
}

function compileLater({ At = 'TurnStart', Components }: Captured, compile: Compile): HolderRules {
  const holder = compile([{ Type: 'Sequence', Components, Trigger: At }]);
  changeListeners(holder, (listener) =>
    wrapped(listener, (activation, run) => {
      const own = activation.holder as Holder;
      removeStacks(activation.match, activation.owner, own, 1);
      aim(activation);
      if (own.removed) run();
    }),
  );
  return holder;
}

function compileOngoing(rules: Rules, { Components, Turns, Times, While, Until }: Captured, compile: Compile) {
  const nodes = nodesOf(Components, [], false);
  const holder = compile(Times === undefined ? Components : grouped(Components));
  const use = Times === undefined ? undefined : modifierUse(nodes);
  changeListeners(holder, withRememberedTarget);
  if (use) {
    replaceAll(holder.modifiers, (modifier) => onlyIf(modifier, isLaterCard));
    addCount(holder, compile, use.trigger, use.when, spendUse);
  } else if (Times !== undefined) {
    const counted: Around = (activation, run) => {
      run();
      spendUse(activation);
    };
    changeListeners(holder, (listener, trigger) => (trigger === 'RunsOut' ? listener : wrapped(listener, counted)));
  }
  if (While !== undefined) limitToWhile(holder, rules.condition(While));
  if (Turns !== undefined && countsTurnStarts(nodes))
    addCount(holder, compile, 'TurnStart', undefined, ({ match, owner, holder: own }) =>
      spendStacks(match, owner, own as Holder, 1),
    );
  if (Until !== undefined) standingOf(holder, STANDING_BITS.settles).until = rules.condition(Until);
  return holder;
}

export function compileCaptured(rules: Rules, id: string, component: ComponentData, path: JsonPath): HolderRules {
  const compile: Compile = (list) => compileHolder(rules, 'Effect', id, list, [...path, 'Components']);
  return component.Type === 'Later'
    ? compileLater(component as Captured, compile)
    : compileOngoing(rules, component as Captured, compile);
}

export function compileLasting(rules: Rules, id: string, lasting: Lasting): EffectRules {
  const { Type, Components, Turns, ExclusiveGroup } = lasting.component as Captured;
  const decays = Type === 'Lasting' && Turns !== undefined && !countsTurnStarts(nodesOf(Components, [], false));
  const definition: EffectDefinition = {
    Kind: 'Effect',
    ID: id,
    Name: lasting.name,
    Classification: lasting.isDebuff ? 'Debuff' : 'Buff',
    Decay: decays ? 'RoundEnd' : 'None',
    DecayBy: 'One',
    SpellOut: false,
    Components,
  };
  return {
    definition,
    id,
    isDebuff: lasting.isDebuff,
    maxStacks: MAX_NUMBER,
    decay: DECAY_BITS[definition.Decay],
    holder: compileCaptured(rules, id, lasting.component, lasting.path),
    belowZero: null,
    group: ExclusiveGroup === undefined ? null : idKey(ExclusiveGroup),
    lasting,
  };
}
