import assert from 'node:assert/strict';
import fc from 'fast-check';
import { evenAxles } from '../../../src/interpreter/analysis/axles.js';
import { moving, oneOf, optional, scaled, single, sum } from '../../../src/interpreter/analysis/combination.js';
import { Grid } from '../../../src/interpreter/analysis/grid.js';
import { worstCorner } from '../../../src/interpreter/analysis/hull.js';
import { LimitState, MOMENT } from '../../../src/interpreter/analysis/limit-state.js';
import type { LoadCase, Structure } from '../../../src/interpreter/analysis/load-case.js';
import { type Loading, uniformLoad } from '../../../src/interpreter/analysis/loading.js';
import { MovingLoad } from '../../../src/interpreter/analysis/moving-load.js';
import { valueAt } from '../../../src/interpreter/analysis/piecewise.js';
import { Solver } from '../../../src/interpreter/analysis/solver.js';
import { stationing } from '../../../src/interpreter/analysis/stations.js';
import { Track } from '../../../src/interpreter/analysis/track.js';
import { TrainSearch } from '../../../src/interpreter/analysis/train.js';
import { near } from '../support.js';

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

describe('the worst corner of a hull', () => {
  it('is the worst of every arrangement, for a rating that rises ever faster', () => {
    const loads = fc.array(fc.tuple(fc.integer({ min: 1, max: 199 }), fc.integer({ min: 1, max: 100 })), { minLength: 1, maxLength: 7 });
    const place = { x: 10_000, face: 'left' } as const;
    fc.assert(fc.property(loads, fc.integer({ min: 1, max: 40 }), (points, weight) => {
      const cases = points.map(([x, P]) => caseOf([{ type: 'point', x: 100 * x + 7, value: 1000 * P }]));
      const rate = ({ M, V }: { M: number; V: number }) => Math.max(0, -M) / 1e8 + weight * (V / 1e6) ** 2;
      const total = (chosen: number, effect: 'M' | 'V') =>
        cases.reduce((all, { solved }, i) => all + ((chosen >> i) & 1) * valueAt(solved![effect], place.x, place.face), 0);
      const every = Array.from({ length: 2 ** cases.length }, (_, chosen) => rate({ M: total(chosen, 'M'), V: total(chosen, 'V') }));
      const combination = sum(cases.map((one) => optional(single(one))));
      near(rate(worstCorner([{ combination, structure }], place, -1, rate)), Math.max(...every), 1e-9);
    }), SEEDED);
  });
});

describe('the envelope of a choice between moving loads', () => {
  const spans = [{ from: 0, to: 10_000 }, { from: 10_000, to: LENGTH }];
  const track = new Track(stationing(spans, [], 5), 1, (_line, loading) => caseOf(loading));
  const options = [{ axles: evenAxles(1, 1e5, 0) }, { spread: 18 }]
    .map((train) => moving(new MovingLoad(track, train, [1], { name: 'Q' })));
  const weight = single(caseOf([uniformLoad(5, 0, LENGTH)]));
  const envelope = (load: typeof weight, sense: 1 | -1) =>
    new LimitState([{ combination: sum([weight, scaled(1.5, load)]), structure }], LENGTH).envelope(MOMENT, sense);

  it('is the worse of theirs at each station, and no less between', () => {
    for (const sense of [1, -1] as const) {
      for (let x = 0; x < LENGTH; x += 250) {
        const [either, ...each] = [oneOf(options), ...options].map((load) => sense * valueAt(envelope(load, sense), x));
        if (x % 2000 === 0) assert.ok(Math.abs(either - Math.max(...each)) < 1e-3, `at ${x}`);
        else assert.ok(either > Math.max(...each) - 1e-3, `at ${x}`);
      }
    }
  });
});
