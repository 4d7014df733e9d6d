import type { JSX } from 'preact';
import type { Choice } from '../../../engine/match/events';
import { offeredCard } from '../../../engine/view/run/hero';
import { ChoiceDialog, sourceName } from '../../match/overlays/choice-dialog';
import type { LiveRun } from '../../session/run';
import { CardPicker } from './card-picker';
import { command } from './command';

/** A choice that an option or an item asks for between matches. */
export function RunChoice({ run, choice }: { run: LiveRun; choice: Choice }): JSX.Element {
  const book = run.book.value;
  const { prompt, purpose, options, min, max } = choice;
  const { pending } = run.session.save();
  const cancel = run.canUndo.value ? () => run.undo() : undefined;
  const { scene } = run.view.value;
  const source = sourceName(book, choice) ?? (scene.type === 'Event' ? scene.name : scene.type);
  const upgrading = purpose === 'upgrade';
  const answer = (picks: number[]): void => void command({ type: 'Choose', picks }, upgrading ? 'upgrade' : 'page');
  if (min !== 1 || max !== 1 || purpose === 'mode' || purpose === 'gain') {
    return <ChoiceDialog book={book} choice={choice} source={source} onAnswer={answer} onCancel={cancel} />;
  }
  const cards = options.flatMap((option, index) =>
    'copy' in option ? { ...offeredCard(book, option.copy), index } : [],
  );
  return (
    <CardPicker
      key={pending?.answers.length}
      title={prompt}
      cards={cards}
      upgrading={upgrading}
      verb={upgrading ? 'Upgrade it' : 'Confirm'}
      onPick={(index, branch) => {
        // The rules ask for the branch next, and the picker has that answer already.
        if (branch === undefined) answer([index]);
        else if (command({ type: 'Choose', picks: [index] })) answer([branch]);
      }}
      onClose={cancel}
      isChoice
      source={source}
    />
  );
}
