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
  const { terms, scenario: { structure } } = arrangement;
  let M = 0, V = 0, steel = 0, permanent = 0, variable = 0, shrinkage = 0, strain = arrangement.scenario.strain ?? 0;
  for (let i = 0; i < terms.length; i++) {
    const { case: loadCase, factor } = terms[i], { bearer } = loadCase, response = structure.solve(loadCase);
    const moment = factor * valueAt(response.M, x, face);
    if (bearer === 'variable') variable += moment;
    else if (bearer === 'permanent') permanent += moment;
    else if (bearer === 'steel') steel += moment;
    else shrinkage += moment;
    if (loadCase.strain) strain = Math.max(strain, factor * Math.abs(loadCase.strain));
    M += moment;
    V += factor * valueAt(response.V, x, face);
  }
  return { M, V, staged: { steel, permanent, variable, shrinkage, strain }, arrangement };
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
