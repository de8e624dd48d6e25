import { clipLoad, type Loading } from './loading.js';
import type { Polynomial } from './polynomial.js';

/** A length of constant bending stiffness. */
export interface Stiffness {
  from: number;
  to: number;
  EI: number;
}

/** Deflection, slope, moment and shear at a cut. */
export interface State {
  w: number;
  theta: number;
  M: number;
  V: number;
}

/** What changes at one place: point force, couple, line load and its gradient, free curvature, and the stiffness unless it is 0. */
export type Change = Record<'x' | 'P' | 'C' | 'q' | 'gradient' | 'kappa' | 'EI', number>;

function change(x: number, P = 0, C = 0, q = 0, gradient = 0, kappa = 0, EI = 0): Change {
  return { x, P, C, q, gradient, kappa, EI };
}

/** Up to this many changes are put in order one by one, which is quicker than a general sort. */
const FEW = 24;

function inOrder(changes: Change[]): Change[] {
  if (changes.length > FEW) return changes.sort((a, b) => a.x - b.x);
  for (let i = 1; i < changes.length; i++) {
    const next = changes[i];
    let at = i;
    for (; at > 0 && changes[at - 1].x > next.x; at--) changes[at] = changes[at - 1];
    changes[at] = next;
  }
  return changes;
}

/** Moment and shear break only where the loads change, and the deflection also where the stiffness does. */
export interface Trace {
  loadBreaks: number[];
  breaks: number[];
  V: Polynomial[];
  M: Polynomial[];
  w: Polynomial[];
}

/**
 * The beam between two nodes, stepped in stiffness as it may be. Loads and steps are integrated exactly and make no nodes,
 * so two of them a hair apart cannot spoil the stiffness matrix.
 */
export class Element {
  readonly length: number;
  private readonly steps: Change[] = [];
  /** The inverse of the flexibility that links M and V at the left end to the deformations. */
  private readonly inverse: readonly [number, number, number];

  constructor(readonly from: number, readonly to: number, stiffness: readonly Stiffness[]) {
    this.length = to - from;
    let [a0, a1, a2] = [0, 0, 0];
    for (const part of stiffness) {
      if (part.to <= from || part.from >= to) continue;
      const [s, t] = [Math.max(part.from, from) - from, Math.min(part.to, to) - from];
      a0 += (t - s) / part.EI;
      a1 += (t ** 2 - s ** 2) / (2 * part.EI);
      a2 += (t ** 3 - s ** 3) / (3 * part.EI);
      this.steps.push(change(Math.max(part.from, from), 0, 0, 0, 0, 0, part.EI));
    }
    const determinant = a0 * a2 - a1 * a1;
    this.inverse = [a2 / determinant, -a1 / determinant, a0 / determinant];
  }

  /** The changes along the element, in order. Concentrated loads at its ends are left to the nodes. */
  changes(loading: Loading): readonly Change[] {
    const changes: Change[] = [];
    for (const whole of loading) {
      const load = clipLoad(whole, this.from, this.to);
      if (load?.type === 'line') {
        const gradient = (load.end - load.start) / (load.to - load.from);
        changes.push(change(load.from, 0, 0, load.start, gradient), change(load.to, 0, 0, -load.end, -gradient));
      } else if (load?.type === 'curvature') {
        changes.push(change(load.from, 0, 0, 0, 0, load.value), change(load.to, 0, 0, 0, 0, -load.value));
      } else if (load && load.x > this.from) {
        changes.push(load.type === 'point' ? change(load.x, load.value) : change(load.x, 0, load.value));
      }
    }
    return changes.length > 0 ? inOrder([...changes, ...this.steps]) : this.steps;
  }

  /** Integrates from the left end to the right, adding each piece to `trace`. */
  sweep(changes: readonly Change[], start: State, trace?: Trace): State {
    let { w, theta, M, V } = start;
    let q = 0, gradient = 0, kappa = 0, EI = 0, reloaded = true;
    for (let i = 0; i < changes.length; i++) {
      const here = changes[i];
      V -= here.P;
      M += here.C;
      q += here.q;
      gradient += here.gradient;
      kappa += here.kappa;
      EI = here.EI || EI;
      reloaded ||= here.EI === 0 && here.kappa === 0;
      const next = i + 1 < changes.length ? changes[i + 1].x : this.to;
      const t = next - here.x;
      if (t <= 0) continue;
      const w_2 = -(M / EI + kappa) / 2, w_3 = -V / EI / 6, w_4 = q / EI / 24, w_5 = gradient / EI / 120;
      if (trace) {
        trace.breaks.push(next);
        trace.w.push(gradient !== 0 ? [w, theta, w_2, w_3, w_4, w_5] : q !== 0 ? [w, theta, w_2, w_3, w_4] : [w, theta, w_2, w_3]);
        if (reloaded) trace.V.push(gradient !== 0 ? [V, -q, -gradient / 2] : q !== 0 ? [V, -q] : [V]);
        if (reloaded) trace.M.push(gradient !== 0 ? [M, V, -q / 2, -gradient / 6] : q !== 0 ? [M, V, -q / 2] : [M, V]);
        trace.loadBreaks[trace.M.length] = next;
      }
      reloaded = false;
      w += t * (theta + t * (w_2 + t * (w_3 + t * (w_4 + t * w_5))));
      theta += t * (2 * w_2 + t * (3 * w_3 + t * (4 * w_4 + t * 5 * w_5)));
      M += t * (V - t * (q / 2 + (t * gradient) / 6));
      V -= t * (q + (t * gradient) / 2);
      q += gradient * t;
    }
    return { w, theta, M, V };
  }

  /** The state at the left end, from the displacements [w, θ, w, θ] that start at `first`, and the right-end state of the loads alone. */
  leftState(displacements: readonly number[], first: number, loaded: State): State {
    const w = displacements[first], theta = displacements[first + 1], w_L = displacements[first + 2], theta_L = displacements[first + 3];
    const r1 = theta - theta_L + loaded.theta;
    const r2 = w_L - w + this.length * (loaded.theta - theta_L) - loaded.w;
    const { inverse } = this;
    return { w, theta, M: inverse[0] * r1 + inverse[1] * r2, V: inverse[1] * r1 + inverse[2] * r2 };
  }

  /** The forces and couples that the nodes put on the element, in the order of its displacements. */
  endForces(displacements: readonly number[], first: number, loaded: State): number[] {
    const { M, V } = this.leftState(displacements, first, loaded);
    return [-V, M, V + loaded.V, -(M + V * this.length + loaded.M)];
  }
}
