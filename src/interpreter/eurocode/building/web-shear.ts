import { type Arrangement, distinctArrangements, type LimitState, MOMENT } from '../../analysis/limit-state.js';
import { extreme, type Place, valueAt } from '../../analysis/piecewise.js';
import { forcesAt } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { shearSize, worstShear } from '../../checking/shear-demand.js';
import { overlaps } from '../../model/geometry.js';
import { QUIET, type Working } from '../../result/working.js';
import { highest } from '../../util.js';
import { flangeContribution, flangeMoment, shearBucklingResistance } from '../en1993/shear-buckling.js';
import type { Member } from './member.js';
import { panelAt, webFactors, webResistance } from './panels.js';

const SENSES = [1, -1] as const;

/** A shear, and the signed moment that the flanges of its panel carry with it. */
export interface PanelForces {
  V_Ed: number;
  M_Ed: number;
  arrangement?: Arrangement;
}

/** The least that any section in the panel gives. By EN 1994-1-1 6.2.2.3(2), a slab adds nothing. */
function flangeShare(w: Working, member: Member, place: Place, M_Ed: number): number {
  const panel = panelAt(member, place);
  const { a } = panel;
  if (a === undefined) return w.given('V_bf_Rd', 0, 'the panel has a stiffener at one end at most', 'EN 1993-1-5 5.4(1)');
  const steels = member.segments.filter((segment) => overlaps(segment, panel)).map(({ steel }) => steel);
  const weakest = highest(steels, (steel) => -flangeContribution(QUIET, steel, a, M_Ed, webFactors(member)));
  return flangeContribution(w, weakest, a, M_Ed, webFactors(member));
}

/** V_b,Rd of a web that can buckle. */
export function panelResistance(w: Working, member: Member, place: Place, M_Ed: number): number {
  const V_bw_Rd = webResistance(w, member, place) ?? Infinity;
  return shearBucklingResistance(w, member.steelAt(place), V_bw_Rd, flangeShare(w, member, place, M_Ed), webFactors(member));
}

/** Slopes of the parabola (5.8), in units of V_bf,Rd at no moment over M_f,Rd. */
const SLOPES = [0.25, 0.5, 1, 1.5, 2];

/** Arrangements that give up some shear for more moment in the panel, which takes from the flanges' share. */
function tradeOffs(member: Member, state: LimitState, place: Place, sign: Sense): Arrangement[] {
  const { from, to } = panelAt(member, place);
  const peak = extreme(state.envelope(MOMENT, sign), sign, from, to);
  const unit = flangeShare(QUIET, member, place, sign) / flangeMoment(QUIET, member.steelAt(place), sign, webFactors(member).gamma_M0);
  return SENSES.flatMap((sense) => SLOPES.map((slope) => state.worst((loadCase, structure) => {
    const { M, V } = structure.solve(loadCase);
    return sense * valueAt(V, place.x, place.face) + slope * unit * sign * valueAt(M, peak.x, peak.face);
  }, 1, place.x)));
}

/** The arrangement that uses most of V_b,Rd, each with its own largest moment in the panel. */
export function worstPanelForces(member: Member, state: LimitState, place: Place): PanelForces & { utilisation: number } {
  const { from, to } = panelAt(member, place);
  const needsFlanges = shearSize(state, place) > (webResistance(QUIET, member, place) ?? Infinity);
  const others = needsFlanges ? SENSES.flatMap((sign) => tradeOffs(member, state, place, sign)) : [];
  const rated = distinctArrangements([worstShear(state, place).arrangement, ...others]).map((arrangement) => {
    const M = state.diagram(MOMENT, arrangement, { from, to });
    const M_Ed = highest(SENSES.map((sign) => extreme(M, sign, from, to).value), Math.abs);
    const V_Ed = Math.abs(forcesAt(arrangement, place).V);
    return { V_Ed, M_Ed, arrangement, utilisation: V_Ed / panelResistance(QUIET, member, place, M_Ed) };
  });
  return highest(rated, ({ utilisation }) => utilisation);
}
