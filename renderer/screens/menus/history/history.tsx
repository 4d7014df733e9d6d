import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Segments } from '../../parts/controls';
import { Goals } from './goals';
import { PastRuns } from './past-runs';
import { RecordTable } from './records';
import { Repertoire } from './repertoire';
import './history.css';

const PARTS = [
  { name: 'Runs', art: 'newspaper', Part: PastRuns },
  { name: 'Records', art: 'podium-winner', Part: RecordTable },
  { name: 'Goals', art: 'laurels', Part: Goals },
  { name: 'Repertoire', art: 'quill-ink', Part: Repertoire },
].map((part, value) => ({ ...part, value }));

/** The page of all that past runs have left. */
export function History(): JSX.Element {
  const [shown, setShown] = useState(0);
  const Part = PARTS[shown]?.Part ?? PastRuns;
  return (
    <div class="history">
      <Segments label="Show" among={PARTS} value={shown} onChange={setShown} />
      <Part />
    </div>
  );
}
