// Two forms that read well are slow in Node 20, so a bundle writes the interpreter's in another way.
// - `{ ...a, more }` gives each object a hidden class of its own, which slows all code that reads it: `Object.assign({}, a, { more })`.
// - `const [a, b] = [x, y]` makes a list and walks it with an iterator: `const a = x, b = y`.
import { readFile } from 'node:fs/promises';
import ts from 'typescript';

function unspread(node) {
  if (!ts.isObjectLiteralExpression(node) || node.properties.length < 2 || !ts.isSpreadAssignment(node.properties[0])) return node;
  const { factory } = ts;
  const firstOwn = node.properties.findIndex((property) => !ts.isSpreadAssignment(property));
  const spread = node.properties.slice(0, firstOwn < 0 ? undefined : firstOwn).map(({ expression }) => expression);
  const own = firstOwn < 0 ? [] : [factory.createObjectLiteralExpression(node.properties.slice(firstOwn))];
  const assign = factory.createPropertyAccessExpression(factory.createIdentifier('Object'), 'assign');
  return factory.createCallExpression(assign, undefined, [factory.createObjectLiteralExpression(), ...spread, ...own]);
}

const isPlain = (element) => ts.isBindingElement(element) && !element.dotDotDotToken && !element.initializer;

function unpaired(declaration) {
  const { name, initializer } = declaration;
  if (!ts.isArrayBindingPattern(name) || !initializer || !ts.isArrayLiteralExpression(initializer)) return [declaration];
  const [targets, values] = [name.elements, initializer.elements];
  if (targets.length !== values.length || !targets.every(isPlain) || values.some(ts.isSpreadElement)) return [declaration];
  return targets.flatMap((target, i) => unpaired(ts.factory.createVariableDeclaration(target.name, undefined, undefined, values[i])));
}

/** TypeScript source, with those forms rewritten. */
function rewritten(source) {
  const file = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest);
  const { transformed } = ts.transform(file, [(context) => function visit(node) {
    const visited = ts.visitEachChild(node, visit, context);
    return ts.isVariableDeclarationList(visited)
      ? ts.factory.updateVariableDeclarationList(visited, visited.declarations.flatMap(unpaired)) : unspread(visited);
  }]);
  return ts.createPrinter({ removeComments: true }).printFile(transformed[0]);
}

/** Several bundles read each file. */
const known = new Map();

export const quickerSyntax = {
  name: 'quicker-syntax',
  setup: (bundler) => bundler.onLoad({ filter: /[\\/]src[\\/]interpreter[\\/].*\.ts$/ }, async ({ path }) => {
    if (!known.has(path)) known.set(path, readFile(path, 'utf8').then(rewritten));
    return { contents: await known.get(path), loader: 'ts' };
  }),
};
