import { type Arrangement, distinctArrangements, type LimitState, MOMENT } from '../analysis/limit-state.js';
import { extreme, type Piecewise, type Place, valueAt } from '../analysis/piecewise.js';
import { evaluate, integral } from '../analysis/polynomial.js';
import { rollVehicles } from '../analysis/rolling.js';
import type { Sense } from '../analysis/sense.js';
import type { Response } from '../analysis/solver.js';
import type { Span } from '../model/beam.js';
import { lengthOf } from '../model/geometry.js';
import { perObject } from '../util.js';
import { NO_MOMENT } from './analysed.js';
import { evenly, facesWithin } from './places.js';

/** Far above rounding, and far below any real difference. */
const TIE_BREAK = 1e-7;

const meanOf = perObject(({ breaks, pieces }: Piecewise): number =>
  pieces.reduce((area, piece, i) => evaluate(integral(piece, area), breaks[i + 1] - breaks[i]), 0) / breaks[pieces.length]);

/** The arrangement with the most of something. A load that adds none is placed to bend the beam as a whole with the sign given. */
export function arrangementFor(state: LimitState, sign: Sense, amount: (response: Response) => number, x: number): Arrangement {
  return state.worst((loadCase, structure) => {
    const response = structure.solve(loadCase);
    return amount(response) + TIE_BREAK * sign * meanOf(response.M);
  }, 1, x);
}

export function mostBentAt(state: LimitState, sign: Sense, { x, face }: Place): Arrangement {
  return arrangementFor(state, sign, ({ M }) => sign * valueAt(M, x, face), x);
}

/**
 * The arrangements under which a flange of a span is most likely to buckle: those with the greatest moment of each sign asked for at
 * its peak, its ends and its quarter points. The last give the longest compressed lengths.
 */
export function bucklingArrangements(state: LimitState, span: Span, signs: readonly Sense[]): Arrangement[] {
  return distinctArrangements(signs.flatMap((sign) => {
    const peak = extreme(state.envelope(MOMENT, sign), sign, span.from, span.to);
    if (sign * peak.value <= NO_MOMENT) return [];
    const places = [peak, ...facesWithin(span, [span.from, span.to]), ...evenly(span, 4).map((x) => ({ x, face: 'right' }) as const)];
    return places.map((place) => mostBentAt(state, sign, place));
  }));
}

const STEPS_IN_A_SPAN = 16;

/** A vehicle may buckle a span most where it bends no place most, so it is also rolled over that span and its neighbours. */
export function rollNear(
  spans: readonly Span[], index: number, arrangements: readonly Arrangement[], isWorst: (arrangement: Arrangement) => boolean,
): void {
  const over = { from: spans[Math.max(0, index - 1)].from, to: spans[Math.min(spans.length - 1, index + 1)].to };
  rollVehicles(arrangements, over, lengthOf(spans[index]) / STEPS_IN_A_SPAN, isWorst);
}
