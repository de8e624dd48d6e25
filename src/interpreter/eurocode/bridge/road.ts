import { type Axle, evenAxles } from '../../analysis/axles.js';
import { NOTHING, oneOf, scaled, sum } from '../../analysis/combination.js';
import type { Marking } from '../../analysis/term.js';
import type { Loads } from '../../checking/actions.js';
import { vehicleName } from '../../checking/vehicles.js';
import type { Beam } from '../../model/beam.js';
import { ALPHA_NAMES, type AlphaName, type Bridge, type Traffic, type Vehicle } from '../../model/bridge.js';
import { DEFAULTS } from '../../model/defaults.js';
import type { Band } from '../../model/extent.js';
import { covers, divide, lengthOf, middle, SAME_PLACE } from '../../model/geometry.js';
import { show } from '../../result/quantity.js';
import { lazy, perValue, sumOf } from '../../util.js';
import { Member } from '../building/member.js';
import { type BridgeAction, levelOf } from '../en1990/bridge-combinations.js';
import { CLEARANCE, footbridgeLoad, FOOTWAY, laneLayouts, LM1 } from '../en1991/road-traffic.js';
import { bridgeOf } from './girder.js';
import { Roadway } from './roadway.js';

/** The German annex to EN 1991-2, as the ACOBRI manual gives it. */
const GERMAN: Partial<Record<AlphaName, number>> = { alpha_q1: 1.33, alpha_q2: 2.4, alpha_qi: 1.2, alpha_qr: 1.2 };

/** An adjustment factor of Load Model 1, as typed or by the annex. */
export function roadAlpha({ beam, basis }: Member, { alpha }: Extract<Traffic, { model: 'LM1' }>, name: AlphaName): number {
  return alpha[name] ?? (name === 'alpha_q2' ? alpha.alpha_qi : undefined)
    ?? basis.national(name, (beam.code?.annex === 'DE' ? GERMAN[name] : undefined) ?? 1);
}

export const centreOf = ({ left, right }: Band): number => (left + right) / 2;
export const wheelsAt = (y: number, gauge: number): number[] => [y - gauge / 2, y + gauge / 2];

/** Lane 1 is tried over the girder, with either line of wheels over it, and against each edge. */
export function layoutsFor(bridge: Bridge, girder: number): Band[][] {
  const { y } = bridge.girders[girder];
  const inner = girder > 0 && girder < bridge.girders.length - 1;
  return laneLayouts(bridge.carriageways, [0, bridge.width.value, ...(inner ? [y, ...wheelsAt(y, LM1.gauge)] : [])]);
}

/** EN 1991-2 4.2.4(2): of two lanes on either side of lane 1, the one that loads the girder more is lane 2. */
function numbered(roadway: Roadway, lanes: Band[]): Band[] {
  const [first, second, third] = lanes;
  if (!third || (second.left < first.left) === (third.left < first.left)) return lanes;
  const share = (lane: Band): number => sumOf(wheelsAt(centreOf(lane), LM1.gauge), (y) => roadway.shareAt(y));
  return share(third) > share(second) ? lanes.with(1, third).with(2, second) : lanes;
}

/** Load Model 1 in one layout of lanes. Lane 1 is kept apart, since a special vehicle may take it. */
interface Lanes {
  lanes: Band[];
  first: { tandem: Axle[]; q: number };
  /** With lane 1, and without it. */
  tandems: [Loads, Loads];
  spread: (withFirst: boolean) => Loads;
}

function loadModel1(roadway: Roadway, bridge: Bridge, alpha: (name: AlphaName) => number): Lanes[] {
  const trains = LM1.Q.map((Q, i) => lazy(() => ({ axles: evenAxles(2, Q * alpha(ALPHA_NAMES[i]), LM1.wheelbase) })));
  const pressureOn = (lane: number): number =>
    (lane === 0 ? LM1.q_1 * alpha('alpha_q1') : LM1.q_r * alpha(lane < 0 ? 'alpha_qr' : lane === 1 ? 'alpha_q2' : 'alpha_qi'));
  return layoutsFor(bridge, roadway.girder).map((layout) => {
    const lanes = numbered(roadway, layout);
    const tandems = lanes.slice(0, 3)
      .map((lane, i) => roadway.wheeled(trains[i](), { name: 'TS', wheels: wheelsAt(centreOf(lane), LM1.gauge), lanes }));
    const strips = bridge.carriageways.flatMap(({ left, right }) =>
      divide({ from: left, to: right }, lanes.flatMap((lane) => [lane.left, lane.right])))
      .filter((strip) => lengthOf(strip) > SAME_PLACE)
      .map((strip) => ({ strip, lane: lanes.findIndex(({ left, right }) => covers({ from: left, to: right }, middle(strip))) }));
    const spread = perValue((withFirst: boolean) => roadway.spread(
      strips.filter(({ lane }) => withFirst || lane !== 0)
        .map(({ strip, lane }) => ({ left: strip.from, right: strip.to, q: pressureOn(lane) })),
      { name: 'UDL', lanes },
    ));
    const first = { tandem: trains[0]().axles, q: pressureOn(0) * (lanes[0].right - lanes[0].left) };
    return { lanes, first, tandems: [sum(tandems), sum(tandems.slice(1))], spread };
  });
}

