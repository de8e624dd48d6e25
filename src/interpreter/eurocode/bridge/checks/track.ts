import { leverShares } from '../../../analysis/distribution.js';
import type { Effect } from '../../../analysis/limit-state.js';
import type { LoadCase } from '../../../analysis/load-case.js';
import { constant, extreme, riseOver, scale, slopeOf } from '../../../analysis/piecewise.js';
import { eachSpan, facesWithin } from '../../../checking/places.js';
import type { Bridge } from '../../../model/bridge.js';
import { compared, severity } from '../../../result/check.js';
import type { Check } from '../../../result/result.js';
import { bare, Working } from '../../../result/working.js';
import { highest, perValue } from '../../../util.js';
import { allowedRotation, allowedTwist, TWIST } from '../../en1990/rail-deformation.js';
import type { GirderDesign } from '../design.js';
import { girderPositions } from '../girder.js';
import { wheelsAt } from '../road.js';
import type { Roadway } from '../roadway.js';
import { singleTrains, speedOf, trainsFelt } from '../tracks.js';

type RailTrack = Bridge['tracks'][number];

const SENSES = [1, -1] as const;

/** What each girder's deflection adds to the difference between a track's rails, with the slab straight between girders. */
function tiltOf(bridge: Bridge, { y }: RailTrack): Map<number, number> {
  const [left, right] = wheelsAt(y, TWIST.gauge).map((rail) => leverShares(girderPositions(bridge), rail));
  return new Map(right.map((share, girder) => [girder, share - left[girder]] as const).filter(([, weight]) => Math.abs(weight) > 1e-9));
}

/** Over the 3 m about each place. */
function twistOf({ member, structure }: GirderDesign, { girderOf }: Roadway, tilt: Map<number, number>): Effect {
  const length = Math.min(TWIST.length, member.length);
  return perValue((loadCase: LoadCase) => {
    const [weight, { w }] = [tilt.get(girderOf.get(loadCase) as number), structure.solve(loadCase)];
    return weight === undefined ? constant(0, 0, member.length) : scale(riseOver(w, length), weight);
  });
}

/** EN 1990 A2.4.4.2.2: of the worst track that this girder bears, in each span. */
export function trackTwist(design: GirderDesign): Check[] {
  const { beam, bridge, basis } = design;
  if (!singleTrains(design)) return [];
  const borne = bridge.tracks.map((track) => ({ track, tilt: tiltOf(bridge, track) }))
    .filter(({ tilt }) => tilt.has(design.roadway.girder));
  if (borne.length === 0) return [];
  const { roadway, traffic: state } = trainsFelt(design, borne.flatMap(({ tilt }) => [...tilt.keys()]));
  const tracks = borne.map(({ track, tilt }) => ({ track, effect: twistOf(design, roadway, tilt) }));
  basis.assume('The track has no twist of its own, as it has in a transition curve');
  return eachSpan(beam, ({ from, to }, span) => highest(tracks.map(({ track, effect }) => {
    const peaks = SENSES.map((sense) => ({ sense, ...extreme(state.envelope(effect, sense), sense, from, to) }));
    const peak = highest(peaks, ({ sense, value }) => sense * value);
    const arrangement = state.worstAt(effect, peak.sense, peak);
    const working = new Working();
    working.given('t', Math.abs(arrangement.value), 'of a gauge of 1435 mm over 3 m, under the characteristic traffic');
    allowedTwist(working, speedOf(design, track));
    const heading = { id: 'deflection.twist', span, x: peak.x, clause: 'EN 1990 A2.4.4.2.2', source: track.range, working };
    return compared({ ...heading, case: design.nameOf(arrangement) }, 't', 't_limit');
  }), severity));
}

/** EN 1990 A2.4.4.2.3(2): at each end of the deck, with a train on one track. */
export function endRotation(design: GirderDesign): Check[] {
  const { beam, bridge: { tracks }, basis, member: { length } } = design;
  const trains = singleTrains(design);
  if (!trains) return [];
  basis.assume('The limit on end rotation is that of ENV 1991-3 for ballasted track; the forces in the rails are not checked');
  const slopes = perValue(slopeOf);
  const effect: Effect = (loadCase, structure) => slopes(structure.solve(loadCase).w);
  return facesWithin({ from: 0, to: length }, [0, length]).map((place) => {
    const arrangement = highest(SENSES.map((sense) => trains.any.worstAt(effect, sense, place)), ({ value }) => Math.abs(value));
    const working = new Working();
    const theta_71 = working.given('theta_71', Math.abs(arrangement.value), 'in radians, from LM71 on one track, with Φ');
    working.calc('theta', 'alpha * theta_71', { alpha: bare(trains.alpha), theta_71 }, 'EN 1991-2 6.3.2(3)');
    allowedRotation(working, tracks.length);
    const heading = {
      id: 'deflection.rotation', span: place.x > 0 ? beam.spans.length : 1, x: place.x, clause: 'EN 1990 A2.4.4.2.3',
      source: tracks[0].range, working, case: design.nameOf(arrangement),
    };
    return compared(heading, 'theta', 'theta_limit');
  });
}
