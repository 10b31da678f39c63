import { request } from 'node:http';
import { createRequire } from 'node:module';
import { Probot } from 'probot';
import { describe, expect, it, vi } from 'vitest';
import type { Job } from '../../src/app/job.js';
import { createLog } from '../../src/app/log.js';
import { listen } from '../../src/app/triggers.js';
import { TOKEN } from '../github/support/fake-github.js';
import { startProxy } from '../github/support/proxy.js';
import { startGitHub } from '../github/support/runner.js';
import { numbered, shop, till, TWO_FIXES, TWO_MISTAKES } from '../github/support/shop.js';
import { PATIENTLY, startApp } from './support/in-process.js';
import { PRIVATE_KEY, SECRETS } from './support/webhooks.js';

const OPENED = { action: 'opened', number: 1 };

async function installed(environment = {}, change = TWO_MISTAKES) {
  const github = await startGitHub();
  const pull = github.propose(shop(), change);
  return { github, pull, app: await startApp(github, environment) };
}

function comment(login: string, body: string, author_association = 'NONE') {
  const issue = { number: 1, user: { login: 'author' }, pull_request: {} };
  return { action: 'created', issue, comment: { body, user: { login }, author_association } };
}

/** Holds the first matching request until the returned function is called. */
function holdAt(github: Awaited<ReturnType<typeof startGitHub>>, pattern: RegExp) {
  let release: (() => void) | undefined;
  github.on(pattern, () => new Promise<void>((resolve) => (release = resolve)));
  return () => vi.waitUntil(() => release, PATIENTLY) as Promise<() => void>;
}

describe('a pull request', () => {
  it('gets a review and a completed check run, with a token for its repository alone', async () => {
    const { github, pull, app } = await installed();
    expect(await app.deliver('pull_request', OPENED)).toMatchObject({ status: 200 });
    expect(await app.outcomes(1)).toEqual(['findings']);
    expect(pull.offers()).toEqual(TWO_FIXES);
    const annotations = [4, 8].map((line) => ({ path: 'src/till.rs', start_line: line, annotation_level: 'warning' }));
    expect(github.checkRuns).toMatchObject([
      { head_sha: pull.head, status: 'completed', conclusion: 'neutral', output: { annotations } },
    ]);
    expect(github.requests[0]).toMatchObject({
      line: 'POST /app/installations/3/access_tokens',
      body: { repository_ids: [5] },
    });
    expect(await (await app.get('/metrics')).text()).toMatch(
      /miscall_queue_depth 0[^]*outcome="findings"} 1[^]*duration_seconds_count 1/,
    );
  });

  it('is not touched by a repeated delivery', async () => {
    const { github, app } = await installed();
    for (const count of [1, 2]) {
      await app.deliver('pull_request', OPENED, { id: 'same' });
      await app.outcomes(count);
    }
    expect(github.writes).toHaveLength(2);
  });

  it('is reviewed only at its newest head', async () => {
    const { github, pull, app } = await installed();
    const held = holdAt(github, /tarball/);
    await app.deliver('pull_request', OPENED);
    const release = await held();
    for (const body of ['cart.weight()', 'cart.count()']) {
      pull.push(till({ amount: body }));
      await app.deliver('pull_request', { action: 'synchronize', number: 1 });
    }
    release();
    expect(await app.outcomes(2)).toEqual(['superseded', 'findings']);
    expect(pull.threads).toHaveLength(1);
    expect(pull.offers()).toEqual(['cart.count']);
  });

  it('gets annotations in batches, and a failure when the operator wants one', async () => {
    const { github, app } = await installed(
      { MISCALL_FAIL_ON_FINDINGS: 'true' },
      till(numbered(120, (index) => `cart.total() + ${index}`)),
    );
    await app.deliver('pull_request', OPENED);
    await app.outcomes(1);
    expect(github.writes.flatMap(({ body }) => body.output?.annotations.length ?? [])).toEqual([50, 50, 20]);
    expect(github.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
  });
});

describe('a request for a review', () => {
  it.each([
    ['the author', comment('author', '/miscall'), ['findings']],
    ['a collaborator', comment('friend', ' /MISCALL \r\nplease', 'COLLABORATOR'), ['findings']],
    ['a member whose rights the webhook hides', comment('member', '/miscall'), ['forwarded', 'findings']],
    ['a stranger', comment('stranger', '/miscall'), ['ignored']],
  ])('by %s', async (_, payload, outcomes) => {
    const { github, pull, app } = await installed();
    github.roles = { member: 'write' };
    await app.deliver('issue_comment', payload);
    expect(await app.outcomes(outcomes.length)).toEqual(outcomes);
    expect(pull.offers()).toEqual(outcomes.includes('findings') ? TWO_FIXES : []);
  });

  it('is not seen in other comments', async () => {
    const { github, app } = await installed();
    for (const text of ['Try /miscall', '> /miscall', '/miscalled'])
      await app.deliver('issue_comment', comment('author', text));
    await app.stop();
    expect(github.requests).toEqual([]);
  });

  it("by a re-run finds a fork's pull request, and gets one new check run for each delivery", async () => {
    const { github, pull, app } = await installed();
    await app.deliver('pull_request', OPENED);
    await app.outcomes(1);
    for (const count of [2, 3]) {
      await app.deliver(
        'check_run',
        { action: 'rerequested', check_run: { ...github.checkRuns[0], pull_requests: [] } },
        { id: 'same' },
      );
      await app.outcomes(count);
    }
    await app.deliver('check_suite', {
      action: 'rerequested',
      check_suite: { head_sha: pull.head, pull_requests: [] },
    });
    await app.outcomes(5);
    expect([github.checkRuns.length, pull.reviews.length]).toEqual([3, 1]);
  });
});

