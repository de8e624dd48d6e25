import { withCases } from '../../analysis/combination.js';
import { type Arrangement, DEFLECTION } from '../../analysis/limit-state.js';
import { extreme, type Place } from '../../analysis/piecewise.js';
import { allowedDeflection, deflectionLimit } from '../../checking/deflection-limit.js';
import { eachSpan } from '../../checking/places.js';
import type { Span } from '../../model/beam.js';
import { compared, notChecked } from '../../result/check.js';
import type { Check } from '../../result/result.js';
import { QUIET, valuesOf, Working } from '../../result/working.js';
import { ENDLESS_POND, type Pond } from '../../steelwork/ponding.js';
import { highest } from '../../util.js';
import type { ConstructionStage, Design } from '../building/design.js';
import { DURING_CONSTRUCTION, duringConstruction } from '../building/either-stage.js';
import { plasticShearResistance } from '../en1993/shear.js';
import { bending } from './bending.js';
import { shearBucklingUnder } from './shear-buckling.js';
import { shearInteractionUnder } from './shear-interaction.js';
import { steelBuckling } from './steel-buckling.js';
import { upliftUnder } from './uplift.js';
import { verticalShear } from './vertical-shear.js';

const WET = 'under the wet concrete, without working loads or camber';

function named(id: string, checks: readonly Check[]): Check[] {
  return checks.map((check) => ({ ...check, id }));
}

/** The largest deflection of a span, downwards or upwards. */
function wetDeflection({ wet }: ConstructionStage, { from, to }: Span): { w: number; place: Place; arrangement: Arrangement } {
  const peaks = ([1, -1] as const).map((sense) => ({ sense, ...extreme(wet.envelope(DEFLECTION, sense), sense, from, to) }));
  const place = highest(peaks, ({ value }) => Math.abs(value));
  return { w: Math.abs(place.value), place, arrangement: wet.worstAt(DEFLECTION, place.sense, place) };
}

function recordPond(w: Working, pond: Pond | undefined): void {
  if (pond) w.given('h_ponding', pond.deepest, 'the greatest depth of the concrete that fills the sag, which is among the loads');
}

/** With only the forces that the steel carries alone. The finished girder answers for the bending of the lengths that are hard. */
function steelShare(stage: ConstructionStage): Design {
  if (stage.hardened.length === 0) return stage;
  const [{ combination }] = stage.ultimate.scenarios;
  return { ...stage, ultimate: stage.analyse(withCases(combination, (one) => (one.bearer === 'steel' ? [one] : []))) };
}

/** Each entry also tells how far its span deflects. */
function bendingWhileWet(stage: ConstructionStage, ponds: readonly Pond[]): Check[] {
  const notes = stage.beam.spans.map((span, i) => {
    const w = new Working();
    w.given('w_wet', wetDeflection(stage, span).w, `the span's deflection ${WET}`);
    recordPond(w, ponds.at(i));
    return w;
  });
  return bending(steelShare(stage)).map((check) => {
    const w = notes[check.span - 1];
    return { ...check, values: { ...check.values, ...w.values('w_wet', 'h_ponding') }, working: [...check.working, ...w.steps] };
  });
}

function shearWhileWet(stage: ConstructionStage): Check[] {
  const slender = [...shearBucklingUnder(stage), ...shearInteractionUnder(stage)].map((check) => {
    const steel = stage.member.steelAt({ x: 1000 * check.x, face: 'right' });
    const V_pl_Rd = plasticShearResistance(QUIET, steel, stage.basis.factor('gamma_M0'));
    return { ...check, values: { ...check.values, ...valuesOf({ V_pl_Rd }) } };
  });
  return [...verticalShear(stage), ...slender];
}

function deflectionWhileWet(stage: ConstructionStage, ponds: readonly Pond[]): Check[] {
  const limit = deflectionLimit(stage.beam, stage.basis, 'construction');
  return eachSpan(stage.beam, (span, number) => {
    const pond = ponds.at(number - 1);
    if (!limit && pond?.settles !== false) return [];
    const { w: sag, place, arrangement } = wetDeflection(stage, span);
    const w = new Working();
    const heading = {
      id: 'construction.deflection', span: number, x: place.x, clause: 'EN 1994-1-1 7.3.1(1)', case: stage.nameOf(arrangement),
      source: stage.member.steelAt(place).section.range, working: w, show: ['h_ponding'],
    };
    if (!limit || pond?.settles === false) {
      return notChecked(heading, ENDLESS_POND, { input: 'props' });
    }
    recordPond(w, pond);
    w.given('w', sag, WET);
    allowedDeflection(w, limit, span);
    return compared(heading, 'w', 'w_limit');
  });
}

/** EN 1994-1-1 6.4.1(2) and EN 1991-1-6: the steel alone, to EN 1993, in one stage of casting the slab. */
export function stageChecks(stage: ConstructionStage, buckling: (stage: ConstructionStage) => Check[] = steelBuckling): Check[] {
  return [
    ...named('construction.bending', bendingWhileWet(stage, stage.ponds)),
    ...named('construction.shear', shearWhileWet(stage)),
    ...named('construction.buckling', buckling(stage)),
    ...deflectionWhileWet(stage, stage.ponds),
    ...upliftUnder(stage, [stage.equilibrium, stage.ultimate], true).filter(({ values }) => values.R_dst.value > 1e-6),
  ];
}

/** Of all stages. */
export function construction(design: Design, checksOf: (stage: ConstructionStage) => Check[] = stageChecks): Check[] {
  return duringConstruction(design, checksOf)
    .map((check) => (check.id === 'support.uplift' ? { ...check, case: DURING_CONSTRUCTION + check.case } : check));
}
