// REST requests against GitHub's OpenAPI description. GraphQL meets GitHub's schema in every test, through the fake.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { startApp } from '../app/support/in-process.js';
import { loadValidator } from './support/openapi.js';
import { review, startGitHub, step } from './support/runner.js';
import { numbered, shop, till } from './support/shop.js';

const validate = await loadValidator();

function routesInSource() {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((path) =>
    /^(github|app)\/.*\.ts$/.test(path),
  );
  const routes = files.flatMap((path) => readFileSync(`src/${path}`, 'utf8').match(/\b[A-Z]+ \/repos\/[^']+/g) ?? []);
  return routes.map((route) => route.replace('{+', '{'));
}

it('uses every route in the source as GitHub describes it', async () => {
  const github = await startGitHub();
  const mistakes = till({ chain: 'cart\n        .tax(1)', ...numbered(60, (index) => `cart.total() + ${index}`) });
  const pull = github.propose(shop({ '.github/miscall.yml': 'label: broken' }), mistakes);
  Object.assign(github, { rights: 'resolve', roles: { member: 'write' } });

  const app = await startApp(github);
  const comment = { body: '/miscall', user: { login: 'member' } };
  await app.deliver('issue_comment', { action: 'created', issue: { number: 1, pull_request: {} }, comment });
  await app.outcomes(2);
  await step(github.apiUrl, { name: 'workflow_dispatch', ref: `refs/heads/${pull.branch}` });
  await step(github.apiUrl, { name: 'schedule', sha: pull.head, payload: { repository: undefined } });
  pull.push(till({}));
  await review(github, pull);

  const results = github.requests.filter(({ line }) => !/ \/(download|api\/graphql)/.test(line)).map(validate);
  expect(results.filter(({ problems }) => problems.length > 0)).toEqual([]);
  const expected = [...routesInSource(), 'POST /app/installations/{installation_id}/access_tokens'];
  expect(new Set(results.map(({ route }) => route))).toEqual(new Set(expected));
  expect(github.writes.flatMap(({ body }) => body?.comments ?? []).some((each) => each.start_line)).toBe(true);
  expect(new Set(github.writes.flatMap(({ body }) => /{ (\w+)\(input/.exec(body?.query)?.[1] ?? [])).size).toBe(3);
});

it.each([
  { line: 'POST /repos/a/b/pulls/1/reviews', query: {}, body: { event: 'REMARK' } },
  { line: 'POST /repos/a/b/pulls/1/reviews', query: {}, body: { comments: [{ path: 'a', body: 'b', startLine: 1 }] } },
  { line: 'GET /repos/a/b/pulls/1/files', query: { perPage: '100' }, body: undefined },
  { line: 'GET /repos/a/b/pull/1', query: {}, body: undefined },
])('would notice a wrong request: $line', (request) => expect(validate(request).problems).not.toEqual([]));
