import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { expect, test } from 'vitest';
import { HttpClient, retryAfterMs } from '../../src/sources/http.js';
import type { NetworkConfig } from '../../src/sources/network-config.js';
import { listen } from '../support/registry-server.js';

const DEFAULTS: NetworkConfig = {
  proxy: '',
  certificates: undefined,
  proxyCertificates: undefined,
  timeoutSeconds: 30,
  lowSpeedLimit: 10,
  retries: 3,
};

/** The server gives the answers in turn, and then the last one for ever. */
async function setUp(config: Partial<NetworkConfig>, ...answers: RequestListener[]) {
  const paths: string[] = [];
  const origin = await listen(
    createServer((request, response) =>
      answers[Math.min(paths.push(request.url!), answers.length) - 1](request, response),
    ),
  );
  const client = new HttpClient({ ...DEFAULTS, ...config }, {});
  const budget = { signal: new AbortController().signal, endsAt: performance.now() + 600_000 };
  const get = (path = '/') =>
    client.get(new URL(path, origin), 1000, budget).then(String, (error: Error) => error.message);
  return { get, paths };
}

const whole: RequestListener = (_, response) => response.end('whole');
const refusal =
  (status: number, headers = {}): RequestListener =>
  (_, response) =>
    response.writeHead(status, headers).end();

test.each([429, 503])('after a %i, nothing is asked until `Retry-After` has passed', async (status) => {
  let opensAt: number | undefined;
  const { get, paths } = await setUp({}, (request, response) => {
    opensAt ??= performance.now() + 1000;
    (performance.now() < opensAt ? refusal(status, { 'retry-after': '1' }) : whole)(request, response);
  });
  expect(await get()).toBe('whole');
  expect(paths).toHaveLength(2);
});

test('a wait that outlasts the budget is not begun, and holds for other requests too', async () => {
  const { get, paths } = await setUp({}, refusal(429, { 'retry-after': '3600' }), whole);
  const tooLong = 'the registry asks for a longer wait than downloads may take';
  expect([await get('/first'), await get('/second')]).toEqual([tooLong, tooLong]);
  expect(paths).toEqual(['/first']);
});

test("`Retry-After` may be a date, by the server's clock", () => {
  const [noon, later] = ['Sun, 01 Mar 2020 12:00:00 GMT', 'Sun, 01 Mar 2020 12:00:07 GMT'];
  const wait = (headers: Record<string, string>, now = noon) => retryAfterMs(new Headers(headers), Date.parse(now));
  expect(wait({ 'retry-after': later })).toBe(7000);
  expect(wait({ 'retry-after': later, date: noon }, later)).toBe(7000);
  expect([wait({ 'retry-after': noon }, later), wait({ 'retry-after': 'soon' }), wait({})]).toEqual([0, 0, 0]);
});

test.each<[string, RequestListener]>([
  ['never answers', () => {}],
  ['stops half way', (_, response) => response.writeHead(200).write('half')],
  [
    'trickles',
    (_, response) => {
      const timer = setInterval(() => response.write('.'), 50);
      response.on('close', () => clearInterval(timer));
    },
  ],
  [
    'hangs up half way',
    (_, response) => response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
  ],
])('a server that %s is asked again', async (_, fault) => {
  const { get } = await setUp({ timeoutSeconds: 0.3, lowSpeedLimit: 1000, retries: 10 }, fault, whole);
  expect(await get()).toBe('whole');
});

test('a transfer that keeps moving may outlast the timeout', async () => {
  const { get } = await setUp({ timeoutSeconds: 1, lowSpeedLimit: 1, retries: 0 }, (_, response) => {
    let left = 15;
    const timer = setInterval(() => (left-- > 0 ? response.write('.') : response.end()), 100);
    response.on('close', () => clearInterval(timer));
  });
  expect(await get()).toBe('.'.repeat(15));
});

test('a lasting fault is named once the retries are spent', async () => {
  const failing = await setUp({ retries: 1 }, refusal(502));
  expect([await failing.get(), failing.paths.length]).toEqual(['the registry answered 502', 2]);
  const silent = await setUp({ retries: 0, timeoutSeconds: 0.05 }, () => {});
  expect(await silent.get()).toBe('the download stalled');
});

test('a proxy that stalls is hung up on, so that the process can end', async () => {
  const hangUps: Promise<unknown>[] = [];
  const proxy = createServer().on('connect', (_, socket) =>
    hangUps.push(once(socket.resume(), 'end').then(() => socket.destroy())),
  );
  const { get } = await setUp({ proxy: await listen(proxy), timeoutSeconds: 0.5, retries: 1 }, whole);
  expect(await get()).toBe('the download stalled');
  expect(await Promise.all(hangUps)).not.toEqual([]);
});
