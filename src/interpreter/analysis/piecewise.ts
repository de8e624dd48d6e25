import { zeros } from './banded.js';
import { addShifted, combine, crossings, derivative, evaluate, type Polynomial, shift, turns } from './polynomial.js';

/** A function of x that may jump at its breaks. Piece i runs from break i to break i + 1, and has its origin at break i. */
export interface Piecewise {
  readonly breaks: readonly number[];
  readonly pieces: readonly Polynomial[];
}

/** Which side of a jump is meant. */
export type Face = 'left' | 'right';

export interface Place {
  x: number;
  face: Face;
}

export interface Extreme extends Place {
  value: number;
}

export function constant(value: number, from: number, to: number): Piecewise {
  return { breaks: [from, to], pieces: [[value]] };
}

/** Constant over each of some lengths that follow on each other. */
export function steps<T extends { from: number; to: number }>(lengths: readonly T[], valueOf: (length: T) => number): Piecewise {
  return { breaks: [lengths[0].from, ...lengths.map(({ to }) => to)], pieces: lengths.map((length) => [valueOf(length)]) };
}

/** Straight lines through points in order of x; two points at one x make a jump. */
export function polyline(points: readonly { x: number; value: number }[]): Piecewise {
  const breaks = [points[0].x];
  const pieces: Polynomial[] = [];
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    if (b.x <= a.x) continue;
    breaks.push(b.x);
    pieces.push([a.value, (b.value - a.value) / (b.x - a.x)]);
  }
  return { breaks, pieces };
}

function pieceAt({ breaks }: Piecewise, x: number, face: Face): number {
  let low = 0, high = breaks.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (breaks[middle] <= x) low = middle;
    else high = middle - 1;
  }
  while (low > 0 && breaks[low] === x && face === 'left') low--;
  return low;
}

export function valueAt(f: Piecewise, x: number, face: Face = 'right'): number {
  const i = pieceAt(f, x, face);
  return evaluate(f.pieces[i], x - f.breaks[i]);
}

/** Of each function, on the left and on the right of x. */
export function valuesBeside(functions: readonly Piecewise[], x: number): Record<Face, number[]> {
  const [left, right] = [zeros(functions.length), zeros(functions.length)];
  for (let k = 0; k < functions.length; k++) {
    const f = functions[k], i = pieceAt(f, x, 'right');
    right[k] = evaluate(f.pieces[i], x - f.breaks[i]);
    left[k] = f.breaks[i] === x ? valueAt(f, x, 'left') : right[k];
  }
  return { left, right };
}

export function scale(f: Piecewise, factor: number): Piecewise {
  return factor === 1 ? f : { breaks: f.breaks, pieces: f.pieces.map((p) => combine(factor, p, 0, [])) };
}

/** The part of f between two places. */
export function restricted(f: Piecewise, from: number, to: number): Piecewise {
  if (from <= f.breaks[0] && to >= f.breaks[f.pieces.length]) return f;
  const [first, last] = [pieceAt(f, from, 'right'), pieceAt(f, to, 'left')];
  const pieces = f.pieces.slice(first, last + 1);
  pieces[0] = shift(pieces[0], from - f.breaks[first]);
  return { breaks: [from, ...f.breaks.slice(first + 1, last + 1), to], pieces };
}

export function slopeOf(f: Piecewise): Piecewise {
  return { breaks: f.breaks, pieces: f.pieces.map(derivative) };
}

/** Walks two functions with one domain over their common breaks. `join` adds the pieces of one length to the result. */
function merge(
  f: Piecewise, g: Piecewise, join: (p: Polynomial, q: Polynomial, from: number, to: number, result: Growing) => void,
): Piecewise {
  const result: Growing = { breaks: [f.breaks[0]], pieces: [] };
  for (let i = 0, j = 0, from = f.breaks[0]; i < f.pieces.length && j < g.pieces.length; ) {
    const to = Math.min(f.breaks[i + 1], g.breaks[j + 1]);
    join(shift(f.pieces[i], from - f.breaks[i]), shift(g.pieces[j], from - g.breaks[j]), from, to, result);
    if (f.breaks[i + 1] === to) i++;
    if (g.breaks[j + 1] === to) j++;
    from = to;
  }
  return result;
}

interface Growing {
  breaks: number[];
  pieces: Polynomial[];
}

/** Zero runs on as one piece. */
function extend({ breaks, pieces }: Growing, to: number, piece: Polynomial): void {
  if (to <= breaks[pieces.length]) return;
  if (piece.length === 0 && pieces.length > 0 && pieces[pieces.length - 1].length === 0) breaks[pieces.length] = to;
  else breaks[pieces.push(piece)] = to;
}

export function zeroOver({ breaks }: Piecewise): Piecewise {
  return { breaks: [breaks[0], breaks[breaks.length - 1]], pieces: [[]] };
}

/** f + factor g */
export function add(f: Piecewise, g: Piecewise, factor = 1): Piecewise {
  return merge(f, g, (p, q, _from, to, result) => extend(result, to, q.length === 0 ? p : combine(1, p, factor, q)));
}

/** What f gains over the `length` about each x, or over the nearest such length that its domain holds. */
export function riseOver(f: Piecewise, length: number): Piecewise {
  const [from, to] = [f.breaks[0], f.breaks[f.pieces.length]];
  const rise = (start: number): number => valueAt(f, start + length, 'left') - valueAt(f, start);
  if (length >= to - from) return constant(rise(from), from, to);
  const [first, last] = [from + length / 2, to - length / 2];
  const [ahead, behind] = [length / 2, -length / 2].map((by): Piecewise => {
    const { breaks, pieces } = restricted(f, first + by, last + by);
    return { breaks: [first, ...breaks.slice(1, -1).map((x) => x - by), last], pieces };
  });
  const { breaks, pieces } = add(ahead, behind, -1);
  return { breaks: [from, ...breaks, to], pieces: [[rise(from)], ...pieces, [rise(to - length)]] };
}

