import { schema as published } from '@octokit/graphql-schema';
import { buildClientSchema, graphql, type GraphQLSchema } from 'graphql';
import type { FakeGitHub } from './fake-github.js';
import { BOT } from './fake-pull.js';

let schema: GraphQLSchema | undefined;

/** Runs against GitHub's published schema, so a query that GitHub would refuse fails here too. */
export async function answerGraphql(github: FakeGitHub, { query, variables }: { query: string; variables: never }) {
  schema ??= buildClientSchema(published.json, { assumeValid: true });
  const page = (items: object[]) => (paging: { first: number; after?: string }) => {
    const start = Number(paging.after ?? 0);
    const end = start + Math.min(paging.first, github.pageSize);
    return { nodes: items.slice(start, end), pageInfo: { hasNextPage: end < items.length, endCursor: String(end) } };
  };
  const authored = ({ id, body, author }) => ({ id, body, viewerDidAuthor: author === BOT });
  const change = (isAllowed: boolean, id: string, fields: object) => {
    const node = github.pulls.flatMap((pull) => [...pull.threads, ...pull.reviews]).find((each) => each.id === id);
    if (!isAllowed || !node) throw Object.assign(new Error('Refused'), { type: node ? 'FORBIDDEN' : 'NOT_FOUND' });
    Object.assign(node, fields);
    return {};
  };
  const [canWrite, canResolve] = [github.rights !== 'read', github.rights === 'resolve'];
  const rootValue = {
    repository: {
      pullRequest({ number }) {
        const pull = github.pull(number);
        const threads = pull.threads.map((thread) => ({
          ...thread,
          isOutdated: thread.line === null,
          viewerCanResolve: canResolve,
          comments: page([authored(thread)]),
        }));
        return { reviewThreads: page(threads), reviews: page(pull.reviews.map(authored)) };
      },
    },
    updatePullRequestReviewComment: ({ input }) =>
      change(canWrite, input.pullRequestReviewCommentId, { body: input.body }),
    updatePullRequestReview: ({ input }) => change(canWrite, input.pullRequestReviewId, { body: input.body }),
    resolveReviewThread: ({ input }) => change(canResolve, input.threadId, { isResolved: true }),
  };
  const { data, errors } = await graphql({ schema, source: query, variableValues: variables, rootValue });
  return { data, errors: errors?.map((error) => ({ message: error.message, type: error.originalError?.['type'] })) };
}
