import { zeros } from './banded.js';
import type { AxisLoad, Loading } from './loading.js';
import type { Sense } from './sense.js';

const shape = zeros(4);

/** Of a line load from s = a to s = b of a bay, which is `start` at a and rises by `slope` over the bay. */
function lineShape(L: number, a: number, b: number, start: number, slope: number): number[] {
  const level = L * (start - slope * a), rise = L * slope, a2 = a * a, b2 = b * b;
  // The integrals of 1, s, s², s³ and s⁴.
  const p0 = b - a, p1 = (b2 - a2) / 2, p2 = (b2 * b - a2 * a) / 3, p3 = (b2 * b2 - a2 * a2) / 4, p4 = (b2 * b2 * b - a2 * a2 * a) / 5;
  return cubics(L, level * p0 + rise * p1, level * p1 + rise * p2, level * p2 + rise * p3, level * p3 + rise * p4);
}

/** The four shape functions of a bay, from what stands for 1, s, s² and s³ in them. The list is used again by the next call. */
function cubics(L: number, s0: number, s1: number, s2: number, s3: number): number[] {
  shape[0] = s0 - 3 * s2 + 2 * s3;
  shape[1] = L * (s1 - 2 * s2 + s3);
  shape[2] = 3 * s2 - 2 * s3;
  shape[3] = L * (s3 - s2);
  return shape;
}

/** Gives `apply` the forces and couples on the nodes `xs` that do the same work as a load: those of one bay, from its `first` freedom. */
export function eachBay(xs: readonly number[], load: AxisLoad, apply: (first: number, loads: readonly number[]) => void): void {
  const start = 'x' in load ? load.x : load.from, end = 'x' in load ? load.x : load.to;
  for (let bay = 0; bay < xs.length - 1 && xs[bay] <= end; bay++) {
    const from = xs[bay], to = xs[bay + 1], L = to - from;
    if (to < start || (to === start && bay < xs.length - 2)) continue;
    const a = (Math.max(start, from) - from) / L, b = (Math.min(end, to) - from) / L;
    if (load.type === 'line') {
      const slope = (L * (load.end - load.start)) / (end - start);
      if (b > a) apply(2 * bay, lineShape(L, a, b, load.start + (slope * Math.max(0, from - start)) / L, slope));
    } else if (load.type === 'point') apply(2 * bay, cubics(L, load.value, load.value * a, load.value * a * a, load.value * a * a * a));
    else if (load.type === 'couple') apply(2 * bay, cubics(L, 0, load.value / L, (2 * load.value * a) / L, (3 * load.value * a * a) / L));
  }
}

/** How a load at one place across a deck becomes forces on the nodes of one girder, beside the part that stands on that girder. */
export class Transfer {
  private readonly given: number[];
  private readonly found: number[];
  private readonly nodal: number[];

  /** `rows` has the forces under a unit of each nodal load. */
  constructor(private readonly xs: readonly number[], private readonly rows: readonly number[][]) {
    [this.given, this.found, this.nodal] = [zeros(xs.length), zeros(rows.length), zeros(rows.length)];
  }

  forces(loading: Loading): number[] {
    const { xs, rows, nodal } = this, forces = zeros(xs.length);
    const apply = (j: number, loads: readonly number[]): void => {
      for (let k = 0; k < 4; k++) nodal[j + k] += loads[k];
    };
    for (let k = 0; k < loading.length; k++) eachBay(xs, loading[k], apply);
    for (let j = 0; j < rows.length; j += 2) {
      const p = rows[j], q = rows[j + 1], force = nodal[j], couple = nodal[j + 1];
      if (force !== 0 || couple !== 0) for (let i = 0; i < forces.length; i++) forces[i] += force * p[i] + couple * q[i];
      nodal[j] = nodal[j + 1] = -0;
    }
    return forces;
  }

  loading(load: AxisLoad): Loading {
    return this.forces([load]).map((value, i) => ({ type: 'point', x: this.xs[i], value }));
  }

  /**
   * An effect under each nodal load, from its values under a force on each node of the girder, which start at `first`, times `sense`.
   * The list is used again by the next call.
   */
  effects(values: readonly number[], first: number, sense: Sense): readonly number[] {
    const { rows, given, found } = this;
    let from = given.length, to = 0;
    for (let i = 0; i < given.length; i++) {
      given[i] = sense * values[first + i];
      if (given[i] === 0) continue;
      from = Math.min(from, i);
      to = i + 1;
    }
    // A wide deck spends most of its time here, and four sums at once keep the processor busy.
    for (let next = 0; next < rows.length; next += 4) {
      const j = Math.min(next, rows.length - 4), p = rows[j], q = rows[j + 1], r = rows[j + 2], s = rows[j + 3];
      let a = 0, b = 0, c = 0, d = 0;
      for (let i = from; i < to; i++) {
        const value = given[i];
        a += p[i] * value;
        b += q[i] * value;
        c += r[i] * value;
        d += s[i] * value;
      }
      found[j] = a;
      found[j + 1] = b;
      found[j + 2] = c;
      found[j + 3] = d;
    }
    return found;
  }
}
