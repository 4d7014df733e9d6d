import type { Moment, StoryDefinition } from '../../kinds/story';
import type { Rulebook } from '../../rulebook';
import { currentAct, fitsAct, fitsClass } from '../acts';
import { actDice } from '../dice';
import type { Run, RunState } from '../state';

/** The stories that fit the moment, the act and the class. */
export function storiesFor(book: Rulebook, state: RunState, moment: Moment): StoryDefinition[] {
  const act = currentAct(book, state);
  return book
    .all('Story')
    .filter(
      (story) =>
        story.Moment === moment && story.Weight > 0 && fitsAct(story, act.ID) && fitsClass(story, state.hero.classId),
    );
}

/** One of them that needs no choosing. Stories for the hero's class are preferred. */
export function storyFor(book: Rulebook, state: RunState, moment: Moment): StoryDefinition | undefined {
  const fitting = storiesFor(book, state, moment).filter(({ Choice }) => Choice === undefined);
  const own = fitting.filter(({ ClassRestrictions }) => ClassRestrictions.length > 0);
  return actDice(state, `story/${moment}`).weighted(own.length > 0 ? own : fitting, ({ Weight }) => Weight);
}

export function pushStory({ book, state }: Run, moment: Moment): void {
  const story = storyFor(book, state, moment);
  if (story) state.stack.push({ type: 'Story', id: story.ID });
}
