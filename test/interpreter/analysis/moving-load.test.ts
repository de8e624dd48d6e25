import assert from 'node:assert/strict';
import { moving } from '../../../src/interpreter/analysis/combination.js';
import { envelopeOf } from '../../../src/interpreter/analysis/envelope.js';
import { uniformLoad } from '../../../src/interpreter/analysis/loading.js';
import { MovingLoad } from '../../../src/interpreter/analysis/moving-load.js';
import { valueAt } from '../../../src/interpreter/analysis/piecewise.js';
import { type Response, Solver } from '../../../src/interpreter/analysis/solver.js';
import { stationing } from '../../../src/interpreter/analysis/stations.js';
import { Track } from '../../../src/interpreter/analysis/track.js';
import type { Train } from '../../../src/interpreter/analysis/train.js';
import { worstOf } from '../../../src/interpreter/analysis/worst-arrangement.js';
import { compare } from '../comparisons.js';
import { near } from '../support.js';

const [ENDS, LENGTH, STEP] = [[0, 24_000, 56_000, 80_000], 80_000, 100];
const solver = new Solver(ENDS.map((x) => ({ x, fixed: false })), [{ from: 0, to: LENGTH, EI: 1e16 }]);
const spans = ENDS.slice(1).map((to, i) => ({ from: ENDS[i], to }));
const trackThrough = (required: number[]) => new Track(stationing(spans, required, 16), 1, (_line, loading) => solver.solve(loading));
const track = trackThrough([34_000, 40_000]);
const dense = trackThrough(Array.from({ length: LENGTH / STEP }, (_, i) => i * STEP));
const axles = (count: number, P: number, every: number) => Array.from({ length: count }, (_, i) => ({ x: i * every, P }));

const TRAINS: Record<string, Train> = {
  tandem: { axles: axles(2, 300e3, 1200) },
  spread: { spread: 27 },
  'twelve axles': { axles: axles(12, 200e3, 1500) },
  'broken up': { axles: axles(4, 250e3, 1600), divisible: true, spread: 80, clear: { from: -800, to: 5600 } },
  patches: { patches: [{ from: 0, to: 15_000, q: 133 }, { from: 20_300, to: 35_300, q: 133 }] },
  escorted: { axles: axles(4, 150e3, 1500), spread: 10, clear: { from: -25_000, to: 29_500 }, escort: axles(2, 225e3, 1200) },
};

const EFFECTS: Record<string, (response: Response) => number> = {
  'sagging in a span': ({ M }) => valueAt(M, 40_000),
  'hogging at a pier': ({ M }) => -valueAt(M, 24_000),
  'shear beside a pier': ({ V }) => valueAt(V, 24_000, 'right'),
  'shear in a span': ({ V }) => -valueAt(V, 34_000, 'left'),
  'uplift of an end': ({ reactions }) => -reactions[0],
};

/** Every position in steps of 0.1 m, a hair to each side, on an influence line of as many points. */
function stepped(train: Train, effect: (response: Response) => number) {
  const cells = Array.from({ length: LENGTH / STEP }, (_, i) => effect(solver.solve([uniformLoad(1, i * STEP, (i + 1) * STEP)])));
  const known = new Map<number, number>();
  const eta = (x: number) =>
    known.get(x) ?? known.set(x, x < 0 || x > LENGTH ? 0 : effect(solver.solve([{ type: 'point', x, value: 1 }]))).get(x)!;
  const positions = Array.from({ length: 1400 }, (_, i) => (i - 400) * STEP).flatMap((x) => [x - 0.5, x + 0.5]);
  const of = (list: Train['axles'] = [], at: number) =>
    list.reduce((sum, { x, P }) => sum + Math.max(train.divisible ? 0 : -Infinity, P * eta(at + x)), 0);
  const escorts = positions.map((at) => of(train.escort, at));
  return Math.max(...positions.map((at) => {
    const inside = (x: number, extent?: { from: number; to: number }) => extent !== undefined && x > at + extent.from && x < at + extent.to;
    const lines = cells.reduce((sum, area, i) => sum + (inside((i + 0.5) * STEP, train.clear) ? 0 : (train.spread ?? 0) * Math.max(0, area))
      + area * (train.patches?.find((patch) => inside((i + 0.5) * STEP, patch))?.q ?? 0), 0);
    const clear = train.escort ? escorts.filter((_, i) => !inside(positions[i], { from: train.clear!.from - 1200, to: train.clear!.to }))
      : [];
    return of(train.axles, at) + lines + Math.max(0, ...clear);
  }));
}

describe('moving loads against stepping them along', () => {
  for (const [name, train] of Object.entries(TRAINS)) {
    const load = new MovingLoad(track, train, [1], { name });
    for (const [what, effect] of Object.entries(EFFECTS)) {
      it(`${name}: ${what}`, () => {
        const [theirs, ours] = [stepped(train, effect), worstOf(moving(load), effect).value];
        if (what !== 'hogging at a pier') return near(ours, theirs, 4e-3);
        compare('separate model', 'Moving loads on three spans, stepped by 0.1 m', `${name}: M at a pier, kNm`, theirs / 1e6, ours / 1e6,
          { within: 4e-3 });
      });
    }
  }

  for (const [name, train] of Object.entries(TRAINS)) {
    it(`${name}: in a window of a track with a station every 0.1 m`, () => {
      const load = moving(new MovingLoad(dense, train, [1], { name }));
      assert.ok(dense.gridAt(34_300).cells < dense.whole.cells / 4);
      near(valueAt(envelopeOf(load, ({ M }) => M, 1)!, 34_300), stepped(train, ({ M }) => valueAt(M, 34_300)), 4e-3);
      const shear = ({ V }: Response) => -valueAt(V, 34_300, 'left');
      near(worstOf(load, shear, () => dense.ordinatesOf(shear, 34_300)).value, stepped(train, shear), 4e-3);
    });
  }

  it('draws the envelope through the same values', () => {
    const load = moving(new MovingLoad(track, TRAINS.tandem, [1], { name: '' }));
    near(valueAt(envelopeOf(load, ({ V }) => V, 1)!, 24_000, 'right'), stepped(TRAINS.tandem, EFFECTS['shear beside a pier']), 4e-3);
    near(-valueAt(envelopeOf(load, ({ M }) => M, -1)!, 24_000), stepped(TRAINS.tandem, EFFECTS['hogging at a pier']), 4e-3);
  });

  it('is absent where it could only help', () => {
    assert.deepEqual(worstOf(moving(new MovingLoad(track, TRAINS.spread, [1], { name: '' })), () => 0).terms, []);
  });
});
