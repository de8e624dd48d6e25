import assert from 'node:assert/strict';
import { axleSums, evenAxles } from '../../../src/interpreter/analysis/axles.js';
import { zeros } from '../../../src/interpreter/analysis/banded.js';
import { Grid } from '../../../src/interpreter/analysis/grid.js';
import { type Piecewise, riseOver, valueAt } from '../../../src/interpreter/analysis/piecewise.js';
import { stationing, thinned } from '../../../src/interpreter/analysis/stations.js';
import { interpretFile } from '../../../src/interpreter/index.js';
import { sparing } from '../../../src/interpreter/util.js';
import { read } from '../../../src/reader/index.js';
import { firstGirder, ROAD } from '../eurocode/bridge/simple-span.js';
import { beamOf, near } from '../support.js';

const spansOf = (count: number, L: number) => Array.from({ length: count }, (_, i) => ({ from: i * L, to: (i + 1) * L }));
const every = (step: number, to: number) => Array.from({ length: Math.floor(to / step) }, (_, i) => (i + 1) * step);

describe('the grid of a window', () => {
  const all = stationing(spansOf(40, 16_000), every(100, 640_000), 16, true);
  const kept = thinned(all, { from: 20_000, to: 26_400 });
  const gaps = (from: number, to: number) => kept.flatMap((x, i) => (x > from && x <= to ? x - kept[i - 1] : []));

  it('has every station within it', () => {
    assert.deepEqual(gaps(20_000, 26_400), new Array(64).fill(100));
  });

  it('has 32 cells in its span and the next, 16 up to twelve spans away, and only the supports beyond', () => {
    assert.equal(Math.max(...gaps(0, 48_000)), 500);
    assert.deepEqual(gaps(48_000, 14 * 16_000), new Array(11 * 16).fill(1000));
    assert.deepEqual(gaps(14 * 16_000, 640_000), new Array(26).fill(16_000));
  });
});

describe('a distant span', () => {
  const cellsIn = (spans: { from: number; to: number }[], fades: boolean) =>
    thinned(stationing(spans, [], 16, fades), { from: 0, to: 500 }).filter((x) => x > spans.at(-1)!.from).length;

  it('keeps its cells if it is much longer than the near ones, or if the beam is on springs', () => {
    assert.equal(cellsIn(spansOf(16, 1000), true), 1);
    assert.equal(cellsIn(spansOf(16, 1000), false), 15);
    assert.equal(cellsIn([...spansOf(15, 1000), { from: 15_000, to: 115_000 }], true), 15);
  });

  it('lifts the far end of a beam on springs as much as a load that stands in it', () => {
    const beam = `${'support spring 5 kN/mm\nspan 0.5 m\n'.repeat(15)}support spring 5 kN/mm\nspan 12 m
      section welded S355 top 300 mm x 20 mm web 900 mm x 12 mm bottom 300 mm x 20 mm`;
    const lift = (load: string) => beamOf(`${beam}\n${load}`).supports[0].values.R_min.value;
    near(lift('vehicle axles 1 x 100 kN'), Math.min(...every(0.5, 12).map((x) => lift(`load imposed 100 kN at ${7.5 + x} m`))), 2e-3);
  });
});

describe('a long train', () => {
  it('has the sum of its axles on a line with jumps and kinks, also as it comes and goes', () => {
    const grid = new Grid([0, 700, 701, 3000, 9000]);
    const eta = [0.5, -2, 3, 3.5, 3.5, -1, 0.25, 4];
    const line = (x: number) => {
      const k = grid.stations.findLastIndex((station) => station <= x);
      const [from, to] = grid.stations.slice(k);
      return x < 0 || x > 9000 ? 0 : eta[2 * k] + ((eta[2 * k + 1] - eta[2 * k]) * (x - from)) / (to - from);
    };
    const axles = evenAxles(9, 1, 650).map(({ x }, i) => ({ x, P: 1 + i }));
    const positions = every(37, 16_000).map((x) => x - 6000.5);
    const values = zeros(positions.length);
    axleSums(grid, positions, axles)(eta, values);
    positions.forEach((at, i) => near(values[i], axles.reduce((sum, { x, P }) => sum + P * line(at + x), 0), 1e-9));
  });
});

describe('what a function gains over a length', () => {
  const square: Piecewise = { breaks: [0, 4, 10], pieces: [[0, 0, 1], [16, 8, 1]] };

  it('is 2 x times the length for x², and constant within half of it from each end', () => {
    const rise = riseOver(square, 3);
    for (const [x, centre] of [[0, 1.5], [1, 1.5], [2.6, 2.6], [5, 5], [8, 8], [10, 8.5]]) near(valueAt(rise, x), 6 * centre, 1e-12);
  });

  it('is its whole rise over the whole length', () => {
    near(valueAt(riseOver(square, 10), 3), 100, 1e-12);
  });
});

describe('answers that share some room', () => {
  it('are kept until it is full, and then only the latest', () => {
    const computed: number[] = [];
    const twice = sparing(20, 2)((x: number) => ({ value: 2 * x, order: computed.push(x) }), () => 10);
    assert.deepEqual([1, 2, 3, 4, 5, 1, 2, 4, 5, 3].map((x) => twice(x).value), [2, 4, 6, 8, 10, 2, 4, 8, 10, 6]);
    assert.deepEqual(computed, [1, 2, 3, 4, 5, 3]);
  });
});

