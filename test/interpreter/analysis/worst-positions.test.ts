import assert from 'node:assert/strict';
import fc from 'fast-check';
import { optional, single, sum } from '../../../src/interpreter/analysis/combination.js';
import { Grid } from '../../../src/interpreter/analysis/grid.js';
import { cornerForces } from '../../../src/interpreter/analysis/hull.js';
import type { LoadCase, Structure } from '../../../src/interpreter/analysis/load-case.js';
import type { Loading } from '../../../src/interpreter/analysis/loading.js';
import { valueAt } from '../../../src/interpreter/analysis/piecewise.js';
import { Solver } from '../../../src/interpreter/analysis/solver.js';
import { TrainSearch } from '../../../src/interpreter/analysis/train.js';
import { beamOf, checkOf, near } from '../support.js';

const SEEDED = { seed: 7, numRuns: 200 };

describe('the search for a few axles', () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  const cells = fc.array(fc.tuple(whole(1, 30), whole(-50, 50), whole(-50, 50)), { minLength: 1, maxLength: 14 });
  const trains = fc.array(fc.tuple(whole(1, 60), whole(1, 9)), { minLength: 1, maxLength: 4 });
  const running = (steps: number[]) => steps.map((_, i) => 100 * steps.slice(0, i).reduce((a, b) => a + b, 0));

  it('finds what stepping them over any line finds, in both senses', () => {
    fc.assert(fc.property(cells, trains, (line, train) => {
      const stations = running([...line.map(([length]) => length), 0]);
      const axles = running(train.map(([gap]) => gap)).map((x, i) => ({ x, P: train[i][1] }));
      const ordinate = (x: number) => {
        const k = stations.findLastIndex((station) => station <= x);
        return line[k] ? line[k][1] + ((line[k][2] - line[k][1]) * (x - stations[k])) / (stations[k + 1] - stations[k]) : 0;
      };
      const steps = Array.from({ length: 620 }, (_, i) => 100 * i - 19_000).flatMap((at) => [at - 0.01, at + 0.01]);
      const effects = steps.map((at) => axles.reduce((total, { x, P }) => total + P * ordinate(at + x), 0));
      const [most, least] = new TrainSearch(new Grid(stations), { axles }).worst(line.flatMap(([, from, to]) => [from, to]));
      // Within what the line gains over the 0.01 mm between the two sides of a station.
      assert.ok(Math.abs(most.value - Math.max(...effects)) < 1 && Math.abs(least.value + Math.min(...effects)) < 1);
    }), SEEDED);
  });
});

const LENGTH = 20_000;
const solver = new Solver([0, 10_000, LENGTH].map((x) => ({ x, fixed: false })), [{ from: 0, to: LENGTH, EI: 1e14 }]);
const caseOf = (loading: Loading): LoadCase =>
  ({ action: 'Q', nature: 'variable', bearer: 'variable', loading, solved: solver.solve(loading) });
const structure: Structure = { regions: { L_e: () => 0, cracked: [], breaks: [] }, solve: ({ solved }) => solved! };

describe('the corners of a hull', () => {
  it('hold the worst of every arrangement, for a rating that rises ever faster', () => {
    const loads = fc.array(fc.tuple(fc.integer({ min: 1, max: 199 }), fc.integer({ min: 1, max: 100 })), { minLength: 1, maxLength: 7 });
    const place = { x: 10_000, face: 'left' } as const;
    fc.assert(fc.property(loads, fc.integer({ min: 1, max: 40 }), (points, weight) => {
      const cases = points.map(([x, P]) => caseOf([{ type: 'point', x: 100 * x + 7, value: 1000 * P }]));
      const rate = ({ M, V }: { M: number; V: number }) => Math.max(0, -M) / 1e8 + weight * (V / 1e6) ** 2;
      const total = (chosen: number, effect: 'M' | 'V') =>
        cases.reduce((all, { solved }, i) => all + ((chosen >> i) & 1) * valueAt(solved![effect], place.x, place.face), 0);
      const every = Array.from({ length: 2 ** cases.length }, (_, chosen) => rate({ M: total(chosen, 'M'), V: total(chosen, 'V') }));
      const combination = sum(cases.map((one) => optional(single(one))));
      near(Math.max(...cornerForces({ combination, structure }, place, -1).map(rate)), Math.max(...every), 1e-9);
    }), SEEDED);
  });
});

describe('a vehicle buckles a beam as much as its axles do in the worst of their positions', () => {
  /** As permanent loads with the same design value, which stand all together. */
  function assertAsStepped(beam: string, offsets: number[], from: number, to: number) {
    const usage = (loads: string) => checkOf(beamOf(`${beam}\n${loads}`), 'buckling.lateral').utilisation!;
    const stepped = Array.from({ length: 10 * (to - from) }, (_, i) =>
      usage(offsets.map((x) => `load permanent 150 kN at ${(from + i / 10 + x).toFixed(1)} m`).join('\n')));
    const vehicle = `vehicle axles ${offsets.length} x 135 kN${offsets.length > 1 ? ` every ${offsets[1]} m` : ''}`;
    near(usage(vehicle), Math.max(...stepped), 2e-3);
  }

  it('where many positions give the same moment', () => {
    assertAsStepped('span 12 m\nsection IPE 600 S355\nrestraint top every 3 m', [0, 5], 1, 4);
  });

  it('between two restraints, away from the greatest moment', () => {
    assertAsStepped('span 8 m\nsection IPE 450 S355\nrestraint top every 4 m', [0], 1, 4);
  });

  it('in the last of three spans', () => {
    assertAsStepped('span 10 m\nspan 6 m\nspan 11 m\nsection IPE 450 S355\nrestraint top every 4 m', [0, 5], 16, 21);
  });
});
