import { type Job, keyOf } from './job.js';
import {
  createStopper,
  type Handler,
  type JobQueue,
  type QueueLimits,
  QueueRefusal,
  refuseIfFull,
  settlesWithin,
} from './queue.js';

interface Slot {
  readonly key: string;
  job: Job;
  attempts: number;
  /** Arrived while `job` was running. */
  next?: Job;
  state: 'waiting' | 'running' | 'delayed';
  timer?: NodeJS.Timeout;
}

export class MemoryQueue implements JobQueue {
  private readonly slots = new Map<string, Slot>();
  private readonly counts = new Map<number, number>();
  /** The waiting slots of each installation. The map's order is the order of their turns. */
  private readonly lines = new Map<number, Slot[]>();
  private readonly running = new Set<Promise<void>>();
  private readonly stop = createStopper();
  private handler: Handler | undefined;
  private isClosing = false;

  constructor(private readonly limits: QueueLimits) {}

  add(job: Job): Promise<void> {
    return Promise.resolve().then(() => this.accept(job));
  }

  start(handler: Handler): void {
    this.handler = handler;
    this.dispatch();
  }

  depth(): Promise<number> {
    return Promise.resolve([...this.slots.values()].filter((slot) => slot.state !== 'running' || slot.next).length);
  }

  isReady(): boolean {
    return !this.isClosing;
  }

  /** Nobody else will run the waiting jobs, so they too get their chance within the grace. */
  async close(graceMs: number): Promise<Job[]> {
    this.isClosing = true;
    await settlesWithin(graceMs, this.idle());
    this.stop.abort();
    await this.idle();
    for (const slot of this.slots.values()) clearTimeout(slot.timer);
    return [...this.slots.values()].map((slot) => slot.job);
  }

  private accept(job: Job): void {
    if (this.isClosing) throw new QueueRefusal('the server is stopping; redeliver later');
    const key = keyOf(job);
    const known = this.slots.get(key);
    if (known?.state === 'running') known.next = job;
    else if (known) known.job = job;
    else {
      const count = this.counts.get(job.installation) ?? 0;
      refuseIfFull(this.limits, this.slots.size, count);
      const slot: Slot = { key, job, attempts: 0, state: 'waiting' };
      this.slots.set(key, slot);
      this.counts.set(job.installation, count + 1);
      this.enqueue(slot);
    }
  }

  private enqueue(slot: Slot): void {
    slot.state = 'waiting';
    const line = this.lines.get(slot.job.installation) ?? [];
    this.lines.set(slot.job.installation, line);
    line.push(slot);
    this.dispatch();
  }

  private dispatch(): void {
    while (this.handler && this.running.size < this.limits.concurrency && !this.stop.signal.aborted) {
      const [installation, line] = this.lines.entries().next().value ?? [];
      const slot = line?.shift();
      if (installation === undefined || !line || !slot) return;
      this.lines.delete(installation);
      if (line.length > 0) this.lines.set(installation, line);
      const run: Promise<void> = this.run(slot, this.handler).finally(() => {
        this.running.delete(run);
        this.dispatch();
      });
      this.running.add(run);
    }
  }

  private async run(slot: Slot, handler: Handler): Promise<void> {
    slot.state = 'running';
    const retry = await handler(slot.job, { number: ++slot.attempts, signal: this.stop.signal });
    const { next, job } = slot;
    if (this.stop.signal.aborted) return;
    if (next) Object.assign(slot, { job: next, next: undefined, attempts: 0 });
    if (retry) {
      slot.state = 'delayed';
      slot.timer = setTimeout(() => this.enqueue(slot), retry.retryInMs);
    } else if (next) this.enqueue(slot);
    else {
      this.slots.delete(slot.key);
      const count = (this.counts.get(job.installation) ?? 1) - 1;
      if (count > 0) this.counts.set(job.installation, count);
      else this.counts.delete(job.installation);
    }
  }

  private async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }
}
