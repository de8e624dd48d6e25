// `node esbuild.mjs` builds everything; `node esbuild.mjs cli server` builds only the bundles named.
import { build } from 'esbuild';
import { examples } from './scripts/build/examples.mjs';
import { generateParser } from './scripts/build/grammar.mjs';
import { notices } from './scripts/build/notices.mjs';
import { reportStyles } from './scripts/build/report-styles.mjs';
import { quickerSyntax } from './scripts/build/quicker-syntax.mjs';
import { writeAtomically } from './scripts/build/write.mjs';

/** Only `spanwise lsp` needs the language server, so the command loads the extension's copy and starts faster without it. */
const serverApart = {
  name: 'server-apart',
  setup: (bundler) => bundler.onResolve({ filter: /\/server\/main\.js$/ }, () => ({ path: './server.cjs', external: true })),
};

const SHEBANG = { js: '#!/usr/bin/env node' };
const NODE = { platform: 'node', format: 'cjs', target: 'node20', mainFields: ['module', 'main'] };
const WEB = { platform: 'browser', format: 'iife', target: 'es2022' };
const EXTENSION = { format: 'cjs', external: ['vscode'], plugins: [examples] };
const BUNDLES = {
  cli: { ...NODE, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli.cjs', banner: SHEBANG, plugins: [serverApart] },
  library: { ...NODE, entryPoints: ['src/index.ts'], outfile: 'dist/index.cjs' },
  server: { ...NODE, entryPoints: ['src/server/main.ts'], outfile: 'dist/server.cjs' },
  extension: { ...NODE, ...EXTENSION, entryPoints: ['src/extension/main.ts'], outfile: 'dist/extension.cjs' },
  browser: { ...WEB, ...EXTENSION, entryPoints: ['src/extension/browser.ts'], outfile: 'dist/browser.js' },
  worker: { ...WEB, entryPoints: ['src/server/worker.ts'], outfile: 'dist/worker.js' },
  webview: { ...WEB, entryPoints: ['webview/main.tsx'], outfile: 'dist/webview.js' },
};

/** Names are kept, so that a stack trace can be read. The licences go to one file of notices instead of comments. */
const COMMON = { bundle: true, minifyWhitespace: true, minifySyntax: true, lineLimit: 500, legalComments: 'none', logLevel: 'warning' };

async function bundle(options) {
  const plugins = [...options.plugins ?? [], reportStyles, quickerSyntax];
  const { outputFiles, metafile } = await build({ ...COMMON, ...options, plugins, write: false, metafile: true });
  for (const { path, contents, text } of outputFiles) writeAtomically(path, contents, text.startsWith('#!') ? 0o755 : 0o644);
  return metafile;
}

const named = process.argv.slice(2);
const wanted = named.length > 0 ? named : Object.keys(BUNDLES);
const unknown = wanted.find((name) => !Object.hasOwn(BUNDLES, name));
if (unknown !== undefined) {
  console.error(`There is no bundle "${unknown}". Choose from: ${Object.keys(BUNDLES).join(', ')}.`);
  process.exit(2);
}

process.chdir(import.meta.dirname);
generateParser();
const results = await Promise.allSettled(wanted.map((name) => bundle(BUNDLES[name])));
const failures = results.filter(({ status }) => status === 'rejected');
// esbuild has already printed its own errors.
for (const { reason } of failures) if (!reason.errors) console.error(reason);
if (failures.length > 0) process.exit(1);
if (named.length === 0) writeAtomically('dist/THIRD-PARTY-NOTICES.txt', notices(results.map(({ value }) => value)));
if (wanted.includes('library')) {
  const { writeDeclarations } = await import('./scripts/build/declarations.mjs');
  writeDeclarations('src/index.ts', 'dist/types');
}
