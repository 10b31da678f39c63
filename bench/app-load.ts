// Sends deliveries to two `miscall serve` processes on one Redis, kills one midway, and checks every pull request.
// Usage: npm run bench:app [-- --pulls 100 --pushes 5 --rate 20 --no-kill]. Needs Linux and redis-server.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Redis } from 'ioredis';
import { bundleInto, type Started, startRedis, startServe } from '../test/app/support/processes.js';
import { deliver } from '../test/app/support/webhooks.js';
import { FakeGitHub } from '../test/github/support/fake-github.js';
import type { FakePull } from '../test/github/support/fake-pull.js';
import { functions, numbered, shop, till } from '../test/github/support/shop.js';

const TIME_LIMIT_MS = 20 * 60_000;
/** Each pull request cycles through this many different heads. */
const VARIANTS = 5;
const INSTALLATIONS = 10;

const { values } = parseArgs({
  options: {
    pulls: { type: 'string', default: '100' },
    pushes: { type: 'string', default: '5' },
    rate: { type: 'string', default: '20' },
    'no-kill': { type: 'boolean', default: false },
  },
});
const [pullCount, pushes, rate] = [values.pulls, values.pushes, values.rate].map(Number);
if (![pullCount, pushes, rate].every((value) => Number.isInteger(value) && value > 0)) {
  throw new Error('--pulls, --pushes and --rate take a whole number from 1 up');
}

const github = await FakeGitHub.start();
const bundle = mkdtempSync(join(tmpdir(), 'miscall-load-'));
const processes: Started[] = [];
try {
  process.exitCode = (await run()) ? 0 : 1;
} finally {
  await Promise.all(processes.map((each) => each.end()));
  github.stop();
  rmSync(bundle, { recursive: true });
}

async function run(): Promise<boolean> {
  bundleInto(bundle);
  const heads = prepare();
  const redis = await startRedis();
  processes.push(redis);
  const environment = {
    GITHUB_API_URL: github.apiUrl,
    REDIS_URL: redis.url,
    MISCALL_WORKERS: '2',
    // Each push can bring a comment, and fixed ones count towards the cap.
    MISCALL_MAX_COMMENTS: `${pushes + 1}`,
  };
  for (let count = 0; count < 2; count++) processes.push(await startServe(bundle, environment));
  const [, survivor, victim] = processes;
  const load = loadavg()[0];

  const total = pullCount * pushes;
  const alive = [survivor, victim];
  const [answerTimes, memory, sending]: [number[], number[], Promise<void>[]] = [[], [], []];
  let [redelivered, victimPeak] = [0, 0];
  const started = performance.now();
  const send = async (pull: FakePull, index: number): Promise<void> => {
    const payload = {
      action: index < pullCount ? 'opened' : 'synchronize',
      number: pull.number,
      installation: { id: 1 + (pull.number % INSTALLATIONS) },
    };
    const sent = performance.now();
    const answer = await deliver(alive[index % alive.length].port, 'pull_request', payload).catch(() => undefined);
    if (answer) answerTimes.push(performance.now() - sent);
    if (answer?.status === 200 || performance.now() - started > TIME_LIMIT_MS) return;
    // A delivery that the killed process never answered is redelivered, as an operator would.
    redelivered++;
    await sleep(100);
    await send(pull, index);
  };
  for (let index = 0; index < total; index++) {
    await sleep(started + (index * 1000) / rate - performance.now());
    if (index === Math.floor(total / 2) && !values['no-kill']) {
      victimPeak = megabytes(victim, 'VmHWM');
      alive.pop();
      void victim.end('SIGKILL');
    }
    if ((index + 1) % Math.ceil(total / 10) === 0) memory.push(megabytes(survivor, 'VmRSS'));
    const pull = github.pulls[index % pullCount];
    pull.moveTo(heads[index % pullCount][Math.floor(index / pullCount) % VARIANTS]);
    sending.push(send(pull, index));
  }
  await Promise.all(sending);
  while ((await unfinishedJobs(redis.url)) > 0 && performance.now() - started < TIME_LIMIT_MS) await sleep(100);
  const seconds = (performance.now() - started) / 1000;

  const jobs = [survivor, victim]
    .flatMap((each) => each.output().match(/^{.*"outcome".*}$/gm) ?? [])
    .map((line) => JSON.parse(line));
  const reviews = jobs.filter(({ outcome }) => outcome === 'findings');
  const wrong = github.pulls.filter((pull) => !isRight(pull));
  const busySeconds =
    (Math.max(...reviews.filter((job) => job.attempt === 1).map((job) => job.time)) -
      Math.min(...reviews.map((job) => job.time - job.ms))) /
    1000;
  console.log(
    [
      `${total} deliveries for ${pullCount} pull requests at ${rate} a second; ${redelivered} redelivered`,
      `${availableParallelism()} cores, load average ${load.toFixed(1)} before and ${loadavg()[0].toFixed(1)} after`,
      `${jobs.length} jobs in ${seconds.toFixed(1)} s: ${reviews.length} reviews, ${jobs.filter((job) => job.attempt > 1).length} taken over or retried`,
      `reviews a minute: ${Math.round((reviews.length * 60) / seconds)}, or ${Math.round((reviews.length * 60) / busySeconds)} until the last first try ended`,
      `median review: ${percentile(
        reviews.map((job) => job.ms),
        0.5,
      )} ms; ${(github.requests.length / jobs.length).toFixed(1)} requests a job`,
      `webhook answer: median ${percentile(answerTimes, 0.5)} ms, 99th percentile ${percentile(answerTimes, 0.99)} ms`,
      `peak memory: ${megabytes(survivor, 'VmHWM')} MB and ${victimPeak || megabytes(victim, 'VmHWM')} MB; Redis ${megabytes(redis, 'VmHWM')} MB`,
      `memory of the first process at each tenth: ${memory.join(', ')} MB`,
      `pull requests with exactly the comments of their last head: ${pullCount - wrong.length} of ${pullCount}`,
    ].join('\n'),
  );
  return wrong.length === 0;
}

