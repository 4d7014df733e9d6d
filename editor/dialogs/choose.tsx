import { Button, Dialog } from '../../renderer/ui';
import { ask } from './ask';

/** Asks a question with a few answers and Cancel. The first answer is the default. */
export const choose = <const Answer extends string>(title: string, text: string, answers: readonly Answer[]) =>
  ask<Answer>((done) => (
    <Dialog
      title={title}
      class="question"
      onClose={() => done()}
      actions={[
        ...answers.map((answer, index) => (
          <Button
            key={answer}
            kind={index === 0 ? 'primary' : 'plain'}
            autofocus={index === 0}
            onClick={() => done(answer)}
          >
            {answer}
          </Button>
        )),
        <Button key="" onClick={() => done()}>
          Cancel
        </Button>,
      ]}
    >
      <p>{text}</p>
    </Dialog>
  ));
