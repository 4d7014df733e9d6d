import { signal } from '@preact/signals';
import type { LabReport } from '../../engine/simulation/lab/types';
import { playtestOptions, validDefinition } from '../actions/playtest';
import { panel } from '../state/layout';
import { definitions } from '../state/library';
import { Refusal } from '../state/notices';
import type { OpenFile } from '../state/open-file';
import { unsavedDefinitions } from '../state/tabs';
import { runLab } from './run-lab';

export const labReport = signal<LabReport | undefined>(undefined);

/** Cancels the running measurement. It is `undefined` when none is running. */
export const measuring = signal<AbortController | undefined>(undefined);

/** Measures the card or item at the cursor, with its unsaved edits. */
export async function measure(file: OpenFile, seconds?: number): Promise<void> {
  panel.value = 'Balance';
  const { Kind, ID } = await validDefinition(file);
  if (Kind !== 'Card' && Kind !== 'Item') throw new Refusal('The lab measures cards and items. Open one first.');
  measuring.value?.abort();
  const mine = new AbortController();
  measuring.value = mine;
  labReport.value = undefined;
  const show = (report: LabReport): void => {
    if (measuring.value === mine) labReport.value = report;
  };
  const { classId, upgraded } = playtestOptions.value;
  const request = {
    definitions: definitions.value,
    draft: unsavedDefinitions.value,
    id: ID,
    classId,
    seconds,
    upgraded: upgraded && Kind === 'Card',
  };
  try {
    show(await runLab(request, show, mine.signal));
  } finally {
    if (measuring.value === mine) measuring.value = undefined;
  }
}
