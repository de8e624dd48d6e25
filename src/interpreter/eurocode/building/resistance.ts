import { cornerForces } from '../../analysis/hull.js';
import type { Arrangement } from '../../analysis/limit-state.js';
import type { Place } from '../../analysis/piecewise.js';
import { furthestForces, type StagedMoments } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { largestShear, NO_MOMENT } from '../../checking/analysed.js';
import { perPlace } from '../../checking/places.js';
import { shearSize } from '../../checking/shear-demand.js';
import { TYPED_FORCES } from '../../checking/typed-forces.js';
import type { Span } from '../../model/beam.js';
import { DEFAULTS } from '../../model/defaults.js';
import { divide, middle } from '../../model/geometry.js';
import type { DesignForces } from '../../model/loads.js';
import { ratio } from '../../result/check.js';
import { QUIET, type Working } from '../../result/working.js';
import { highest, perObject, perValue } from '../../util.js';
import { bendingStress, type MomentResistance, steelResistance } from '../en1993/bending.js';
import type { Stress } from '../en1993/classification.js';
import { plasticShearResistance, shearReduction } from '../en1993/shear.js';
import type { CompositeBending } from '../en1994/bending.js';
import type { CompositeSection } from '../en1994/composite-section.js';
import { effectiveWidth, varyingWidth } from '../en1994/effective-width.js';
import { hoggingResistance } from '../en1994/hogging.js';
import { type Degree, saggingResistance } from '../en1994/sagging.js';
import { stagedStresses, totalStress } from '../en1994/stresses.js';
import { anchoredBars, availableForce } from './anchorage.js';
import type { Design } from './design.js';
import type { CompositeAction } from './member.js';
import { webBreaks, webResistance } from './panels.js';

/** What a section must carry: the forces of one arrangement, or typed `forces`, which have none. */
export interface Demand {
  M: number;
  V: number;
  staged: StagedMoments;
  arrangement?: Arrangement;
}

export function typedDemand({ M, V }: DesignForces): Demand {
  return { M, V, staged: { steel: 0, permanent: M, variable: 0, shrinkage: 0 } };
}

/** The composite section that resists a demand. */
export function sectionFor(
  design: Design, { checkedAt }: CompositeAction, place: Place, sign: Sense, { arrangement }: Partial<Demand>,
): CompositeSection {
  return checkedAt(place, (arrangement?.scenario ?? design).structure.regions.L_e(place, sign));
}

/** The name of an arrangement, or of typed `forces`, which have none. */
export function caseName({ nameOf }: Design, arrangement: Arrangement | undefined): string {
  return arrangement ? nameOf(arrangement) : TYPED_FORCES;
}

/** The elastic stress in the gross steel, stage by stage. */
export function steelStress(design: Design, place: Place, demand: Demand): Stress {
  const composite = design.member.compositeAt(place);
  if (!composite) return bendingStress(design.member.steelAt(place).parts, demand.M);
  return totalStress(stagedStresses(sectionFor(design, composite, place, demand.M < 0 ? -1 : 1, demand), demand.staged));
}

/** V_Rd of EN 1994-1-1 6.2.2.4(1). The flanges add nothing to V_b,Rd, since a moment that needs the web has used them up. */
export function shearResistance(w: Working, { member, basis }: Design, place: Place): number {
  const V_pl_Rd = plasticShearResistance(w, member.steelAt(place), basis.factor('gamma_M0'));
  const V_bw_Rd = webResistance(w, member, place);
  return V_bw_Rd === undefined ? V_pl_Rd : w.calc('V_Rd', 'min(V_pl_Rd, V_bw_Rd)', { V_pl_Rd, V_bw_Rd }, 'EN 1994-1-1 6.2.2.4(1)');
}

/** What ρ is measured against. For bare steel, EN 1993-1-1 6.2.8(2) leaves buckling to EN 1993-1-5 7.1. */
export function shearForRho(w: Working, design: Design, place: Place): number {
  const { member, basis } = design;
  return member.compositeAt(place)
    ? shearResistance(w, design, place)
    : plasticShearResistance(w, member.steelAt(place), basis.factor('gamma_M0'));
}

