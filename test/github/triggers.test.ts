import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { review, startGitHub, step } from './support/runner.js';
import { functions, numbered, shop, till, TWO_FIXES, TWO_MISTAKES } from './support/shop.js';

const NO_COMMIT = '0'.repeat(40);
const NEW = ['warning src/till.rs:4', 'warning src/till.rs:8'];
const OLD = 'warning src/old.rs:4';

/** `main` has a mistake of its own, and the branch adds two. */
async function history() {
  const github = await startGitHub();
  const pull = github.propose(shop({ 'src/old.rs': functions({ amount: 'cart.count()' }) }), TWO_MISTAKES);
  return { github, pull, onBranch: { ref: `refs/heads/${pull.branch}`, sha: pull.head } };
}

describe('without a pull request', () => {
  it.each([
    ['an ordinary push', (base: string) => base],
    ['a new branch', () => NO_COMMIT],
    ['a force push whose old commit is gone', () => 'a'.repeat(40)],
  ])('annotates what %s introduced', async (_, before) => {
    const { github, pull, onBranch } = await history();
    const run = await step(github.apiUrl, { name: 'push', ...onBranch, payload: { before: before(pull.base) } });
    expect(run.annotations).toEqual(NEW);
    expect(github.writes).toEqual([]);
  });

  it('checks all of the first push to the default branch', async () => {
    const { github, pull } = await history();
    const run = await step(github.apiUrl, { name: 'push', sha: pull.base, payload: { before: NO_COMMIT } });
    expect(run.annotations).toEqual([OLD]);
  });

  it('has nothing to do for a deleted branch', async () => {
    const github = await startGitHub();
    expect(await step(github.apiUrl, { name: 'push', payload: { deleted: true } })).toMatchObject({
      failed: false,
      findings: 0,
    });
    expect(github.requests).toEqual([]);
  });

  it('annotates a merge group, with errors when findings fail the step', async () => {
    const { github, pull } = await history();
    const payload = { merge_group: { base_sha: pull.base, base_ref: 'refs/heads/main', head_sha: pull.head } };
    const run = await step(github.apiUrl, { name: 'merge_group', payload }, { 'fail-on-findings': true });
    expect(run).toMatchObject({ failed: true, annotations: ['error src/till.rs:4', 'error src/till.rs:8'] });
  });

  it('compares a manual run with the default branch', async () => {
    const { github, pull, onBranch } = await history();
    pull.state = 'closed';
    expect((await step(github.apiUrl, { name: 'workflow_dispatch', ...onBranch })).annotations).toEqual(NEW);
    expect(
      (await step(github.apiUrl, { name: 'workflow_dispatch', ...onBranch }, { scope: 'all' })).annotations,
    ).toEqual([OLD, ...NEW]);
  });

  it('says that a scheduled run on the default branch had nothing to compare', async () => {
    const { github, pull } = await history();
    const run = await step(github.apiUrl, { name: 'schedule', sha: pull.base, payload: { repository: undefined } });
    expect(run).toMatchObject({ findings: 0, summary: expect.stringContaining('`scope: all`') });
  });

  it('leaves to the summary what the runner would not show', async () => {
    const github = await startGitHub();
    const pull = github.propose(shop(), till(numbered(12, (index) => `cart.total() + ${index}`)));
    const run = await step(github.apiUrl, { name: 'push', sha: pull.head, payload: { before: pull.base } });
    expect(run.annotations).toHaveLength(10);
    expect(run.summary).toContain('cart.total + 11');
  });
});

describe('a manual run', () => {
  it("reviews the branch's open pull request", async () => {
    const { github, pull, onBranch } = await history();
    await step(github.apiUrl, { name: 'workflow_dispatch', ...onBranch });
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it.each(['1', ' #1 ', 'https://github.invalid/Acme/shop/pull/1/files?w=1#top'])(
    'reviews the pull request `%s`',
    async (text) => {
      const { github, pull } = await history();
      await step(github.apiUrl, { name: 'workflow_dispatch' }, { 'pull-request': text });
      expect(pull.offers()).toEqual(TWO_FIXES);
    },
  );
});

describe('inputs', () => {
  it.each([
    ['scope', 'changed', 'did you mean `changes`'],
    ['max-comments', '-1', 'whole number'],
    ['fail-on-findings', 'yes', '`false` or `true`'],
    ['dry-run', 'ture', 'did you mean `true`'],
    ['offline', '2', '`false` or `true`'],
    ['registry-url', 'index.invalid', 'URL'],
    ['github-token', '', 'a token'],
    ['pull-request', 'https://github.invalid/other/shop/pull/1', 'this repository'],
    ['pull-request', '99', 'no pull request #99'],
  ])('refuses %s: %s', async (name, value, advice) => {
    const { github, pull } = await history();
    const run = await review(github, pull, { [name]: value });
    expect(run.failed).toBe(true);
    expect(run.log).toContain(`\`${name}\``);
    expect(run.log).toContain(advice);
    expect(github.writes).toEqual([]);
  });

  it('are the same in action.yml, the code and the manual', () => {
    const declared = Object.keys(parse(readFileSync('action.yml', 'utf8')).inputs).sort();
    const namesIn = (path: string, pattern: RegExp) =>
      [...readFileSync(path, 'utf8').matchAll(pattern)].map(([, name]) => name);
    expect(namesIn('src/github/action/inputs.ts', /\b(?:getInput|flag|choice)\('([\w-]+)'/g).sort()).toEqual(declared);
    expect(namesIn('docs/action.md', /^\| `([\w-]+)`/gm)).toEqual(expect.arrayContaining(declared));
  });
});
