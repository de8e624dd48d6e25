import type { Extent } from '../model/extent.js';
import type { Axle } from './axles.js';
import { zeros } from './banded.js';
import { type Grid, GridLine } from './grid.js';
import type { Ordinates } from './ordinates.js';
import type { Place } from './piecewise.js';
import { type Sense, SENSES } from './sense.js';
import type { Marking, Placement, Taken, Term } from './term.js';
import type { CurveOf, Track } from './track.js';
import { FEW_AXLES, type Parked, type Train, type TrainSearch } from './train.js';

/** The lower one, and the upper. */
export type Envelopes = readonly GridLine[];

/** Fills a part of `eta` with the sum of some lines, which follow on each other in `values`, each times its weight and `sense`. */
export function weigh(eta: number[], values: readonly number[], weights: readonly number[], sense: Sense, { from, to }: Extent): void {
  const size = eta.length, a = sense * weights[0], b = weights.length > 1 ? sense * weights[1] : 0;
  if (b === 0) for (let i = from; i < to; i++) eta[i] = a * values[i];
  else for (let i = from; i < to; i++) eta[i] = a * values[i] + b * values[size + i];
  for (let line = 2; line < weights.length; line++) {
    const weight = sense * weights[line], first = line * size;
    for (let i = from; weight !== 0 && i < to; i++) eta[i] += weight * values[first + i];
  }
}

/** Many effects are worst with a load in one and the same position, so it keeps this many of its latest. */
const LATEST = 32;

function standsAlike(a: Parked, b: Parked): boolean {
  if (a.axles.length !== b.axles.length || a.patches.length !== b.patches.length) return false;
  for (let i = 0; i < a.axles.length; i++) if (a.axles[i].x !== b.axles[i].x || a.axles[i].P !== b.axles[i].P) return false;
  for (let i = 0; i < a.patches.length; i++) {
    const p = a.patches[i], q = b.patches[i];
    if (p.from !== q.from || p.to !== q.to || p.q !== q.q) return false;
  }
  return true;
}

/** A train on a track, which is there only where it adds to an effect. `weights` is the share of it on each line. */
export class MovingLoad<Case> {
  private readonly known = new Map<(place: Place) => Ordinates, Envelopes>();
  /** A few axles are each a unit case, which other positions may share. A long row is one case in each of its positions. */
  private readonly rows = new Map<string, Case>();
  private readonly latest: Taken<Case>[] = [];
  private readonly searchOn: (grid: Grid) => TrainSearch;
  private readonly number: number;
  private scratch: number[] = [];

  /** `shares` are all the weights that decide its effects, where it also stands on other lines than the track's. */
  constructor(
    readonly track: Track<Case>, private readonly train: Train, readonly weights: readonly number[], readonly marking: Marking,
    shares = weights,
  ) {
    this.searchOn = track.searchFor(train);
    this.number = track.enrol(train, shares);
  }

  /** The effect of a unit of it at each unit case's place, or in a part of that list. The list is used again by the next call. */
  influence(ordinates: Ordinates, part: Extent = { from: 0, to: 3 * ordinates.grid.cells }): readonly number[] {
    const size = 3 * ordinates.grid.cells;
    if (this.scratch.length !== size) this.scratch = zeros(size);
    this.fill(this.scratch, ordinates, part);
    return this.scratch;
  }

  /** The greatest total of the ordinates that it gives; 0 if that is nowhere above zero. */
  worst(ordinates: Ordinates): number {
    const known = ordinates.effects[this.number];
    if (known !== undefined) return known;
    const search = this.searchOn(ordinates.grid), found = search.worst(this.influence(ordinates, search.reads));
    for (let i = 0; i < found.length; i++) {
      const { index, value } = found[i], { effects, positions } = ordinates.times(i === 0 ? 1 : -1);
      effects[this.number] = index < 0 ? 0 : value;
      positions[this.number] = index;
    }
    return ordinates.effects[this.number] ?? 0;
  }

