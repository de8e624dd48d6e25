import { MOMENT } from '../../analysis/limit-state.js';
import { extreme } from '../../analysis/piecewise.js';
import type { Sense } from '../../analysis/sense.js';
import type { Beam } from '../../model/beam.js';
import type { Bridge } from '../../model/bridge.js';
import type { Extent } from '../../model/extent.js';
import { isContinuous } from '../../model/geometry.js';
import type { Calculated } from '../../result/outcome.js';
import type { Check, SpanResult } from '../../result/result.js';
import { verdictOf } from '../../result/verdict.js';
import { valuesOf } from '../../result/working.js';
import { lazy, perObject } from '../../util.js';
import { judgedWithin } from '../building/scope.js';
import { summaryOf } from '../building/summary.js';
import { GIRDER_CHECKS } from './checks/index.js';
import { citedCheck, citedDetail, citedForBridge, citedSteps } from './citations.js';
import { type GirderDesign, girderDesign } from './design.js';
import { girderDetail, girderFigures } from './display/figures.js';
import { girderInsights } from './display/insights.js';
import { precamberAt } from './display/precamber.js';
import { quantityValues } from './display/quantities.js';
import { bridgeOf } from './girder.js';

/** The greatest characteristic moment from traffic, at the peak of its envelope. */
function trafficMoment({ trafficAt }: GirderDesign, sense: Sense, { from, to }: Extent): number {
  const traffic = trafficAt('characteristic');
  return traffic.worstAt(MOMENT, sense, from < to ? extreme(traffic.envelope(MOMENT, sense), sense, from, to)
    : { x: from, face: 'right' }).value;
}

function girderSummary(design: GirderDesign): ReturnType<typeof summaryOf> {
  const { spans, supports, ...summary } = summaryOf(design);
  const { beam } = design;
  const more = <T extends SpanResult>(result: T, values: Record<string, number>): T =>
    ({ ...result, values: { ...result.values, ...valuesOf(values) } });
  return {
    ...summary,
    values: { ...summary.values, ...quantityValues(design) },
    spans: spans.map((span, i) => more(span, {
      M_traffic_max: trafficMoment(design, 1, beam.spans[i]), M_traffic_min: trafficMoment(design, -1, beam.spans[i]),
      w_precamber: precamberAt(design, beam.spans[i]),
    })),
    supports: supports.map((support, i) => {
      const { x } = beam.supports[i];
      return more(support, { M_traffic_min: isContinuous(beam, x) ? trafficMoment(design, -1, { from: x, to: x }) : 0 });
    }),
  };
}

/** An analysis grows up to the square of its stations. A bridge keeps those of its girders up to this much, and always the latest. */
const KEPT = 100_000;

const keptDesigns = perObject((_bridge: Bridge) => new Map<Beam, GirderDesign>());

function keptDesign(typed: Beam): GirderDesign {
  const kept = keptDesigns(bridgeOf(typed));
  const known = kept.get(typed);
  if (known) return known;
  for (const [oldest, { member }] of kept) if ((kept.size + 1) * member.stationing().stations.length ** 2 > KEPT) kept.delete(oldest);
  const design = girderDesign(typed);
  kept.set(typed, design);
  return design;
}

/** The parts that are computed on first use. It is apart from `verifyGirder`, whose closures hold on to the analysis. */
function onDemand(typed: Beam, checks: readonly Check[]): Omit<Calculated, 'result'> {
  return {
    model: typed,
    handings: () => [],
    figures: lazy(() => girderFigures(keptDesign(typed), checks)),
    insights: lazy(() => girderInsights(keptDesign(typed), checks)
      .map((insight) => ({ ...insight, working: citedSteps(insight.working) }))),
    detail: (focus) => citedDetail(girderDetail(keptDesign(typed), checks, focus)),
  };
}

/** Checks one girder of a bridge to EN 1994-2 and EN 1993-2. */
export function verifyGirder(typed: Beam): Calculated {
  const design = keptDesign(typed);
  const checks = judgedWithin(design.member, GIRDER_CHECKS.flatMap((check) => check(design))).map(citedCheck);
  return {
    result: { name: typed.name, label: typed.label, ...verdictOf(checks), ...girderSummary(design), checks,
      assumptions: design.basis.list().map(citedForBridge) },
    ...onDemand(typed, checks),
  };
}
