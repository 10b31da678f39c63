import { expect, it, onTestFinished } from 'vitest';
import { WorkerPool } from '../../src/app/worker-pool.js';

const SCRIPT = `
import { parentPort, threadId } from 'node:worker_threads';
parentPort.on('message', (order) => {
  if (order === 'spin') for (;;);
  if (order === 'hoard') for (const all = []; ; ) all.push({ index: all.length, room: new Array(100) });
  if (order === 'throw') throw new Error('broken');
  if (order === 'exit') process.exit(0);
  parentPort.postMessage(threadId);
});`;
const NEVER = new AbortController().signal;

function openPool(timeMs = 50_000) {
  const pool = new WorkerPool<string, number>({
    entry: new URL(`data:text/javascript,${encodeURIComponent(SCRIPT)}`),
    timeMs,
    memoryMb: 32,
  });
  onTestFinished(() => pool.close());
  return pool;
}

it('keeps a thread for many jobs, but not for ever', async () => {
  const pool = openPool();
  const threads = new Set();
  for (let job = 0; job < 300; job++) threads.add(await pool.run('answer', NEVER));
  expect(threads.size).toBe(2);
});

it.each([
  ['hoard', 'more than its limit of 32 MB'],
  ['throw', 'broken'],
  ['exit', 'without an answer'],
])('outlives a job that does %s', async (order, message) => {
  const pool = openPool();
  await expect(pool.run(order, NEVER)).rejects.toThrow(message);
  expect(await pool.run('answer', NEVER)).toBeTypeOf('number');
});

it('ends a job at the time limit', async () => {
  await expect(openPool(200).run('spin', NEVER)).rejects.toThrow('longer than its limit of 0.2 seconds');
});

it('answers others while a job spins, and ends that one on a signal', async () => {
  const [pool, stop] = [openPool(), new AbortController()];
  const spinning = pool.run('spin', stop.signal);
  expect(await pool.run('answer', NEVER)).toBeTypeOf('number');
  stop.abort(new Error('stopping'));
  await expect(spinning).rejects.toThrow('stopping');
});