/** Whether the shear anywhere in a span may reduce its resistance to bending. */
export const mayInteract = perObject((design: Design) => perValue((span: Span): boolean => {
  const least = divide(span, [...webBreaks(design.member), ...design.member.changes]).map((part) =>
    shearForRho(QUIET, design, middle(part)));
  return largestShear(design.ultimate, span) > Math.min(...least) / 2;
}));

function shearShare(w: Working, design: Design, place: Place, V: number, clause: string): number {
  const V_Rd = shearForRho(QUIET, design, place);
  return shearReduction(w, Math.abs(V), w.recording && Math.abs(V) > V_Rd / 2 ? shearForRho(w, design, place) : V_Rd, clause);
}

export function compositeBending(
  w: Working, design: Design, composite: CompositeAction, place: Place, sign: Sense, demand: Demand,
): CompositeBending {
  const section = sectionFor(design, composite, place, sign, demand);
  if (w.recording && design.beam.girder) varyingWidth(w, design.beam, place);
  else if (w.recording) effectiveWidth(w, design.beam, section.L_e);
  return {
    section,
    moments: demand.staged,
    strengths: design.member.strengths,
    rho: shearShare(w, design, place, demand.V, 'EN 1994-1-1 6.2.2.4'),
    topHeld: composite.connection.holdsFlange(place, section.steel),
  };
}

/** The resistance to a moment of one sign at a place, with the connectors that are there, or with as many as it could use if `full`. */
export function momentResistance(
  w: Working, design: Design, place: Place, sign: Sense, demand: Demand, full = design.member.fullyConnected,
): MomentResistance & Partial<Degree> {
  const { member, basis, beam } = design;
  const composite = member.compositeAt(place);
  if (!composite) {
    const rho = shearShare(w, design, place, demand.V, 'EN 1993-1-1 6.2.8(3)');
    return steelResistance(w, member.steelAt(place), { sign, gamma_M: basis.factor('gamma_M0'), rho });
  }
  const bending = compositeBending(w, design, composite, place, sign, demand);
  const { bars } = bending.section;
  if (sign < 0) return hoggingResistance(w, bending, full ? bars : anchoredBars(design, composite, place, bars, demand.arrangement));
  const { regions } = (demand.arrangement?.scenario ?? design).structure;
  const N_available = full ? Infinity : availableForce(design, composite, regions, place);
  if (!full)
    w.given('N_studs', N_available, 'ΣP_Rd to the support on the weaker side, less the force of any bars over it', 'EN 1994-1-1 6.6.1.3');
  const ductile = composite.connection.within(member.spanAt(place)).every((zone) => zone.ductile || zone.limit);
  return saggingResistance(w, bending, { N_available, ductile, method: beam.connection?.method ?? DEFAULTS.connection });
}

export interface Bent {
  demand: Demand;
  resistance: MomentResistance & Partial<Degree>;
  utilisation: number;
}

function bentAt(design: Design, place: Place, sign: Sense): Bent | undefined {
  const { ultimate } = design;
  const interacts = shearSize(ultimate, place) > shearForRho(QUIET, design, place) / 2;
  const rated: Bent[] = [];
  for (const scenario of ultimate.scenarios) {
    for (const demand of interacts ? cornerForces(scenario, place, sign) : [furthestForces(scenario, place, sign, 0)]) {
      if (sign * demand.M <= NO_MOMENT) continue;
      const resistance = momentResistance(QUIET, design, place, sign, demand);
      rated.push({ demand, resistance, utilisation: ratio(sign * demand.M, resistance.M_Rd) });
    }
  }
  return rated.length > 0 ? highest(rated, ({ utilisation }) => utilisation) : undefined;
}

/** Several checks ask about the same critical sections. */
const bentPlaces = perObject((design: Design) => ([1, -1] as const).map((sign) => perPlace((place) => bentAt(design, place, sign))));

/** The arrangement that uses most of the resistance to a moment of one sign; undefined where none gives that sign. */
export function worstBending(design: Design, place: Place, sign: Sense): Bent | undefined {
  return bentPlaces(design)[sign > 0 ? 0 : 1](place);
}
