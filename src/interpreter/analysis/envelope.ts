import { perObject, perValue } from '../util.js';
import { type Combination, movingLoadsOf } from './combination.js';
import { type Envelopes, MovingLoad } from './moving-load.js';
import { fold, outermost, type Piecewise, scale, superposed, zeroOver } from './piecewise.js';
import type { Sense } from './sense.js';
import type { CurveOf } from './track.js';

/** A curve times a factor; undefined for zero. */
type Scaled = { curve: Piecewise; factor: number } | undefined;

/** What a sum or a choice gave for some parts. Limit states share their sums of variable loads, and so the work on them. */
const remembered = perObject((_node: object): { sense: Sense; parts: Scaled[]; result: Scaled }[] => []);

function joined(kind: 'sum' | 'oneOf', parts: readonly Scaled[], sense: Sense): Scaled {
  const present = parts.filter((part) => part !== undefined);
  if (present.length === 0 || (kind === 'sum' && present.length === 1)) return present[0];
  if (kind === 'sum') return { curve: superposed(present.map(({ curve }) => curve), present.map(({ factor }) => factor)), factor: 1 };
  const curves = present.map(({ curve, factor }) => scale(curve, factor));
  if (present.length < parts.length) curves.push(zeroOver(curves[0]));
  return { curve: fold(curves, (f, g) => outermost(f, g, sense)), factor: 1 };
}

/** The exact upper or lower envelope of an effect. A case without the effect returns undefined, and so does a combination of such. */
export function envelopeOf<Case>(root: Combination<Case>, effect: CurveOf<Case>, sense: Sense): Piecewise | undefined {
  let moved: Map<MovingLoad<Case>, Envelopes> | undefined;
  const compute = (node: Combination<Case>): Scaled => {
    if (node.kind === 'case' || node.kind === 'moving') {
      const curve = node.kind === 'case' ? effect(node.case)
        : (moved ??= MovingLoad.envelopes(movingLoadsOf(root), effect)).get(node.load)?.(sense);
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
  return envelope && scale(envelope.curve, envelope.factor);
}