/** Every head keeps one mistake, and has one of its own. Git's answers are gathered now, so that it delays no request. */
function prepare(): string[][] {
  const modules = Array.from({ length: 20 }, (_, index) => [
    `src/aisle_${index}.rs`,
    functions(numbered(25, (each) => `cart.weight() + ${each + index}`)),
  ]);
  const base = github.git.commit('main', shop(Object.fromEntries(modules)));
  return Array.from({ length: pullCount }, (_, index) => {
    const filesOf = (variant: number) =>
      till({ kept: `cart.tax(${index})`, [`own_${variant}`]: `cart.total() + ${variant}` });
    const pull = github.propose(undefined, filesOf(0));
    const later = Array.from({ length: Math.min(pushes, VARIANTS) - 1 }, (_, variant) =>
      github.git.commit(pull.branch, filesOf(variant + 1)),
    );
    const heads = [pull.head, ...later];
    for (const sha of [base, ...heads]) {
      github.git.archive(sha);
      github.git.changes(base, sha);
      github.git.read(sha, 'src/till.rs');
    }
    return heads;
  });
}

function isRight(pull: FakePull): boolean {
  const last = (pushes - 1) % VARIANTS;
  const open = pull.threads.filter((thread) => !thread.body.startsWith('Fixed'));
  const checks = github.checkRuns.filter((run) => run.head_sha === pull.head);
  const fixes = [`(cart.tax)(${pull.number - 1})`, `cart.total + ${last}`];
  return open.length === 2 && pull.offers().join() === fixes.join() && checks.length === 1;
}

async function unfinishedJobs(url: string): Promise<number> {
  const client = new Redis(url);
  try {
    return (await client.keys('bull:*:de:*')).length;
  } finally {
    client.disconnect();
  }
}

function megabytes({ child }: Started, field: 'VmHWM' | 'VmRSS'): number {
  return Math.round(
    Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024,
  );
}

function percentile(samples: readonly number[], share: number): number {
  return Math.round(samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1]);
}
