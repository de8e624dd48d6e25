import { MOMENT } from '../../analysis/limit-state.js';
import { type Place, valueAt } from '../../analysis/piecewise.js';
import { forcesAt } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { NO_MOMENT } from '../../checking/analysed.js';
import { facesWithin } from '../../checking/places.js';
import { NO_SHEAR } from '../../checking/shear-demand.js';
import { typedReactions } from '../../checking/typed-forces.js';
import { compared, judged, notChecked, severity } from '../../result/check.js';
import { show } from '../../result/quantity.js';
import type { Check } from '../../result/result.js';
import { QUIET, Working } from '../../result/working.js';
import { highest, sumOf } from '../../util.js';
import { spanNumber } from '../building/concentrated-forces.js';
import type { Design } from '../building/design.js';
import { atEitherStage } from '../building/either-stage.js';
import { isStiffened, stiffenerAt } from '../building/panels.js';
import { type BearingForce, bearingForces, hasStiffener, patchesOf } from '../building/patches.js';
import { caseName, type Demand, momentResistance, steelStress, typedDemand } from '../building/resistance.js';
import { extremeFibres } from '../en1993/bending.js';
import { edgeYielding, type Patch, transverseInteraction, transverseResistance } from '../en1993/transverse-force.js';

const SHOWN = ['F_Ed', 'F_Rd', 's_s', 'l_y', 'k_F', 'lambda_F', 'eta_1', 'eta_2'];

type Loaded = Demand & { F_Ed: number };

/**
 * η_1 of EN 1993-1-5 4.6, which is elastic in any class, and no less than the share of the resistance. A composite section that is
 * allowed to yield counts its compressed steel only.
 */
function bendingShare(design: Design, place: Place, demand: Demand): number {
  const { member, basis } = design;
  const [sign, steel, gamma_M] = [demand.M < 0 ? -1 : 1, member.steelAt(place), basis.factor('gamma_M0')] as const;
  const { M_Rd, method } = momentResistance(QUIET, design, place, sign, { ...demand, V: 0 });
  const stress = steelStress(design, place, demand);
  const size = member.compositeAt(place) && method !== 'elastic' ? stress : (z: number): number => Math.abs(stress(z));
  const stresses = extremeFibres(steel).map(({ z, part }) => (size(z) * gamma_M) / part.f_y);
  return Math.max(Math.abs(demand.M) / M_Rd, ...stresses);
}

/** The greatest force, and for each sign of moment the greatest η_2 + 0.8 η_1. */
function demandsOn(design: Design, { force, support }: BearingForce, place: Place, F_Rd: number): Loaded[] {
  const { ultimate: state } = design;
  const weightOf = (sign: Sense): number[] => {
    const peak = forcesAt(state.worstAt(MOMENT, sign, place), place);
    return sign * peak.M > NO_MOMENT ? [(0.8 * F_Rd * bendingShare(design, place, peak)) / peak.M] : [];
  };
  const analysed = [0, ...weightOf(1), ...weightOf(-1)].map((weight) => {
    const arrangement = state.worst((loadCase, structure) =>
      force(loadCase, structure) + weight * valueAt(structure.solve(loadCase).M, place.x, place.face), 1, place.x);
    const F_Ed = sumOf(arrangement.terms, (term) => term.factor * force(term.case, arrangement.scenario.structure));
    return { ...forcesAt(arrangement, place), F_Ed };
  });
  const typed = (support ? typedReactions(design, support) : []).map(({ forces, F_Ed }) => ({ ...typedDemand(forces), F_Ed }));
  return [...analysed, ...typed].filter(({ F_Ed }) => F_Ed > NO_SHEAR);
}

