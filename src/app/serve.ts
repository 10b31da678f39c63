import { type Environment, readConfig } from './config.js';
import { createLog } from './log.js';
import { startServer } from './server.js';
import { WorkerPool } from './worker-pool.js';
import type { WorkOrder, WorkResult } from './worker.js';

/** `miscall serve`. Resolves once SIGTERM or SIGINT has stopped it, and rejects with one clear line if it cannot start. */
export async function serve(environment: Environment = process.env): Promise<void> {
  const config = readConfig(environment);
  const log = createLog(config.logLevel);
  const signalled = new Promise<string>((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
  const pool = new WorkerPool<WorkOrder, WorkResult>({
    // A bundle of its own, beside this one.
    entry: new URL('./worker.js', import.meta.url),
    timeMs: config.jobTimeMs,
    memoryMb: config.jobMemoryMb,
  });
  const server = await startServer(config, log, (order, signal) => pool.run(order, signal));
  log.info(
    { host: config.host, port: server.port, queue: config.redisUrl ? 'redis' : 'memory', workers: config.workers },
    'listening',
  );

  log.info({ signal: await signalled }, 'stopping');
  await server.stop();
  await pool.close();
  log.info('stopped');
}
