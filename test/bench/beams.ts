const FLOOR = `  spacing 3 m
  slab 130 mm C30/37
  deck transverse height 58 mm pitch 207 mm rib_bottom 62 mm rib_top 101 mm thickness 0.9 mm
  rebar transverse 10 mm every 150 mm depth 30 mm
  construction propped
  load permanent 1 kN/m2
  load imposed 3 kN/m2
`;
const STUDS = '  studs 19 mm x 100 mm every 207 mm\n';

export const oneSpan = (name = 'B', span = 7.5) => `beam ${name} {\n  span ${span} m\n  section IPE 300 S355\n${STUDS}${FLOOR}}\n`;

export const continuous = (spans: number, first = 8) => `beam B {
  span ${first} m${'\n  support stiffened\n  span 8 m'.repeat(spans - 1)}
  section IPE 360 S355
  rebar 12 mm every 100 mm depth 40 mm
${STUDS}${FLOOR}}
`;

export const unpropped = (text: string) => text.replace('construction propped', 'construction unpropped');

export const automatic = `beam B {\n  span 7.5 m\n  section auto any S355\n  studs auto 19 mm x 100 mm\n${FLOOR}}\n`;

/** No two are alike. The one in the middle has the span given. */
export const many = (count: number, span = 7) =>
  Array.from({ length: count }, (_, i) => oneSpan(`B${i}`, i === count >> 1 ? span : 6 + i / 1000)).join('');

export function loaded(count: number) {
  const loads = Array.from({ length: count }, (_, i) => `  load imposed ${40 / count} kN at ${(7.5 * (i + 0.5)) / count} m\n`);
  return oneSpan().replace(/}\n$/, `${loads.join('')}}\n`);
}

export const BRIDGE = `bridge River {
  support rigid_post anchored 200 kN
  span 30 m
  support stiffened
  span 40 m
  support stiffened
  span 30 m
  support rigid_post anchored 200 kN
  width 11 m
  girder at 2.5 m
  girder at 8.5 m
  carriageway from 1.5 m to 9.5 m
  footway from 0 m to 1.5 m
  section welded S355 top 700 mm x 40 mm web 1800 mm x 22 mm bottom 900 mm x 65 mm
  stiffener 180 mm x 18 mm every 4 m
  bracing every 8 m
  slab 280 mm C35/45
  rebar 20 mm every 130 mm depth 60 mm
  rebar 20 mm every 130 mm depth 210 mm
  rebar transverse 20 mm every 150 mm depth 235 mm
  studs 22 mm x 150 mm every 200 mm across 4
  pour from 0 m to 24 m age 0 days
  pour from 24 m to 100 m age 7 days
  load permanent 2.5 kN/m2
  load permanent 4 kN/m offset 0.2 m
  traffic LM1
  fatigue lorries 0.5e6
}
`;
