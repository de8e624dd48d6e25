import { NOTHING, oneOf, scaled, single, sum } from '../../analysis/combination.js';
import type { Bearer, LoadCase, Regions } from '../../analysis/load-case.js';
import type { AxisLoad, Loading } from '../../analysis/loading.js';
import { Solver } from '../../analysis/solver.js';
import type { Loads } from '../../checking/actions.js';
import { axisLoad } from '../../checking/load-cases.js';
import type { Beam } from '../../model/beam.js';
import { DEFAULTS } from '../../model/defaults.js';
import { indexAt } from '../../model/geometry.js';
import type { Load } from '../../model/loads.js';
import { propPositions } from '../../steelwork/props.js';
import { constructionMethod, slabLoading, steelLoading } from '../../steelwork/weights.js';
import { groupBy, perValue, sumOf } from '../../util.js';
import { Member } from '../building/member.js';
import { shrinkageCurvatures, stretchesOf } from '../building/structure.js';
import type { BridgeAction, Epoch } from '../en1990/bridge-combinations.js';
import { bridgeOf, finishingDay } from './girder.js';
import { type Creep, poursOf, pourStages, solverAt, split, within } from './pours.js';
import { Roadway } from './roadway.js';

/** EN 1994-2 5.4.2.5(3), in 1/K. */
const EXPANSION = 10e-6;

/** What is on the steel before any concrete. */
export function erectedLoading(member: Member): Loading {
  const { beam } = member;
  return [...steelLoading(member), ...beam.loads.filter(({ kind, stage }) => kind === 'permanent' && stage === 'steel')
    .map((load) => axisLoad(beam, load))];
}

/** The weight of the steel and of each pour, on the girder as it then is, and what the props hand on when they are struck. */
function ownWeight(member: Member, regions: Regions, finished: Solver, young: boolean, stages = pourStages(member)): LoadCase[] {
  const [erected, slab, props] = [erectedLoading(member), slabLoading(member), propPositions(member.beam)];
  const later: Bearer = young ? 'variable' : 'permanent';
  const caseOf = (loading: Loading): LoadCase => ({ action: young ? 'G_0' : 'G', nature: 'self-weight', bearer: later, loading });
  const onFinished = (loading: Loading): LoadCase => ({ ...caseOf(loading), solved: finished.solve(loading) });
  if (constructionMethod(member) === 'propped') return [onFinished([...erected, ...slab])];
  const cases = stages.flatMap(({ lengths, hardened }, i) => {
    const loading = [...(i === 0 ? erected : []), ...within(slab, lengths)];
    return split(caseOf(loading), solverAt(member, regions, hardened, young ? 'none' : 'permanent', props).solve(loading), hardened, later);
  });
  const first = member.beam.supports.length;
  const struck = props.map((x, i): AxisLoad =>
    ({ type: 'point', x, value: sumOf(cases, ({ solved }) => solved?.reactions[first + i] ?? 0) }));
  return props.length > 0 ? [...cases, onFinished(struck)] : cases;
}

/** EN 1991-1-1 5.2.3: a layer on the deck is thicker or thinner than drawn. The lower factor, and the upper. */
export function boundsOf({ beam, basis }: Member, { shape, upper, lower }: Load): number[] {
  if (shape.type !== 'surface') return [lower ?? 1, upper ?? 1];
  const layer = bridgeOf(beam).tracks.length > 0 ? 'ballast' : 'surfacing';
  const [least, most] = DEFAULTS.bridge.bounds[layer];
  const words = (side: string, factor: number): string =>
    `A permanent surface load counts as ${layer}, with ${factor} for its ${side} value`;
  return [basis.typedOr(lower, least, words('lower', least)), basis.typedOr(upper, most, words('upper', most))];
}

/** Up to this many permanent loads are each a case. */
const APART = 24;

/** Loads that always act together, times either of their `bounds`. */
interface Finish {
  loads: Load[];
  bounds: number[];
}

const isNominal = (bounds: readonly number[]): boolean => bounds.every((bound) => bound === 1);

