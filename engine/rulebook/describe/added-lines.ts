import type { CardEdit } from '../../match/state/state';
import type { JsonPath } from '../../schema/shapes';
import type { RulesText } from '../../spans';
import type { Clause } from '../../text/clause';
import { toLines } from '../../text/english';

/** Words the clauses of each origin apart from the others, and marks the lines that were added. */
export function linesByOrigin(
  clauses: readonly Clause[],
  originOf: (path: JsonPath) => CardEdit | undefined,
): RulesText {
  const runs: { edit: CardEdit | undefined; clauses: Clause[] }[] = [];
  for (const clause of clauses) {
    const edit = originOf((clause.kind === 'copies' ? clause.clauses[0] : clause)?.source?.path ?? []);
    const run = runs.at(-1);
    if (run && run.edit === edit) run.clauses.push(clause);
    else runs.push({ edit, clauses: [clause] });
  }
  return runs.flatMap(({ edit, clauses }) =>
    toLines(clauses).map((line) => (edit ? line.map((span) => ({ ...span, added: { from: edit.from?.name } })) : line)),
  );
}
