import type { JSX } from 'preact';
import type { DamageType } from '../../../engine/match/state/state';
import type { CombatantView } from '../../../engine/view/types';
import { classes, Icon, type Tip, tip } from '../../ui';
import { DAMAGE_TYPES } from '../common/icons';
import { effectTip, passiveTip, shownEffects, withMoves } from '../common/wording';

/** This many fit in two rows under the narrowest health bar. */
const MOST_CHIPS = 14;
/** With more, a passive's name would push the others into a third row. */
const MOST_WITH_NAME = 4;

interface HealthBarProps {
  of: CombatantView;
  previewHealth: number | undefined;
  uncertain: boolean;
}

function Shield({ type, amount }: { type: DamageType; amount: number }): JSX.Element {
  const text = `Absorbs the next ${amount} ${type.toLowerCase()} damage, and no other kind.`;
  return (
    <span class={`shield ${DAMAGE_TYPES[type].tone}`} {...tip(() => [{ name: `${type} Defense`, text }])}>
      {amount}
    </span>
  );
}

export function HealthBar({ of, previewHealth, uncertain }: HealthBarProps): JSX.Element {
  const { health, maxHealth, defense } = of;
  const after = previewHealth ?? health;
  const percent = (amount: number): string => `${(100 * amount) / Math.max(1, maxHealth)}%`;
  return (
    <div class="vitals">
      {defense.Physical > 0 && <Shield type="Physical" amount={defense.Physical} />}
      {defense.Magical > 0 && <Shield type="Magical" amount={defense.Magical} />}
      <div class="health-bar" {...tip(() => [{ name: of.name, text: `${health} of ${maxHealth} health.` }])}>
        <span class="health-trail" style={{ width: percent(health) }} />
        <span class="health-fill" style={{ width: percent(health) }} />
        {after !== health && (
          <span
            class={classes('health-change', after > health && 'gain')}
            style={{ left: percent(Math.min(after, health)), width: percent(Math.abs(after - health)) }}
          />
        )}
        <span class="health-figures">
          {after === health ? (uncertain ? `${health} → ?` : health) : `${health} → ${after}${uncertain ? '?' : ''}`}
          {after === health && !uncertain && <span class="health-maximum">/{maxHealth}</span>}
          {after === 0 && health > 0 && <Icon art="death-skull" />}
        </span>
      </div>
    </div>
  );
}

interface Chip {
  /** The ID used to find and flash this chip when its trigger fires. */
  holder: string;
  art: string;
  sort: string;
  /** Written beside the icon, where there is room. */
  name?: string;
  count?: number;
  copies?: number;
  tip: Tip;
}

function chipsOf({ passives, effects, counters }: CombatantView): Chip[] {
  return [
    ...passives.map((passive, place) => ({
      holder: passive.id,
      art: passive.art,
      sort: 'passive',
      name: place === 0 && passive.hasOwnName ? passive.name : undefined,
      tip: passiveTip(passive),
    })),
    ...shownEffects(effects).map((effect) => ({
      holder: effect.id,
      art: effect.art,
      sort: classes(effect.classification.toLowerCase(), effect.isSilenced && 'silenced'),
      count: effect.lasting ? (effect.lasting.times ?? effect.lasting.turns) : effect.stacks,
      copies: effect.copies,
      tip: effectTip(effect),
    })),
    ...counters.map(({ name, value }) => ({
      holder: `counter ${name}`,
      art: 'abacus',
      sort: 'trait',
      count: value,
      tip: { name: `${name} ${value}`, note: 'Counter' },
    })),
  ];
}

/** Buffs are round and debuffs are square, so that colour is not the only sign. */
export function Chips({ of }: { of: CombatantView }): JSX.Element {
  const chips = chipsOf(of);
  const shown = chips.length > MOST_CHIPS ? chips.slice(0, MOST_CHIPS - 1) : chips;
  const rest = chips.slice(shown.length);
  return (
    <div class={classes('statuses', chips.length > 5 && 'crowded')}>
      {shown.map((chip, index) => (
        <span
          class={`status ${chip.sort}`}
          key={`${chip.holder} ${shown.slice(0, index).filter(({ holder }) => holder === chip.holder).length}`}
          data-holder={chip.holder}
          {...tip(() => withMoves(of, [chip.tip]))}
        >
          <Icon art={chip.art} />
          {chip.name && chips.length <= MOST_WITH_NAME && <span class="status-name">{chip.name}</span>}
          {chip.count !== undefined && <span class="badge">{chip.count}</span>}
          {(chip.copies ?? 1) > 1 && <span class="badge copies">×{chip.copies}</span>}
        </span>
      ))}
      {rest.length > 0 && (
        <span class="status more" {...tip(() => rest.map((chip) => chip.tip))}>
          +{rest.length}
        </span>
      )}
    </div>
  );
}
