import type { JSX } from 'preact';
import { Puppet } from '../../../stage';
import { Screen } from '../../parts/screen';
import { StoryText, storyAsText } from '../../parts/story-text';
import { useOptionKeys } from '../options';
import type { SceneProps } from '../run';
import { OptionButtons } from './event';

/** The story after the last boss, with the endings to choose from. */
export function Finale({ view: { act, hero }, scene }: SceneProps<'Story'>): JSX.Element {
  const { endings = [] } = scene;
  useOptionKeys(endings);
  return (
    <Screen label="Finale" class="event" sky announcement={storyAsText(scene)} scenery={act.scenery}>
      <div class="stage-area">
        <Puppet art={hero.art} flip={hero.flipArt} class="figure event-hero" />
        <Puppet art={scene.art} class="figure event-subject" />
      </div>
      <article class="event-page parchment scrolls">
        <h1 class="page-title">{scene.title}</h1>
        <StoryText lines={scene.lines} />
        <OptionButtons options={endings} />
      </article>
    </Screen>
  );
}
