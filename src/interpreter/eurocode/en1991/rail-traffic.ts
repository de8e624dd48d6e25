import { evenAxles } from '../../analysis/axles.js';
import type { Train } from '../../analysis/train.js';
import type { RailModel } from '../../model/bridge.js';
import { bare, Working } from '../../result/working.js';
import { sumOf } from '../../util.js';

/** Between the centres of the rails, in mm. */
export const RAIL_GAUGE = 1500;

/** EN 1991-2 6.3.5: wheel loads of 1.25 to 1 put the load this far off the track's centre. */
export const ECCENTRICITY = RAIL_GAUGE / 18;

const pair = (q: number, a: number, c: number): Train => ({ patches: [{ from: 0, to: a, q }, { from: a + c, to: 2 * a + c, q }] });

/** EN 1991-2 Figure 6.1 and Table 6.1. Only Load Model 71 may be broken up, 6.8.1(4) to (6). */
export const TRAINS: Record<RailModel, Train> = {
  LM71: { axles: evenAxles(4, 250e3, 1600), divisible: true, spread: 80, clear: { from: -800, to: 5600 } },
  'SW/0': pair(133, 15_000, 5300),
  'SW/2': pair(150, 25_000, 7000),
};

/** EN 1991-2 Table 6.2, case 5: of a main girder over these spans. */
export function determinantLength(w: Working, spans: readonly number[]): number {
  const inputs = { k: [1, 1.2, 1.3, 1.4, 1.5][Math.min(4, spans.length - 1)], L_m: sumOf(spans, (L) => L) / spans.length };
  return w.calc('L_Phi', 'max(k * L_m, L_max)', { ...inputs, L_max: Math.max(...spans) }, 'EN 1991-2 Table 6.2');
}

/** EN 1991-2 (6.4) for a carefully maintained track, and (6.5) for one with standard maintenance. */
export function dynamicFactor(w: Working, L_Phi: number, standard: boolean): number {
  const inputs = { L_Phi: bare(Math.max(1, L_Phi / 1000)) };
  return standard
    ? w.calc('Phi_3', 'min(2, max(1, 2.16 / (sqrt(L_Phi) - 0.2) + 0.73))', inputs, 'EN 1991-2 (6.5)')
    : w.calc('Phi_2', 'min(1.67, max(1, 1.44 / (sqrt(L_Phi) - 0.2) + 0.82))', inputs, 'EN 1991-2 (6.4)');
}
