// Probot verifies webhooks and fetches tokens. Every other request is made by `Api`.
import { Octokit } from '@octokit/core';
import type { Logger } from 'pino';
import { Probot, ProbotOctokit } from 'probot';
import { proxiedFetch } from './client.js';
import type { Config } from './config.js';
import type { Job } from './job.js';

const TOKEN_TIMEOUT_MS = 30_000;

export function createProbot({ appId, privateKey, webhookSecret, apiUrl }: Config, log: Logger): Probot {
  const fetch = (url: string, init: object): Promise<unknown> => {
    if (!url.startsWith(`${apiUrl}/`)) throw new Error("the App's credentials go only to GITHUB_API_URL");
    return proxiedFetch(url, { ...init, signal: AbortSignal.timeout(TOKEN_TIMEOUT_MS) });
  };
  // Left to itself, Probot 14 asks api.github.com for tokens whatever `baseUrl` says.
  const { request } = new Octokit({ baseUrl: apiUrl, userAgent: 'miscall', request: { fetch } });
  return new Probot({
    appId,
    privateKey,
    secret: webhookSecret,
    baseUrl: apiUrl,
    log,
    request: { fetch },
    Octokit: ProbotOctokit.defaults((options: { auth?: object }) => ({
      ...options,
      auth: { ...options.auth, request },
      // The queue does the waiting and retrying.
      retry: { enabled: false },
      throttle: { enabled: false },
    })),
  });
}

/** A token for the job's repository alone. */
export async function installationToken(probot: Probot, job: Job, age: 'cached' | 'fresh'): Promise<string> {
  const scope = { installationId: job.installation, repositoryIds: [job.repositoryId], refresh: age === 'fresh' };
  const octokit = await probot.auth();
  return ((await octokit.auth({ type: 'installation', ...scope })) as { token: string }).token;
}
