import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { afterAll, expect, it, onTestFinished, vi } from 'vitest';
import { RedisQueue, type RedisQueueOptions } from '../../src/app/redis-queue.js';
import { startRedis } from './support/processes.js';
import { behavesAsQueue, holdJobs, jobOf, PATIENTLY } from './support/queue-behaviour.js';

const redis = await startRedis();
afterAll(() => redis.end());

async function open(options: Partial<RedisQueueOptions>) {
  const queue = new RedisQueue({
    url: redis.url,
    name: randomUUID(),
    concurrency: 1,
    size: 100,
    onError: () => {},
    ...options,
  });
  await vi.waitUntil(() => queue.isReady(), PATIENTLY);
  return queue;
}

behavesAsQueue(open);

it('hands a running job to another process when it closes, and leaves nothing of it behind', async () => {
  const name = randomUUID();
  const [first, second] = [await open({ name }), await open({ name })];
  const held = holdJobs(first);
  await first.add(jobOf(1));
  await held.until(1);
  const taken = holdJobs(second);
  await first.close(0);
  await taken.until(1);
  expect(taken.started).toEqual(['1 again']);
  taken.releases[0]();
  await second.close(30_000);

  const client = new Redis(redis.url);
  onTestFinished(() => client.disconnect());
  expect((await client.keys(`*${name}*`)).filter((key) => /:(\d+|de:.*|installation:.*)$/.test(key))).toEqual([]);
});

it('refuses while Redis is away, and works again when it is back', async () => {
  const own = await startRedis();
  const queue = await open({ url: own.url });
  const jobs = holdJobs(queue);
  await queue.add(jobOf(1));
  await jobs.until(1);
  jobs.releases[0]();
  await own.end();
  await expect(queue.add(jobOf(2))).rejects.toThrow('cannot be reached');
  await vi.waitUntil(() => !queue.isReady(), PATIENTLY);

  const again = await startRedis(own.port);
  onTestFinished(async () => void (await queue.close(0), await again.end()));
  await vi.waitUntil(() => queue.isReady(), PATIENTLY);
  await queue.add(jobOf(3));
  await vi.waitUntil(() => jobs.started.includes('3'), PATIENTLY);
});

it('works once a Redis that was away at its start comes up', async () => {
  const gone = await startRedis();
  await gone.end();
  const queue = new RedisQueue({ url: gone.url, name: 'late', concurrency: 1, size: 10, onError: () => {} });
  const jobs = holdJobs(queue);
  await expect(queue.add(jobOf(1))).rejects.toThrow('cannot be reached');
  const late = await startRedis(gone.port);
  onTestFinished(async () => void (await queue.close(0), await late.end()));
  await vi.waitUntil(() => queue.isReady(), PATIENTLY);
  await queue.add(jobOf(2));
  await vi.waitUntil(() => jobs.started.includes('2'), PATIENTLY);
});
