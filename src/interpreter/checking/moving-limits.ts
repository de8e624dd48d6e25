import { type Stationing, stationing } from '../analysis/stations.js';
import type { Beam } from '../model/beam.js';
import { PastLimit } from '../model/past-limit.js';

/** Each station has unit cases, a deck's more than a beam's, and each of those has a piece for every change of section. */
const MOST = { beam: 6000, bridge: 4000, changes: 2500 };

const counted = (count: number): string => count.toLocaleString('en');

/** The stations at which moving loads are put: at each change of section and other `required` place, and about `parts` in a span. */
export function movingStations(beam: Beam, changes: readonly number[], required: readonly number[], parts: number): Stationing {
  const { spans, supports, girder } = beam;
  if (girder && changes.length > MOST.changes) {
    throw new PastLimit(`has more than the limit of ${counted(MOST.changes)} changes of section.`);
  }
  const found = stationing(spans, [...changes, ...required], parts, supports.every(({ spring }) => spring === undefined));
  const most = girder ? MOST.bridge : MOST.beam;
  if (found.stations.length <= most) return found;
  throw new PastLimit(`needs more than the limit of ${counted(most)} stations for its moving loads. `
    + 'Use fewer spans, stiffeners, point loads or changes of section.');
}
