import { MOMENT } from '../../../analysis/limit-state.js';
import type { Place } from '../../../analysis/piecewise.js';
import { SENSES } from '../../../analysis/sense.js';
import { NO_MOMENT } from '../../../checking/analysed.js';
import { placeOf } from '../../../display/place.js';
import { FINISHED } from '../../../display/views.js';
import type { Traffic } from '../../../model/bridge.js';
import { DEFAULTS } from '../../../model/defaults.js';
import { lengthOf, middle } from '../../../model/geometry.js';
import type { DeckFigure } from '../../../result/bridge-figures.js';
import { worstEntry } from '../../../result/check.js';
import type { Detail, Focus } from '../../../result/detail.js';
import type { Figures, TrafficSign } from '../../../result/figures.js';
import type { Check } from '../../../result/result.js';
import { highest } from '../../../util.js';
import { judgedWithin } from '../../building/scope.js';
import { detailOf } from '../../display/detail.js';
import { figuresOf } from '../../display/figures.js';
import { sectionFigure } from '../../display/section-figure.js';
import { RAIL_GAUGE, TRAINS } from '../../en1991/rail-traffic.js';
import { LM1 } from '../../en1991/road-traffic.js';
import { erection } from '../checks/erection.js';
import type { GirderDesign } from '../design.js';
import { girderPositions } from '../girder.js';
import { railModels } from '../rail.js';
import { wheelsAt } from '../road.js';
import { precamberFigures } from './precamber.js';
import { quantityTable } from './quantities.js';
import { reactionTable } from './reactions.js';
import { studyAt } from './study.js';

const METHODS = { grillage: 'a grillage', lever: 'the lever rule', rigid: 'a rigid deck' };

export function distributionName({ bridge }: GirderDesign): string {
  return METHODS[bridge.distribution?.method ?? DEFAULTS.bridge.distribution];
}

/** Where the shares across the deck are taken. */
export const sharesPlace = ({ beam }: GirderDesign): Place => middle(highest(beam.spans, lengthOf));

function deckFigure(design: GirderDesign): DeckFigure {
  const { bridge } = design;
  const { depth, plates, slab } = sectionFigure(design, sharesPlace(design), 1);
  const { carriageways, footways } = bridge;
  return {
    width: bridge.width.value, slab: slab?.depth ?? 0, depth, plates, girders: girderPositions(bridge), carriageways, footways,
    tracks: bridge.tracks.map(({ y }) => wheelsAt(y, RAIL_GAUGE)),
  };
}

function signOf(traffic: Traffic): TrafficSign {
  const { model: name, range } = traffic;
  if (traffic.model === 'LM1') return { name, range, axles: [0, LM1.wheelbase], spread: true };
  if (traffic.model === 'crowd') return { name: 'Crowd', range, axles: [], spread: true };
  if (traffic.model !== 'LM3') return { name, range, axles: TRAINS[traffic.model].axles?.map(({ x }) => x) ?? [], spread: true };
  const [total, axle] = traffic.vehicle.split('/').map(Number);
  return { name: `LM3 ${traffic.vehicle}`, range, axles: Array.from({ length: total / axle }, (_, i) => 1500 * i), spread: false };
}

function trafficSigns({ beam, bridge: { traffic, footways } }: GirderDesign): TrafficSign[] {
  const walked = traffic.some(({ model }) => model === 'crowd') ? [] : footways.slice(0, 1);
  return [
    ...[...traffic, ...railModels(beam).filter((model) => !traffic.includes(model))].map(signOf),
    ...walked.map(({ range }) => ({ name: 'Footway', range, axles: [], spread: true })),
  ];
}

/** Traffic is placed only at the stations. */
function nearestStation({ member }: GirderDesign, x: number): number {
  return highest(member.stationing().stations, (station) => -Math.abs(station - x));
}

export function girderFigures(design: GirderDesign, checks: readonly Check[]): Figures {
  const { bridge, roadway, typed } = design;
  const figures = figuresOf(design, checks);
  const studies = ([['bending.sagging', 1], ['bending.hogging', -1]] as const).flatMap(([id, sense]) => {
    const check = worstEntry(checks, id);
    const place = check && placeOf(design, check);
    return place ? [studyAt(design, { ...place, x: nearestStation(design, place.x) }, sense)] : [];
  });
  return {
    ...figures,
    loads: typed.loads,
    traffic: [...trafficSigns(design), ...figures.traffic ?? []],
    bridge: {
      girder: roadway.girder,
      deck: deckFigure(design),
      distribution: distributionName(design),
      shares: [...new Set([0, ...girderPositions(bridge), bridge.width.value])].map((y) => ({ x: y, value: roadway.shareAt(y) })),
      sharesAt: sharesPlace(design).x,
      pours: bridge.pours,
      bracing: bridge.bracing,
      studies: studies.length > 0 ? studies : [studyAt(design, sharesPlace(design), 1)],
      reactions: reactionTable(design),
      precamber: precamberFigures(design),
      quantities: quantityTable(design),
    },
  };
}

/** A place moves to the nearest station. On the finished bridge it is studied for each sign of moment that it has in service. */
export function girderDetail(design: GirderDesign, checks: readonly Check[], { view, x }: Focus): Detail {
  const { length } = design.member;
  const focus = { view, x: x !== undefined && x >= 0 && x <= length ? nearestStation(design, x) : x };
  const { station, ...detail } = detailOf(design, checks, focus,
    (stage) => judgedWithin(design.member, erection({ ...design, stages: () => [stage] })));
  if (!station || (detail.view && !detail.view.id.startsWith(FINISHED))) return { ...detail, station };
  const place: Place = { x: station.x, face: station.x < length ? 'right' : 'left' };
  const senses = SENSES.filter((sense) => sense * design.service('characteristic').worstAt(MOMENT, sense, place).value > NO_MOMENT);
  const studies = (senses.length > 0 ? senses : [1] as const).map((sense) => studyAt(design, place, sense));
  return { ...detail, station: { ...station, studies } };
}
