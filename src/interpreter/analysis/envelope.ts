import { perObject } from '../util.js';
import { zeros } from './banded.js';
import { type Combination, movingLoadsOf } from './combination.js';
import { GridLine } from './grid.js';
import { type LaidOut, layoutOf } from './layout.js';
import { type Envelopes, MovingLoad } from './moving-load.js';
import { fold, outermost, type Piecewise, scale, superposed, zeroOver } from './piecewise.js';
import type { Sense } from './sense.js';
import type { CurveOf } from './track.js';

/** A curve times a factor; undefined for zero. */
type Scaled = { curve: Piecewise | GridLine; factor: number } | undefined;

const curveOf = (curve: Piecewise | GridLine): Piecewise => (curve instanceof GridLine ? curve.curve : curve);

/** What a sum or a choice gave for some parts. Limit states share their sums of variable loads, and so the work on them. */
const remembered = perObject((_node: object): { sense: Sense; parts: Scaled[]; result: Scaled }[] => []);

/** The envelopes of moving loads are straight between the same stations, and so is their sum. */
function added(lines: readonly GridLine[], factors: readonly number[]): GridLine {
  const total = zeros(lines[0].values.length);
  for (let k = 0; k < lines.length; k++) {
    const { values } = lines[k], factor = factors[k];
    for (let i = 0; i < total.length; i++) total[i] += factor * values[i];
  }
  return new GridLine(lines[0].grid, total);
}

function joined(kind: 'sum' | 'oneOf', parts: readonly Scaled[], sense: Sense): Scaled {
  const present = parts.filter((part) => part !== undefined);
  const [given, factors] = [present.map(({ curve }) => curve), present.map(({ factor }) => factor)];
  if (kind === 'sum') {
    const curve = given.every((one) => one instanceof GridLine) ? added(given, factors) : superposed(given.map(curveOf), factors);
    return { curve, factor: 1 };
  }
  const curves = given.map((curve, k) => scale(curveOf(curve), factors[k]));
  if (present.length < parts.length) curves.push(zeroOver(curves[0]));
  return { curve: fold(curves, (f, g) => outermost(f, g, sense)), factor: 1 };
}

function isSame(a: readonly Scaled[], b: readonly Scaled[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i]?.curve !== b[i]?.curve || a[i]?.factor !== b[i]?.factor) return false;
  return true;
}

/** Of a sum or a choice, from what is `found` for the nodes before it. */
function ofParts<Case>({ node, kind, parts: places }: LaidOut<Case>, found: readonly Scaled[], sense: Sense): Scaled {
  let count = 0, last: Scaled;
  for (const place of places) {
    count += found[place] ? 1 : 0;
    last = found[place] ?? last;
  }
  if (count === 0 || (kind === 'sum' && count === 1)) return last;
  const [parts, earlier] = [places.map((place) => found[place]), remembered(node)];
  for (const entry of earlier) if (entry.sense === sense && isSame(entry.parts, parts)) return entry.result;
  return earlier[earlier.push({ sense, parts, result: joined(kind === 'sum' ? kind : 'oneOf', parts, sense) }) - 1].result;
}

/** The exact upper or lower envelope of an effect. A case without the effect returns undefined, and so does a combination of such. */
export function envelopeOf<Case>(root: Combination<Case>, effect: CurveOf<Case>, sense: Sense): Piecewise | undefined {
  let moved: Map<MovingLoad<Case>, Envelopes> | undefined;
  const found: Scaled[] = [];
  for (const laid of layoutOf(root)) {
    const { kind, load, factor, parts } = laid;
    if (kind === 'sum' || kind === 'oneOf') found.push(ofParts(laid, found, sense));
    else if (kind === 'scaled') {
      const part = found[parts[0]];
      found.push(part && { curve: part.curve, factor: factor * part.factor });
    } else {
      const curve = load ? (moved ??= MovingLoad.envelopes(movingLoadsOf(root), effect)).get(load)?.[sense > 0 ? 1 : 0]
        : effect(laid.case as Case);
      found.push(curve && { curve, factor: 1 });
    }
  }
  const envelope = found[found.length - 1];
  return envelope && scale(curveOf(envelope.curve), envelope.factor);
}
