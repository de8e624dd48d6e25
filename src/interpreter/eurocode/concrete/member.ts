import type { Place } from '../../analysis/piecewise.js';
import type { Sense } from '../../analysis/sense.js';
import { movingStations } from '../../checking/moving-limits.js';
import { pointLoadPositions } from '../../checking/places.js';
import type { Beam } from '../../model/beam.js';
import { barArea, type LinkZone } from '../../model/concrete.js';
import type { Extent } from '../../model/extent.js';
import { beamLength, covers, divide, indexAt, middle } from '../../model/geometry.js';
import { QUIET } from '../../result/working.js';
import type { Strip } from '../../section/strip.js';
import { lazy } from '../../util.js';
import { Basis } from '../basis.js';
import { zeroMomentLength } from '../en1992/analysis.js';
import {
  activeShare, anchoredReach, type Bars, barsOf, type BarSteel, barSteel, developedShare, isTakenAsAnchored, rampEnds,
} from './bars.js';
import { flangeWidth } from './flange.js';
import { materialFactors, Mix } from './material.js';

export type Links = LinkZone & BarSteel;

/** Some bars where they cross a section. */
export interface Layer {
  bars: Bars;
  A: number;
  /** Of their strength, as far as they are anchored. */
  share: number;
  /** Where their anchorage is not typed. Only bars that are pulled are asked for one, so these carry no compression. */
  pullOnly?: boolean;
}

/** The cross-section at a place, as a moment of one sign finds it. */
export interface Cut {
  mix: Mix;
  sign: Sense;
  l_0: number;
  /** The effective outstands of any flange, left and right, and its whole effective width; or else the web's. */
  outstands: number[];
  b_eff: number;
  strips: Strip[];
  layers: Layer[];
  links?: Links;
}

/** A length over which neither the concrete, the bars nor the links change. */
export interface Reach extends Extent {
  mix: Mix;
  bars: Bars[];
  links?: Links;
}

/** The least cells in a span for moving loads. */
export const CELLS = 60;

/** What a concrete beam is made of at each place along it. */
export class ConcreteMember {
  readonly length: number;
  readonly mixes: Mix[];
  readonly bars: Bars[];
  readonly links: Links[];
  readonly reaches: Reach[];
  /** The positions at which the cross-section changes. */
  readonly changes: readonly number[];
  /** Those, where bars take up their force, and where a flange in tension has the width of the other support. */
  readonly kinks: readonly number[];
  /** Where loads move, the places at which they are put. */
  readonly stationing = lazy(() => movingStations(this.beam, this.changes, pointLoadPositions(this.beam), CELLS));
  private readonly cuts = new Map<string, Cut>();

  constructor(readonly beam: Beam, readonly basis: Basis) {
    if (!beam.concrete) throw new Error('A concrete beam has no concrete section.');
    const [{ sections, bars, links }, factors] = [beam.concrete, materialFactors(beam, basis)];
    this.length = beamLength(beam);
    this.mixes = sections.map((section) => new Mix(section, factors, basis));
    this.bars = barsOf(beam, bars, this.mixes, basis);
    this.links = links.map((zone) => ({ ...zone, ...barSteel(zone.grade, factors.gamma_S, basis) }));
    const ends = [...sections, ...this.bars, ...links, ...beam.spans].flatMap(({ from, to }) => [from, to]);
    this.reaches = divide({ from: 0, to: this.length }, ends).map((extent) => {
      const isHere = (other: Extent): boolean => covers(other, middle(extent));
      const mix = this.mixes[indexAt(sections, middle(extent))];
      return { ...extent, mix, bars: this.bars.filter(isHere), links: this.links.find(isHere) };
    });
    this.changes = this.reaches.slice(1).map(({ from }) => from);
    const halfways = this.bars.some(({ spacing }) => spacing) ? beam.spans.map((span) => middle(span).x) : [];
    this.kinks = [...this.changes, ...this.bars.flatMap((one) => [...rampEnds(one), ...anchoredReach(one)]), ...halfways];
  }

  reachAt(place: Place): Reach {
    return this.reaches[indexAt(this.reaches, place)];
  }

  /** With `whole`, every bar counts as anchored. */
  cutAt(place: Place, sign: Sense, whole = false): Cut {
    return this.cutWith(place, sign, (bars) =>
      (whole ? { share: 1 } : { share: developedShare(bars, place.x), pullOnly: isTakenAsAnchored(bars, place.x) }));
  }

  serviceCutAt(place: Place, sign: Sense): Cut {
    return this.cutWith(place, sign, (bars) => ({ share: activeShare(bars, place.x) }));
  }

  /** Places that are alike share one object, and so what is known of it. */
  private cutWith(place: Place, sign: Sense, holdOf: (bars: Bars) => Pick<Layer, 'share' | 'pullOnly'>): Cut {
    const [index, l_0] = [indexAt(this.reaches, place), zeroMomentLength(this.beam, place, sign)];
    const { mix, bars, links } = this.reaches[index];
    const holds = bars.map(holdOf);
    const key = `${index} ${sign} ${l_0} ${holds.map(({ share, pullOnly }) => (pullOnly ? -share : share)).join()}`;
    const known = this.cuts.get(key);
    if (known) return known;
    const [{ b, h, flange }, width] = [mix.section, flangeWidth(QUIET, this.beam, mix.section, l_0)];
    const strips = [...(flange ? [{ top: 0, bottom: flange.t, width: width.b_eff }] : []), { top: flange?.t ?? 0, bottom: h, width: b }];
    const layers = bars.map((one, i) => {
      const count = one.count ?? (width.b_eff - b) / (one.spacing ?? Infinity);
      return { bars: one, A: count * barArea(one.diameter), ...holds[i] };
    }).filter(({ A }) => A > 0);
    const cut = { mix, sign, l_0, ...width, strips, layers, links };
    this.cuts.set(key, cut);
    return cut;
  }
}
