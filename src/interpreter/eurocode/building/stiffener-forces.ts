import { type Arrangement, MOMENT } from '../../analysis/limit-state.js';
import { type Place, valueAt } from '../../analysis/piecewise.js';
import { forcesAt, type SectionForces } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { facesWithin } from '../../checking/places.js';
import { boundingForces, shearSize } from '../../checking/shear-demand.js';
import { typedForcesIn, typedReactions } from '../../checking/typed-forces.js';
import { covers, middle, supportAt } from '../../model/geometry.js';
import { QUIET, type Working } from '../../result/working.js';
import { highest, sumOf } from '../../util.js';
import { shearSlenderness, webOf } from '../en1993/shear-buckling.js';
import { deviationForce, tensionFieldForce } from '../en1993/stiffener.js';
import { loadsWithin, reactionOf } from './concentrated-forces.js';
import type { Design } from './design.js';
import type { Member } from './member.js';
import { isSlender, panelAt, type PlacedStiffener } from './panels.js';
import { steelStress } from './resistance.js';

const SENSES = [1, -1] as const;

/** What one arrangement puts on a stiffener. */
export interface StiffenerForces {
  /** The size of the load or reaction that stands on it. */
  F_Ed: number;
  /** The shear in a panel beside it. */
  shear?: { V_Ed: number; place: Place };
  arrangement?: Arrangement;
}

/** Whether the stiffener is relied on to divide a web that could buckle. */
export function dividesWeb(member: Member, { x, rigid, steel }: PlacedStiffener): boolean {
  return rigid && !supportAt(member.beam, x) && isSlender(member, steel);
}

function facesOf({ length }: Member, x: number): Place[] {
  return facesWithin({ from: 0, to: length }, [x]);
}

/** Records F_Ed and any force of the tension field, and returns their sum. */
export function axialForce(w: Working, member: Member, { F_Ed, shear }: StiffenerForces): number {
  w.given('F_Ed', F_Ed, 'the load or reaction that stands on the stiffener');
  if (!shear) return w.calc('N_Ed', 'F_Ed', { F_Ed });
  const steel = member.steelAt(shear.place);
  const lambda_w = shearSlenderness(w, steel, panelAt(member, shear.place));
  const N_ten = tensionFieldForce(w, steel, shear.V_Ed, lambda_w, member.basis.factor('gamma_M1'));
  return w.calc('N_Ed', 'F_Ed + N_ten', { F_Ed, N_ten }, 'EN 1993-1-5 9.3.3(3)');
}

/** EN 1993-1-5 9.3.3(3): half a depth of web from each end of a panel, or its middle if it is shorter than that depth. */
function shearSections(member: Member, face: Place): Place[] {
  const panel = panelAt(member, face);
  const inset = Math.min(webOf(member.steelAt(face)).h_w / 2, middle(panel).x - panel.from);
  return [{ x: panel.from + inset, face: 'left' }, { x: panel.to - inset, face: 'right' }];
}

/** The arrangements that may govern: the largest force that stands on it, alone and together with each shear. */
export function stiffenerForces(design: Design, stiffener: PlacedStiffener): StiffenerForces[] {
  const { member, ultimate: state } = design;
  const { x, t } = stiffener;
  const support = supportAt(member.beam, x);
  const forces = [loadsWithin(member, { from: x - t, to: x + t }), ...(support ? [reactionOf(member, support)] : [])];
  const alone = forces.flatMap((force) => SENSES.map((sense) => state.worst(force, sense, x)))
    .map((arrangement) => ({ F_Ed: Math.abs(arrangement.value), arrangement }));
  if (!dividesWeb(member, stiffener)) return [...alone, ...(support ? typedReactions(design, support) : [])];
  const faces = facesOf(member, x);
  const sections = faces.flatMap((face) => shearSections(member, face));
  const { F_Ed, arrangement: heaviest } = highest(alone, (each) => each.F_Ed);
  // On a bridge, the heaviest wheel is taken to stand on it while the shear is greatest.
  const bounding = (place: Place): StiffenerForces[] => [{ F_Ed, shear: { V_Ed: shearSize(state, place), place }, arrangement: heaviest }];
  const together = sections.flatMap((place) => (member.searched ? bounding(place) : SENSES.flatMap((up) => SENSES.map((sense) => {
    const arrangement = state.worst((loadCase, structure) =>
      up * forces[0](loadCase, structure) + sense * valueAt(structure.solve(loadCase).V, place.x, place.face), 1, x);
    const F_Ed = Math.abs(sumOf(arrangement.terms, (term) => term.factor * forces[0](term.case, arrangement.scenario.structure)));
    return { F_Ed, shear: { V_Ed: Math.abs(forcesAt(arrangement, place).V), place }, arrangement };
  }))));
  const typed = typedForcesIn(design, member.spanAt(faces[0])).flatMap(({ forces: { V }, faces: sides }) => sides
    .filter((place) => faces.some((face) => covers(panelAt(member, face), place)))
    .map((place) => ({ F_Ed, shear: { V_Ed: Math.abs(V), place } })));
  return [...alone, ...together, ...typed];
}

/** The push of the compressed web, under whichever extreme moment makes it greater. */
export function webPush(w: Working, design: Design, stiffener: PlacedStiffener): number {
  const { member, ultimate } = design;
  if (stiffener.gaps.length < 2 || !isSlender(member, stiffener.steel)) return 0;
  const demandsAt = (place: Place, sign: Sense): SectionForces[] =>
    (member.searched ? boundingForces(ultimate, place, sign) : [forcesAt(ultimate.worstAt(MOMENT, sign, place), place)]);
  const pushes = facesOf(member, stiffener.x).flatMap((place) => SENSES.flatMap((sign) => demandsAt(place, sign)).map((demand) => {
    const [steel, stress] = [member.steelAt(place), steelStress(design, place, demand)];
    const [sigma_1, sigma_2] = [stress(steel.web.top), stress(steel.web.bottom)].sort((a, b) => b - a);
    return (working: Working): number => (sigma_1 > 1e-6 ? deviationForce(working, steel, sigma_1, sigma_2 / sigma_1, stiffener.gaps) : 0);
  }));
  return highest(pushes, (push) => push(QUIET))(w);
}
