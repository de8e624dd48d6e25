import type { Scenario } from './limit-state.js';
import type { Place } from './piecewise.js';
import { furthestForces, type SectionForces } from './section-forces.js';
import type { Sense } from './sense.js';

/** Each level quarters the gap to the true hull, so this only ends a search among hundreds of separate loads. */
const HULL_DEPTH = 8;

/**
 * The corners of the convex hull of every (M, V) at a place, on the side of the moment's sign. A resistance that falls ever
 * faster with shear is first exceeded at one of them, which need be neither the greatest moment nor the greatest shear.
 * Under moving loads the hull is smooth, and is followed to within 0.1 %. No edge may be spared by a bound on its rating: a
 * resistance also depends on the stages and jumps with the class.
 */
export function cornerForces(scenario: Scenario, place: Place, sign: Sense): SectionForces[] {
  const between = (upper: SectionForces, lower: SectionForces, depth: number): SectionForces[] => {
    let [a, b] = [sign * (upper.V - lower.V), sign * (lower.M - upper.M)];
    if (depth === 0 || (upper.M === lower.M && upper.V === lower.V)) return [];
    // Nearly the same direction will do, and lets several scenarios share the search of the moving loads.
    if (moves && a !== 0) [a, b] = [Math.sign(a), Number((b / Math.abs(a)).toPrecision(2))];
    const next = furthestForces(scenario, place, a, b);
    const gain = a * next.M + b * next.V - Math.max(a * upper.M + b * upper.V, a * lower.M + b * lower.V);
    if (gain > (moves ? 1e-3 : 1e-9) * (Math.abs(a * next.M) + Math.abs(b * next.V))) {
      return [...between(upper, next, depth - 1), next, ...between(next, lower, depth - 1)];
    }
    return moves && [upper, lower].every(({ M, V }) => M !== next.M || V !== next.V) ? [next] : [];
  };
  const [upper, peak, lower] = [[0, 1], [sign, 0], [0, -1]].map(([a, b]) => furthestForces(scenario, place, a, b));
  const moves = [upper, peak, lower].some(({ arrangement }) => arrangement.terms.some(({ placement }) => placement));
  // On a side whose shear never grows in size, the peak is the worst.
  const [above, below] = [upper.V > 0 ? HULL_DEPTH : 0, lower.V < 0 ? HULL_DEPTH : 0];
  return [peak, upper, ...between(upper, peak, above), ...between(peak, lower, below), lower];
}
