// GET requests, each bounded in size, redirects and tries. A fault that may pass is tried again: an overloaded server,
// a broken connection, or a transfer that has stalled.
import { setTimeout as sleep } from 'node:timers/promises';
import { createSecureContext, rootCertificates, type SecureContext } from 'node:tls';
import type { Dispatcher } from 'undici';
import { DownloadError, errorCode } from './errors.js';
import { type Environment, type NetworkConfig, optionalFile } from './network-config.js';
import { proxyFor } from './proxy.js';

/** The time that is left for downloads. */
export interface Budget {
  /** Aborted when the time is spent, or the run is stopped. */
  readonly signal: AbortSignal;
  /** On the clock of `performance.now()`. */
  readonly endsAt: number;
}

const MAX_REDIRECTS = 5;
const MAX_BACKOFF_MS = 10_000;
const MAX_TIMER_MS = 2 ** 31 - 1;
const PASSING_FAULTS = /^(?:ECONNRESET|EPIPE|EAI_AGAIN|ETIMEDOUT|UND_ERR_(?:SOCKET|\w+_TIMEOUT|RES_CONTENT_\w+))$/;
const UNKNOWN_AUTHORITY = /SELF_SIGNED|UNABLE_TO_(?:GET_ISSUER|VERIFY)/;

class PassingFault extends DownloadError {}

/** An answer that is neither a success nor a redirect. */
export class StatusError extends DownloadError {
  constructor(readonly status: number) {
    super(`the registry answered ${status}`);
  }
}

export class HttpClient {
  /** By proxy. A transfer has a dispatcher to itself, since only destroying that hangs up on a proxy that stalls. */
  private readonly idleDispatchers = new Map<string | undefined, Dispatcher[]>();
  /** Parsing all the authorities is too slow to do for each connection. */
  private readonly secureContexts = new Map<string, SecureContext>();
  /** By origin. A `Retry-After` holds for all requests to that server, not only for the one that it answered. */
  private readonly closedUntil = new Map<string, number>();

  constructor(
    private readonly config: NetworkConfig,
    private readonly env: Environment,
  ) {}

  /** Rejects with a `DownloadError`, or with whatever the budget's aborted signal caused. */
  async get(url: URL, maxBytes: number, budget: Budget): Promise<Buffer> {
    const { signal } = budget;
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.follow(url, maxBytes, budget);
      } catch (error) {
        if (signal.aborted) throw error;
        const fault = error instanceof DownloadError ? error : networkFault(errorCode(error));
        if (!mayPass(fault) || attempt > this.config.retries) throw fault;
        await sleep(Math.min(100 * attempt ** 2, MAX_BACKOFF_MS), undefined, { signal });
      }
    }
  }

  private async follow(first: URL, maxBytes: number, budget: Budget): Promise<Buffer> {
    for (let url = first, redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      await this.waitUntilOpen(url.origin, budget);
      const answer = await this.transfer(url, maxBytes, budget.signal);
      if (!(answer instanceof URL)) return answer;
      url = answer;
    }
    throw new DownloadError('the registry redirects too often');
  }

  private async waitUntilOpen(origin: string, { signal, endsAt }: Budget): Promise<void> {
    for (;;) {
      const opensAt = this.closedUntil.get(origin) ?? 0;
      const wait = opensAt - performance.now();
      if (wait <= 0) return;
      if (opensAt >= endsAt) throw new DownloadError('the registry asks for a longer wait than downloads may take');
      await sleep(Math.min(wait, MAX_TIMER_MS), undefined, { signal });
    }
  }

  /** The body, or where a redirect leads. */
  private async transfer(url: URL, maxBytes: number, outer: AbortSignal): Promise<Buffer | URL> {
    if (!/^https?:$/.test(url.protocol)) throw new DownloadError('the registry names an address that is not HTTP');
    const proxy = proxyFor(url, this.config.proxy, this.env);
    const idle = this.idleDispatchers.get(proxy?.href) ?? [];
    this.idleDispatchers.set(proxy?.href, idle);
    const dispatcher = idle.pop() ?? (await this.newDispatcher(url, proxy));
    outer.throwIfAborted();
    const watch = new StallWatch(this.config, outer);
    try {
      const response = await send(url, dispatcher, watch.signal);
      if (response.ok) return await readBody(response, maxBytes, watch);
      await response.body?.cancel();
      const { status, headers } = response;
      const location = headers.get('location');
      if (status < 400 && location !== null) return new URL(location, url);
      if (status === 429 || status === 503) {
        const opensAt = performance.now() + retryAfterMs(headers, Date.now());
        this.closedUntil.set(url.origin, Math.max(opensAt, this.closedUntil.get(url.origin) ?? 0));
      }
      throw new StatusError(status);
    } catch (error) {
      throw watch.signal.aborted && !outer.aborted ? new PassingFault('the download stalled') : error;
    } finally {
      watch.stop();
      if (watch.signal.aborted) await dispatcher?.destroy();
      else if (dispatcher) idle.push(dispatcher);
    }
  }

  /** Undefined where Node's own `fetch` will do, which spares loading undici. */
  private async newDispatcher(url: URL, proxy: URL | undefined): Promise<Dispatcher | undefined> {
    const { certificates, proxyCertificates } = this.config;
    if (!proxy && (certificates === undefined || url.protocol === 'http:')) return undefined;
    const { default: undici } = await import('undici');
    const requestTls = this.trusting(certificates);
    if (!proxy) return new undici.Agent({ connect: requestTls });
    return new undici.ProxyAgent({ uri: proxy.href, requestTls, proxyTls: this.trusting(proxyCertificates) });
  }

  /** Naming any authority makes Node forget its own, so they are named again. */
  private trusting(certificates: string | undefined): { secureContext?: SecureContext } {
    if (certificates === undefined) return {};
    const ca = [certificates, optionalFile(this.env.NODE_EXTRA_CA_CERTS) ?? '', ...rootCertificates];
    const secureContext = this.secureContexts.get(certificates) ?? createSecureContext({ ca });
    this.secureContexts.set(certificates, secureContext);
    return { secureContext };
  }
}

