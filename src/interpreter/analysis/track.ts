import { lazy, perValue, sparing } from '../util.js';
import { zeros } from './banded.js';
import { beside, Grid } from './grid.js';
import { type Loading, uniformLoad } from './loading.js';
import { Ordinates } from './ordinates.js';
import { type Face, type Piecewise, type Place, valuesBeside } from './piecewise.js';
import { MANY_CELLS, type Stationing, thinned } from './stations.js';
import type { Taken, Term } from './term.js';
import { type Train, TrainSearch } from './train.js';

/** Forces that differ in place by less than one part in so many of a mm are one case. */
const GRAIN = 1000;

/** A long track is searched in windows, on grids that have every station only over so many cells. */
const WINDOW = 64;

/** How many ordinates, positions of trains and blended ordinates a track keeps; and how many of the latest lists in any case. */
const ROOM = { ordinates: 2e6, positions: 5e5, blends: 1e5 };
const LATEST = { ordinates: 32, positions: 24, blends: 32 };

/** The diagram of one effect under a case. It is `reciprocal` if a force at one place gives at another what a force there gives here. */
export type CurveOf<Case> = ((item: Case) => Piecewise | undefined) & { reciprocal?: boolean };

function isSame(a: readonly number[], b: readonly number[]): boolean {
  let size = 0, gap = 0;
  for (let i = 0; i < a.length; i++) {
    size += Math.abs(a[i]);
    gap = Math.max(gap, Math.abs(a[i] - b[i]));
  }
  return gap <= 1e-12 * size;
}

/**
 * The way along which loads move. A deck has several lines that a load can stand on. The unit cases of a grid give the influence line of
 * any effect: for each line, a force at both ends of each cell, and then a line load from the start up to the end of each cell.
 */
export class Track<Case> {
  /** With every station. */
  readonly whole: Grid;
  private readonly forces: ((x: number) => Case)[];
  private readonly spreads: ((x: number) => Case)[];
  /** By the first case's curve, which stands for the effect. */
  private readonly tables = new Map<Piecewise, (place: Place) => Ordinates>();
  private readonly keptOrdinates = sparing(ROOM.ordinates, LATEST.ordinates);
  private readonly keptSearches = sparing(ROOM.positions, LATEST.positions);
  private readonly first = lazy(() => this.force(0, beside(this.whole.places[0])));
  private readonly blends: { a: number; b: number; first: Ordinates; second: Ordinates; blend: Ordinates }[] = [];
  private readonly numbers = new Map<string, number>();

  private readonly windows = perValue((k: number) => {
    const { stations, cells } = this.whole;
    return new Grid(thinned(this.stationing, { from: stations[k * WINDOW], to: stations[Math.min(cells, (k + 1) * WINDOW)] }));
  });

  readonly casesOn = perValue((grid: Grid) => this.unitCases(grid));

  readonly searchFor = perValue((train: Train) =>
    this.keptSearches((grid: Grid) => new TrainSearch(grid, train), ({ size }) => size));

  constructor(private readonly stationing: Stationing, readonly lines: number, readonly caseOf: (line: number, loading: Loading) => Case) {
    const each = Array.from({ length: lines }, (_, line) => line);
    this.whole = new Grid(stationing.stations);
    this.forces = each.map((line) => perValue((steps: number) => caseOf(line, [{ type: 'point', x: steps / GRAIN, value: 1 }])));
    this.spreads = each.map((line) => perValue((x: number) => caseOf(line, [uniformLoad(1, 0, x)])));
  }

  /** A number for a load that moves on it. Loads of like trains and shares have one number, and so are placed only once. */
  enrol(train: Train, shares: readonly number[]): number {
    const { numbers } = this, key = JSON.stringify([train, shares.map((share) => share.toPrecision(12))]);
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) as number;
  }

  /** The grid for an effect at x, which has every station near x. The work on it does not grow with the stations elsewhere. */
  gridAt(x?: number): Grid {
    const { whole } = this;
    return x === undefined || whole.cells <= MANY_CELLS ? whole : this.windows(Math.floor(whole.cellAt(x) / WINDOW));
  }

  /** A unit force at x, to the mm unless that is beside a station. */
  force(line: number, x: number): Case {
    const { stations } = this.whole, k = this.whole.cellAt(x);
    const isBeside = Math.min(x - stations[k], stations[k + 1] - x) < 1;
    return this.forces[line](isBeside ? Math.round(GRAIN * x) : GRAIN * Math.round(x));
  }

  /** A unit line load from the start to x. */
  spread(line: number, x: number): Case {
    return this.spreads[line](x);
  }

  /** Of any value that is linear in the loads. `x` is its place, if it has one. */
  ordinatesOf(value: (item: Case) => number, x?: number): Ordinates {
    const grid = this.gridAt(x), cases = this.casesOn(grid), values = zeros(cases.length);
    for (let i = 0; i < cases.length; i++) values[i] = value(cases[i]);
    return this.ordinatesFrom(grid, values);
  }

  /**
   * The ordinates of an effect at any place; undefined if the cases have no such effect. An effect that makes its curves afresh gets
   * a new table each time, so ask once for many places.
   */
  table(effect: CurveOf<Case>): ((place: Place) => Ordinates) | undefined {
    const first = effect(this.first());
    if (first && !this.tables.has(first)) this.tables.set(first, this.tableOf(effect));
    return first && this.tables.get(first);
  }

  /** a times one list of ordinates and b times another. A recent sum comes back as the same list, so that work on it is shared. */
  blend(a: number, first: Ordinates, b: number, second: Ordinates): Ordinates {
    const known = this.blends.findLast((one) => one.second === second && one.first === first && one.a === a && one.b === b);
    if (known) return known.blend;
    if (this.blends.length >= Math.max(LATEST.blends, ROOM.blends / first.values.length)) this.blends.shift();
    return this.blends[this.blends.push({ a, b, first, second, blend: first.blend(a, b, second) }) - 1].blend;
  }

  /** Adds the terms of some moving loads that act together. */
  addTerms(terms: Term<Case>[], loads: readonly Taken<Case>[]): void {
    for (const load of loads) for (const term of load.terms) terms.push(term);
  }

  protected unitCases({ places, stations }: Grid): Case[] {
    return this.forces.flatMap((_, line) =>
      [...places.map((place) => this.force(line, beside(place))), ...stations.slice(1).map((to) => this.spread(line, to))]);
  }

  /** From the values of an effect under each unit case of a grid. */
  protected ordinatesFrom(grid: Grid, values: readonly number[]): Ordinates {
    return new Ordinates(grid, values);
  }

  /** The values of an effect under each unit case of a grid, on the left and on the right of x. */
  protected readerOf(effect: CurveOf<Case>): (grid: Grid, x: number) => Record<Face, number[]> {
    const curveOf = this.whole.cells > MANY_CELLS ? perValue(effect) : effect;
    const curvesOn = perValue((grid: Grid) => this.casesOn(grid).map((item) => curveOf(item) as Piecewise));
    return (grid, x) => valuesBeside(curvesOn(grid), x);
  }

  private tableOf(effect: CurveOf<Case>): (place: Place) => Ordinates {
    const read = this.readerOf(effect);
    const facesAt = this.keptOrdinates((x: number): Record<Face, Ordinates> => {
      const grid = this.gridAt(x), values = read(grid, x), left = this.ordinatesFrom(grid, values.left);
      return { left, right: x > 0 && isSame(values.right, values.left) ? left : this.ordinatesFrom(grid, values.right) };
    }, ({ left, right }) => (left === right ? 1 : 2) * left.values.length);
    return ({ x, face }) => facesAt(x)[face];
  }
}
