import { signal } from '@preact/signals';
import { Fragment, type JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Choice, ContentPushes } from '../../engine/messages/content';
import { bridge, logError } from '../bridge/bridge';
import { Button, Dialog, Icon } from '../ui';
import './install-questions.css';

const waiting = signal<readonly ContentPushes['question'][]>([]);

/** Shows the questions that the main process asks before an install, one at a time. */
export function InstallQuestions(): JSX.Element | null {
  useEffect(() => bridge.on('question', (asked) => (waiting.value = [...waiting.value, asked])), []);
  const [first] = waiting.value;
  if (!first) return null;
  const { serial, title, facts, warnings, answers } = first;
  const answer = (choice?: Choice): void => {
    waiting.value = waiting.value.filter((each) => each !== first);
    bridge.call('answerQuestion', { serial, choice }).catch(logError);
  };
  const actions = (
    <>
      <Button autofocus onClick={() => answer()}>
        Cancel
      </Button>
      {answers.map(({ choice, label }, index) => (
        <Button key={choice} kind={index === 0 ? 'primary' : 'plain'} onClick={() => answer(choice)}>
          {label}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog key={serial} title={title} class="install-question" onClose={() => answer()} actions={actions}>
      <dl>
        {facts.map(([label, fact]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{fact}</dd>
          </Fragment>
        ))}
      </dl>
      {warnings.map((warning) => (
        <p key={warning} class="caution">
          <Icon art="hazard-sign" /> {warning}
        </p>
      ))}
      {answers.map(({ label, effect }) => (
        <p key={label}>
          <b>{label}</b> {effect}
        </p>
      ))}
    </Dialog>
  );
}
