import type { MatchEvent } from '../../../engine/match/events';
import type { CardView } from '../../../engine/view/types';
import { createContext } from '../../art';
import { paintCard } from '../../cards';
import { burst, Flight, type Pose } from '../../stage';
import { centreOf, motion, viewport } from '../../ui';
import { cardButton, centreStage, pileButton, pointOf } from '../common/elements';

type CardMoved = Extract<MatchEvent, { type: 'CardMoved' }>;

const rem = (length: number): number => length * viewport.peek().rem;
const onShow = (): Pose => ({ ...centreStage(), width: rem(8.5), tilt: 0, alpha: 1 });
const inPile = (pile: string): Pose => ({ ...pointOf(pileButton(pile)), width: rem(2.2), tilt: 0.5, alpha: 0 });

/** Animates cards that move between piles. Cards are identified by their index in the match. */
export class CardFlights {
  private readonly waiting = new Map<number, Flight>();

  /** Replaces a card in the hand with a sprite, just before its button is removed. */
  lift(card: number): void {
    const face = cardButton(card)?.querySelector('canvas');
    if (!face || motion.peek() === 0 || this.waiting.has(card)) return;
    const { a, b } = new DOMMatrix(getComputedStyle(face.parentElement ?? face).transform);
    const pose = { ...centreOf(face), width: face.offsetWidth * Math.hypot(a, b), tilt: Math.atan2(b, a), alpha: 1 };
    this.waiting.set(
      card,
      new Flight(pose, (copy) => createContext(face.width, face.height, copy).drawImage(face, 0, 0)),
    );
  }

  /** Returns whether the card is new to the player, who then needs time to read it. */
  move({ card, from, to }: CardMoved, view: () => CardView | undefined): boolean {
    const lifted = this.waiting.get(card);
    this.waiting.delete(card);
    if (to === 'hand' || motion.peek() === 0) {
      lifted?.remove();
      return false;
    }
    const flight = lifted ?? this.createFlight(from, view());
    if (!flight) return false;
    if (to === 'inPlay') {
      this.waiting.set(card, flight);
      flight.flyTo(onShow(), 200);
    } else if (lifted) this.putAway(flight, to);
    else
      flight.flyTo({ ...onShow(), x: onShow().x + rem(Math.random() * 4 - 2) }, 600, 0, () => this.putAway(flight, to));
    return !lifted;
  }

  clear(): void {
    for (const flight of this.waiting.values()) flight.remove();
    this.waiting.clear();
  }

  private createFlight(from: CardMoved['from'], view: CardView | undefined): Flight | undefined {
    if (!view || from === 'inPlay') return undefined;
    const start = from ? inPile(from) : { ...onShow(), width: rem(7) };
    const pixels = onShow().width * viewport.peek().density;
    return new Flight({ ...start, alpha: 1 }, (canvas) => paintCard(canvas, view, pixels));
  }

  private putAway(flight: Flight, pile: CardMoved['to']): void {
    const remove = (): void => flight.remove();
    if (pile === 'discardPile' || pile === 'drawPile') {
      flight.flyTo(inPile(pile), 430, rem(4), remove);
      return;
    }
    burst(flight.at, '#ffb347', 22, -6);
    flight.flyTo({ ...flight.at, y: flight.at.y - rem(3), width: flight.at.width * 0.8, alpha: 0 }, 420, 0, remove);
  }
}

function paintBack(canvas: HTMLCanvasElement): void {
  const ctx = createContext(50, 70, canvas);
  ctx.roundRect(2, 2, 46, 66, 6);
  ctx.fillStyle = '#7c1020';
  ctx.strokeStyle = '#d9ac55';
  ctx.lineWidth = 3;
  ctx.fill();
  ctx.stroke();
  ctx.stroke(new Path2D('M25 18 37 35 25 52 13 35Z'));
}

/** Animates the discard pile moving into the draw pile. */
export function flyShuffle(count: number): void {
  for (let back = 0; back < Math.min(count, 6) && motion.peek() > 0; back++) {
    const flight = new Flight({ ...inPile('discardPile'), alpha: 1 }, paintBack);
    flight.flyTo({ ...inPile('drawPile'), tilt: -6 }, 380 + back * 55, rem(7 + back * 1.5), () => flight.remove());
  }
}
