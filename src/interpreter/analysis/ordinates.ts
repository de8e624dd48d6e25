import { zeros } from './banded.js';
import type { Grid } from './grid.js';
import type { Sense } from './sense.js';
import type { Taken } from './term.js';

/** The values of one effect under the unit cases of a grid, times `sense`. What is found from them is kept here, and goes with them. */
export class Ordinates {
  /** By the number of each moving load that has been tried: its greatest effect, or 0 where it can only help. */
  readonly effects: (number | undefined)[] = [];
  /** Which of the positions that it tries gives that effect. */
  readonly positions: number[] = [];
  /** That position as cases, with the marking and the factor that it last had. */
  readonly taken: (Taken<unknown> | undefined)[] = [];
  private reversed?: Ordinates;

  constructor(readonly grid: Grid, readonly values: readonly number[], readonly sense: Sense = 1) {}

  times(sense: Sense): Ordinates {
    if (sense > 0) return this;
    if (!this.reversed) (this.reversed = new Ordinates(this.grid, this.values, this.sense > 0 ? -1 : 1)).reversed = this;
    return this.reversed;
  }

  /** a times these and b times the other's. */
  blend(a: number, b: number, other: Ordinates): Ordinates {
    const [first, second, values] = [this.values, other.values, zeros(this.values.length)];
    for (let i = 0, p = a * this.sense, q = b * other.sense; i < values.length; i++) values[i] = p * first[i] + q * second[i];
    return new Ordinates(this.grid, values);
  }
}
