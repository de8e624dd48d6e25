// The benchmark is bundled as the product is, since a loader that compiles on the fly gives other timings.
import { build } from 'esbuild';
import { quickerSyntax } from './build/quicker-syntax.mjs';
import { mustRun, node, PROJECT } from './run.mjs';

const outfile = 'node_modules/.cache/spanwise/bench.cjs';

mustRun(node('esbuild.mjs', 'cli', 'server'));
await build({
  absWorkingDir: PROJECT, entryPoints: ['test/bench/bench.ts'], outfile, bundle: true, platform: 'node', minifySyntax: true,
  plugins: [quickerSyntax],
});
mustRun(node('--expose-gc', outfile, ...process.argv.slice(2)));
