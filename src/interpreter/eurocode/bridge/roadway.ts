import { moving, NOTHING, sum } from '../../analysis/combination.js';
import { DeckLoad, type DeckTrack } from '../../analysis/deck-track.js';
import { leverShares } from '../../analysis/distribution.js';
import type { LoadCase } from '../../analysis/load-case.js';
import { type AxisLoad, type Loading, scaleLoad } from '../../analysis/loading.js';
import type { Ordinates } from '../../analysis/ordinates.js';
import { polyline, signedZones, valueAt } from '../../analysis/piecewise.js';
import type { Marking } from '../../analysis/term.js';
import type { Train } from '../../analysis/train.js';
import type { Loads } from '../../checking/actions.js';
import type { Band } from '../../model/extent.js';
import { divide, lengthOf, middle } from '../../model/geometry.js';
import type { Load } from '../../model/loads.js';
import { groupBy, highest } from '../../util.js';
import { Member } from '../building/member.js';
import type { BridgeDeck } from './deck.js';
import { bridgeOf, girderPositions, weightedShape, weightsOfLoad } from './girder.js';
import { type GirderTrack, ownTrack } from './girder-track.js';

/** A pressure on a width of the deck. */
export type Pressure = Band & { q: number };

/** A unit line load on every adverse length. */
const SPREAD: Train = { spread: 1 };

/** The deck as one girder feels it: what turns a load at a place across the deck into a load that moves along it. */
export class Roadway {
  readonly track: DeckTrack<LoadCase>;
  readonly girderOf: GirderTrack['girderOf'];
  /** The places across the deck between which a load keeps its sense. */
  private readonly cuts: number[];
  private readonly ys: number[];
  /** The transverse influence line of the moment in the middle of the longest span, over each girder. */
  private readonly shares: number[];
  private readonly across: GirderTrack['across'];

  /** An effect that several girders have a part in needs a track that is `felt` by them all, of which this girder is the first. */
  constructor(
    readonly deck: BridgeDeck, private readonly member: Member, readonly girder: number, felt = ownTrack(deck, girder, member.stationing()),
  ) {
    const { solvers } = deck;
    const bridge = bridgeOf(member.beam);
    this.ys = girderPositions(bridge);
    ({ track: this.track, girderOf: this.girderOf, across: this.across } = felt);
    const { x } = middle(highest(member.beam.spans, lengthOf));
    const unit: AxisLoad = { type: 'point', x, value: 1 };
    const momentUnder = (loading: Loading): number => valueAt(solvers[girder].solve(loading).M, x);
    const own = momentUnder([unit]);
    this.shares = this.ys.map((_, line) => momentUnder(this.shared(unit, this.ys.map((_y, g) => Number(g === line)))) / own);
    const across = polyline([0, ...this.ys, bridge.width.value].map((y) => ({ x: y, value: this.shareAt(y) })));
    this.cuts = [...this.ys, ...signedZones(across, 1e-9).map(({ to }) => to)];
  }

  /** The girder's share of the moment in the middle of the longest span, from a load there at y across the deck. */
  shareAt(y: number): number {
    return this.weightsAt(y).reduce((share, weight, line) => share + weight * this.shares[line], 0);
  }

  weightsAt(y: number): number[] {
    return this.deck.weightsAt(y);
  }

  /** Of a unit load that moves along the deck at y, in the order of the places of the ordinates' grid. */
  influenceAt(y: number, ordinates: Ordinates): readonly number[] {
    return new DeckLoad(this.track, SPREAD, this.across(this.weightsAt(y)), { name: 'a unit load' }).influence(ordinates);
  }

  /** A train whose loads are shared equally between its lines of wheels. */
  wheeled(train: Train, marking: Marking & { wheels: readonly number[] }): Loads {
    const weights = marking.wheels.map((y) => this.weightsAt(y).map((weight) => weight / marking.wheels.length));
    return this.moving(train, weights, marking);
  }

  /** Pressures on their adverse parts. Across the deck, the widths that push the girder down are loaded apart from those that lift it. */
  spread(pressures: readonly Pressure[], marking: Marking): Loads {
    const parts = pressures.flatMap(({ left, right, q }) =>
      divide({ from: left, to: right }, this.cuts).map(({ from, to }) => ({ left: from, right: to, q })));
    const kindOf = ({ left, right }: Band): string => {
      const y = (left + right) / 2;
      return [this.shareAt(y), leverShares(this.ys, y)[this.girder]].map(Math.sign).join();
    };
    return sum(groupBy(parts.filter(({ left, right }) => right > left), kindOf).map(([, bands]) => this.moving(
      SPREAD, bands.map(({ left, right, q }) => this.weightsAt((left + right) / 2).map((weight) => weight * q * (right - left))),
      { ...marking, bands },
    )));
  }

  /** What this girder carries of a typed load on the deck. */
  carried(load: Load): Loading {
    const weights = weightsOfLoad(bridgeOf(this.member.beam), load, (y) => this.weightsAt(y));
    const unit = weightedShape(load.shape, 1);
    return weights ? this.shared(unit, weights) : [unit];
  }

  private shared(load: AxisLoad, weights: readonly number[]): Loading {
    const own = weights[this.girder];
    return [...(own === 0 ? [] : [scaleLoad(load, own)]), ...this.track.transfers(this.across(weights)).at(0)?.loading(load) ?? []];
  }

  private moving(train: Train, parts: readonly number[][], marking: Marking): Loads {
    const weights = this.across(parts.reduce((total, part) => total.map((weight, line) => weight + part[line])));
    const felt = this.deck.grillage ? weights : this.track.girders.map((girder) => weights[girder]);
    return felt.every((weight) => Math.abs(weight) < 1e-12) ? NOTHING : moving(new DeckLoad(this.track, train, weights, marking));
  }
}
