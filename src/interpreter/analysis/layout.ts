import { perObject, perValue } from '../util.js';
import type { Combination } from './combination.js';
import type { MovingLoad } from './moving-load.js';

/** A node of a combination, with its parts by their places in the layout. All nodes have one shape, which is quick to read. */
export interface LaidOut<Case> {
  node: Combination<Case>;
  kind: Combination<Case>['kind'];
  case: Case | undefined;
  load: MovingLoad<Case> | undefined;
  factor: number;
  parts: number[];
}

/** Each node once, after its parts, so the whole comes last. */
export const layoutOf = perObject(<Case>(root: Combination<Case>): LaidOut<Case>[] => {
  const nodes: LaidOut<Case>[] = [];
  const added = (node: Combination<Case>, parts: number[]): number => nodes.push({
    node, kind: node.kind, case: node.kind === 'case' ? node.case : undefined, load: node.kind === 'moving' ? node.load : undefined,
    factor: node.kind === 'scaled' ? node.factor : 1, parts,
  }) - 1;
  const leafOf = perValue((item: Case) => added({ kind: 'case', case: item }, []));
  const indexOf: (node: Combination<Case>) => number = perValue((node) => {
    if (node.kind === 'case') return leafOf(node.case);
    if (node.kind === 'moving') return added(node, []);
    return added(node, node.kind === 'scaled' ? [indexOf(node.part)] : node.parts.map((part) => indexOf(part)));
  });
  indexOf(root);
  return nodes;
}) as <Case>(root: Combination<Case>) => readonly LaidOut<Case>[];
