import type { JSX } from 'preact';
import type { StoryView } from '../../../engine/view/run/types';
import './story-text.css';

export const storyAsText = ({ title, lines }: StoryView): string =>
  [`${title}.`, ...lines.map(({ speaker, text }) => (speaker ? `${speaker}: ${text}` : text))].join(' ');

/** A story's lines, each with its speaker. */
export function StoryText({ lines }: Pick<StoryView, 'lines'>): JSX.Element {
  return (
    <div class="story-text">
      {lines.map(({ speaker, text }, index) => (
        <p key={index} class={speaker ? 'speech' : 'direction'} style={{ '--turn': Math.min(index, 5) }}>
          {speaker && <b>{speaker}. </b>}
          {text}
        </p>
      ))}
    </div>
  );
}
