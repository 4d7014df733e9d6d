import type { Definition } from '../../kinds';

export interface LabRequest {
  /** The content as it is saved. */
  definitions: readonly Definition[];
  /** The card or item to measure. */
  id: string;
  /** Unsaved definitions, which replace those with the same IDs. */
  draft?: readonly Definition[];
  /** By default, every class that can be offered it. */
  classId?: string;
  upgraded?: boolean;
  /** How long to measure for. */
  seconds?: number;
}

/** A mean with its 95% confidence interval. */
export interface Estimate {
  mean: number;
  low: number;
  high: number;
  samples: number;
}

/** What having one copy is worth, against the same fights without it. */
export interface Strength extends Estimate {
  id: string;
  name: string;
  playsPerFight: number;
}

export interface LabFlag {
  type: 'endless' | 'neverPlayed' | 'stalemate' | 'error' | 'outsideFights';
  message: string;
}

export interface LabReport {
  /** From 0 to 1. */
  progress: number;
  className: string;
  fights: number;
  /** What the estimates count. */
  unit: string;
  /** Such as "Rare cards that cost 1". */
  peerGroup: string;
  subject: Strength;
  /** The saved version, where the draft differs from it. */
  before?: Strength;
  /** The draft's strength minus the saved version's, on the same seeds. */
  edit?: Estimate;
  /** Strongest first. */
  peers: Strength[];
  verdict: string;
  flags: LabFlag[];
}
