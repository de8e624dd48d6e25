import { oneOf } from '../../analysis/combination.js';
import type { Stiffness } from '../../analysis/element.js';
import { LimitState } from '../../analysis/limit-state.js';
import type { LoadCase, Structure } from '../../analysis/load-case.js';
import { type Loading, uniformLoad } from '../../analysis/loading.js';
import { shed } from '../../analysis/redistribution.js';
import { type Response, Solver } from '../../analysis/solver.js';
import type { Actions, Loads } from '../../checking/actions.js';
import type { Analysed } from '../../checking/analysed.js';
import { axisLoad, casesOfLoads, type PermanentCases, permanentGroups, settlementCases } from '../../checking/load-cases.js';
import { vehiclesOn } from '../../checking/vehicles.js';
import type { Beam } from '../../model/beam.js';
import { grossArea } from '../../model/concrete.js';
import { divide, isContinuous, isDeterminate, lengthOf, middle } from '../../model/geometry.js';
import type { Load } from '../../model/loads.js';
import { arrangementNames } from '../../result/arrangement-name.js';
import { elasticProperties } from '../../section/elastic.js';
import { perObject, perValue } from '../../util.js';
import { Basis } from '../basis.js';
import { fundamentalCombination, type ServiceCombination, serviceCombination } from '../en1990/combinations.js';
import { zeroMomentLength } from '../en1992/analysis.js';
import { E_s } from '../en1992/reinforcement.js';
import { tensionChord } from './cut.js';
import { crackedSection } from './elastic.js';
import { ConcreteMember } from './member.js';

/** A concrete beam with its loads analysed: what every check starts from. */
export interface ConcreteDesign extends Analysed {
  basis: Basis;
  member: ConcreteMember;
  actions: Actions;
  structure: Structure;
  /** The ultimate limit state before any redistribution. */
  elastic: LimitState;
  service: (kind: ServiceCombination) => LimitState;
}

export function ownWeight({ mixes }: ConcreteMember): Loading {
  return mixes.map(({ section, density }) => uniformLoad(density * grossArea(section), section.from, section.to));
}

/** Its own weight is there before any slab that a beam under it casts, and so has the bearer of that stage. */
function casesWith(loads: readonly Load[]): PermanentCases<ConcreteMember> {
  return (member, part, span) => {
    const typed = loads.filter(({ kind }) => kind === 'permanent').map((load) => axisLoad(member.beam, load));
    const cases: LoadCase[] = [
      { action: 'G', nature: 'self-weight', bearer: 'steel', loading: part(ownWeight(member)), span },
      { action: 'G', nature: 'permanent', bearer: 'permanent', loading: part(typed), span },
    ];
    return cases.filter(({ loading }) => loading.length > 0);
  };
}

/** The actions in use and, where there are construction loads, those while the floor above is built. */
export function situationsOf(member: ConcreteMember, grouped = permanentGroups<ConcreteMember>): Actions[] {
  const { loads } = member.beam;
  const under = (lasting: readonly Load[], passing: readonly Load[]): Actions => ({
    permanent: grouped(member, casesWith(lasting)), settlement: settlementCases(member.beam), shrinkage: [],
    variable: casesOfLoads(member, passing),
  });
  const building = loads.filter(({ kind }) => kind === 'construction');
  const early = loads.filter(({ role, via, stage }) => role !== 'hardened' && (via === undefined || stage === 'steel'));
  return [
    { ...under(loads, loads.filter(({ kind }) => kind !== 'permanent' && kind !== 'construction')), vehicles: vehiclesOn(member) },
    ...(building.length > 0 ? [under(early, building)] : []),
  ];
}

export function structureOf(solve: (loadCase: LoadCase) => Response, { beam }: ConcreteMember): Structure {
  // eslint-disable-next-line no-restricted-syntax -- The cases are one design's own, and a vehicle's must take their responses with them.
  return { regions: { L_e: (place, sign) => zeroMomentLength(beam, place, sign), cracked: [], breaks: [] }, solve: perObject(solve) };
}

/** EN 1992-1-1 5.4(2) and 5.3.2.1(4): uncracked, with each span's flange; or else cracked, with 15 % of a span hogging over a support. */
function stiffnessOf(member: ConcreteMember): Stiffness[] {
  const { beam, basis } = member;
  const isCracked = beam.analysis?.method === 'cracked';
  if (!beam.analysis && !isDeterminate(beam)) basis.assume('The analysis takes the concrete as uncracked, EN 1992-1-1 5.4(2) (default)');
  return beam.spans.flatMap((span) => {
    const zones = [span.from + 0.15 * lengthOf(span), span.to - 0.15 * lengthOf(span)];
    return divide(span, [...member.changes, ...zones]).map((extent): Stiffness => {
      const place = middle(extent);
      const hogs = span.cantilever || (place.x < zones[0] && isContinuous(beam, span.from))
        || (place.x > zones[1] && isContinuous(beam, span.to));
      const cut = member.cutAt(place, isCracked && hogs ? -1 : 1, true);
      const { I } = isCracked && tensionChord(cut) ? crackedSection(cut, E_s / cut.mix.E_cm) : elasticProperties(cut.strips);
      return { ...extent, EI: cut.mix.E_cm * I };
    });
  });
}

/** Shrinkage is left out of the ultimate limit state, as EN 1992-1-1 2.3.2.2(2) allows. */
export function concreteDesign(beam: Beam): ConcreteDesign {
  const basis = new Basis(beam);
  const member = new ConcreteMember(beam, basis);
  const situations = situationsOf(member);
  const [actions] = situations;
  const solver = new Solver(beam.supports, stiffnessOf(member));
  const structure = structureOf(({ loading }) => solver.solve(loading), member);
  const state = (combination: Loads, on = structure): LimitState => new LimitState([{ combination, structure: on }], member.length);
  const fundamental = oneOf(situations.map((situation) => fundamentalCombination(situation, basis)));
  const [elastic, share] = [state(fundamental), beam.analysis?.redistribute];
  return {
    beam, basis, member, actions, structure, elastic,
    ultimate: share ? state(fundamental, structureOf((one) => shed(beam, () => share, structure.solve(one)), member)) : elastic,
    service: perValue((kind: ServiceCombination) => state(serviceCombination(actions, basis, kind))),
    ...arrangementNames(situations.flatMap(({ variable }) => variable.map((one) => one.case))),
  };
}
