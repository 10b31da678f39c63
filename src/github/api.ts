// One repository's API, with the waiting and retrying that GitHub asks of its clients.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Octokit } from '@octokit/core';

export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

export interface Patience {
  /** A rate limit that lasts longer ends in a `RateLimitError`. */
  readonly maxWaitMs: number;
  /** Before the first repeat of a failed request; each further one waits twice as long. */
  readonly backoffMs?: number;
  readonly signal?: AbortSignal;
}

/** For a request that must not be repeated blindly, since it may have gone through although it failed. */
export const ONCE = { once: true };
export const PAGE_SIZE = 100;

const MAX_TRIES = 4;
const TIMEOUT_MS = 60_000;
const DOWNLOAD_TIMEOUT_MS = 300_000;

export class RateLimitError extends Error {
  constructor(readonly waitMs: number) {
    super(`GitHub's rate limit is used up for another ${Math.ceil(waitMs / 1000)} seconds`);
  }
}

/** GitHub's trouble that no single request stands for. */
export class OutageError extends Error {}

type Headers = Readonly<Record<string, string | number | undefined>>;

interface Failure {
  status?: number;
  message?: string;
  response?: { headers?: Headers };
  errors?: { type?: string }[];
}

export class Api {
  readonly request: Octokit['request'];
  readonly graphql: Octokit['graphql'];

  /** Takes over `octokit`, which must neither retry nor throttle by itself. */
  constructor(
    octokit: Octokit,
    readonly repository: Repository,
    private readonly patience: Patience,
  ) {
    this.request = octokit.request;
    this.graphql = octokit.graphql;
    octokit.hook.wrap('request', async (send, options) => {
      const own = (options.request ?? {}) as { once?: boolean; parseSuccessResponseBody?: boolean };
      for (let attempt = 1; ; attempt++) {
        const isDownload = own.parseSuccessResponseBody === false;
        try {
          const response = await withDeadline(patience.signal, async (signal) => {
            // A download is read after this returns.
            options.request = { ...own, signal: isDownload ? AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) : signal };
            return await send(options);
          });
          if (response.status === 200 && typeof response.data === 'string') response.data = reparse(response.data);
          const { errors } = (response.data ?? {}) as Failure;
          if (!errors?.some((error) => error.type === 'RATE_LIMITED')) return response;
          await this.waitOut(limitOf(response.headers, attempt), attempt);
        } catch (error) {
          patience.signal?.throwIfAborted();
          if (isRateLimit(error))
            await this.waitOut(limitOf((error as Failure).response?.headers ?? {}, attempt), attempt);
          else if (isServerFault(error) && !own.once && attempt < MAX_TRIES) await this.backOff(attempt);
          else throw error;
        }
      }
    });
  }

  /** Counts pages itself, so that no `Link` header decides where the token is sent. */
  async pages<Item>(fetchPage: (paging: { page: number; per_page: number }) => Promise<Page<Item>>): Promise<Item[]> {
    const items: Item[] = [];
    for (let page = 1; ; page++) {
      const { data, headers } = await fetchPage({ page, per_page: PAGE_SIZE });
      items.push(...data);
      if (data.length === 0 || !headers.link?.includes('rel="next"')) return items;
    }
  }

  backOff(attempt: number): Promise<void> {
    return sleep((this.patience.backoffMs ?? 1000) * 2 ** (attempt - 1), undefined, { signal: this.patience.signal });
  }

  private async waitOut(waitMs: number, attempt: number): Promise<void> {
    if (waitMs > this.patience.maxWaitMs || attempt >= MAX_TRIES) throw new RateLimitError(waitMs);
    await sleep(waitMs, undefined, { signal: this.patience.signal });
  }
}

/** Node 20's `AbortSignal.any` may lose a timeout to the collector, and leaks on a signal that lives long. */
async function withDeadline<Answer>(
  stop: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Answer>,
): Promise<Answer> {
  stop?.throwIfAborted();
  const end = new AbortController();
  const interrupt = (): void => end.abort(stop?.reason);
  const timer = setTimeout(() => end.abort(new Error(`no answer in ${TIMEOUT_MS / 1000} seconds`)), TIMEOUT_MS);
  stop?.addEventListener('abort', interrupt);
  try {
    return await work(end.signal);
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener('abort', interrupt);
  }
}

/** Octokit hands on as text both JSON that broke off and JSON with a string of many megabytes, such as a large blob. */
function reparse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw Object.assign(new Error("GitHub's answer is not whole JSON"), { status: 502 });
  }
}

interface Page<Item> {
  data: readonly Item[];
  headers: { link?: string };
}

export function statusOf(error: unknown): number | undefined {
  return (error as Failure | undefined)?.status;
}

/** Octokit reports a timeout and a broken connection as 500 too. */
export function isServerFault(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500;
}

/** Trouble on GitHub's side, which a later try may not meet. GraphQL reports its own in a successful response. */
export function isTransient(error: unknown): boolean {
  const isGraphqlFault = error instanceof Error && error.name === 'GraphqlResponseError' && !isRefusal(error);
  return error instanceof RateLimitError || error instanceof OutageError || isServerFault(error) || isGraphqlFault;
}

/** The token lacks a permission. Rate limits have been told apart by the time an error leaves `Api`. */
export function isRefusal(error: unknown): boolean {
  const status = statusOf(error);
  return status === 403 || status === 404 || hasGraphqlError(error, 'FORBIDDEN');
}

export function hasGraphqlError(error: unknown, type: string): boolean {
  return (error as Failure | undefined)?.errors?.some((each) => each.type === type) ?? false;
}

/** The answer, or undefined for a 404. */
export async function ifPresent<Answer>(request: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

/** One line that names the request, and holds none of its headers. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { status, request } = error as { status?: number; request?: { method?: string; url?: string } };
  const message = error.message.replace(/\s+/g, ' ').slice(0, 500);
  if (status === undefined || !request?.url || !URL.canParse(request.url)) return message;
  return `${request.method ?? ''} ${new URL(request.url).pathname} failed (${status}): ${message}`;
}

function isRateLimit(error: unknown): boolean {
  const { status, message = '', response } = error as Failure;
  const headers = response?.headers ?? {};
  const isSignalled =
    'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit|abuse/i.test(message);
  return status === 429 || (status === 403 && isSignalled);
}

function limitOf(headers: Headers, attempt: number): number {
  const seconds = Number(headers['retry-after'] ?? NaN);
  if (seconds >= 0) return seconds * 1000;
  const reset = headers['x-ratelimit-remaining'] === '0' ? Number(headers['x-ratelimit-reset']) : NaN;
  return reset > 0 ? Math.max(reset * 1000 - Date.now(), 0) + 1000 : 60_000 * 2 ** (attempt - 1);
}
