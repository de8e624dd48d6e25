import type { Failure, Job, Solved } from './job.js';
import { type Batch, type BeamNode, type Link, linksOf, loaded, loadPath, sourceOf } from './load-path.js';
import type { Beam } from './model/beam.js';
import type { BeamEntry, FileModel } from './model/file.js';
import type { Handing, ReactionLoad } from './model/loads.js';
import { type Diagnostic, placeOf, type SourceRange } from './model/source.js';
import type { Calculated } from './result/outcome.js';
import type { BeamResult } from './result/result.js';
import { circle } from './util.js';

export type Unfinished = NonNullable<BeamResult['unfinished']>;

/** What has become of a beam. Without `solved` it has no result, and `unfinished` says if that is only for now. */
export interface State {
  solved?: Calculated;
  job?: Job;
  unfinished?: Unfinished;
}

export function errorOf({ name, nameRange }: BeamEntry, { failure, pastLimit }: Failure): Diagnostic {
  if (pastLimit) return { ...nameRange, severity: 'error', code: 'limit', message: `${name} ${failure}` };
  const message = `${name} could not be calculated: ${failure} Please report this beam.`;
  return { ...nameRange, severity: 'error', code: 'internal', message };
}

function circleText(links: readonly Link[]): string {
  const names = links.flatMap(({ carrier, source }, i) => [...(links.at(i - 1)?.source === carrier && i > 0 ? [] : [carrier]), source])
    .map(({ entry }) => entry.name);
  const grouped = links.some(({ carrier }, i) => links.at(i - 1)?.source !== carrier);
  const advice = grouped ? 'The beams of a `group` are sized together, so none can carry another.' : 'Remove one `load reaction`.';
  return `\`${names[0]}\` carries itself, in a circle: ${circle(names.at(-1) === names[0] ? names.slice(0, -1) : names)}. ${advice}`;
}

/** The beams of one file, and those of other files that rest on them, as they are calculated from the top down. */
export class Floor {
  readonly diagnostics: Diagnostic[] = [];
  readonly batches: Batch[];
  private readonly states = new Map<BeamNode, State>();
  private readonly circling = new Set<BeamNode>();
  private readonly reported = new Set<string>();

  constructor(private readonly file: FileModel) {
    const { batches, circles } = loadPath(file);
    this.batches = batches;
    for (const links of circles) {
      const [{ carrier, reaction }] = links;
      const isNew = !links.some((link) => this.circling.has(link.carrier));
      if (isNew) this.report(carrier, reaction.range, 'error', 'circle', circleText(links));
      for (const link of links) this.circling.add(link.carrier).add(link.source);
    }
  }

  stateOf(node: BeamNode): State {
    return this.states.get(node) ?? {};
  }

  /** The beams of a batch with the loads that rest on them. A group has none unless it has them all. */
  jobOf(batch: Batch): Job | undefined {
    const beams = batch.map((node) => this.loadedBeam(node));
    if (beams.every((beam) => beam !== undefined)) return beams;
    const unfinished = linksOf(batch).map(({ source }) => this.stateOf(source).unfinished).find(Boolean);
    const lacking = batch[beams.indexOf(undefined)].entry.name;
    batch.forEach((node, i) => {
      this.states.set(node, { unfinished });
      const message = `\`${node.entry.name}\` has no result, since \`${lacking}\` of its group has none.`;
      if (beams[i] && !unfinished) this.report(node, node.entry.nameRange, 'warning', 'no-result', message);
    });
    return undefined;
  }

  record(batch: Batch, job: Job, answer: Solved[] | Unfinished): void {
    batch.forEach((node, i) => {
      const solved = typeof answer === 'string' ? undefined : answer[i];
      if (!solved) this.states.set(node, { unfinished: answer as Unfinished });
      else if (!('failure' in solved)) this.states.set(node, { solved, job });
      else if (node.file === this.file) this.diagnostics.push(errorOf(node.entry, solved));
    });
  }

  private loadedBeam(node: BeamNode): Beam | undefined {
    const { model } = node.entry;
    if (!model || this.circling.has(node)) return undefined;
    const handings = model.reactions.map((reaction) => this.handingFor(node, reaction));
    return handings.every((handing) => handing !== undefined) ? loaded(model, handings) : undefined;
  }

  private handingFor(node: BeamNode, reaction: ReactionLoad): Handing | undefined {
    const { beam, support, range, file } = reaction;
    const source = sourceOf(node, reaction);
    const { solved, unfinished } = source ? this.stateOf(source) : ({} as State);
    const count = source?.entry.model?.supports.length ?? Infinity;
    if (support > count) {
      this.report(node, range, 'error', 'off-beam', `There is no support ${support}: \`${beam}\` has ${count === 1 ? 'one' : count}.`);
    } else if (!solved && !unfinished) {
      const message = `\`${beam}\`${file === undefined ? '' : ` of ${file}`} has no result, so its reaction is not known. Mend it first.`;
      this.report(node, range, file === undefined ? 'warning' : 'error', 'no-result', message);
    }
    return solved?.handings()[support - 1];
  }

  /** Once for a line, however many beams inherit it. The beams of other files are reported under their own. */
  private report({ file }: BeamNode, range: SourceRange, severity: Diagnostic['severity'], code: string, message: string): void {
    const key = `${placeOf(range)} ${code}`;
    const { origin, ...at } = range;
    const where = origin ? `In ${origin.file}, line ${origin.line}: ` : '';
    if (file === this.file && !this.reported.has(key)) this.diagnostics.push({ severity, code, message: where + message, ...at });
    if (file === this.file) this.reported.add(key);
  }
}