function specialVehicles({ traffic }: Bridge, { vehicles = [] }: Beam): Vehicle[] {
  return [...vehicles, ...traffic.flatMap((one) => {
    if (one.model !== 'LM3') return [];
    const [total, axle] = one.vehicle.split('/').map(Number);
    return [{ ...one, label: `LM3 ${one.vehicle}`, axles: total / axle, P: 1000 * axle, every: 1500, gauge: 1500 }];
  })];
}

/** EN 1991-2 A.3: in lane 1, with the frequent Load Model 1 in the other lanes and 25 m clear of it in its own; or else alone. */
function special(roadway: Roadway, { beam, basis }: Member, vehicle: Vehicle, layouts: readonly Lanes[]): Loads {
  const bridge = bridgeOf(beam);
  const gauge = basis.typedOr(vehicle.gauge, DEFAULTS.bridge.gauge, `A vehicle's wheels are ${show(DEFAULTS.bridge.gauge, 'm')} apart`);
  const axles = evenAxles(vehicle.axles, vehicle.P * basis.typedOr(vehicle.dynamic, 1, "A vehicle's axles hold any dynamic effect"),
    vehicle.every);
  const marking = (y: number, lanes?: Band[]): Marking & { wheels: number[] } =>
    ({ name: vehicleName(vehicle), wheels: wheelsAt(y, gauge), lanes });
  if (vehicle.alone || layouts.length === 0) {
    const { y } = bridge.girders[roadway.girder];
    const bands = [bridge.carriageways, bridge.footways, [{ left: 0, right: bridge.width.value }]].find(({ length }) => length > 0) ?? [];
    const within = ({ left, right }: Band): number[] => [left, right, y, ...wheelsAt(y, gauge)].map((at) => {
      const half = Math.min(gauge + 1000, right - left) / 2;
      return Math.min(right - half, Math.max(left + half, at));
    });
    const train = { axles };
    return oneOf([...new Set(vehicle.offset === undefined ? bands.flatMap(within) : [vehicle.offset])].map((at) =>
      roadway.wheeled(train, marking(at))));
  }
  const [TS, UDL] = (['TS', 'UDL'] as const).map(levelOf(basis, 1));
  const clear = { from: -CLEARANCE, to: axles[axles.length - 1].x + CLEARANCE };
  return oneOf(layouts.map(({ lanes, first, tandems, spread }) => {
    const train = { axles, clear, spread: UDL * first.q, escort: first.tandem.map(({ x, P }) => ({ x, P: TS * P })) };
    return sum([roadway.wheeled(train, marking(centreOf(lanes[0]), lanes)), scaled(TS, tandems[1]), scaled(UDL, spread(false))]);
  }));
}

export function crowdPressure({ spans }: Beam, { q, reduced }: Extract<Traffic, { model: 'crowd' }>): number {
  return q ?? (reduced ? footbridgeLoad(Math.min(...spans.map(lengthOf))) : FOOTWAY.alone);
}

/** The groups of loads of EN 1991-2 Table 4.4a and Table 5.1, which are alternatives. */
export function roadGroups(roadway: Roadway, member: Member): BridgeAction[] {
  const { beam, basis } = member;
  const bridge = bridgeOf(beam);
  const { footways, carriageways, tracks, width, traffic } = bridge;
  const [lm1, crowd] = [traffic.find((one) => one.model === 'LM1'), traffic.find((one) => one.model === 'crowd')];
  const layouts = lm1 ? loadModel1(roadway, bridge, (name) => roadAlpha(member, lm1, name)) : [];
  const pressed = (bands: readonly Band[], pressure: number, name: string): Loads =>
    roadway.spread(bands.map(({ left, right }) => ({ left, right, q: pressure })), { name });
  const walkers = pressed(footways, FOOTWAY.combined, 'footway');
  const groups: BridgeAction[] = [];
  if (lm1) {
    groups.push((weigh) => sum([
      oneOf(layouts.map(({ tandems, spread }) => sum([scaled(weigh('TS'), tandems[0]), scaled(weigh('UDL'), spread(true))]))),
      footways.length > 0 ? scaled(weigh('footway'), walkers) : NOTHING,
    ]));
  }
  const q = crowd ? crowdPressure(beam, crowd) : 0;
  if (crowd) {
    const clause = crowd.reduced ? '(5.1), on the shortest span' : '4.3.5';
    if (crowd.q === undefined) basis.assume(`A crowd weighs ${show(q, 'kN/m2')} (EN 1991-2 ${clause})`);
    const bands = [...footways, ...carriageways];
    const loads = pressed(bands.length > 0 ? bands : [{ left: 0, right: width.value }], q, 'crowd');
    groups.push((weigh) => scaled(weigh(carriageways.length > 0 ? 'crowd' : 'footway'), loads));
  }
  // Beside a road, a lighter crowd does not replace the load on the footways.
  if (footways.length > 0 && tracks.length === 0 && (!crowd || (carriageways.length > 0 && q < FOOTWAY.alone))) {
    const loads = pressed(footways, FOOTWAY.alone, 'footway alone');
    groups.push((weigh) => scaled(weigh(carriageways.length > 0 ? 'footway alone' : 'footway'), loads));
  }
  for (const vehicle of specialVehicles(bridge, beam)) {
    const loads = special(roadway, member, vehicle, layouts);
    groups.push((weigh) => scaled(weigh('vehicle'), loads));
  }
  return groups;
}
