import type { Handlers } from '../../engine/messages/define';
import type { editorCalls } from '../../engine/messages/editor';
import { changedTimeline, type Timeline } from '../../engine/messages/timeline';
import type { Windows } from '../windows/windows';

type LinkCalls = Pick<typeof editorCalls, 'showGame' | 'askGame' | 'answerEditor' | 'getTimeline' | 'changeTimeline'>;

/** Long enough for a closed game window to open again on a slow machine. */
const ANSWER_WITHIN_MS = 30_000;

/** Carries requests from the editor to the game, and keeps the match's steps for an editor that opens later. */
export function gameLinkHandlers(windows: Windows): Handlers<LinkCalls> {
  const waiting = new Map<number, (done: boolean, text: string) => void>();
  let serials = 0;
  let timeline: Timeline = { place: 'none', steps: [] };

  return {
    showGame: () => windows.show('game'),
    askGame: (request) =>
      new Promise((resolve, reject) => {
        const serial = serials++;
        const settle = (done: boolean, text: string): void => {
          clearTimeout(timer);
          waiting.delete(serial);
          if (done) {
            windows.show('game');
            resolve(text);
          } else reject(new Error(text));
        };
        const timer = setTimeout(settle, ANSWER_WITHIN_MS, false, 'The game window did not answer.');
        waiting.set(serial, settle);
        windows.open('game');
        windows.push('game', 'editorAsks', { serial, request });
      }),
    answerEditor: ({ serial, done, text }) => waiting.get(serial)?.(done, text),
    getTimeline: () => (windows.find('game') ? timeline : { ...timeline, place: 'none' }),
    changeTimeline(change) {
      timeline = changedTimeline(timeline, change);
      windows.push('editor', 'timelineChanged', change);
    },
  };
}
