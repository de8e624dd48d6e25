import { perValue } from '../util.js';
import { Evaluator } from './evaluator.js';
import { type Inputs, parseFormula } from './formula.js';
import { quantity, type Quantity, type Unit } from './quantity.js';
import type { Step, Values } from './result.js';
import { withoutMarks } from './symbols.js';

export type { Inputs };

const USUAL_UNITS: readonly [RegExp, Unit][] = [
  [/^f_[dv]s$/, 'kN'], [/^V_L(_tot)?$/, 'kN/m'], [/^A_sv/, 'mm2/m'], [/^D_/, 'mm'], [/^Z_/, 'cm3'],
  [/^(M(_|$)|T_[ER]d)/, 'kNm'],
  [/^[VNPFR](_|$)/, 'kN'], [/^A_sf/, 'mm2/m'], [/^A(_|$)/, 'mm2'], [/^I_(w|omega)$/, 'cm6'], [/^I(_|$)/, 'cm4'],
  [/^W(_|$)/, 'cm3'], [/^(f_|v_|(sigma|tau|E|G)(_|$))/, 'MPa'], [/^[abcdehlrstwxz](_|$)/, 'mm'], [/^L(_|$)/, 'm'], [/^[gq](_|$)/, 'kN/m'],
];
const evaluatorFor = perValue((formula: string) => new Evaluator(parseFormula(formula)));

/** The unit that a symbol's first letter implies: kNm for M_Ed, mm for b_eff, none for k_t. */
const usualUnit = perValue((symbol: string): Unit => {
  const plain = withoutMarks(symbol);
  return USUAL_UNITS.find(([pattern]) => pattern.test(plain))?.[1] ?? '';
});

/** Values held in N and mm, each in its symbol's usual unit. */
export function valuesOf(inputs: Inputs): Values {
  const values: Values = {};
  for (const symbol in inputs) {
    const input = inputs[symbol];
    values[symbol] = typeof input === 'number' ? quantity(input, usualUnit(symbol)) : input;
  }
  return values;
}

/** A number for an empirical formula, which takes it in a unit of its own: say which in a note. */
export function bare(value: number): Quantity {
  return { value, unit: '' };
}

/** The steps of one calculation. A formula is computed from the text that is printed, so the two cannot differ. */
export class Working {
  readonly steps: Step[] = [];

  constructor(readonly recording = true) {}

  /** Evaluates `formula` in N and mm. */
  calc(symbol: string, formula: string, inputs: Inputs, clause?: string, unit?: Unit): number {
    const value = evaluatorFor(formula).valueFor(inputs);
    if (this.recording)
      this.steps.push({ symbol, formula, inputs: valuesOf(inputs), result: quantity(value, unit ?? usualUnit(symbol)), clause });
    return value;
  }

  /** Records a value that comes from the input, a table or a numerical method; `note` says which. */
  given(symbol: string, value: number, note: string, clause?: string, unit?: Unit): number {
    if (this.recording) this.steps.push({ symbol, result: quantity(value, unit ?? usualUnit(symbol)), note, clause });
    return value;
  }

  /** Records the branch taken. */
  note(note: string, clause?: string): void {
    if (this.recording) this.steps.push({ note, clause });
  }

  /** The last result of each of these symbols, as far as the working has them. */
  values(...symbols: string[]): Values {
    const { steps } = this, values: Values = {};
    for (const symbol of symbols) {
      let last = steps.length - 1;
      while (last >= 0 && steps[last].symbol !== symbol) last--;
      const result = last < 0 ? undefined : steps[last].result;
      if (result) values[symbol] = result;
    }
    return values;
  }
}

/** Computes and records nothing: for the search for the governing section. */
export const QUIET = new Working(false);
