import { type Axle, loadsOnGrid, lookup, type Lookup, ROUNDING } from './axles.js';
import { beside, type Grid } from './grid.js';
import type { Sense } from './sense.js';

/** A position by its place among those that are tried, or -1 where none has an effect above zero. */
export interface Found {
  index: number;
  value: number;
}

/** A later position must be worse by this share to take the place of an earlier one. */
export const TIE = 1e-9;

/** For each of some rising limits, how many of the rising positions lie below it. */
function countsBelow(positions: readonly number[], limits: readonly number[]): number[] {
  let count = 0;
  return limits.map((limit) => {
    while (count < positions.length && positions[count] < limit) count++;
    return count;
  });
}

/**
 * Finds the worst positions of a few axles without trying them all. With an axle on the peak of the line they have some effect, and a
 * position can only do worse if one of its axles stands where the line is higher than that effect over their total weight.
 */
export class FewAxles {
  private readonly under: Lookup;
  private readonly loads: Float64Array;
  private readonly weight: number;
  /** For each axle and each of the grid's places, the position that brings the one to the other. */
  private readonly bringing: number[][];
  /** For each cell, the positions from the first in which the axles reach it to the first in which they have left it. */
  private readonly reaching: number[];
  private readonly leaving: number[];

  /** `positions` are in order, and no axle pulls upwards. */
  constructor(private readonly grid: Grid, positions: readonly number[], axles: readonly Axle[]) {
    const [offsets, { stations }] = [axles.map(({ x }) => x), grid];
    const [front, rear, slack] = [Math.max(...offsets), Math.min(...offsets), 1e-6];
    this.under = lookup(grid, positions, offsets);
    this.loads = loadsOnGrid(grid, positions, axles);
    this.weight = axles.reduce((total, { P }) => total + P, 0);
    this.bringing = offsets.map((x) => countsBelow(positions, grid.places.map((place) => beside(place) - x)));
    this.reaching = countsBelow(positions, stations.slice(0, -1).map((x) => x - front - slack));
    this.leaving = countsBelow(positions, stations.slice(1).map((x) => x - rear + slack));
  }

  /** Fills `found` for the line `eta`, and for its opposite. */
  worst(eta: readonly number[], found: readonly Found[]): readonly Found[] {
    let high = 0, low = 0;
    for (let i = 1, top = eta[0], bottom = eta[0]; i < 2 * this.grid.cells; i++) {
      if (eta[i] > top) top = eta[(high = i)];
      else if (eta[i] < bottom) bottom = eta[(low = i)];
    }
    const noise = ROUNDING * this.weight * Math.max(eta[high], -eta[low]);
    this.search(eta, 1, high, noise, found[0]);
    this.search(eta, -1, low, noise, found[1]);
    return found;
  }

  private effect(eta: readonly number[], position: number): number {
    const { under: { cell, share }, loads, bringing: { length } } = this;
    let total = 0;
    for (let at = position * length, end = at + length; at < end; at++) {
      const k = 2 * cell[at];
      total += loads[at] * (eta[k] + share[at] * (eta[k + 1] - eta[k]));
    }
    return total;
  }

  private search(eta: readonly number[], sense: Sense, peak: number, noise: number, found: Found): void {
    const { bringing, reaching, leaving } = this;
    let known = noise, index = -1, worst = 0;
    for (let j = 0; j < bringing.length; j++) known = Math.max(known, sense * this.effect(eta, bringing[j][peak]));
    const level = (known * (1 - 10 * TIE)) / this.weight;
    for (let k = 0, i = 0, beaten = noise; k < reaching.length; k++) {
      if (sense * eta[2 * k] <= level && sense * eta[2 * k + 1] <= level) continue;
      for (i = Math.max(i, reaching[k]); i < leaving[k]; i++) {
        const value = sense * this.effect(eta, i);
        if (value <= beaten) continue;
        index = i;
        beaten = (worst = value) * (1 + TIE);
      }
    }
    found.index = index;
    found.value = worst;
  }
}
