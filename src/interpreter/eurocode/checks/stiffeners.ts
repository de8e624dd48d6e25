import { compared, exceeds, judged, ratio } from '../../result/check.js';
import { show } from '../../result/quantity.js';
import type { Check } from '../../result/result.js';
import { QUIET, Working } from '../../result/working.js';
import { highest, perObject, perValue } from '../../util.js';
import { spanNumber } from '../building/concentrated-forces.js';
import type { Design } from '../building/design.js';
import { atEitherStage } from '../building/either-stage.js';
import { isSlender, stiffenersOf, webFactors, type PlacedStiffener } from '../building/panels.js';
import { caseName } from '../building/resistance.js';
import { axialForce, dividesWeb, stiffenerForces, webPush, type StiffenerForces } from '../building/stiffener-forces.js';
import { endBearing, secondOrder, strutBuckling } from '../en1993/stiffener-strut.js';
import { rigidInertia, stiffenerSection, torsionalBuckling } from '../en1993/stiffener.js';

const SHOWN = ['N_Ed', 'F_Ed', 'N_ten', 'N_b_Rd', 'A_st', 'I_st', 'I_st_min'];

interface Mode {
  utilisation: number;
  what: string;
  clause: string;
}

function worstMode(w: Working, design: Design, stiffener: PlacedStiffener, forces: StiffenerForces, N_m: number): Mode {
  const { member } = design;
  const factors = webFactors(member);
  const strut = { stiffener, section: stiffenerSection(w, stiffener), N_Ed: axialForce(w, member, forces), N_m };
  const modes = [{ utilisation: strutBuckling(w, strut, factors), what: 'buckling', clause: 'EN 1993-1-5 9.4' }];
  if (forces.F_Ed > 0)
    modes.push({ utilisation: endBearing(w, strut, forces.F_Ed, factors), what: 'bearing', clause: 'EN 1993-1-5 9.4(2)' });
  if (dividesWeb(member, stiffener)) {
    const { stress, deflection } = secondOrder(w, strut, Math.min(...stiffener.gaps), factors);
    const clause = 'EN 1993-1-5 9.2.1(4)';
    modes.push({ utilisation: stress, what: 'stress', clause }, { utilisation: deflection, what: 'deflection', clause });
  }
  return highest(modes, ({ utilisation }) => utilisation);
}

/** The forces that use most of a stiffener, beside the push N_m of the web. */
function worstForces(design: Design, stiffener: PlacedStiffener, N_m: number): { forces: StiffenerForces; utilisation: number } {
  const all = stiffenerForces(design, stiffener);
  // Bearing grows with F_Ed, and each other mode with N_Ed.
  const heaviest = new Set([highest(all, (each) => axialForce(QUIET, design.member, each)), highest(all, ({ F_Ed }) => F_Ed)]);
  const rated = [...heaviest].map((forces) => ({ forces, utilisation: worstMode(QUIET, design, stiffener, forces, N_m).utilisation }));
  return highest(rated, ({ utilisation }) => utilisation);
}

const usageIn = perObject((stage: Design) =>
  perValue((stiffener: PlacedStiffener) => worstForces(stage, stiffener, webPush(QUIET, stage, stiffener)).utilisation));

/** One entry for its strength, and one more for each rule on its proportions that it breaks. */
function stiffenerChecks(design: Design, stiffener: PlacedStiffener): Check[] {
  const { member } = design;
  const { x, typed, steel, gaps } = stiffener;
  const w = new Working();
  const N_m = webPush(w, design, stiffener);
  const { forces } = worstForces(design, stiffener, N_m);
  const { utilisation, what, clause } = worstMode(w, design, stiffener, forces, N_m);
  const slender = isSlender(member, steel);
  if (slender) rigidInertia(w, steel, Math.max(...gaps));
  torsionalBuckling(w, stiffener);
  const heading = { id: 'stiffener.transverse', span: spanNumber(member, x), x, source: typed.range, working: w, show: SHOWN };
  const broken = (section: string, least: string, actual: string, remark: string): Check[] => {
    const { [least]: needed, [actual]: given } = w.values(least, actual);
    const isMet = !exceeds(ratio(needed.value, given.value)) && Number.isFinite(needed.value + given.value);
    return isMet ? [] : [compared({ ...heading, clause: `EN 1993-1-5 ${section}`, rule: true }, least, actual, remark)];
  };
  const rules = [
    ...broken('9.2.1(8)', 'I_T_min', 'I_T', 'The flat would twist: make it thicker or narrower.'),
    ...(slender ? broken('9.3.3(3)', 'I_st_min', 'I_st', 'The stiffener is not rigid, so it bounds no panel.') : []),
  ];
  const finding = `The stiffener's ${what} under N_Ed ${show(axialForce(QUIET, member, forces), 'kN')}`;
  const strength = judged({ ...heading, clause, case: caseName(design, forces.arrangement) }, utilisation, finding);
  return [strength, ...rules];
}

/** EN 1993-1-5 9.2.1, 9.3.3 and 9.4, for each typed stiffener. */
export function stiffeners(design: Design): Check[] {
  if (design.beam.stiffeners.length === 0) return [];
  design.basis.assume("Stiffeners have the section's grade and reach both flanges, which are held sideways; their welds are not checked");
  const checksAt = (stage: Design): Check[] => stiffenersOf(stage.member).flatMap((stiffener) => stiffenerChecks(stage, stiffener));
  const finished = checksAt(design);
  const used = new Map(finished.filter(({ rule }) => !rule).map(({ x, utilisation }) => [x, utilisation ?? 0]));
  // The rules on proportions are the same at each stage, so a stage adds nothing unless it uses more of some stiffener.
  const mayGovern = (stage: Design): boolean =>
    stiffenersOf(stage.member).some((stiffener) => !(usageIn(stage)(stiffener) <= (used.get(stiffener.x / 1000) ?? -1)));
  return design.stages().some(mayGovern) ? atEitherStage(design, (stage) => (stage === design ? finished : checksAt(stage))) : finished;
}
