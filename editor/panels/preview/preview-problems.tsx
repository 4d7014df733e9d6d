import type { Problem } from '../../../engine/loading/types';
import { restoreWorkingVersion } from '../../actions/restore';
import { applyFix, fixTitle } from '../../state/fixes';
import type { OpenFile } from '../../state/open-file';
import { reveal } from '../../state/tabs';
import { Row, ToolButton } from '../../widgets/controls';

/** Problems under the preview, each with its ways out. */
export const PreviewProblems = ({ file, problems }: { file: OpenFile; problems: readonly Problem[] }) => (
  <div class="preview-problems">
    {problems.map((problem) => {
      const [fix, isError] = [fixTitle(problem), problem.severity === 'error'];
      return (
        <div key={`${problem.line}:${problem.column}:${problem.message}`} class={`preview-${problem.severity}`}>
          <Row onClick={() => reveal(problem)}>
            <b>{isError ? `Line ${problem.line}` : 'Warning'}</b> {problem.message}
          </Row>
          {fix && (
            <ToolButton primary onClick={() => applyFix(problem)}>
              {fix}
            </ToolButton>
          )}
          {isError && <ToolButton onClick={() => restoreWorkingVersion(file)}>Restore what worked</ToolButton>}
        </div>
      );
    })}
  </div>
);
