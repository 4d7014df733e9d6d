import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { RunView, SceneView } from '../../../engine/view/run/types';
import { actTitle } from '../../format';
import { currentMatch } from '../../session/current-match';
import type { LiveRun } from '../../session/run';
import { playMusic } from '../../sound';
import { Button, TopBar } from '../../ui';
import { AfterVictory } from './after-victory';
import { goOn } from './command';
import { Pots } from './desk/pots';
import { DeskScene } from './desk/scene';
import { MapScene } from './map/scene';
import { MatchHost } from './match-host';
import { MissingContent } from './missing';
import { RunChoice } from './run-choice';
import { useRunMenu } from './run-menu';
import { Ending } from './scenes/ending';
import { EventScene } from './scenes/event';
import { Finale } from './scenes/finale';
import { Rest } from './scenes/rest';
import { Rewards } from './scenes/rewards';
import { Shop } from './scenes/shop';
import { Story } from './scenes/story';

export type SceneOf<Type extends SceneView['type']> = Extract<SceneView, { type: Type }>;

export interface SceneProps<Type extends SceneView['type']> {
  run: LiveRun;
  view: RunView;
  scene: SceneOf<Type>;
}

function Scene({ run, view }: { run: LiveRun; view: RunView }): JSX.Element | null {
  const { scene } = view;
  switch (scene.type) {
    case 'Story':
      if (scene.endings) return <Finale run={run} view={view} scene={scene} />;
      return <Story run={run} view={view} scene={scene} />;
    case 'Map':
      return <MapScene run={run} view={view} scene={scene} />;
    case 'Rewards':
      return <Rewards run={run} view={view} scene={scene} />;
    case 'Shop':
      return <Shop run={run} view={view} scene={scene} />;
    case 'Rest':
      return <Rest run={run} view={view} scene={scene} />;
    case 'Event':
      return <EventScene run={run} view={view} scene={scene} />;
    case 'Desk':
      return <DeskScene run={run} view={view} scene={scene} />;
    case 'Ending':
      return <Ending run={run} view={view} scene={scene} />;
    default:
      return null;
  }
}

function RunScene({ run }: { run: LiveRun }): JSX.Element {
  const view = run.view.value;
  const { act, floor, hero, scene } = view;
  const choice = run.choice.value;
  const match = currentMatch.value;
  const menu = useRunMenu(run, view);
  const title =
    run.playtest?.title ?? (floor === 0 ? actTitle(act.number) : `${actTitle(act.number)} · Scene ${floor}`);
  const ended = scene.type === 'Ending';
  useEffect(() => playMusic(ended ? null : act.music), [act.music, ended]);

  if (match) {
    const ending =
      scene.type === 'Match' && run.state.value.match?.outcome === 'Victory' ? (
        <AfterVictory />
      ) : (
        <Button kind="primary" onClick={goOn}>
          Continue
        </Button>
      );
    return (
      <>
        <MatchHost
          key={match.key}
          match={match}
          title={title}
          intro={scene.type === 'Match' ? scene : undefined}
          scenery={act.scenery}
          menu={menu.buttons}
          ending={ending}
          consumableSlots={hero.consumableSlots}
        />
        {menu.dialog}
      </>
    );
  }
  return (
    <>
      <Scene run={run} view={view} />
      <TopBar
        title={title}
        health={hero.health}
        maxHealth={hero.maxHealth}
        gold={hero.gold}
        items={hero.items}
        consumableSlots={hero.consumableSlots}
      >
        {view.pots !== undefined && !ended && <Pots pots={view.pots} />}
        {menu.buttons}
      </TopBar>
      {choice && <RunChoice run={run} choice={choice} />}
      {menu.dialog}
    </>
  );
}

export function RunScreen({ run }: { run: LiveRun }): JSX.Element {
  return run.missing.value.length > 0 ? <MissingContent run={run} /> : <RunScene run={run} />;
}
