import { Evaluator } from '../../interpreter/result/evaluator.js';
import type { Expression } from '../../interpreter/result/formula.js';
import { baseValue, type Quantity, type Unit } from '../../interpreter/result/quantity.js';
import type { Values } from '../../interpreter/result/result.js';
import { withMarks } from '../../interpreter/result/symbols.js';
import { groupBy } from '../../interpreter/util.js';

/** Powers of force, length, mass and time. A zero suits any. */
type Dimension = readonly number[] | 'any';

const NONE = [0, 0, 0, 0];
const POWERS: Record<string, readonly number[]> = {
  kN: [1, 0, 0, 0], MPa: [1, -2, 0, 0], min: [0, 0, 0, 1], mm: [0, 1, 0, 0], cm: [0, 1, 0, 0], m: [0, 1, 0, 0], km: [0, 1, 0, 0],
  kg: [0, 0, 1, 0], days: [0, 0, 0, 1], Hz: [0, 0, 0, -1],
};
const FACTOR = new RegExp(`(${Object.keys(POWERS).join('|')})(\\d?)`, 'g');
/** Stands for a sum of unlike things, and equals nothing. */
const MIXED = NONE.map(() => Number.NaN);

function times(a: Dimension, b: Dimension, power: number): Dimension {
  return a === 'any' || b === 'any' ? 'any' : a.map((own, i) => own + power * b[i]);
}

function common(a: Dimension, b: Dimension): Dimension {
  if (a === 'any' || b === 'any') return a === 'any' ? b : a;
  return a.every((power, i) => Math.abs(power - b[i]) < 1e-9) ? a : MIXED;
}

function unitDimension(unit: Unit): Dimension {
  const slash = `${unit}/`.indexOf('/');
  return [...unit.matchAll(FACTOR)].reduce<Dimension>(
    (all, { 1: name, 2: power, index }) => times(all, POWERS[name], Number(power || 1) * (index > slash ? -1 : 1)), NONE,
  );
}

function dimension(expression: Expression, inputs: Values): Dimension {
  const of = (part: Expression): Dimension => dimension(part, inputs);
  switch (expression.type) {
    case 'number': return expression.value === 0 ? 'any' : NONE;
    case 'symbol': return unitDimension(inputs[expression.name]?.unit ?? '');
    case 'negate': case 'group': return of(expression.operand);
    case 'call': {
      const shared = expression.args.map(of).reduce(common);
      if (expression.name === 'sqrt') return times(NONE, shared, 0.5);
      return ['min', 'max', 'abs'].includes(expression.name) ? shared : common(NONE, shared);
    }
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '^') return times(common(NONE, of(right)), of(left), new Evaluator(right).valueFor(inputs));
      return operator === '+' || operator === '-' ? common(of(left), of(right)) : times(of(left), of(right), operator === '*' ? 1 : -1);
    }
  }
}

/** The same kind of unit in N and mm: "Nmm" for kNm. */
function baseUnit(unit: Unit): string {
  return unit.replace('%', '').replace('kN', 'N').replace(/[ckm]?m(?!in)/g, 'mm');
}

/** A formula whose constants hide units, so that it holds only for plain numbers in the units named. */
export interface Empirical {
  inputs: Values;
  /** "f_ck, f_sk in MPa; h_f in mm" */
  units: string;
  /** What those numbers give, if the result is shown in another unit. */
  outcome?: { value: number; unit: string };
}

/** Undefined for a formula whose units work out, and which so holds in any. */
export function empirical(expression: Expression, inputs: Values, result: Quantity): Empirical | undefined {
  if (common(dimension(expression, inputs), unitDimension(result.unit)) !== MIXED) return undefined;
  const given = Object.entries(inputs);
  const units = groupBy(given, ([, { unit }]) => baseUnit(unit)).filter(([unit]) => unit);
  return {
    inputs: Object.fromEntries(given.map(([symbol, input]) => [symbol, { value: baseValue(input), unit: '' }])),
    units: units.map(([unit, group]) => `${group.map(([symbol]) => withMarks(symbol)).join(', ')} in ${unit}`).join('; '),
    outcome: baseUnit(result.unit) === result.unit ? undefined : { value: baseValue(result), unit: baseUnit(result.unit) },
  };
}
