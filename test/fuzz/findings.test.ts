import assert from 'node:assert/strict';
import { moving } from '../../src/interpreter/analysis/combination.js';
import { envelopeOf } from '../../src/interpreter/analysis/envelope.js';
import { MovingLoad } from '../../src/interpreter/analysis/moving-load.js';
import { constant, valueAt } from '../../src/interpreter/analysis/piecewise.js';
import { stationing } from '../../src/interpreter/analysis/stations.js';
import { Track } from '../../src/interpreter/analysis/track.js';
import { evenStuds } from '../../src/interpreter/design/even-studs.js';
import { Judge, spanOfZone } from '../../src/interpreter/design/judge.js';
import { densityOf } from '../../src/interpreter/design/layouts.js';
import { MOST_ROWS_TRIED } from '../../src/interpreter/design/rationing.js';
import { zonedStuds } from '../../src/interpreter/design/stud-zones.js';
import { finished, type Work } from '../../src/interpreter/design/work.js';
import { solving } from '../../src/interpreter/job.js';
import type { Beam } from '../../src/interpreter/model/beam.js';
import type { StudZone } from '../../src/interpreter/model/cross-section.js';
import { rowCount } from '../../src/interpreter/model/geometry.js';
import type { Check } from '../../src/interpreter/result/result.js';
import { studCount } from '../../src/interpreter/section/quantities.js';
import { sumOf } from '../../src/interpreter/util.js';
import { read } from '../../src/reader/index.js';
import { beamOf, checkOf, near, outcomesOf } from '../interpreter/support.js';

const FLOOR = 'section IPE 300 S355\nspacing 3 m\nslab 130 mm C25/30\nstuds 19 mm x 100 mm every 150 mm\nspan 6 m';

describe('a beam at the edge of the rules', () => {
  it('passes nothing that needs lightweight concrete of no density', () => {
    const beam = beamOf(FLOOR, 'slab 130 mm LC25/28 density 0 kN/m3');
    assert.equal(beam.verdict, 'incomplete');
    assert.match(checkOf(beam, 'deflection.total').message, /covers lightweight concrete from 800 kg\/m3/);
  });

  it('iterates an arrangement that holds no load', () => {
    const [{ values }] = beamOf(FLOOR, `analysis iterative\nfactors gamma_G 1.35 gamma_G_inf 0
      section IPE 300 S355 density 0 kN/m3\nslab 130 mm C25/30 weight 3 kN/m2`).supports;
    near(values.R_min, 0);
    near(values.R_max, (1.35 * 3 * 3 * 6) / 2);
  });

  it('takes a typed moment that is only rounding as none', () => {
    const utilisations = (M: string) => beamOf(FLOOR, `section IPE 400 S355\nrebar 12 mm every 100 mm depth 40 mm
      forces at 4 m M ${M} kNm V 100 kN`).checks.map(({ id, utilisation }) => [id, utilisation]);
    assert.deepEqual(utilisations('-1e-306'), utilisations('0'));
  });

  it('takes such an axial force and such a torque as none', () => {
    const checks = (forces: string) => beamOf(`code EC2\nspan 6 m\nsection concrete 300 mm x 550 mm C30/37
      rebar bottom 3 x 25 mm depth 500 mm\nforces at 3 m M 100 kNm ${forces}`).checks.map(({ id, utilisation }) => [id, utilisation]);
    assert.deepEqual(checks('N 1e-303 kN T -1e-18 kNm'), checks(''));
  });

  it('takes such a moment as none over a bearing too', () => {
    const check = (M: string) =>
      checkOf(beamOf(FLOOR, `support bearing 100 mm\nspan 6 m\nforces at 0 m M ${M} kNm V 200 kN`), 'web.transverse');
    near(check('-1e-306').values.F_Ed, 200);
    assert.deepEqual(check('-1e-306').working, check('0').working);
  });

  it('holds a length of bare girder beside a slender pier to 0.9 of its plastic moment', () => {
    const [{ result }] = outcomesOf(`bridge B {
      span 10 m\nspan 20 m\nsection IPE 600 S355\nslab 180 mm C35/45\nrebar 25 mm every 100 mm depth 50 mm
      studs 22 mm x 150 mm every 200 mm across 2 to 14 m\nwidth 4 m\ngirder at 1 m\ngirder at 3 m\n}`);
    // W_pl,y of an IPE 600 is 3512 cm3, and its 19 mm flanges yield at 355 MPa by EN 1993-1-1 Table 3.1.
    const { clause, values } = checkOf(result, 'bending.sagging');
    assert.equal(clause, 'EN 1994-2 6.2.1.3(2)');
    near(values.M_Rd, 0.9 * 3512 * 0.355, 0.005);
  });

  it('asks for a force where the resistance of a connector is not known', () => {
    const beam = beamOf(FLOOR, `span 6 m\nspan 6 m\nrebar 12 mm every 150 mm depth 30 mm\nload imposed 60 kN/m
      studs 9 mm x 100 mm every 150 mm on span 2`);
    const { status, message } = checkOf(beam, 'connection.hogging');
    assert.equal(status, 'fail');
    assert.match(message, /It needs connectors for \d+ kN between/);
  });
});

