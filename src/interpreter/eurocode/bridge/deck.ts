import { leverShares, rigidShares } from '../../analysis/distribution.js';
import { type Bar, Grillage, type GrillageModel } from '../../analysis/grillage.js';
import type { Regions } from '../../analysis/load-case.js';
import { Solver } from '../../analysis/solver.js';
import { stationsOf } from '../../analysis/stations.js';
import type { Beam } from '../../model/beam.js';
import { DEFAULTS } from '../../model/defaults.js';
import type { Extent } from '../../model/extent.js';
import { tributaryWidth } from '../../model/geometry.js';
import { torsionProperties } from '../../section/torsion.js';
import type { Steel } from '../../steelwork/steel.js';
import { perObject, sumOf } from '../../util.js';
import { Member } from '../building/member.js';
import { stiffnessOf, type Stretch, stretchesOf } from '../building/structure.js';
import { outerGauge } from '../en1994/effective-width.js';
import { bridgeOf, girderMember, girderPositions } from './girder.js';

/** The least bays of the grillage in a span. */
const BAYS = 8;
/** The share of the steel girder's stiffness that a line of bracing is given across the deck, as in ACOBRI. */
const BRACING_SHARE = 0.1;

const steelTorsion = perObject((steel: Steel) => steel.G * torsionProperties(steel.section.profile, steel.parts).I_t);

/** In series over a length. */
function meanStiffness<T extends Extent>(parts: readonly T[], { from, to }: Extent, stiffness: (part: T) => number): number {
  return (to - from) / sumOf(parts, (part) => Math.max(0, Math.min(to, part.to) - Math.max(from, part.from)) / stiffness(part));
}

/** The slab is uncracked across the deck. It twists as a plate, with half of its torsion in each direction, except where it is cracked. */
function grillageOf(members: readonly Member[], regions: Regions): GrillageModel {
  const [{ beam, composite, length }] = members;
  const bridge = bridgeOf(beam);
  const braced = bridge.bracing.flatMap(({ points }) => points);
  const xs = stationsOf(beam.spans, braced, BAYS);
  const { E_cm = 0, h_c = 0 } = composite?.concrete ?? {};
  const plate = { EI: (E_cm * h_c ** 3) / 12, GJ: ((E_cm / 2.4) * h_c ** 3) / 6 };
  const girders = members.map((member) => {
    const stretches = stretchesOf(member, regions);
    const width = tributaryWidth({ ...member.beam, tributary: undefined });
    const GJ = ({ steel, cracked }: Stretch): number => steelTorsion(steel) + (cracked ? 0 : plate.GJ * width);
    return { bending: stiffnessOf(stretches, 'variable'), stretches, GJ };
  });
  return {
    xs, ys: girderPositions(bridge), supports: beam.supports,
    along: (girder, i): Bar => {
      const [{ bending, stretches, GJ }, bay] = [girders[girder], { from: xs[i], to: xs[i + 1] }];
      return { EI: meanStiffness(bending, bay, ({ EI }) => EI), GJ: meanStiffness(stretches, bay, GJ) };
    },
    across: (i): Bar => {
      const strip = ((xs[i + 1] ?? length) - (xs[i - 1] ?? 0)) / 2;
      const { E, I } = members[0].steelAt({ x: xs[i], face: 'right' });
      return { EI: plate.EI * strip + (braced.includes(xs[i]) ? BRACING_SHARE * E * I : 0), GJ: plate.GJ * strip };
    },
  };
}

/** The girders of a bridge together, under loads of short duration. */
export interface BridgeDeck {
  /** The part of a load at y across the deck that stands on each girder. It is straight between the girders. */
  weightsAt: (y: number) => number[];
  /** What passes those parts on between the girders, if anything does. */
  grillage?: Grillage;
  /** Of each girder alone. */
  solvers: Solver[];
  /** Whether the deck is its own mirror image about its centre line, whatever its lanes and loads. */
  isSymmetric: boolean;
}

function built(typed: Beam, regions: Regions): BridgeDeck {
  const bridge = bridgeOf(typed);
  const ys = girderPositions(bridge);
  const members = ys.map((_, index) => girderMember(typed, index));
  const stiffness = members.map((member) => stiffnessOf(stretchesOf(member, regions), 'variable'));
  const solvers = stiffness.map((own) => new Solver(typed.supports, own));
  const isSymmetric = ys.every((y, i) => {
    const [own, opposite] = [stiffness[i], stiffness[ys.length - 1 - i]];
    return Math.abs(y + ys[ys.length - 1 - i] - bridge.width.value) < 1e-6 && own.length === opposite.length
      && own.every(({ to, EI }, k) => to === opposite[k].to && Math.abs(EI - opposite[k].EI) <= 1e-9 * EI);
  });
  const method = bridge.distribution?.method ?? DEFAULTS.bridge.distribution;
  if (method !== 'rigid') {
    const grillage = method === 'grillage' ? new Grillage(grillageOf(members, regions)) : undefined;
    return { solvers, isSymmetric, weightsAt: (y) => leverShares(ys, y), grillage };
  }
  const springs = stiffness.map((own) => meanStiffness(own, { from: 0, to: members[0].length }, ({ EI }) => EI));
  return { solvers, isSymmetric, weightsAt: (y) => rigidShares(ys, springs, y) };
}

/** The girders that were read together share their list of sections. */
const known = perObject((_sections: Beam['sections']) => new Map<string, BridgeDeck>());

export function deckOf(typed: Beam, regions: Regions): BridgeDeck {
  // The studs count by where they start and stop, and by the width that they add to the slab's.
  const ends = typed.studs.flatMap(({ from, to }) => [from, to]).filter((x, _, all) => all.indexOf(x) === all.lastIndexOf(x));
  const [decks, key] = [known(typed.sections), JSON.stringify([regions.cracked, ends, outerGauge(typed)])];
  const deck = decks.get(key) ?? built(typed, regions);
  decks.set(key, deck);
  return deck;
}
