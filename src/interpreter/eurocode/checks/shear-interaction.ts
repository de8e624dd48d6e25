import { cornerForces } from '../../analysis/hull.js';
import { MOMENT, SHEAR } from '../../analysis/limit-state.js';
import { add, type Place, signedZones, steps } from '../../analysis/piecewise.js';
import type { Sense } from '../../analysis/sense.js';
import { criticalPlaces, eachSpan, facesWithin, perPlace } from '../../checking/places.js';
import { placesToReport } from '../../checking/search.js';
import { boundingForces, shearSize } from '../../checking/shear-demand.js';
import { typedForcesIn } from '../../checking/typed-forces.js';
import type { Span } from '../../model/beam.js';
import type { Extent } from '../../model/extent.js';
import { covers, divide, middle, SAME_PLACE, supportAt } from '../../model/geometry.js';
import { judged, notChecked, severity } from '../../result/check.js';
import { show } from '../../result/quantity.js';
import type { Check } from '../../result/result.js';
import { QUIET, Working } from '../../result/working.js';
import { highest, perValue } from '../../util.js';
import { anchoredBars } from '../building/anchorage.js';
import type { Design } from '../building/design.js';
import type { CompositeAction, Member } from '../building/member.js';
import { holdsWeb, isSlender, webBreaks, webResistance } from '../building/panels.js';
import { caseName, compositeBending, type Demand, momentResistance, typedDemand } from '../building/resistance.js';
import { type PlasticMoments, shearInteraction, steelPlasticMoments, webOf } from '../en1993/shear-buckling.js';
import { compositePlasticMoments, equivalentMoment } from '../en1994/shear-interaction.js';
import { resistanceBreaks } from './bending.js';

const SENSES = [1, -1] as const;
const SHOWN = ['M_Ed', 'V_Ed', 'M_pl_Rd', 'M_f_Rd', 'V_bw_Rd', 'eta_1', 'eta_3'];

/** Undefined in Class 1 or 2, where the bending check weakens the web instead: EN 1994-1-1 6.2.2.4(2). */
function compositeMoments(
  w: Working, design: Design, composite: CompositeAction, place: Place, sign: Sense, demand: Demand,
): PlasticMoments & { M: number } | undefined {
  const resistance = momentResistance(QUIET, design, place, sign, demand);
  if (resistance.class <= 2) return undefined;
  const bending = compositeBending(QUIET, design, composite, place, sign, demand);
  const { section } = bending;
  const bars = sign < 0 ? anchoredBars(design, composite, place, section.bars, demand.arrangement) : section.bars;
  return {
    M: equivalentMoment(w, bending, sign),
    ...compositePlasticMoments(w, { ...bending, section: { ...section, bars } }, sign, resistance.N_c),
  };
}

/** The left side of (7.1), or 0 where it does not apply. */
function interaction(w: Working, design: Design, place: Place, demand: Demand): number {
  const { member, basis } = design;
  const [sign, origin] = [demand.M < 0 ? -1 : 1, demand.arrangement ? 'from the analysis' : 'as typed'] as const;
  const [M_Ed, V_Ed] = [w.given('M_Ed', Math.abs(demand.M), origin), w.given('V_Ed', Math.abs(demand.V), origin)];
  const V_bw_Rd = webResistance(w, member, place) ?? Infinity;
  if (V_Ed <= V_bw_Rd / 2) return 0;
  const composite = member.compositeAt(place);
  const moments = composite
    ? compositeMoments(w, design, composite, place, sign, demand)
    : { M: M_Ed, ...steelPlasticMoments(w, member.steelAt(place), sign, basis.factor('gamma_M0')) };
  return moments ? shearInteraction(w, moments.M, V_Ed, V_bw_Rd, moments) : 0;
}

