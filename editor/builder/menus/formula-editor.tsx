/**
 * Puts an amount or a condition together from menus. Each part of the tree is a control that gets `put`, which gives the
 * whole tree with that part replaced. So a menu can try each of its offers in the definition, and show those that fit.
 */
import type { ComponentChildren } from 'preact';
import { choicesOf, isComparison, type Name, type Operator, typeOf } from '../../../engine/expressions/syntax';
import { MAX_NUMBER } from '../../../engine/schema/shapes';
import { RELATIONS } from '../../../engine/text/conditions';
import { current, keyOf, setSlot, write } from '../editing';
import {
  binary,
  formulaOf,
  inEnglish,
  nameArgument,
  numberTree,
  offersOf,
  opposite,
  setFormula,
  type Tree,
  treeIn,
} from '../model/formulas';
import { capitalised, labelOf } from '../model/labels';
import { planOf, setValue } from '../model/operations';
import { contextInside, type Slot, valueIn } from '../model/places';
import { Choice, type Option, openMenu } from './menu';
import { NumberBox, WordBox } from './typed-box';
import { definitionOptions, nameOfId } from './value-options';

const ANY_NUMBER = { whole: false, min: -MAX_NUMBER, max: MAX_NUMBER };
const ARITHMETIC = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'divided by', '%': 'modulo' };
const LINKS = { and: 'and', or: 'or' };
const TESTS = Object.fromEntries(Object.entries(RELATIONS).map(([sign, words]) => [sign, `is ${words}`]));

interface Part {
  slot: Slot;
  tree: Tree;
  put(tree: Tree): Tree;
}

export const slotInEnglish = ({ field, context }: Slot, tree: Tree): string =>
  inEnglish(current(), tree, contextInside(current(), field.shape, context));

const replace = ({ slot, put }: Omit<Part, 'tree'>, tree: Tree, isTyped = false): void =>
  write(planOf(current(), setFormula(current(), slot, put(tree))).changes, isTyped ? keyOf(slot.path) : undefined);

/** The words that can stand in a part's place. `use` makes the part from one. */
export function offers(part: Omit<Part, 'tree'>, result: 'number' | 'condition', use = (tree: Tree) => tree): Option[] {
  const subject = current();
  const options = offersOf(subject, result)
    .filter(({ tree }) => !planOf(subject, setValue(subject, part.slot, formulaOf(part.put(use(tree))))).refusal)
    .map(({ tree, word }) => ({
      label: capitalised(slotInEnglish(part.slot, tree)),
      hint: word.summary,
      terms: word.name,
      pick: () => replace(part, use(tree)),
    }));
  return [...new Map(options.map((option) => [`${option.terms} ${option.label}`, option])).values()];
}

const numberOffers = (part: Part): Option[] => [
  { label: 'A plain number', isCurrent: part.tree.type === 'number', pick: () => replace(part, numberTree(1)) },
  ...offers(part, 'number'),
  ...Object.entries(ARITHMETIC).map(([operator, label]) => ({
    label: `This, ${label} something`,
    pick: () => replace(part, binary(part.tree, operator as Operator, numberTree(2))),
  })),
];

const testOffers = (part: Part): Option[] => [
  { label: 'The opposite', pick: () => replace(part, opposite(part.tree)) },
  ...offers(part, 'condition'),
];

function Argument({ part, index }: { part: Part & { tree: { type: 'word' } }; index: number }) {
  const { tree } = part;
  const [parameter, argument] = [tree.word.args[index], tree.args[index]];
  // The word's own menu has it for each combatant.
  if (!parameter || !argument || (parameter.type === 'who' && tree.args.length === 1)) return null;
  const withArgument = (value: Tree | Name): Tree => ({ ...tree, args: tree.args.with(index, value) });
  if (argument.type !== 'name')
    return (
      <span class="group">
        <Term slot={part.slot} tree={argument} put={(value) => part.put(withArgument(value))} />
      </span>
    );
  const set = (text = '', isTyped = false): void => replace(part, withArgument(nameArgument(text)), isTyped);
  if (parameter.type === 'name')
    return <WordBox label={capitalised(parameter.of)} value={argument.text} set={(text) => set(text, true)} />;
  if (parameter.type === 'reference')
    return (
      <Choice title={labelOf(parameter.kind)} options={() => definitionOptions(parameter.kind, argument.text, set)}>
        {nameOfId(argument.text)}
      </Choice>
    );
  const options = (): Option[] =>
    (choicesOf(parameter) ?? []).map((value) => ({
      label: labelOf(value),
      isCurrent: value === argument.text,
      pick: () => set(value),
    }));
  return (
    <Choice title={parameter.type === 'who' ? 'Who' : 'Which'} options={options}>
      {labelOf(argument.text)}
    </Choice>
  );
}

