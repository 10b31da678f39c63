// As much of GitHub as miscall uses, on two loopback origins: the API, laid out like Enterprise Server, and downloads.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { answerGraphql } from './fake-graphql.js';
import { BOT, FakePull } from './fake-pull.js';
import { type Files, GitStore } from './git-store.js';

export const TOKEN = 'token-for-tests';
export const REPOSITORY = {
  id: 5,
  name: 'shop',
  full_name: 'acme/shop',
  default_branch: 'main',
  owner: { login: 'acme' },
};
export const WEB = 'https://github.invalid';

export interface Seen {
  /** `METHOD /path`, without `/api/v3`. */
  line: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  body: any;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** `proceed` carries the request out; returning nothing lets it go on as usual. */
type Fault = (proceed: () => Promise<Answer>, request: Seen) => Answer | void | Promise<Answer | void>;

const NOT_FOUND = { status: 404, body: { message: 'Not Found' } };

export class FakeGitHub {
  readonly git = new GitStore();
  readonly pulls: FakePull[] = [];
  readonly requests: Seen[] = [];
  readonly checkRuns: Seen['body'][] = [];
  rights: 'read' | 'write' | 'resolve' = 'write';
  roles: Record<string, string> = {};
  pageSize = 100;
  /** Recursive listings with more entries are cut off. */
  treeLimit = Infinity;
  private readonly faults: { pattern: RegExp; fault: Fault; times: number }[] = [];
  private readonly servers = [0, 1].map(() => createServer((request, response) => void this.serve(request, response)));

