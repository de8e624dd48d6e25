import { zeros } from './banded.js';

/** Coefficients, lowest power first. */
export type Polynomial = readonly number[];

const NONE: readonly number[] = [];
/** Room for the coefficients of any polynomial here. */
const scratch = new Float64Array(16);

export function evaluate(p: Polynomial, t: number): number {
  let value = 0;
  for (let i = p.length - 1; i >= 0; i--) value = value * t + p[i];
  return value;
}

export function derivative(p: Polynomial): Polynomial {
  const result = zeros(Math.max(0, p.length - 1));
  for (let i = 1; i < p.length; i++) result[i - 1] = i * p[i];
  return result;
}

/** The integral of `factor` p that is `start` at 0. */
export function integral(p: Polynomial, start: number, factor = 1): Polynomial {
  const result = zeros(p.length + 1);
  result[0] = start;
  for (let i = 0; i < p.length; i++) result[i + 1] = (factor * p[i]) / (i + 1);
  return result;
}

/** a p + b q */
export function combine(a: number, p: Polynomial, b: number, q: Polynomial): Polynomial {
  const result = zeros(Math.max(p.length, q.length));
  for (let i = 0; i < result.length; i++) result[i] = (i < p.length ? a * p[i] : 0) + (i < q.length ? b * q[i] : 0);
  return result;
}

/** The same curve with its origin moved to `offset`. */
export function shift(p: Polynomial, offset: number): Polynomial {
  if (offset === 0 || p.length < 2) return p;
  const result = p.slice();
  for (let i = 0; i < result.length - 1; i++) {
    for (let j = result.length - 2; j >= i; j--) result[j] += offset * result[j + 1];
  }
  return result;
}

/** Adds `factor` p, with its origin moved to `offset`, to `total`, which has room for it. */
export function addShifted(total: number[], factor: number, p: Polynomial, offset: number): void {
  const last = p.length - 1;
  for (let i = 0; i <= last; i++) scratch[i] = p[i];
  for (let i = 0; i <= last; i++) {
    for (let j = last - 1; j >= i; j--) scratch[j] += offset * scratch[j + 1];
    total[i] += factor * scratch[i];
  }
}

/** Whether p is sure not to change sign up to `length`: it lies within the hull of its Bernstein coefficients. */
function keepsSign(p: Polynomial, length: number): boolean {
  const degree = p.length - 1;
  for (let i = 0, weight = 1; i <= degree; weight *= (length * (i + 1)) / (degree - i), i++) scratch[i] = p[i] * weight;
  let least = scratch[0], most = scratch[0];
  for (let i = 1; i <= degree; i++) {
    for (let j = degree; j >= i; j--) scratch[j] += scratch[j - 1];
    least = Math.min(least, scratch[i]);
    most = Math.max(most, scratch[i]);
  }
  return least >= -1e-13 * most || most <= -1e-13 * least;
}

/** Where p changes sign between 0 and `length`, in order. Between two turning points there is at most one such place. */
export function crossings(p: Polynomial, length: number): readonly number[] {
  if (p.length < 2 || keepsSign(p, length)) return NONE;
  if (p.length === 2) return [-p[0] / p[1]];
  const slope = derivative(p);
  const ends = crossings(slope, length);
  const result: number[] = [];
  for (let i = 0, from = 0; i <= ends.length; i++) {
    const to = i < ends.length ? ends[i] : length;
    if (evaluate(p, from) * evaluate(p, to) < 0) result.push(bracketedRoot(p, slope, from, to));
    from = to;
  }
  return result;
}

/** Where the slope of p changes sign between 0 and `length`, in order. */
export function turns(p: Polynomial, length: number): readonly number[] {
  const isMonotonic = p.length < 3 || (p.length === 3 && p[1] * (p[1] + 2 * p[2] * length) >= 0);
  return isMonotonic ? NONE : crossings(derivative(p), length);
}

/** Newton's method, kept inside the bracket by bisection. */
function bracketedRoot(p: Polynomial, slope: Polynomial, from: number, to: number): number {
  const rising = evaluate(p, from) < 0;
  const tolerance = 1e-13 * (to - from);
  let low = from, high = to, t = (from + to) / 2;
  for (let i = 0; i < 100; i++) {
    const value = evaluate(p, t);
    if (value < 0 === rising) low = t;
    else high = t;
    const newton = t - value / evaluate(slope, t);
    const next = newton >= low && newton <= high ? newton : (low + high) / 2;
    if (Math.abs(next - t) <= tolerance) return next;
    t = next;
  }
  return t;
}