/** Its signal is aborted with `outer`, or after a period in which too little arrived. */
class StallWatch {
  private readonly controller = new AbortController();
  private readonly timer: NodeJS.Timeout | undefined;
  private readonly abort = (): void => this.controller.abort();
  private readonly bytesInPeriod: number;
  private arrived = 0;

  constructor(
    { timeoutSeconds, lowSpeedLimit }: NetworkConfig,
    private readonly outer: AbortSignal,
  ) {
    this.bytesInPeriod = timeoutSeconds * lowSpeedLimit;
    if (this.bytesInPeriod > 0) this.timer = setTimeout(this.abort, Math.min(timeoutSeconds * 1000, MAX_TIMER_MS));
    outer.addEventListener('abort', this.abort);
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  count(bytes: number): void {
    this.arrived += bytes;
    if (this.arrived < this.bytesInPeriod) return;
    this.arrived = 0;
    this.timer?.refresh();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.outer.removeEventListener('abort', this.abort);
  }
}

/** The header holds seconds or a date. A date is counted from the server's own, since the two clocks may differ. */
export function retryAfterMs(headers: Headers, now: number): number {
  const value = headers.get('retry-after') ?? '';
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  const wait = Date.parse(value) - (Date.parse(headers.get('date') ?? '') || now);
  return wait > 0 ? wait : 0;
}

async function send(url: URL, dispatcher: Dispatcher | undefined, signal: AbortSignal): Promise<Response> {
  const headers: Record<string, string> = { 'user-agent': 'miscall' };
  const login = decodeURIComponent(`${url.username}:${url.password}`);
  if (login !== ':') headers.authorization = `Basic ${Buffer.from(login).toString('base64')}`;
  const address = url.origin + url.pathname + url.search;
  const request = { headers, signal, redirect: 'manual' } as const;
  if (!dispatcher) return fetch(address, request);
  const { default: undici } = await import('undici');
  return undici.fetch(address, { ...request, dispatcher });
}

function mayPass(fault: DownloadError): boolean {
  return fault instanceof StatusError ? fault.status >= 500 || fault.status === 429 : fault instanceof PassingFault;
}

function networkFault(code: string): DownloadError {
  if (UNKNOWN_AUTHORITY.test(code))
    return new DownloadError(`a certificate is not trusted (${code}); name its authority in CARGO_HTTP_CAINFO`);
  const Fault = PASSING_FAULTS.test(code) ? PassingFault : DownloadError;
  return new Fault(`the registry could not be reached (${code})`);
}

async function readBody(response: Response, maxBytes: number, watch: StallWatch): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    watch.count(chunk.length);
    size += chunk.length;
    if (size > maxBytes) throw new DownloadError(`the download is larger than ${maxBytes / 1024 / 1024} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
