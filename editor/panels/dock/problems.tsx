import { Icon } from '../../../renderer/ui';
import { applyFix, fixTitle } from '../../state/fixes';
import { problems, reveal } from '../../state/tabs';
import { Empty, Row, ToolButton } from '../../widgets/controls';

const MAX_SHOWN = 300;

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
          {fixTitle(problem) && <ToolButton onClick={() => applyFix(problem)}>{fixTitle(problem)}</ToolButton>}
        </li>
      ))}
      {all.length > MAX_SHOWN && <li class="hint">And {all.length - MAX_SHOWN} more.</li>}
    </ul>
  );
}
