import { type Effect, MOMENT, SHEAR } from '../../../analysis/limit-state.js';
import type { Ordinates } from '../../../analysis/ordinates.js';
import { type Piecewise, type Place, polyline } from '../../../analysis/piecewise.js';
import { type Sense, SENSES } from '../../../analysis/sense.js';
import { facesWithin } from '../../../checking/places.js';
import { curveSeries } from '../../../display/curves.js';
import { movingRows, trafficAcross } from '../../../display/moving-rows.js';
import type { Influence, Study } from '../../../result/bridge-figures.js';
import { show } from '../../../result/quantity.js';
import { highest } from '../../../util.js';
import type { GirderDesign } from '../design.js';
import { stressTable } from './stresses.js';

const EFFECTS = {
  moment: { effect: MOMENT, symbol: 'M', unit: 'kNm', ordinate: 'm' },
  shear: { effect: SHEAR, symbol: 'V', unit: 'kN', ordinate: '' },
} as const;

/** Of a unit load that moves along the deck over the girder itself. */
function influenceLine({ roadway, bridge, structure }: GirderDesign, effect: Effect, place: Place): Piecewise {
  const ordinates = roadway.track.table((item) => effect(item, structure))?.(place) as Ordinates;
  const eta = roadway.influenceAt(bridge.girders[roadway.girder].y, ordinates);
  return polyline(ordinates.grid.places.map(({ x }, i) => ({ x, value: eta[i] })));
}

/** For the worst of some sides of a section, and of some senses. */
function influenceOf(design: GirderDesign, kind: keyof typeof EFFECTS, faces: readonly Place[], senses: readonly Sense[]): Influence {
  const { effect, symbol, unit, ordinate } = EFFECTS[kind];
  const traffic = design.trafficAt('characteristic');
  const { place, worst } = highest(
    faces.flatMap((face) => senses.map((sense) => ({ place: face, worst: traffic.worstAt(effect, sense, face) }))),
    (one) => Math.abs(one.worst.value),
  );
  const series = curveSeries(design.beam.spans, 'a unit load over this girder', 'upper', influenceLine(design, effect, place));
  return {
    diagram: { id: `${kind}-line`, title: `Influence line of the ${kind}`, unit: ordinate, series: [{ ...series, sampled: true }] },
    finding: `${symbol} = ${show(worst.value, unit, 4)} from traffic`,
    along: movingRows(worst),
    across: trafficAcross(worst),
  };
}

export function studyAt(design: GirderDesign, place: Place, sense: Sense): Study {
  const faces = facesWithin({ from: 0, to: design.member.length }, [place.x]);
  const isPinned = place.x === 0 || place.x === design.member.length;
  return {
    title: `${isPinned ? 'End' : sense > 0 ? 'Sagging' : 'Hogging'} at ${show(place.x, 'm', 4)}`,
    x: place.x,
    influences: [...(isPinned ? [] : [influenceOf(design, 'moment', [place], [sense])]), influenceOf(design, 'shear', faces, SENSES)],
    stresses: isPinned ? undefined : stressTable(design, place, sense),
  };
}
