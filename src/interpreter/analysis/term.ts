import type { Extent } from '../model/extent.js';
import type { Parked } from './train.js';

/** How a moving load is named, and where it stands across a deck. */
export interface Marking {
  name: string;
  /** Of its lines of wheels or its rails. */
  wheels?: readonly number[];
  /** The widths that a line load of 1 stands for, each with its pressure. */
  bands?: readonly { left: number; right: number; q: number }[];
  /** The notional lanes that go with it, in the order of their numbers. */
  lanes?: readonly { left: number; right: number }[];
}

/** A moving load where it stands in one arrangement, with its characteristic loads and the factor on them. */
export interface Placement extends Marking, Parked {
  factor: number;
}

export interface Term<Case> {
  case: Case;
  factor: number;
  /** The moving load that it is a part of. The factor of such a part means nothing alone, and may be negative. */
  placement?: Placement;
  /** That load, if it is a row of axles on a plain beam. */
  vehicle?: StandingVehicle<Case>;
}

/** A row of axles from its first to its last, which may be beyond the ends. */
interface StandingVehicle<Case> extends Extent {
  /** The same wherever it stands. */
  load: object;
  /** As one term with the same factor; undefined if it has left the beam. */
  moved: (by: number) => Term<Case> | undefined;
}

/** A moving load in one position. On a grillage, `passed` has the forces of the deck on the nodes of each line, before its factor. */
export interface Taken<Case> {
  marking: Marking;
  placement: Placement;
  /** Of the part that stands on the lines themselves. */
  terms: Term<Case>[];
  passed: number[][];
}
