import type { Arrangement } from '../analysis/limit-state.js';
import type { LoadCase } from '../analysis/load-case.js';
import type { Placement } from '../analysis/term.js';
import type { Load } from '../model/loads.js';
import type { Sourced } from '../model/source.js';
import { groupBy, highest, perObject, perValue, sumOf } from '../util.js';
import { formatNumber } from './quantity.js';

function spanList(numbers: readonly number[]): string {
  return `${numbers.length > 1 ? 'spans' : 'span'} ${numbers.join(', ')}`;
}

/** The line of another file goes in quotes, since it does not move with the text. */
function loadName({ label, range: { line, origin } }: Sourced): string {
  if (label) return `"${label}"`;
  return origin ? `"${origin.file}, line ${origin.line}"` : `line ${line}`;
}

/** For each action and span, the cases of single loads with their order. */
const loadsBySpan = perObject((all: readonly LoadCase[]) =>
  new Map(groupBy(all.filter(({ load }) => load), ({ action, span }) => `${action} ${span}`)
    .map(([key, cases]) => [key, new Map(cases.map((one, i) => [one, i]))])));

/** More than three in a row are named by the first and the last. */
function loadList(cases: readonly LoadCase[], order: ReadonlyMap<LoadCase, number>): string {
  const runs: Load[][] = [];
  let last = Number.NaN;
  for (const one of cases) {
    const index = order.get(one) ?? Number.NaN;
    if (one.load) (index === last + 1 ? runs[runs.length - 1] : runs[runs.push([]) - 1]).push(one.load);
    last = index;
  }
  return runs.map((run) => (run.length > 3 ? `${loadName(run[0])} to ${loadName(run[run.length - 1])}` : run.map(loadName).join(', ')))
    .join(', ');
}

/** Says where an action stands, and which of its loads if not all that the span has. */
function extentOf(present: readonly LoadCase[], all: readonly LoadCase[]): string {
  if (present.every(({ span }) => span === undefined)) return '';
  const [whole, parts]: [number[], string[]] = [[], []];
  for (const [span, here] of groupBy(present, (one) => one.span ?? 0).sort(([a], [b]) => a - b)) {
    const others = loadsBySpan(all).get(`${here[0].action} ${span}`);
    if (others && here.filter(({ load }) => load).length < others.size) parts.push(`span ${span} (${loadList(here, others)})`);
    else if (span > 0) whole.push(span);
  }
  return ` on ${[...(whole.length > 0 ? [spanList(whole)] : []), ...parts].join(' and ')}`;
}

function factored(factor: number, action: string): string {
  const times = factor === 1 ? '1' : formatNumber(factor, 4);
  return times === '1' ? action : `${times} ${action}`;
}

/** "1.35 TS at 14.4 m", by its first axle, or "1.35 UDL from 0 to 30 m". Of several lanes or strips, the heaviest is named. */
function placementNames(placements: readonly Placement[]): string[] {
  const metres = (x: number): string => formatNumber(Math.round(x / 10) / 100, 6);
  const weight = ({ axles, bands = [] }: Placement): number =>
    sumOf(axles, ({ P }) => P) + sumOf(bands, ({ left, right, q }) => q * (right - left));
  return groupBy(placements, ({ factor, name }) => factored(factor, name)).map(([name, alike]) => {
    const { axles, patches } = highest(alike, weight);
    const lengths = patches.map(({ from, to }) => `${metres(from)} to ${metres(to)} m`);
    return axles.length > 0 ? `${name} at ${metres(axles[0].x)} m` : `${name} from ${lengths.join(', ')}`;
  });
}

/** "1.35 G + 1.5 Q on spans 1, 3". `all` holds every case that could have been present. */
function arrangementName({ terms, scenario }: Arrangement, all: readonly LoadCase[]): string {
  const groups = new Map<string, LoadCase[]>();
  const placements = new Set<Placement>();
  let [factor, action, group]: [number, string, LoadCase[]] = [0, '', []];
  let placement: Placement | undefined;
  for (const term of scenario.origin ?? terms) {
    if (term.placement) {
      if (term.placement !== placement) placements.add((placement = term.placement));
    } else if (term.factor === factor && term.case.action === action) group.push(term.case);
    else {
      const key = factored((factor = term.factor), (action = term.case.action));
      groups.set(key, (group = groups.get(key) ?? []));
      group.push(term.case);
    }
  }
  return [...[...groups].map(([key, present]) => key + extentOf(present, all)), ...placementNames([...placements])].join(' + ');
}

export interface Names {
  nameOf: (arrangement: Arrangement) => string;
  /** The arrangements that were given a name, the latest last. */
  named: (name: string) => readonly Arrangement[];
}

/** Names arrangements, and remembers them, so that the `case` of a check can be drawn. */
export function arrangementNames(all: readonly LoadCase[]): Names {
  const known = perValue((_name: string): Arrangement[] => []);
  const nameOf = (arrangement: Arrangement): string => {
    const name = arrangementName(arrangement, all);
    known(name).push(arrangement);
    return name;
  };
  return { nameOf, named: known };
}

/** A name with other words for the loads that it gives by their lines. */
export function withLoadsAs(name: string, words: (line: number) => string): string {
  return name.replace(/"[^"]*"|\bline (\d+)/g, (whole, line?: string) => (line ? words(Number(line)) : whole));
}
