import type { Expression, Inputs } from './formula.js';
import { baseValue } from './quantity.js';

const OPERATIONS = ['*', '/', '+', '-', '^', 'min', 'max', 'sqrt', 'abs', 'exp', 'ln', 'ceil', 'floor'];

/** The operation with this index. A function of one value takes `a`. */
function applied(operation: number, a: number, b: number): number {
  switch (operation) {
    case 0: return a * b;
    case 1: return a / b;
    case 2: return a + b;
    case 3: return a - b;
    case 4: return b === 2 ? a * a : a ** b;
    case 5: return Math.min(a, b);
    case 6: return Math.max(a, b);
    case 7: return Math.sqrt(a);
    case 8: return Math.abs(a);
    case 9: return Math.exp(a);
    case 10: return Math.log(a);
    case 11: return Math.ceil(a);
    default: return Math.floor(a);
  }
}

/** A formula as a list of operations on a row of cells, so that evaluating it walks no tree and makes no garbage. */
export class Evaluator {
  /** With the cell of each. */
  private readonly symbols: string[] = [];
  private readonly slots: number[] = [];
  /** Four numbers for each operation: its index, the two cells that it reads and the one that it fills. */
  private readonly program: number[] = [];
  private readonly cells: number[] = [];
  private readonly result: number;

  constructor(expression: Expression) {
    const { symbols, slots, program, cells } = this;
    const cell = (value = -0): number => cells.push(value) - 1;
    const operation = (name: string, a: number, b = a): number => {
      if (!OPERATIONS.includes(name)) throw new Error(`A formula has no ${name}.`);
      return program[program.push(OPERATIONS.indexOf(name), a, b, cell()) - 1];
    };
    const symbol = (name: string): number => {
      if (!symbols.includes(name)) slots[symbols.push(name) - 1] = cell();
      return slots[symbols.indexOf(name)];
    };
    const cellOf = (node: Expression): number => {
      switch (node.type) {
        case 'number': return cell(node.value);
        case 'symbol': return node.name === 'pi' ? cell(Math.PI) : symbol(node.name);
        case 'group': return cellOf(node.operand);
        case 'negate': return operation('-', cell(0), cellOf(node.operand));
        case 'binary': return operation(node.operator, cellOf(node.left), cellOf(node.right));
        case 'call': return node.args.length === 1
          ? operation(node.name, cellOf(node.args[0])) : node.args.map(cellOf).reduce((a, b) => operation(node.name, a, b));
      }
    };
    this.result = cellOf(expression);
  }

  valueFor(inputs: Inputs): number {
    const { symbols, slots, program, cells } = this;
    for (let i = 0; i < symbols.length; i++) {
      const input = inputs[symbols[i]] as Inputs[string] | undefined;
      if (input === undefined) throw new Error(`${symbols[i]} is missing from a formula.`);
      cells[slots[i]] = typeof input === 'number' ? input : baseValue(input);
    }
    for (let i = 0; i < program.length; i += 4) cells[program[i + 3]] = applied(program[i], cells[program[i + 1]], cells[program[i + 2]]);
    return cells[this.result];
  }
}
