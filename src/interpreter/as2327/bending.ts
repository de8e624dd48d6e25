import { cornerForces } from '../analysis/hull.js';
import { type Arrangement, MOMENT } from '../analysis/limit-state.js';
import { type Place, valueAt } from '../analysis/piecewise.js';
import { furthestForces } from '../analysis/section-forces.js';
import type { Sense } from '../analysis/sense.js';
import { largestShear, NO_MOMENT } from '../checking/analysed.js';
import { criticalPlaces, facesWithin } from '../checking/places.js';
import { placesToReport } from '../checking/search.js';
import { shearSize } from '../checking/shear-demand.js';
import type { Span } from '../model/beam.js';
import { ratio } from '../result/check.js';
import { QUIET, Working } from '../result/working.js';
import type { PlasticState } from '../section/plastic.js';
import { highest } from '../util.js';
import { PHI, shearCapacity, steelCapacity } from './clauses/as4100.js';
import { compositeCapacity, grossCapacities } from './clauses/moment-capacity.js';
import { grossSteelState } from './clauses/steel.js';
import { actingAt, type Stage } from './stage.js';

/** A moment with the shear that goes with it. Typed `forces` have no arrangement. */
export interface Action {
  M: number;
  V: number;
  arrangement?: Arrangement;
}

export interface Capacity {
  /** The design capacity, as a size. */
  phiM: number;
  /** Whether it rests on a web of which the effective part is not known. */
  doubtful: boolean;
  /** Absent for the steel alone. */
  beta?: number;
  state?: PlasticState;
}

/** 1.4.3.63. */
export function shearRatio(w: Working, { member }: Stage, place: Place, V: number): number {
  const phiV_u = w.given('phiV_u', shearCapacity(QUIET, member.steelAt(place)), 'of the steel', 'AS 2327.1 6.4.1');
  return w.calc('gamma', 'Vstar / phiV_u', { Vstar: Math.abs(V), phiV_u }, 'AS 2327.1 6.2.3.3(d)');
}

/** 6.4.2, or AS 4100 where the steel acts alone. */
export function capacityAt(w: Working, stage: Stage, place: Place, { M, V }: Action): Capacity {
  const [composite, steel] = [M > 0 ? actingAt(stage, place) : undefined, stage.member.steelAt(place)];
  const gamma = shearRatio(w, stage, place, V);
  if (!composite) {
    w.given('phiM_p', PHI * grossSteelState(steel).M, 'from the stress blocks of the whole steel section');
    w.given('d_h', grossSteelState(steel).z, 'their neutral axis, below the top of the steel');
    return { phiM: steelCapacity(w, steel, M > 0 ? 1 : -1, gamma), doubtful: false };
  }
  const section = composite.sectionAt(place);
  composite.recordWidth(w, place);
  if (w.recording) grossCapacities(w, section, stage.phi);
  const { F_cp, beta } = composite.degreeAt(w, place);
  const { phiM_bv, withoutWeb, state } = compositeCapacity(w, section, beta < 1 ? F_cp : Infinity, gamma, stage.phi);
  if (withoutWeb === undefined || M > withoutWeb) return { phiM: phiM_bv, doubtful: withoutWeb !== undefined, beta, state };
  const phiM = w.given('phiM_bv', withoutWeb, 'without any of the non-compact web, which is on the safe side', 'AS 2327.1 5.2.3.3(c)');
  return { phiM, doubtful: false, beta, state };
}

export interface Bent extends Action, Capacity {
  utilisation: number;
}

/** The arrangement that uses most of the capacity at a place, if any gives a moment of that sign. */
export function worstBent(stage: Stage, place: Place, sign: Sense, state = stage.ultimate): Bent | undefined {
  if (sign * valueAt(state.envelope(MOMENT, sign), place.x, place.face) <= NO_MOMENT) return undefined;
  const isSheared = shearRatio(QUIET, stage, place, shearSize(state, place)) > 0.5;
  const [scenario] = state.scenarios;
  const actions = isSheared ? cornerForces(scenario, place, sign) : [furthestForces(scenario, place, sign, 0)];
  const rated = actions.filter(({ M }) => sign * M > 0).map((action) => {
    const capacity = capacityAt(QUIET, stage, place, action);
    return { ...action, ...capacity, utilisation: ratio(sign * action.M, capacity.phiM) };
  });
  // Beside huge moments, the envelope's rounding alone can have the sign.
  return rated.length > 0 ? highest(rated, concern) : undefined;
}

/** Ranks a capacity that is not known above any that is met. */
export function concern({ utilisation, doubtful }: Bent): number {
  return doubtful ? Math.max(utilisation, 1 + 1e-3 * utilisation) : utilisation;
}

/** 6.3: the potentially critical sections of a span. */
export function criticalSections(stage: Stage, span: Span, sign: Sense, state = stage.ultimate): Place[] {
  const places = criticalPlaces(stage.member, span, state.envelope(MOMENT, sign), sign);
  const [peak] = places;
  const section = sign > 0 ? actingAt(stage, peak)?.sectionAt(peak) : undefined;
  const { M_bc = 0, M_s = 0 } = section ? grossCapacities(QUIET, section, 1) : {};
  const midway = M_bc > 2.5 * M_s ? [span.from, span.to].map((end) => (end + peak.x) / 2) : [];
  return [...places, ...facesWithin(span, [...midway, ...stage.props ?? []])];
}

/** The critical sections, and the worst of all. The capacity steps at each row of connectors. */
export function bentPlaces(stage: Stage, span: Span, sign: Sense, state = stage.ultimate): Place[] {
  const rate = (place: Place): number => {
    const bent = worstBent(stage, place, sign, state);
    return bent ? concern(bent) : 0;
  };
  const varying = stage.member.segments.some(({ steel }) => largestShear(state, span) > 0.5 * shearCapacity(QUIET, steel));
  return placesToReport({
    extent: span, critical: criticalSections(stage, span, sign, state), envelopes: [state.envelope(MOMENT, sign)],
    breaks: stage.member.changes, steps: sign > 0 ? stage.composite?.counts.rowsWithin(span) : undefined, varying, rate,
  });
}
