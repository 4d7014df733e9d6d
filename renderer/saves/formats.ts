import * as v from 'valibot';
import { ROOMS } from '../../engine/kinds/run-fields';
import { cardSchema } from '../../engine/match/state/state';
import type { RunSummary } from '../../engine/view/run/types';
import type { ReadProblem } from './document';

const share = (usual: number) => v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(1)), usual);

export const TEXT_SCALES = [1, 1.15, 1.3] as const;

/** An invalid value falls back to its default. The other settings are kept. */
const settingsSchema = v.object({
  masterVolume: share(0.8),
  musicVolume: share(0.5),
  effectsVolume: share(0.8),
  animationSpeed: v.fallback(v.picklist(['normal', 'fast', 'instant']), 'normal'),
  reducedMotion: v.fallback(v.picklist(['system', 'on', 'off']), 'system'),
  textScale: v.fallback(v.picklist(TEXT_SCALES), 1),
  fullScreen: v.fallback(v.boolean(), false),
  tutorial: v.fallback(v.boolean(), true),
  /** The keys that the player has rebound, by the default key of each. */
  keys: v.fallback(v.optional(v.record(v.string(), v.string())), undefined),
  /** The basic terms whose tooltips are shortened. */
  knownTerms: v.fallback(v.optional(v.array(v.string())), undefined),
});
export type Settings = v.InferOutput<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = v.parse(settingsSchema, {});

const count = v.number();
const named = { id: v.string(), name: v.string() };

const stopSchema = v.object({
  floor: count,
  room: v.picklist([...ROOMS, 'Boss']),
  name: v.optional(v.string()),
  health: count,
});

const scoreSchema = v.object({
  total: count,
  points: v.array(v.object({ name: v.string(), times: count, points: count })),
  percents: v.array(v.object({ name: v.string(), percent: count })),
});

const summarySchema: v.GenericSchema<unknown, RunSummary> = v.object({
  outcome: v.picklist(['Ongoing', 'Victory', 'Defeat', 'Abandoned']),
  seed: v.string(),
  classId: v.string(),
  className: v.string(),
  classArt: v.string(),
  level: count,
  levelName: v.string(),
  forgiving: v.boolean(),
  tampered: v.boolean(),
  modifiers: v.optional(v.array(v.object({ ...named, score: count }))),
  daily: v.optional(v.object({ date: v.string(), modded: v.boolean() })),
  legacy: v.optional(v.object({ goals: v.array(v.string()) })),
  actNumber: count,
  actName: v.string(),
  endedBy: v.optional(v.string()),
  ending: v.optional(v.object({ id: v.string(), name: v.string() })),
  health: count,
  maxHealth: count,
  rooms: count,
  fightsWon: count,
  elitesWon: count,
  bossesWon: count,
  turns: count,
  cardsPlayed: count,
  healthLost: count,
  goldEarned: count,
  goldSpent: count,
  retries: count,
  pastes: v.optional(count),
  route: v.optional(v.array(v.object({ actName: v.string(), stops: v.array(stopSchema) }))),
  mostPlayed: v.optional(v.object({ ...named, times: count })),
  deck: v.array(v.object({ ...named, upgraded: v.boolean(), copies: count, copy: v.optional(cardSchema) })),
  items: v.array(v.object(named)),
});

const pastRunSchema = v.object({
  endedAt: v.pipe(v.string(), v.isoTimestamp()),
  seconds: count,
  summary: summarySchema,
  /** By the rules of its time. The first release wrote none. */
  score: v.optional(scoreSchema),
  /** The card that it added to the repertoire. */
  kept: v.optional(v.object(named)),
  /** The replay of the run's last match. */
  replay: v.optional(v.unknown()),
});
export type PastRun = v.InferOutput<typeof pastRunSchema>;

/** A JSON object with a `version`, and how to read and write it. */
export interface Format<Value> {
  read(text: string): { status: 'ok'; value: Value } | ReadProblem;
  write(value: Value): string;
}

function versioned<Value extends object>(
  noun: string,
  version: number,
  schema: v.GenericSchema<unknown, Value>,
): Format<Value> {
  const envelope = v.pipe(v.string(), v.parseJson(), v.looseObject({ version: v.number() }));
  return {
    read(text) {
      // Some text editors put a byte-order mark in front.
      const file = v.safeParse(envelope, text.trimStart());
      if (file.success && file.output.version > version) {
        return { status: 'newer', message: `The ${noun} comes from a newer version of Cardwright.` };
      }
      const value = file.success ? v.safeParse(schema, file.output) : undefined;
      return value?.success
        ? { status: 'ok', value: value.output }
        : { status: 'damaged', message: `The ${noun} is damaged.` };
    },
    write: (value) => JSON.stringify({ version, ...value }),
  };
}

export const settingsFormat = versioned('settings file', 1, settingsSchema);
export const historyFormat = versioned('run history', 1, v.object({ runs: v.array(pastRunSchema) }));
