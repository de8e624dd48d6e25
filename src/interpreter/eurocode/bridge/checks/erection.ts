import { type Hold, LateralModel } from '../../../analysis/lateral-buckling.js';
import { MOMENT } from '../../../analysis/limit-state.js';
import { extreme } from '../../../analysis/piecewise.js';
import { NO_MOMENT } from '../../../checking/analysed.js';
import type { Span } from '../../../model/beam.js';
import { divide, lengthOf, overlaps } from '../../../model/geometry.js';
import { placeOf } from '../../../model/source.js';
import { compared, severity } from '../../../result/check.js';
import { show } from '../../../result/quantity.js';
import type { Check } from '../../../result/result.js';
import { Working } from '../../../result/working.js';
import { lateralSections } from '../../../steelwork/buckling.js';
import { forkAt } from '../../../steelwork/flange-holds.js';
import { highest, perObject, sumOf } from '../../../util.js';
import type { ConstructionStage } from '../../building/design.js';
import { bucklingResistance } from '../../building/steel-buckling.js';
import { construction, stageChecks } from '../../checks/construction.js';
import { steelBuckling } from '../../checks/steel-buckling.js';
import { withBraceNeeds } from '../bracing.js';
import type { GirderDesign } from '../design.js';

const ELEMENTS = 6;

/** What holds the girders against the ground, and not only against each other: each `restraint`, which stands for bracing in plan. */
function planHolds({ beam, bridge }: GirderDesign, span: Span): Hold[] {
  const crossBracing = new Set(bridge.bracing.map(({ range }) => placeOf(range)));
  return beam.restraints.filter(({ stage, range }) => stage !== 'composite' && !crossBracing.has(placeOf(range)))
    .flatMap(({ flange, continuous, from, to, points }) =>
      (continuous ? [{ flange, from, to }] : points.map((x) => ({ flange, from: x, to: x }))))
    .filter(({ from, to }) => to >= span.from && from <= span.to);
}

/**
 * Cross bracing makes two girders twist as one, and they can still buckle together over a whole span. Twist then bends them up and down,
 * which adds E I_y a² / 4 to the warping stiffness of each.
 */
function pairBuckling(design: GirderDesign, stage: ConstructionStage, number: number): Check[] {
  const { member, ultimate, beam: { spans, left, right } } = stage;
  const span = spans[number - 1];
  const hard = sumOf(stage.hardened, ({ from, to }) => Math.max(0, Math.min(to, span.to) - Math.max(from, span.from)));
  if (hard >= lengthOf(span) || !design.bridge.bracing.some(({ points }) => points.some((x) => x > span.from && x < span.to))) return [];
  const a = Math.min(...[left, right].flatMap((side) => (side?.kind === 'spacing' ? side.distance : [])));
  const sections = lateralSections(member).map((section, i) => {
    const { E, I } = member.segments[i].steel;
    return { ...section, EI_w: section.EI_w + (E * I * a ** 2) / 4 };
  }).filter((section) => overlaps(section, span));
  const holds = [...forkAt(span.from), ...forkAt(span.to), ...planHolds(design, span)];
  const size = (): number => lengthOf(span) / ELEMENTS;
  const model = new LateralModel({ from: span.from, to: span.to, sections, holds, kinks: [], size });
  const peak = extreme(ultimate.envelope(MOMENT, 1), 1, span.from, span.to);
  if (peak.value <= NO_MOMENT) return [];
  const arrangement = ultimate.worstAt(MOMENT, 1, peak);
  const M = ultimate.diagram(MOMENT, arrangement, span);
  const critical = model.buckle({ M });
  if (!critical) return [];
  const peaks = divide(span, member.changes).map(({ from, to }) => extreme(M, 1, from, to));
  return peaks.filter(({ value }) => value > NO_MOMENT).map((place) => {
    const w = new Working();
    const M_Ed = w.given('M_Ed', place.value, 'from the analysis');
    w.note(`Two girders ${show(a, 'm')} apart, joined by their bracing, buckle together between the supports.`, 'EN 1993-2 6.3.4.1');
    bucklingResistance(w, stage, { arrangement, place, sign: 1, M_Ed, critical });
    return compared({
      id: 'buckling.lateral', span: number, x: place.x, clause: 'EN 1993-1-1 6.3.2', case: stage.nameOf(arrangement),
      source: member.steelAt(place).section.range, working: w, show: ['M_cr', 'chi_LT', 'lambda_LT'],
    }, 'M_Ed', 'M_b_Rd', 'It is the braced girders together; "restraint top" stands for bracing in plan.');
  });
}

/** Like girders share their stages, and the first to check one does so for all. */
const found = perObject((_stage: ConstructionStage): { checks?: Check[] } => ({}));

/** The steel under each pour, as for any beam. Its girders may buckle between their braces, or together. */
export function erection(design: GirderDesign): Check[] {
  const buckling = (stage: ConstructionStage): Check[] => withBraceNeeds(stage, steelBuckling(stage)
    .map((alone) => highest([alone, ...pairBuckling(design, stage, alone.span)], severity)), [1, -1]);
  return construction(design, (stage) => (found(stage).checks ??= stageChecks(stage, buckling)));
}