/** Of many loads, those without an upper or lower value are joined where they press the girder the same way in the same spans. */
function finishesOf(typed: Beam, member: Member): Finish[] {
  const each = typed.loads.flatMap((load, i) => (load.kind === 'permanent' && load.stage !== 'steel'
    ? { load, own: member.beam.loads[i], bounds: [...new Set(boundsOf(member, load))] } : []));
  const keyOf = ({ shape }: Load): string => {
    const [from, to, value] = 'x' in shape ? [shape.x, shape.x, shape.value] : [shape.from, shape.to, shape.start + shape.end];
    return [shape.type, ...[from, to].map((x) => indexAt(typed.spans, { x, face: 'right' })), Math.sign(value)].join();
  };
  return groupBy(each, (one) => (each.length > APART && isNominal(one.bounds) ? keyOf(one.own) : one))
    .map(([, together]) => ({ loads: together.map(({ load }) => load), bounds: together[0].bounds }));
}

/** The permanent actions at one time, and their cases at their nominal values. */
export interface History extends Epoch {
  cases: { weight: LoadCase[]; jacking: LoadCase[]; settlement: LoadCase[]; shrinkage: LoadCase[] };
}

/** When the bridge opens, if `young`; else after all creep and shrinkage. `typed` is the girder with the deck's loads. */
export function historyOf(typed: Beam, member: Member, regions: Regions, roadway: Roadway, young: boolean): History {
  const { beam, composite } = member;
  const day = finishingDay(bridgeOf(beam), typed.slab?.age ?? DEFAULTS.slab.age);
  const whole = poursOf(member).map(({ from, to, age }) => ({ from, to, t_0: day - age }));
  const solver = perValue((creep: Creep) => solverAt(member, regions, whole, young ? 'none' : creep));
  const bearer = young ? 'variable' : 'permanent';
  const caseOf = (action: string, nature: LoadCase['nature'], loading: Loading, creep: Creep = 'permanent'): LoadCase =>
    ({ action, nature, bearer, loading, solved: solver(creep).solve(loading) });
  const own = ownWeight(member, regions, solver('permanent'), young);
  const finishes = finishesOf(typed, member).map(({ loads, bounds }) => {
    const action = isNominal(bounds) ? own[0].action : loads[0].label === undefined ? 'layer' : `"${loads[0].label}"`;
    return { bounds, case: caseOf(action, 'permanent', loads.flatMap((load) => roadway.carried(load))) };
  });
  const moved = (x: number, value: number | undefined): AxisLoad[] => (value ? [{ type: 'settlement', x, value }] : []);
  const jacked = beam.supports.flatMap(({ x, jacking }) => moved(x, jacking));
  const jacking = jacked.length > 0 ? [caseOf('jacking', 'permanent', jacked, 'imposed')] : [];
  const settlement = young ? [] : beam.supports.flatMap(({ x, settlement: value }, i) =>
    (value ? [caseOf(`settlement of support ${i + 1}`, 'settlement', moved(x, value))] : []));
  const shrinkage: LoadCase[] =
    !young && composite?.concrete.eps_cs ? [{ action: 'shrinkage', nature: 'shrinkage', bearer: 'shrinkage', loading: [] }] : [];
  return {
    weight: sum([...own.map(single),
      ...finishes.map((one) => oneOf(one.bounds.toReversed().map((bound) => scaled(bound, single(one.case)))))]),
    jacking: sum(jacking.map(single)), settlements: settlement.map(single), shrinkage: sum(shrinkage.map(single)),
    cases: { weight: [...own, ...finishes.map((one) => one.case)], jacking, settlement, shrinkage },
  };
}

/** The strain between the slab and the steel, in either sense. */
export function thermalStrain({ beam, basis }: Member): number {
  const { temperature } = DEFAULTS.bridge;
  return EXPANSION * basis.typedOr(bridgeOf(beam).temperature?.value, temperature,
    `The slab is up to ${temperature} K warmer or cooler than the steel`);
}

/** The secondary effects of a slab that is cooler, or warmer, where it is not cracked. */
export function temperatureAction(member: Member, regions: Regions): BridgeAction[] {
  const [size, stretches] = [thermalStrain(member), stretchesOf(member, regions)];
  const either = oneOf([NOTHING, ...[size, -size].map((strain) => single<LoadCase>({
    action: strain > 0 ? 'T_cool' : 'T_warm', nature: 'variable', bearer: 'variable', strain,
    loading: shrinkageCurvatures(stretches, strain, 'variable'),
  }))]);
  return size > 0 ? [(weigh): Loads => scaled(weigh('temperature'), either)] : [];
}
