import { Octokit } from '@octokit/core';
import { getProxyForUrl } from 'proxy-from-env';
import { Agent, fetch, Pool, ProxyAgent, type RequestInit, type Response } from 'undici';
import { Api, type Repository } from '../github/api.js';

export interface Access {
  readonly apiUrl: string;
  readonly token: string;
  readonly repository: Repository;
}

/** A longer rate limit is waited out in the queue, where it holds up nobody else. */
const MAX_WAIT_MS = 5000;

/** Chooses for each origin, since an archive comes from another host than the API. */
const dispatcher = new Agent({
  factory(origin): Pool | ProxyAgent {
    const proxy = getProxyForUrl(String(origin));
    return proxy === '' ? new Pool(origin) : new ProxyAgent(proxy);
  },
});

/** Follows `HTTPS_PROXY`, `NO_PROXY` and their kin, which Node's own does not. */
export function proxiedFetch(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { ...init, dispatcher });
}

export function apiFor({ apiUrl, token, repository }: Access, signal?: AbortSignal): Api {
  const octokit = new Octokit({ auth: token, baseUrl: apiUrl, userAgent: 'miscall', request: { fetch: proxiedFetch } });
  return new Api(octokit, repository, { maxWaitMs: MAX_WAIT_MS, backoffMs: 250, signal });
}
