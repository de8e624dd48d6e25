import { zeros } from './banded.js';
import { beside, type Grid } from './grid.js';
import type { Loading } from './loading.js';
import { type Face, type Piecewise, valueAt } from './piecewise.js';
import type { Stationing } from './stations.js';
import { type CurveOf, Track } from './track.js';

/** A track of one line for trains of axles alone, which need no unit line loads. */
export class AxleTrack<Case> extends Track<Case> {
  constructor(stationing: Stationing, caseOf: (loading: Loading) => Case) {
    super(stationing, 1, (_line, loading) => caseOf(loading));
  }

  protected override unitCases({ places }: Grid): Case[] {
    return places.map((place) => this.force(0, beside(place)));
  }

  /** By Maxwell's theorem, a deflection's influence line is the deflected shape under one force, whose case is then let go. */
  protected override readerOf(effect: CurveOf<Case>): (grid: Grid, x: number) => Record<Face, number[]> {
    if (!effect.reciprocal) return super.readerOf(effect);
    return ({ places }, x) => {
      const [shape, values] = [effect(this.caseOf(0, [{ type: 'point', x, value: 1 }])) as Piecewise, zeros(places.length)];
      for (let i = 0; i < places.length; i++) values[i] = valueAt(shape, beside(places[i]));
      return { left: values, right: values };
    };
  }
}
