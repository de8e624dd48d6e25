import type { LoadCase, Structure } from '../../analysis/load-case.js';
import type { Support } from '../../model/beam.js';
import type { Extent } from '../../model/extent.js';
import { indexAt } from '../../model/geometry.js';
import { isStruckProps } from '../../steelwork/props.js';
import { sumOf } from '../../util.js';
import type { Member } from './member.js';

/** A force on the web in one load case. */
export type Force = (loadCase: LoadCase, structure: Structure) => number;

export function reactionOf({ beam }: Member, support: Support): Force {
  const index = beam.supports.indexOf(support);
  return (loadCase, structure) => structure.solve(loadCase).reactions[index];
}

/** The point loads from one place to another, downwards. Those that stand for struck props press on nothing. */
export function loadsWithin(member: Member, { from, to }: Extent): Force {
  return (loadCase) => {
    const total = sumOf(loadCase.loading, (load) => (load.type === 'point' && load.x >= from && load.x <= to ? load.value : 0));
    return total !== 0 && isStruckProps(member, loadCase) ? 0 : total;
  };
}

/** The number of the span that reports a position. */
export function spanNumber({ beam }: Member, x: number): number {
  return indexAt(beam.spans, { x, face: 'left' }) + 1;
}
