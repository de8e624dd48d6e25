import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { CLI } from './command.js';

/** With every influence line and unit response kept, each of these would need over 1 GB. */
const LARGE = {
  'a bridge with 880 stiffeners': `bridge B {\nspan 500 m\nspan 38.3 m\nsection IPE 600 S355\nslab 236 mm C12/15\nwidth 2 m
    studs 22 mm x 150 mm every 200 mm across 2\ngirder at 0.2 m\ngirder at 1.8 m\ntrack at 1 m\ntraffic LM71\nbracing every 8 m
    stiffener 72.7 mm x 0.5 mm every 0.609 m\ndistribution lever\n}`,
  'a vehicle on 20 concrete spans': `beam B {\ncode EC2\n${'span 6 m\n'.repeat(20)}section concrete 300 mm x 550 mm C30/37
    rebar bottom 2 x 12 mm depth 500 mm\nvehicle axles 2 x 200 kN every 1.37 m\n}`,
};

describe('under a heap of 400 MB', function () {
  this.timeout(180_000);

  for (const [name, input] of Object.entries(LARGE)) {
    it(`${name} gets its verdict`, () => {
      const { status, stdout } = spawnSync(process.execPath, ['--max-old-space-size=400', CLI, 'check', '-'], { input, encoding: 'utf8' });
      assert.equal(status, 1);
      assert.match(stdout, /beams?: \d failed/);
    });
  }
});
