import { type Arrangement, combinationNear, type Effect, MOMENT, type Scenario, SHEAR } from './limit-state.js';
import type { Bearer, LoadCase } from './load-case.js';
import type { Ordinates } from './ordinates.js';
import { type Place, valueAt } from './piecewise.js';
import type { Sense } from './sense.js';
import { type OrdinatesOn, worstEstimate, worstTerms } from './worst-arrangement.js';

/** A moment, split by what carries it. */
export type StagedMoments = Record<Bearer, number> & {
  /** The size of the thermal strain between slab and steel that goes with it, whose primary effects count where they add. */
  strain?: number;
};

/** The moment and shear of one and the same arrangement. */
export interface SectionForces {
  M: number;
  V: number;
  staged: StagedMoments;
  arrangement: Arrangement;
}

export function forcesAt(arrangement: Arrangement, { x, face }: Place): SectionForces {
  const staged = { steel: 0, permanent: 0, variable: 0, shrinkage: 0, strain: arrangement.scenario.strain ?? 0 };
  let M = 0, V = 0;
  for (const { case: loadCase, factor } of arrangement.terms) {
    const response = arrangement.scenario.structure.solve(loadCase);
    const moment = factor * valueAt(response.M, x, face);
    staged[loadCase.bearer] += moment;
    if (loadCase.strain) staged.strain = Math.max(staged.strain, factor * Math.abs(loadCase.strain));
    M += moment;
    V += factor * valueAt(response.V, x, face);
  }
  return { M, V, staged, arrangement };
}

/** a M + b V at a place, under a case and under the unit cases of a track. */
function measure(scenario: Scenario, place: Place, a: number, b: number): [(loadCase: LoadCase) => number, OrdinatesOn<LoadCase>] {
  const reach = (loadCase: LoadCase): number => {
    const { M, V } = scenario.structure.solve(loadCase);
    return a * valueAt(M, place.x, place.face) + (b === 0 ? 0 : b * valueAt(V, place.x, place.face));
  };
  const ordinates: OrdinatesOn<LoadCase> = (track) => {
    const of = (effect: Effect): Ordinates => track.table((item) => effect(item, scenario.structure))?.(place) as Ordinates;
    if (Math.abs(a + b) === 1 && a * b === 0) return of(a === 0 ? SHEAR : MOMENT).times(a + b > 0 ? 1 : -1);
    return track.blend(a, of(MOMENT), b, of(SHEAR));
  };
  return [reach, ordinates];
}

/** The forces of the arrangement with the greatest a M + b V. */
export function furthestForces(scenario: Scenario, place: Place, a: number, b: number): SectionForces {
  return forcesAt({ scenario, terms: worstTerms(combinationNear(scenario)(place.x), ...measure(scenario, place, a, b)) }, place);
}

/** A moving load at its exact place gives no more than this times what is read between the stations. */
export const MOVING_MARGIN = 1.01;

/** A moment of one sign that no arrangement passes, with the shear given. Its arrangement lacks the moving loads. */
export function momentCeiling(scenario: Scenario, place: Place, sign: Sense, V: number): SectionForces {
  const { value, terms } = worstEstimate(combinationNear(scenario)(place.x), ...measure(scenario, place, sign, 0));
  const { M, staged, arrangement } = forcesAt({ scenario, terms }, place);
  const moving = MOVING_MARGIN * (sign * value - M);
  staged.variable += moving;
  return { M: M + moving, V, staged, arrangement };
}

/**
 * The corners of the convex hull of every (M, V) at a place, on the side of the moment's sign. A resistance that falls ever
 * faster with shear is first exceeded at one of them, which need be neither the greatest moment nor the greatest shear.
 * Under moving loads the hull is smooth, and is followed to within 0.1 %.
 */
export function cornerForces(scenario: Scenario, place: Place, sign: Sense): SectionForces[] {
  const between = (upper: SectionForces, lower: SectionForces, depth: number): SectionForces[] => {
    let [a, b] = [sign * (upper.V - lower.V), sign * (lower.M - upper.M)];
    if (depth === 0 || (upper.M === lower.M && upper.V === lower.V)) return [];
    // Nearly the same direction will do, and lets several scenarios share the search of the moving loads.
    if (moves && a !== 0) [a, b] = [Math.sign(a), Number((b / Math.abs(a)).toPrecision(2))];
    const next = furthestForces(scenario, place, a, b);
    const gain = a * next.M + b * next.V - Math.max(a * upper.M + b * upper.V, a * lower.M + b * lower.V);
    if (gain <= (moves ? 1e-3 : 1e-9) * (Math.abs(a * next.M) + Math.abs(b * next.V))) return [];
    return [...between(upper, next, depth - 1), next, ...between(next, lower, depth - 1)];
  };
  const [upper, peak, lower] = [[0, 1], [sign, 0], [0, -1]].map(([a, b]) => furthestForces(scenario, place, a, b));
  const moves = [upper, peak, lower].some(({ arrangement }) => arrangement.terms.some(({ placement }) => placement));
  // On a side whose shear never grows in size, the peak is the worst.
  const [above, below] = [upper.V > 0 ? HULL_DEPTH : 0, lower.V < 0 ? HULL_DEPTH : 0];
  return [peak, upper, ...between(upper, peak, above), ...between(peak, lower, below), lower];
}

/** Each level quarters the gap to the true hull, so this only ends a search among hundreds of separate loads. */
const HULL_DEPTH = 8;
