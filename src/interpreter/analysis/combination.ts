import { perObject } from '../util.js';
import type { MovingLoad } from './moving-load.js';
import type { Term } from './term.js';

/**
 * Every way in which cases may act together, as a tree of sums and choices. The greatest value of a sum is the sum of the
 * greatest values, so an envelope over 2^n arrangements costs n steps.
 */
export type Combination<Case> =
  | { kind: 'case'; case: Case }
  | { kind: 'moving'; load: MovingLoad<Case> }
  | { kind: 'sum' | 'oneOf'; parts: readonly Combination<Case>[] }
  | { kind: 'scaled'; factor: number; part: Combination<Case> };

export const NOTHING: Combination<never> = { kind: 'sum', parts: [] };

export function single<Case>(item: Case): Combination<Case> {
  return { kind: 'case', case: item };
}

export function moving<Case>(load: MovingLoad<Case>): Combination<Case> {
  return { kind: 'moving', load };
}

export function sum<Case>(parts: readonly Combination<Case>[]): Combination<Case> {
  const present = parts.filter((part) => part !== NOTHING);
  return present.length > 1 ? { kind: 'sum', parts: present } : (present[0] ?? NOTHING);
}

/** Of equally severe options, the first is the one named. */
export function oneOf<Case>(options: readonly Combination<Case>[]): Combination<Case> {
  const parts = [...new Set(options)];
  return parts.length > 1 ? { kind: 'oneOf', parts } : (parts[0] ?? NOTHING);
}

export function optional<Case>(part: Combination<Case>): Combination<Case> {
  return oneOf([NOTHING, part]);
}

/** `factor` must not be negative. */
export function scaled<Case>(factor: number, part: Combination<Case>): Combination<Case> {
  if (factor === 0 || part === NOTHING) return NOTHING;
  return factor === 1 ? part : { kind: 'scaled', factor, part };
}

/** They share one track. */
export const movingLoadsOf = perObject((node: Combination<unknown>): MovingLoad<unknown>[] => {
  if (node.kind === 'case') return [];
  if (node.kind === 'moving' || node.kind === 'scaled') return node.kind === 'moving' ? [node.load] : movingLoadsOf(node.part);
  const loads = [...new Set(node.parts.flatMap((part) => (part.kind === 'case' ? [] : movingLoadsOf(part))))];
  if (loads.some(({ track }) => track !== loads[0].track)) throw new Error('The loads of one combination move on different tracks.');
  return loads;
}) as <Case>(node: Combination<Case>) => MovingLoad<Case>[];

export function countArrangements<Case>(node: Combination<Case>): number {
  if (node.kind === 'case') return 1;
  if (node.kind === 'moving') return Infinity;
  if (node.kind === 'scaled') return countArrangements(node.part);
  const counts = node.parts.map(countArrangements);
  return node.kind === 'sum' ? counts.reduce((a, b) => a * b, 1) : counts.reduce((a, b) => a + b, 0);
}

export function everyArrangement<Case>(node: Combination<Case>, factor = 1): Term<Case>[][] {
  if (node.kind === 'case') return [[{ case: node.case, factor }]];
  if (node.kind === 'moving') throw new Error('A moving load has no list of arrangements.');
  if (node.kind === 'scaled') return everyArrangement(node.part, factor * node.factor);
  const lists = node.parts.map((part) => everyArrangement(part, factor));
  if (node.kind === 'oneOf') return lists.flat();
  return lists.reduce((heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])), [[]]);
}

/** The same choices, with each case replaced by the sum of others. */
export function withCases<Case>(node: Combination<Case>, replace: (item: Case) => readonly Case[]): Combination<Case> {
  if (node.kind === 'case') return sum(replace(node.case).map(single));
  if (node.kind === 'moving') return node;
  if (node.kind === 'scaled') return scaled(node.factor, withCases(node.part, replace));
  return (node.kind === 'sum' ? sum : oneOf)(node.parts.map((part) => withCases(part, replace)));
}
