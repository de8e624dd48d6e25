import { isOperationCancelled } from 'langium';
import { finished } from '../../interpreter/design/work.js';
import { type Failure, failureOf, type Job, type Solved, solving } from '../../interpreter/job.js';
import type { Beam } from '../../interpreter/model/beam.js';
import type { Handing } from '../../interpreter/model/loads.js';
import type { Detail, Focus } from '../../interpreter/result/detail.js';
import type { Figures } from '../../interpreter/result/figures.js';
import type { Insight, Verification } from '../../interpreter/result/outcome.js';
import type { BeamResult } from '../../interpreter/result/result.js';

/** Without a focus it asks for the job's results, and with one for that detail of one of its beams. */
export interface Question {
  job: Job;
  key: string;
  detail?: { beam: number; focus: Focus };
}

/** All of a result that can be sent. */
type Sent = Failure | { result: BeamResult; model: Beam; handings: Handing[]; figures?: Figures; insights: Insight[] };
export type Reply = Sent[] | Detail;

/** Another thread, which answers one question at a time, and can be stopped at any moment. */
export interface Thread {
  ask: (question: Question) => Promise<Reply>;
  stop: () => void;
}

/** The far end of a thread. It keeps its last job, of which details are likely to be asked. */
export function answerer(): (question: Question) => Reply {
  let last: { key: string; solved: Solved[] } | undefined;
  return ({ job, key, detail }) => {
    if (last?.key !== key) last = undefined;
    const { solved } = (last ??= { key, solved: finished(solving(job)) });
    if (!detail) {
      return solved.map((one) => ('failure' in one ? one
        : { result: one.result, model: one.model, handings: one.handings(), figures: one.figures(), insights: one.insights() }));
    }
    const one = solved[detail.beam];
    return 'failure' in one ? {} : one.detail(detail.focus);
  };
}

/** The details that a thread has given for a result. One that is missing is asked for, and `arrived` is called when it is there. */
function detailsOf(ask: (focus: Focus) => Promise<Reply>, arrived: () => void): Verification['detail'] {
  let wanted: { focus: string; detail: Detail } | undefined;
  return (focus) => {
    if (wanted?.focus === JSON.stringify(focus)) return wanted.detail;
    const mine = (wanted = { focus: JSON.stringify(focus), detail: {} });
    ask(focus).then((detail) => {
      mine.detail = detail as Detail;
      arrived();
    }, () => wanted === mine && (wanted = undefined));
    return mine.detail;
  };
}

/** Runs long jobs on a thread of their own. A new question stops the one before, so that nothing waits for work that is out of date. */
export class LongJobs {
  private thread?: Thread;
  private busy?: { question: Question; reply: Promise<Reply> };

  constructor(private readonly start: () => Thread, private readonly arrived: () => void) {}

  /** Rejects with `OperationCancelled` if it is stopped. */
  async solve(job: Job): Promise<Solved[]> {
    const key = JSON.stringify(job);
    const { busy } = this;
    const reply = busy && busy.question.key === key && !busy.question.detail ? busy.reply : this.ask({ job, key });
    try {
      return ((await reply) as Sent[]).map((sent, beam) =>
        'failure' in sent
          ? sent
          : {
              ...sent,
              handings: () => sent.handings,
              figures: () => sent.figures,
              insights: () => sent.insights,
              detail: detailsOf(
                (focus) => (this.busy?.question.detail || !this.busy ? this.ask({ job, key, detail: { beam, focus } }) : Promise.reject()),
                this.arrived,
              ),
            },
      );
    } catch (error) {
      if (isOperationCancelled(error)) throw error;
      return job.map(() => failureOf(error));
    }
  }

  /** Ends the work in hand, and with `idle` a thread that has none as well. */
  stop(idle = false): void {
    if (!this.busy && !idle) return;
    this.thread?.stop();
    this.thread = this.busy = undefined;
  }

  private ask(question: Question): Promise<Reply> {
    this.stop();
    const busy = (this.busy = { question, reply: (this.thread ??= this.start()).ask(question) });
    const release = (broken: boolean): void => {
      if (this.busy !== busy) return;
      if (broken) this.stop();
      this.busy = undefined;
    };
    busy.reply.then(() => release(false), () => release(true));
    return busy.reply;
  }
}