function Operation(part: Part & { tree: { type: 'binary' } }) {
  const { slot, tree, put } = part;
  const isLink = tree.operator in LINKS;
  const names: Record<string, string> = isLink ? LINKS : isComparison(tree.operator) ? TESTS : ARITHMETIC;
  const keepOnly = (side: Tree): Option => ({
    label: `Keep only “${slotInEnglish(slot, side)}”`,
    pick: () => replace(part, side),
  });
  const another = (anchor: HTMLElement): Option => ({
    label: 'Another test…',
    pick: () => openMenu(anchor, 'What is tested', () => offers(part, 'condition')),
  });
  const options = (anchor: HTMLElement): Option[] => [
    ...Object.entries(names).map(([operator, label]) => ({
      label,
      isCurrent: operator === tree.operator,
      pick: () => replace(part, { ...tree, operator: operator as Operator }),
    })),
    ...(names === TESTS ? [another(anchor)] : [keepOnly(tree.left), keepOnly(tree.right)]),
  ];
  const side = (name: 'left' | 'right'): ComponentChildren => (
    <span class={tree[name].type === 'binary' || isLink ? 'group' : 'parts'}>
      <Term slot={slot} tree={tree[name]} put={(value) => put({ ...tree, [name]: value })} />
    </span>
  );
  return (
    <span class={isLink ? 'parts stacked' : 'parts'}>
      {side('left')}
      <Choice title={names === TESTS ? 'Comparison' : 'Join'} class="choice operator" options={options}>
        {names[tree.operator]}
      </Choice>
      {side('right')}
    </span>
  );
}

function Term(part: Part) {
  const { slot, tree, put } = part;
  if (tree.type === 'binary') return <Operation {...part} tree={tree} />;
  if (tree.type === 'number')
    return (
      <>
        <NumberBox
          label="Number"
          value={tree.value}
          limits={ANY_NUMBER}
          set={(value = 0) => replace(part, numberTree(value), true)}
        />
        <Choice title="Count something instead" class="choice bare" options={() => numberOffers(part)} />
      </>
    );
  if (tree.type !== 'word')
    return (
      <>
        <button
          type="button"
          class="choice operator plain"
          title="Take this away"
          onClick={() => replace(part, tree.operand)}
        >
          {tree.type === 'not' ? 'not' : 'minus'} ×
        </button>
        <span class="group">
          <Term slot={slot} tree={tree.operand} put={(operand) => put({ ...tree, operand })} />
        </span>
      </>
    );
  const isNumber = tree.word.result === 'number';
  return (
    <>
      <Choice
        title={isNumber ? 'What is counted' : 'What is tested'}
        options={() => (isNumber ? numberOffers(part) : testOffers(part))}
      >
        {slotInEnglish(slot, tree)}
      </Choice>
      {tree.args.map((_, index) => (
        <Argument key={index} part={{ ...part, tree }} index={index} />
      ))}
    </>
  );
}

export const wholeOf = (slot: Slot): Omit<Part, 'tree'> => ({ slot, put: (tree) => tree });

function Tools({ slot, tree }: { slot: Slot; tree: Tree }) {
  const whole = wholeOf(slot);
  const button = (label: string, next: Tree): ComponentChildren => (
    <button type="button" class="adder" onClick={() => replace(whole, next)}>
      {label}
    </button>
  );
  if (typeOf(tree) === 'number')
    return (
      <>
        <Choice
          title="Add this amount for each"
          class="adder"
          options={() => offers(whole, 'number', (each) => binary(tree, '*', each))}
        >
          For each…
        </Choice>
        {(['+', '-', '*', '/'] as const).map((sign) =>
          button(capitalised(ARITHMETIC[sign]), binary(tree, sign, numberTree(2))),
        )}
      </>
    );
  return (
    <>
      <Choice title="What is tested" class="adder" options={() => offers(whole, 'condition')}>
        Another test…
      </Choice>
      {button('The opposite', opposite(tree))}
      {(['and', 'or'] as const).map((link) => (
        <Choice
          key={link}
          title="What else is tested"
          class="adder"
          options={() => offers(whole, 'condition', (other) => binary(tree, link, other))}
        >
          {capitalised(link)}…
        </Choice>
      ))}
    </>
  );
}

export function FormulaEditor({ slot, result, close }: { slot: Slot; result: 'number' | 'condition'; close(): void }) {
  const subject = current();
  const tree = treeIn(subject, valueIn(subject, slot) ?? (result === 'number' ? 1 : undefined));
  const canClear = subject.at(slot.path) !== undefined && (!slot.field.required || slot.plain);
  const clear = (): void => {
    close();
    setSlot(slot, undefined);
  };
  return (
    <div class="formula">
      {tree ? (
        <span class="parts">
          <Term {...wholeOf(slot)} tree={tree} />
        </span>
      ) : (
        <Choice title="Start again" options={() => offers(wholeOf(slot), result)}>
          Choose…
        </Choice>
      )}
      {tree && tree.type !== 'number' && <p class="reading">{capitalised(slotInEnglish(slot, tree))}.</p>}
      <div class="adders">
        {tree && <Tools slot={slot} tree={tree} />}
        {canClear && (
          <button type="button" class="adder" onClick={clear}>
            {slot.plain ? 'As on the plain card' : 'Remove'}
          </button>
        )}
      </div>
    </div>
  );
}
