import type { TimelineStep } from '../../../engine/messages/timeline';
import { differences, factsOf } from '../../playtest/facts';
import type { Replayed } from '../../playtest/replay';
import { matchBook, timeline } from '../../playtest/timeline';
import { stepTitle, type TraceLine, traceOf } from '../../playtest/trace';
import { hasBrokenDraft, revealId } from '../../state/tabs';
import { Row } from '../../widgets/controls';

/** An endless loop of triggers makes thousands of lines. The first ones are enough to show the loop. */
const MAX_LINES = 400;

function Line({ line: { role, component, text, source } }: { line: TraceLine }) {
  const words = (
    <span class="message">
      {component && <code>{component}</code>} {text}
    </span>
  );
  if (!source) return <div class={`row ${role}`}>{words}</div>;
  return (
    <Row class={role} onClick={() => revealId(source.id, source.path)}>
      {words}
      {component && <span class="aside">{source.name}</span>}
    </Row>
  );
}

export function Trace({ step, title }: { step: TimelineStep; title: string }) {
  const lines = traceOf(matchBook.value, step);
  return (
    <section class="column wide trace" aria-label="Trace">
      <h3>{title}</h3>
      {lines.slice(0, MAX_LINES).map((line, index) => (
        <Line key={index} line={line} />
      ))}
      {lines.length > MAX_LINES && <p class="hint">And {lines.length - MAX_LINES} more.</p>}
      {lines.length === 0 && <p class="hint">Nothing ran in this step.</p>}
    </section>
  );
}

/** Shows the state after a step, and highlights what the step changed. */
export function StateTable({ step, before }: { step: TimelineStep; before: TimelineStep | undefined }) {
  const changed = new Map(
    differences(matchBook.value, (before ?? step).state, step.state).map((fact) => [fact.key, fact.was]),
  );
  const facts = factsOf(matchBook.value, step.state).filter(({ key, value }) => value !== '' || changed.has(key));
  return (
    <section class="column wide" aria-label="State">
      <h3>Afterwards</h3>
      <table class="facts">
        <tbody>
          {facts.map(({ key, of, label, value }, index) => (
            <tr
              key={key}
              class={changed.has(key) ? 'changed' : undefined}
              title={changed.has(key) ? `Was ${changed.get(key) || 'none'}` : undefined}
            >
              <th>{of !== facts[index - 1]?.of && of}</th>
              <th>{label}</th>
              <td>{value || 'none'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Comparison({ replayed: { turn, was, now, refused } }: { replayed: Replayed }) {
  const book = matchBook.value;
  const facts = differences(book, was.state, now.state);
  return (
    <section class="column wide" aria-label="Replay">
      <h3>Turn {Math.max(1, turn)}, under the text as it is now</h3>
      {hasBrokenDraft.value && <p class="hint bad">A definition with an error is played as it was saved.</p>}
      {refused.map(({ step, reason }) => (
        <p key={step} class="hint bad">
          “{stepTitle(book, timeline.value.steps, step)}” is now refused. {reason}
        </p>
      ))}
      {now.choosing && !was.choosing && <p class="hint bad">It now stops at a choice that was not asked before.</p>}
      {facts.length === 0 ? (
        <p class="hint">It comes out the same. Change the text, and this follows as you type.</p>
      ) : (
        <table class="compare">
          <thead>
            <tr>
              <td />
              <th>Was</th>
              <th>Now</th>
            </tr>
          </thead>
          <tbody>
            {facts.map((fact) => (
              <tr key={fact.key} class="changed">
                <th>{fact.of === 'Table' ? fact.label : `${fact.of}: ${fact.label}`}</th>
                <td>{fact.was || 'none'}</td>
                <td>{fact.value || 'none'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </section>
  );
}
