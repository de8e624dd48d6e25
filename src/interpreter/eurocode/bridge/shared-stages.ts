import type { Regions } from '../../analysis/load-case.js';
import type { Beam } from '../../model/beam.js';
import type { Bridge } from '../../model/bridge.js';
import type { Load } from '../../model/loads.js';
import { perObject } from '../../util.js';
import type { Basis } from '../basis.js';
import type { ConstructionStage } from '../building/design.js';
import type { Member } from '../building/member.js';
import { bridgeStages } from './casting.js';
import { bridgeOf, girderMember } from './girder.js';

/** The stages of one girder, which serve any other that is built in the same way. */
interface Built {
  typed: Beam;
  share: string;
  stages: ConstructionStage[];
  /** What they rest on. */
  basis: Basis;
}

/** An edge girder's and an inner one's. */
const KEPT = 2;

const latest = perObject((_bridge: Bridge): Built[] => []);

/** What tells the girders of a bridge apart as they are read. Of these, only the sides bear on construction. */
const OWN: readonly string[] = ['name', 'girder', 'left', 'right'] satisfies (keyof Beam)[];

function isTypedAlike(a: Beam, b: Beam): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Beam)[]).every((key) => OWN.includes(key) || a[key] === b[key]);
}

/** Of a load that comes later, only the seat of a point load is there yet. */
function whileBuilt({ kind, stage, role, shape }: Load): unknown {
  return kind === 'construction' || stage === 'steel' || role ? shape : 'x' in shape && Math.sign(shape.value);
}

/** All that a girder's place in the deck decides while it is built: its slab, seen from either end, its loads and its cracks. */
function shareOf({ beam: { left, right, tributary, loads } }: Member, { cracked, breaks }: Regions): string {
  const rounded = (_key: string, value: unknown): unknown => (typeof value === 'number' ? value.toPrecision(12) : value);
  const sides = [left, right].map((side) => JSON.stringify([side?.kind, side?.distance], rounded)).sort();
  return JSON.stringify([sides, tributary?.width, loads.map(whileBuilt), cracked, breaks], rounded);
}

/** The stages of a girder's construction. Like girders share them, and so the work of checking them. */
export function sharedStages(typed: Beam, member: Member, regions: Regions): ConstructionStage[] {
  const [kept, share] = [latest(bridgeOf(typed)), shareOf(member, regions)];
  let built = kept.find((one) => one.share === share && isTypedAlike(one.typed, typed));
  if (!built) {
    const own = girderMember(typed, typed.girder?.index ?? 0);
    built = { typed, share, stages: bridgeStages(own, regions), basis: own.basis };
    if (kept.push(built) > KEPT) kept.shift();
  }
  member.basis.include(built.basis);
  return built.stages;
}
