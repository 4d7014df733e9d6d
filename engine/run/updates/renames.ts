import type { Hero } from '../../match/state/state';
import { idKey } from '../../schema/ids';
import {
  type Rename,
  renameAll,
  renameDesk,
  renameMatch,
  renameRequests,
  renameTraits,
} from '../../session/carry-over';
import type { HeroChanges, QueuedAction, RunState, RunStats, Scene } from '../state';

const renameHero = (hero: Hero, rename: Rename): Hero => ({
  ...hero,
  classId: rename('Class', hero.classId),
  deck: renameAll('Card', hero.deck, rename),
  items: renameAll('Item', hero.items, rename),
  traits: renameTraits('Class', hero.classId, hero.traits, rename),
});

const renameChanges = (changes: HeroChanges, rename: Rename): HeroChanges => ({
  ...changes,
  cardsGained: renameAll('Card', changes.cardsGained, rename),
  cardsLost: renameAll('Card', changes.cardsLost, rename),
  ...(changes.cardsChanged && { cardsChanged: renameAll('Card', changes.cardsChanged, rename) }),
  cardsUpgraded: renameAll('Card', changes.cardsUpgraded, rename),
  itemsGained: changes.itemsGained.map((id) => rename('Item', id)),
  itemsLost: changes.itemsLost.map((id) => rename('Item', id)),
});

function renameScene(scene: Scene | QueuedAction, rename: Rename): Scene | QueuedAction {
  switch (scene.type) {
    case 'Story':
      return { ...scene, id: rename('Story', scene.id) };
    case 'Match':
    case 'Fight':
      return { ...scene, encounter: rename('Encounter', scene.encounter) };
    case 'Desk':
      return { ...scene, desk: renameDesk(scene.desk, rename) };
    case 'Rewards':
      return {
        ...scene,
        ...(scene.desk && { desk: renameDesk(scene.desk, rename) }),
        rewards: scene.rewards.map((reward) =>
          reward.type === 'Cards'
            ? { ...reward, cards: renameAll('Card', reward.cards, rename) }
            : { ...reward, items: reward.items.map((id) => rename('Item', id)) },
        ),
      };
    case 'Shop':
      return {
        ...scene,
        wares: scene.wares.map((entry) =>
          'card' in entry
            ? { ...entry, card: { ...entry.card, id: rename('Card', entry.card.id) } }
            : { ...entry, item: rename('Item', entry.item) },
        ),
      };
    case 'Rest':
      return scene.changes ? { ...scene, changes: renameChanges(scene.changes, rename) } : scene;
    case 'Event': {
      const renamed = { ...scene, id: rename('Event', scene.id) };
      if (!scene.result) return renamed;
      const changes = renameChanges(scene.result.changes, rename);
      const requests = renameRequests(scene.result.requests, rename);
      return { ...renamed, result: { ...scene.result, changes, requests } };
    }
    default:
      return scene;
  }
}

function renameStats(stats: RunStats, rename: Rename): RunStats {
  const plays = new Map<string, number>();
  for (const [id, times] of stats.plays) {
    const key = idKey(rename('Card', id));
    plays.set(key, (plays.get(key) ?? 0) + times);
  }
  const fights = stats.fights.map((fight) => ({
    ...fight,
    encounter: rename('Encounter', fight.encounter),
    act: rename('Act', fight.act),
  }));
  const route = stats.route?.map((stop) => ({
    ...stop,
    act: rename('Act', stop.act),
    ...(stop.met !== undefined && { met: rename('Event', rename('Encounter', stop.met)) }),
  }));
  return { ...stats, fights, plays: [...plays], ...(route && { route }) };
}

/** The run with every ID in it passed through `rename`. */
export function renameRun(state: RunState, rename: Rename): RunState {
  const { options, map, match, checkpoint, endedBy } = state;
  return {
    ...state,
    options: {
      ...options,
      classId: rename('Class', options.classId),
      ...(options.modifiers && { modifiers: options.modifiers.map((id) => rename('RunModifier', id)) }),
    },
    hero: renameHero(state.hero, rename),
    acts: state.acts.map((id) => rename('Act', id)),
    map: map && {
      ...map,
      nodes: map.nodes.map((node) =>
        node.encounter === undefined ? node : { ...node, encounter: rename('Encounter', node.encounter) },
      ),
    },
    stack: state.stack.map((scene) => renameScene(scene, rename)),
    match: match && renameMatch(match, rename),
    eventsSeen: state.eventsSeen.map((id) => idKey(rename('Event', id))),
    checkpoint: checkpoint && { ...checkpoint, hero: renameHero(checkpoint.hero, rename) },
    stats: renameStats(state.stats, rename),
    endedBy: endedBy && rename('Event', rename('Encounter', endedBy)),
  };
}
