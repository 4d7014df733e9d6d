import type { Targets } from '../kinds/card';
import type { Period } from '../match/state/state';
import type { RulesText } from '../spans';

interface Emblem {
  id: string;
  name: string;
  art: string;
  colour: string;
}

/** What a card or button takes of one resource. */
export interface CostView extends Emblem {
  amount: number;
}

export interface ResourceView extends Emblem {
  text: RulesText;
  flavour?: string;
  amount: number;
  max?: number;
}

export interface OrbView extends Emblem {
  text: RulesText;
  flavour?: string;
  /** The damage, Defense or healing that it gives from its slot, or else when it is set off. */
  number?: number;
}

export interface RowView {
  id: string;
  name: string;
  text: RulesText;
  slots: number;
  /** Oldest first. */
  orbs: OrbView[];
  /** A new orb of each kind that the hero can add, for showing one as it arrives. */
  kinds: OrbView[];
}

export interface ButtonView {
  name: string;
  art: string;
  text: RulesText;
  cost: number;
  resourceCosts: CostView[];
  targets: Targets;
  /** Absent if there is no limit. */
  uses?: { left: number; of: number; per: Period };
  /** Why it can't be pressed now, or `null`. */
  refusal: string | null;
}
