import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import { Icon } from '../../../renderer/ui';
import { commands, tooltipOf } from '../../commands';
import { expectationsOf } from '../../playtest/expectations';
import { activePack, runTests, type TestResult, testRun } from '../../playtest/tests';
import { packs } from '../../state/library';
import { attempt } from '../../state/notices';
import { draftBook, hasBrokenDraft, revealOrigin } from '../../state/tabs';
import { Empty, Row, ToolButton } from '../../widgets/controls';

function Outcome({ result: { origin, scenario, actual, failures, warnings } }: { result: TestResult }) {
  const rows = scenario?.Then ? expectationsOf(scenario.Then, actual, failures) : [];
  return (
    <div class="column wide">
      {failures
        .filter(({ path }) => path[0] !== 'Then')
        .map(({ path, message }) => (
          <Row key={path.join()} class="error" onClick={() => revealOrigin(origin, path)}>
            <Icon art="cancel" />
            <span class="message">{message}</span>
          </Row>
        ))}
      {failures.length === 0 &&
        warnings.map(({ path, message }) => (
          <Row key={path.join()} class="warning" onClick={() => revealOrigin(origin, path)}>
            <Icon art="hazard-sign" />
            <span class="message">{message}</span>
          </Row>
        ))}
      <table class="compare">
        <thead>
          <tr>
            <th>
              <Row onClick={() => revealOrigin(origin)}>{origin.id}</Row>
            </th>
            <th>Expected</th>
            <th>Actual</th>
          </tr>
        </thead>
        <tbody>
          {rows
            .toSorted((a, b) => Number(a.met) - Number(b.met))
            .map(({ path, label, expected, actual: came, met }) => (
              <tr key={label} class={met ? undefined : 'differs'}>
                <th>
                  <Row onClick={() => revealOrigin(origin, path)}>{label}</Row>
                </th>
                <td>{expected}</td>
                <td>{came}</td>
              </tr>
            ))}
        </tbody>
      </table>
    </div>
  );
}

export function TestsPanel() {
  const picked = useSignal<string | undefined>(undefined);
  const run = testRun.value;
  const pack = run?.pack ?? activePack();
  const results = run?.results.toSorted((a, b) => Number(a.passed) - Number(b.passed)) ?? [];
  const shown = results.find(({ origin }) => origin.id === picked.value) ?? results[0];
  useEffect(() => void attempt(() => runTests(pack)), [draftBook.value]);
  const failed = results.filter(({ passed }) => !passed).length;
  return (
    <>
      <div class="bar">
        <ToolButton primary icon="play-button" title={tooltipOf(commands.test)} onClick={() => runTests(pack)}>
          Run
        </ToolButton>
        <select
          aria-label="Pack"
          value={pack}
          onChange={({ currentTarget }) => attempt(() => runTests(currentTarget.value))}
        >
          {packs.value.map(({ location, name }) => (
            <option key={location} value={location}>
              {name}
            </option>
          ))}
        </select>
        {run && (
          <b class={failed > 0 ? 'bad' : 'good'}>
            {results.length - failed} passed, {failed} failed{run.running && ' so far'}
          </b>
        )}
        {hasBrokenDraft.value && <span class="aside">A definition with an error is tested as it was saved.</span>}
      </div>
      {shown ? (
        <div class="columns">
          <div class="column">
            {results.map((result) => (
              <Row
                key={result.origin.id}
                class={result.passed ? 'passed' : 'error'}
                current={result === shown}
                onClick={() => (picked.value = result.origin.id)}
              >
                <Icon art={result.passed ? 'check-mark' : 'cancel'} />
                <span class="name">{result.scenario?.Name ?? result.origin.id}</span>
                <span class="visually-hidden">{result.passed ? 'passed' : 'failed'}</span>
              </Row>
            ))}
          </div>
          <Outcome result={shown} />
        </div>
      ) : (
        <Empty icon="test-tubes">
          {run ? 'This pack has no tests yet.' : 'A test is a short match with the result that you expect.'} To make
          one, play with <kbd>F5</kbd> and press Record under Match.
        </Empty>
      )}
    </>
  );
}
