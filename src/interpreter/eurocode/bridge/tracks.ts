import { oneOf, scaled } from '../../analysis/combination.js';
import type { LimitState } from '../../analysis/limit-state.js';
import { forSmoothEffects } from '../../analysis/stations.js';
import type { Bridge } from '../../model/bridge.js';
import { DEFAULTS } from '../../model/defaults.js';
import { QUIET } from '../../result/working.js';
import { perObject } from '../../util.js';
import { levelOf } from '../en1990/bridge-combinations.js';
import type { GirderDesign } from './design.js';
import { trackOf } from './girder-track.js';
import { onTrack, railAlpha, railDynamic, railGroups, railModels } from './rail.js';
import { Roadway } from './roadway.js';

/** In km/h. */
export function speedOf({ basis }: GirderDesign, { speed }: Bridge['tracks'][number]): number {
  const usual = DEFAULTS.bridge.speed;
  return basis.typedOr(speed && Number(((speed * 3600) / 1e6).toPrecision(10)), usual, `The line speed is ${usual} km/h`);
}

/** Load Model 71 with Φ and without α, on each track alone; and its α. Undefined where it is not typed. */
export const singleTrains = perObject((design: GirderDesign): { tracks: LimitState[]; any: LimitState; alpha: number } | undefined => {
  const { beam, bridge, roadway, analyse } = design;
  const traffic = railModels(beam).find(({ model }) => model === 'LM71');
  if (!traffic) return undefined;
  const loads = bridge.tracks.map(({ y }) => scaled(railDynamic(QUIET, beam, traffic), onTrack(roadway, 'LM71', y, 0)));
  return { tracks: loads.map(analyse), any: analyse(oneOf(loads)), alpha: railAlpha(design.member, traffic) };
});

/** The characteristic rail traffic, on a roadway that has the deflections of some other girders too. */
export function trainsFelt(design: GirderDesign, girders: readonly number[]): { roadway: Roadway; traffic: LimitState } {
  const { roadway: { deck, girder }, member, basis, analyse } = design;
  const felt = trackOf(deck, [...new Set([girder, ...girders])], forSmoothEffects(member.stationing()));
  const roadway = new Roadway(deck, member, girder, felt);
  return { roadway, traffic: analyse(oneOf(railGroups(roadway, member).map((group) => group(levelOf(basis, 'characteristic'))))) };
}
