import { withCarriers } from './checking/frequency.js';
import { finished } from './design/work.js';
import { errorOf, Floor, type Unfinished } from './floor.js';
import { type Job, type Solved, solving } from './job.js';
import { type BeamNode, type Link, linksOf, nodesOf } from './load-path.js';
import type { BeamEntry, FileModel } from './model/file.js';
import type { BeamOutcome, FileOutcome } from './result/outcome.js';
import type { BeamResult, FileResult } from './result/result.js';
import { groupBy } from './util.js';

/** Asks for each job in turn, and is told what became of it, or that it is not finished. */
export type Interpreting = Generator<Job, FileOutcome, Solved[] | Unfinished>;

function withoutVerdict(entry: BeamEntry, unfinished?: Unfinished): BeamOutcome {
  const result: BeamResult = {
    name: entry.name, label: entry.label, verdict: 'error', utilisation: null, governing: null, section: null,
    values: {}, spans: [], supports: [], checks: [], assumptions: [], ...(unfinished && { unfinished }),
  };
  return { entry, result, figures: () => undefined, insights: () => [], detail: () => ({}) };
}

function outcomeOf(floor: Floor, node: BeamNode, carriers: readonly Link[]): BeamOutcome {
  const [{ entry }, { solved, job, unfinished }] = [node, floor.stateOf(node)];
  if (!solved) return withoutVerdict(entry, unfinished);
  const { result, model, figures, insights, detail } = solved;
  const below = carriers.flatMap(({ carrier }) => floor.stateOf(carrier).solved?.result ?? []);
  return { entry, job, model, figures, insights, detail, result: withCarriers(result, model, below) };
}

export function* interpreting(file: FileModel): Interpreting {
  const floor = new Floor(file);
  for (const batch of floor.batches) {
    const job = floor.jobOf(batch);
    if (job) floor.record(batch, job, yield job);
  }
  const carriers = new Map(groupBy(floor.batches.flatMap(linksOf), ({ source }) => source));
  return {
    project: file.project,
    beams: nodesOf(file).map((node) => outcomeOf(floor, node, carriers.get(node) ?? [])),
    diagnostics: [...file.diagnostics, ...floor.diagnostics].sort((a, b) => a.line - b.line || a.column - b.column),
  };
}

export function interpretFile(file: FileModel, solve = (job: Job): Solved[] | Unfinished => finished(solving(job))): FileOutcome {
  const run = interpreting(file);
  for (let step = run.next(); ; step = run.next(solve(step.value))) if (step.done) return step.value;
}

/** One beam on its own. Any reactions of others must be among its loads already. */
export function interpretBeam(entry: BeamEntry): BeamOutcome & Pick<FileOutcome, 'diagnostics'> {
  const [solved] = entry.model ? finished(solving([entry.model])) : [];
  if (solved && !('failure' in solved)) return { entry, ...solved, diagnostics: [] };
  return { ...withoutVerdict(entry), diagnostics: solved ? [errorOf(entry, solved)] : [] };
}

/** One entry of `files` in the JSON result. */
export function fileResult(path: string, { project, diagnostics, beams }: FileOutcome): FileResult {
  return { path, project, diagnostics, beams: beams.map(({ result }) => result) };
}
