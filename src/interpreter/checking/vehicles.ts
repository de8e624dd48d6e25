import { AxleLoad, AxleTrack } from '../analysis/axle-track.js';
import { evenAxles } from '../analysis/axles.js';
import { moving } from '../analysis/combination.js';
import type { LoadCase } from '../analysis/load-case.js';
import type { Loading } from '../analysis/loading.js';
import type { Response } from '../analysis/solver.js';
import type { Stationing } from '../analysis/stations.js';
import type { Beam } from '../model/beam.js';
import type { Vehicle } from '../model/bridge.js';
import { DEFAULTS } from '../model/defaults.js';
import type { Actions } from './actions.js';
import { Assumptions } from './assumptions.js';

export const vehicleName = ({ label }: Vehicle): string => (label === undefined ? 'vehicle' : `"${label}"`);

/** A unit load that moves, on the finished beam. */
export function trafficCase(loading: Loading, solved?: Response): LoadCase {
  return { action: 'traffic', nature: 'variable', bearer: 'variable', loading, solved };
}

/** The vehicles of a plain beam, which carries each axle whole. */
export function vehiclesOn(
  { beam: { vehicles = [] }, basis, stationing }: { beam: Beam; basis: Assumptions; stationing: () => Stationing },
): Actions['vehicles'] {
  if (vehicles.length === 0) return undefined;
  const track = new AxleTrack(stationing(), trafficCase);
  basis.assume(
    'One vehicle at a time runs along the beam, which takes each axle whole. The web under a wheel, and fatigue, are not checked',
  );
  return vehicles.map((vehicle) => {
    const { axles, P, every, dynamic, category } = vehicle;
    const row = evenAxles(axles, P * basis.typedOr(dynamic, 1, 'The axles hold any dynamic effect'), every);
    const action = basis.typedOr(category, DEFAULTS.category, `Imposed loads are of category ${DEFAULTS.category}`);
    return { action, loads: moving(new AxleLoad(track, row, { name: vehicleName(vehicle) })) };
  });
}
