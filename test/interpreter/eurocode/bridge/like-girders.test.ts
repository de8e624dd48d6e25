import assert from 'node:assert/strict';
import type { BeamResult } from '../../../../src/interpreter/result/result.js';
import { checkOf, near, outcomesOf } from '../../support.js';
import { plates } from './simple-span.js';

const WIDTH = 10;

/** Lines for a deck, with each place across it given by `y`. */
type Deck = (y: (at: number) => string, band: (from: number, to: number) => string) => string;

function girders(deck: Deck, mirrored: boolean) {
  const y = (at: number) => `${mirrored ? WIDTH - at : at} m`;
  const band = (from: number, to: number) => (mirrored ? `from ${y(to)} to ${y(from)}` : `from ${y(from)} to ${y(to)}`);
  return outcomesOf(`bridge B {\nspan 24 m\nsupport stiffened\nspan 30 m\nwidth ${WIDTH} m\n${plates()}\nslab 280 mm C35/45
    rebar 20 mm every 100 mm depth 60 mm\nstuds 22 mm x 150 mm every 200 mm across 3\nbracing every 6 m\nstiffener 160 mm x 16 mm every 6 m
    pour from 0 m to 20 m age 0 days\npour from 20 m to 54 m age 7 days\n${deck(y, band)}\n}`).map(({ result }) => result);
}

const words = ({ assumptions }: BeamResult) => assumptions.flatMap((text) => text.split(/[:,] /)).sort();

/** A girder that comes late may take over the work on an earlier one. Seen from the other end of the bridge, it comes early. */
function assertSameFromEitherEnd(deck: Deck) {
  const [own, mirrored] = [girders(deck, false), girders(deck, true).reverse()];
  own.forEach((girder, i) => {
    for (const id of new Set([...girder.checks, ...mirrored[i].checks].map((check) => check.id))) {
      near(checkOf(girder, id).utilisation ?? -1, checkOf(mirrored[i], id).utilisation ?? -1, 1e-5);
    }
    girder.supports.forEach(({ values }, k) => near(values.R_max, mirrored[i].supports[k].values.R_max.value, 1e-6));
    assert.deepEqual(words(girder), words(mirrored[i]));
  });
  return own;
}

const usage = (girder: BeamResult, id: string) => checkOf(girder, id).utilisation!;

describe('a girder has the same results from either end of its bridge', () => {
  const road: Deck = (y, band) => `carriageway ${band(2.5, 9.5)}\nfootway ${band(0, 2.5)}\ntraffic LM1\nfatigue lorries 0.5e6
    load permanent 6 kN/m offset ${y(0.2)}`;

  it('on a symmetric deck whose lanes lie to one side', () => {
    const [left, right] = assertSameFromEitherEnd((y, band) => `girder at 2 m\ngirder at 8 m\n${road(y, band)}`);
    assert.ok(usage(right, 'fatigue.steel') > 1.1 * usage(left, 'fatigue.steel'));
    assert.equal(usage(right, 'construction.bending'), usage(left, 'construction.bending'));
  });

  it('on a deck that is not symmetric', () => {
    const [left, right] = assertSameFromEitherEnd((y, band) => `girder at ${y(2)}\ngirder at ${y(9)}\n${road(y, band)}`);
    assert.ok(usage(left, 'construction.bending') > 1.1 * usage(right, 'construction.bending'));
  });

  it('with a load on one side during construction', () => {
    const [left, right] = assertSameFromEitherEnd((y) => `girder at 2 m\ngirder at 8 m\ntraffic crowd
      load construction 20 kN/m offset ${y(8)}`);
    assert.ok(usage(right, 'construction.bending') > 1.1 * usage(left, 'construction.bending'));
  });

  for (const method of ['grillage', 'lever', 'rigid']) {
    it(`under a track to one side of four girders, with "distribution ${method}"`, () => {
      const [first, , , last] = assertSameFromEitherEnd((y) => `${[1, 3.5, 6.5, 9].map((at) => `girder at ${at} m`).join('\n')}
        track at ${y(7)}\ntraffic LM71\ndistribution ${method}`);
      assert.ok(usage(last, 'bending.sagging') > 1.1 * usage(first, 'bending.sagging'));
    });
  }
});
