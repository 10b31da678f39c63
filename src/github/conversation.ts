// What miscall has already said on a pull request. Only GraphQL knows threads, and who wrote what.
import { readMarker } from '../review/marker.js';
import type { PastReview, Thread } from '../review/plan.js';
import { type Api, hasGraphqlError } from './api.js';

interface Connection<Node> {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  nodes: (Node | null)[];
}

interface Authored {
  id: string;
  body: string;
  viewerDidAuthor: boolean;
}

interface ThreadNode {
  id: string;
  path: string;
  line: number | null;
  startLine: number | null;
  isOutdated: boolean;
  isResolved: boolean;
  viewerCanResolve: boolean;
  comments: { nodes: (Authored | null)[] };
}

const THREAD_FIELDS = `id path line startLine isOutdated isResolved viewerCanResolve
  comments(first: 1) { nodes { id body viewerDidAuthor } }`;

/** Anyone can paste a marker, so one counts only in the token's own words. */
export async function readThreads(api: Api, number: number): Promise<Thread[]> {
  const nodes = await readAll<ThreadNode>(api, number, 'reviewThreads', THREAD_FIELDS);
  return nodes.flatMap(({ id, path, line, startLine, ...node }) => {
    const [comment] = node.comments.nodes;
    const marker = comment?.viewerDidAuthor ? readMarker(comment.body) : undefined;
    if (!comment || !marker) return [];
    const lines = node.isOutdated || line === null ? undefined : { first: startLine ?? line, last: line };
    const state = { resolved: node.isResolved, canResolve: node.viewerCanResolve };
    return [{ id, commentId: comment.id, body: comment.body, marker, path, lines, ...state }];
  });
}

export async function readReviews(api: Api, number: number): Promise<PastReview[]> {
  const nodes = await readAll<Authored>(api, number, 'reviews', 'id body viewerDidAuthor');
  return nodes.flatMap(({ id, body, viewerDidAuthor }) => {
    const marker = viewerDidAuthor ? readMarker(body) : undefined;
    return marker ? [{ id, marker }] : [];
  });
}

export function editComment(api: Api, id: string, body: string): Promise<void> {
  const change = 'updatePullRequestReviewComment(input: { pullRequestReviewCommentId: $id, body: $body })';
  return mutate(api, `mutation($id: ID!, $body: String!) { ${change} { clientMutationId } }`, { id, body });
}

export function editReview(api: Api, id: string, body: string): Promise<void> {
  const change = 'updatePullRequestReview(input: { pullRequestReviewId: $id, body: $body })';
  return mutate(api, `mutation($id: ID!, $body: String!) { ${change} { clientMutationId } }`, { id, body });
}

/** Does nothing if the token may not, which `viewerCanResolve` does not always foretell. */
export async function resolveThread(api: Api, id: string): Promise<void> {
  try {
    await mutate(api, 'mutation($id: ID!) { resolveReviewThread(input: { threadId: $id }) { clientMutationId } }', {
      id,
    });
  } catch (error) {
    if (!hasGraphqlError(error, 'FORBIDDEN')) throw error;
  }
}

async function mutate(api: Api, mutation: string, variables: Record<string, string>): Promise<void> {
  try {
    await api.graphql(mutation, variables);
  } catch (error) {
    // Somebody has deleted it since.
    if (!hasGraphqlError(error, 'NOT_FOUND')) throw error;
  }
}

async function readAll<Node>(api: Api, number: number, connection: string, fields: string): Promise<Node[]> {
  const query = `query($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
      page: ${connection}(first: 100, after: $after) { pageInfo { hasNextPage endCursor } nodes { ${fields} } }
    } }
  }`;
  const nodes: Node[] = [];
  for (let after: string | null = null; ;) {
    const answer: { repository: { pullRequest: { page: Connection<Node> } } } = await api.graphql(query, {
      ...api.repository,
      number,
      after,
    });
    const { page } = answer.repository.pullRequest;
    nodes.push(...page.nodes.filter((node) => node !== null));
    if (!page.pageInfo.hasNextPage) return nodes;
    after = page.pageInfo.endCursor;
  }
}
