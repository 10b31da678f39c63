import type { LineRange } from '../diagnostics/finding.js';
import { type Hunks, hunksOf } from '../review/hunks.js';
import type { Api } from './api.js';
import type { Subject } from './inspect.js';

export interface PullRequest {
  readonly number: number;
  readonly isOpen: boolean;
  readonly head: string;
  readonly base: string;
  readonly baseBranch: string;
  readonly labels: readonly string[];
  /** The base repository's page. */
  readonly repositoryUrl: string;
}

export async function readPullRequest(api: Api, number: number): Promise<PullRequest> {
  const parameters = { ...api.repository, pull_number: number };
  const { data } = await api.request('GET /repos/{owner}/{repo}/pulls/{pull_number}', parameters);
  return {
    number,
    isOpen: data.state === 'open',
    head: data.head.sha,
    base: data.base.sha,
    baseBranch: data.base.ref,
    labels: data.labels.map((label) => label.name),
    repositoryUrl: data.base.repo.html_url,
  };
}

export function subjectOf(pull: Pick<PullRequest, 'number' | 'head' | 'base' | 'baseBranch'>): Subject {
  return {
    head: pull.head,
    bases: [pull.base],
    pullRequest: pull.number,
    settingsRef: `refs/heads/${pull.baseBranch}`,
  };
}

export async function openPullRequestOf(api: Api, branch: string): Promise<number | undefined> {
  const parameters = { ...api.repository, state: 'open' as const, head: `${api.repository.owner}:${branch}` };
  return (await api.request('GET /repos/{owner}/{repo}/pulls', parameters)).data[0]?.number;
}

/** A file without a patch has no hunks, and one past GitHub's 3,000th is not there at all. */
export async function readHunks(api: Api, number: number): Promise<Hunks> {
  const files = await api.pages((paging) =>
    api.request('GET /repos/{owner}/{repo}/pulls/{pull_number}/files', {
      ...api.repository,
      pull_number: number,
      ...paging,
    }),
  );
  return new Map(files.map((file): [string, LineRange[]] => [file.filename, hunksOf(file.patch ?? '')]));
}
