import type { Scenario } from './limit-state.js';
import type { Place } from './piecewise.js';
import { furthestForces, type SectionForces } from './section-forces.js';
import type { Sense } from './sense.js';

/** Each level quarters the gap to the true hull, so this only ends a search among hundreds of separate loads. */
const HULL_DEPTH = 8;

/** The forces with the greatest a M + b V. */
type Furthest = (a: number, b: number) => SectionForces;

/** Those with the greatest shear, the greatest moment of one sign and the least shear. */
function mainCorners(furthest: Furthest, sign: Sense): SectionForces[] {
  return [furthest(0, 1), furthest(sign, 0), furthest(0, -1)];
}

/** Follows the hull from the peak to each of the other main corners. An edge is divided only while it `matters`. */
function followed(
  main: readonly SectionForces[], furthest: Furthest, sign: Sense, matters: (upper: SectionForces, lower: SectionForces) => boolean,
): SectionForces[] {
  const moves = main.some(({ arrangement }) => arrangement.terms.some(({ placement }) => placement));
  const between = (upper: SectionForces, lower: SectionForces, depth: number): SectionForces[] => {
    let [a, b] = [sign * (upper.V - lower.V), sign * (lower.M - upper.M)];
    if (depth === 0 || (upper.M === lower.M && upper.V === lower.V) || !matters(upper, lower)) return [];
    // Nearly the same direction will do, and lets several scenarios share the search of the moving loads.
    if (moves && a !== 0) [a, b] = [Math.sign(a), Number((b / Math.abs(a)).toPrecision(2))];
    const next = furthest(a, b);
    const gain = a * next.M + b * next.V - Math.max(a * upper.M + b * upper.V, a * lower.M + b * lower.V);
    if (gain <= (moves ? 1e-3 : 1e-9) * (Math.abs(a * next.M) + Math.abs(b * next.V))) return [];
    return [...between(upper, next, depth - 1), next, ...between(next, lower, depth - 1)];
  };
  const [upper, peak, lower] = main;
  // On a side whose shear never grows in size, the peak is the worst.
  const [above, below] = [upper.V > 0 ? HULL_DEPTH : 0, lower.V < 0 ? HULL_DEPTH : 0];
  return [peak, upper, ...between(upper, peak, above), ...between(peak, lower, below), lower];
}

/**
 * The corners of the convex hull of every (M, V) at a place, on the side of the moment's sign. A resistance that falls ever
 * faster with shear is first exceeded at one of them, which need be neither the greatest moment nor the greatest shear.
 * Under moving loads the hull is smooth, and is followed to within 0.1 %.
 */
export function cornerForces(scenario: Scenario, place: Place, sign: Sense): SectionForces[] {
  const furthest: Furthest = (a, b) => furthestForces(scenario, place, a, b);
  return followed(mainCorners(furthest, sign), furthest, sign, () => true);
}

/** The greater moment of two corners with the greater shear and thermal strain. No arrangement between them is worse. */
function beyond(a: SectionForces, b: SectionForces, sign: Sense): SectionForces {
  const { M, staged, arrangement } = sign * a.M >= sign * b.M ? a : b;
  const strain = Math.max(a.staged.strain ?? 0, b.staged.strain ?? 0);
  return { M, V: Math.max(Math.abs(a.V), Math.abs(b.V)), staged: strain === staged.strain ? staged : { ...staged, strain }, arrangement };
}

/**
 * The corner with the highest rating in any of some scenarios, for a rating that rises with the sizes of moment and shear.
 * It leaves alone each edge that cannot hold a worse corner than one that is known.
 */
export function worstCorner(
  scenarios: readonly Scenario[], place: Place, sign: Sense, rate: (forces: SectionForces) => number,
): SectionForces {
  let [worst, top]: [SectionForces | undefined, number] = [undefined, -Infinity];
  const isWorse = (rating: number): boolean => !(rating <= top * (1 + 1e-12)) && !Number.isNaN(top);
  const rated = (forces: SectionForces): SectionForces => {
    const rating = rate(forces);
    if (isWorse(rating)) [worst, top] = [forces, rating];
    return forces;
  };
  const mains = scenarios.map((scenario) => mainCorners((a, b) => furthestForces(scenario, place, a, b), sign));
  for (const [upper, peak, lower] of mains) [peak, upper, lower].forEach(rated);
  scenarios.forEach((scenario, i) => followed(mains[i], (a, b) => rated(furthestForces(scenario, place, a, b)), sign,
    (upper, lower) => isWorse(rate(beyond(upper, lower, sign)))));
  return worst ?? mains[0][1];
}