function interactionCheck(design: Design, span: number, place: Place, demand: Demand): Check {
  const { member, beam } = design;
  const w = new Working();
  const utilisation = interaction(w, design, place, demand);
  const composite = member.compositeAt(place);
  const clause = composite ? 'EN 1994-1-1 6.2.2.4(3)' : 'EN 1993-1-5 7.1';
  const source = member.steelAt(place).section.range;
  const heading = {
    id: 'shear.interaction',
    span,
    x: place.x,
    clause,
    case: caseName(design, demand.arrangement),
    source,
    working: w,
    show: SHOWN,
  };
  const check = judged(heading, utilisation, `M_Ed ${show(Math.abs(demand.M), 'kNm')} acts with V_Ed ${show(Math.abs(demand.V), 'kN')}`);
  const unstaged = composite && !demand.arrangement && beam.construction?.method !== 'propped' && check.status === 'pass';
  return unstaged
    ? notChecked(heading, 'This needs the stresses of each stage, which "forces" does not give. Type the loads instead.')
    : check;
}

/** EN 1993-1-5 7.1(2): a span without the half depth of web next to a stiffened support, though never less than its middle. */
function exposedLength(member: Member, span: Span): Extent {
  const [left, right] = facesWithin(span, [span.from, span.to]).map((place) =>
    (supportAt(member.beam, place.x) && holdsWeb(member, place.x) ? webOf(member.steelAt(place)).h_w / 2 : 0));
  return { from: Math.min(span.from + left, middle(span).x - 1), to: Math.max(span.to - right, middle(span).x + 1) };
}

/** Where the shear passes half of V_bw,Rd, just on the side of the higher shear. */
function thresholds({ member, ultimate: state }: Design): number[] {
  const half = steps(divide({ from: 0, to: member.length }, webBreaks(member)), (length) =>
    (webResistance(QUIET, member, middle(length)) ?? 0) * (0.5 + 1e-9));
  return SENSES.flatMap((sense) => signedZones(add(state.envelope(SHEAR, sense), half, -sense)).map(({ to }) => to));
}

/** EN 1993-1-5 7.1, wherever the shear exceeds half of the web's resistance to buckling. */
export function shearInteractionUnder(design: Design): Check[] {
  const { member, beam, ultimate: state } = design;
  if (!member.segments.some(({ steel }) => isSlender(member, steel))) return [];
  const breaks = [...webBreaks(member), ...thresholds(design)];
  const boundOf = perPlace((place) => perValue((sign: Sense): number =>
    Math.max(0, ...boundingForces(state, place, sign).map((demand) => interaction(QUIET, design, place, demand)))));
  const worstAt = perPlace((place): Demand => {
    const signs = member.searched ? [highest(SENSES, boundOf(place))] : SENSES;
    const corners = state.scenarios.flatMap((scenario) => signs.flatMap((sign) => cornerForces(scenario, place, sign)));
    return highest(corners, (demand) => interaction(QUIET, design, place, demand));
  });
  const isHigh = (place: Place): boolean => shearSize(state, place) > (webResistance(QUIET, member, place) ?? Infinity) / 2;
  const rate = (place: Place): number => (isHigh(place) ? interaction(QUIET, design, place, worstAt(place)) : 0);
  const bound = (place: Place): number => (isHigh(place) ? Math.max(...SENSES.map(boundOf(place))) : 0);
  return eachSpan(beam, (span, number) => {
    const extent = exposedLength(member, span);
    const envelopes = SENSES.map((sense) => state.envelope(MOMENT, sense));
    const critical = criticalPlaces(member, extent, envelopes[0], 1).filter((place) => covers(extent, place));
    const typed = typedForcesIn(design, span).flatMap(({ forces, faces }) => {
      const demand = typedDemand(forces);
      const checks = faces.filter((place) => interaction(QUIET, design, place, demand) > 0)
        .map((place) => interactionCheck(design, number, place, demand));
      return checks.length > 0 ? [highest(checks, severity)] : [];
    });
    // The class, and with it whether (7.1) applies, may change at any row of connectors.
    const rows = member.compositeIn(span)?.connection.rowsWithin(span).flatMap((x) => [x - 2 * SAME_PLACE, x + 2 * SAME_PLACE]) ?? [];
    const places = placesToReport({
      extent, critical, envelopes, breaks: [...breaks, ...resistanceBreaks(design, span)], steps: rows, varying: true, rate,
      stations: member.searched, bound: member.searched && bound,
    });
    return [...places.map((place) => interactionCheck(design, number, place, worstAt(place))), ...typed];
  });
}
