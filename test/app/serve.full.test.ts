// The bundled command, with its worker threads, on a real Redis.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { startGitHub } from '../github/support/runner.js';
import { numbered, shop, till, TWO_FIXES, TWO_MISTAKES } from '../github/support/shop.js';
import { bundleInto, type Started, startRedis, startServe } from './support/processes.js';
import { deliver } from './support/webhooks.js';

const PATIENTLY = { timeout: 120_000, interval: 50 };
const bundle = mkdtempSync(join(tmpdir(), 'miscall-bundle-'));
beforeAll(() => bundleInto(bundle));
afterAll(() => rmSync(bundle, { recursive: true }));

async function owned<Process extends Started>(starting: Promise<Process>) {
  const started = await starting;
  onTestFinished(async () => void (await started.end()));
  return started;
}

it.each(['SIGTERM', 'SIGKILL'] as const)('has another process finish the job of one that got %s', async (signal) => {
  const github = await startGitHub();
  const pull = github.propose(shop(), TWO_MISTAKES);
  const environment = {
    GITHUB_API_URL: github.apiUrl,
    REDIS_URL: (await owned(startRedis())).url,
    MISCALL_GRACE_SECONDS: '0',
  };
  const first = await owned(startServe(bundle, environment));
  // The review is created, but its answer never arrives.
  github.on(/^POST .*reviews$/, (proceed) => proceed().then(() => new Promise(() => {})));
  expect((await deliver(first.port, 'pull_request', { action: 'opened', number: 1 })).status).toBe(200);
  await vi.waitUntil(() => pull.reviews.length > 0, PATIENTLY);
  expect(await first.end(signal)).toBe(signal === 'SIGTERM' ? 0 : null);

  await owned(startServe(bundle, environment));
  await vi.waitUntil(() => github.checkRuns.length > 0, PATIENTLY);
  expect(pull.offers()).toEqual(TWO_FIXES);
  expect([pull.reviews.length, github.checkRuns.length]).toEqual([1, 1]);
});

it('outlives a repository that needs too much memory, and says so in its check run', async () => {
  const github = await startGitHub();
  github.propose(shop(), till(numbered(150_000, (index) => `cart.weight() + ${index}`)));
  const small = github.propose(undefined, TWO_MISTAKES);
  const app = await owned(
    startServe(bundle, { GITHUB_API_URL: github.apiUrl, MISCALL_JOB_MEMORY_MB: '100', MISCALL_WORKERS: '1' }),
  );
  for (const number of [1, 2]) await deliver(app.port, 'pull_request', { action: 'opened', number });
  await vi.waitUntil(
    () => github.checkRuns.length === 2 || app.child.exitCode !== null || app.child.signalCode,
    PATIENTLY,
  );
  expect(github.checkRuns[0]?.output.summary, app.output()).toContain('limit of 100 MB');
  expect(small.offers()).toEqual(TWO_FIXES);
  expect(await app.end('SIGTERM')).toBe(0);
});

it('keeps Probot and the queue out of the Action and of the start of the command', () => {
  const loadedWith = (file: string): string => {
    const text = readFileSync(join(bundle, file), 'utf8');
    return [
      text,
      ...[...text.matchAll(/(?:from|import)\s*"\.\/([\w.-]+)"/g)].map(([, name]) => loadedWith(name)),
    ].join();
  };
  const server = /import\(\s*"\.\/(serve-[\w.]+)"/.exec(loadedWith('cli.js'))![1];
  expect(/x-hub-signature/.test(loadedWith(server))).toBe(true);
  for (const entry of ['action.js', 'cli.js']) expect(/x-hub-signature|bullmq/.test(loadedWith(entry))).toBe(false);
});
