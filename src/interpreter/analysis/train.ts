import type { Extent } from '../model/extent.js';
import { lazy } from '../util.js';
import { type Axle, axleSums, type AxleSums, lookup, type Lookup } from './axles.js';
import { zeros } from './banded.js';
import { FewAxles, type Found, TIE } from './few-axles.js';
import { beside, type Grid } from './grid.js';

export interface Patch extends Extent {
  q: number;
}

/** Loads that move together, at distances from a point of their own. It must be the same in both directions. */
export interface Train {
  axles?: readonly Axle[];
  /** Whether an axle that would help is left off. */
  divisible?: boolean;
  /** Line loads of fixed length. */
  patches?: readonly Patch[];
  /** A line load on every adverse length outside `clear`. */
  spread?: number;
  /** More axles, at their own worst place outside `clear`. */
  escort?: readonly Axle[];
  clear?: Extent;
}

/** Loads at their places on the track. */
export interface Parked {
  axles: Axle[];
  patches: Patch[];
}

/** The greatest of some values, and the greatest of their opposites; the first of those that differ only by rounding. */
function extremesOf(values: readonly number[], [most, least]: readonly Found[]): void {
  let high = -1, low = -1;
  for (let i = 0, above = 0, below = 0; i < values.length; i++) {
    const value = values[i];
    if (value > above) above = values[(high = i)] * (1 + TIE);
    else if (value < below) below = values[(low = i)] * (1 + TIE);
  }
  most.index = high;
  most.value = high < 0 ? 0 : values[high];
  least.index = low;
  least.value = low < 0 ? 0 : -values[low];
}

/** In order, and each once. */
function ordered(xs: readonly number[]): number[] {
  const [sorted, kept] = [Float64Array.from(xs).sort(), zeros(0)];
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] > sorted[i - 1]) kept.push(sorted[i]);
  return kept;
}

/** Up to this many axles are a few. */
export const FEW_AXLES = 4;

/** Tries a train with each of its axles on each side of each station, and with each end of its line loads at each. */
export class TrainSearch {
  /** The part of an influence line that it reads. */
  readonly reads: Extent;
  private readonly positions: number[];
  private readonly sums: () => AxleSums;
  private readonly few?: FewAxles;
  private readonly ends: Lookup;
  private readonly scratch: number[];
  private readonly found: Found[] = [{ index: -1, value: -0 }, { index: -1, value: -0 }];
  private adverse?: number[];
  private readonly escort?: { search: TrainSearch; before: number[]; after: number[] };

  constructor(private readonly grid: Grid, private readonly train: Train) {
    const { axles = [], patches = [], spread, clear, escort, divisible } = train;
    const ends = [...patches, ...(clear ? [clear] : [])].flatMap(({ from, to }) => [from, to]);
    // An axle that would help at a free end does so no longer once it has left.
    const sides = [{ x: grid.stations[0], face: 'left' } as const, ...grid.places, { x: grid.stations[grid.cells], face: 'right' } as const]
      .map(beside);
    const all = [...axles.flatMap(({ x }) => sides.map((side) => side - x)), ...ends.flatMap((end) => grid.stations.map((x) => x - end))];
    this.reads = { from: axles.length > 0 || escort ? 0 : 2 * grid.cells, to: (spread || patches.length > 0 ? 3 : 2) * grid.cells };
    this.positions = all.length > 0 ? ordered(all) : [0];
    this.scratch = zeros(this.positions.length);
    this.sums = lazy(() => axleSums(grid, this.positions, axles, divisible));
    const isFew = axles.length > 0 && axles.length <= FEW_AXLES && axles.every(({ P }) => P > 0);
    this.few = isFew && ends.length === 0 && !spread && !escort && !divisible ? new FewAxles(grid, this.positions, axles) : undefined;
    this.ends = lookup(grid, this.positions, ends);
    if (!escort || !clear) return;
    const search = new TrainSearch(grid, { axles: escort });
    const [before, after] = [clear.from - escort[escort.length - 1].x, clear.to - escort[0].x].map((offset) => {
      let count = 0;
      return this.positions.map((x) => {
        while (count < search.positions.length && search.positions[count] <= x + offset) count++;
        return count;
      });
    });
    this.escort = { search, before, after };
  }

  /** How many positions it tries. */
  get size(): number {
    return this.positions.length;
  }

  /**
   * On the influence line `eta`; and then on its opposite, where that is no more work. The answers are used again by the next call.
   */
  worst(eta: readonly number[]): readonly Found[] {
    const { train: { spread, divisible, escort }, found } = this;
    if (spread && this.positions.length === 1) return this.spreadAlone(eta, spread);
    if (this.few) return this.few.worst(eta, found);
    const values = this.values(eta);
    this.escorts(eta)?.forEach(({ value }, i) => (values[i] += value));
    extremesOf(values, found);
    return spread || divisible || escort ? found.slice(0, 1) : found;
  }

