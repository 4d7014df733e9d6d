import { type Part, POSES, type PoseName, type Spot } from '../../engine/loading/art/rig';

/** How much of each pose a puppet shows, from 0 to 1. They add up. */
export type Weights = Record<PoseName, number>;

/** Takes a point of the drawing to where it is now: turn about the origin, then shift. */
export interface Placement {
  angle: number;
  cos: number;
  sin: number;
  x: number;
  y: number;
}

const AT_REST: Readonly<Placement> = { angle: 0, cos: 1, sin: 0, x: 0, y: 0 };
const IDLE_SPEED = 1.5;
/** Each part swings a little after the one before, so that motion flows along a limb. */
const IDLE_LAG = 0.7;

export const placedX = ({ cos, sin, x }: Placement, spot: Spot): number => x + cos * spot[0] - sin * spot[1];
export const placedY = ({ cos, sin, y }: Placement, spot: Spot): number => y + sin * spot[0] + cos * spot[1];

/** Works out where each part of a rig is. It runs every frame, so it reuses its objects. */
export class Skeleton {
  private readonly placements: Placement[];

  constructor(private readonly parts: readonly Part[]) {
    this.placements = parts.map(() => ({ ...AT_REST }));
  }

  /** Shapes outside every part (-1) stay at rest. */
  placementOf(part: number): Readonly<Placement> {
    return (part >= 0 && this.placements[part]) || AT_REST;
  }

  pose(weights: Readonly<Weights>, seconds: number): void {
    for (let index = 0; index < this.parts.length; index++) {
      const { parent, joint, moves } = this.parts[index] as Part;
      let degrees = 0;
      let x = joint[0];
      let y = joint[1];
      for (const pose of POSES) {
        const move = moves[pose];
        if (!move) continue;
        const weight = weights[pose] * (pose === 'idle' ? Math.sin(seconds * IDLE_SPEED - index * IDLE_LAG) : 1);
        degrees += move[0] * weight;
        x += move[1] * weight;
        y += move[2] * weight;
      }
      const carrier = this.placementOf(parent);
      const own = this.placements[index] as Placement;
      own.angle = carrier.angle + (degrees * Math.PI) / 180;
      own.cos = Math.cos(own.angle);
      own.sin = Math.sin(own.angle);
      own.x = carrier.x + carrier.cos * x - carrier.sin * y - (own.cos * joint[0] - own.sin * joint[1]);
      own.y = carrier.y + carrier.sin * x + carrier.cos * y - (own.sin * joint[0] + own.cos * joint[1]);
    }
  }
}
