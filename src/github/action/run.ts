import * as core from '@actions/core';
import { getOctokit } from '@actions/github';
import { readFile } from 'node:fs/promises';
import { headline } from '../../report/markdown-summary.js';
import type { Inspection } from '../../review/inspection.js';
import { Api, describeError, isTransient, statusOf } from '../api.js';
import { inspect } from '../inspect.js';
import { blobUrlOf, type Publication, publish } from '../publish.js';
import { TooLargeError } from '../snapshots.js';
import { type Inputs, readInputs } from './inputs.js';
import { annotate, describeGaps, inert, log, reportUnchecked, writeSummary } from './output.js';
import { targetOf, type WorkflowEvent } from './trigger.js';

export interface ActionOptions {
  /** Replaces the client's own, which knows the runner's proxy settings. */
  readonly fetch?: typeof globalThis.fetch;
  readonly backoffMs?: number;
}

const MAX_WAIT_MS = 5 * 60_000;

export async function runAction(options: ActionOptions = {}): Promise<void> {
  try {
    await run(options);
  } catch (error) {
    const advice = [401, 403, 404].includes(statusOf(error) ?? 0)
      ? ' The token needs `contents: read` and `pull-requests: write`.'
      : '';
    core.setFailed(inert(`miscall could not run. ${describeError(error)}${advice}`));
  }
}

async function run({ fetch, backoffMs }: ActionOptions): Promise<void> {
  const [owner = '', repo = ''] = variable('GITHUB_REPOSITORY').split('/');
  const inputs = readInputs({ owner, repo });
  const octokit = getOctokit(inputs.token, {
    baseUrl: variable('GITHUB_API_URL'),
    userAgent: 'miscall',
    ...(fetch && { request: { fetch } }),
  });
  const api = new Api(octokit, { owner, repo }, { maxWaitMs: MAX_WAIT_MS, backoffMs });

  try {
    await review(api, inputs);
  } catch (error) {
    // A step that only advises must not go red for GitHub's trouble. One that gates must not pass unchecked.
    if (inputs.failOnFindings || !(isTransient(error) || error instanceof TooLargeError)) throw error;
    await reportUnchecked(describeError(error));
  }
}

async function review(api: Api, inputs: Inputs): Promise<void> {
  const { owner, repo } = api.repository;
  const target = await targetOf(api, await readEvent(), inputs.pullRequest);
  if (!target) {
    core.info('The push deleted a ref, so there is nothing to check.');
    core.setOutput('findings', 0);
    return;
  }
  const subject = inputs.scope === 'all' ? { ...target, bases: [] } : target;
  const inspection = await inspect(api, subject, inputs.dependencies);
  const { findings, completeness } = inspection;
  // A later step must not read a run that saw nothing as one that found nothing.
  if (findings.length > 0 || completeness !== 'failed') core.setOutput('findings', findings.length);

  const notes = await deliver(api, target.pullRequest, inspection, inputs);
  log(inspection, notes);
  await writeSummary(inspection, blobUrlOf(`${variable('GITHUB_SERVER_URL')}/${owner}/${repo}`, subject.head), notes);
  if (inputs.failOnFindings && completeness === 'failed') core.setFailed(describeGaps(inspection));
  else if (completeness !== 'complete') core.warning(describeGaps(inspection));
  if (inputs.failOnFindings && findings.length > 0) core.setFailed(`miscall found ${headline(inspection)}.`);
}

/** A review where one can be posted, else annotations. Returns what there is to say of that. */
async function deliver(
  api: Api,
  pullRequest: number | undefined,
  inspection: Inspection,
  inputs: Inputs,
): Promise<string[]> {
  if (inputs.dryRun) return ['This is a dry run, so nothing was posted.'];
  const level = inputs.failOnFindings ? 'error' : 'warning';
  if (pullRequest === undefined) return annotate(inspection, level);

  const { outcome, notes } = await publish(api, pullRequest, inspection, inputs.maxComments).catch(unavailable);
  if (outcome !== 'refused') return [...notes];
  core.notice(inert(notes.join(' ')));
  return [...notes, ...annotate(inspection, level)];
}

/** GitHub's trouble is not the author's, and the findings are in hand. */
function unavailable(error: unknown): Publication {
  if (!isTransient(error)) throw error;
  return {
    outcome: 'refused',
    notes: [`The review could not be completed; a rerun will finish it. ${describeError(error)}`],
  };
}

async function readEvent(): Promise<WorkflowEvent> {
  const payload = JSON.parse(await readFile(variable('GITHUB_EVENT_PATH'), 'utf8')) as WorkflowEvent['payload'];
  return {
    eventName: variable('GITHUB_EVENT_NAME'),
    ref: process.env.GITHUB_REF ?? '',
    sha: variable('GITHUB_SHA'),
    payload,
  };
}

function variable(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. Outside GitHub Actions, use \`miscall check\`.`);
  return value;
}
