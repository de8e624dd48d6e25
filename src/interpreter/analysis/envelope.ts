import { perObject, perValue } from '../util.js';
import { zeros } from './banded.js';
import { type Combination, movingLoadsOf } from './combination.js';
import { GridLine } from './grid.js';
import { type Envelopes, MovingLoad } from './moving-load.js';
import { fold, outermost, type Piecewise, scale, superposed, zeroOver } from './piecewise.js';
import type { Sense } from './sense.js';
import type { CurveOf } from './track.js';

/** A curve times a factor; undefined for zero. */
type Scaled = { curve: Piecewise | GridLine; factor: number } | undefined;

const curveOf = (curve: Piecewise | GridLine): Piecewise => (curve instanceof GridLine ? curve.curve : curve);

/** What a sum or a choice gave for some parts. Limit states share their sums of variable loads, and so the work on them. */
const remembered = perObject((_node: object): { sense: Sense; parts: Scaled[]; result: Scaled }[] => []);

/** Moving loads are known only at the stations, so they are joined there. A choice that changes within a cell errs on the safe side. */
function joinedAtStations(kind: 'sum' | 'oneOf', lines: readonly GridLine[], factors: readonly number[], sense: Sense): GridLine {
  const total = zeros(lines[0].values.length);
  for (let k = 0; k < lines.length; k++) {
    const { values } = lines[k], factor = factors[k];
    if (kind === 'sum') for (let i = 0; i < total.length; i++) total[i] += factor * values[i];
    else for (let i = 0; i < total.length; i++) if (sense * factor * values[i] > sense * total[i]) total[i] = factor * values[i];
  }
  return new GridLine(lines[0].grid, total);
}

function joined(kind: 'sum' | 'oneOf', parts: readonly Scaled[], sense: Sense): Scaled {
  const present = parts.filter((part) => part !== undefined);
  if (present.length === 0 || (kind === 'sum' && present.length === 1)) return present[0];
  const [given, factors] = [present.map(({ curve }) => curve), present.map(({ factor }) => factor)];
  if (given.every((curve) => curve instanceof GridLine)) return { curve: joinedAtStations(kind, given, factors, sense), factor: 1 };
  if (kind === 'sum') return { curve: superposed(given.map(curveOf), factors), factor: 1 };
  const curves = given.map((curve, k) => scale(curveOf(curve), factors[k]));
  if (present.length < parts.length) curves.push(zeroOver(curves[0]));
  return { curve: fold(curves, (f, g) => outermost(f, g, sense)), factor: 1 };
}

/** The exact upper or lower envelope of an effect. A case without the effect returns undefined, and so does a combination of such. */
export function envelopeOf<Case>(root: Combination<Case>, effect: CurveOf<Case>, sense: Sense): Piecewise | undefined {
  let moved: Map<MovingLoad<Case>, Envelopes> | undefined;
  const compute = (node: Combination<Case>): Scaled => {
    if (node.kind === 'case' || node.kind === 'moving') {
      const curve = node.kind === 'case' ? effect(node.case)
        : (moved ??= MovingLoad.envelopes(movingLoadsOf(root), effect)).get(node.load)?.[sense > 0 ? 1 : 0];
      return curve && { curve, factor: 1 };
    }
    if (node.kind === 'scaled') {
      const part = visit(node.part);
      return part && { curve: part.curve, factor: node.factor * part.factor };
    }
    if (node.parts.length === 0) return undefined;
    const [parts, earlier] = [node.parts.map(visit), remembered(node)];
    const isSame = (part: Scaled, i: number): boolean => part?.curve === parts[i]?.curve && part?.factor === parts[i]?.factor;
    const known = earlier.find((entry) => entry.sense === sense && entry.parts.every(isSame));
    return (known ?? earlier[earlier.push({ sense, parts, result: joined(node.kind, parts, sense) }) - 1]).result;
  };
  const visit = perValue(compute);
  const envelope = visit(root);
  return envelope && scale(curveOf(envelope.curve), envelope.factor);
}
