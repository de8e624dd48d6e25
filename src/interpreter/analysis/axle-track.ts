import type { Axle } from './axles.js';
import { zeros } from './banded.js';
import { beside, type Grid } from './grid.js';
import type { Loading } from './loading.js';
import { MovingLoad } from './moving-load.js';
import type { Ordinates } from './ordinates.js';
import { type Face, type Piecewise, valueAt } from './piecewise.js';
import type { Stationing } from './stations.js';
import type { Marking, Placement, Term } from './term.js';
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

/** A row of axles on such a track, in order. */
export class AxleLoad<Case> extends MovingLoad<Case> {
  constructor(track: AxleTrack<Case>, private readonly axles: readonly Axle[], marking: Marking) {
    super(track, { axles }, [1], marking);
  }

  protected override termsOf(placement: Placement, ordinates: Ordinates): Term<Case>[] {
    const { track, axles } = this, at = this.placeOn(ordinates);
    const moved = (by: number): Term<Case> | undefined => {
      const on = axles.map(({ x, P }) => ({ x: Math.round(at + by + x), P })).filter(({ x }) => track.whole.holds(x));
      const item = track.caseOf(0, on.map(({ x, P }) => ({ type: 'point', x, value: P })));
      return on.length > 0 ? { case: item, factor: placement.factor, placement: { ...placement, axles: on } } : undefined;
    };
    const vehicle = { from: at + axles[0].x, to: at + axles[axles.length - 1].x, load: this, moved };
    return super.termsOf(placement, ordinates).map((term) => ({ case: term.case, factor: term.factor, placement, vehicle }));
  }
}
