import { polyline, valueAt } from '../../analysis/piecewise.js';
import { meanDepth } from '../../checking/slab-weight.js';
import type { Working } from '../../result/working.js';
import { areaOf, middleOf, totalArea } from '../../section/strip.js';
import { perValue, sumOf } from '../../util.js';
import type { TensionZone } from '../en1992/crack-width.js';
import { type Bars, type CompositeSection, cracked } from './composite-section.js';
import { stressDistributionFactor } from './hogging.js';

/** EN 1994-1-1 Table 7.1: for each crack width, the largest bar at each stress. */
const STRESSES = [160, 200, 240, 280, 320, 360, 400, 450];
const LARGEST_BARS = new Map([
  [0.2, [25, 16, 12, 8, 6, 5, 4]],
  [0.3, [32, 25, 16, 12, 10, 8, 6, 5]],
  [0.4, [40, 32, 20, 16, 12, 10, 8, 6]],
]);

/** Between the points, and level beyond them. */
function interpolate(points: readonly { x: number; value: number }[], x: number): number {
  return valueAt(polyline(points), Math.max(points[0].x, Math.min(points[points.length - 1].x, x)));
}

/** The stress at which Table 7.1 allows a bar of φ*; undefined beyond the table. */
export function tabulatedStress(diameter: number, w_max: number): number | undefined {
  const w_k = Math.min(w_max, Math.max(...LARGEST_BARS.keys()));
  const columns = [...LARGEST_BARS].filter(([width]) => Math.abs(width - w_k) < 0.1 - 1e-9);
  if (w_max < 0.2 - 1e-9 || columns.some(([, [largest]]) => diameter > largest)) return undefined;
  const points = columns.map(([x, bars]) => ({
    x,
    value: interpolate(bars.map((bar, i) => ({ x: bar, value: STRESSES[i] })).reverse(), diameter),
  }));
  return points.length > 1 ? interpolate(points, w_max) : points[0].value;
}

/** A_ct. Ribs along the beam are stretched with the slab, so their force too passes to the bars at a crack. */
function stretchedArea({ flange, concrete: { slab, deck } }: CompositeSection): number {
  return deck?.kind === 'parallel' ? flange.width * meanDepth(slab, deck) : areaOf(flange);
}

/** EN 1994-1-1 (7.1). */
export function leastReinforcement(w: Working, section: CompositeSection, f_ct_eff: number, sigma_s: number): number {
  const inputs = { k_c: stressDistributionFactor(w, section), f_ct_eff, A_ct: stretchedArea(section), sigma_s };
  return w.calc('A_s_min', '0.9 * k_c * 0.8 * f_ct_eff * A_ct / sigma_s', inputs, 'EN 1994-1-1 (7.1)');
}

/** Those between the slab's top and its mid-depth. */
export function upperBars({ bars, concrete }: CompositeSection): Bars[] {
  return bars.filter(({ layer }) => layer.depth <= concrete.slab.depth / 2);
}

function topDepth(bars: readonly Bars[]): number {
  return Math.min(...bars.map(({ layer }) => layer.depth));
}

const stiffened = perValue((beta: number) => `sigma_s_0 + ${beta} * f_ctm / (alpha_st * rho_s)`);

/** EN 1994-1-1 7.4.3(3): the tension in the top bars at a crack, where the composite section hogs by `M_Ed`. Fatigue has its own β. */
export function barStress(w: Working, section: CompositeSection, M_Ed: number, beta = 0.4): number {
  const { steel, bars, flange, concrete: { f_ctm } } = section;
  const { A, I, z } = cracked(section);
  const sigma_s_0 = w.calc('sigma_s_0', 'M_Ed * z_s / I_2', { M_Ed, z_s: z - flange.top - topDepth(bars), I_2: I }, 'EN 1994-1-1 7.4.3(3)');
  const alpha_st = w.calc('alpha_st', 'A * I_2 / (A_a * I_a)', { A, I_2: I, A_a: steel.A, I_a: steel.I }, 'EN 1994-1-1 (7.6)');
  const rho_s = w.calc('rho_s', 'A_s / A_ct', { A_s: totalArea(bars), A_ct: stretchedArea(section) }, 'EN 1994-1-1 7.4.3(3)');
  const inputs = { sigma_s_0, f_ctm, alpha_st, rho_s };
  return w.calc('sigma_s', stiffened(beta), inputs, 'EN 1994-1-1 (7.4) and (7.5)');
}

/** The top of the slab, as that of a member in tension: EN 1992-1-1 Figure 7.1(c). */
export function tensionZone(w: Working, section: CompositeSection): TensionZone {
  const { flange, concrete: { h_c, slab }, b_eff } = section;
  const upper = upperBars(section);
  const bars = upper.length > 0 ? upper : section.bars;
  const count = ({ layer }: Bars): number => 1 / layer.spacing;
  const A_s_top = totalArea(bars);
  const d_1 = sumOf(bars, (each) => areaOf(each) * middleOf(each)) / A_s_top - flange.top;
  const h_c_ef = w.calc('h_c_ef', 'min(2.5 * d_1, h / 2, h_c)', { d_1, h: slab.depth, h_c }, 'EN 1992-1-1 7.3.2(3)');
  const h_t = cracked(section).z - flange.top;
  const diameters = (power: number): number => sumOf(bars, (each) => count(each) * each.layer.diameter ** power);
  return {
    c: Math.max(1, Math.min(...bars.map(({ layer }) => layer.depth - layer.diameter / 2))),
    d_s: diameters(2) / diameters(1),
    s: 1 / sumOf(bars.filter(({ layer }) => layer.depth <= topDepth(bars) + layer.diameter), count),
    rho_p_eff: w.calc('rho_p_eff', 'A_s_top / (b_eff * h_c_ef)', { A_s_top, b_eff, h_c_ef }, 'EN 1992-1-1 (7.10)'),
    k_2: w.calc('k_2', 'max(0.5, 1 - h_c / (2 * h_t))', { h_c, h_t }, 'EN 1992-1-1 (7.13)'),
    h_t,
    near: upper.length > 0,
  };
}
