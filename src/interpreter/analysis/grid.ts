import type { Piecewise, Place } from './piecewise.js';

/** A load at the end of a cell stands this far inside it, in mm, so that it is on one side of every station. */
const INSET = 0.01;

/** A length that is cut into cells by its stations. */
export class Grid {
  readonly cells: number;
  /** Both sides of each station, as far as they lie on it. */
  readonly places: Place[];

  constructor(readonly stations: readonly number[]) {
    this.cells = stations.length - 1;
    this.places = stations.slice(1).flatMap((to, k): Place[] => [{ x: stations[k], face: 'right' }, { x: to, face: 'left' }]);
  }

  holds(x: number): boolean {
    return x >= this.stations[0] && x <= this.stations[this.cells];
  }

  /** The cell that holds x. Beyond the ends it is the nearer one. */
  cellAt(x: number): number {
    const { stations } = this;
    let low = 0, high = this.cells - 1;
    while (low < high) {
      const half = (low + high + 1) >> 1;
      if (stations[half] <= x) low = half;
      else high = half - 1;
    }
    return low;
  }

  /** How far along a cell x lies, from 0 to 1. */
  shareOf(cell: number, x: number): number {
    const { stations } = this;
    return Math.min(1, Math.max(0, (x - stations[cell]) / (stations[cell + 1] - stations[cell])));
  }
}

/** Straight in each cell of a grid, through a value at each of its places. */
export class GridLine {
  private made?: Piecewise;

  constructor(readonly grid: Grid, readonly values: readonly number[]) {}

  get curve(): Piecewise {
    const { grid: { stations }, values } = this;
    return (this.made ??= {
      breaks: stations, pieces: stations.slice(1).map((to, k) => [values[2 * k], (values[2 * k + 1] - values[2 * k]) / (to - stations[k])]),
    });
  }
}

/** Where a force stands that is on one side of a station. */
export const beside = ({ x, face }: Place): number => x + (face === 'left' ? -INSET : INSET);
