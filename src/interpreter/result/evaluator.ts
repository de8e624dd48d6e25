import type { Expression, Inputs } from './formula.js';
import { baseValue } from './quantity.js';

/** One operation on two cells, whose result goes into a third. A function of one value has the same cell twice. */
interface Operation {
  name: string;
  a: number;
  b: number;
  into: number;
}

function applied(name: string, a: number, b: number): number {
  switch (name) {
    case '*': return a * b;
    case '/': return a / b;
    case '+': return a + b;
    case '-': return a - b;
    case '^': return a ** b;
    case 'min': return Math.min(a, b);
    case 'max': return Math.max(a, b);
    case 'sqrt': return Math.sqrt(a);
    case 'abs': return Math.abs(a);
    case 'exp': return Math.exp(a);
    case 'ln': return Math.log(a);
    case 'ceil': return Math.ceil(a);
    case 'floor': return Math.floor(a);
    default: throw new Error(`A formula has no ${name}.`);
  }
}

/** A formula as a list of operations on a row of cells, so that evaluating it walks no tree and makes no garbage. */
export class Evaluator {
  private readonly symbols: { name: string; into: number }[] = [];
  private readonly operations: Operation[] = [];
  private readonly cells: Float64Array;
  private readonly result: number;

  constructor(expression: Expression) {
    const values: number[] = [];
    const cell = (value = 0): number => values.push(value) - 1;
    const operation = (name: string, a: number, b = a): number =>
      this.operations[this.operations.push({ name: name, a, b, into: cell() }) - 1].into;
    const symbol = (name: string): number =>
      (this.symbols.find((one) => one.name === name) ?? this.symbols[this.symbols.push({ name, into: cell() }) - 1]).into;
    const cellOf = (node: Expression): number => {
      switch (node.type) {
        case 'number': return cell(node.value);
        case 'symbol': return node.name === 'pi' ? cell(Math.PI) : symbol(node.name);
        case 'group': return cellOf(node.operand);
        case 'negate': return operation('-', cell(), cellOf(node.operand));
        case 'binary': return operation(node.operator, cellOf(node.left), cellOf(node.right));
        case 'call': return node.args.length === 1
          ? operation(node.name, cellOf(node.args[0])) : node.args.map(cellOf).reduce((a, b) => operation(node.name, a, b));
      }
    };
    this.result = cellOf(expression);
    this.cells = Float64Array.from(values);
  }

  valueFor(inputs: Inputs): number {
    const { symbols, operations, cells } = this;
    for (let i = 0; i < symbols.length; i++) {
      const { name, into } = symbols[i], input = inputs[name] as Inputs[string] | undefined;
      if (input === undefined) throw new Error(`${name} is missing from a formula.`);
      cells[into] = typeof input === 'number' ? input : baseValue(input);
    }
    for (let i = 0; i < operations.length; i++) {
      const { name, a, b, into } = operations[i];
      cells[into] = applied(name, cells[a], cells[b]);
    }
    return cells[this.result];
  }
}