/** f times a function that is constant between its breaks. */
export function weighted(f: Piecewise, factors: Piecewise): Piecewise {
  return merge(f, factors, (p, q, _from, to, result) => extend(result, to, combine(q[0], p, 0, [])));
}

/** At every x the greater of the two (sense 1) or the lesser (sense -1). */
export function outermost(f: Piecewise, g: Piecewise, sense: 1 | -1): Piecewise {
  return merge(f, g, (p, q, from, to, result) => {
    const lead = q.length === 0 ? p : combine(1, p, -1, q);
    const length = to - from;
    const roots = crossings(lead, length);
    for (let i = 0, start = 0; i <= roots.length; i++) {
      const end = i < roots.length ? roots[i] : length;
      // A crossing within rounding error of a break is that break.
      if (i < roots.length && (end <= 1e-9 * length || end >= (1 - 1e-9) * length)) continue;
      const ahead = evaluate(lead, start + 0.382 * (end - start)) + evaluate(lead, (start + end) / 2);
      extend(result, end === length ? to : from + end, shift(sense * ahead >= 0 ? p : q, start));
      start = end;
    }
  });
}

/** Joins functions in pairs, so that many with different breaks cost n log n. */
export function fold(functions: readonly Piecewise[], join: (f: Piecewise, g: Piecewise) => Piecewise): Piecewise {
  if (functions.length === 1) return functions[0];
  const half = functions.length >> 1;
  return join(fold(functions.slice(0, half), join), fold(functions.slice(half), join));
}

/** Up to this many functions are added in one pass. */
const AT_ONCE = 8;

/** The sum of some functions with one domain, each times its factor. */
export function superposed(functions: readonly Piecewise[], factors: readonly number[]): Piecewise {
  const count = functions.length;
  if (count === 1) return scale(functions[0], factors[0]);
  if (count > AT_ONCE) {
    const half = count >> 1;
    return add(superposed(functions.slice(0, half), factors.slice(0, half)), superposed(functions.slice(half), factors.slice(half)));
  }
  const result: Growing = { breaks: [functions[0].breaks[0]], pieces: [] };
  const at = functions.map(() => 0);
  for (let from = result.breaks[0]; at[0] < functions[0].pieces.length; ) {
    let to = Infinity, size = 0;
    for (let k = 0; k < count; k++) size = Math.max(size, functions[k].pieces[at[k]].length);
    const total = zeros(size);
    for (let k = 0; k < count; k++) {
      const { breaks, pieces } = functions[k];
      addShifted(total, factors[k], pieces[at[k]], from - breaks[at[k]]);
      to = Math.min(to, breaks[at[k] + 1]);
    }
    extend(result, to, total);
    for (let k = 0; k < count; k++) if (functions[k].breaks[at[k] + 1] === to) at[k]++;
    from = to;
  }
  return result;
}

/** Visits every place between `from` and `to` where f may peak: both ends of each piece, and its turning points. */
function eachTurningPoint(f: Piecewise, from: number, to: number, visit: (x: number, face: Face, value: number) => void): void {
  for (let i = pieceAt(f, from, 'right'); i < f.pieces.length && f.breaks[i] < to; i++) {
    const p = f.pieces[i], origin = f.breaks[i];
    const start = Math.max(from, origin), end = Math.min(to, f.breaks[i + 1]);
    visit(start, 'right', evaluate(p, start - origin));
    for (const t of turns(p, end - origin)) if (origin + t > start) visit(origin + t, 'right', evaluate(p, t));
    visit(end, 'left', evaluate(p, end - origin));
  }
}

export function turningPoints(f: Piecewise, from: number, to: number): Extreme[] {
  const result: Extreme[] = [];
  eachTurningPoint(f, from, to, (x, face, value) => result.push({ x, face, value }));
  return result;
}

/** The greatest value (sense 1) or the least (sense -1) between `from` and `to`; the leftmost of equals. */
export function extreme(f: Piecewise, sense: 1 | -1, from: number, to: number): Extreme {
  let best: Extreme | undefined;
  eachTurningPoint(f, from, to, (x, face, value) => {
    if (!best || sense * (value - best.value) > 1e-12 * Math.abs(best.value)) best = { x, face, value };
  });
  if (!best) throw new Error('A function has no extreme outside its domain.');
  return best;
}

export interface SignedZone {
  from: number;
  to: number;
  sign: 1 | -1;
}

/** The lengths over which f keeps its sign. A length where it stays within `noise` of zero joins its neighbour. */
export function signedZones(f: Piecewise, noise = 0): SignedZone[] {
  const zones: SignedZone[] = [];
  f.pieces.forEach((p, i) => {
    const length = f.breaks[i + 1] - f.breaks[i];
    let start = 0;
    for (const end of [...crossings(p, length), length]) {
      const value = evaluate(p, (start + end) / 2);
      const to = end === length ? f.breaks[i + 1] : f.breaks[i] + end;
      const last = zones.at(-1);
      const sign = value < 0 ? -1 : 1;
      if (last && (last.sign === sign || Math.abs(value) <= noise)) last.to = to;
      else if (Math.abs(value) > noise) zones.push({ from: last?.to ?? f.breaks[0], to, sign });
      start = end;
    }
  });
  return zones.length > 0 ? zones : [{ from: f.breaks[0], to: f.breaks[f.pieces.length], sign: 1 }];
}
