import type { SourceRange } from '../model/source.js';
import { highest, perValue } from '../util.js';
import { formatNumber, formatQuantity, formatUtilisation, type Quantity } from './quantity.js';
import type { Remedy } from './remedy.js';
import type { Check, Values } from './result.js';
import { withMarks } from './symbols.js';
import type { Working } from './working.js';

/** What every check says about itself. */
export interface Heading {
  id: string;
  /** The span's number. */
  span: number;
  /** In mm. */
  x: number;
  clause: string;
  source: SourceRange;
  case?: string;
  /** True for a rule that a sound design simply meets. */
  rule?: boolean;
  working?: Working;
  /** The symbols of the working to show as the check's values. */
  show?: readonly string[];
  /** More of them, by the names that every code uses for them: `{ M_pl_Rd: 'phiM_bc' }`. */
  symbols?: Record<string, string>;
}

/** Absorbs rounding in a value that equals its limit. */
const TOLERANCE = 1e-9;
/** Stands for a utilisation against no resistance at all, since results are finite. */
const UNBOUNDED = 99;

export function exceeds(utilisation: number, limit = 1): boolean {
  return utilisation > limit + TOLERANCE;
}

/** effect / resistance, kept finite. */
export function ratio(effect: number, resistance: number): number {
  if (Number.isNaN(effect + resistance)) return Number.NaN;
  return effect <= 0 ? 0 : resistance > 0 ? Math.min(effect / resistance, Number.MAX_SAFE_INTEGER) : UNBOUNDED;
}

function withCommonNames(check: Check, symbols: Record<string, string>, working: Working): Check {
  const own = working.values(...Object.values(symbols));
  const known = Object.entries(symbols).filter(([, symbol]) => symbol in own);
  const values = Object.fromEntries(Object.entries({ ...check.values, ...own }).flatMap(([symbol, value]) =>
    (symbol in own ? known.filter(([, one]) => one === symbol).map(([name]) => [name, value]) : [[symbol, value]])));
  return { ...check, values, symbols: Object.fromEntries(known) };
}

/** The values of a check, a span or an insight under the symbols of its own code. */
export function ownValues({ values, symbols }: Pick<Check, 'values' | 'symbols'>): Values {
  return symbols ? Object.fromEntries(Object.entries(values).map(([name, value]) => [symbols[name] ?? name, value])) : values;
}

function entry(heading: Heading, outcome: Pick<Check, 'status' | 'utilisation' | 'message'>): Check {
  const { id, span, x, clause, source, working, rule = false, show = [] } = heading;
  const values = working?.values(...show) ?? {};
  const steps = working?.steps ?? [];
  const check = { id, span, x: x / 1000, clause, case: heading.case ?? '', ...outcome, rule, values, working: steps, source };
  return heading.symbols && working ? withCommonNames(check, heading.symbols, working) : check;
}

/** A check with its own utilisation and wording. `finding` opens the message, and `remark` is a sentence to follow it. */
export function judged(heading: Heading, utilisation: number, finding: string, remark?: string): Check {
  if (!Number.isFinite(utilisation)) throw new Error(`The utilisation of ${heading.id} is not a number.`);
  const place = `at ${formatNumber(heading.x / 1000, heading.x < 1e4 ? 3 : 4)} m`;
  const message = `${finding} ${place}, ${formatUtilisation(utilisation)}, ${heading.clause}${remark ? `. ${remark}` : ''}`;
  return entry(heading, { status: exceeds(utilisation) ? 'fail' : 'pass', utilisation, message });
}

const marked = perValue(withMarks);

/** Holds one symbol of the working against another in the same unit: "M_Ed 412 kNm exceeds M_Rd 388 kNm at 4.5 m, 106 %, …". */
export function compared(heading: Heading & { working: Working }, effect: string, resistance: string, remark?: string): Check {
  const { [effect]: E, [resistance]: R } = heading.working.values(effect, resistance);
  const utilisation = ratio(E.value, R.value);
  const digits = exceeds(utilisation) ? digitsToTell(E, R) : 3;
  const verb = exceeds(utilisation) ? 'exceeds' : 'is within';
  const finding = `${marked(effect)} ${formatQuantity(E, digits)} ${verb} ${marked(resistance)} ${formatQuantity(R, digits)}`;
  return judged({ ...heading, show: [effect, resistance, ...(heading.show ?? [])] }, utilisation, finding, remark);
}

function digitsToTell(a: Quantity, b: Quantity): number {
  return [3, 4, 5].find((digits) => formatQuantity(a, digits) !== formatQuantity(b, digits)) ?? 6;
}

/** A required check that cannot be made. `reason` says why, and what to add. */
export function notChecked(heading: Heading, reason: string, remedy?: Remedy): Check {
  return { ...entry(heading, { status: 'not-checked', utilisation: null, message: reason }), ...(remedy && { remedy }) };
}

/** Ranks a failure above what is not checked, and that above any pass. */
export function severity({ status, utilisation }: Check): number {
  return status === 'not-checked' ? 1 + 2 * TOLERANCE : (utilisation ?? 0) + (status === 'fail' ? 1 : 0);
}

/** The worst entry of one check, if the beam has any. */
export function worstEntry(checks: readonly Check[], id: string): Check | undefined {
  const entries = checks.filter((check) => check.id === id);
  return entries.length > 0 ? highest(entries, severity) : undefined;
}

/** A check that would pass is not made after all, if there is a reason why the code does not cover the beam. */
export function unlessOutside(check: Check, reason: string | undefined, remedy?: Remedy): Check {
  if (!reason || check.status !== 'pass') return check;
  return { ...check, status: 'not-checked', utilisation: null, message: reason, ...(remedy && { remedy }) };
}
