import type { Extent } from '../model/extent.js';
import { highest, perObject, perValue, sumOf } from '../util.js';
import { type Combination, withCases } from './combination.js';
import { envelopeOf } from './envelope.js';
import type { LoadCase, Structure } from './load-case.js';
import type { Ordinates } from './ordinates.js';
import { constant, fold, outermost, type Piecewise, type Place, restricted, superposed, valueAt } from './piecewise.js';
import type { Sense } from './sense.js';
import type { Term } from './term.js';
import type { CurveOf, Track } from './track.js';
import { type OrdinatesOn, worstOf } from './worst-arrangement.js';

/** Arrangements that share one structure, so that their effects add. A non-linear analysis has a scenario for each arrangement. */
export interface Scenario {
  combination: Combination<LoadCase>;
  structure: Structure;
  /** The difference of free strain between slab and steel that may go with every arrangement, in either sense. */
  strain?: number;
  /** Where the cases are merged from one arrangement: that arrangement. */
  origin?: Term<LoadCase>[];
}

export interface Arrangement {
  terms: Term<LoadCase>[];
  scenario: Scenario;
}

/** A diagram that is linear in the loads; undefined for a case that does not add to it. A deflection may be marked `reciprocal`. */
export type Effect = ((loadCase: LoadCase, structure: Structure) => Piecewise | undefined) & { reciprocal?: boolean };

/** Anything that is linear in the loads. */
type Value = (loadCase: LoadCase, structure: Structure) => number;

export const MOMENT: Effect = (loadCase, structure) => structure.solve(loadCase).M;
export const SHEAR: Effect = (loadCase, structure) => structure.solve(loadCase).V;
export const DEFLECTION: Effect = (loadCase, structure) => structure.solve(loadCase).w;

/** The part of an effect that comes from the cases chosen. */
export function partOf(effect: Effect, chosen: (loadCase: LoadCase) => boolean): Effect {
  return (loadCase, structure) => (chosen(loadCase) ? effect(loadCase, structure) : undefined);
}

function curvesOn(structure: Structure, effect: Effect): CurveOf<LoadCase> {
  const curveOf: CurveOf<LoadCase> = (item) => effect(item, structure);
  if (effect.reciprocal) curveOf.reciprocal = true;
  return curveOf;
}

/** On a long beam, a scenario's combination without the cases that have no effect near x. */
export const combinationNear = perObject(({ combination, structure }: Scenario): ((x: number) => Combination<LoadCase>) => {
  let step = Infinity;
  withCases(combination, (item) => {
    const { reach } = structure.solve(item);
    if (reach) step = Math.min(step, (reach.to - reach.from) / 4);
    return [];
  });
  const near = perValue((k: number) => withCases(combination, (item) => {
    const { reach } = structure.solve(item);
    return !reach || (reach.from <= (k + 1) * step && reach.to >= k * step) ? [item] : [];
  }));
  return step === Infinity ? (): typeof combination => combination : (x): typeof combination => near(Math.floor(x / step));
});

/** All the load arrangements of one limit state. */
export class LimitState {
  private readonly upper = new Map<Effect, Piecewise>();
  private readonly lower = new Map<Effect, Piecewise>();
  private readonly zero: Piecewise;
  /** The scenarios share the ordinates of a value, and so do its two senses. */
  private latest?: { value: Value; structure: Structure; x?: number; row: Ordinates };

  constructor(readonly scenarios: readonly Scenario[], length: number) {
    this.zero = constant(0, 0, length);
  }

  /** Exact, and kept for as long as the same function is asked for. */
  envelope(effect: Effect, sense: Sense): Piecewise {
    const known = sense > 0 ? this.upper : this.lower;
    let envelope = known.get(effect);
    if (envelope) return envelope;
    envelope = fold(
      this.scenarios.map(({ combination, structure }) => envelopeOf(combination, curvesOn(structure, effect), sense) ?? this.zero),
      (f, g) => outermost(f, g, sense),
    );
    known.set(effect, envelope);
    return envelope;
  }

  /** The arrangement with the greatest or least total of a value. `x` is its place, if it has one. */
  worst(
    value: Value, sense: Sense, x?: number, ordinates?: (structure: Structure) => OrdinatesOn<LoadCase>,
  ): Arrangement & { value: number } {
    const rowOf = (structure: Structure, track: Track<LoadCase>): Ordinates => {
      if (this.latest?.value !== value || this.latest.structure !== structure || this.latest.x !== x) {
        this.latest = { value, structure, x, row: track.ordinatesOf((item) => value(item, structure), x) };
      }
      return this.latest.row.times(sense);
    };
    const each = this.scenarios.map((scenario) => {
      const [{ structure }, combination] = [scenario, x === undefined ? scenario.combination : combinationNear(scenario)(x)];
      const signed = (item: LoadCase): number => sense * value(item, structure);
      const onTrack = ordinates?.(structure) ?? ((track: Track<LoadCase>): Ordinates => rowOf(structure, track));
      const { value: total, terms } = worstOf(combination, signed, onTrack);
      return { scenario, terms, value: sense * total };
    });
    return highest(each, (one) => sense * one.value);
  }

  /** The arrangement that gives the envelope its value at a place. */
  worstAt(effect: Effect, sense: Sense, { x, face }: Place): Arrangement & { value: number } {
    return this.worst((loadCase, structure) => valueAt(effect(loadCase, structure) ?? this.zero, x, face), sense, x,
      (structure) => (track) => track.table(curvesOn(structure, effect))?.({ x, face }).times(sense));
  }

  /** The greatest or least reaction of the support with this index, which stands at x. */
  reaction(index: number, sense: Sense, x?: number): Arrangement & { value: number } {
    return this.worst((loadCase, structure) => structure.solve(loadCase).reactions[index], sense, x);
  }

  /** The diagram of one arrangement, over the whole beam or a part of it. */
  diagram(effect: Effect, { terms, scenario }: Arrangement, { from, to }: Extent = { from: 0, to: Infinity }): Piecewise {
    const curves = terms.map((term) => restricted(effect(term.case, scenario.structure) ?? this.zero, from, to));
    return terms.length > 0 ? superposed(curves, terms.map(({ factor }) => factor)) : this.zero;
  }
}

function isSame(a: Arrangement, b: Arrangement): boolean {
  return a.scenario === b.scenario && a.terms.length === b.terms.length
    && a.terms.every((term, i) => term.case === b.terms[i].case && term.factor === b.terms[i].factor);
}

/** Without those that repeat an earlier one. */
export function distinctArrangements<T extends Arrangement>(arrangements: readonly T[]): T[] {
  const kept: T[] = [];
  for (const arrangement of arrangements) if (!kept.some((other) => isSame(arrangement, other))) kept.push(arrangement);
  return kept;
}

/** The value of one arrangement's diagram at a place. */
export function effectAt(effect: Effect, { terms, scenario }: Arrangement, { x, face }: Place): number {
  return sumOf(terms, (term) => {
    const curve = effect(term.case, scenario.structure);
    return curve ? term.factor * valueAt(curve, x, face) : 0;
  });
}
