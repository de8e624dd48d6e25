import { zeros } from './banded.js';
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

/** Reads the line under every axle in every position. One that would help is left off if the train is `divisible`. */
function byReading(grid: Grid, positions: readonly number[], axles: readonly Axle[], divisible: boolean): AxleSums {
  const { cell, share } = lookup(grid, positions, axles.map(({ x }) => x));
  const [count, floor] = [axles.length, divisible ? 0 : -Infinity];
  const load = share.map((_, at) => (grid.holds(positions[Math.floor(at / count)] + axles[at % count].x) ? axles[at % count].P : 0));
  return (eta, values) => {
    for (let i = 0, at = 0; i < values.length; i++) {
      let total = 0;
      for (const end = at + count; at < end; at++) {
        const k = 2 * cell[at], first = eta[k], effect = load[at] * (first + share[at] * (eta[k + 1] - first));
        total += effect > floor ? effect : 0;
      }
      values[i] = total;
    }
  };
}

/** A running sum leaves no more than this share of its greatest term where it should be nothing. */
const ROUNDING = 1e-11;

/** The effect is straight until an axle passes a station, so it is enough to add up the jumps and kinks as the train rolls on. */
function byRolling(grid: Grid, positions: readonly number[], axles: readonly Axle[]): AxleSums {
  const { stations, cells } = grid;
  /** For each axle and station, the first position in which the one has passed the other. */
  const passing = axles.map(({ x }) => {
    let i = 0;
    return stations.map((station, k) => {
      while (i < positions.length && (k < cells ? positions[i] + x < station : positions[i] + x <= station)) i++;
      return i;
    });
  });
  const kinks = zeros(positions.length);
  return (eta, values) => {
    let size = 0;
    values.fill(0);
    kinks.fill(0);
    for (let k = 0, before = 0; k <= cells; k++) {
      const slope = k < cells ? (eta[2 * k + 1] - eta[2 * k]) / (stations[k + 1] - stations[k]) : 0;
      const jump = (k < cells ? eta[2 * k] : 0) - (k > 0 ? eta[2 * k - 1] : 0);
      for (let j = 0; j < axles.length; j++) {
        const { x, P } = axles[j], i = passing[j][k];
        if (i === positions.length) continue;
        values[i] += P * (jump + (slope - before) * (positions[i] + x - stations[k]));
        kinks[i] += P * (slope - before);
      }
      before = slope;
    }
    for (let i = 1, slope = kinks[0]; i < values.length; slope += kinks[i++]) {
      values[i] += values[i - 1] + slope * (positions[i] - positions[i - 1]);
      size = Math.max(size, Math.abs(values[i]));
    }
    for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) <= ROUNDING * size) values[i] = 0;
  };
}

/** Up to this many axles, reading is as quick as rolling. */
const FEW = 4;

/** `positions` are in order. */
export function axleSums(grid: Grid, positions: readonly number[], axles: readonly Axle[], divisible = false): AxleSums {
  return divisible || axles.length <= FEW ? byReading(grid, positions, axles, divisible) : byRolling(grid, positions, axles);
}