describe('a failure', () => {
  it('is retried, without doubling a check run that went through', async () => {
    const { github, pull, app } = await installed();
    github.on(/^POST .*check-runs/, (proceed) => proceed().then(() => ({ status: 502 })));
    await app.deliver('pull_request', OPENED);
    expect(await app.outcomes(2)).toEqual(['retried', 'findings']);
    expect([github.checkRuns.length, pull.reviews.length]).toEqual([1, 1]);
  });

  it('among the annotations is made up for, without doubling one', async () => {
    const { github, app } = await installed({}, till(numbered(120, (index) => `cart.total() + ${index}`)));
    github.on(/^PATCH .*check-runs/, (proceed) => proceed().then(() => ({ status: 502 })));
    await app.deliver('pull_request', OPENED);
    expect(await app.outcomes(2)).toEqual(['retried', 'findings']);
    const lines = github.checkRuns.flatMap(({ output }) => output.annotations.map((each) => each.start_line));
    expect([lines.length, new Set(lines).size]).toEqual([120, 120]);
  });

  it('that will not pass ends in a check run, and a redelivery is still served', async () => {
    const { github, app } = await installed();
    github.on(/compare/, () => ({ status: 451, body: { message: 'Blocked' } }));
    for (const count of [1, 2]) {
      await app.deliver('pull_request', OPENED, { id: 'same' });
      await app.outcomes(count);
    }
    expect(github.checkRuns.map(({ output }) => output.title)).toEqual([
      'The review could not be completed',
      '2 mistakes that will not compile',
    ]);
    expect(github.checkRuns[0].output.summary).toContain('Blocked');
  });

  it('to finish before the server stops ends in a check run', async () => {
    const { github, app } = await installed({ MISCALL_GRACE_SECONDS: '0' });
    const held = holdAt(github, /compare/);
    await app.deliver('pull_request', OPENED);
    await held();
    await app.stop();
    expect(github.checkRuns).toMatchObject([
      { status: 'completed', output: { summary: expect.stringContaining('server was stopped') } },
    ]);
  });
});

describe('the server', () => {
  it('refuses a wrong signature and a full queue, and logs neither secrets nor source', async () => {
    const { github, app } = await installed({ MISCALL_QUEUE_SIZE: '1' });
    const held = holdAt(github, /compare/);
    const payload = { ...OPENED, pull_request: { title: 'cart.total()' } };
    expect((await app.deliver('pull_request', payload, { secret: 'development' })).status).toBe(400);
    await app.deliver('pull_request', payload);
    expect(await app.deliver('pull_request', { ...payload, number: 2 })).toEqual({
      status: 503,
      text: expect.stringContaining('queue is full'),
    });
    (await held())();
    await app.outcomes(1);
    expect(app.lines.join()).toContain('queue is full');
    for (const text of [TOKEN, SECRETS.WEBHOOK_SECRET, PRIVATE_KEY.split('\n')[2], 'cart'])
      expect(app.lines.join()).not.toContain(text);
  });

  it('has a health check, no other pages, and a cap on payloads', async () => {
    const { app } = await installed();
    expect([(await app.get('/healthz')).status, (await app.get('/probot')).status]).toEqual([200, 404]);
    const status = await new Promise((resolve) => {
      const options = {
        host: '127.0.0.1',
        port: app.port,
        method: 'POST',
        path: '/api/github/webhooks',
        headers: { 'content-length': 3e7 },
      };
      request(options, (response) => resolve(response.statusCode))
        .on('error', () => {})
        .flushHeaders();
    });
    expect(status).toBe(413);
  });

  it('reaches the API and the archives through a proxy', async () => {
    const { github, pull, app } = await installed();
    const proxy = await startProxy((target) => Number(target.split(':')[1]));
    vi.stubEnv('http_proxy', proxy.url).stubEnv('no_proxy', 'none.invalid');
    await app.deliver('pull_request', OPENED);
    await app.outcomes(1);
    expect([...proxy.tunnels]).toEqual(github.ports.map((port) => `127.0.0.1:${port}`));
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('says when its port is taken', async () => {
    const { github, app } = await installed();
    await expect(startApp(github, { PORT: String(app.port) })).rejects.toThrow(/PORT \d+.*EADDRINUSE/);
  });
});

it("makes jobs of the right ones among GitHub's published example payloads", async () => {
  const probot = await new Probot({ appId: 1, privateKey: PRIVATE_KEY, log: createLog('silent') }).ready();
  const jobs: Job[] = [];
  listen(probot, async (job) => void jobs.push(job));
  for (const { name, examples } of createRequire(import.meta.url)('@octokit/webhooks-examples')) {
    if (!/^(pull_request|issue_comment|check_run|check_suite|ping|installation)$/.test(name)) continue;
    for (const example of examples) {
      const payload = structuredClone({ installation: { id: 1 }, ...example });
      if (payload.check_run) Object.assign(payload.check_run, { name: 'miscall', external_id: 'v1:7:digest:' });
      await probot.receive({ id: `${name}.${payload.action}`, name, payload });
    }
  }
  expect([...new Set(jobs.map((job) => job.delivery))].sort()).toEqual([
    'check_run.rerequested',
    'check_suite.rerequested',
    'pull_request.opened',
    'pull_request.ready_for_review',
    'pull_request.reopened',
    'pull_request.synchronize',
  ]);
  for (const job of jobs)
    expect(job).toMatchObject({ owner: expect.stringMatching(/./), repositoryId: expect.any(Number) });
});
