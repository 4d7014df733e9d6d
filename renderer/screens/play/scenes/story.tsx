import type { JSX } from 'preact';
import { actTitle } from '../../../format';
import { Puppet } from '../../../stage';
import { Button } from '../../../ui';
import { Screen } from '../../parts/screen';
import { StoryText, storyAsText } from '../../parts/story-text';
import { goOn } from '../command';
import type { SceneProps } from '../run';
import './story.css';

export function Story({ view: { act, hero }, scene }: SceneProps<'Story'>): JSX.Element {
  const text = storyAsText(scene);
  return (
    <Screen label="Story" class="story" announcement={text} scenery={act.scenery} floorSize="deepest">
      <div class="stage-area">
        <header>
          {scene.title === act.name && <p class="shadow-title story-act">{actTitle(act.number)}</p>}
          <h1 class="shadow-title">{scene.title}</h1>
        </header>
        <Puppet art={hero.art} flip={hero.flipArt} class="figure story-hero" />
        <Puppet key={scene.art} art={scene.art} class="figure story-subject" />
      </div>
      <div class="floor-area">
        <div key={text} class="story-page parchment scrolls">
          <StoryText lines={scene.lines} />
        </div>
        <Button kind="primary" data-first onClick={goOn}>
          Continue
        </Button>
      </div>
    </Screen>
  );
}
