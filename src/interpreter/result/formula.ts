import { perValue } from '../util.js';
import { formatQuantity, type Quantity } from './quantity.js';

type Operator = '+' | '-' | '*' | '/' | '^';

/** A formula's tree. Brackets are kept, so that it can be printed as it was written. */
export type Expression =
  | { type: 'number'; value: number }
  | { type: 'symbol'; name: string }
  | { type: 'negate' | 'group'; operand: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { type: 'call'; name: string; args: Expression[] };

const FUNCTIONS = ['sqrt', 'min', 'max', 'abs', 'exp', 'ln', 'ceil', 'floor'];
const SYMBOL = /\b[A-Za-z]\w*\b(?!\()/g;
const TOKEN = /\d+(?:\.\d+)?(?:e[+-]?\d+)?|[A-Za-z]\w*|\S/g;

/** Reads numbers, symbols, `pi`, + - * / ^, brackets and the functions above. */
export function parseFormula(formula: string): Expression {
  const tokens = (formula.match(TOKEN) ?? []).reverse();
  const take = (...wanted: string[]): string | undefined => (wanted.includes(tokens.at(-1) ?? '') ? tokens.pop() : undefined);
  const malformed = (): never => {
    throw new Error(`Malformed formula: ${formula}`);
  };
  const closed = (expression: Expression): Expression => (take(')') ? expression : malformed());
  const chain = (operators: Operator[], operand: () => Expression): Expression => {
    let left = operand();
    for (let operator = take(...operators); operator; operator = take(...operators)) {
      left = { type: 'binary', operator: operator as Operator, left, right: operand() };
    }
    return left;
  };
  const sum = (): Expression => chain(['+', '-'], () => chain(['*', '/'], power));
  const power = (): Expression => {
    if (take('-')) return { type: 'negate', operand: power() };
    const left = atom();
    return take('^') ? { type: 'binary', operator: '^', left, right: power() } : left;
  };
  const atom = (): Expression => {
    if (take('(')) return closed({ type: 'group', operand: sum() });
    const name = tokens.pop() ?? '';
    if (/^\d/.test(name)) return { type: 'number', value: Number(name) };
    if (!/^[A-Za-z]/.test(name)) return malformed();
    if (!take('(')) return { type: 'symbol', name };
    const args = [sum()];
    while (take(',')) args.push(sum());
    return FUNCTIONS.includes(name) ? closed({ type: 'call', name, args }) : malformed();
  };
  const expression = sum();
  return tokens.length === 0 ? expression : malformed();
}

/** A number is in N and mm, and is shown in its symbol's usual unit; a quantity is shown as it is. */
export type Inputs = Record<string, number | Quantity>;

/** Significant digits of the numbers put into a printed formula. */
export const SUBSTITUTION_DIGITS = 5;

/** The formula with each symbol replaced by its value and unit. */
export function substitute(formula: string, inputs: Record<string, Quantity>): string {
  return formula.replace(SYMBOL, (symbol: string, offset: number) => {
    const input = inputs[symbol] as Quantity | undefined;
    if (!input) return symbol;
    const text = formatQuantity(input, SUBSTITUTION_DIGITS);
    const ambiguous = input.value < 0 || (input.unit !== '' && formula[offset + symbol.length] === '^');
    return ambiguous ? `(${text})` : text;
  });
}

const symbolsIn = perValue((formula: string) => new Set(formula.match(SYMBOL)));

/** Those of some inputs that a formula names. */
export function usedIn(formula: string, inputs: Inputs): Inputs {
  const symbols = symbolsIn(formula);
  return Object.fromEntries(Object.entries(inputs).filter(([symbol]) => symbols.has(symbol)));
}
