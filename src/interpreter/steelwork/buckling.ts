import { type BuckledShape, LateralModel, type LateralSection } from '../analysis/lateral-buckling.js';
import { type Arrangement, distinctArrangements, MOMENT } from '../analysis/limit-state.js';
import { constant, extreme, type Piecewise, type Place } from '../analysis/piecewise.js';
import type { Sense } from '../analysis/sense.js';
import { NO_MOMENT } from '../checking/analysed.js';
import { arrangementFor, bucklingArrangements, mostBentAt, rollNear } from '../checking/buckling-arrangements.js';
import { pointLoadPositions } from '../checking/places.js';
import type { Span } from '../model/beam.js';
import type { Extent } from '../model/extent.js';
import { lengthOf, middle } from '../model/geometry.js';
import { QUIET, type Working } from '../result/working.js';
import { polarMoments, torsionProperties } from '../section/torsion.js';
import { lazy, perObject, perValue, sumOf } from '../util.js';
import { forkAt, type FreeLength, freeLengths, holdsOf, isConnectedThroughout } from './flange-holds.js';
import type { Steel } from './steel.js';
import { type Erected, Steelwork } from './steelwork.js';

const ELEMENTS_IN_A_SPAN = 10;
const ELEMENTS_FOR_C_1 = 6;
/** Shares of the M_cr that governs so far, at which another arrangement is tried. */
const CEILINGS = [0.25, 0.6, 1, 1.6];

/** The peak moment of a free length under one arrangement. */
export interface Buckling {
  arrangement: Arrangement;
  place: Place;
  sign: Sense;
  M_Ed: number;
  critical: BuckledShape;
  /** Absent where the shape of the moment diagram earns nothing more. */
  C_1?: number;
}

/** What a code says of the buckling of its steel. */
export interface BucklingRules {
  /** The nominal resistance of the cross-section. */
  sectionMoment: (steel: Steel, sign: Sense) => number;
  /** The design resistance, which a higher C_1 never lowers. */
  resistance: (w: Working, buckling: Buckling) => number;
  takesC_1: (steel: Steel) => boolean;
}

interface Peak {
  length: FreeLength;
  place: Place;
  M_Ed: number;
}

/** An arrangement with its moments, and the greatest of their peaks. */
interface Candidate {
  arrangement: Arrangement;
  M: Piecewise;
  peaks: Peak[];
  most: number;
}

export const torsionOf = perObject((steel: Steel) => torsionProperties(steel.section.profile, steel.parts));

export const lateralSections = perObject(({ segments }: Steelwork): LateralSection[] => segments.map(({ from, to, steel }) => {
  const { I_z, I_t, I_w, z_s } = torsionOf(steel);
  const { r2, dr2 } = polarMoments(steel.parts, 0);
  const { E, I, z, depth } = steel;
  return { from, to, EI_z: E * I_z, EI_w: E * I_w, GI_t: steel.G * I_t, z_s, beta: (dr2 - z * r2) / I, depth };
}));

function modelOf({ member, beam, props = [] }: Erected, { from, to }: Extent, size: (x: number) => number, forks: number[]): LateralModel {
  const holds = [...holdsOf(member).filter((hold) => hold.to >= from && hold.from <= to), ...forks.flatMap(forkAt)];
  return new LateralModel({ from, to, sections: lateralSections(member), holds, kinks: [...pointLoadPositions(beam), ...props], size });
}

function spansModel(design: Erected, spans: readonly Span[]): LateralModel {
  const size = (x: number): number => lengthOf(design.member.spanAt({ x, face: 'right' })) / ELEMENTS_IN_A_SPAN;
  return modelOf(design, { from: spans[0].from, to: spans[spans.length - 1].to }, size, []);
}

/** C_1 of a length on its own between forks, for any moment diagram. */
function momentShapeFactor(
  design: Erected, rules: BucklingRules, length: FreeLength,
): (M: Piecewise, M_Ed: number) => number | undefined {
  const { from, to, sign } = length;
  const model = modelOf(design, length, () => lengthOf(length) / ELEMENTS_FOR_C_1, [from, to]);
  const under = (M: Piecewise): number | undefined => model.buckle({ M, atShearCentre: true })?.alpha_cr;
  const M_0 = rules.sectionMoment(design.member.steelAt({ x: from, face: 'right' }), sign);
  const uniform = under(constant(sign * M_0, from, to));
  return (M, M_Ed) => {
    const actual = under(M);
    return actual && uniform && (actual * M_Ed) / (uniform * M_0);
  };
}

function propForces({ beam, props = [] }: Erected, { terms, scenario }: Arrangement): { x: number; R: number }[] {
  return props.map((x, i) => ({
    x, R: sumOf(terms, (term) => term.factor * scenario.structure.solve(term.case).reactions[beam.supports.length + i]),
  }));
}

/** The free lengths that a diagram compresses, each with its peak. */
function peaksOf(lengths: readonly FreeLength[], diagram: (sign: Sense) => Piecewise): Peak[] {
  return lengths.map((length) => {
    const place = extreme(diagram(length.sign), length.sign, length.from, length.to);
    return { length, place, M_Ed: length.sign * place.value };
  }).filter(({ M_Ed }) => M_Ed > NO_MOMENT);
}

