import { DeckTrack } from '../../analysis/deck-track.js';
import type { LoadCase } from '../../analysis/load-case.js';
import type { Stationing } from '../../analysis/stations.js';
import { trafficCase } from '../../checking/vehicles.js';
import { perObject } from '../../util.js';
import type { BridgeDeck } from './deck.js';

/** The track on which some girders of a deck feel its traffic. */
export interface GirderTrack {
  track: DeckTrack<LoadCase>;
  /** The girder that each of the track's cases bends. */
  girderOf: Map<LoadCase, number>;
  /** A load's weights on the girders of the deck, as the track takes them. */
  across: (weights: readonly number[]) => readonly number[];
}

export function trackOf({ grillage, solvers }: BridgeDeck, felt: readonly number[], stationing: Stationing): GirderTrack {
  const girderOf = new Map<LoadCase, number>();
  const track = new DeckTrack(stationing, felt, grillage, (bent, loading, passed) => {
    const loadCase = trafficCase(passed ? [] : loading, solvers[bent].solve(loading));
    girderOf.set(loadCase, bent);
    return loadCase;
  });
  return { track, girderOf, across: (weights) => weights };
}

/** A track grows with the square of its stations. Up to this much in all, tracks wait for the girders opposite. */
const ROOM = 100_000;

const waiting = perObject((_deck: BridgeDeck) => new Map<number, GirderTrack>());

/** A girder of a symmetric deck feels a load as the girder opposite feels its mirror image, so one track serves both. */
export function ownTrack(deck: BridgeDeck, girder: number, stationing: Stationing): GirderTrack {
  const [tracks, { stations }, count] = [waiting(deck), stationing, deck.solvers.length];
  const opposite = count - 1 - girder, known = tracks.get(opposite);
  if (known?.track.whole.stations.join() === stations.join()) {
    tracks.delete(opposite);
    return { ...known, across: (weights) => weights.toReversed() };
  }
  const own = trackOf(deck, [girder], stationing);
  if (deck.isSymmetric && girder < opposite && count * stations.length ** 2 <= ROOM) tracks.set(girder, own);
  return own;
}