  /** Its loads in its worst position. Only a train with parts that may be left off needs the influence line for that. */
  private parked(ordinates: Ordinates): Parked {
    const { spread, divisible, escort } = this.train, search = this.searchOn(ordinates.grid);
    return search.loadsAt(ordinates.positions[this.number], spread || divisible || escort ? this.influence(ordinates, search.reads) : []);
  }

  /** As exact cases, in the position in which `worst` found it to add to the ordinates. */
  take(ordinates: Ordinates, factor: number): Taken<Case> {
    const { marking, latest, number } = this, known = ordinates.taken[number];
    if (known?.marking === marking && known.placement.factor === factor) return known as Taken<Case>;
    const parked = known?.placement ?? this.parked(ordinates);
    let passed = known?.passed;
    for (const one of latest) {
      if (!standsAlike(one.placement, parked)) continue;
      if (one.placement.factor === factor) return (ordinates.taken[number] = one);
      passed = one.passed;
    }
    const { name, wheels, bands, lanes } = marking, { axles, patches } = parked;
    const placement = { name, wheels, bands, lanes, axles, patches, factor };
    const taken = { marking, placement, terms: this.termsOf(placement, ordinates), passed: passed ?? this.passedBy(placement) };
    if (latest.push(taken) > LATEST) latest.shift();
    return (ordinates.taken[number] = taken);
  }

  /**
   * The lower and upper envelope of each of some loads on one track, straight between its stations; none if they have no such effect.
   * All are found in one walk along it, since a long track soon forgets the ordinates of a place.
   */
  static envelopes<Case>(loads: readonly MovingLoad<Case>[], effect: CurveOf<Case>): Map<MovingLoad<Case>, Envelopes> {
    const [{ track }] = loads, table = track.table(effect), { places } = track.whole;
    if (!table) return new Map();
    const fresh = loads.filter((load) => !load.known.has(table));
    const [least, most] = SENSES.map(() => fresh.map(() => zeros(places.length)));
    for (let i = 0; fresh.length > 0 && i < places.length; i++) {
      const ordinates = table(places[i]), opposite = ordinates.times(-1);
      for (let j = 0; j < fresh.length; j++) {
        most[j][i] = fresh[j].worst(ordinates);
        least[j][i] = -fresh[j].worst(opposite);
      }
    }
    fresh.forEach((load, j) => load.known.set(table, [least[j], most[j]].map((values) => new GridLine(track.whole, values))));
    return new Map(loads.map((load) => [load, load.known.get(table) as Envelopes]));
  }

  /** Where the train's own point is in its worst position. */
  protected placeOn(ordinates: Ordinates): number {
    return this.searchOn(ordinates.grid).placeOf(ordinates.positions[this.number]);
  }

  protected fill(eta: number[], { values, sense }: Ordinates, part: Extent): void {
    weigh(eta, values, this.weights, sense, part);
  }

  protected passedBy(_loads: Parked): number[][] {
    return [];
  }

  private together(line: number, axles: readonly Axle[]): Case {
    const key = [line, ...axles.map(({ x }) => x)].join();
    const item = this.rows.get(key) ?? this.track.caseOf(line, axles.map(({ x, P }) => ({ type: 'point', x, value: P })));
    this.rows.set(key, item);
    return item;
  }

  protected termsOf(placement: Placement, _ordinates: Ordinates): Term<Case>[] {
    const { track, weights } = this, { factor, axles } = placement;
    const terms: Term<Case>[] = [];
    weights.forEach((weight, line) => {
      if (weight === 0) return;
      if (axles.length > FEW_AXLES) terms.push({ case: this.together(line, axles), factor: factor * weight, placement });
      else for (const { x, P } of axles) terms.push({ case: track.force(line, x), factor: factor * weight * P, placement });
      for (const { from, to, q } of placement.patches) {
        terms.push({ case: track.spread(line, to), factor: factor * weight * q, placement });
        if (from > 0) terms.push({ case: track.spread(line, from), factor: -factor * weight * q, placement });
      }
    });
    return terms;
  }
}
