import type { Extent } from '../model/extent.js';
import { divide, indexAt } from '../model/geometry.js';
import { BandMatrix, numberFreedoms, zeros } from './banded.js';
import { lowestEigenvalue } from './eigenvalue.js';
import { amplitude, cubicThrough, type GaussPoint, gaussPoints, mesh, shapeAt } from './hermite.js';
import { type Piecewise, scale, valueAt } from './piecewise.js';

/** A length of one thin-walled section that is symmetric about its web. Depths run down from its top. */
export interface LateralSection extends Extent {
  EI_z: number;
  EI_w: number;
  GI_t: number;
  /** Depth of the shear centre. */
  z_s: number;
  /** The Wagner term: the integral of σ r² under a unit sagging moment, r from the top. With equal flanges it is the depth. */
  beta: number;
  depth: number;
}

/** Stops a flange from moving sideways: all along the extent, or at a point if that has no length. */
export interface Hold extends Extent {
  flange: 'top' | 'bottom';
}

export interface LateralMember extends Extent {
  sections: readonly LateralSection[];
  holds: readonly Hold[];
  /** Where the moment has a kink or a jump. */
  kinks: readonly number[];
  /** The longest element at a place. */
  size: (x: number) => number;
}

export interface LateralLoading {
  M: Piecewise;
  /** The loads stand on the top unless this is set, which is for a member of one section. */
  atShearCentre?: boolean;
  /** The upward forces behind M that bear on the underside, as props do. */
  underside?: readonly { x: number; R: number }[];
}

export interface BuckledShape {
  /** The factor on the loads. */
  alpha_cr: number;
  /** The sideways movement of both flanges, the largest being 1. */
  shape: () => Record<'top' | 'bottom', Piecewise>;
}

/** Holds closer together than this, in mm, share a node, which keeps the stiffness well conditioned. */
const NEAR = 10;

/** For each of an element's eight freedoms: its shape function, and whether it is the top's. */
const SHAPE = [0, 1, 0, 1, 2, 3, 2, 3];
const IS_TOP = [1, 1, 0, 0, 1, 1, 0, 0];

/** An element's matrix in v, the sideways movement of the top, and the twist φ. Each block is 4 x 4, by rows. */
type Blocks = Record<'vv' | 'vp' | 'pp', number[]>;

const BLOCKS: Blocks = { vv: zeros(16), vp: zeros(16), pp: zeros(16) };

function addProduct(block: number[], factor: number, a: readonly number[], b: readonly number[]): void {
  for (let i = 0; i < 4; i++) for (let j = 0; j < 4; j++) block[4 * i + j] += factor * a[i] * b[j];
}

function nodesOf({ from, to, holds, size }: LateralMember, cuts: readonly number[]): number[] {
  const required = [from, to];
  for (const x of holds.flatMap((hold) => [hold.from, hold.to]).sort((a, b) => a - b)) {
    if (x > from + NEAR && x < to - NEAR && Math.abs(x - required[required.length - 1]) > NEAR) required.push(x);
  }
  return mesh(required, cuts, size);
}

/** A cut too close to a node to have its own still divides the integral. */
function integrationPoints({ from, to }: Extent, cuts: readonly number[]): GaussPoint[] {
  const inner = cuts.filter((x) => x > from && x < to);
  if (inner.length === 0) return gaussPoints(from, to);
  return divide({ from, to }, inner).flatMap((cell) => gaussPoints(from, to, cell.from, cell.to));
}

/** Of each node: the movement and slope of the top, then of the bottom. */
function heldFreedoms(nodes: readonly number[], holds: readonly Hold[]): boolean[] {
  const held = new Array<boolean>(4 * nodes.length).fill(false);
  const gaps = nodes.slice(1).map((to, i) => ({ from: nodes[i], to }));
  const nearest = (x: number): number => {
    const i = indexAt(gaps, { x, face: 'right' });
    return x - nodes[i] < nodes[i + 1] - x ? i : i + 1;
  };
  for (const { from, to, flange } of holds) {
    if (to < nodes[0] || from > nodes[nodes.length - 1]) continue;
    const [first, last, offset] = [nearest(from), nearest(to), flange === 'top' ? 0 : 2];
    for (let i = first; i <= last; i++) held.fill(true, 4 * i + offset, 4 * i + offset + (last > first ? 2 : 1));
  }
  // Held at one place only, it could swing in plan without strain. Stopping that takes no force.
  const places = nodes.flatMap((_, i) => (held[4 * i] || held[4 * i + 2] ? [i] : []));
  if (places.length === 1) held[4 * places[0] + 1] = true;
  return held;
}

/**
 * Elastic lateral-torsional buckling by cubic elements. A point at depth z moves sideways by v + z φ, and the energy is
 * ½ E I_z (v″ + z_s φ″)² + ½ E I_w φ″² + ½ G I_t φ′² + λ (½ M β φ′² - M φ v″ + ½ q z_q φ²), with loads q at depth z_q.
 * Measuring from the top keeps v continuous where the shear centre jumps.
 */
