import { type Effect, LimitState, MOMENT, partOf, SHEAR } from '../../analysis/limit-state.js';
import { BEARERS } from '../../analysis/load-case.js';
import { type Place, valueAt } from '../../analysis/piecewise.js';
import type { StagedMoments } from '../../analysis/section-forces.js';
import type { Sense } from '../../analysis/sense.js';
import { facesWithin, pointLoadPositions } from '../../checking/places.js';
import type { Span } from '../../model/beam.js';
import { QUIET, type Working } from '../../result/working.js';
import { perObject, perValue } from '../../util.js';
import type { Design } from '../building/design.js';
import type { Member } from '../building/member.js';
import { sectionFor } from '../building/resistance.js';
import type { ServiceCombination } from '../en1990/combinations.js';
import { bendingStress } from '../en1993/bending.js';
import type { Stress } from '../en1993/classification.js';
import { effectiveParts } from '../en1993/effective-section.js';
import type { CompositeSection } from '../en1994/composite-section.js';
import { primaryStress, type StagedStresses, stagedStresses, totalStress } from '../en1994/stresses.js';
import { thermalStrain } from './history.js';

/** A span's stations, and both sides of each place where the girder, its studs or its shear change suddenly. */
export const placesIn = perObject((member: Member) => perValue((span: Span): Place[] => {
  const { beam } = member;
  const breaks = [span.to, ...member.changes, ...pointLoadPositions(beam), ...beam.studs.flatMap(({ from, to }) => [from, to])];
  return facesWithin(span, [...member.stationing().stations, ...breaks])
    .filter(({ x, face }) => face === 'right' || breaks.includes(x)).sort((a, b) => a.x - b.x);
}));

export function envelopeAt(state: LimitState, effect: Effect, sense: Sense, { x, face }: Place): number {
  return valueAt(state.envelope(effect, sense), x, face);
}

/** The slab's width in a bridge does not depend on the sign of the moment. Undefined where the steel acts alone. */
export function sectionAt(design: Design, place: Place): CompositeSection | undefined {
  const composite = design.member.compositeAt(place);
  return composite && sectionFor(design, composite, place, 1, {});
}

const BY_BEARER = BEARERS.map((one) => partOf(MOMENT, ({ bearer }) => bearer === one));

/** The loads that bend a section most in one sense, at one time. */
export interface ServiceState {
  place: Place;
  sense: Sense;
  /** With the one scenario of that time. */
  state: LimitState;
  moments: StagedMoments;
}

const scenariosOf = perObject((design: Design) => perValue((kind: ServiceCombination) =>
  design.service(kind).scenarios.map((scenario) => new LimitState([scenario], design.member.length))));

/**
 * At opening and after creep, in both senses. No choice of loads spans two bearers, so their envelopes are of one arrangement.
 * A characteristic combination takes the whole thermal strain for its primary effects, which covers temperature as the leading action.
 */
export function serviceStates(design: Design, kind: ServiceCombination, place: Place): ServiceState[] {
  return scenariosOf(design)(kind).flatMap((state) => ([1, -1] as const).map((sense) => {
    const [steel, permanent, variable, shrinkage] = BY_BEARER.map((effect) => envelopeAt(state, effect, sense, place));
    const strain = kind === 'characteristic' ? thermalStrain(design.member) : state.scenarios[0].strain;
    return { place, sense, state, moments: { steel, permanent, variable, shrinkage, strain } };
  }));
}

export function nameOfState({ nameOf }: Design, { state, sense, place }: ServiceState): string {
  return nameOf(state.worstAt(MOMENT, sense, place));
}

export interface ElasticState {
  /** In the steel, with the primary effects wherever they add. Compression is positive. */
  stress: Stress;
  /** Absent where the steel acts alone. */
  composite?: { section: CompositeSection; stages: StagedStresses };
}

/** Stage by stage, on the effective section if it is in Class 4. */
export function elasticState(design: Design, { place, moments }: ServiceState, w = QUIET): ElasticState {
  const [section, steel] = [sectionAt(design, place), design.member.steelAt(place)];
  if (!section) {
    const M = moments.steel + moments.permanent + moments.variable + moments.shrinkage;
    return { stress: bendingStress(effectiveParts(w, steel, (trial) => bendingStress(trial, M), false), M) };
  }
  const topHeld = design.member.composite?.connection.holdsFlange(place, steel) ?? false;
  const gross = stagedStresses(section, moments);
  const stagesOn = (parts: typeof steel.parts): StagedStresses => (parts === steel.parts ? gross : stagedStresses(section, moments, parts));
  const stages = stagesOn(effectiveParts(w, steel, (trial) => totalStress(stagesOn(trial)), topHeld));
  const stress: Stress = (z) => {
    const loads = stages.steel(z) + stages.composite(z);
    return loads + primaryStress(stages, z, loads);
  };
  return { stress, composite: { section, stages } };
}

/** EN 1993-1-1 (6.21), under the greatest shear of either sign. */
export function meanShearStress(w: Working, { member }: Design, state: LimitState, place: Place): number {
  const V_Ed = Math.max(envelopeAt(state, SHEAR, 1, place), -envelopeAt(state, SHEAR, -1, place));
  const { h_w, t_w } = member.steelAt(place).section.profile;
  return w.calc('tau_Ed', 'V_Ed / (h_w * t_w)', { V_Ed, h_w, t_w }, 'EN 1993-1-1 (6.21)');
}
