import { expect, it } from 'vitest';
import { MemoryQueue } from '../../src/app/memory-queue.js';
import { behavesAsQueue, holdJobs, jobOf } from './support/queue-behaviour.js';

behavesAsQueue(async (limits) => new MemoryQueue(limits));

it('returns the jobs that outlast the grace, and takes no more', async () => {
  const queue = new MemoryQueue({ concurrency: 1, size: 10 });
  holdJobs(queue);
  for (const number of [1, 2]) await queue.add(jobOf(number));
  expect(await queue.close(0)).toEqual([jobOf(1), jobOf(2)]);
  await expect(queue.add(jobOf(3))).rejects.toThrow('stopping');
});