export class LateralModel {
  private readonly nodes: number[];
  private readonly depths: number[];
  private readonly points: (GaussPoint & { section: LateralSection })[][];
  private readonly freedoms: number[];
  private readonly K: BandMatrix;

  constructor(member: LateralMember) {
    const { sections } = member;
    const sectionAt = (x: number, face: 'left' | 'right'): LateralSection => sections[indexAt(sections, { x, face })];
    const cuts = [...sections.map(({ to }) => to), ...member.kinks];
    const nodes = (this.nodes = nodesOf(member, cuts));
    this.depths = nodes.map((x) => Math.min(sectionAt(x, 'left').depth, sectionAt(x, 'right').depth));
    this.points = nodes.slice(1).map((to, e) => integrationPoints({ from: nodes[e], to }, cuts)
      .map(({ x, weight, N, dN, ddN }) => ({ x, weight, N, dN, ddN, section: sectionAt(x, 'right') })));
    const { freedoms, count } = numberFreedoms(heldFreedoms(nodes, member.holds));
    this.freedoms = freedoms;
    this.K = this.assembled(count, (e, { vv, vp, pp }) => {
      for (const { weight, dN, ddN, section: { EI_z, EI_w, GI_t, z_s } } of this.points[e]) {
        addProduct(vv, weight * EI_z, ddN, ddN);
        addProduct(vp, weight * EI_z * z_s, ddN, ddN);
        addProduct(pp, weight * (EI_w + EI_z * z_s * z_s), ddN, ddN);
        addProduct(pp, weight * GI_t, dN, dN);
      }
    });
  }

  /** Undefined if no factor on the loads buckles it, or none below `ceiling` does. */
  buckle({ M, atShearCentre = false, underside = [] }: LateralLoading, ceiling = Infinity): BuckledShape | undefined {
    const { nodes, depths, freedoms } = this;
    const G = this.assembled(this.K.size, (e, { vp, pp }) => {
      for (const { x, weight, N, dN, ddN, section: { beta, z_s } } of this.points[e]) {
        const moment = weight * valueAt(M, x);
        addProduct(vp, moment, ddN, N);
        addProduct(pp, -moment * beta, dN, dN);
        if (!atShearCentre) continue;
        // With the shear centre's movement u for v, the Wagner term is β - 2 z_s and the loads add nothing.
        addProduct(pp, 2 * moment * z_s, dN, dN);
        addProduct(pp, moment * z_s, N, ddN);
        addProduct(pp, moment * z_s, ddN, N);
      }
      const [from, to] = [nodes[e], nodes[e + 1]];
      for (const { x, R } of underside) {
        if (x > to || x < from || (x === from && e > 0)) continue;
        const { N } = shapeAt(from, to, (x - from) / (to - from));
        addProduct(pp, R * Math.max(depths[e], depths[e + 1]), N, N);
      }
    });
    const pair = lowestEigenvalue(this.K, G, undefined, ceiling);
    return pair && {
      alpha_cr: pair.value,
      shape: (): ReturnType<BuckledShape['shape']> => {
        const mode = pair.mode();
        const moved = (i: number): number => (freedoms[i] < 0 ? 0 : mode[freedoms[i]]);
        const flanges = [0, 2].map((first) => cubicThrough(nodes, nodes.flatMap((_, i) => [0, 1].map((k) => moved(4 * i + first + k)))));
        const [top, bottom] = flanges.map((flange) => scale(flange, 1 / amplitude(flanges)));
        return { top, bottom };
      },
    };
  }

  /** The freedoms are the movements of the two flanges, so that a hold removes one: v is the top's, and φ = (bottom - top) / depth. */
  private assembled(size: number, fill: (element: number, blocks: Blocks) => void): BandMatrix {
    const matrix = new BandMatrix(size, 7), { freedoms, depths } = this, { vv, vp, pp } = BLOCKS;
    for (let e = 0; e < this.points.length; e++) {
      for (let i = 0; i < 16; i++) vv[i] = vp[i] = pp[i] = -0;
      fill(e, BLOCKS);
      for (let p = 0; p < 8; p++) {
        const row = freedoms[4 * e + p], twist_p = (IS_TOP[p] ? -1 : 1) / depths[e + (p >> 2)];
        for (let q = 0; q <= p && row >= 0; q++) {
          const column = freedoms[4 * e + q], twist_q = (IS_TOP[q] ? -1 : 1) / depths[e + (q >> 2)];
          const ij = 4 * SHAPE[p] + SHAPE[q], ji = 4 * SHAPE[q] + SHAPE[p];
          const entry = IS_TOP[p] * (IS_TOP[q] * vv[ij] + twist_q * vp[ij]) + twist_p * (IS_TOP[q] * vp[ji] + twist_q * pp[ij]);
          if (column >= 0) matrix.add(row, column, entry);
        }
      }
    }
    return matrix;
  }
}
