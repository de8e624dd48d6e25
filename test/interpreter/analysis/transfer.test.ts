import type { AxisLoad } from '../../../src/interpreter/analysis/loading.js';
import { eachBay } from '../../../src/interpreter/analysis/transfer.js';
import { near } from '../support.js';

const XS = [0, 3, 4, 9];
const shape = (x: number) => 2 - x + 0.5 * x ** 2 - 0.04 * x ** 3;
const slope = (x: number) => -1 + x - 0.12 * x ** 2;

/** Of its nodal loads, as the nodes follow `shape`. */
function workOf(load: AxisLoad) {
  const moved = XS.flatMap((x) => [shape(x), slope(x)]);
  let work = 0;
  eachBay(XS, load, (first, loads) => loads.forEach((value, k) => (work += value * moved[first + k])));
  return work;
}

describe('the nodal loads of a grillage do the work of the load itself on any cubic', () => {
  it('for a force and a couple, between nodes and on them', () => {
    for (const x of [0, 1.3, 3, 4, 8.2, 9]) {
      near(workOf({ type: 'point', x, value: 7 }), 7 * shape(x), 1e-12);
      near(workOf({ type: 'couple', x, value: 7 }), 7 * slope(x), 1e-12);
    }
  });

  it('for a line load that varies, within a bay and over several', () => {
    for (const [from, to] of [[0, 9], [0.5, 2], [1, 4], [3, 7.5]]) {
      const xs = Array.from({ length: 2000 }, (_, i) => (i + 0.5) / 2000);
      const work = xs.reduce((sum, s) => sum + ((5 - 3 * s) * shape(from + s * (to - from)) * (to - from)) / 2000, 0);
      near(workOf({ type: 'line', from, to, start: 5, end: 2 }), work, 1e-6);
    }
  });
});
