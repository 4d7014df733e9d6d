import type { TextRange } from '../../schema/problems';
import type { Place } from '../types';

type Extent = Omit<Place, 'pack' | 'file'>;

/** Turns offsets in a text into lines and columns. Any of the three line ends counts as one. */
export class Lines {
  private starts: Uint32Array | undefined;

  constructor(private readonly text: string) {}

  extent({ start, end }: TextRange): Extent {
    const [line, column] = this.at(start);
    const [endLine, endColumn] = this.at(end);
    return { line, column, endLine, endColumn };
  }

  at(offset: number): [line: number, column: number] {
    const starts = this.starts ?? this.findStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return [low + 1, offset - (starts[low] ?? 0) + 1];
  }

  private findStarts(): Uint32Array {
    const ends = /\r\n?|\n/g;
    let count = 1;
    while (ends.test(this.text)) count++;
    this.starts = new Uint32Array(count);
    for (let line = 1; ends.test(this.text); line++) this.starts[line] = ends.lastIndex;
    return this.starts;
  }
}
