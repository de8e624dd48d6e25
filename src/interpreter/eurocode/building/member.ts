import type { Place } from '../../analysis/piecewise.js';
import type { Stationing } from '../../analysis/stations.js';
import { movingStations } from '../../checking/moving-limits.js';
import { perPlace, pointLoadPositions } from '../../checking/places.js';
import type { Beam, Span } from '../../model/beam.js';
import type { RebarLayer } from '../../model/cross-section.js';
import { covers, indexAt, isComposite, middle } from '../../model/geometry.js';
import { QUIET } from '../../result/working.js';
import { type SteelLength, steelLengths, Steelwork } from '../../steelwork/steelwork.js';
import { lazy, perValue } from '../../util.js';
import type { Basis } from '../basis.js';
import { UNHARDENED } from '../en1991/casting.js';
import { steelOf } from '../en1993/steel.js';
import { type CompositeSection, compositeSection, type Strengths } from '../en1994/composite-section.js';
import { ConcreteFlange } from '../en1994/concrete-flange.js';
import { Connection } from '../en1994/connection.js';
import { effectiveWidth, varyingWidth } from '../en1994/effective-width.js';

/** A length over which neither the steel nor the bars along the beam change. */
export interface Segment extends SteelLength {
  layers: RebarLayer[];
}

/** The slab and its connectors, where they act with the steel. */
export interface CompositeAction {
  concrete: ConcreteFlange;
  connection: Connection;
  /** The section at a place, with the effective width of this equivalent span. */
  sectionAt: (place: Place, L_e: number) => CompositeSection;
  /** The section that is checked there. In a bridge its width varies along the span. */
  checkedAt: (place: Place, L_e: number) => CompositeSection;
}

function segmentsOf(beam: Beam, basis: Basis): Segment[] {
  const along = isComposite(beam) ? beam.rebar.filter(({ direction }) => direction === 'longitudinal') : [];
  return steelLengths(beam, (section, plates) => steelOf(section, plates, basis), along)
    .map((length) => ({ ...length, layers: along.filter((layer) => covers(layer, middle(length))) }));
}

/** The least cells in a span for moving loads; and the most rows of connectors that are stations too. */
const CELLS = { bridge: 16, beam: 60 };
const MOST_ROWS = 300;

/** What the beam is made of at each place along it. */
export class Member extends Steelwork<Segment> {
  /** Absent for bare steel, and for a slab that is only load. */
  readonly composite?: CompositeAction;
  private factors?: Strengths;

  constructor(beam: Beam, override readonly basis: Basis) {
    super(beam, basis, segmentsOf(beam, basis), UNHARDENED);
    if (beam.slab && isComposite(beam)) {
      const concrete = new ConcreteFlange(beam.slab, beam.deck, basis);
      const sections = this.segments.map(({ steel, layers }) =>
        perValue((L_e: number) => compositeSection(steel, concrete, layers, effectiveWidth(QUIET, beam, L_e), basis)));
      const connection = new Connection(beam.studs, this.segments, concrete, basis);
      const sectionAt = (place: Place, L_e: number): CompositeSection => sections[indexAt(this.segments, place)](L_e);
      this.composite = { concrete, connection, sectionAt, checkedAt: beam.girder ? this.varyingSections(concrete) : sectionAt };
    }
  }

  /** Only a composite beam uses them all, and lists them among its assumptions. */
  get strengths(): Strengths {
    const { basis } = this;
    return (this.factors ??= { gamma_a: basis.factor('gamma_M0'), gamma_C: basis.factor('gamma_C'), gamma_S: basis.factor('gamma_S') });
  }

  /** Undefined where the steel acts alone. */
  compositeAt(place: Place): CompositeAction | undefined {
    return this.isConnectedAt(place) ? this.composite : undefined;
  }

  /** Where loads move, the places at which they are put. */
  readonly stationing = lazy((): Stationing => {
    const { spans, stiffeners, girder } = this.beam;
    const rows = girder || (this.composite?.connection.rows.length ?? 0) > MOST_ROWS ? [] : (this.composite?.connection.rows ?? []);
    const required = [
      ...spans.map((span) => middle(span).x), ...stiffeners.flatMap(({ points }) => points),
      ...pointLoadPositions(this.beam), ...girder?.bridge.pours.map(({ to }) => to) ?? [], ...rows,
    ];
    return movingStations(this.beam, this.segments.map(({ to }) => to), required, girder ? CELLS.bridge : CELLS.beam);
  });

  /** A bridge is checked at its stations. A beam is checked everywhere, and has none here. */
  get searched(): readonly number[] | undefined {
    return this.beam.girder && this.stationing().stations;
  }

  /** EN 1994-2 has no partial connection: the connectors are checked for the shear flow instead. */
  get fullyConnected(): boolean {
    return this.beam.girder !== undefined;
  }

  /** Undefined for a span without any connector. */
  compositeIn(span: Span): CompositeAction | undefined {
    return this.isConnectedIn(span) ? this.composite : undefined;
  }

  private varyingSections(concrete: ConcreteFlange): CompositeAction['checkedAt'] {
    const known = this.segments.map(() => new Map<string, CompositeSection>());
    return perPlace((place) => {
      const [index, width] = [indexAt(this.segments, place), varyingWidth(QUIET, this.beam, place)];
      const [{ steel, layers }, key] = [this.segments[index], `${width.L_e} ${width.b_eff}`];
      const section = known[index].get(key) ?? compositeSection(steel, concrete, layers, width, this.basis);
      known[index].set(key, section);
      return section;
    });
  }
}
