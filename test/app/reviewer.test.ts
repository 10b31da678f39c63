import { expect, it } from 'vitest';
import { readConfig } from '../../src/app/config.js';
import { createLog } from '../../src/app/log.js';
import { MemoryQueue } from '../../src/app/memory-queue.js';
import { Metrics } from '../../src/app/metrics.js';
import { MAX_ATTEMPTS, Reviewer } from '../../src/app/reviewer.js';
import { TOKEN } from '../github/support/fake-github.js';
import { startGitHub } from '../github/support/runner.js';
import { shop, TWO_MISTAKES } from '../github/support/shop.js';
import { jobOf } from './support/queue-behaviour.js';
import { SECRETS } from './support/webhooks.js';

/** Each try's analysis fails, asking for a wait of `retryAfterMs`. */
async function failing(retryAfterMs: number, isOutage = false) {
  const github = await startGitHub();
  github.propose(shop(), TWO_MISTAKES);
  const reviewer = new Reviewer({
    config: readConfig({ ...SECRETS, GITHUB_API_URL: github.apiUrl }),
    queue: new MemoryQueue({ concurrency: 1, size: 1 }),
    metrics: new Metrics(async () => 0),
    log: createLog('silent'),
    tokenFor: async () => TOKEN,
    inspect: async () => ({ failure: { message: 'GitHub is down', cause: '', retryAfterMs, isOutage } }),
  });
  const attempt = async (number: number) =>
    (await reviewer.handle(jobOf(1), { number, signal: new AbortController().signal }))?.retryInMs;
  return { github, attempt };
}

it('backs off, and gives up in a check run', async () => {
  const { github, attempt } = await failing(0);
  for (const [index, least] of [2000, 8000, 32_000, 128_000].entries()) {
    expect(await attempt(index + 1)).toSatisfy((wait) => least <= wait && wait <= least * 1.1);
  }
  expect(github.checkRuns).toEqual([]);
  expect(await attempt(MAX_ATTEMPTS)).toBeUndefined();
  expect(github.checkRuns).toMatchObject([{ output: { summary: expect.stringContaining('GitHub is down') } }]);
});

it('says once that the code is out of reach, when the second try has failed, and goes on trying', async () => {
  const { github, attempt } = await failing(0, true);
  const counts: number[] = [];
  for (const number of [1, 2, 3]) {
    expect(await attempt(number)).toBeGreaterThan(0);
    counts.push(github.checkRuns.length);
  }
  expect(counts).toEqual([0, 1, 1]);
  await attempt(MAX_ATTEMPTS);
  expect(github.checkRuns).toMatchObject([
    { conclusion: 'neutral', output: { summary: expect.stringContaining('will try again') } },
    { conclusion: 'neutral', output: { summary: expect.stringContaining('Re-run this check') } },
  ]);
});

it('waits as long as a rate limit lasts', async () => {
  expect(await (await failing(1_800_000)).attempt(1)).toBeGreaterThanOrEqual(1_800_000);
});

it('does not try again what has taken its process down every time', async () => {
  const { github, attempt } = await failing(0);
  expect(await attempt(MAX_ATTEMPTS + 1)).toBeUndefined();
  expect(github.checkRuns).toMatchObject([{ output: { summary: expect.stringContaining('stopped each time') } }]);
});
