import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

const OUTCOMES = [
  'clean',
  'findings',
  'incomplete',
  'superseded',
  'forwarded',
  'ignored',
  'retried',
  'interrupted',
  'failed',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** No label names a repository or a person. */
export class Metrics {
  readonly registry = new Registry();
  private readonly jobs: Counter<'outcome'>;
  private readonly jobSeconds: Histogram;
  private readonly deliveries: Counter<'status'>;

  constructor(queueDepth: () => Promise<number>) {
    const registers = [this.registry];
    collectDefaultMetrics({ register: this.registry });
    new Gauge({
      name: 'miscall_queue_depth',
      help: 'Jobs that wait for their turn or for a retry; NaN while the queue cannot be reached',
      registers,
      async collect(): Promise<void> {
        this.set(await queueDepth().catch(() => NaN));
      },
    });
    this.jobs = new Counter({
      name: 'miscall_jobs_total',
      help: 'Tries at a job, by outcome',
      labelNames: ['outcome'],
      registers,
    });
    for (const outcome of OUTCOMES) this.jobs.inc({ outcome }, 0);
    const buckets = [0.25, 0.5, 1, 2, 5, 10, 30, 60, 180];
    this.jobSeconds = new Histogram({
      name: 'miscall_job_duration_seconds',
      help: 'The time of one try at a job',
      buckets,
      registers,
    });
    this.deliveries = new Counter({
      name: 'miscall_deliveries_total',
      help: 'Webhook deliveries, by the HTTP status of the answer',
      labelNames: ['status'],
      registers,
    });
  }

  jobEnded(outcome: Outcome, seconds: number): void {
    this.jobs.inc({ outcome });
    this.jobSeconds.observe(seconds);
  }

  deliveryAnswered(status: number): void {
    this.deliveries.inc({ status });
  }
}
