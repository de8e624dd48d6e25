import { type Arrangement, distinctArrangements, effectAt, MOMENT, SHEAR } from '../../../analysis/limit-state.js';
import { extreme, type Place, valueAt } from '../../../analysis/piecewise.js';
import { forcesAt } from '../../../analysis/section-forces.js';
import { NO_MOMENT } from '../../../checking/analysed.js';
import { facesWithin } from '../../../checking/places.js';
import type { Span } from '../../../model/beam.js';
import type { Extent } from '../../../model/extent.js';
import { divide, lengthOf, middle } from '../../../model/geometry.js';
import { compared, severity } from '../../../result/check.js';
import { show } from '../../../result/quantity.js';
import type { Check } from '../../../result/result.js';
import { Working } from '../../../result/working.js';
import { isConnectedThroughout } from '../../../steelwork/flange-holds.js';
import { highest } from '../../../util.js';
import type { Design } from '../../building/design.js';
import type { CompositeAction } from '../../building/member.js';
import { steelStress } from '../../building/resistance.js';
import { hoggingUnder, uFrameBuckling } from '../../checks/u-frame.js';
import { flangeInertia, flangeStrut, gradientFactor, strutResistance, strutSlenderness } from '../../en1993/flange-strut.js';
import { compressedDepth, unbracedLengths, withBraceNeeds } from '../bracing.js';

/** What the shape of the moment allows, in a length of one section whose greatest hogging is at an end. */
function gradientOf(w: Working, length: Extent, arrangement: Arrangement, peak: Place): { m: number; M_d?: number } | undefined {
  const ends = facesWithin(length, [length.from, length.to]);
  const [first, second] = peak.x === length.from ? ends : ends.toReversed();
  const [L, inwards] = [lengthOf(length), Math.sign(second.x - first.x)];
  const [M_1, M_2] = [first, second].map((end) => -effectAt(MOMENT, arrangement, end));
  const [V_1, V_2] = [first, second].map((end) => inwards * effectAt(SHEAR, arrangement, end));
  // The formula needs a moment that falls at least as fast as a straight line, and does not rise again.
  if (peak.x !== first.x || V_1 * L < (1 - 1e-9) * (M_1 - Math.max(0, M_2)) || V_1 <= 0) return undefined;
  if (M_2 <= NO_MOMENT) {
    w.note('The moment falls to nothing or changes sign, so M_2 is taken as 0. The slab holds the top flange.', 'EN 1993-2 6.3.4.2(7)');
    return { m: gradientFactor(w, M_1, 0, 1) };
  }
  if (V_2 < 0) return undefined;
  // A wheel near the far end lowers V_2 without bending the diagram, so μ is no less than that of the parabola through both ends.
  const m = gradientFactor(w, M_1, M_2, Math.min(1, Math.max(V_2 / V_1, (2 * (M_1 - M_2)) / (V_1 * L) - 1)));
  return { m, M_d: M_1 - ((M_1 - M_2) * 0.25) / Math.sqrt(m) };
}

/** One length between braces under one arrangement. Where its section changes, all of it has the weakest flange and a uniform force. */
function strutChecks(design: Design, composite: CompositeAction, number: number, length: Extent, arrangement: Arrangement): Check[] {
  const { member, ultimate } = design;
  const [M, parts] = [ultimate.diagram(MOMENT, arrangement, length), divide(length, member.changes)];
  const steels = new Set(parts.map((part) => member.steelAt(middle(part))));
  return parts.map(({ from, to }) => extreme(M, -1, from, to)).filter(({ value }) => value < -NO_MOMENT).map((place) => {
    const [w, steel] = [new Working(), member.steelAt(place)];
    const M_1 = w.given('M_Ed', -place.value, 'from the analysis');
    w.note(`The bottom flange is a strut from ${show(length.from, 'm', 4)} to ${show(length.to, 'm', 4)}.`, 'EN 1993-2 6.3.4.2(2)');
    const { M_Rd, method, state } = hoggingUnder(design, composite, place, arrangement).design();
    const z_pl = method === 'elastic' ? undefined : state?.().z;
    const stress = z_pl === undefined ? steelStress(design, place, forcesAt(arrangement, place)) : (z: number): number => z - z_pl;
    const strut = flangeStrut(w, steel, 'bottom', compressedDepth(steel, 'bottom', stress));
    if (steels.size > 1) strut.I_z = w.given('I_z', Math.min(...[...steels].map((one) => flangeInertia(one, 'bottom'))), 'the least');
    const { m, M_d } = (steels.size === 1 ? gradientOf(w, length, arrangement, place) : undefined)
      ?? { m: w.given('m', 1, 'as for a uniform force') };
    const lambda_LT = strutSlenderness(w, strut, lengthOf(length), m);
    strutResistance(w, strut, lambda_LT, { M_Rd: w.given('M_Rd', M_Rd, 'with γ_M1 on the steel', 'EN 1994-2 6.4.2(2)'), M_1, M_d });
    return compared({
      id: 'buckling.lateral', span: number, x: place.x, clause: 'EN 1993-2 6.3.4.2', case: design.nameOf(arrangement),
      source: steel.section.range, working: w, show: ['N_crit', 'chi_LT', 'lambda_LT', 'm'],
    }, 'M_Ed', 'M_b_Rd');
  });
}

/** The worst length of a span, under the greatest hogging at each of its ends; or undefined once one is no better than `rival`. */
function byStruts(design: Design, composite: CompositeAction, span: Span, rival: Check): Check | undefined {
  const { ultimate } = design;
  const hogging = ({ x, face }: Place): number => -valueAt(ultimate.envelope(MOMENT, -1), x, face);
  const lengths = unbracedLengths(design, span, 'bottom')
    .map((length) => ({ length, ends: facesWithin(length, [length.from, length.to]).filter((end) => hogging(end) > NO_MOMENT) }))
    .sort((a, b) => Math.max(0, ...b.ends.map(hogging)) - Math.max(0, ...a.ends.map(hogging)));
  const checks: Check[] = [];
  for (const { length, ends } of lengths) {
    for (const arrangement of distinctArrangements(ends.map((end) => ultimate.worstAt(MOMENT, -1, end)))) {
      checks.push(...strutChecks(design, composite, rival.span, length, arrangement));
      if (checks.some((check) => severity(check) >= severity(rival))) return undefined;
    }
  }
  return checks.length > 0 ? highest(checks, severity) : undefined;
}

/** EN 1994-2 6.4.2 and 6.4.3.2: by the inverted U-frame, or with the bottom flange as a strut where that gives more. */
export function pierBuckling(design: Design): Check[] {
  const { beam, member } = design;
  return withBraceNeeds(design, uFrameBuckling(design).map((check) => {
    const span = beam.spans[check.span - 1];
    const composite = check.utilisation && isConnectedThroughout(member, span) ? member.compositeIn(span) : undefined;
    return (composite && byStruts(design, composite, span, check)) ?? check;
  }), [-1]);
}
