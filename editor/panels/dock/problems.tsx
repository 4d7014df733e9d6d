import type { Problem } from '../../../engine/loading/types';
import { Icon } from '../../../renderer/ui';
import { open, problems, reveal } from '../../state/tabs';
import { Empty, Row, ToolButton } from '../../widgets/controls';

const MAX_SHOWN = 300;

/** Applies a problem's quick fix. The file is checked again first, because edits may have moved the problem. */
async function fix(problem: Problem): Promise<void> {
  const file = await open(problem);
  const same = (await file.checked()).problems.filter(({ message }) => message === problem.message);
  const now = same.find(({ line, column }) => line === problem.line && column === problem.column) ?? same[0];
  if (!now?.fix) return;
  const start = file.model.getOffsetAt({ lineNumber: now.line, column: now.column });
  const end = file.model.getOffsetAt({ lineNumber: now.endLine, column: now.endColumn });
  file.edit([{ start, end, text: now.fix.text }]);
  await reveal({ ...now, endLine: now.line, endColumn: now.column + now.fix.text.length });
}

export function ProblemsPanel() {
  const all = problems.value.toSorted((a, b) => a.severity.localeCompare(b.severity));
  if (all.length === 0) return <Empty icon="check-mark">No problems in any pack.</Empty>;
  return (
    <ul class="list">
      {all.slice(0, MAX_SHOWN).map((problem) => (
        <li key={`${problem.label}:${problem.line}:${problem.column}:${problem.message}`}>
          <Row class={problem.severity} onClick={() => reveal(problem)}>
            <Icon art={problem.severity === 'error' ? 'cancel' : 'hazard-sign'} />
            <span class="visually-hidden">{problem.severity}</span>
            <span class="message">{problem.message}</span>
            <span class="aside">
              {problem.file ? `${problem.label}:${problem.line}:${problem.column}` : problem.label}
            </span>
          </Row>
          {problem.fix && <ToolButton onClick={() => fix(problem)}>{problem.fix.title}</ToolButton>}
        </li>
      ))}
      {all.length > MAX_SHOWN && <li class="hint">And {all.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}