const modelOf = (block: string) => read(`beam B {\n${block}\n}`).beams[0].model!;

/** Judges each zone by a rule in place of the checks, and counts the trials and their rows. */
class CountingJudge extends Judge {
  trials = 0;
  rows = 0;

  constructor(private readonly isShort: (zone: StudZone, sideBySide: boolean) => boolean) {
    super(() => false);
  }

  override *faults(beam: Beam, spans?: readonly number[]): Work<Check[]> {
    yield;
    this.trials++;
    this.rows += sumOf(beam.studs, rowCount);
    return beam.studs.filter((zone) => this.isShort(zone, spans !== undefined))
      .map((zone) => ({ id: 'connection.degree', status: 'fail', span: spanOfZone(beam, zone) }) as Check);
  }
}

describe('the work on an outsize beam', () => {
  const long = (deck = '') => modelOf(`span 500 m\nspan 500 m\nsection HEB 1000 S355\nspacing 3 m\nslab 200 mm C30/37\n${deck}
    studs auto 19 mm x 100 mm zones 8 across 12`);

  for (const deck of ['', 'deck transverse profile "Cofraplus 60" thickness 0.88 mm']) {
    it(`is rationed for zones of studs ${deck ? 'in ribs' : 'in a solid slab'}, which still pass and save`, () => {
      const need = (x: number) => (12 / 210) * Math.abs(Math.cos((Math.PI * x) / 500_000));
      const isShort = (zone: StudZone) => densityOf(zone) < Math.max(need(zone.from), need(zone.to));
      const [beam, judge] = [long(deck), new CountingJudge(isShort)];
      const even = finished(evenStuds(new CountingJudge(isShort), beam))!;
      const { studs } = finished(zonedStuds(judge, beam, even));
      assert.ok(!studs.some(isShort));
      assert.ok(studCount(studs) < 0.9 * studCount(even), `${studCount(studs)} of ${studCount(even)} studs`);
      assert.ok(judge.rows <= 2 * MOST_ROWS_TRIED + 3 * sumOf(even, rowCount), `${judge.rows} rows`);
    });
  }

  it('is a few trials where each span of the whole beam can lose hundreds of layouts', () => {
    const judge = new CountingJudge(({ spacing }, sideBySide) => spacing > (sideBySide ? 100 : 700));
    assert.deepEqual(finished(evenStuds(judge, long()))?.map(({ spacing }) => spacing), [700, 700]);
    assert.ok(judge.trials < 60, `${judge.trials} trials`);
  });

  it('holds no trial of zones that are sparser than some that fell short', () => {
    const beam = modelOf(`span 18.6 m\nspacing 3 m\nslab 200 mm C30/37\nstuds auto 19 mm x 100 mm zones 8\nload imposed 200 kN/m
      section welded S355 top 600 mm x 30 mm web 10000 mm x 30 mm bottom 600 mm x 30 mm`);
    const trials = [...solving([beam])].length;
    assert.ok(trials < 80, `${trials} trials`);
  });

  it('is one curve for each unit case in the envelope of a vehicle, even if each is made afresh', () => {
    const track = new Track(stationing([{ from: 0, to: 60_000 }], [], 60), 1, (_line, load) => load);
    let curves = 0;
    const envelope = envelopeOf(moving(new MovingLoad(track, { axles: [{ x: 0, P: 5 }] }, [1], { name: 'axle' })), () => {
      curves++;
      return constant(2, 0, 60_000);
    }, 1);
    near(valueAt(envelope!, 30_500), 10);
    assert.ok(curves <= track.casesOn(track.whole).length + 1, `${curves} curves`);
  });
});
