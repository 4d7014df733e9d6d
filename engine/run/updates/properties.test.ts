/** Plays random runs of the base game while its content is changed, renamed and removed under them. */
import { expect, test } from 'vitest';
import { RandomBot } from '../../bots/random';
import type { Definition } from '../../kinds';
import { takeFirst } from '../../match/commands';
import { Match } from '../../match/match';
import { Rulebook } from '../../rulebook';
import { inspect } from '../../rulebook/inspect/inspect';
import { readSave, writeSave } from '../../saves/save';
import { idKey, sameId } from '../../schema/ids';
import { respell } from '../../schema/respell';
import { libraryOf, packAt } from '../../testing/load';
import { matchView } from '../../view';
import { deckView, mapView, runView } from '../../view/run';
import { Dice } from '../dice';
import { missingFrom, needsOf } from '../needs';
import { matchRecord } from '../rooms/match-record';
import { Player } from '../testing/player';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 24);
const MOST_COMMANDS = 6000;
const MOST_RETRIES = 3;

/** Heroes that last, and enemies that don't, let random play reach every sort of room. */
const original = libraryOf(packAt('content'))
  .definitions.filter(({ Kind }) => Kind !== 'Scenario')
  .map((each) => {
    if (each.Kind === 'Class') return { ...each, Health: 400 };
    return each.Kind === 'Enemy' ? { ...each, Health: 12 } : each;
  }) as Definition[];

const known = new WeakMap<Definition, ReturnType<typeof inspect>['references']>();
const referencesIn = (each: Definition) => known.get(each) ?? known.set(each, inspect(each).references).get(each) ?? [];

function rename(content: Definition[], target: Definition): Definition[] {
  const ID = `${target.ID}_2`;
  return content.map((each) => {
    const mentions = referencesIn(each).filter(({ id }) => sameId(id, target.ID));
    const spelt = mentions.length > 0 ? respell(each, mentions, () => ID) : each;
    return each === target ? { ...spelt, ID, FormerIDs: [...(target.FormerIDs ?? []), target.ID] } : spelt;
  });
}

/** As in the loader, what depends on it goes too. The last class stays, since nothing can be played without one. */
function remove(content: Definition[], target: Definition): Definition[] {
  const gone = new Set([idKey(target.ID)]);
  for (const key of gone)
    for (const each of content) if (referencesIn(each).some(({ id }) => idKey(id) === key)) gone.add(idKey(each.ID));
  const left = content.filter(({ ID }) => !gone.has(idKey(ID)));
  return left.some(({ Kind }) => Kind === 'Class') ? left : content;
}

function change(content: Definition[], target: Definition, dice: Dice): Definition[] {
  const changed = { ...target };
  for (const field of ['Options', 'RestOptions', 'Moves', 'Opening', 'Pages']) {
    const list = changed[field];
    if (!list?.length) continue;
    const others = field === 'Pages' ? [] : [{ ...list[0], Name: `New ${dice.below(99)}` }];
    const needed = field === 'Pages' || JSON.stringify(target).includes('ChangeMove');
    changed[field] = dice.shuffled([...list, ...others]).slice(needed ? 0 : dice.below(list.length + 1));
  }
  return content.map((each) => (each === target ? changed : each));
}

function nextCommand({ session, state }: Player, dice: Dice) {
  const bot = new RandomBot(session.book, dice.seed());
  if (session.choice) return { type: 'Choose', picks: bot.choose(session.choice) } as const;
  // A forgiving run has no defeat, so a bot that keeps losing would never end it.
  if (state.stats.retries === MOST_RETRIES) return { type: 'Abandon' } as const;
  if (state.match?.outcome !== 'Ongoing') return bot.step(state);
  return state.match.turn === 0
    ? ({ type: 'Begin' } as const)
    : bot.move(new Match(session.book, state.match, takeFirst));
}

function show({ session: { book, state } }: Player): void {
  runView(book, state);
  mapView(book, state);
  deckView(book, state);
  matchRecord(book, state);
  if (state.match) matchView(book, state.match);
}

test('a run can be finished, whatever is changed, renamed or removed along the way', { timeout: 600_000 }, () => {
  const endings = new Set<string>();
  const wentWithout = new Set<string>();
  for (let seed = 1; seed <= RUNS; seed++) {
    const dice = new Dice(seed);
    let content = original;
    let latest = new Rulebook(content);
    const classId = dice.pick(latest.all('Class'))?.ID;
    let player = Player.start(latest, { classId, seed: `S${seed}`, level: dice.below(3), forgiving: seed % 4 === 0 });

    const load = (): Player => {
      const reading = readSave(latest, writeSave(player.session, [], 0));
      if (reading.status === 'ok') return new Player(reading.session);
      if (reading.status !== 'missing' || !reading.without) throw new Error(`Seed ${seed}: ${reading.message}`);
      expect(reading.cost, `seed ${seed}`).not.toEqual([]);
      for (const { kind } of reading.missing) wentWithout.add(kind);
      const session = reading.without();
      expect(readSave(latest, writeSave(session, [], 0)).status, `seed ${seed}`).toBe('ok');
      return new Player(session);
    };

    for (let commands = 0, updates = 0; player.state.outcome === 'Ongoing' || player.session.choice; commands++) {
      expect(commands, `seed ${seed} does not end`).toBeLessThan(MOST_COMMANDS);
      if (updates < 25 && dice.chance(player.session.choice ? 0.2 : player.state.match ? 0.03 : 0.12)) {
        updates++;
        // Mostly what the run holds or has in its scene, one kind as often as another.
        const { state } = player.session.save();
        const onStage = JSON.stringify(state.stack);
        const needed = needsOf(state).map(({ id }) => id);
        const near = content.filter(
          ({ ID, Kind }) => needed.includes(ID) || onStage.includes(`"${ID}"`) || Kind === 'RunRules',
        );
        const kind = dice.pick([...new Set(near.map(({ Kind }) => Kind))]);
        const target = dice.pick(dice.chance(0.9) ? near.filter(({ Kind }) => Kind === kind) : content) as Definition;
        const update = dice.pick([rename, change, remove]) ?? rename;
        const lackedNothing = missingFrom(latest, state).length === 0;
        content = update(content, target, dice);
        latest = new Rulebook(content);
        if (update !== remove && lackedNothing) expect(missingFrom(latest, state), `seed ${seed}`).toEqual([]);
        if (dice.chance(0.5)) player = load();
        else player.session.reload(player.session.book.succeededBy(content));
        show(player);
      }
      // As in the game, a match or a choice is played out with what was deleted under it.
      if (!player.state.match && !player.session.choice && player.session.book !== latest) {
        if (missingFrom(latest, player.state).length > 0) player = load();
        else player.session.reload(latest);
        show(player);
      }
      if (player.state.outcome === 'Ongoing' || player.session.choice) player.send(nextCommand(player, dice));
    }
    endings.add(player.state.outcome);
  }
  expect(endings).toContain('Victory');
  expect([...wentWithout].sort()).toEqual(['Act', 'Card', 'Class', 'Difficulty', 'Effect', 'Enemy', 'Event', 'Item']);
});
