// GitHub's published example payloads, each through the whole Action against github.com's address as nock plays it.
import { createRequire } from 'node:module';
import nock from 'nock';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { step } from './support/runner.js';

const API = 'https://api.github.com';
const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples');
const examples = (name: string) =>
  definitions
    .find((each) => each.name === name)
    .examples.map((payload, index) => [`${index} ${payload.action ?? ''}`, payload]);

beforeAll(() => nock.disableNetConnect());
afterEach(() => nock.cleanAll());
afterAll(() => nock.restore());

/** Expects the settings to be read at `settingsRef`, and a comparison that holds no Rust. */
function repositoryOf(payload, settingsRef: string, base: string, head: string) {
  const root = `/repos/${payload.repository.full_name}`;
  return nock(API)
    .get(`${root}/contents/.github/miscall.yml`)
    .query({ ref: settingsRef })
    .reply(404)
    .get(`${root}/compare/${base}...${head}`)
    .query(true)
    .reply(200, { merge_base_commit: { sha: 'b'.repeat(40) }, files: [{ filename: 'README.md', status: 'modified' }] });
}

async function expectCleanRun(name: string, payload, place: { ref?: string; sha?: string } = {}) {
  const run = await step(API, { name, payload, repository: payload.repository.full_name, ...place });
  expect(run, run.log).toMatchObject({ failed: false, findings: 0 });
  expect(nock.pendingMocks()).toEqual([]);
}

it.each(examples('pull_request'))('reads pull_request %s', async (_, payload) => {
  const { base, head, number } = payload.pull_request;
  const page = { pageInfo: { hasNextPage: false }, nodes: [] };
  repositoryOf(payload, `refs/heads/${base.ref}`, base.sha, head.sha)
    .post('/graphql', ({ variables }) => variables.number === number)
    .twice()
    .reply(200, { data: { repository: { pullRequest: { threads: page, reviews: page } } } })
    .get(`/repos/${payload.repository.full_name}/pulls/${number}`)
    .reply(200, payload.pull_request);
  await expectCleanRun('pull_request', payload);
});

it.each(examples('merge_group'))('reads merge_group %s', async (_, payload) => {
  const { base_ref, base_sha, head_sha } = payload.merge_group;
  repositoryOf(payload, base_ref, base_sha, head_sha);
  await expectCleanRun('merge_group', payload);
});

it.each(examples('push'))('reads push %s', async (_, payload) => {
  const main = payload.repository.default_branch;
  const ref = payload.created ? 'refs/heads/new' : payload.ref;
  if (!payload.deleted)
    repositoryOf(payload, `refs/heads/${main}`, payload.created ? main : payload.before, payload.after);
  await expectCleanRun('push', payload, { ref, sha: payload.after });
});

it.each(examples('workflow_dispatch'))('reads workflow_dispatch %s', async (_, payload) => {
  const { default_branch: main, full_name, owner } = payload.repository;
  const sha = 'c'.repeat(40);
  repositoryOf(payload, `refs/heads/${main}`, main, sha)
    .get(`/repos/${full_name}/pulls`)
    .query({ state: 'open', head: `${owner.login}:${payload.ref.replace('refs/heads/', '')}` })
    .reply(200, []);
  await expectCleanRun('workflow_dispatch', payload, { ref: payload.ref, sha });
});
