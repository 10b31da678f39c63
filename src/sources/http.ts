import { setTimeout as sleep } from 'node:timers/promises';
import { getProxyForUrl } from 'proxy-from-env';
import type { ProxyAgent } from 'undici';
import { DownloadError, errorCode } from './errors.js';

const ATTEMPTS = 3;
const MAX_REDIRECTS = 5;
const PASSING_FAULTS = ['ECONNRESET', 'EPIPE', 'EAI_AGAIN', 'UND_ERR_SOCKET'];

class PassingFault extends DownloadError {}

/** Bounded GET requests that follow `HTTPS_PROXY`, `NO_PROXY` and their kin, unless `proxy` names one. */
export class HttpClient {
  private readonly agents = new Map<string, ProxyAgent>();

  constructor(private readonly proxy: string | undefined) {}

  /** Rejects with a `DownloadError`, or with whatever an aborted `signal` caused. */
  async get(url: URL, maxBytes: number, signal: AbortSignal): Promise<Buffer> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.follow(url, maxBytes, signal);
      } catch (error) {
        if (signal.aborted) throw error;
        const fault = error instanceof DownloadError ? error : networkFault(errorCode(error));
        if (!(fault instanceof PassingFault) || attempt === ATTEMPTS) throw fault;
        await sleep(100 * attempt ** 2, undefined, { signal });
      }
    }
  }

  private async follow(first: URL, maxBytes: number, signal: AbortSignal): Promise<Buffer> {
    for (let url = first, redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await this.send(url, signal);
      if (response.ok) return readBody(response, maxBytes);
      await response.body?.cancel();
      const { status } = response;
      const location = response.headers.get('location');
      const Fault = status >= 500 || status === 429 ? PassingFault : DownloadError;
      if (status >= 400 || location === null) throw new Fault(`the registry answered ${status}`);
      url = new URL(location, url);
    }
    throw new DownloadError('the registry redirects too often');
  }

  private async send(url: URL, signal: AbortSignal): Promise<Response> {
    if (!/^https?:$/.test(url.protocol)) throw new DownloadError('the registry names an address that is not HTTP');
    const headers: Record<string, string> = { 'user-agent': 'miscall' };
    const login = decodeURIComponent(`${url.username}:${url.password}`);
    if (login !== ':') headers.authorization = `Basic ${Buffer.from(login).toString('base64')}`;
    const address = url.origin + url.pathname + url.search;
    const request = { headers, signal, redirect: 'manual' } as const;
    const proxy = this.proxy ?? getProxyForUrl(address);
    if (proxy === '') return fetch(address, request);
    const { default: undici } = await import('undici');
    const dispatcher =
      this.agents.get(proxy) ?? new undici.ProxyAgent(proxy.includes('://') ? proxy : `http://${proxy}`);
    this.agents.set(proxy, dispatcher);
    return undici.fetch(address, { ...request, dispatcher });
  }
}

function networkFault(code: string): DownloadError {
  const Fault = PASSING_FAULTS.includes(code) ? PassingFault : DownloadError;
  return new Fault(`the registry could not be reached (${code})`);
}

async function readBody(response: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw new DownloadError(`the download is larger than ${maxBytes / 1024 / 1024} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
