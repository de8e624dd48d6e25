// Some forms that read well are slow in Node 20, or slow to compile, so a bundle writes the interpreter's in another way.
// Each rewriting takes a node whose parts are already rewritten, and `isList`, which tells by its type whether a node is an array.
import ts from 'typescript';

const { factory } = ts;
const call = (name, ...args) => factory.createCallExpression(factory.createIdentifier(name), undefined, args);
const declaration = (name, value) => factory.createVariableDeclaration(name, undefined, undefined, value);

/** `{ ...a, more }` gives each object a hidden class of its own, which slows all code that reads it: `Object.assign({}, a, { more })`. */
function unspread(node) {
  if (!ts.isObjectLiteralExpression(node) || node.properties.length < 2 || !ts.isSpreadAssignment(node.properties[0])) return undefined;
  const firstOwn = node.properties.findIndex((property) => !ts.isSpreadAssignment(property));
  const spread = node.properties.slice(0, firstOwn < 0 ? undefined : firstOwn).map(({ expression }) => expression);
  const own = firstOwn < 0 ? [] : [factory.createObjectLiteralExpression(node.properties.slice(firstOwn))];
  const assign = factory.createPropertyAccessExpression(factory.createIdentifier('Object'), 'assign');
  return factory.createCallExpression(assign, undefined, [factory.createObjectLiteralExpression(), ...spread, ...own]);
}

const isPlain = (element) => ts.isBindingElement(element) && !element.dotDotDotToken && !element.initializer;

function apart(pair) {
  const { name, initializer } = pair;
  if (!ts.isArrayBindingPattern(name) || !initializer || !ts.isArrayLiteralExpression(initializer)) return [pair];
  const [targets, values] = [name.elements, initializer.elements];
  if (targets.length !== values.length || !targets.every(isPlain) || values.some(ts.isSpreadElement)) return [pair];
  return targets.flatMap((target, i) => apart(declaration(target.name, values[i])));
}

/** `const [a, b] = [x, y]` makes a list for nothing: `const a = x, b = y`. */
export function unpaired(node) {
  return ts.isVariableDeclarationList(node) ? factory.updateVariableDeclarationList(node, node.declarations.flatMap(apart)) : node;
}

/** `[a, b]` as a pattern walks an iterator: `{ 0: a, 1: b }`. */
function byIndex(node, isList) {
  if (!ts.isArrayBindingPattern(node) || node.elements.some((element) => element.dotDotDotToken) || !isList(node)) return undefined;
  return factory.createObjectBindingPattern(node.elements.flatMap((element, i) => (ts.isOmittedExpression(element)
    ? [] : factory.createBindingElement(undefined, factory.createNumericLiteral(i), element.name, element.initializer))));
}

/** So does `for (const a of list) …`: `for (let $i = 0, $list = list; $i < $list.length; $i++) { const a = $list[$i]; … }`. */
function counted(node, isList) {
  if (!ts.isForOfStatement(node) || node.awaitModifier || !ts.isVariableDeclarationList(node.initializer)) return undefined;
  if (!isList(ts.getOriginalNode(node).expression)) return undefined;
  const [i, list] = ['$i', '$list'].map((name) => factory.createIdentifier(name));
  const { declarations: [{ name }], flags } = node.initializer;
  const item = factory.createVariableDeclarationList([declaration(name, factory.createElementAccessExpression(list, i))], flags);
  const counters = [declaration(i, factory.createNumericLiteral(0)), declaration(list, node.expression)];
  return factory.createForStatement(
    factory.createVariableDeclarationList(counters, ts.NodeFlags.Let),
    factory.createLessThan(i, factory.createPropertyAccessExpression(list, 'length')), factory.createPostfixIncrement(i),
    factory.createBlock([factory.createVariableStatement(undefined, item), node.statement]),
  );
}

const isAssigned = (node) => (ts.isBinaryExpression(node.parent) && node.parent.left === node)
  || (ts.isForOfStatement(node.parent) && node.parent.initializer === node)
  || ((ts.isArrayLiteralExpression(node.parent) || ts.isObjectLiteralExpression(node.parent) || ts.isPropertyAssignment(node.parent))
    && isAssigned(node.parent));

/** And each spread that does not open a list: `[a, ...b, c]` is `$pushed($pushed([a], b), [c])`. */
function pushed(node, isList) {
  if (!ts.isArrayLiteralExpression(node) || !node.elements.slice(1).some(ts.isSpreadElement)) return undefined;
  const original = ts.getOriginalNode(node);
  const spreads = original.elements.slice(1).filter(ts.isSpreadElement);
  if (isAssigned(original) || !spreads.every(({ expression }) => isList(expression))) return undefined;
  const first = node.elements.findIndex((element, i) => i > 0 && ts.isSpreadElement(element));
  return node.elements.slice(first).reduce((list, element) =>
    call('$pushed', list, ts.isSpreadElement(element) ? element.expression : factory.createArrayLiteralExpression([element])),
  factory.createArrayLiteralExpression(node.elements.slice(0, first)));
}

/** The built-in `flatMap` adds each item by the general rules for any object. */
function flattened(node, isList) {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || node.arguments.length !== 1) return undefined;
  const { expression: method } = node;
  const applies = ts.isPropertyAccessExpression(method) && method.name.text === 'flatMap' && isList(ts.getOriginalNode(method).expression);
  return applies ? call('$flatMap', method.expression, node.arguments[0]) : undefined;
}

export function quickened(node, isList) {
  return unspread(node) ?? byIndex(node, isList) ?? counted(node, isList) ?? pushed(node, isList) ?? flattened(node, isList) ?? node;
}
