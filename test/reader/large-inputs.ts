import { readFileSync } from 'node:fs';
import { block, composite, steel, STEEL } from './support.js';

export const times = (count: number, line: (i: number) => string) => Array.from({ length: count }, (_, i) => line(i));
export const loads = (count: number) => times(count, () => 'load permanent 0.01 kN/m');

const lines = (count: number, line: (i: number) => string) => `${times(count, line).join('\n')}\n`;
const spans = (count: number) => times(count, () => 'span 6 m');
const sums = (count: number) => lines(count, (i) => `let a${i} = ${'1+'.repeat(999)}1`);
const heirs = (count: number) => block('template T', ...STEEL, ...loads(998)) + lines(count, (i) => `beam B${i} like T {}`);
const BARS = 'rebar 12 mm every 150 mm depth 30 mm';
const imposed = (count: number) => times(count, () => `load imposed ${3 / count} kN/m`);
const points = (kind: string, count: number, length: number) => (
  times(count, (i) => `load ${kind} 0.1 kN at ${Math.round(((i + 0.5) * length) / count)} mm`)
);
const continuous = (count: number, each: number) => (
  composite(...spans(each), BARS, ...imposed(1)).replace('beam B1', 'template T') + lines(count, (i) => `beam B${i} like T {}`)
);
const VEHICLE = 'vehicle axles 2 x 20 kN every 1.37 m';
const CONCRETE = ['section concrete 300 mm x 550 mm C30/37', 'rebar bottom 3 x 25 mm depth 500 mm', 'rebar top 3 x 25 mm depth 50 mm'];
const ROAD = ['carriageway from 1.5 m to 9.5 m', 'traffic LM1', 'fatigue lorries 0.5e6'];
const RAIL = ['track at 5.5 m', 'traffic LM71', 'traffic SW/2'];
const bridge = (count: number, ...more: string[]) => block('bridge B', ...times(count, () => 'span 30 m'), 'width 11 m', 'girder at 2.5 m',
  'girder at 8.5 m', 'section welded S355 top 700 mm x 40 mm web 1800 mm x 22 mm bottom 900 mm x 65 mm', 'bracing every 7.5 m',
  'slab 280 mm C35/45', 'rebar 20 mm every 130 mm depth 60 mm', 'studs 22 mm x 150 mm every 200 mm across 4', ...more);
const FLOOR = readFileSync(new URL('../../examples/floor.beam', import.meta.url), 'utf8');
const floors = (count: number) => FLOOR + lines(count - 1, (i) => FLOOR.replace(/^[^]*?^beam \w+/m, `beam C${i}`));

/** The limit as its refusal names it, how it is passed, and the text. */
export const PAST_LIMITS: [string, string, () => string][] = [
  ['2 MB', 'a comment', () => `// ${'é'.repeat(1_100_000)}`],
  ['2,000 beams', 'floor beams', () => floors(2001)],
  ['200 spans', 'typed', () => steel(...spans(201))],
  ['5,000 loads', 'typed', () => steel(...loads(5001))],
  ['5,000 loads', 'half inherited', () => block('template T', ...loads(2501)) + block('beam B like T', ...STEEL, ...loads(2500))],
  ['8,000 spans in all', 'inherited', () => continuous(2000, 200)],
  ['20 spans for `analysis iterative`', 'typed', () => composite(...spans(21), 'analysis iterative')],
  ['10,000 places', 'restraints', () => steel(...spans(100), 'restraint top every 59 mm')],
  ['4,000,000 load effects', 'point loads', () => composite(...points('imposed', 2000, 7500))],
  ['4,000,000 load effects', 'on 200 spans', () => composite(...spans(200), ...imposed(4))],
  ['64 nested brackets', 'never closed', () => steel(`span ${'('.repeat(100_000)}`)],
  ['1,000 terms', 'a sum', () => steel(`span ${times(1001, () => '5 mm').join(' + ')}`)],
  ['750,000 words', 'sums', () => sums(376)],
  ['500,000 statements', 'inherited', () => heirs(501)],
  ['500,000 statements', 'made by `every`', () => steel(...times(60, () => 'span 500 m'), 'restraint top every 50 mm')],
  ['10,000 mistakes', 'other text', () => 'some other text\n'.repeat(10_001)],
  ['10,000 mistakes', 'unknown names', () => lines(80_000, (i) => `let a${i} = b${i}`)],
  ['10,000 mistakes', 'unknown sections', () => block('beam B', ...times(10_001, (i) => `section IPE ${1000 + i} S355`))],
];

/** Just within the limits. Too slow for a test: scripts/measure-limits.ts runs them. */
export const AT_LIMITS: Record<string, () => string> = {
  '2 MB of comment': () => `${steel()}// `.padEnd(2 * 1024 * 1024, 'a'),
  '64 brackets and 1,000 terms': () => steel(`span ${'('.repeat(64)}${times(1000, () => '5 mm').join(' + ')}${')'.repeat(64)}`),
  '750,000 words in sums': () => sums(374) + steel(),
  '9,999 unknown names': () => lines(9999, (i) => `let a${i} = b${i}`),
  '2,000 floor beams': () => floors(2000),
  '2,000 composite beams of 4 spans': () => continuous(2000, 4),
  '500,000 inherited statements': () => heirs(499),
  '200 composite spans with 3 imposed loads': () => composite(...spans(200), BARS, ...imposed(3)),
  '20 composite spans with 300 imposed loads': () => composite(...spans(20), BARS, ...imposed(300)),
  '20 composite spans, iterative': () => composite(...spans(20), BARS, ...imposed(1), 'analysis iterative'),
  '1,980 imposed point loads on one span': () => composite(...points('imposed', 1980, 7500)),
  '5,000 permanent point loads on 200 spans': () => composite(...spans(200), BARS, ...points('permanent', 5000, 1_200_000)),
  'a vehicle on 100 composite spans': () => composite(...spans(100), BARS, VEHICLE),
  'a vehicle on 100 concrete spans': () => block('beam B', 'code EC2', ...spans(100), ...CONCRETE, VEHICLE),
  'a road bridge of 20 spans with 3,900 stiffeners': () => bridge(20, ...ROAD, 'stiffener 180 mm x 18 mm every 154 mm'),
  'a rail bridge of 20 spans with 3,900 stiffeners': () => bridge(20, ...RAIL, 'stiffener 180 mm x 18 mm every 154 mm'),
  'a road bridge with 3,900 point loads': () => bridge(3, ...ROAD, ...points('permanent', 3900, 90_000)),
  'a road bridge with 700 changes of section': () => bridge(3, ...ROAD,
    ...times(699, (i) => `plate bottom 500 mm x ${20 + (i % 2)} mm from ${128 * i} mm to ${128 * (i + 1)} mm`)),
  '9,600 stiffeners on 100 spans': () => composite(...spans(100), BARS, 'stiffener 60 mm x 8 mm every 62 mm'),
};
