import { MOMENT } from '../../analysis/limit-state.js';
import { type Place, valueAt } from '../../analysis/piecewise.js';
import { forcesAt } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { NO_MOMENT } from '../../checking/analysed.js';
import { eachSpan, facesWithin, pointLoadPositions } from '../../checking/places.js';
import { indexAt, middle, supportAt } from '../../model/geometry.js';
import { compared, exceeds, ratio, severity } from '../../result/check.js';
import { show } from '../../result/quantity.js';
import type { Check } from '../../result/result.js';
import { QUIET, Working } from '../../result/working.js';
import { totalArea } from '../../section/strip.js';
import { groupBy, highest } from '../../util.js';
import { saggingPeak, steelAlone } from '../building/degree.js';
import type { Design } from '../building/design.js';
import type { CompositeAction } from '../building/member.js';
import { compositeBending, type Demand, sectionFor, worstBending } from '../building/resistance.js';
import { couplePositions } from '../building/shear-flow.js';
import { shearStrips } from '../en1993/shear.js';
import { barForce } from '../en1994/composite-section.js';

const CLAUSE = 'EN 1994-1-1 6.6.2.2';

/** Neighbouring sections between which the slab force may have to change fast: at couples, new sections, and opposed point loads. */
function abruptPairs({ beam, member }: Design): [Place, Place][] {
  const jumps = new Set([...couplePositions(beam), ...beam.sections.slice(1).map(({ from }) => from)]);
  const opposed = beam.loads.some(({ shape }) => shape.type === 'point' && shape.value < 0);
  const positions = [...jumps, ...(opposed || jumps.size > 0 ? pointLoadPositions(beam) : [])].sort((a, b) => a - b);
  const faces = facesWithin({ from: 0, to: member.length }, positions);
  return faces.slice(1).map((face, i): [Place, Place] => [faces[i], face]).filter(([a, b]) =>
    (a.x === b.x ? jumps.has(a.x) && !supportAt(beam, a.x)?.fixed : member.spanAt(a) === member.spanAt(b))
    && member.compositeAt(a) && member.compositeAt(b));
}

/** What limits the slab force at a section of low moment: its steel must then bend the other way, EN 1993-1-1 6.2.1(7). */
function reverseBending(
  design: Design, composite: CompositeAction, place: Place, sign: Sense, demand: Demand, N_c: number,
): { M_a2_Rd: number; N_pl_a: number; z: number } {
  const { section: { steel, concrete, b_eff, bars }, strengths, rho } = compositeBending(QUIET, design, composite, place, sign, demand);
  const block = N_c / (((0.85 * concrete.f_ck) / strengths.gamma_C) * b_eff);
  const level = sign > 0 || bars.length === 0 ? concrete.top + (sign > 0 ? block / 2 : 0) : Math.min(...bars.map(({ top }) => top));
  return {
    M_a2_Rd: steelAlone(QUIET, design, composite, place, sign > 0 ? -1 : 1, demand),
    N_pl_a: ((steel.A - rho * totalArea(shearStrips(steel))) * Math.min(...steel.parts.map(({ f_y }) => f_y))) / strengths.gamma_a,
    z: steel.z - level,
  };
}

/** A section that needs its slab, which holds the force N at M_Rd. Equation (6.1) takes a straight line from there to M_a_Rd. */
interface Reliance {
  place: Place;
  demand: Demand;
  N: number;
  M_Rd: number;
  M_a_Rd: number;
}

/** Undefined where the steel alone will do, and where the connectors follow the elastic shear flow instead. */
function relianceAt(design: Design, composite: CompositeAction, place: Place, sign: Sense): Reliance | undefined {
  const worst = worstBending(design, place, sign);
  if (!worst || worst.resistance.method === 'elastic') return undefined;
  const { demand, resistance: { M_Rd, N_c } } = worst;
  const M_a_Rd = steelAlone(QUIET, design, composite, place, sign, demand);
  if (Math.min(sign * demand.M, M_Rd) <= M_a_Rd * (1 + 1e-9)) return undefined;
  const N = N_c ?? barForce(sectionFor(design, composite, place, sign, demand), design.member.strengths.gamma_S);
  return { place, demand, N, M_Rd, M_a_Rd };
}

