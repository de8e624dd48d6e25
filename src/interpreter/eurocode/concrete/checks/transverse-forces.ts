import type { Arrangement } from '../../../analysis/limit-state.js';
import { facesWithin } from '../../../checking/places.js';
import { TYPED_FORCES, typedReactions } from '../../../checking/typed-forces.js';
import { lengthOf } from '../../../model/geometry.js';
import type { ReactionLoad } from '../../../model/loads.js';
import type { Sourced } from '../../../model/source.js';
import { compared, exceeds, judged, ratio, severity } from '../../../result/check.js';
import { usedIn } from '../../../result/formula.js';
import { show } from '../../../result/quantity.js';
import type { Check } from '../../../result/result.js';
import { QUIET, Working } from '../../../result/working.js';
import { groupBy, highest, sumOf } from '../../../util.js';
import type { ConcreteDesign } from '../design.js';
import { trussOf } from '../truss.js';
import { standing } from './search.js';
import { worstShear } from './shear.js';

/** The design value of the point loads at x. */
function pointForce({ ultimate }: ConcreteDesign, x: number): Arrangement & { value: number } {
  return ultimate.worst(({ loading }) => sumOf(loading, (load) => (load.type === 'point' && load.x === x ? load.value : 0)), 1, x);
}

/** A force that presses on the web over the length `t`. */
interface Pressed extends Pick<Sourced, 'range'> {
  x: number;
  t: number;
  force: { value: number; name: string };
  node: 'tied' | 'pressed';
}

function bearingOf(design: ConcreteDesign, { x, t, force, node, range }: Pressed): Check {
  return highest(facesWithin({ from: 0, to: design.member.length }, [x]).map((place) => {
    const [w, { mix }] = [new Working(), design.member.reachAt(place)];
    const formula = design.basis.nationalRule('nu (node)', design.basis.annex.concrete.node)[node];
    const nu = w.calc('nu', formula, usedIn(formula, { f_ck: mix.f_ck_v }), 'EN 1992-1-1 6.5.4(4)');
    w.given('F_Ed', force.value, 'on the bearing');
    w.calc('F_Rd', 'nu * f_cd * b_w * t', { nu, f_cd: mix.f_cd(w, 'shear'), b_w: mix.section.b, t });
    const heading = { id: 'web.transverse', ...standing(design, place), clause: 'EN 1992-1-1 6.5.4', case: force.name, source: range };
    return compared({ ...heading, working: w }, 'F_Ed', 'F_Rd');
  }), severity);
}

/** EN 1992-1-1 6.5.4(4): the node over a typed `bearing`, which anchors a tie at an end of the beam. */
export function bearings(design: ConcreteDesign): Check[] {
  const { beam, basis, member, ultimate } = design;
  const named = (arrangement: Arrangement & { value: number }): Pressed['force'] =>
    ({ value: arrangement.value, name: design.nameOf(arrangement) });
  const nodeAt = (x: number): Pressed['node'] => (x === 0 || x === member.length ? 'tied' : 'pressed');
  const supports = beam.supports.flatMap((support, i): Pressed[] => {
    const { x, bearing: t, range } = support;
    if (!t || !range) return [];
    const typed = typedReactions(design, support).map(({ F_Ed }) => ({ value: F_Ed, name: TYPED_FORCES }));
    return [{ x, t, range, node: nodeAt(x), force: highest([named(ultimate.reaction(i, 1, x)), ...typed], ({ value }) => value) }];
  });
  const carried = beam.reactions.flatMap(({ x, bearing: t, range }): Pressed[] =>
    (t ? [{ x, t, range, node: nodeAt(x), force: named(pointForce(design, x)) }] : []));
  if (supports.length + carried.length > 0) basis.assume('A "bearing" is as wide as the web');
  return [...supports, ...carried].map((pressed) => bearingOf(design, pressed));
}

/** The links within a third of the depth to each side, Figure 9.7, lift the reaction on top of the shear that they carry. */
function hangerOf(design: ConcreteDesign, { x, range, beam: name }: ReactionLoad): Check[] {
  const [{ member }, force] = [design, pointForce(design, x)];
  const { h } = member.reachAt({ x, face: 'right' }).mix.section;
  const zone = { from: Math.max(0, x - h / 3), to: Math.min(member.length, x + h / 3) };
  const remark = `The links from ${show(zone.from, 'm', 4)} to ${show(zone.to, 'm', 4)} must lift the reaction of ${name}. `
    + 'If that beam sits on top of this one, type its "bearing".';
  const entries = facesWithin(zone, [zone.from, x, zone.to, ...member.changes]).map((place) => {
    const [w, { cut, demand, resistance }] = [new Working(), worstShear(design, place)];
    const { links } = cut;
    const F_Ed = w.given('F_Ed', force.value, `from ${name}`);
    const heading = {
      id: 'shear.hanger', ...standing(design, { x, face: place.face }), clause: 'EN 1992-1-1 9.2.5', case: design.nameOf(force),
      source: links?.range ?? range, working: w, show: ['F_Ed', 'F_Rd', 'V_Ed', 'V_Rd_s'],
    };
    if (!links) return judged(heading, ratio(1, 0), 'There are no links', remark);
    const { A_sw, s, f_ywd } = trussOf(QUIET, cut, links, resistance.d);
    const F_Rd = w.calc('F_Rd', 'A_sw / s * l_h * f_ywd', { A_sw, s, l_h: lengthOf(zone), f_ywd }, 'EN 1992-1-1 Figure 9.7');
    const V_Ed = w.given('V_Ed', demand.V_Ed > resistance.V_Rd_c ? demand.V_Ed : 0, 'the shear, where it needs links');
    const V_Rd_s = w.given('V_Rd_s', resistance.V_Rd_s, 'of the same links');
    const use = w.calc('u', 'F_Ed / F_Rd + V_Ed / V_Rd_s', { F_Ed, F_Rd, V_Ed, V_Rd_s }, 'EN 1992-1-1 9.2.5(1)');
    return judged(heading, use, 'The reaction and the shear on the links', exceeds(use) ? remark : undefined);
  });
  return force.value > 0 ? [highest(entries, severity)] : [];
}

/** EN 1992-1-1 9.2.5: a beam that is carried without a `bearing` hangs in this one, unless it stands over a support. */
export function hangers(design: ConcreteDesign): Check[] {
  const { beam, basis } = design;
  basis.assume('Typed loads stand on top of the beam. One that hangs from it needs more links, EN 1992-1-1 6.2.1(9)');
  const isOverSupport = (at: number): boolean => beam.supports.some(({ x, bearing = 0 }) => Math.abs(x - at) <= bearing / 2);
  const hung = beam.reactions.filter(({ x, bearing }) => !bearing && !isOverSupport(x));
  return groupBy(hung, ({ x }) => x).flatMap(([, [first]]) => hangerOf(design, first));
}
