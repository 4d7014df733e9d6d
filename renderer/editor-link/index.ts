import { bridge, logError } from '../bridge/bridge';
import { reportMatches, stateAfter } from './report';
import { playFrom, tryOut } from './try-out';

/** The game window's side of the editor: it reports each match, and puts into one what the editor asks for. */
export function startPlaytest(): void {
  reportMatches();
  bridge.on('editorAsks', ({ serial, request }) => {
    const answer = (done: boolean, text: string): void =>
      void bridge.call('answerEditor', { serial, done, text }).catch(logError);
    try {
      answer(true, request.type === 'Try' ? tryOut(request) : playFrom(stateAfter(request.step)));
    } catch (error) {
      answer(false, (error as Error).message);
    }
  });
}
