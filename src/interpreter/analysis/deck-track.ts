import type { Extent } from '../model/extent.js';
import { lazy, perValue } from '../util.js';
import { zeros } from './banded.js';
import { beside, type Grid } from './grid.js';
import type { Grillage } from './grillage.js';
import { type AxisLoad, type Loading, uniformLoad } from './loading.js';
import { MovingLoad, weigh } from './moving-load.js';
import { Ordinates } from './ordinates.js';
import type { Stationing } from './stations.js';
import type { Marking, Taken, Term } from './term.js';
import { Track } from './track.js';
import type { Parked, Train } from './train.js';
import { eachBay, type Transfer } from './transfer.js';

/** Some loads as nodal loads, a bay at a time: which load it is, the first of the bay's four freedoms, and the four values. */
interface Nodal {
  loads: Int32Array;
  firsts: Int32Array;
  values: Float64Array;
}

function nodalOf(nodes: readonly number[], loading: readonly AxisLoad[]): Nodal {
  const [loads, firsts, values]: number[][] = [[], [], []];
  loading.forEach((load, k) => eachBay(nodes, load, (first, four) => {
    loads.push(k);
    firsts.push(first);
    values.push(...four);
  }));
  return { loads: Int32Array.from(loads), firsts: Int32Array.from(firsts), values: Float64Array.from(values) };
}

/** The most girders of a narrow deck. */
const FEW = 2;

/**
 * A track with a line on each of some girders of a deck. On a grillage its cases end with a force on each node of each of those girders.
 * A load anywhere on the deck is a sum of them, so their number does not grow with the deck's girders.
 */
export class DeckTrack<Case> extends Track<Case> {
  /** For each line, a force on each of its nodes. */
  readonly onNodes: Case[][];
  /** On a narrow grillage the ordinates are the influence lines of a load on each girder, one after another, which all loads share. */
  readonly isNarrow: boolean;
  private readonly transfersTo = perValue((girder: number) => this.grillage?.transferTo(girder));

  /** Of a unit force at each of a grid's places, and then of a unit line load on each cell. */
  private readonly nodalOn = perValue(({ places, stations }: Grid) => nodalOf(this.grillage?.model.xs ?? [], [
    ...places.map((place): AxisLoad => ({ type: 'point', x: beside(place), value: 1 })),
    ...stations.slice(1).map((to, k) => uniformLoad(1, stations[k], to)),
  ]));

  private readonly fromEach = lazy(() => (this.grillage?.model.ys ?? []).map((_, girder, all) => {
    const shares = all.map((_other, i) => Number(i === girder));
    return { weights: this.girders.map((line) => shares[line]), transfers: this.transfers(shares) };
  }));

  /** A load that the deck has `passed` on to a girder does not stand on it. */
  constructor(
    stationing: Stationing, readonly girders: readonly number[], readonly grillage: Grillage | undefined,
    caseOf: (girder: number, loading: Loading, passed: boolean) => Case,
  ) {
    super(stationing, girders.length, (line, loading) => caseOf(girders[line], loading, false));
    this.isNarrow = grillage !== undefined && grillage.model.ys.length <= FEW;
    this.onNodes = girders.map((girder) => grillage?.model.xs.map((x) => caseOf(girder, [{ type: 'point', x, value: 1 }], true)) ?? []);
  }

  /** To each line, of a load with a weight on every girder of the deck; none without a grillage. */
  transfers(weights: readonly number[]): Transfer[] {
    return this.girders.flatMap((girder) => this.transfersTo(girder)?.(weights) ?? []);
  }

  /** Adds to an influence line what the deck passes on. */
  addPassed(eta: number[], transfers: readonly Transfer[], { grid, values: ordinates, sense }: Ordinates): void {
    const forces = grid.places.length;
    for (let line = 0; line < transfers.length; line++) {
      const effects = transfers[line].effects(ordinates, ordinates.length - (this.lines - line) * this.onNodes[line].length, sense);
      const { loads, firsts, values } = this.nodalOn(grid);
      for (let i = 0, total = 0; i < loads.length; i++) {
        const j = firsts[i], at = 4 * i, k = loads[i];
        const effect = values[at] * effects[j] + values[at + 1] * effects[j + 1] + values[at + 2] * effects[j + 2]
          + values[at + 3] * effects[j + 3];
        // The line loads run from the start, so theirs add up.
        if (k < forces) eta[k] += effect;
        else {
          total += effect;
          if (i + 1 === loads.length || loads[i + 1] !== k) eta[k] += total;
        }
      }
    }
  }

  /** What the deck passes on is added up first, so each node has one term. Every load has a term, if only of nothing. */
  override addTerms(terms: Term<Case>[], loads: readonly Taken<Case>[]): void {
    super.addTerms(terms, loads);
    for (const { placement, terms: own, passed } of loads) {
      if (own.length === 0 && passed.length > 0) terms.push({ case: this.onNodes[0][0], factor: 0, placement });
    }
    this.onNodes.forEach((cases, line) => {
      for (let i = 0; i < cases.length; i++) {
        let factor = 0;
        for (let k = 0; k < loads.length; k++) factor += loads[k].placement.factor * loads[k].passed[line][i];
        terms.push({ case: cases[i], factor, placement: loads[0].placement });
      }
    });
  }

  protected override ordinatesFrom(grid: Grid, values: readonly number[]): Ordinates {
    const plain = super.ordinatesFrom(grid, values);
    if (!this.isNarrow) return plain;
    const lines = this.fromEach().map(({ weights, transfers }) => {
      const eta = zeros(3 * grid.cells);
      weigh(eta, values, weights, 1, { from: 0, to: eta.length });
      this.addPassed(eta, transfers, plain);
      return eta;
    });
    return new Ordinates(grid, lines.reduce((all, line) => all.concat(line)));
  }

  protected override unitCases(grid: Grid): Case[] {
    return super.unitCases(grid).concat(...this.onNodes);
  }
}

/** A train on a deck. `shares` is the part of it that stands on each girder of the deck. */
export class DeckLoad<Case> extends MovingLoad<Case> {
  private readonly transfers = lazy(() => this.deck.transfers(this.shares));

  constructor(private readonly deck: DeckTrack<Case>, train: Train, private readonly shares: readonly number[], marking: Marking) {
    super(deck, train, deck.girders.map((girder) => shares[girder]), marking, shares);
  }

  protected override fill(eta: number[], ordinates: Ordinates, part: Extent): void {
    const { deck, shares } = this;
    if (deck.isNarrow) return weigh(eta, ordinates.values, shares, ordinates.sense, part);
    super.fill(eta, ordinates, { from: 0, to: eta.length });
    deck.addPassed(eta, this.transfers(), ordinates);
  }

  protected override passedBy({ axles, patches }: Parked): number[][] {
    const loading: AxisLoad[] = [];
    for (const { x, P } of axles) loading.push({ type: 'point', x, value: P });
    for (const { from, to, q } of patches) loading.push(uniformLoad(q, from, to));
    return this.transfers().map((transfer) => transfer.forces(loading));
  }
}
