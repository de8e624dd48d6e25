import { evenAxles } from '../analysis/axles.js';
import type { Beam } from '../model/beam.js';
import { beamLength, studRows } from '../model/geometry.js';
import type { Figures } from '../result/figures.js';
import { show } from '../result/quantity.js';

/** What the elevation draws just as it is typed. */
export function typedFigures(beam: Beam): Omit<Figures, 'selfWeight' | 'steel' | 'sections' | 'diagrams' | 'views'> {
  return {
    length: beamLength(beam),
    spans: beam.spans,
    supports: beam.supports,
    loads: beam.loads.filter(({ via }) => via === undefined),
    traffic: beam.vehicles?.map((vehicle) => ({
      name: `${vehicle.label ?? 'Vehicle'}, ${vehicle.axles} × ${show(vehicle.P, 'kN', 4)}`, range: vehicle.range, spread: false,
      axles: evenAxles(vehicle.axles, vehicle.P, vehicle.every).map(({ x }) => x),
    })),
    reactions: beam.reactions,
    studZones: beam.studs.map((zone) => ({ ...zone, rows: studRows(zone) })),
  };
}
