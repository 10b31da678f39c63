// What a job does, and what becomes of one that fails.
import type { Logger } from 'pino';
import { type Api, ifPresent } from '../github/api.js';
import { publish } from '../github/publish.js';
import { readPullRequest, subjectOf } from '../github/pull-request.js';
import {
  ownCheckRuns,
  publishCheckRun,
  pullRequestOf,
  type Verdict,
  verdictOf,
  verdictOfDelay,
  verdictOfFailure,
} from './check-run.js';
import { type Access, apiFor } from './client.js';
import type { Config } from './config.js';
import { failureOf, JobError, overLimit } from './failure.js';
import type { Job } from './job.js';
import type { Metrics, Outcome } from './metrics.js';
import { type Attempt, type JobQueue, QueueRefusal } from './queue.js';
import type { WorkOrder, WorkResult } from './worker.js';

export interface ReviewerParts {
  readonly config: Config;
  readonly queue: JobQueue;
  readonly metrics: Metrics;
  readonly log: Logger;
  /** A token for the job's repository alone. A `fresh` one is not taken from the cache. */
  tokenFor(job: Job, age: 'cached' | 'fresh'): Promise<string>;
  inspect(order: WorkOrder, signal: AbortSignal): Promise<WorkResult>;
}

export const MAX_ATTEMPTS = 5;
const FIRST_RETRY_MS = 2000;
const MAY_ASK = new Set(['admin', 'maintain', 'write', 'triage']);

export class Reviewer {
  constructor(private readonly parts: ReviewerParts) {}

  async handle(job: Job, attempt: Attempt): Promise<{ retryInMs: number } | undefined> {
    const started = performance.now();
    const record = (outcome: Outcome, cause?: string): void => {
      const ms = Math.round(performance.now() - started);
      this.parts.metrics.jobEnded(outcome, ms / 1000);
      this.logOf(job)[cause === undefined ? 'info' : 'warn'](
        { outcome, attempt: attempt.number, ms, cause },
        'job ended',
      );
    };
    try {
      if (attempt.number > MAX_ATTEMPTS) throw overLimit('the server stopped each time that it tried');
      record(await this.perform(job, attempt));
      return undefined;
    } catch (error) {
      if (attempt.signal.aborted) {
        record('interrupted');
        return undefined;
      }
      const { message, cause, retryAfterMs, isOutage } = failureOf(error);
      if ((retryAfterMs !== undefined || error instanceof QueueRefusal) && attempt.number < MAX_ATTEMPTS) {
        // One failed try is a hiccup. After two the waits grow long, and the author should know why.
        if (isOutage && attempt.number > 1)
          await this.tell(job, verdictOfDelay(message, this.badConclusion()), attempt.signal);
        record('retried', cause);
        return {
          retryInMs: Math.max(retryAfterMs ?? 0, FIRST_RETRY_MS * 4 ** (attempt.number - 1)) * (1 + Math.random() / 10),
        };
      }
      await this.giveUp(job, message, attempt.signal);
      record('failed', cause);
      return undefined;
    }
  }

  /** Says on the pull request that it was not reviewed, if GitHub can be reached at all. */
  giveUp(job: Job, reason: string, signal: AbortSignal): Promise<void> {
    return this.tell(job, verdictOfFailure(reason, this.badConclusion()), signal);
  }

  private async tell(job: Job, verdict: Verdict, signal: AbortSignal): Promise<void> {
    if (job.task.kind !== 'review') return;
    try {
      const api = apiFor(await this.accessFor(job, 'cached'), signal);
      const pull = await readPullRequest(api, job.task.pullRequest);
      const rerun = job.task.rerun ? job.delivery : undefined;
      await publishCheckRun(api, this.parts.config.appId, pull, verdict, rerun);
    } catch (error) {
      this.logOf(job).error({ cause: failureOf(error).cause }, 'the failure could not be reported in a check run');
    }
  }

  private async perform(job: Job, { number, signal }: Attempt): Promise<Outcome> {
    const { task } = job;
    const access = await this.accessFor(job, number > 1 ? 'fresh' : 'cached');
    const api = apiFor(access, signal);
    if (task.kind === 'review')
      return this.review(api, access, task.pullRequest, task.rerun ? job.delivery : undefined, signal);

    const numbers =
      task.kind === 'suite'
        ? (await ownCheckRuns(api, this.parts.config.appId, task.commit)).flatMap((run) => pullRequestOf(run) ?? [])
        : (await mayAsk(api, task.login))
          ? [task.pullRequest]
          : [];
    for (const pullRequest of new Set(numbers)) {
      await this.parts.queue.add({ ...job, task: { kind: 'review', pullRequest, rerun: true } });
    }
    return numbers.length > 0 ? 'forwarded' : 'ignored';
  }

  private async review(
    api: Api,
    access: Access,
    number: number,
    rerun: string | undefined,
    signal: AbortSignal,
  ): Promise<Outcome> {
    const { config } = this.parts;
    const pull = await readPullRequest(api, number);
    if (!pull.isOpen) return 'ignored';
    const result = await this.parts.inspect(
      { access, subject: subjectOf(pull), dependencies: config.dependencies },
      signal,
    );
    if ('failure' in result) throw new JobError(result.failure);

    const { inspection } = result;
    const { outcome, notes } = await publish(api, number, inspection, config.maxComments);
    // The push that moved the head brings a delivery of its own.
    if (outcome === 'superseded') return outcome;
    await publishCheckRun(api, config.appId, pull, verdictOf(inspection, pull, notes, this.badConclusion()), rerun);
    if (inspection.findings.length > 0) return 'findings';
    return inspection.completeness === 'complete' ? 'clean' : 'incomplete';
  }

  private async accessFor(job: Job, age: 'cached' | 'fresh'): Promise<Access> {
    const token = await this.parts.tokenFor(job, age);
    return { apiUrl: this.parts.config.apiUrl, token, repository: { owner: job.owner, repo: job.repo } };
  }

  private badConclusion(): 'failure' | 'neutral' {
    return this.parts.config.failOnFindings ? 'failure' : 'neutral';
  }

  private logOf({ delivery, installation, owner, repo, task }: Job): Logger {
    return this.parts.log.child({ delivery, installation, repository: `${owner}/${repo}`, ...task });
  }
}

async function mayAsk(api: Api, username: string): Promise<boolean> {
  const route = 'GET /repos/{owner}/{repo}/collaborators/{username}/permission';
  const answer = await ifPresent(api.request(route, { ...api.repository, username }));
  return answer !== undefined && (MAY_ASK.has(answer.data.permission) || MAY_ASK.has(answer.data.role_name));
}
