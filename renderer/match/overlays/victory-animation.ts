import { createContext, drawArt, isolated } from '../../art';
import { playSound } from '../../sound';
import { Flight, figureIn } from '../../stage';
import { viewport } from '../../ui';
import { combatantElement, FLOOR } from '../common/elements';

const ROSES = 11;
/** In rem. */
const ROSE_WIDTH = 3;

function paintRose(canvas: HTMLCanvasElement): void {
  const { rem, density } = viewport.peek();
  const ctx = createContext(ROSE_WIDTH * rem * density, ROSE_WIDTH * 1.4 * rem * density, canvas);
  ctx.scale(canvas.width / 50, canvas.height / 70);
  isolated(ctx, () => {
    ctx.strokeStyle = ctx.fillStyle = '#4c7a3a';
    ctx.lineWidth = 2.2;
    ctx.stroke(new Path2D('M25 24q-4 24 2 45'));
    ctx.fill(new Path2D('M24 48q4-12 16-11-3 12-16 11M24 57q-12 1-15-10 12-1 15 10'));
  });
  drawArt(ctx, 'spiral-bloom', { x: 11, y: 0, width: 28, height: 28 }, '#d8323e');
}

/** Plays clapping and throws roses onto the stage. Returns a function that removes them. */
export function playVictoryAnimation(): () => void {
  const { width, height, rem } = viewport.peek();
  playSound('clapping');
  figureIn(combatantElement(0))?.hop();
  const roses = Array.from({ length: ROSES }, (_, index) => {
    const x = width * (0.08 + (0.84 * (index + Math.random())) / ROSES);
    const lying = { x, y: height - (3 + Math.random() * (FLOOR - 11)) * rem, width: ROSE_WIDTH * rem, alpha: 1 };
    const rose = new Flight({ ...lying, x: width * Math.random(), y: height + 4 * rem, tilt: -5 }, paintRose);
    rose.flyTo(
      { ...lying, tilt: (index % 2 === 0 ? 1 : -1) * (1 + Math.random()) },
      700 + Math.random() * 900,
      14 * rem,
    );
    return rose;
  });
  return () => {
    for (const rose of roses) rose.remove();
  };
}