export function patchCheck(design: Design, { source }: Pick<BearingForce, 'source'>, place: Place, patch: Patch, demand: Loaded): Check {
  const { member, basis } = design;
  const steel = member.steelAt(place);
  const w = new Working();
  const F_Ed = w.given('F_Ed', demand.F_Ed, demand.arrangement ? `on the ${patch.flange} flange` : 'the typed shear, on each side');
  const { F_Rd } = transverseResistance(w, steel, patch, basis.factor('gamma_M1'));
  const eta_2 = w.calc('eta_2', 'F_Ed / F_Rd', { F_Ed, F_Rd }, 'EN 1993-1-5 (6.14)');
  const heading = {
    id: 'web.transverse',
    span: spanNumber(member, place.x),
    x: place.x,
    clause: 'EN 1993-1-5 6.2',
    case: caseName(design, demand.arrangement),
    source,
    working: w,
    show: SHOWN,
  };
  if (Math.abs(demand.M) <= NO_MOMENT) return compared(heading, 'F_Ed', 'F_Rd');
  const M_Ed = w.given('M_Ed', Math.abs(demand.M), 'under the same loads');
  const sigma_x = Math.abs(steelStress(design, place, demand)(steel.web[patch.flange]));
  const together = demand.M > 0 === (patch.flange === 'top')
    ? transverseInteraction(w, eta_2, w.given('eta_1', bendingShare(design, place, demand), 'the share of the yield stress, or of M_Rd'))
    : edgeYielding(w, steel, patch, { sigma_x, F_Ed, V_Ed: Math.abs(demand.V) }, basis.factor('gamma_M0'));
  if (together <= eta_2) return compared(heading, 'F_Ed', 'F_Rd');
  return judged({ ...heading, clause: 'EN 1993-1-5 7.2' }, together, `F_Ed ${show(F_Ed, 'kN')} acts with M_Ed ${show(M_Ed, 'kNm')}`);
}

/** EN 1993-1-5 section 6 and 7.2, wherever a `bearing` is typed and no stiffener stands. */
function patchChecks(design: Design): Check[] {
  const { member, basis } = design;
  return bearingForces(member).flatMap((bearing) => {
    basis.assume('A flange is held sideways where a force bears on it, as EN 1993-1-5 6.1(1) asks');
    const checks = facesWithin({ from: 0, to: member.length }, [bearing.x]).flatMap((place) => {
      const F_Rd = (patch: Patch): number => transverseResistance(QUIET, member.steelAt(place), patch, basis.factor('gamma_M1')).F_Rd;
      const patch = highest(patchesOf(member, bearing, place), (each) => -F_Rd(each));
      return demandsOn(design, bearing, place, F_Rd(patch)).map((demand) => patchCheck(design, bearing, place, patch, demand));
    });
    return checks.length > 0 ? [highest(checks, severity)] : [];
  });
}

/** The forces that come with neither a bearing length nor a stiffener's sizes. */
function undetailed({ member, beam, basis }: Design): Check[] {
  if (beam.loads.some(({ shape, bearing }) => shape.type === 'point' && bearing === undefined && !hasStiffener(member, shape.x))) {
    basis.assume('A point load without "bearing" enters the web through a connection, which is not checked');
  }
  if (beam.construction?.props) basis.assume('The web is not checked under the force of a prop');
  return beam.supports.flatMap((support, i) => {
    const { x, bearing, rigidPost, range } = support;
    if (rigidPost) basis.assume(`The end post at support ${i + 1} is rigid and meets EN 1993-1-5 9.3.1, which is not checked`);
    if (isStiffened(support) && !stiffenerAt(member, x)) {
      basis.assume(`A stiffener carries the whole reaction at support ${i + 1}: add "stiffener" there to check it`);
    }
    if (bearing !== undefined || hasStiffener(member, x)) return [];
    // A bridge rests on bearings at its ends too.
    if (!beam.girder && (x === 0 || x === member.length)) {
      basis.assume('At an end without "bearing", the reaction enters the web through a connection, which is not checked');
      return [];
    }
    const source = range ?? member.spanAt({ x, face: 'left' }).range;
    return [
      notChecked(
        { id: 'web.transverse', span: spanNumber(member, x), x, clause: 'EN 1993-1-5 6.1', source },
        `The web over support ${i + 1} needs its detail. Add "support bearing 200 mm" with the real length, or "support stiffened".`,
        { input: 'support', support: i + 1, details: ['stiffened', 'bearing'] },
      ),
    ];
  });
}

export function webTransverse(design: Design): Check[] {
  return [...atEitherStage(design, patchChecks), ...undetailed(design)];
}
