import type { Tally } from '../../../engine/simulation/tally';
import { percent, whole } from './table';

const ERASE_LINE = '\r\u001b[K';
/** The time between updates. A terminal rewrites one line, and a log gets a new line each time. */
const SECONDS_BETWEEN = { terminal: 0.2, log: 3 };

/** Shows on standard error how far a simulation has got. */
export class Progress {
  private shownAt = 0;

  constructor(private readonly count: number) {}

  readonly show = ({ totals: { games, wins } }: Tally, seconds: number): void => {
    const { isTTY } = process.stderr;
    if (seconds - this.shownAt < SECONDS_BETWEEN[isTTY ? 'terminal' : 'log']) return;
    this.shownAt = seconds;
    const left = Math.ceil((seconds * (this.count - games)) / games);
    const line = `${whole(games)} of ${whole(this.count)} played, ${percent(wins / games)} won, about ${whole(left)} s to go`;
    process.stderr.write(isTTY ? `${ERASE_LINE}${line}` : `${line}\n`);
  };

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
  }
}