describe('moving loads among many stations', function () {
  this.timeout(60_000);

  it('puts a wheel on each of 599 stiffeners, and gives the moment of statics', () => {
    const { checks, spans } = firstGirder(ROAD, 'stiffener 180 mm x 18 mm every 50 mm');
    const wheels = checks.filter(({ id, case: name }) => id === 'stiffener.transverse' && !name.startsWith('during'));
    assert.equal(new Set(wheels.map(({ x }) => x)).size, 599);
    const axle = 0.75 * 300 + 0.25 * 200, q = 3 * (0.75 * 9 + 0.25 * 2.5);
    for (const { values } of wheels) near(values.F_Ed, 1.35 * axle, 1e-9);
    const moments = every(0.05, 30).map((x) => (axle * x * (2 * (30 - x) - 1.2)) / 30 + (q * x * (30 - x)) / 2);
    near(spans[0].values.M_traffic_max, Math.max(...moments), 1e-5);
  });

  it('keeps every one of 59 permanent point loads, and both values of the surfacing beside them', () => {
    const points = every(500, 29_500).map((x) => `load permanent 10 kN at ${x} mm`).join('\n');
    const [without, loaded] = ['', `${points}\nload permanent 2 kN/m2`].map((more) => firstGirder(`${ROAD}\n${more}`).supports[0].values);
    near(loaded.R_max.value - without.R_max.value, 1.35 * (295 + 1.4 * 2 * 3.5 * 15), 1e-9);
    near(loaded.R_min.value - without.R_min.value, 295 + 0.8 * 2 * 3.5 * 15, 1e-9);
  });

  it('gives an axle on 30 spans the moment of an endless beam', () => {
    const { spans } = beamOf(`${'span 6 m\n'.repeat(30)}section IPE 400 S355 density 0 kN/m3\nrestraint top continuous
      restraint bottom continuous\nvehicle axles 1 x 100 kN`);
    // By the equation of three moments, each support of the loaded span hogs by 3 P L / (8 (3 + √3)).
    for (const span of spans.slice(10, 20)) near(span.values.M_max, 1.5 * 100 * 6 * (1 / 4 - 3 / (8 * (3 + Math.sqrt(3)))), 1e-4);
  });
});

describe('a vehicle on a concrete beam', () => {
  it('deflects an uncracked span by P a (3 L² - 4 a²) / (24 E I) under two axles about its middle', () => {
    const beam = beamOf(`code EC2\nspan 6 m\nsection concrete 300 mm x 900 mm C30/37\nrebar bottom 2 x 12 mm depth 850 mm
      vehicle axles 2 x 1 kN every 1.2 m`);
    const [E, n, A_s] = [33_000, 200 / 33, 2 * Math.PI * 36];
    const z = (300 * 900 * 450 + n * A_s * 850) / (300 * 900 + n * A_s);
    const I = (300 * 900 ** 3) / 12 + 300 * 900 * (z - 450) ** 2 + n * A_s * (850 - z) ** 2;
    near(beam.spans[0].values.w_variable, (1000 * 2400 * (3 * 6000 ** 2 - 4 * 2400 ** 2)) / (24 * E * I), 0.01);
  });
});

describe('the limits on moving loads', () => {
  const errorsOf = (text: string) => {
    const file = read(text);
    assert.deepEqual(file.diagnostics.filter(({ severity }) => severity === 'error'), []);
    const { beams, diagnostics } = interpretFile(file);
    return { verdicts: beams.map(({ result }) => result.verdict), errors: diagnostics.filter(({ severity }) => severity === 'error') };
  };
  const OTHER = 'beam Other {\nspan 6 m\nsection IPE 300 S355\nrestraint top continuous\n}';

  it('stop only the beam with too many stations, which is still read', () => {
    const long = `beam Long {\n${'span 6 m\n'.repeat(110)}section IPE 400 S355\nvehicle axles 1 x 20 kN\n}`;
    const { verdicts, errors } = errorsOf(`${long}\n${OTHER}`);
    assert.deepEqual(verdicts, ['error', 'pass']);
    assert.deepEqual(errors.map(({ code, message }) => [code, message]), [['limit', 'Long needs more than the limit of 6,000 stations for '
      + 'its moving loads. Use fewer spans, stiffeners, point loads or changes of section.']]);
  });

  it('stop a bridge with too many stiffeners', () => {
    const { errors } = errorsOf(`bridge B {\n${ROAD.replace('span 30 m', 'span 201 m')}\nstiffener 180 mm x 18 mm every 50 mm\n}`);
    assert.deepEqual(errors.map(({ message }) => message.includes('the limit of 4,000 stations')), [true, true]);
  });

  it('stop a bridge with too many changes of section', () => {
    const plates = every(22, 27_522).map((x) => `plate bottom 500 mm x 20 mm from ${x} mm to ${x + 15} mm`);
    const { errors } = errorsOf(`bridge B {\n${ROAD}\n${plates.join('\n')}\n}`);
    assert.deepEqual(errors.map(({ code, message }) => [code, message]),
      [1, 2].map((girder) => ['limit', `B.${girder} has more than the limit of 2,500 changes of section.`]));
  });
});
