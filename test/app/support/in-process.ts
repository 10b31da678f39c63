import { onTestFinished, vi } from 'vitest';
import { apiFor } from '../../../src/app/client.js';
import { readConfig } from '../../../src/app/config.js';
import { createLog } from '../../../src/app/log.js';
import { startServer } from '../../../src/app/server.js';
import { inspect } from '../../../src/github/inspect.js';
import type { FakeGitHub } from '../../github/support/fake-github.js';
import { deliver, SECRETS } from './webhooks.js';

export const PATIENTLY = { timeout: 45_000, interval: 20 };

/** The whole App but its worker threads, which need the bundle. */
export async function startApp(github: FakeGitHub, environment: Record<string, string> = {}) {
  vi.stubEnv('no_proxy', '*');
  onTestFinished(() => void vi.unstubAllEnvs());
  const lines: string[] = [];
  const place = { PORT: '0', HOST: '127.0.0.1', GITHUB_API_URL: github.apiUrl, MISCALL_OFFLINE: 'true' };
  const log = createLog('info', { write: (line) => void lines.push(line) });
  const server = await startServer(
    readConfig({ ...SECRETS, ...place, ...environment }),
    log,
    async (order, signal) => ({
      inspection: await inspect(apiFor(order.access, signal), order.subject, order.dependencies),
    }),
  );
  let stopping: Promise<void> | undefined;
  const stop = () => (stopping ??= server.stop());
  onTestFinished(stop);
  const outcomes = () => lines.flatMap((line) => JSON.parse(line).outcome ?? []);
  return {
    lines,
    stop,
    port: server.port,
    get: (path: string) => fetch(`http://127.0.0.1:${server.port}${path}`),
    deliver: (event: string, payload: object, options?: object) => deliver(server.port, event, payload, options),
    /** Waits until so many tries have ended. */
    outcomes: (count: number) => vi.waitUntil(() => outcomes().length >= count && outcomes(), PATIENTLY),
  };
}
