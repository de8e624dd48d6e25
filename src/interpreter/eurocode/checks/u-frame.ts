import { type Eigenvalue, mostCritical } from '../../analysis/eigenvalue.js';
import { type Arrangement, MOMENT } from '../../analysis/limit-state.js';
import { extreme, type Place } from '../../analysis/piecewise.js';
import { forcesAt } from '../../analysis/section-forces.js';
import { NO_MOMENT } from '../../checking/analysed.js';
import { bucklingArrangements, rollNear } from '../../checking/buckling-arrangements.js';
import { eachSpan } from '../../checking/places.js';
import { TYPED_FORCES, typedForcesIn } from '../../checking/typed-forces.js';
import type { Span } from '../../model/beam.js';
import { covers, divide } from '../../model/geometry.js';
import { compared, type Heading, judged, notChecked, severity } from '../../result/check.js';
import type { Check } from '../../result/result.js';
import { QUIET, Working } from '../../result/working.js';
import { highest, lazy, perObject, perValue } from '../../util.js';
import { anchoredBars } from '../building/anchorage.js';
import type { Design } from '../building/design.js';
import type { CompositeAction } from '../building/member.js';
import { compositeBending } from '../building/resistance.js';
import { bottomRestraints, frameStiffnessAt, twistProperties, uFrameOf } from '../building/u-frame-buckling.js';
import type { MomentResistance } from '../en1993/bending.js';
import { lateralReduction } from '../en1993/buckling-curve.js';
import { CHARACTERISTIC, type Strengths } from '../en1994/composite-section.js';
import { hoggingResistance } from '../en1994/hogging.js';

const SHOWN = ['M_Ed', 'M_cr', 'chi_LT', 'lambda_LT', 'k_s'];

function headingAt({ member }: Design, span: number, place: Place): Heading {
  return { id: 'buckling.lateral', span, x: place.x, clause: 'EN 1994-1-1 6.4.2', source: member.steelAt(place).section.range };
}

/** The peak of hogging in a length of one section under one arrangement, and the factor on that arrangement at which it buckles. */
interface Peak {
  place: Place;
  arrangement: Arrangement;
  M_Ed: number;
  factor: Eigenvalue;
  resistances: () => ReturnType<typeof hoggingUnder>;
}

/** The resistance to one arrangement's hogging: characteristic, and with γ_M1 on the steel. */
export function hoggingUnder(
  design: Design, composite: CompositeAction, place: Place, arrangement: Arrangement,
): Record<'characteristic' | 'design', () => MomentResistance> {
  const { section, moments, strengths, topHeld } = compositeBending(QUIET, design, composite, place, -1, forcesAt(arrangement, place));
  const anchored = anchoredBars(design, composite, place, section.bars, arrangement);
  const under = (factors: Strengths): (() => MomentResistance) =>
    lazy(() => hoggingResistance(QUIET, { section, moments, strengths: factors, rho: 0, topHeld }, anchored));
  return { characteristic: under(CHARACTERISTIC), design: under({ ...strengths, gamma_a: design.basis.factor('gamma_M1') }) };
}

function bucklingResistance(w: Working, design: Design, { place, M_Ed, factor, resistances }: Peak): number {
  const why = "the lowest eigenvalue of twist about the top flange, under this arrangement's stresses";
  const M_cr = w.calc('M_cr', 'alpha_cr * M_Ed', { alpha_cr: w.given('alpha_cr', factor.value, why, 'EN 1994-1-1 6.4.2(5)'), M_Ed });
  const { characteristic, design: factored } = resistances();
  const M_Rk = w.given('M_Rk', characteristic().M_Rd, 'the hogging resistance with characteristic strengths', 'EN 1994-1-1 6.4.2(4)');
  const lambda_LT = w.calc('lambda_LT', 'sqrt(M_Rk / M_cr)', { M_Rk, M_cr }, 'EN 1994-1-1 (6.7)');
  const chi_LT = lateralReduction(w, design.member.steelAt(place).section.profile, lambda_LT, design.basis);
  const M_Rd = w.given('M_Rd', factored().M_Rd, 'with γ_M1 on the steel', 'EN 1994-1-1 6.4.2(2)');
  return w.calc('M_b_Rd', 'chi_LT * M_Rd', { chi_LT, M_Rd }, 'EN 1994-1-1 (6.6)');
}

function hasFrame({ beam }: Design, { connection }: CompositeAction, place: Place): boolean {
  const isHeld = beam.girder !== undefined || beam.rebar.some((layer) => layer.direction === 'transverse' && covers(layer, place));
  return connection.zoneAt(place) !== undefined && isHeld;
}

