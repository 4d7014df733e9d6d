import type { Problem } from '../../../engine/loading/types';
import { Icon } from '../../../renderer/ui';
import { showJson } from '../../state/layout';
import { activeFile, reveal } from '../../state/tabs';
import { ToolButton } from '../../widgets/controls';

function fix({ line, column, endLine, endColumn }: Problem, text: string): void {
  const file = activeFile.value;
  const start = file?.model.getOffsetAt({ lineNumber: line, column }) ?? 0;
  file?.edit([{ start, end: file.model.getOffsetAt({ lineNumber: endLine, column: endColumn }), text }]);
}

function showInJson(problem: Problem): void {
  showJson();
  setTimeout(reveal, 0, problem);
}

/** What the checker says about a line or a field. `offersJson` is for what the builder has no control for. */
export const Problems = ({ problems, offersJson }: { problems: readonly Problem[]; offersJson?: boolean }) => (
  <>
    {problems.map((problem, index) => (
      <p key={index} class={`builder-problem ${problem.severity}`} role="note">
        <Icon art="hazard-sign" />
        <span>{problem.message}</span>
        {problem.fix && (
          <ToolButton onClick={() => fix(problem, problem.fix?.text ?? '')}>{problem.fix.title}</ToolButton>
        )}
        {offersJson && <ToolButton onClick={() => showInJson(problem)}>Show in the JSON</ToolButton>}
      </p>
    ))}
  </>
);
