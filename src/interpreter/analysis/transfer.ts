import { lengthOf } from '../model/geometry.js';
import { zeros } from './banded.js';
import { gaussPoints, shapeAt } from './hermite.js';
import { type AxisLoad, clipLoad, type Loading } from './loading.js';
import type { Sense } from './sense.js';

/** Gives `apply` the forces and couples on the nodes `xs` that do the same work as a load: those of one bay, from its `first` freedom. */
export function eachBay(
  xs: readonly number[], load: AxisLoad, apply: (first: number, shape: readonly number[], factor: number) => void,
): void {
  const start = 'x' in load ? load.x : load.from, end = 'x' in load ? load.x : load.to;
  for (let bay = 0; bay < xs.length - 1; bay++) {
    const from = xs[bay], to = xs[bay + 1], L = to - from;
    if (to < start) continue;
    if (from > end) break;
    if (load.type === 'line' && load.start === load.end && load.from <= from && load.to >= to) {
      apply(2 * bay, [1 / 2, L / 12, 1 / 2, -L / 12], load.start * L);
      continue;
    }
    const part = clipLoad(load, from, to, bay === xs.length - 2);
    if (part?.type === 'line') {
      for (const { x, weight, N } of gaussPoints(from, to, part.from, part.to)) {
        apply(2 * bay, N, weight * (part.start + ((part.end - part.start) * (x - part.from)) / lengthOf(part)));
      }
    } else if (part && 'x' in part) apply(2 * bay, shapeAt(from, to, (part.x - from) / L)[part.type === 'point' ? 'N' : 'dN'], part.value);
  }
}

/** How a load at one place across a deck becomes forces on the nodes of one girder, beside the part that stands on that girder. */
export class Transfer {
  private readonly given: number[];
  private readonly found: number[];

  /** `rows` has the forces under a unit of each nodal load. */
  constructor(private readonly xs: readonly number[], private readonly rows: readonly number[][]) {
    [this.given, this.found] = [zeros(xs.length), zeros(rows.length)];
  }

  forces(loading: Loading): number[] {
    const [{ xs, rows }, forces] = [this, zeros(this.xs.length)];
    const apply = (j: number, shape: readonly number[], factor: number): void => {
      const p = rows[j], q = rows[j + 1], r = rows[j + 2], s = rows[j + 3];
      const a = factor * shape[0], b = factor * shape[1], c = factor * shape[2], d = factor * shape[3];
      for (let i = 0; i < forces.length; i++) forces[i] += a * p[i] + b * q[i] + c * r[i] + d * s[i];
    };
    for (const load of loading) eachBay(xs, load, apply);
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
