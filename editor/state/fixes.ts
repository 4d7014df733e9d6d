import type { Problem } from '../../engine/loading/types';
import { applyEdits } from '../language/edits';
import type { Outline } from '../language/outline';
import { firstSyntaxError, type Repair, repairOf } from '../language/repairs';
import type { OpenFile } from './open-file';
import { findOpen, highlight, open } from './tabs';

const repairs = new WeakMap<Outline, Repair | undefined>();

function repairIn(file: OpenFile): Repair | undefined {
  const parsed = file.outline.peek();
  if (!repairs.has(parsed)) repairs.set(parsed, repairOf(parsed, file.context.peek()));
  return repairs.get(parsed);
}

/** A problem's quick fix. The checker sees only the first sign of broken JSON, so its fix stands back for a repair. */
export function fixOf(file: OpenFile, problem: Problem): Repair | undefined {
  const start = file.model.getOffsetAt({ lineNumber: problem.line, column: problem.column });
  const end = file.model.getOffsetAt({ lineNumber: problem.endLine, column: problem.endColumn });
  const own = problem.fix && { title: problem.fix.title, edit: { start, end, text: problem.fix.text } };
  // Text that can't be parsed has no ID.
  if (problem !== file.errors.peek().find(({ id }) => id === undefined)) return own;
  if (own && firstSyntaxError(applyEdits(file.text.peek(), [own.edit])) === undefined) return own;
  return repairIn(file) ?? own;
}

export function fixTitle(problem: Problem): string | undefined {
  const file = findOpen(problem);
  return (file ? fixOf(file, problem) : problem.fix)?.title;
}

/** The file is checked again first, because edits may have moved the problem. */
export async function applyFix(problem: Problem): Promise<void> {
  const file = await open(problem);
  const same = (await file.checked()).problems.filter(({ message }) => message === problem.message);
  const now = same.find(({ line, column }) => line === problem.line && column === problem.column) ?? same[0];
  const edit = now && fixOf(file, now)?.edit;
  if (!edit) return;
  file.edit([edit]);
  highlight.value = { start: edit.start, end: edit.start + edit.text.length };
}
