import type { Sense } from '../../analysis/sense.js';
import type { Working } from '../../result/working.js';
import { type Block, block, type PlasticState, plasticState } from '../../section/plastic.js';
import type { SteelPart } from '../../steelwork/steel.js';
import { perObject } from '../../util.js';
import { steelBlocks } from '../en1993/bending.js';
import { webFlat } from '../en1993/classification.js';
import { shearStrips } from '../en1993/shear.js';
import type { CompositeSection, Strengths } from './composite-section.js';

export interface PlasticCase {
  sign: Sense;
  strengths: Strengths;
  /** The most that the connectors deliver to the slab in sagging; without limit if absent. */
  N_c?: number;
  /** The reduction for shear, EN 1994-1-1 6.2.2.4(2). */
  rho?: number;
  /** The steel, where it is not the gross section. */
  parts?: readonly SteelPart[];
}

/** EN 1994-1-1 6.2.1.2(1) and 6.2.1.3(3): concrete at 0.85 f_cd from the top of the slab down, or the bars in tension. */
function blocksOf(
  { steel, concrete, flange, bars }: CompositeSection, { sign, strengths, N_c = Infinity, rho = 0, parts }: PlasticCase,
): Block[] {
  const blocks = steelBlocks(steel, strengths.gamma_a, rho, rho > 0 ? shearStrips(steel) : [], parts);
  const f_c = (0.85 * concrete.f_ck) / strengths.gamma_C;
  const { top, bottom, width } = flange;
  if (sign > 0) blocks.push(block({ top, bottom: Math.min(bottom, top + N_c / (f_c * width)), width }, f_c, 0));
  else for (const layer of bars) blocks.push(block(layer, 0, layer.f_sk / strengths.gamma_S));
  return blocks;
}

type Solved<State> = (section: CompositeSection, plastic: PlasticCase) => State;
type Recalled = Required<Omit<PlasticCase, 'parts'>> & { solve: unknown; state: unknown };

/** The arrangements at one place ask for the same few states of its section, so the latest are kept. */
const KEPT = 6;
const latestStates = perObject((_section: CompositeSection): Recalled[] => []);

function recalled<State>(solve: Solved<State>, section: CompositeSection, plastic: PlasticCase): State {
  const { sign, strengths, N_c = Infinity, rho = 0, parts = section.steel.parts } = plastic;
  if (parts !== section.steel.parts) return solve(section, plastic);
  const latest = latestStates(section);
  for (const one of latest) {
    if (one.rho === rho && one.N_c === N_c && one.sign === sign && one.strengths === strengths && one.solve === solve) {
      return one.state as State;
    }
  }
  const state = solve(section, plastic);
  if (latest.push({ sign, strengths, N_c, rho, solve, state }) > KEPT) latest.shift();
  return state;
}

const wholeState: Solved<PlasticState> = (section, plastic) => plasticState(blocksOf(section, plastic), plastic.sign);

export function compositePlasticState(section: CompositeSection, plastic: PlasticCase): PlasticState {
  return recalled(wholeState, section, plastic);
}

/** Records the moment of a plastic state as its force times its lever arm. */
export function plasticMoment(w: Working, symbol: string, { M, N }: PlasticState, clause: string): number {
  return w.calc(symbol, 'N_pl * z_pl', { N_pl: N, z_pl: M / N }, clause);
}

/**
 * EN 1993-1-1 6.2.2.4: of the compressed web only 20 ε t_w next to the flange and 20 ε t_w next to the neutral axis remain.
 * Undefined where the axis would leave the web, which the rule does not cover.
 */
export function effectiveWebState(section: CompositeSection, plastic: PlasticCase): PlasticState | undefined {
  return recalled(holedState, section, plastic);
}

function holedState(section: CompositeSection, plastic: PlasticCase): PlasticState | undefined {
  const { steel } = section;
  const { sign, strengths, rho = 0 } = plastic;
  const { top, bottom } = webFlat(steel);
  const kept = 20 * Math.sqrt(235 / steel.f_y) * steel.web.width;
  const whole = blocksOf(section, plastic);
  let state = plasticState(whole, sign);
  // The axis moves by ever the same share of its last step, so two steps tell where it will end.
  for (let z = state.z, step = 0, i = 0; i < 200; i++) {
    if (sign > 0 ? z > bottom : z < top) return undefined;
    const [from, to] = sign > 0 ? [top + kept, z - kept] : [z + kept, bottom - kept];
    if (to <= from) break;
    const hole = block({ top: from, bottom: to, width: -steel.web.width }, ((1 - rho) * steel.f_y) / strengths.gamma_a);
    state = plasticState([...whole, hole], sign);
    const moved = state.z - z, share = moved / step, end = z + moved / (1 - share);
    if (Math.abs(moved) <= 1e-6) break;
    const leaps = share > 0 && share < 0.9 && end > top && end < bottom;
    z = leaps ? end : state.z;
    step = leaps ? 0 : moved;
  }
  return state;
}

/** EN 1994-1-1 6.2.1.2(2) and Figure 6.3, for steel stronger than S355. Undefined where plastic resistance is ruled out. */
export function highStrengthFactor(w: Working, { steel, concrete }: CompositeSection, x_pl: number): number | undefined {
  const h = steel.depth - concrete.top;
  if (steel.parts.every(({ f_y }) => f_y <= 355) || x_pl <= 0.15 * h) return 1;
  if (x_pl <= 0.4 * h) return w.calc('beta', '1 - 0.6 * (x_pl / h - 0.15)', { x_pl, h }, 'EN 1994-1-1 Figure 6.3');
  w.note('In steel stronger than S355, x_pl is over 0.4 h, which rules plastic resistance out.', 'EN 1994-1-1 6.2.1.2(2)');
  return undefined;
}
