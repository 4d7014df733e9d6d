import { bridge, logError } from '../bridge/bridge';
import { reportMatches, stateAfter } from './report';
import { playFrom, tryOut } from './try-out';

/** Connects the game window to the editor. It reports each match, and carries out the editor's requests. */
export function connectToEditor(): void {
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
