import { type Effect, LimitState, partOf } from '../../analysis/limit-state.js';
import type { LoadCase } from '../../analysis/load-case.js';
import { add, fold, type Piecewise } from '../../analysis/piecewise.js';
import type { Sense } from '../../analysis/sense.js';
import { lowestMode, type Vibration } from '../../checking/vibration.js';
import { perObject } from '../../util.js';
import { serviceCombination } from '../en1990/combinations.js';
import { type Age, agedBeam } from './curvature.js';
import { type ConcreteDesign, ownWeight } from './design.js';

const isDead = ({ nature }: LoadCase): boolean => nature === 'permanent' || nature === 'self-weight';

/** One deflection, and the loads that it is found under. */
export interface Deflecting {
  state: LimitState;
  effect: Effect;
}

type Deflections = Record<'total' | 'young' | 'variable' | 'incremental' | 'permanent' | 'shrinkage' | 'lasting', Deflecting>;

/**
 * EN 1992-1-1 7.4.1(4) and (5) take the quasi-permanent loads. `young` is the total before creep and shrinkage, and `lasting` is the
 * creep under the lasting part of the variable loads.
 */
export const deflectionsOf = perObject((design: ConcreteDesign): Deflections => {
  const { actions, basis, member, structure } = design;
  const at = (age: Age): Effect => (loadCase) => agedBeam(design)(age).structure.solve(loadCase).w;
  // eslint-disable-next-line no-restricted-syntax -- The cases are this design's own, and a vehicle's must take their curves with them.
  const since = (age: Age): Effect => perObject((loadCase: LoadCase): Piecewise =>
    add(agedBeam(design)('long').structure.solve(loadCase).w, agedBeam(design)(age).structure.solve(loadCase).w, -1));
  const shrinkage: LoadCase[] = [{ action: 'shrinkage', nature: 'shrinkage', bearer: 'shrinkage', loading: [] }];
  const combination = serviceCombination({ ...actions, shrinkage }, basis, 'quasi-permanent');
  const state = new LimitState([{ combination, structure }], member.length);
  const [long, later, isVariable] = [at('long'), since('early'), ({ nature }: LoadCase): boolean => nature === 'variable'];
  const all: Deflections = {
    total: { state, effect: long },
    young: { state: design.service('quasi-permanent'), effect: at('early') },
    variable: { state: design.service('characteristic'), effect: partOf(at('short'), isVariable) },
    incremental: { state, effect: (loadCase, on) => (isDead(loadCase) ? later : long)(loadCase, on) },
    permanent: { state, effect: partOf(long, (loadCase) => !isVariable(loadCase)) },
    shrinkage: { state, effect: partOf(long, ({ nature }) => nature === 'shrinkage') },
    lasting: { state, effect: partOf(since('short'), isVariable) },
  };
  // Under a vehicle each is a deflection of the beam at one age, or the difference of two.
  for (const { effect } of Object.values(all)) effect.reciprocal = true;
  return all;
});

export const envelopeOfDeflection = ({ state, effect }: Deflecting, sense: Sense): Piecewise => state.envelope(effect, sense);

/** Under the characteristic loads, after creep and shrinkage, and before any camber. */
export function characteristicDeflection(design: ConcreteDesign, sense: Sense): Piecewise {
  const { permanent, variable, lasting } = deflectionsOf(design);
  return fold([permanent, variable, lasting].map((part) => envelopeOfDeflection(part, sense)), add);
}

/** The beam vibrates with its cracks. */
export const modeOf = perObject((design: ConcreteDesign): Vibration | undefined =>
  lowestMode(design.beam, agedBeam(design)('short').stiffness, ownWeight(design.member)));
