import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import type { Job } from '../../../src/app/job.js';
import type { JobQueue, QueueLimits } from '../../../src/app/queue.js';

export const PATIENTLY = { timeout: 30_000, interval: 10 };

export function jobOf(pullRequest: number, delivery = `${pullRequest}`, installation = 1): Job {
  const task = { kind: 'review', pullRequest, rerun: false } as const;
  return { version: 1, delivery, installation, repositoryId: installation, owner: 'acme', repo: 'shop', task };
}

/** Starts the queue with a handler that holds each job until the test lets it go, or the queue takes it back. */
export function holdJobs(queue: JobQueue) {
  const started: string[] = [];
  const releases: ((retry?: { retryInMs: number }) => void)[] = [];
  queue.start(({ delivery }, { number, signal }) => {
    started.push(number > 1 ? `${delivery} again` : delivery);
    return new Promise((resolve) => {
      releases.push(resolve);
      signal.addEventListener('abort', () => resolve(undefined));
    });
  });
  return { started, releases, until: (count: number) => vi.waitUntil(() => started.length >= count, PATIENTLY) };
}

/** What every queue promises. */
export function behavesAsQueue(create: (limits: QueueLimits) => Promise<JobQueue>) {
  async function open(limits: Partial<QueueLimits>) {
    const queue = await create({ concurrency: 1, size: 100, ...limits });
    onTestFinished(async () => void (await queue.close(0)));
    return queue;
  }

  it('runs one job at a time for a pull request, and merges those that wait', async () => {
    const queue = await open({ concurrency: 3 });
    const jobs = holdJobs(queue);
    await queue.add(jobOf(1, 'first'));
    await jobs.until(1);
    for (const job of [jobOf(1, 'second'), jobOf(1, 'third'), jobOf(2, 'other')]) await queue.add(job);
    await jobs.until(2);
    expect(jobs.started).toEqual(['first', 'other']);
    jobs.releases[0]();
    await jobs.until(3);
    expect(jobs.started).toEqual(['first', 'other', 'third']);
    expect(await queue.depth()).toBe(0);
  });

  it('lets installations take turns', async () => {
    const queue = await open({});
    for (const number of [1, 2, 3, 4]) await queue.add(jobOf(number, `busy ${number}`));
    for (const number of [1, 2]) await queue.add(jobOf(number, `quiet ${number}`, 2));
    const jobs = holdJobs(queue);
    for (let count = 1; count <= 6; count++) {
      await jobs.until(count);
      jobs.releases[count - 1]();
    }
    expect(jobs.started).toEqual(['busy 1', 'quiet 1', 'busy 2', 'quiet 2', 'busy 3', 'busy 4']);
  });

  it('refuses beyond its size, and one installation beyond half of it', async () => {
    const queue = await open({ size: 4 });
    for (const number of [1, 2]) await queue.add(jobOf(number));
    await expect(queue.add(jobOf(3))).rejects.toMatchObject({ status: 503, message: expect.stringContaining('share') });
    for (const number of [1, 2]) await queue.add(jobOf(number, 'other', 2));
    await expect(queue.add(jobOf(1, 'third', 3))).rejects.toThrow('the queue is full (4 jobs)');
    await queue.add(jobOf(1, 'merged'));
    expect(await queue.depth()).toBe(4);

    const jobs = holdJobs(queue);
    await jobs.until(1);
    jobs.releases[0]();
    await jobs.until(2);
    await queue.add(jobOf(3));
  });

  it('retries when told to, and runs other jobs meanwhile', async () => {
    const queue = await open({});
    for (const number of [1, 2]) await queue.add(jobOf(number));
    const jobs = holdJobs(queue);
    await jobs.until(1);
    jobs.releases[0]({ retryInMs: 300 });
    await jobs.until(2);
    jobs.releases[1]();
    await jobs.until(3);
    expect(jobs.started).toEqual(['1', '2', '1 again']);
  });

  it('lets a running job finish when it closes', async () => {
    const queue = await create({ concurrency: 1, size: 10 });
    let wasInterrupted: boolean | undefined;
    let closing: Promise<Job[]> | undefined;
    queue.start(async (_, { signal }) => {
      await sleep(1);
      closing = queue.close(30_000);
      await sleep(100);
      wasInterrupted = signal.aborted;
      return undefined;
    });
    await queue.add(jobOf(1));
    await vi.waitUntil(() => closing !== undefined, PATIENTLY);
    expect([await closing, wasInterrupted]).toEqual([[], false]);
  });
}
