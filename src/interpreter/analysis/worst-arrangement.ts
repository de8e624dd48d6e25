import { perObject, sumOf } from '../util.js';
import { zeros } from './banded.js';
import { type Combination, movingLoadsOf } from './combination.js';
import { type LaidOut, layoutOf } from './layout.js';
import type { Ordinates } from './ordinates.js';
import type { Taken, Term } from './term.js';
import type { Track } from './track.js';

/** A combination with room for one search. */
interface Plan<Case> {
  nodes: readonly LaidOut<Case>[];
  /** Of its moving loads, if it has any. */
  track?: Track<Case>;
  /** What the moving loads stand on in the search in hand. */
  row: Ordinates | undefined;
  values: number[];
  /** The terms that each case has been in. Arrangements share them, since a check at each of n loads keeps n terms. */
  known: Term<Case>[][];
}

const planOf = perObject(<Case>(root: Combination<Case>): Plan<Case> => {
  const nodes = layoutOf(root);
  const track = nodes.some(({ load }) => load) ? movingLoadsOf(root)[0].track : undefined;
  return { nodes, track, values: zeros(nodes.length), row: undefined, known: [] };
});

function bestPart(parts: readonly number[], values: number[]): number {
  let best = parts[0];
  for (let k = 1; k < parts.length; k++) if (values[parts[k]] > values[best]) best = parts[k];
  return best;
}

function termOf<Case>({ nodes, known }: Plan<Case>, index: number, factor: number): Term<Case> {
  const terms = (known[index] ??= []);
  for (const term of terms) if (term.factor === factor) return term;
  return terms[terms.push({ case: nodes[index].case as Case, factor }) - 1];
}

function collect<Case>(plan: Plan<Case>, index: number, outer: number, terms: Term<Case>[], moved: Taken<Case>[]): void {
  const { kind, load, factor, parts } = plan.nodes[index];
  if (kind === 'case') terms.push(termOf(plan, index, outer));
  else if (load && plan.row && plan.values[index] > 0) moved.push(load.take(plan.row, outer));
  else if (kind === 'oneOf') collect(plan, bestPart(parts, plan.values), outer, terms, moved);
  else for (let k = 0; k < parts.length; k++) collect(plan, parts[k], outer * factor, terms, moved);
}

/** Of the arrangement that the latest search found. */
function termsOf<Case>(plan: Plan<Case>): Term<Case>[] {
  const terms: Term<Case>[] = [], moved: Taken<Case>[] = [];
  collect(plan, plan.nodes.length - 1, 1, terms, moved);
  if (moved.length > 0) plan.track?.addTerms(terms, moved);
  return terms;
}

/** A quicker way to the value of each unit case of a track; undefined where they all have none. */
export type OrdinatesOn<Case> = (track: Track<Case>) => Ordinates | undefined;

/** Finds the greatest total of `value`, which must not itself search the same combination. */
function searched<Case>(root: Combination<Case>, value: (item: Case) => number, ordinates: OrdinatesOn<Case>): Plan<Case> {
  const plan = planOf(root) as Plan<Case>;
  const { nodes, values, track } = plan;
  const row = (plan.row = track && ordinates(track));
  for (let i = 0; i < nodes.length; i++) {
    const { kind, case: item, load, factor, parts } = nodes[i];
    let total = 0;
    if (kind === 'case') total = value(item as Case);
    else if (kind === 'oneOf') total = values[bestPart(parts, values)];
    else if (load) total = row ? load.worst(row) : 0;
    else for (let k = 0; k < parts.length; k++) total += values[parts[k]];
    values[i] = factor * total;
  }
  return plan;
}

/** The terms of the arrangement with the greatest total of `value`. */
export function worstTerms<Case>(root: Combination<Case>, value: (item: Case) => number, ordinates: OrdinatesOn<Case>): Term<Case>[] {
  return termsOf(searched(root, value, ordinates));
}

/** Its terms without the moving loads, and its total with them, as read between the stations. This needs no new analysis. */
export function worstEstimate<Case>(
  root: Combination<Case>, value: (item: Case) => number, ordinates: OrdinatesOn<Case>,
): { value: number; terms: Term<Case>[] } {
  const plan = searched(root, value, ordinates);
  plan.row = undefined;
  return { value: plan.values[plan.nodes.length - 1], terms: termsOf(plan) };
}

/** That arrangement with its total. */
export function worstOf<Case>(
  root: Combination<Case>, value: (item: Case) => number, ordinates: OrdinatesOn<Case> = (track) => track.ordinatesOf(value),
): { value: number; terms: Term<Case>[] } {
  const [terms, { values, track }] = [worstTerms(root, value, ordinates), planOf(root)];
  // A position is found between the stations' ordinates, and then taken exactly.
  return { value: track ? sumOf(terms, (term) => term.factor * value(term.case)) : values[values.length - 1], terms };
}
