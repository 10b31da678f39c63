import { setMaxListeners } from 'node:events';
import type { Job } from './job.js';

export interface Attempt {
  /** From 1. Counts a try whose process died, too. */
  readonly number: number;
  /** Fires when the server stops and its grace has run out. The job is then handed back, whatever it returns. */
  readonly signal: AbortSignal;
}

/** Never rejects. It bounds its own retries. */
export type Handler = (job: Job, attempt: Attempt) => Promise<{ retryInMs: number } | undefined>;

export interface QueueLimits {
  readonly concurrency: number;
  /** Jobs that wait or run. One installation may hold half of them. */
  readonly size: number;
}

/** One job at a time for a key, and installations take turns. */
export interface JobQueue {
  /** A job whose key is already waiting merges with that one. Rejects with a `QueueRefusal` if it was not taken. */
  add(job: Job): Promise<void>;
  start(handler: Handler): void;
  /** The jobs that are waiting, for their turn or for a retry. */
  depth(): Promise<number>;
  isReady(): boolean;
  /** Lets work go on for up to `graceMs`. Returns the jobs that nobody will run. */
  close(graceMs: number): Promise<Job[]>;
}

/** GitHub lists the delivery as failed with this message, and it can be redelivered. */
export class QueueRefusal extends Error {
  override readonly name = 'QueueRefusal';
  readonly status = 503;
}

export function refuseIfFull({ size }: QueueLimits, total: number, ofInstallation: number): void {
  if (total >= size) throw new QueueRefusal(`the queue is full (${size} jobs); redeliver later`);
  const share = Math.ceil(size / 2);
  if (ofInstallation >= share)
    throw new QueueRefusal(`this installation's share of the queue is full (${share} jobs); redeliver later`);
}

/** For `Attempt.signal`, which every request of every running job listens to. */
export function createStopper(): AbortController {
  const stopper = new AbortController();
  setMaxListeners(0, stopper.signal);
  return stopper;
}

/** Whether `work` settled in time. */
export async function settlesWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(() => resolve(false), ms)));
  try {
    return await Promise.race([work.then(() => true), late]);
  } finally {
    clearTimeout(timer);
  }
}
