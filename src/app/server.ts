// The App's process. A webhook is verified, turned into a job and queued, with no call to GitHub. reviewer.ts takes
// jobs from the queue, one for a pull request at a time. It has a worker thread inspect the head under caps on time
// and memory, and then publishes the result.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { UsageError } from '../sources/errors.js';
import type { Config } from './config.js';
import { MemoryQueue } from './memory-queue.js';
import { Metrics } from './metrics.js';
import { createProbot, installationToken } from './probot.js';
import { type JobQueue, settlesWithin } from './queue.js';
import { Reviewer, type ReviewerParts } from './reviewer.js';
import { listen } from './triggers.js';

export interface RunningServer {
  readonly port: number;
  /** Finishes or hands back the jobs. */
  stop(): Promise<void>;
}

const WEBHOOK_PATH = '/api/github/webhooks';
/** GitHub's own cap. A body is read before its signature can be checked. */
const MAX_PAYLOAD_BYTES = 25 * 1024 * 1024;
const FAREWELL_MS = 5000;

export async function startServer(
  config: Config,
  log: Logger,
  inspect: ReviewerParts['inspect'],
): Promise<RunningServer> {
  const probot = createProbot(config, log);
  const webhooks = await probot.getNodeMiddleware({ path: WEBHOOK_PATH });
  const queue = await openQueue(config, log);
  const metrics = new Metrics(() => queue.depth());
  const tokenFor: ReviewerParts['tokenFor'] = (job, age) => installationToken(probot, job, age);
  const reviewer = new Reviewer({ config, queue, metrics, log, tokenFor, inspect });
  listen(probot, (job) => queue.add(job));

  const route = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const line = `${request.method ?? ''} ${request.url?.replace(/\/?(\?.*)?$/, '') ?? ''}`.replace(/^HEAD/, 'GET');
    if (line === 'GET /healthz')
      return queue.isReady() ? say(response, 200, 'ok') : say(response, 503, 'the queue is not ready');
    if (line === 'GET /metrics')
      return say(response, 200, await metrics.registry.metrics(), metrics.registry.contentType);
    if (line !== `POST ${WEBHOOK_PATH}`) return say(response, 404, 'not found');
    response.once('finish', () => metrics.deliveryAnswered(response.statusCode));
    if (Number(request.headers['content-length']) > MAX_PAYLOAD_BYTES)
      return say(response, 413, 'the payload is too large');
    limitBody(request);
    await webhooks(request, response);
  };
  const server = createServer({ requestTimeout: 30_000 }, (request, response) => {
    route(request, response).catch((error: unknown) => {
      log.error({ err: error }, 'a request failed');
      if (!response.headersSent) say(response, 500, 'the request failed');
    });
  });
  try {
    await once(server.listen(config.port, config.host), 'listening');
  } catch (error) {
    await queue.close(0);
    throw new UsageError(`cannot listen on HOST ${config.host} and PORT ${config.port}: ${(error as Error).message}`, {
      cause: error,
    });
  }
  queue.start((job, attempt) => reviewer.handle(job, attempt));

  return {
    port: (server.address() as AddressInfo).port,
    async stop(): Promise<void> {
      await settlesWithin(1000, once(server.close(), 'close'));
      server.closeAllConnections();
      const dropped = await queue.close(config.graceMs);
      const signal = AbortSignal.timeout(FAREWELL_MS);
      for (const { delivery } of dropped) log.warn({ delivery }, 'job dropped; redeliver it');
      const farewell = async (): Promise<void> => {
        for (const job of dropped) if (!signal.aborted) await reviewer.giveUp(job, 'the server was stopped', signal);
      };
      await settlesWithin(FAREWELL_MS, farewell());
    },
  };
}

async function openQueue(config: Config, log: Logger): Promise<JobQueue> {
  const limits = { concurrency: config.workers, size: config.queueSize };
  if (config.redisUrl === undefined) return new MemoryQueue(limits);
  const { RedisQueue } = await import('./redis-queue.js');
  const onError = (error: Error): void => log.error({ err: error }, 'Redis failed');
  const queue = new RedisQueue({ ...limits, url: config.redisUrl, name: `miscall-${config.appId}`, onError });
  // Or the first deliveries after each start would be refused.
  await queue.connect();
  return queue;
}

/** For a body that is sent in chunks, with no length. */
function limitBody(request: IncomingMessage): void {
  let bytes = 0;
  request.prependListener('data', (chunk: Buffer) => {
    bytes += chunk.length;
    if (bytes > MAX_PAYLOAD_BYTES) request.destroy(new Error('the payload is too large'));
  });
}

function say(response: ServerResponse, status: number, text: string, type = 'text/plain'): void {
  response.writeHead(status, { 'content-type': type }).end(`${text.trimEnd()}\n`);
}
