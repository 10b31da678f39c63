import { describe, expect, it } from 'vitest';
import { TOKEN } from './support/fake-github.js';
import { review, startGitHub } from './support/runner.js';
import { CART, functions, shop, till, TWO_FIXES, TWO_MISTAKES } from './support/shop.js';

const POSTS_REVIEW = /^POST .*reviews$/;
const BAD_GATEWAY = { status: 502, body: { message: 'Server Error' } };
const ANNOTATED = ['warning src/till.rs:4', 'warning src/till.rs:8'];

async function proposed(base = {}) {
  const github = await startGitHub();
  return { github, pull: github.propose(shop(base), TWO_MISTAKES) };
}

describe('a passing fault', () => {
  const limited = (status: number, headers: Record<string, string>) => ({
    status,
    headers,
    body: { message: 'Slow down' },
  });
  it.each([
    ['a 502 on a read', /^GET .*trees/, BAD_GATEWAY],
    ['a 502 on a write that was lost', POSTS_REVIEW, BAD_GATEWAY],
    ['a secondary limit', POSTS_REVIEW, limited(403, { 'retry-after': '0' })],
    ['a primary limit', /^GET .*compare/, limited(429, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' })],
    [
      "GraphQL's limit",
      /graphql/,
      { headers: { 'retry-after': '0' }, body: { errors: [{ type: 'RATE_LIMITED', message: '' }] } },
    ],
    [
      'an answer that breaks off',
      /files$/,
      { body: Buffer.from('[{"file'), headers: { 'content-type': 'application/json' } },
    ],
    ['an archive that is not one', /download/, { body: Buffer.from('<html>') }],
  ])('is overcome: %s', async (_, pattern, answer) => {
    const { github, pull } = await proposed();
    github.on(pattern, () => answer);
    expect(await review(github, pull)).toMatchObject({ failed: false, annotations: [] });
    expect(pull.offers()).toEqual(TWO_FIXES);
    expect(pull.reviews).toHaveLength(1);
  });

  it('does not repeat a review that went through although it failed', async () => {
    const { github, pull } = await proposed();
    github.on(POSTS_REVIEW, (proceed) => proceed().then(() => BAD_GATEWAY));
    await review(github, pull);
    expect(github.writes).toHaveLength(1);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });
});

describe('a review that cannot be posted', () => {
  const pending = {
    status: 422,
    body: { message: 'Invalid', errors: ['User can only have one pending review per pull request'] },
  };
  it.each([
    ['a read-only token', { status: 403, body: { message: 'Resource not accessible' } }, /read-only for forks/],
    ['a pending review', pending, /pending review/],
    ['a lasting outage', BAD_GATEWAY, /a rerun will finish it/],
    ['a long rate limit', { status: 403, headers: { 'retry-after': '3600' } }, /rate limit/],
  ])('becomes annotations in a green run: %s', async (_, answer, reason) => {
    const { github, pull } = await proposed();
    github.on(POSTS_REVIEW, () => answer, Infinity);
    const run = await review(github, pull);
    expect(run).toMatchObject({ failed: false, findings: 2, annotations: ANNOTATED });
    expect(run.log.match(/^::notice::.*/gm)).toEqual([expect.stringMatching(reason)]);
    expect(run.summary).toContain(`npx 'github:acme/miscall#v1' check --base ${pull.base} --fix`);
  });

  it('is listed in the body when GitHub refuses an anchor, and only once', async () => {
    const { github, pull } = await proposed();
    const refusal = { status: 422, body: { message: 'Invalid', errors: ['Line could not be resolved'] } };
    github.on(POSTS_REVIEW, (_, { body }) => (body.comments.length > 0 ? refusal : undefined), Infinity);
    await review(github, pull);
    await review(github, pull);
    expect(pull.reviews.map(({ body }) => body.match(/till\.rs:\d+/g))).toEqual([['till.rs:4', 'till.rs:8']]);
  });

  it.each([/tarball/, /files$/, /graphql/])('is dropped when the head moves at %s', async (moment) => {
    const { github, pull } = await proposed();
    github.on(moment, () => pull.push(till({ amount: 'cart.count()' })));
    expect((await review(github, pull)).log).toContain('has a newer commit');
    expect(github.writes).toEqual([]);
  });

  it('is dropped for a closed pull request', async () => {
    const { github, pull } = await proposed();
    pull.state = 'closed';
    expect((await review(github, pull)).summary).toContain('is closed');
    expect(github.writes).toEqual([]);
  });
});

describe('reading the repository', () => {
  it.each([
    ['leaves files out', 'src/cart.rs export-ignore\n', 1],
    ['changes line endings', '*.rs text eol=crlf\n', 0],
  ])('makes up for an archive that %s', async (_, attributes, extraRequests) => {
    const { github, pull } = await proposed({ '.gitattributes': attributes });
    await review(github, pull);
    expect(pull.offers()).toEqual(TWO_FIXES);
    // One more is for the base's version of the changed file.
    expect(github.requests.filter(({ line }) => line.includes('/blobs/'))).toHaveLength(extraRequests + 1);
  });

  it('reads a blob of many megabytes', async () => {
    const { github, pull } = await proposed({
      '.gitattributes': 'src/cart.rs export-ignore\n',
      'src/cart.rs': `${CART}// ${'x'.repeat(8_000_000)}\n`,
    });
    await review(github, pull);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('does without an archive, and says so', async () => {
    const { github, pull } = await proposed();
    github.on(/tarball/, () => ({ status: 404 }));
    expect((await review(github, pull)).summary).toContain('could not be read in full');
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('walks a tree whose listing is cut off', async () => {
    const { github, pull } = await proposed();
    github.treeLimit = 2;
    await review(github, pull);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('lists the findings of a file without a patch', async () => {
    const { github, pull } = await proposed();
    pull.withoutPatch = ['src/till.rs'];
    expect((await review(github, pull)).summary).toContain('no diff for `src/till.rs`');
    expect(pull.reviews[0].body.match(/till\.rs:\d+/g)).toHaveLength(2);
  });

  it('checks files past the 300th and the 3,000th', async () => {
    const github = await startGitHub();
    const pages = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`docs/${index}.md`, `${index}\n`]));
    const pull = github.propose(shop(), { ...pages, ...TWO_MISTAKES });
    expect(await review(github, pull)).toMatchObject({ findings: 2, summary: expect.stringContaining('only 3,000') });
    expect(pull.reviews[0].body.match(/till\.rs:\d+/g)).toHaveLength(2);
  });

  it('takes at most 40 requests for 150 files', async () => {
    const files = (body: (index: number) => string) =>
      Object.fromEntries(
        Array.from({ length: 150 }, (_, index) => [`src/m${index}.rs`, functions({ f: body(index) })]),
      );
    const github = await startGitHub();
    const change = files((index) => (index === 99 ? 'cart.total()' : `cart.weight() * ${index}`));
    const pull = github.propose(shop(files((index) => `cart.weight() + ${index}`)), change);
    await review(github, pull);
    expect(pull.offers()).toEqual(['cart.total']);
    expect(github.requests.length).toBeLessThanOrEqual(40);
  });

  it('fails with the cause when it cannot read at all', async () => {
    const { github, pull } = await proposed();
    const run = await review(github, pull, { 'github-token': 'expired-secret' });
    expect(run).toMatchObject({ failed: true, log: expect.stringMatching(/\(401\): Bad credentials.*contents: read/) });
    expect(run.log).not.toContain('expired-secret');
  });

  it.each([false, true])('says so in an outage, and fails only a step that gates: %s', async (gates) => {
    const { github, pull } = await proposed();
    github.on(/compare/, () => BAD_GATEWAY, Infinity);
    const run = await review(github, pull, { 'fail-on-findings': gates });
    expect(run).toMatchObject({ failed: gates, findings: NaN });
    expect(run.log).toMatch(gates ? /^::error::.*502/m : /^::warning::miscall checked nothing.*502/m);
  });

  it('does not blame a pull request for everything when its base cannot be found', async () => {
    const { github, pull } = await proposed();
    github.on(/compare/, () => ({ status: 404 }));
    expect((await review(github, pull)).failed).toBe(true);
    expect(github.writes).toEqual([]);
  });

  it('names the crates that went unread', async () => {
    const github = await startGitHub();
    const base = shop();
    base['Cargo.toml'] += '[dependencies]\nledger = "1"\n';
    const pull = github.propose(base, {
      'src/cart.rs': `${CART}\npub fn sum(book: ledger::Book) -> u64 {\n    book.sum()\n}\n`,
    });
    expect((await review(github, pull)).summary).toMatch(/1 \(100\.0%\) left unsure[^]*unread\n\n- `ledger 1`/);
  });

  it('keeps the token from the log and from the download host', async () => {
    const { github, pull } = await proposed();
    const run = await review(github, pull);
    expect(run.log + run.summary).not.toContain(TOKEN);
    const downloads = github.requests.filter(({ line }) => line.includes('/download/'));
    expect(downloads.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });
});
