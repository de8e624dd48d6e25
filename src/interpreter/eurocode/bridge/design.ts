import { oneOf, single } from '../../analysis/combination.js';
import { LimitState } from '../../analysis/limit-state.js';
import type { LoadCase, Regions } from '../../analysis/load-case.js';
import { type Loads, type VariableCase, variableLoads } from '../../checking/actions.js';
import { loadingOn } from '../../checking/load-cases.js';
import type { Beam } from '../../model/beam.js';
import type { Bridge } from '../../model/bridge.js';
import { DEFAULTS } from '../../model/defaults.js';
import { arrangementNames } from '../../result/arrangement-name.js';
import { slabLoading, variableCases } from '../../steelwork/weights.js';
import { lazy, perValue } from '../../util.js';
import { analysisMethod } from '../building/analyse.js';
import type { Design } from '../building/design.js';
import { Member } from '../building/member.js';
import { crackedRegions, nominalRegions } from '../building/regions.js';
import { stagedStructure } from '../building/structure.js';
import {
  type BridgeAction, type BridgeActions, bridgeEquilibrium, bridgeService, bridgeUltimate, factoredLevel, type Level, levelOf,
  SERVICE_LEVELS, type Weigh,
} from '../en1990/bridge-combinations.js';
import type { ServiceCombination } from '../en1990/combinations.js';
import { deckOf } from './deck.js';
import { bridgeOf, girderMember } from './girder.js';
import { erectedLoading, type History, historyOf, temperatureAction, thermalStrain } from './history.js';
import { railGroups } from './rail.js';
import { roadGroups } from './road.js';
import { Roadway } from './roadway.js';
import { sharedStages } from './shared-stages.js';

/** A girder of a bridge with its loads analysed. */
export interface GirderDesign extends Design {
  bridge: Bridge;
  /** The girder as it was read, with the loads of the whole deck. */
  typed: Beam;
  roadway: Roadway;
  /** After all creep and shrinkage, and when the bridge opens. */
  histories: History[];
  /** The groups of traffic, as alternatives. */
  traffic: BridgeAction;
  equilibrium: LimitState;
  /** Traffic alone, at one level. */
  trafficAt: (level: Level) => LimitState;
}

interface Loaded extends BridgeActions {
  roadway: Roadway;
  epochs: History[];
  traffic: BridgeAction;
  others: VariableCase[];
}

function loadsOn(typed: Beam, member: Member, regions: Regions): Loaded {
  const roadway = new Roadway(deckOf(typed, regions), member, typed.girder?.index ?? 0);
  const groups = [...roadGroups(roadway, member), ...railGroups(roadway, member)];
  const traffic: BridgeAction = (weigh) => oneOf(groups.map((group) => group(weigh)));
  const others = variableCases(member, member.beam.loads.filter(({ kind }) => kind !== 'permanent' && kind !== 'construction'));
  const wind = bridgeOf(typed).tracks.length > 0 ? 'wind on a railway' : 'wind';
  const rest: BridgeAction[] = others.length === 0
    ? [] : [(weigh): Loads => variableLoads({ variable: others }, (action) => weigh(action === 'wind' ? wind : action))];
  const epochs = [false, true].map((young) => historyOf(typed, member, regions, roadway, young));
  return { roadway, epochs, traffic, others, variable: [traffic, ...temperatureAction(member, regions), ...rest] };
}

const DISTRIBUTIONS = {
  grillage: 'a grillage, with the slab uncracked across the deck', lever: 'the lever rule', rigid: 'a rigid deck without torsion',
};

function assumeSharing({ beam, basis }: Member, typed: Beam): void {
  const { distribution } = bridgeOf(beam);
  const method = DISTRIBUTIONS[distribution?.method ?? DEFAULTS.bridge.distribution];
  basis.assume(distribution?.method === 'lever' ? `The girders share all loads by ${method}`
    : `The girders share traffic and finishes by ${method}${distribution ? '' : ' (default)'}, and all else by the lever rule`);
  if (typed.loads.some(({ shape, offset }) => shape.type !== 'surface' && !offset)) {
    basis.assume('Each girder carries the whole of a line or point load that has no "offset"');
  }
}

/** EN 1994-2 and EN 1990 Annex A2. Shrinkage, temperature and the order of casting count at every limit state. */
export function girderDesign(typed: Beam): GirderDesign {
  const member = girderMember(typed, typed.girder?.index ?? 0);
  const { beam, basis, length } = member;
  assumeSharing(member, typed);
  const whole = nominalRegions(beam, []);
  const uncracked = lazy(() => loadsOn(typed, member, whole));
  const regions = analysisMethod(member) === 'uncracked'
    ? whole : crackedRegions(member, () => oneOf(bridgeService(uncracked(), basis, 'characteristic')));
  const loaded = regions.cracked.length === 0 ? uncracked() : loadsOn(typed, member, regions);
  const { roadway, epochs, traffic, others } = loaded;
  const structure = stagedStructure(member, regions);
  const stateOf = (combinations: readonly Loads[], thermal?: Weigh): LimitState => new LimitState(
    combinations.map((combination) => ({ combination, structure, strain: thermal && thermal('temperature') * thermalStrain(member) })),
      length,
  );
  const analyse = (combination: Loads): LimitState => stateOf([combination]);
  const { weight, jacking, settlement, shrinkage } = epochs[0].cases;
  const all = [...erectedLoading(member), ...slabLoading(member), ...weight.filter(({ nature }) => nature === 'permanent')
    .flatMap(({ loading }) => loading)];
  const spans = beam.spans.map((span, i) =>
    single<LoadCase>({ action: 'G', nature: 'permanent', bearer: 'permanent', loading: loadingOn(beam, span, all), span: i + 1 }));
  return {
    beam, basis, member, structure, analyse, typed, roadway, traffic, bridge: bridgeOf(beam), histories: epochs,
    actions: { permanent: [[...weight, ...jacking]], settlement, shrinkage, variable: others },
    softer: () => undefined,
    ultimate: stateOf(bridgeUltimate(loaded, basis), factoredLevel(basis, 0)),
    equilibrium: stateOf(bridgeEquilibrium(loaded, basis, spans)),
    service: perValue((kind: ServiceCombination) => stateOf(bridgeService(loaded, basis, kind), levelOf(basis, SERVICE_LEVELS[kind][1]))),
    trafficAt: perValue((level: Level) => analyse(traffic(levelOf(basis, level)))),
    stages: lazy(() => sharedStages(typed, member, regions)),
    ...arrangementNames(others.map((variable) => variable.case)),
  };
}
