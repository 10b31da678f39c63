// What each event asks to have checked, and against what.
import { type Api, ifPresent } from '../api.js';
import type { Subject } from '../inspect.js';
import { openPullRequestOf, readPullRequest, subjectOf } from '../pull-request.js';

/** The parts of a workflow's event that matter here. */
export interface WorkflowEvent {
  readonly eventName: string;
  readonly ref: string;
  readonly sha: string;
  readonly payload: {
    readonly repository?: { readonly default_branch?: string };
    readonly pull_request?: { number: number; head: { sha: string }; base: { sha: string; ref: string } };
    readonly issue?: { number: number; pull_request?: unknown };
    readonly merge_group?: { base_sha: string; base_ref: string; head_sha: string };
    readonly before?: string;
    readonly deleted?: boolean;
  };
}

/** Undefined when there is nothing to check: a branch was deleted. */
export async function targetOf(
  api: Api,
  event: WorkflowEvent,
  asked: number | undefined,
): Promise<Subject | undefined> {
  const { pull_request: pull, merge_group: group, issue, before, deleted } = event.payload;
  if (asked !== undefined) return pullRequestTarget(api, asked);
  if (pull) {
    // The event's own head, not the newest: that one has a run of its own, and two would post the same comments.
    return subjectOf({ number: pull.number, head: pull.head.sha, base: pull.base.sha, baseBranch: pull.base.ref });
  }
  if (issue?.pull_request) return pullRequestTarget(api, issue.number);
  if (group) return { head: group.head_sha, bases: [group.base_sha], settingsRef: group.base_ref };
  if (event.eventName === 'push' && deleted) return undefined;

  const branch = /^refs\/heads\/(.+)/s.exec(event.ref)?.[1];
  const number = event.eventName === 'workflow_dispatch' && branch ? await openPullRequestOf(api, branch) : undefined;
  if (number !== undefined) return pullRequestTarget(api, number);

  const main = event.payload.repository?.default_branch ?? (await defaultBranch(api));
  const subject = { head: event.sha, bases: [main], settingsRef: `refs/heads/${main}` };
  if (event.eventName !== 'push') return subject;
  // A new ref has no `before`, and a force push's may be gone.
  const bases = [...(before && /[^0]/.test(before) ? [before] : []), ...(branch === main ? [] : [main])];
  return { ...subject, bases };
}

async function pullRequestTarget(api: Api, number: number): Promise<Subject> {
  const pull = await ifPresent(readPullRequest(api, number));
  if (!pull)
    throw new Error(`There is no pull request #${number} here that the token can read; check \`pull-request\`.`);
  return subjectOf(pull);
}

async function defaultBranch(api: Api): Promise<string> {
  return (await api.request('GET /repos/{owner}/{repo}', { ...api.repository })).data.default_branch;
}
