import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MOMENT, SHEAR } from '../../src/interpreter/analysis/limit-state.js';
import { Basis } from '../../src/interpreter/eurocode/basis.js';
import { designOf } from '../../src/interpreter/eurocode/building/analyse.js';
import { Member } from '../../src/interpreter/eurocode/building/member.js';
import { interpretFile } from '../../src/interpreter/index.js';
import { read } from '../../src/reader/index.js';
import { automatic, BRIDGE, continuous, loaded, many, oneSpan, unpropped } from './beams.js';
import { percentile, retained, timed, warm } from './timing.js';
import { keystrokes } from './typing.js';

function checking(text: string) {
  const model = read(text);
  assert.ok(interpretFile(model).beams.every(({ result }) => result.verdict !== 'error'), text);
  return () => interpretFile(model);
}

function reading(text: string) {
  checking(text);
  return () => interpretFile(read(text));
}

function bridge() {
  assert.deepEqual(interpretFile(read(BRIDGE)).beams.map(({ result }) => result.verdict), ['pass', 'pass']);
  return warm(() => interpretFile(read(BRIDGE)));
}

function envelopes() {
  const beam = read(continuous(5)).beams[0].model!;
  return warm(() => {
    const { ultimate } = designOf(new Member(beam, new Basis(beam)));
    return [MOMENT, SHEAR].flatMap((effect) => [ultimate.envelope(effect, 1), ultimate.envelope(effect, -1)]);
  });
}

/** As a multiple of the start of an empty script, with the two run in turn. */
function command(text: string, runs: number) {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-bench-'));
  const [file, empty] = [join(folder, 'floor.beam'), join(folder, 'empty.cjs')];
  writeFileSync(file, text);
  writeFileSync(empty, '');
  const run = (...args: string[]) => timed(() => assert.equal(spawnSync(process.execPath, args, { stdio: 'ignore' }).status, 0));
  const pairs = Array.from({ length: runs }, () => [run('dist/cli.cjs', 'check', file), run(empty)]);
  rmSync(folder, { recursive: true });
  return percentile(pairs.map(([ours]) => ours), 0.5) / percentile(pairs.map(([, bare]) => bare), 0.5);
}

type Row = [work: string, target: number, unit: string, measure: () => number | Promise<number>];

function tenfold(what: string, textOf: (count: number) => string, count: number): Row[] {
  const ratio = (measure: typeof warm) => () => {
    const [few, more] = [textOf(count), textOf(10 * count)].map((text) => measure(reading(text)));
    return more / few;
  };
  const work = `${10 * count} ${what} against ${count}`;
  return [[`${work}: time`, 12, 'times', ratio(warm)], [`${work}: memory`, 12, 'times', ratio(retained)]];
}

const ROWS: Row[] = [
  ['Exact envelopes of five spans', 1, 'ms', envelopes],
  ['Whole check, one span', 1.5, 'ms', () => warm(checking(oneSpan()))],
  ['Whole check, one span, unpropped', 1.5, 'ms', () => warm(checking(unpropped(oneSpan())))],
  ['Whole check, five spans', 10, 'ms', () => warm(checking(continuous(5)))],
  ['Whole check, five spans, unpropped', 10, 'ms', () => warm(checking(unpropped(continuous(5))))],
  ['Keystroke to diagnostics, five spans', 40, 'ms', () => keystrokes((span) => continuous(5, span))],
  ['Keystroke to diagnostics, one beam among 200', 250, 'ms', () => keystrokes((span) => many(200, span))],
  ['`section auto any` with `studs auto`', 100, 'ms', () => warm(checking(unpropped(automatic)))],
  ['Whole check, both girders of a 30 + 40 + 30 m bridge', 250, 'ms', bridge],
  ['`spanwise check`, one beam', 4, 'times', () => command(oneSpan(), 15)],
  ['`spanwise check`, 1,000 beams', 35, 'times', () => command(many(1000), 5)],
  ...tenfold('beams', many, 50),
  ...tenfold('spans', continuous, 5),
  ...tenfold('loads', loaded, 20),
];

async function main(wanted: RegExp) {
  console.log('| Work | Target | Measured |\n|---|---|---|');
  for (const [work, target, unit, measure] of ROWS.filter(([name]) => wanted.test(name))) {
    const value = await measure();
    console.log(`| ${work} | ${target} ${unit} | ${Number(value.toPrecision(2))} ${unit}${value > target ? ', over' : ''} |`);
  }
}

void main(new RegExp(process.argv[2] ?? '', 'i'));
