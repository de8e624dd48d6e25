import { oneOf, scaled } from '../../analysis/combination.js';
import { type Effect, type LimitState, MOMENT, partOf } from '../../analysis/limit-state.js';
import type { Place } from '../../analysis/piecewise.js';
import { perPlace } from '../../checking/places.js';
import { DEFAULTS } from '../../model/defaults.js';
import type { Band } from '../../model/extent.js';
import { isContinuous, lengthOf, spansAt } from '../../model/geometry.js';
import { type Heading, notChecked } from '../../result/check.js';
import { show } from '../../result/quantity.js';
import type { Check } from '../../result/result.js';
import { bare, QUIET, type Working } from '../../result/working.js';
import { highest, perObject, perValue, sumOf } from '../../util.js';
import { FLM3, LM1, notionalLanes } from '../en1991/road-traffic.js';
import { type CriticalLength, LONGEST_SPAN, type Volume } from '../en1993/fatigue.js';
import type { GirderDesign } from './design.js';
import { onTrack, railDynamic, railModels } from './rail.js';
import { centreOf, layoutsFor, wheelsAt } from './road.js';
import { envelopeAt } from './service-forces.js';

/** The fatigue load model in each slow lane, or on each track with its Φ. */
export interface FatigueTraffic {
  name: string;
  volume: Volume;
  lanes: LimitState[];
}

const USUAL = DEFAULTS.bridge.fatigue;

function lifeOf({ bridge: { fatigue }, basis }: GirderDesign): number {
  return basis.typedOr(fatigue?.life && fatigue.life / 365.25, USUAL.life, `The design life is ${USUAL.life} years`);
}

function lorries(design: GirderDesign): FatigueTraffic | string {
  const { bridge, basis, roadway } = design;
  const { fatigue, carriageways } = bridge;
  if (fatigue?.lorries === undefined) {
    return 'A road bridge needs its lorries a year in each slow lane (EN 1991-2 Table 4.5). Add "fatigue lorries", as in "lorries 0.5e6".';
  }
  const room = sumOf(carriageways, ({ left, right }) => notionalLanes(right - left).count);
  const count = basis.typedOr(fatigue.lanes, Math.min(2, room), room > 1 ? 'There are two slow lanes' : 'There is one slow lane');
  const wheels = (lane: Band): number[] => wheelsAt(centreOf(lane), LM1.gauge);
  const harm = (lane: Band): number => Math.abs(sumOf(wheels(lane), (y) => roadway.shareAt(y))) ** 5;
  const choices = layoutsFor(bridge, roadway.girder).filter(({ length }) => length >= count)
    .map((lanes) => lanes.toSorted((a, b) => harm(b) - harm(a)).slice(0, count));
  if (choices.length === 0) return `The carriageway has no room for ${count} slow lanes. Lower "lanes" to ${room}.`;
  basis.assume('The slow lanes are the notional lanes that load this girder most, and each end of the deck has an expansion joint');
  const Q_m1 = basis.typedOr(fatigue.weight, USUAL.weight, `The lorries' mean weight is ${show(USUAL.weight, 'kN')}`);
  return {
    name: 'FLM3',
    volume: { kind: 'road', lorries: fatigue.lorries, Q_m1, life: lifeOf(design) },
    lanes: highest(choices, (lanes) => sumOf(lanes, harm))
      .map((lane) => design.analyse(roadway.wheeled(FLM3, { name: 'FLM3', wheels: wheels(lane) }))),
  };
}

/** EN 1991-2 6.9 and D.2: with Φ_2 and without α, and on the centre of the track. */
function trains(design: GirderDesign): FatigueTraffic | string {
  const { beam, bridge, basis, roadway } = design;
  const all = railModels(beam);
  const models = all.filter(({ model }) => model !== 'SW/2').map((one) => ({ ...one, careful: true }));
  if (models.every(({ model }) => model !== 'LM71')) return 'The factors for fatigue go with Load Model 71. Add "traffic LM71".';
  const tonnes = basis.typedOr(bridge.fatigue?.tonnes, USUAL.tonnes, `Each track carries ${USUAL.tonnes / 1e6} million tonnes a year`);
  const heavy = all.some(({ model, alpha = 1 }) => model === 'SW/2' || alpha > 1);
  basis.assume(`Fatigue is for the standard mix of trains${heavy ? ' or that with axles of 25 t' : ''}`
    + (bridge.tracks.length > 1 ? ', of which 12 % meet on the bridge' : ''));
  return {
    name: models.map(({ model }) => model).join(' or '),
    volume: { kind: 'rail', tonnes, heavy, life: lifeOf(design) },
    lanes: bridge.tracks.map(({ y }) =>
      design.analyse(oneOf(models.map((one) => scaled(railDynamic(QUIET, beam, one), onTrack(roadway, one.model, y, 0)))))),
  };
}