function bucklingCheck(design: Design, composite: CompositeAction, span: number, peak: Peak): Check {
  const { place, arrangement, factor } = peak;
  const w = new Working();
  const heading = { ...headingAt(design, span, place), case: design.nameOf(arrangement), working: w, show: SHOWN };
  w.given('M_Ed', peak.M_Ed, 'from the analysis');
  if (!factor.settle().exists) return judged(heading, 0, 'The bottom flange is held, and cannot buckle');
  if (!composite.connection.zoneAt(place)) {
    const reason = 'No connectors hold the top flange here, so there is no U-frame. Add "studs" over this length.';
    return notChecked(heading, reason, { input: 'studs' });
  }
  const k_s = frameStiffnessAt(w, design, composite, place);
  if (k_s === undefined && design.beam.girder) w.given('k_s', 0, 'no bars cross the girder, so only the bracing counts', undefined, 'kN');
  else if (k_s === undefined) {
    const reason = 'The U-frame that holds the bottom flange needs the slab\'s bars across the beam. Add "rebar transverse".';
    return notChecked(heading, reason, { input: 'rebar', direction: 'transverse' });
  }
  design.basis.assume('At each support the bottom flange is held sideways, and the web cannot distort (EN 1994-1-1 6.4.2(5))');
  const { I_omega, I_t } = twistProperties(design.member.steelAt(place));
  w.given('I_omega', I_omega, 'about the centre of the top flange');
  w.given('I_t', I_t, 'of the steel');
  bucklingResistance(w, design, peak);
  return compared(heading, 'M_Ed', 'M_b_Rd');
}

function analysed(design: Design, composite: CompositeAction, span: Span, number: number): Check[] {
  const peaksOf = (arrangement: Arrangement): Peak[] => {
    const M = design.ultimate.diagram(MOMENT, arrangement, span);
    const hogging = divide(span, design.member.changes).map(({ from, to }) => extreme(M, -1, from, to)).filter(({ value }) =>
      value < -NO_MOMENT);
    if (hogging.length === 0) return [];
    const factor = uFrameOf(design, composite, number - 1).under(arrangement);
    return hogging.map((place) =>
      ({ place, arrangement, M_Ed: -place.value, factor, resistances: lazy(() => hoggingUnder(design, composite, place, arrangement)) }));
  };
  const isFramed = ({ place }: Peak): boolean => hasFrame(design, composite, place);
  const rate = (peak: Peak): number => peak.M_Ed / bucklingResistance(QUIET, design, peak);
  const peaks = bucklingArrangements(design.ultimate, span, [-1]).flatMap(peaksOf);
  const [framed, unframed] = [peaks.filter(isFramed), peaks.filter((peak) => !isFramed(peak))];
  let worst = mostCritical(framed, rate);
  rollNear(design.beam.spans, number - 1, (worst ? [worst, ...framed] : []).map(({ arrangement }) => arrangement), (arrangement) => {
    worst = mostCritical([worst as Peak, ...peaksOf(arrangement).filter(isFramed)], rate);
    return worst?.arrangement === arrangement;
  });
  const checks = [...(worst ? [worst] : []), ...unframed.slice(0, 1)].map((peak) => bucklingCheck(design, composite, number, peak));
  return checks.length > 0 ? [highest(checks, severity)] : [];
}

/** EN 1994-1-1 6.4.2: lateral-torsional buckling of the bottom flange in each composite span that hogs, by the inverted U-frame. */
export function uFrameBuckling(design: Design): Check[] {
  return eachSpan(design.beam, (_span, number) => uFrameIn(design)(number));
}

/** By the span's number. */
export const uFrameIn = perObject((design: Design) =>
  perValue((number: number) => spanChecks(design, design.beam.spans[number - 1], number)));

function spanChecks(design: Design, span: Span, number: number): Check[] {
  const isHeld = (x: number): boolean => bottomRestraints(design).some(({ continuous, from, to }) => continuous && from <= x && x <= to);
  const composite = design.member.compositeIn(span);
  if (!composite) return [];
  const typed = typedForcesIn(design, span).filter(({ forces }) => forces.M < 0 && !isHeld(forces.x)).map(({ faces }) => notChecked(
    { ...headingAt(design, number, faces[0]), case: TYPED_FORCES },
    '"forces" gives no moment diagram, which buckling of the bottom flange depends on. Type the loads, or "restraint bottom continuous".',
    { input: 'restraint', flange: 'bottom' },
  ));
  return [...analysed(design, composite, span, number), ...typed];
}
