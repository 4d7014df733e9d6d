import type { DamageType } from '../../../engine/match/state/state';
import type { IntentKind } from '../../../engine/view/types';

export const DAMAGE_TYPES = {
  Physical: { tone: 'physical', colour: '#9cc7ee', attack: 'broadsword', shield: 'shield' },
  Magical: { tone: 'magical', colour: '#d3adff', attack: 'comet-spark', shield: 'magic-shield' },
} as const satisfies Record<DamageType, unknown>;

export const INTENT_ICONS: Record<IntentKind, string> = {
  Attack: 'broadsword',
  Defend: 'shield',
  Buff: 'upgrade',
  Debuff: 'broken-bone',
  Heal: 'heart-plus',
  Summon: 'minions',
  Curse: 'cursed-star',
  Rewrite: 'quill-ink',
  Flee: 'run',
  Other: 'magic-swirl',
};
