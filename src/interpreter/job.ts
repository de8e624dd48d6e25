import { designed } from './design/index.js';
import type { Work } from './design/work.js';
import type { Beam } from './model/beam.js';
import { rowCount } from './model/geometry.js';
import { PastLimit } from './model/past-limit.js';
import type { Calculated } from './result/outcome.js';
import type { BeamResult } from './result/result.js';
import { sumOf } from './util.js';

/** The beams that are calculated together. It is plain data, so it can be compared with an earlier one, or sent to another thread. */
export type Job = readonly Beam[];

/** Why a beam has no result: a fault in the calculation, unless it is `pastLimit`. */
export interface Failure {
  failure: string;
  pastLimit?: boolean;
}

/** What became of one beam of a job. */
export type Solved = Calculated | Failure;

function assertFinite({ values, spans, supports, checks }: BeamResult): void {
  for (const holder of [{ values }, ...spans, ...supports, ...checks]) {
    for (const symbol in holder.values) {
      if (!Number.isFinite(holder.values[symbol].value)) throw new Error(`${symbol} is not a finite number.`);
    }
  }
}

export function failureOf(error: unknown): Solved {
  if (error instanceof PastLimit) return { failure: error.message, pastLimit: true };
  return { failure: error instanceof Error ? error.message : String(error) };
}

/** A failure inside the calculation becomes that of the job's beams, so that it can neither pass nor stop the others. */
export function* solving(job: Job): Work<Solved[]> {
  yield;
  try {
    if (job.some(({ reactions }) => reactions.some(({ handed }) => !handed))) throw new Error('A reaction on it is not known.');
    const verifications = yield* designed(job);
    for (const { result } of verifications) assertFinite(result);
    return verifications;
  } catch (error) {
    return job.map(() => failureOf(error));
  }
}

/** Beyond any of these, one step of the work may take longer than an editor can wait. */
const LONG = { spans: 12, loads: 60, points: 200, rows: 3000, reinforcement: 24 };

function isLongBeam(beam: Beam): boolean {
  const { girder, vehicles, spans, analysis, loads, forces, sections, plates, rebar, studs, stiffeners, restraints, concrete } = beam;
  return girder !== undefined || Boolean(vehicles?.length) || spans.length > LONG.spans || analysis?.method === 'iterative'
    || sumOf([loads, forces, sections, plates, rebar, studs], ({ length }) => length) > LONG.loads
    || (concrete !== undefined && spans.length + concrete.bars.length + concrete.links.length > LONG.reinforcement)
    || sumOf([...stiffeners, ...restraints], ({ points }) => points.length) > LONG.points
    || sumOf(studs, rowCount) > LONG.rows;
}

export function isLong(job: Job): boolean {
  return job.some(isLongBeam);
}
