import type { Grid } from './grid.js';

export interface Axle {
  x: number;
  P: number;
}

export function evenAxles(count: number, P: number, every: number): Axle[] {
  return Array.from({ length: count }, (_, i) => ({ x: i * every, P }));
}

/** Puts the effect of some axles in each of their positions into `values`. `eta` has the ordinates at both ends of each cell. */
export type AxleSums = (eta: readonly number[], values: number[]) => void;

/** For each position in turn, where each of some offsets then lies: its cell and its share of that cell. */
export interface Lookup {
  cell: Int32Array;
  share: Float64Array;
}

export function lookup(grid: Grid, positions: readonly number[], offsets: readonly number[]): Lookup {
  const count = offsets.length, [cell, share] = [new Int32Array(count * positions.length), new Float64Array(count * positions.length)];
  for (let at = 0; at < cell.length; at++) {
    const x = positions[Math.floor(at / count)] + offsets[at % count], k = grid.cellAt(x);
    cell[at] = k;
    share[at] = grid.shareOf(k, x);
  }
  return { cell, share };
}

/** For each position in turn, the load of each axle; nothing for one that is beyond the ends. */
export function loadsOnGrid(grid: Grid, positions: readonly number[], axles: readonly Axle[]): Float64Array {
  const count = axles.length, loads = new Float64Array(count * positions.length);
  for (let at = 0; at < loads.length; at++) {
    const { x, P } = axles[at % count];
    if (grid.holds(positions[Math.floor(at / count)] + x)) loads[at] = P;
  }
  return loads;
}

/** Reads the line under every axle in every position, and leaves off each that would help. */
function harmfulSums(grid: Grid, positions: readonly number[], axles: readonly Axle[]): AxleSums {
  const { cell, share } = lookup(grid, positions, axles.map(({ x }) => x)), count = axles.length;
  const load = loadsOnGrid(grid, positions, axles);
  return (eta, values) => {
    for (let i = 0, at = 0; i < values.length; i++) {
      let total = 0;
      for (const end = at + count; at < end; at++) {
        const k = 2 * cell[at], first = eta[k], effect = load[at] * (first + share[at] * (eta[k + 1] - first));
        if (effect > 0) total += effect;
      }
      values[i] = total;
    }
  };
}

/** A sum leaves no more than this share of its greatest term where it should be nothing. */
export const ROUNDING = 1e-11;

/** The effect is straight until an axle passes a station, so it is enough to add up the jumps and kinks as the train rolls on. */
function rollingSums(grid: Grid, positions: readonly number[], axles: readonly Axle[]): AxleSums {
  const { stations, cells } = grid, count = axles.length, size = positions.length;
  /** For each station and axle: the first position in which the one has been passed by the other, and by how far. */
  const [passing, beyond] = [new Int32Array(count * stations.length), new Float64Array(count * stations.length)];
  axles.forEach(({ x }, j) => {
    for (let k = 0, i = 0; k <= cells; k++) {
      while (i < size && (k < cells ? positions[i] + x < stations[k] : positions[i] + x <= stations[k])) i++;
      passing[k * count + j] = i;
      beyond[k * count + j] = i < size ? positions[i] + x - stations[k] : 0;
    }
  });
  /** The jump and the kink in each position, and in one more for an axle that never passes. */
  const [changes, loads] = [new Float64Array(2 * size + 2), Float64Array.from(axles, ({ P }) => P)];
  return (eta, values) => {
    changes.fill(0);
    for (let k = 0, at = 0, before = 0; k <= cells; k++) {
      const slope = k < cells ? (eta[2 * k + 1] - eta[2 * k]) / (stations[k + 1] - stations[k]) : 0;
      const jump = (k < cells ? eta[2 * k] : 0) - (k > 0 ? eta[2 * k - 1] : 0), kink = slope - before;
      for (let j = 0; j < count; j++, at++) {
        const i = 2 * passing[at];
        changes[i] += loads[j] * (jump + kink * beyond[at]);
        changes[i + 1] += loads[j] * kink;
      }
      before = slope;
    }
    let most = 0;
    for (let i = 0, total = 0, slope = 0; i < size; i++) {
      values[i] = total += changes[2 * i] + (i > 0 ? slope * (positions[i] - positions[i - 1]) : 0);
      slope += changes[2 * i + 1];
      if (Math.abs(total) > most) most = Math.abs(total);
    }
    for (let i = 0; i < size; i++) if (Math.abs(values[i]) <= ROUNDING * most) values[i] = 0;
  };
}

/** `positions` are in order. */
export function axleSums(grid: Grid, positions: readonly number[], axles: readonly Axle[], divisible = false): AxleSums {
  return (divisible || axles.length === 0 ? harmfulSums : rollingSums)(grid, positions, axles);
}
