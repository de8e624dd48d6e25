import { QUIET, type Working } from '../../result/working.js';
import { areaOf, middleOf, totalArea } from '../../section/strip.js';
import { perObject } from '../../util.js';
import { type MomentResistance, steelResistance } from '../en1993/bending.js';
import type { SectionClass } from '../en1993/classification.js';
import { type CompositeBending, elasticFallback, grossPlasticResistance, plasticOption } from './bending.js';
import { type Bars, type CompositeSection, uncracked } from './composite-section.js';
import { plasticMoment } from './plastic-resistance.js';

/** EN 1994-1-1 (7.2): how the stress in the slab is spread just before it cracks. */
export function stressDistributionFactor(w: Working, section: CompositeSection): number {
  const z_0 = uncracked(section, 'variable').z - middleOf(section.flange);
  return w.calc('k_c', 'min(1, 1 / (1 + h_c / (2 * z_0)) + 0.3)', { h_c: section.concrete.h_c, z_0 }, 'EN 1994-1-1 (7.2)');
}

/** EN 1994-1-1 5.5.1(5): the best class for which the bars can stretch enough. A slab without bars has none to break. */
function classOfBars(w: Working, section: CompositeSection): SectionClass {
  const { bars, steel, concrete, flange } = section;
  if (bars.length === 0) return 1;
  if (bars.some(({ ductility }) => ductility === 'A')) {
    w.note('Plastic resistance needs bars of class B or C, so the resistance is elastic.', 'EN 1994-1-1 5.5.1(5)');
    return 3;
  }
  const inputs = {
    f_y: steel.f_y,
    f_ctm: concrete.f_ctm,
    f_sk: Math.min(...bars.map(({ f_sk }) => f_sk)),
    k_c: stressDistributionFactor(w, section),
    A_c: areaOf(flange),
  };
  const least = w.calc('A_s_ductile', 'f_y / 235 * f_ctm / f_sk * sqrt(k_c) * A_c', inputs, 'EN 1994-1-1 (5.7) and (5.8)');
  if (totalArea(bars) >= least) return totalArea(bars) >= 1.1 * least ? 1 : 2;
  w.note('There are too few bars for plastic resistance, so the resistance is elastic.', 'EN 1994-1-1 5.5.1(5)');
  return 3;
}

const knownClassOfBars = perObject((section: CompositeSection) => classOfBars(QUIET, section));

function withBars(w: Working, bending: CompositeBending): MomentResistance {
  const { section, rho } = bending;
  if (w.recording) {
    w.given('A_s', totalArea(section.bars), 'the bars within b_eff');
    grossPlasticResistance(w, bending, -1);
  }
  const option = plasticOption(w, bending, -1);
  const byBars = !option.stateAt ? 3 : w.recording ? classOfBars(w, section) : knownClassOfBars(section);
  if (!option.stateAt || byBars === 3) return elasticFallback(w, bending, -1, option);
  const lowered = byBars > option.classification.class;
  if (lowered) w.given('class', byBars, 'since a hinge that rotates needs 1.1 A_s_ductile', 'EN 1994-1-1 5.5.1(5)');
  const clause = 'EN 1994-1-1 6.2.1.2';
  const state = option.stateAt(rho);
  const M_Rd = plasticMoment(w, 'M_Rd', state, clause);
  return { M_Rd, class: lowered ? byBars : option.classification.class, method: option.method, clause, state: () => state };
}

/**
 * EN 1994-1-1 6.2.1: the resistance to a hogging moment. Bars that the connectors cannot make yield still set the class, but add
 * nothing.
 */
export function hoggingResistance(w: Working, bending: CompositeBending, anchored: readonly Bars[]): MomentResistance {
  const resistance = withBars(w, bending);
  if (anchored.length === bending.section.bars.length) return resistance;
  if (anchored.length > 0) {
    const { M_Rd, state } = withBars(QUIET, { ...bending, section: { ...bending.section, bars: anchored } });
    const M_s_Rd = w.given(
      'M_s_Rd',
      M_Rd,
      'without the bars that end too near for the connectors to make them yield',
      'EN 1994-1-1 6.2.1.3(2)',
    );
    return { ...resistance, state, M_Rd: w.calc('M_Rd', 'min(M_s_Rd, M_Rd)', { M_s_Rd, M_Rd: resistance.M_Rd }) };
  }
  w.note('The connectors cannot make the bars yield, so the steel alone is counted.', 'EN 1994-1-1 6.2.1.3(2)');
  const { M_Rd: M_a_Rd, state } = steelResistance(QUIET, bending.section.steel, {
    sign: -1,
    gamma_M: bending.strengths.gamma_a,
    rho: bending.rho,
  });
  const M_Rd = w.calc('M_Rd', 'min(M_a_Rd, M_Rd)', { M_a_Rd, M_Rd: resistance.M_Rd });
  return { ...resistance, clause: 'EN 1994-1-1 6.2.1.3', M_Rd, state };
}
