import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { overLimit } from './failure.js';

export interface PoolOptions {
  /** A module that answers each message with one message. */
  readonly entry: URL;
  readonly timeMs: number;
  readonly memoryMb: number;
}

interface Thread {
  readonly worker: Worker;
  jobs: number;
}

/** A warm thread is several times faster than a new one, but whatever it has gathered goes with it after this many jobs. */
const JOBS_PER_THREAD = 250;
const STACK_MB = 64;

/** Has as many threads as there are calls at once, which the queue bounds. */
export class WorkerPool<Order, Result> {
  private readonly idle = new Set<Thread>();

  constructor(private readonly options: PoolOptions) {}

  async run(order: Order, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    const { timeMs, memoryMb } = this.options;
    const [thread = this.spawn()] = this.idle;
    this.idle.delete(thread);
    const end = new AbortController();
    const interrupt = (): void => end.abort(signal.reason);
    const onExit = (): void => end.abort(new Error('the worker thread ended without an answer'));
    const timer = setTimeout(
      () => end.abort(overLimit(`the analysis took longer than its limit of ${timeMs / 1000} seconds`)),
      timeMs,
    );
    signal.addEventListener('abort', interrupt);
    thread.worker.once('exit', onExit);
    try {
      thread.worker.postMessage(order);
      const [result] = (await once(thread.worker, 'message', { signal: end.signal })) as [Result];
      if (++thread.jobs < JOBS_PER_THREAD) this.idle.add(thread);
      else await thread.worker.terminate();
      return result;
    } catch (error) {
      const cause: unknown = end.signal.aborted && (error as Error).name === 'AbortError' ? end.signal.reason : error;
      await thread.worker.terminate();
      if ((error as { code?: string }).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw cause;
      throw overLimit(`the analysis needed more than its limit of ${memoryMb} MB of memory`);
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', interrupt);
      thread.worker.off('exit', onExit);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.idle].map(({ worker }) => worker.terminate()));
  }

  private spawn(): Thread {
    const secrets = ['PRIVATE_KEY', 'WEBHOOK_SECRET', 'REDIS_URL'];
    const worker = new Worker(this.options.entry, {
      env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !secrets.includes(name))),
      resourceLimits: { maxOldGenerationSizeMb: this.options.memoryMb, stackSizeMb: STACK_MB },
    });
    const thread = { worker, jobs: 0 };
    // An error between jobs must not reach the server, nor the dead thread the next job.
    const forget = (): void => void this.idle.delete(thread);
    worker.on('error', forget).on('exit', forget);
    return thread;
  }
}