  static async start() {
    const github = new FakeGitHub();
    await Promise.all(github.servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')));
    return github;
  }

  get ports() {
    return this.servers.map((server) => (server.address() as AddressInfo).port);
  }

  get apiUrl() {
    return `http://127.0.0.1:${this.ports[0]}/api/v3`;
  }

  get writes() {
    const isWrite = ({ line, body }: Seen) => /^(?!GET)\w+ \/repos/.test(line) || body?.query?.startsWith('mutation');
    return this.requests.filter(isWrite);
  }

  stop() {
    for (const server of this.servers) server.close().closeAllConnections();
    this.git.remove();
  }

  /** Commits `base` to main and `change` to a new branch, and opens a pull request. */
  propose(base: Files | undefined, change: Files) {
    const number = this.pulls.length + 1;
    if (base) this.git.commit('main', base);
    this.git.commit(`topic-${number}`, change);
    this.pulls.push(new FakePull(this.git, number, `topic-${number}`));
    return this.pull(number);
  }

  pull(number: number | string) {
    return this.pulls[Number(number) - 1];
  }

  on(pattern: RegExp, fault: Fault, times = 1) {
    this.faults.push({ pattern, fault, times });
  }

  pullJson({ number, state, labels, head, base, branch }: FakePull) {
    const repo = { html_url: `${WEB}/acme/shop` };
    const ends = { head: { sha: head, ref: branch }, base: { sha: base, ref: 'main', repo } };
    return { number, state, labels: labels.map((name) => ({ name })), ...ends };
  }

  private routes({ query, body }: Seen): Record<string, (...parts: string[]) => Answer> {
    const { git } = this;
    const base64 = (bytes: Buffer) => ({ body: { encoding: 'base64', content: bytes.toString('base64') } });
    return {
      'POST /app/installations/\\d+/access_tokens': () => ({
        status: 201,
        body: { token: TOKEN, expires_at: new Date(Date.now() + 3600_000).toISOString(), permissions: {} },
      }),
      'GET /download/(\\w+)': (sha) => ({ body: git.archive(sha) }),
      'GET ~': () => ({ body: REPOSITORY }),
      'GET ~/tarball/(\\w+)': (sha) => ({
        status: 302,
        headers: { location: `http://127.0.0.1:${this.ports[1]}/download/${sha}` },
      }),
      'GET ~/contents/(.+)': (path) => {
        const entry = git.entries(git.resolve(query.ref)).find((each) => each.path === path);
        return entry ? base64(git.blob(entry.sha)) : NOT_FOUND;
      },
      'GET ~/compare/(.+)\\.\\.\\.(.+)': (base, head) => ({
        body: { merge_base_commit: { sha: git.mergeBase(base, head) }, files: git.changes(base, head).slice(0, 300) },
      }),
      'GET ~/git/trees/(\\w+)': (sha) => {
        const entries = git.entries(sha, 'recursive' in query);
        const truncated = 'recursive' in query && entries.length > this.treeLimit;
        return { body: { truncated, tree: truncated ? entries.slice(0, this.treeLimit) : entries } };
      },
      'GET ~/git/blobs/(\\w+)': (sha) => base64(git.blob(sha)),
      'GET ~/pulls': () => {
        const pulls = this.pulls.filter((pull) => pull.state === query.state && `acme:${pull.branch}` === query.head);
        return { body: pulls.map((pull) => this.pullJson(pull)) };
      },
      'GET ~/pulls/(\\d+)': (number) => (this.pull(number) ? { body: this.pullJson(this.pull(number)) } : NOT_FOUND),
      'GET ~/pulls/(\\d+)/files': (number) => {
        const [files, end] = [this.pull(number).files(), Number(query.page) * this.pageSize];
        const headers = end < files.length ? { link: `<${WEB}/next>; rel="next"` } : undefined;
        return { headers, body: files.slice(end - this.pageSize, end) };
      },
      'POST ~/pulls/(\\d+)/reviews': (number) => {
        const complaint = this.pull(number).review(BOT, body.commit_id, body.body, body.comments);
        return complaint ? { status: 422, body: { message: 'Unprocessable Entity', errors: [complaint] } } : {};
      },
      'POST ~/issues/(\\d+)/labels': (number) => ({
        body: (this.pull(number).labels = [...this.pull(number).labels, ...body.labels]),
      }),
      'DELETE ~/issues/(\\d+)/labels/(.+)': (number, name) => ({
        body: (this.pull(number).labels = this.pull(number).labels.filter((each) => each !== name)),
      }),
      'GET ~/collaborators/(.+)/permission': (login) => ({
        body: { permission: this.roles[login] ?? 'read', role_name: this.roles[login] ?? 'read' },
      }),
      'GET ~/commits/(\\w+)/check-runs': (sha) => ({
        body: {
          check_runs: this.checkRuns
            .filter((run) => run.head_sha === sha)
            .map((run) => ({ ...run, output: { annotations_count: run.output.annotations.length } })),
        },
      }),
      'POST ~/check-runs': () => {
        this.checkRuns.push({ ...structuredClone(body), id: this.checkRuns.length + 1 });
        return { status: 201, body: this.checkRuns.at(-1) };
      },
      'PATCH ~/check-runs/(\\d+)': (id) => {
        this.checkRuns[Number(id) - 1].output.annotations.push(...body.output.annotations);
        return {};
      },
    };
  }

  private async answer(request: Seen): Promise<Answer> {
    const { line, headers, body } = request;
    if (!/ \/(app|download)\//.test(line) && headers.authorization !== `token ${TOKEN}`) {
      return { status: 401, body: { message: 'Bad credentials' } };
    }
    if (line === 'POST /api/graphql') return { body: await answerGraphql(this, body) };
    if (this.rights === 'read' && /^(?!GET)\w+ \/repos/.test(line)) {
      return { status: 403, body: { message: 'Resource not accessible by integration' } };
    }
    for (const [route, handle] of Object.entries(this.routes(request))) {
      const match = new RegExp(`^${route.replace('~', '/repos/acme/shop')}$`).exec(line);
      try {
        if (match) return handle(...match.slice(1).map(decodeURIComponent));
      } catch (error) {
        // Git knows no such commit.
        if (!(error instanceof Error && 'stderr' in error)) throw error;
      }
    }
    return NOT_FOUND;
  }

  private async serve(incoming: IncomingMessage, response: ServerResponse) {
    const url = new URL(incoming.url!, WEB);
    const chunks = await incoming.toArray().catch(() => undefined);
    if (!chunks) return;
    const text = Buffer.concat(chunks).toString();
    const line = `${incoming.method} ${url.pathname.replace(/^\/api\/v3/, '')}`;
    const request = {
      line,
      query: Object.fromEntries(url.searchParams),
      headers: incoming.headers,
      body: text ? JSON.parse(text) : undefined,
    };
    this.requests.push(request);
    const trap = this.faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (trap) trap.times--;
    const proceed = () => this.answer(request);
    const { status = 200, headers, body = {} } = (await trap?.fault(proceed, request)) ?? (await proceed());
    const type = body instanceof Buffer ? 'application/x-gzip' : 'application/json';
    response
      .writeHead(status, { 'content-type': type, ...headers })
      .end(body instanceof Buffer ? body : JSON.stringify(body));
  }
}
