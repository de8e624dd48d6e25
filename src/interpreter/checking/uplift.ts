import { LimitState } from '../analysis/limit-state.js';
import { indexAt } from '../model/geometry.js';
import { compared, judged, notChecked, severity } from '../result/check.js';
import { quantity, show } from '../result/quantity.js';
import type { Check } from '../result/result.js';
import { Working } from '../result/working.js';
import { groupBy, highest, sumOf } from '../util.js';
import type { Analysed } from './analysed.js';

/** The clauses for static equilibrium, and for its factors. */
interface Clauses {
  rule: string;
  factors: string;
}

function upliftAt(design: Analysed, states: readonly LimitState[], index: number, { rule, factors }: Clauses, erected: boolean): Check {
  const [{ beam }, support] = [design, design.beam.supports[index]];
  const arrangement = highest(states.map((state) => state.reaction(index, -1, support.x)), ({ value }) => -value);
  const reactions = groupBy(arrangement.terms, (term) => (term.placement ? 'moving' : term))
    .map(([, terms]) => sumOf(terms, (term) => term.factor * arrangement.scenario.structure.solve(term.case).reactions[index]));
  const w = new Working();
  const R_dst = w.given('R_dst', sumOf(reactions, (R) => Math.max(0, -R)), 'from the loads that lift this support', factors);
  const R_stb = w.given('R_stb', sumOf(reactions, (R) => Math.max(0, R)), 'from the loads that hold it down', factors);
  const span = indexAt(beam.spans, { x: support.x, face: 'right' });
  const heading = {
    id: 'support.uplift', span: span + 1, x: support.x, clause: rule, case: design.nameOf(arrangement), working: w,
    source: support.range ?? beam.spans[span].range, show: ['R_dst', 'R_stb', 'R_up'],
  };
  if (R_dst <= R_stb + 1e-3)
    return R_dst > 1e-3
      ? compared({ ...heading, rule: true }, 'R_dst', 'R_stb')
      : judged({ ...heading, rule: true }, 0, 'Nothing lifts the support');
  const R_up = w.calc('R_up', 'R_dst - R_stb', { R_dst, R_stb });
  if (support.anchored !== undefined) {
    w.given('R_anchor_Rd', support.anchored, 'as typed');
    return compared(heading, 'R_up', 'R_anchor_Rd');
  }
  if (support.fixed) return judged(heading, 0, `The fixed support must also hold down ${show(R_up, 'kN')}`);
  const anchor = `support anchored ${Math.ceil(R_up / 1000)} kN`;
  if (erected) {
    const reason = `While the slab is cast, ${show(R_up, 'kN')} lifts support ${index + 1}. `
      + `Type the design resistance of what holds the steel down, such as "${anchor}".`;
    return notChecked(heading, reason, { input: 'anchored', support: index + 1, force: quantity(R_up, 'kN') });
  }
  return compared(heading, 'R_dst', 'R_stb', `The support lifts. Hold it down, and type the design resistance, such as "${anchor}".`);
}

/**
 * One entry for each support that lifts under any of these states, or else for the one that comes nearest.
 * Steel that is `erected` is always fastened to its supports, so there only the strength of the fastening is lacking.
 */
export function upliftChecks(design: Analysed, states: readonly LimitState[], clauses: Clauses, erected = false): Check[] {
  const checks = design.beam.supports.map((_, i) => upliftAt(design, states, i, clauses, erected));
  const lifting = checks.filter(({ values }) => 'R_up' in values);
  return lifting.length > 0 ? lifting : [highest(checks, severity)];
}