  /** Where the train's own point is in a position. */
  placeOf(index: number): number {
    return this.positions[index];
  }

  loadsAt(index: number, eta: readonly number[]): Parked {
    const escort = this.escorts(eta)?.[index];
    const escorting = escort && escort.value > 0 ? (this.escort?.search.axlesAt(escort.index, eta) ?? []) : [];
    return { axles: [...this.axlesAt(index, eta), ...escorting], patches: this.patchesAt(index, eta) };
  }

  private ordinate(eta: readonly number[], x: number): number {
    const k = this.grid.cellAt(x);
    return eta[2 * k] + this.grid.shareOf(k, x) * (eta[2 * k + 1] - eta[2 * k]);
  }

  /** The effect of a unit line load on one cell. */
  private area(eta: readonly number[], k: number): number {
    const at = 2 * this.grid.cells + k;
    return eta[at] - (k > 0 ? eta[at - 1] : 0);
  }

  private spreadAlone(eta: readonly number[], q: number): readonly Found[] {
    const { found, grid: { cells } } = this;
    let most = 0, least = 0;
    for (let k = 0; k < cells; k++) {
      const area = this.area(eta, k);
      if (area > 0) most += area;
      else least -= area;
    }
    for (let i = 0; i < 2; i++) {
      found[i].value = q * (i === 0 ? most : least);
      found[i].index = found[i].value > 0 ? 0 : -1;
    }
    return found;
  }

  /** The effect in each position. The list is used again by the next call. */
  private values(eta: readonly number[]): number[] {
    const { train: { patches, spread }, scratch: values } = this;
    this.sums()(eta, values);
    if (spread || patches) this.addLineLoads(eta, values);
    return values;
  }

  private addLineLoads(eta: readonly number[], values: number[]): void {
    const { train: { patches = [], spread = 0, clear }, grid: { cells }, ends: { cell, share } } = this;
    const adverse = (this.adverse ??= zeros(cells + 1));
    for (let k = 0; k < cells; k++) adverse[k + 1] = adverse[k] + Math.max(0, this.area(eta, k));
    const whole = (at: number): number => eta[2 * cells + cell[at]] - (1 - share[at]) * this.area(eta, cell[at]);
    const harmful = (at: number): number => adverse[cell[at]] + share[at] * (adverse[cell[at] + 1] - adverse[cell[at]]);
    for (let i = 0, at = 0; i < values.length; i++, at += clear ? 2 : 0) {
      for (let j = 0; j < patches.length; j++, at += 2) values[i] += patches[j].q * (whole(at + 1) - whole(at));
      values[i] += spread * (adverse[cells] - (clear ? harmful(at + 1) - harmful(at) : 0));
    }
  }

  /** For each position, the worst of the escort's that lie clear of it. */
  private escorts(eta: readonly number[]): Found[] | undefined {
    if (!this.escort) return undefined;
    const { search, before, after } = this.escort;
    const own = search.values(eta).map((value, index) => ({ index, value }));
    const better = <T extends { value: number }>(a: T, b: T): T => (b.value > a.value ? b : a);
    const running = (list: typeof own): typeof own => list.reduce((best, next, i) => {
      best.push(better(best[i], next));
      return best;
    }, [{ index: 0, value: 0 }]);
    const [ahead, behind] = [running(own), running(own.toReversed())];
    return before.map((count, i) => better(ahead[count], behind[own.length - after[i]]));
  }

  private axlesAt(i: number, eta: readonly number[]): Axle[] {
    const { axles = [], divisible } = this.train;
    return axles.map(({ x, P }) => ({ x: this.positions[i] + x, P }))
      .filter(({ x }) => this.grid.holds(x) && (!divisible || this.ordinate(eta, x) > 0));
  }

  private patchesAt(i: number, eta: readonly number[]): Patch[] {
    const { train: { patches = [], spread: q, clear }, grid: { stations, cells } } = this;
    const at = this.positions[i], placed: Patch[] = [];
    const put = (from: number, to: number, value: number): void => {
      const start = Math.max(0, from), end = Math.min(stations[cells], to);
      if (end > start) placed.push({ from: start, to: end, q: value });
    };
    for (const patch of patches) put(patch.from + at, patch.to + at, patch.q);
    const noise = q ? 1e-12 * Math.abs(eta[3 * cells - 1]) : 0;
    for (let k = 0; q && k < cells; k++) {
      const from = stations[k];
      while (k < cells && this.area(eta, k) > noise) k++;
      if (stations[k] === from) continue;
      put(from, clear ? Math.min(stations[k], clear.from + at) : stations[k], q);
      if (clear) put(Math.max(from, clear.to + at), stations[k], q);
    }
    return placed;
  }
}
