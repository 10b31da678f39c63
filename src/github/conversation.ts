// What miscall has already said on a pull request. Only GraphQL knows threads, and who wrote what.
import { type Claim, claimsOf } from '../review/claims.js';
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

const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';
const CONVERSATION = `query($owner: String!, $repo: String!, $number: Int!, $threads: String, $reviews: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    threads: reviewThreads(first: 100, after: $threads) { ${PAGE_INFO} nodes { ${THREAD_FIELDS} } }
    reviews(first: 100, after: $reviews) { ${PAGE_INFO} nodes { id body viewerDidAuthor } }
  } }
}`;

interface Answer {
  repository: { pullRequest: { threads: Connection<ThreadNode>; reviews: Connection<Authored> } };
}

/** The threads and reviews that miscall started. One query pages through both. */
export async function readConversation(
  api: Api,
  number: number,
): Promise<{ threads: Thread[]; reviews: PastReview[] }> {
  const conversation = { threads: new Array<Thread>(), reviews: new Array<PastReview>() };
  const after: Record<'threads' | 'reviews', string | null> = { threads: null, reviews: null };
  for (;;) {
    const answer = await api.graphql<Answer>(CONVERSATION, { ...api.repository, number, ...after });
    const { threads, reviews } = answer.repository.pullRequest;
    conversation.threads.push(...threads.nodes.flatMap((node) => (node ? threadOf(node) : [])));
    conversation.reviews.push(...reviews.nodes.flatMap(ownWords));
    if (!threads.pageInfo.hasNextPage && !reviews.pageInfo.hasNextPage) return conversation;
    after.threads = threads.pageInfo.endCursor ?? after.threads;
    after.reviews = reviews.pageInfo.endCursor ?? after.reviews;
  }
}

/** The mistakes that its unresolved threads and its reviews' lists name. */
export async function readClaims(api: Api, number: number): Promise<Claim[]> {
  const { threads, reviews } = await readConversation(api, number);
  return [...threads.filter(({ resolved }) => !resolved), ...reviews].flatMap(claimsOf);
}

function threadOf({ id, path, line, startLine, comments, ...node }: ThreadNode): Thread[] {
  const lines = node.isOutdated || line === null ? undefined : { first: startLine ?? line, last: line };
  const state = { resolved: node.isResolved, canResolve: node.viewerCanResolve };
  return comments.nodes
    .flatMap(ownWords)
    .map((comment) => ({ ...comment, id, commentId: comment.id, path, lines, ...state }));
}

/** Anyone can paste a marker, so one counts only in the token's own words. */
function ownWords(node: Authored | null): PastReview[] {
  const marker = node?.viewerDidAuthor ? readMarker(node.body) : undefined;
  return node && marker ? [{ id: node.id, body: node.body, marker }] : [];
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