/**
 * A span buckles together with its neighbours, but for those that the U-frame covers; the rest is cut off at a support. Where a
 * neighbour is the more highly stressed, that one answers for their common mode, and this span for no less than it could carry alone.
 */
function criticalLoads(
  design: Erected, rules: BucklingRules, index: number,
): (M: Piecewise, arrangement: Arrangement, own: Peak[], ceiling: number) => BuckledShape | undefined {
  const { beam: { spans }, member } = design;
  const window = spans.slice(Math.max(0, index - 1), index + 2).filter((span) => !isConnectedThroughout(member, span));
  const [together, alone] = [spansModel(design, window), lazy(() => spansModel(design, [spans[index]]))];
  const nextDoor = window.filter((span) => span !== spans[index]).flatMap((span) => freeLengths(member, span));
  const stress = (peaks: readonly Peak[]): number =>
    Math.max(0, ...peaks.map(({ length, place, M_Ed }) => M_Ed / rules.sectionMoment(member.steelAt(place), length.sign)));
  return (M, arrangement, own, ceiling) => {
    const loading = { M, underside: propForces(design, arrangement) };
    const common = together.buckle(loading, ceiling);
    if (!common || stress(peaksOf(nextDoor, () => M)) <= stress(own) * (1 + 1e-6)) return common;
    const single = alone().buckle(loading);
    return single && single.alpha_cr > common.alpha_cr ? single : common;
  };
}

/** To the usual ones are added those for each free length's peak, and the heaviest, under which neighbours help each other least. */
function arrangementsFor({ ultimate }: Erected, span: Span, bent: readonly Peak[]): Arrangement[] {
  const signs = [...new Set(bent.map(({ length }) => length.sign))];
  return distinctArrangements([
    ...bent.map(({ length, place }) => mostBentAt(ultimate, length.sign, place)),
    ...bucklingArrangements(ultimate, span, signs),
    ...signs.map((sign) => arrangementFor(ultimate, sign, ({ reactions }) => sumOf(reactions, (R) => R) * lengthOf(span), middle(span).x)),
  ]);
}

/** Where the steel of a span comes nearest to buckling, with its buckled shape; undefined if it cannot buckle. */
export function worstBuckling(design: Erected, rules: BucklingRules, index: number): Buckling | undefined {
  const { beam, member, ultimate } = design;
  const lengths = freeLengths(member, beam.spans[index]);
  const bent = peaksOf(lengths, (sign) => ultimate.envelope(MOMENT, sign));
  if (bent.length === 0) return undefined;
  const criticalUnder = criticalLoads(design, rules, index);
  const rate = (buckling: Buckling): number => buckling.M_Ed / rules.resistance(QUIET, buckling);
  const shapeFactor = perValue((length: FreeLength) => momentShapeFactor(design, rules, length));
  const candidateOf = (arrangement: Arrangement): Candidate => {
    const M = ultimate.diagram(MOMENT, arrangement);
    const peaks = peaksOf(lengths, () => M);
    return { arrangement, M, peaks, most: Math.max(0, ...peaks.map(({ M_Ed }) => M_Ed)) };
  };
  let [worst, utilisation]: [Buckling | undefined, number] = [undefined, 0];
  const isWorst = ({ arrangement, M, peaks, most }: Candidate): boolean => {
    if (most <= 0) return false;
    const bucklingsAt = (critical: BuckledShape): Buckling[] =>
      peaks.map(({ length, place, M_Ed }) => ({ arrangement, place, sign: length.sign, M_Ed, critical }));
    // An arrangement that is still stable at a factor with which it could not govern needs no eigenvalue.
    const mayGovern = (alpha_cr: number): boolean =>
      bucklingsAt({ ...(worst as Buckling).critical, alpha_cr }).some((buckling) => rate(buckling) > utilisation);
    const level = worst ? (worst.critical.alpha_cr * worst.M_Ed) / most : 0;
    const ceiling = (worst && CEILINGS.map((share) => share * level).find((alpha_cr) => !mayGovern(alpha_cr))) ?? Infinity;
    const critical = criticalUnder(M, arrangement, peaks, ceiling);
    for (const [i, buckling] of critical ? bucklingsAt(critical).entries() : []) {
      // C_1 only helps, so it is needed only for those that would govern without it.
      if (rate(buckling) <= utilisation) continue;
      const { length } = peaks[i];
      if (length.plain && rules.takesC_1(member.steelAt(buckling.place))) buckling.C_1 = shapeFactor(length)(M, buckling.M_Ed);
      if (rate(buckling) > utilisation) [worst, utilisation] = [buckling, rate(buckling)];
    }
    return worst?.arrangement === arrangement;
  };
  const candidates = arrangementsFor(design, beam.spans[index], bent).map(candidateOf).sort((a, b) => b.most - a.most);
  // The last of those that were the worst so far is the worst of all, and leads.
  const tried = [...candidates.filter(isWorst).reverse(), ...candidates].map(({ arrangement }) => arrangement);
  rollNear(beam.spans, index, tried, (arrangement) => isWorst(candidateOf(arrangement)));
  return worst;
}