/** The traffic, or why fatigue cannot be checked; undefined for a footbridge, which needs no check. */
export const fatigueTraffic = perObject((design: GirderDesign): FatigueTraffic | string | undefined => {
  const { bridge: { carriageways, tracks }, beam, basis } = design;
  if (carriageways.length + tracks.length === 0) {
    basis.assume('A footbridge needs no check of fatigue, unless wind or walkers excite it (EN 1993-2 9.1.1(2))');
    return undefined;
  }
  const longest = LONGEST_SPAN[tracks.length > 0 ? 'rail' : 'road'];
  if (beam.spans.some((span) => lengthOf(span) > longest + 1)) {
    return `The factors of EN 1993-2 9.5 cover spans up to ${show(longest, 'm')}. A longer one needs a sum of damage.`;
  }
  return tracks.length > 0 ? trains(design) : lorries(design);
});

/** Runs a check of fatigue where it is needed and can be made. */
export function underFatigue(
  design: GirderDesign, id: string, clause: string, check: (traffic: FatigueTraffic, heading: Omit<Heading, 'span' | 'x'>) => Check[],
): Check[] {
  const { fatigue, carriageways, tracks } = design.bridge;
  const traffic = fatigueTraffic(design);
  if (traffic === undefined) return [];
  const heading = { id, clause, source: (fatigue ?? [...carriageways, ...tracks][0]).range };
  if (typeof traffic === 'string') return [notChecked({ ...heading, span: 1, x: 0 }, traffic)];
  return check(traffic, { ...heading, case: traffic.name });
}

/** The least and greatest of an effect as the model crosses in the worst lane, or on the worst two tracks. */
export interface Swing {
  least: number;
  most: number;
  /** From each slow lane, or each of those tracks, alone; the greatest first. */
  ranges: number[];
}

function swingOf({ lanes, volume }: FatigueTraffic, effect: Effect, place: Place): Swing {
  const each = lanes.map((lane) => [envelopeAt(lane, effect, -1, place), envelopeAt(lane, effect, 1, place)])
    .sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const loaded = each.slice(0, volume.kind === 'rail' ? 2 : 1);
  return {
    least: sumOf(loaded, ([least]) => least),
    most: sumOf(loaded, ([, most]) => most),
    ranges: (volume.kind === 'rail' ? loaded : each).map(([least, most]) => most - least),
  };
}

/** The steel, the bars and the studs ask about the same places. */
const swings = perObject((traffic: FatigueTraffic) => perValue((effect: Effect) => perPlace((place) => swingOf(traffic, effect, place))));

export const swingAt = (traffic: FatigueTraffic, effect: Effect, place: Place): Swing => swings(traffic)(effect)(place);

const WITHOUT_TRAFFIC = partOf(MOMENT, ({ bearer, action }) => bearer !== 'steel' && action !== 'traffic');

/** EN 1994-2 6.8.4(1): the least and greatest moment on the composite section that the traffic's may add to. */
export function restingMoments(design: GirderDesign, place: Place): number[] {
  return ([-1, 1] as const).map((sense) => envelopeAt(design.service('frequent'), WITHOUT_TRAFFIC, sense, place));
}

/** EN 1993-2 9.5.2(2) and 9.5.3(4). */
export function criticalLength({ beam, member }: GirderDesign, place: Place, effect: 'moment' | 'shear'): CriticalLength {
  const span = member.spanAt(place);
  const L = lengthOf(span);
  const pier = [span.from, span.to].find((x) => Math.abs(place.x - x) <= 0.15 * L && isContinuous(beam, x));
  if (pier === undefined) return { L: effect === 'shear' ? 0.4 * L : L, pier: false };
  return { L: effect === 'shear' ? L : sumOf(spansAt(beam, pier), lengthOf) / 2, pier: true };
}

/** EN 1991-2 (4.7): lorries strike harder within 6 m of an expansion joint. */
export function jointFactor(w: Working, { member }: GirderDesign, { volume }: FatigueTraffic, { x }: Place): number {
  const D = Math.min(x, member.length - x) / 1000;
  if (volume.kind === 'rail') return w.given('phi_fat', 1, 'since the forces hold the dynamic factor');
  return w.calc('phi_fat', 'max(1, 1.3 * (1 - D / 26))', { D: bare(D) }, 'EN 1991-2 (4.7)');
}