/** The slab force that one section needs, against what its neighbour can bear and the connectors between them can add. */
function pairCheck(design: Design, composite: CompositeAction, high: Place, low: Place, sign: Sense): Check[] {
  const { member, ultimate } = design;
  const reliance = relianceAt(design, composite, high, sign);
  if (!reliance) return [];
  const { demand, N: N_c, M_Rd, M_a_Rd } = reliance;
  const bearing = (at: Demand): ReturnType<typeof reverseBending> => reverseBending(design, composite, low, sign, at, N_c);
  const first = bearing(demand);
  const arrangement = ultimate.worst((loadCase, structure) => {
    const { M } = structure.solve(loadCase);
    return (valueAt(M, high.x, high.face) * N_c) / (M_Rd - M_a_Rd) - valueAt(M, low.x, low.face) / (first.z + first.M_a2_Rd / first.N_pl_a);
  }, sign, high.x);
  const [M_Ed, other] = [sign * forcesAt(arrangement, high).M, forcesAt(arrangement, low)];
  const w = new Working();
  w.note(high.x === low.x ? 'The slab force is the same on both faces of this section.' : `The other section is at ${show(low.x, 'm')}.`);
  const N_Ed = w.calc('N_Ed', 'N_c * max(0, M_Ed - M_a_Rd) / (M_Rd - M_a_Rd)', { N_c, M_Ed, M_a_Rd, M_Rd }, 'EN 1994-1-1 (6.1)');
  const inputs = { M_2_Ed: sign * other.M, ...bearing(other) };
  const lever = inputs.M_2_Ed + inputs.M_a2_Rd < 0 ? 'max(1, z - M_a2_Rd / N_pl_a)' : '(z + M_a2_Rd / N_pl_a)';
  const N_2 = w.calc('N_2', `(M_2_Ed + M_a2_Rd) / ${lever}`, inputs, 'EN 1993-1-1 6.2.1(7)');
  const N_studs = composite.connection.between(Math.min(high.x, low.x), Math.max(high.x, low.x));
  const N_Rd = w.calc('N_Rd', 'max(0, N_2 + N_studs)', { N_2, N_studs }, CLAUSE);
  const heading = {
    id: 'connection.local', span: indexAt(design.beam.spans, high) + 1, x: high.x, clause: CLAUSE, rule: true, working: w,
    case: design.nameOf(arrangement), source: member.steelAt(low).section.range,
  };
  const remark = 'The slab force cannot change so abruptly, and the steel cannot bear it on the side of the lower moment.';
  return [compared(heading, 'N_Ed', 'N_Rd', exceeds(ratio(N_Ed, N_Rd)) ? remark : undefined)];
}

/** The same connectors must put the slab in compression at one section and the bars in tension at the other. */
function reversalCheck(design: Design, { connection }: CompositeAction, span: number, sagging: Reliance, hogging: Reliance): Check {
  const arrangement = design.ultimate.worst((loadCase, structure) => {
    const force = ({ place, N, M_Rd, M_a_Rd }: Reliance): number =>
      (valueAt(structure.solve(loadCase).M, place.x, place.face) * N) / (M_Rd - M_a_Rd);
    return force(sagging) - force(hogging);
  }, 1);
  const [w, xs] = [new Working(), [sagging.place.x, hogging.place.x]];
  const needed = (symbol: string, { place, N, M_Rd, M_a_Rd }: Reliance, sign: Sense): number => w.calc(
    symbol, 'N_slab * (M_Ed - M_a_Rd) / (M_Rd - M_a_Rd)', { N_slab: N, M_Ed: sign * forcesAt(arrangement, place).M, M_a_Rd, M_Rd },
    'EN 1994-1-1 (6.1)',
  );
  w.note(`N_1 compresses the slab at ${show(xs[0], 'm')}, and N_2 stretches the bars at ${show(xs[1], 'm')}.`);
  const N_Ed = w.calc('N_Ed', 'max(0, N_1 + N_2)', { N_1: needed('N_1', sagging, 1), N_2: needed('N_2', hogging, -1) }, CLAUSE);
  const N_studs = w.given('N_studs', connection.between(Math.min(...xs), Math.max(...xs)), 'ΣP_Rd between the two sections');
  const heading = {
    id: 'connection.local', span, x: hogging.place.x, clause: CLAUSE, rule: true, working: w, case: design.nameOf(arrangement),
    source: connection.nearest(middle({ from: xs[0], to: xs[1] })).range,
  };
  const remark = `This section needs its bars, so more connectors must stand between it and the sagging peak at ${show(xs[0], 'm')}.`;
  return compared(heading, 'N_Ed', 'N_studs', exceeds(ratio(N_Ed, N_studs)) ? remark : undefined);
}

/** EN 1994-1-1 6.1.1(4): a change of section or a point load that hogs is a critical section, as the support is. */
function reversals(design: Design, composite: CompositeAction): Check[] {
  const { beam, member, ultimate } = design;
  if (member.segments.every(({ layers }) => layers.length === 0)) return [];
  return eachSpan(beam, (span, number) => {
    const within = [...member.changes, ...pointLoadPositions(beam)].filter((x) => x > span.from && x < span.to);
    const hogging = facesWithin(span, within)
      .filter((place) => member.compositeAt(place) && valueAt(ultimate.envelope(MOMENT, -1), place.x, place.face) < -NO_MOMENT)
      .flatMap((place) => relianceAt(design, composite, place, -1) ?? []);
    const peak = hogging.length > 0 ? saggingPeak(design, span) : undefined;
    const sagging = peak && member.compositeAt(peak) && relianceAt(design, composite, peak, 1);
    return sagging ? hogging.map((each) => reversalCheck(design, composite, number, sagging, each)) : [];
  });
}

/** EN 1994-1-1 6.6.2.2: between two critical sections, the slab force of a plastic design changes only by what the connectors carry. */
export function connectionLocal(design: Design): Check[] {
  const { composite } = design.member;
  if (!composite) return [];
  const checks = abruptPairs(design).flatMap(([a, b]) =>
    ([1, -1] as const).flatMap((sign) => [...pairCheck(design, composite, a, b, sign), ...pairCheck(design, composite, b, a, sign)]));
  return groupBy([...checks, ...reversals(design, composite)], ({ x }) => x).map(([, same]) => highest(same, severity));
}
