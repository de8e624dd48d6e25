import type { Extent } from '../model/extent.js';
import type { Arrangement } from './limit-state.js';

/** A long train on a short span takes longer steps, so as to make no more than this many. */
const MOST_STEPS = 120;
/** How often the step is then halved. */
const HALVINGS = 4;

/**
 * Rolls each vehicle of some arrangements over a length, beside the other loads of the first that has it, and closes in on its worst
 * position. It is for what no influence line gives, as buckling. `isWorst` tries an arrangement against all that it has seen.
 */
export function rollVehicles(
  arrangements: readonly Arrangement[], over: Extent, step: number, isWorst: (arrangement: Arrangement) => boolean,
): void {
  const rolled = new Set<unknown>();
  for (const { terms, scenario } of arrangements) {
    const vehicle = terms.find((term) => term.vehicle)?.vehicle;
    if (!vehicle || rolled.has(vehicle.load)) continue;
    rolled.add(vehicle.load);
    const others = terms.filter((term) => term.vehicle !== vehicle);
    const [first, last] = [over.from - vehicle.to, over.to - vehicle.from];
    const count = Math.min(MOST_STEPS, Math.ceil((last - first) / step));
    let worst = 0, gap = (last - first) / count;
    const tryMoved = (by: number): void => {
      const moved = vehicle.moved(by);
      if (moved && isWorst({ scenario, terms: [...others, moved] })) worst = by;
    };
    for (let i = 0; i < count; i++) tryMoved(first + (i + 0.5) * gap);
    for (let i = 0; i < HALVINGS; i++) {
      gap /= 2;
      [worst - gap, worst + gap].forEach(tryMoved);
    }
  }
}
