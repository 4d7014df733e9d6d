import type { Estimate, LabReport, Strength } from '../../../engine/simulation/lab/types';
import { Icon } from '../../../renderer/ui';
import { commands, tooltipOf } from '../../commands';
import { labReport, measure, measuring } from '../../lab/state';
import { activeFile, revealId } from '../../state/tabs';
import { Empty, Row, ToolButton } from '../../widgets/controls';

const LONGER_SECONDS = 30;

const signed = (value: number): string => `${value < -0.05 ? '−' : '+'}${Math.abs(value).toFixed(1)}`;

const withMargin = ({ mean, low, high }: Estimate): string => `${signed(mean)} ± ${((high - low) / 2).toFixed(1)}`;

/** Draws each strength as a dot with its confidence interval. All share one scale, which includes zero. */
function Plot({ report: { subject, before, peers, peerGroup, unit } }: { report: LabReport }) {
  const rows = [subject, ...(before ? [before] : []), ...peers]
    .filter(({ samples }) => samples > 1)
    .sort((a, b) => b.mean - a.mean);
  const least = Math.min(0, ...rows.map(({ low }) => low));
  const span = Math.max(1, ...rows.map(({ high }) => high)) - least;
  const at = (value: number): string => `${(100 * (value - least)) / span}%`;
  const roleOf = (row: Strength): string => (row === subject ? 'subject' : row === before ? 'before' : 'peer');
  return (
    <section class="column wide plot" aria-label={peerGroup}>
      <h3>
        {peerGroup} <span class="aside">{unit}, with 95% intervals</span>
      </h3>
      {rows.map((row) => (
        <Row key={`${roleOf(row)} ${row.id}`} class={roleOf(row)} onClick={() => revealId(row.id)}>
          <span class="name">
            {row.name}
            {row === before && ', as saved'}
          </span>
          <span class="track">
            <i class="zero" style={{ left: at(0) }} />
            <i class="interval" style={{ left: at(row.low), width: at(row.high - row.low + least) }} />
            <i class="mean" style={{ left: at(row.mean) }} />
          </span>
          <span class="figure">{withMargin(row)}</span>
        </Row>
      ))}
    </section>
  );
}

const Verdict = ({ report: { subject, edit, verdict, flags, unit } }: { report: LabReport }) => (
  <section class="column verdict" aria-label="Verdict">
    <h3>{subject.name}</h3>
    {subject.samples > 1 && (
      <p>
        <strong>{withMargin(subject)}</strong> {unit}
      </p>
    )}
    {edit && edit.samples > 1 && (
      <p>
        Your edit: <b>{withMargin(edit)}</b>
      </p>
    )}
    <p>{verdict}</p>
    {flags.map(({ type, message }) => (
      <p key={type} class="bad">
        <Icon art="hazard-sign" /> {message}
      </p>
    ))}
  </section>
);

export function BalancePanel() {
  const report = labReport.value;
  const file = activeFile.value;
  const running = measuring.value;
  return (
    <>
      <div class="bar">
        <ToolButton primary icon="scales" title={tooltipOf(commands.balance)} onClick={commands.balance.run}>
          How strong is this?
        </ToolButton>
        {report && file && !running && (
          <ToolButton title="More fights make the intervals narrower" onClick={() => measure(file, LONGER_SECONDS)}>
            Measure for {LONGER_SECONDS} seconds
          </ToolButton>
        )}
        {running && <progress aria-label="Measuring" value={report?.progress ?? 0} />}
        {running && <ToolButton onClick={() => running.abort()}>Cancel</ToolButton>}
        {report && (
          <span class="aside">
            {report.fights.toLocaleString('en')} fights as {report.className}
            {!running && report.progress < 1 && ', stopped early'}
          </span>
        )}
      </div>
      {report ? (
        <div class="columns">
          <Verdict report={report} />
          <Plot report={report} />
        </div>
      ) : (
        <Empty icon="scales">
          A bot plays the same fights with and without the open card or item, and ranks it among its like.
        </Empty>
      )}
    </>
  );
}
