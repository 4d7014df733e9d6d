/** What an item or a class does by being asked for elsewhere: the options of rests and events that test for it. */
import { partsOf, wordsIn } from '../../expressions/syntax';
import { activeRunRules } from '../../kinds/run-rules';
import { sameId } from '../../schema/ids';
import type { ComponentData } from '../../schema/shapes';
import { allOf, type Clause, fact, label, scoped } from '../../text/clause';
import { claimOf } from '../../text/conditions';
import type { Expression, TextContext } from '../../text/context';
import { named, nameOf } from '../../text/names';
import { type Phrase, t } from '../../text/phrase';
import { PLAYER } from '../../text/who';
import { restHealingClause } from '../../vocabulary/components/run/rest-options';
import { treeOf } from '../../vocabulary/words';
import { nodesOf } from '../nodes';
import { clausesOf } from './components';

interface Option {
  Name: string;
  Condition?: string;
  Healing?: number;
  Components: readonly ComponentData[];
}

/** `context` is that of an option. */
function unlockClause(context: TextContext, id: string, option: Option, saysWhat: boolean): Clause | undefined {
  if (option.Condition === undefined) return undefined;
  const namesIt = (test: Expression): boolean =>
    test.type === 'word' &&
    test.args.some(
      (arg, index) => test.word.args[index]?.type === 'reference' && arg.type === 'name' && sameId(arg.text, id),
    );
  const condition = treeOf(option.Condition);
  if (!wordsIn(condition).some(namesIt)) return undefined;
  const parts = partsOf(condition, 'and');
  const choose = fact(PLAYER, 'choose', named(option.Name), { mood: 'can' });
  if (parts.some((part) => part.type === 'not' && namesIt(part.operand))) return { ...choose, negated: true };
  const { Healing = 0, Components } = option;
  const deeds = [
    ...(Healing > 0 ? [restHealingClause(context, Healing)] : []),
    ...clausesOf({ ...context, isNested: true, isQuoted: true }, nodesOf(Components, [], false)),
  ];
  const body = saysWhat && deeds.length > 0 ? label(choose, { kind: 'sequence', clauses: deeds }) : choose;
  const others = allOf(parts.filter((part) => !namesIt(part)).map((part) => claimOf(context, part)));
  return others ? { kind: 'if', condition: others, body } : body;
}

export function unlockClauses(context: TextContext, id: string): Clause[] {
  const { book } = context;
  const at = (place: Phrase, options: readonly Option[], saysWhat: boolean): Clause[] =>
    options.flatMap((option) => unlockClause(context, id, option, saysWhat) ?? []).map((body) => scoped(place, body));
  return [
    ...at('at rests', activeRunRules(book)?.RestOptions ?? [], true),
    ...book
      .all('Event')
      .flatMap(({ ID, Options, Pages }) =>
        at(t`in ${named(nameOf(context, ID).text)}`, [...Options, ...Pages.flatMap((page) => page.Options)], false),
      ),
  ];
}
