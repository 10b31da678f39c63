import { Octokit } from '@octokit/core';
import { Api, type Repository } from '../github/api.js';

export interface Access {
  readonly apiUrl: string;
  readonly token: string;
  readonly repository: Repository;
}

/** A longer rate limit is waited out in the queue, where it holds up nobody else. */
const MAX_WAIT_MS = 5000;

export function apiFor({ apiUrl, token, repository }: Access, signal?: AbortSignal): Api {
  const octokit = new Octokit({ auth: token, baseUrl: apiUrl, userAgent: 'miscall' });
  return new Api(octokit, repository, { maxWaitMs: MAX_WAIT_MS, backoffMs: 250, signal });
}
