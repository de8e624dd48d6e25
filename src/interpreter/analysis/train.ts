import type { Extent } from '../model/extent.js';
import { type Axle, axleSums, type AxleSums, lookup, type Lookup } from './axles.js';
import { zeros } from './banded.js';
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

/** A position by its place among those that are tried, or -1 where none has an effect above zero. */
export interface Found {
  index: number;
  value: number;
}

/** The first of those that differ only by rounding. */
function greatest(values: readonly number[], sense: number): Found {
  let index = -1, least = 0;
  for (let i = 0; i < values.length; i++) {
    if (sense * values[i] <= least) continue;
    index = i;
    least = sense * values[i] * (1 + 1e-9);
  }
  return { index, value: index < 0 ? 0 : sense * values[index] };
}

/** Tries a train with each of its axles on each side of each station, and with each end of its line loads at each. */
export class TrainSearch {
  /** The part of an influence line that it reads. */
  readonly reads: Extent;
  private readonly positions: number[];
  private readonly sums: AxleSums;
  private readonly ends: Lookup;
  private readonly scratch: number[];
  private adverse?: number[];
  private readonly escort?: { search: TrainSearch; before: number[]; after: number[] };

  constructor(private readonly grid: Grid, private readonly train: Train) {
    const { axles = [], patches = [], spread, clear, escort, divisible } = train;
    const ends = [...patches, ...(clear ? [clear] : [])].flatMap(({ from, to }) => [from, to]);
    const sides = grid.places.map(beside);
    const all = [...axles.flatMap(({ x }) => sides.map((side) => side - x)), ...ends.flatMap((end) => grid.stations.map((x) => x - end))];
    this.reads = { from: axles.length > 0 || escort ? 0 : 2 * grid.cells, to: (spread || patches.length > 0 ? 3 : 2) * grid.cells };
    this.positions = all.length > 0 ? [...Float64Array.from(all).sort()].filter((x, i, xs) => i === 0 || x > xs[i - 1]) : [0];
    this.scratch = zeros(this.positions.length);
    this.sums = axleSums(grid, this.positions, axles, divisible);
    this.ends = lookup(grid, this.positions, ends, false);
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

  /** On the influence line `eta`; and then on its opposite, if nothing of the train can be left off, since that is no more work. */
  worst(eta: readonly number[]): Found[] {
    const [{ spread, divisible, escort }, values] = [this.train, this.values(eta)];
    if (!spread && !divisible && !escort) return [greatest(values, 1), greatest(values, -1)];
    this.escorts(eta)?.forEach(({ value }, i) => (values[i] += value));
    return [greatest(values, 1)];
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

  /** The effect in each position. The list is used again by the next call. */
  private values(eta: readonly number[]): number[] {
    const { train: { patches, spread }, scratch: values } = this;
    this.sums(eta, values);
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
    const moved = <T extends Extent>(extent: T): T =>
      ({ ...extent, from: extent.from + this.positions[i], to: extent.to + this.positions[i] });
    const runs: Patch[] = [];
    for (let k = 0; q && k < cells; k++) {
      if (this.area(eta, k) <= 1e-12 * Math.abs(eta[3 * cells - 1])) continue;
      if (runs.at(-1)?.to === stations[k]) runs[runs.length - 1].to = stations[k + 1];
      else runs.push({ from: stations[k], to: stations[k + 1], q });
    }
    const gap = clear && moved(clear);
    const outside = gap ? runs.flatMap((run) => [{ ...run, to: Math.min(run.to, gap.from) }, { ...run, from: Math.max(run.from, gap.to) }])
      : runs;
    return [...patches.map(moved), ...outside]
      .map((patch) => ({ ...patch, from: Math.max(0, patch.from), to: Math.min(stations[cells], patch.to) }))
      .filter(({ from, to }) => to > from);
  }
}
