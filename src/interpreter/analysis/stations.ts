import type { Extent } from '../model/extent.js';
import { divide, indexAt, lengthOf } from '../model/geometry.js';

/** A cell may be this much longer than its share of the span, if that spares another. */
const SLACK = 1.07;

/** Stations at every `required` place, with each span cut into about `parts` cells or more. */
export function stationsOf(spans: readonly Extent[], required: readonly number[], parts: number): number[] {
  const stations = [spans[0].from];
  for (const span of spans) {
    for (const { to } of divide(span, required)) {
      const from = stations[stations.length - 1];
      if (to < span.to && Math.min(to - from, span.to - to) < 1) continue;
      const count = Math.ceil((parts * (to - from)) / lengthOf(span) / SLACK);
      for (let k = 1; k <= count; k++) stations.push(k === count ? to : from + (k * (to - from)) / count);
    }
  }
  return stations;
}

/** The stations of some spans, which cut each into about `parts` cells or more. */
export interface Stationing {
  spans: readonly Extent[];
  stations: readonly number[];
  parts: number;
  /** Whether the effects of a load die away within a few spans, as they do on rigid supports and need not on springs. */
  fades: boolean;
}

export function stationing(spans: readonly Extent[], required: readonly number[], parts: number, fades = false): Stationing {
  return { spans, parts, fades, stations: stationsOf(spans, required, parts) };
}

/** A track of more cells than this is long. */
export const MANY_CELLS = 400;

/** A deflection has no kink or jump, so on a long track it needs no more than twice the usual cells. */
export function forSmoothEffects(all: Stationing): Stationing {
  const even = stationing(all.spans, [], 2 * all.parts, all.fades);
  return all.stations.length > Math.max(MANY_CELLS, even.stations.length) ? even : all;
}

/** On rigid supports a moment at least halves in each span. An axle adds nothing from so many spans away, or more if its own is long. */
const REACH = 12;

/**
 * All the stations within `fine`. Elsewhere, only as many as keep the cells to their length, or to half of it in those spans and the next;
 * and far away only the ends of spans.
 */
export function thinned({ spans, stations, parts, fades }: Stationing, fine: Extent): number[] {
  const [first, last] = [indexAt(spans, { x: fine.from, face: 'left' }), indexAt(spans, { x: fine.to, face: 'right' })];
  const shortest = Math.min(...spans.slice(first, last + 1).map(lengthOf));
  const longest = spans.map((span, s) => {
    const away = Math.max(first - s, s - last);
    if (fades && away > REACH + Math.max(0, Math.log2(lengthOf(span) / shortest))) return Infinity;
    return lengthOf(span) / (away > 1 ? parts : 2 * parts);
  });
  const kept = [stations[0]];
  for (let i = 1, s = 0; i < stations.length; i++) {
    const x = stations[i];
    if (x > spans[s].to) s++;
    if (x === spans[s].to || (x >= fine.from && x <= fine.to) || stations[i + 1] - kept[kept.length - 1] > longest[s]) kept.push(x);
  }
  return kept;
}
