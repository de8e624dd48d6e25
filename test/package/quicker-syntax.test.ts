import assert from 'node:assert/strict';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { rewriter } from '../../scripts/build/quicker-syntax.mjs';
import { PROJECT, scratchFolders, spanwise } from '../cli/command.js';
import { beamFiles, outcomesOf } from '../interpreter/support.js';

const FORMS = `
  const log: unknown[] = [], pair = [1, [2, 3]] as const, set = new Set([4, 5]);
  const [a, [, b]] = pair, [c = 6] = [] as number[], [d] = set, [e, ...rest] = [7, 8, 9], [[f, g], h] = [[10, 11], 12];
  let [p, q] = [1, 2], tail: number[];
  [p, q] = [q, p];
  [p, ...tail] = [q, ...rest, p];
  log.push(a, b, c, d, e, rest, f, g, h, p, q, tail, [0, ...set, ...rest], [...set, ...rest, [1]], { ...{ a, b }, b: 0 });
  const growing = [1], later: (() => number)[] = [];
  outer: for (const item of growing) {
    later.push(() => item);
    if (item < 4) growing.push(item + 1);
    for (const [k, v] of [[item, 2]]) if (k === v) continue outer;
    log.push(item);
  }
  function* lazily() {
    log.push('first');
    yield 1;
    log.push('second');
  }
  for (const item of lazily()) log.push(item);
  for (const [key, value] of new Map([['k', 1]])) log.push(key, value);
  log.push(later.map((get) => get()), rest.flatMap((x, i) => (i > 0 ? x : [[x], i])));
  log.push((undefined as number[] | undefined)?.flatMap((x) => x));
  export default log;
`;

function run(contents: string) {
  const [{ text }] = buildSync({ stdin: { contents, loader: 'ts', resolveDir: PROJECT }, bundle: true, write: false, globalName: 'made' })
    .outputFiles;
  return runInThisContext(`(() => { ${text}; return made.default; })()`);
}

describe('the forms that a bundle writes in another way', () => {
  const folderOf = scratchFolders();

  it('keep their meaning, on lists and on whatever else can be walked', () => {
    const path = join(folderOf({ 'forms.ts': FORMS }), 'forms.ts');
    const rewritten = rewriter([path])(path);
    for (const form of ['{ 0: a', '$list = growing', '$pushed(', '$flatMap(rest', 'Object.assign', 'f = 10', '[d] = set', 'of lazily()']) {
      assert.ok(rewritten.includes(form), form);
    }
    assert.deepEqual(run(rewritten), run(FORMS));
  }).timeout(60_000);

  it('leave the results of every example as the source gives them', () => {
    const examples = beamFiles('examples');
    const { stdout } = spanwise(['check', '--format', 'json', ...examples.map(({ path }) => `examples/${path}`)], { cwd: PROJECT });
    const found = (beams: { checks: { message: string; case: string }[] }[]) =>
      beams.flatMap(({ checks }) => checks.map((check) => `${check.message} ${check.case}`));
    JSON.parse(stdout).files.forEach((file: { beams: [] }, i: number) =>
      assert.deepEqual(found(file.beams), found(outcomesOf(examples[i].text).map(({ result }) => result))));
  }).timeout(180_000);
});
