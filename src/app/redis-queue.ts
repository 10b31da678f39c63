import { DelayedError, type Job as StoredJob, Queue, WaitingError, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { type Job, JOB_VERSION, keyOf } from './job.js';
import {
  createStopper,
  type Handler,
  type JobQueue,
  type QueueLimits,
  QueueRefusal,
  refuseIfFull,
  settlesWithin,
} from './queue.js';

export interface RedisQueueOptions extends QueueLimits {
  readonly url: string;
  /** Keeps two Apps on one Redis apart. */
  readonly name: string;
  /** How long the job of a process that died stays locked. */
  readonly lockMs?: number;
  readonly onError: (error: Error) => void;
}

/** A webhook is to be answered within a second, also while Redis is away. */
const ADD_TIMEOUT_MS = 800;
const CONNECT_MS = 5000;
const LOCK_MS = 15_000;
/** A key that a crash left in an installation's set stops counting after this. */
const FORGET_MS = 6 * 3600_000;
const MAX_PRIORITY = 2 ** 20;

/** Any number of processes share it. Each format of job has a queue of its own, so versions never misread each other. */
export class RedisQueue implements JobQueue {
  private readonly redis: Redis;
  private readonly queue: Queue<Job>;
  private readonly stop = createStopper();
  private readonly name: string;
  private worker: Worker<Job> | undefined;
  private workerRedis: Redis | undefined;

  constructor(private readonly options: RedisQueueOptions) {
    this.name = `${options.name}-v${JOB_VERSION}`;
    this.redis = new Redis(options.url, { enableOfflineQueue: false }).on('error', options.onError);
    this.queue = new Queue<Job>(this.name, { connection: this.redis });
    this.queue.on('error', options.onError);
  }

  /** Waits for the first connection, but not for a Redis that is away. */
  async connect(): Promise<void> {
    await settlesWithin(CONNECT_MS, this.queue.waitUntilReady().catch(this.options.onError));
  }

  async add(job: Job): Promise<void> {
    try {
      if (await settlesWithin(ADD_TIMEOUT_MS, this.store(job))) return;
    } catch (error) {
      if (error instanceof QueueRefusal) throw error;
      this.options.onError(error as Error);
    }
    throw new QueueRefusal('the queue cannot be reached; redeliver later');
  }

  start(handler: Handler): void {
    const { url, concurrency, lockMs = LOCK_MS, onError } = this.options;
    this.workerRedis = new Redis(url, { maxRetriesPerRequest: null }).on('error', onError);
    this.worker = new Worker<Job>(this.name, (stored, token) => this.run(stored, token, handler), {
      connection: this.workerRedis,
      concurrency,
      lockDuration: lockMs,
      stalledInterval: lockMs / 3,
      // The handler counts the tries, as only it can say on the pull request that it gave up.
      maxStalledCount: 100,
    });
    this.worker.on('error', onError);
  }

  depth(): Promise<number> {
    return this.queue.getJobCountByTypes('waiting', 'prioritized', 'delayed');
  }

  isReady(): boolean {
    return this.redis.status === 'ready';
  }

  async close(graceMs: number): Promise<Job[]> {
    const closing = this.worker?.close() ?? Promise.resolve();
    await settlesWithin(graceMs, closing);
    this.stop.abort();
    // If Redis is away, the locks run out and another process takes the jobs.
    await settlesWithin(3000, Promise.all([closing, this.queue.close()]));
    this.workerRedis?.disconnect();
    this.redis.disconnect();
    return [];
  }

  private async store(job: Job): Promise<void> {
    const [key, set, now] = [keyOf(job), this.setOf(job), Date.now()];
    const [, known, share, total] = await Promise.all([
      this.redis.zremrangebyscore(set, 0, now - FORGET_MS),
      this.queue.getDeduplicationJobId(key),
      this.redis.zcard(set),
      this.queue.getJobCountByTypes('waiting', 'prioritized', 'delayed', 'active'),
    ]);
    if (!known) refuseIfFull(this.options, total, share);
    await this.redis.multi().zadd(set, now, key).pexpire(set, FORGET_MS).exec();
    await this.queue.add(job.task.kind, job, {
      deduplication: { id: key, keepLastIfActive: true },
      // Every installation's first job goes before any one's second.
      priority: Math.min(share + 1, MAX_PRIORITY),
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  private async run(stored: StoredJob<Job>, token: string | undefined, handler: Handler): Promise<void> {
    const { signal } = this.stop;
    const retry = await handler(stored.data, { number: stored.attemptsStarted, signal });
    if (signal.aborted) {
      await stored.moveToWait(token);
      throw new WaitingError();
    }
    if (retry) {
      await stored.moveToDelayed(Date.now() + retry.retryInMs, token);
      throw new DelayedError();
    }
    await this.workerRedis?.zrem(this.setOf(stored.data), keyOf(stored.data));
  }

  /** The keys of an installation's unfinished jobs. */
  private setOf(job: Job): string {
    return `${this.name}:installation:${job.installation}`;
  }
}
