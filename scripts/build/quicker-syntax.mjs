// Bundles the interpreter in the forms of quicker-forms.mjs.
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { quickened, unpaired } from './quicker-forms.mjs';

const ROOT = resolve(import.meta.dirname, '../..');
const PRELUDE = `import { $flatMap, $pushed } from ${JSON.stringify(join(import.meta.dirname, 'quicker-lists.mjs'))};\n`;

/** Gives the source of any of these TypeScript files, rewritten. */
export function rewriter(paths) {
  const { compilerOptions } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson({ ...compilerOptions, lib: ['ES2023'], types: [] }, ROOT);
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const isArray = (type) => (type.isUnion() ? type.types.every(isArray) : checker.isArrayType(type) || checker.isTupleType(type));
  const isList = (node) => isArray(checker.getTypeAtLocation(ts.getOriginalNode(node)));
  return (path) => {
    const { transformed } = ts.transform(program.getSourceFile(path), [(context) => function visit(node) {
      return quickened(ts.visitEachChild(unpaired(node), visit, context), isList);
    }]);
    return PRELUDE + ts.createPrinter({ removeComments: true }).printFile(transformed[0]);
  };
}

let rewrite;
/** Several bundles read each file. */
const known = new Map();

export const quickerSyntax = {
  name: 'quicker-syntax',
  setup: (bundler) => bundler.onLoad({ filter: /[\\/]src[\\/]interpreter[\\/].*\.ts$/ }, ({ path }) => {
    rewrite ??= rewriter(ts.sys.readDirectory(join(ROOT, 'src/interpreter'), ['.ts']));
    if (!known.has(path)) known.set(path, rewrite(path));
    return { contents: known.get(path), loader: 'ts' };
  }),
};
