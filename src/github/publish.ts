// Brings a pull request's comments and label in line with an inspection. Running it twice changes nothing more.
import { counted } from '../report/counted.js';
import {
  commentBody,
  fixedCommentBody,
  relistedBody,
  reviewBody,
  undecidedCommentBody,
} from '../report/markdown-review.js';
import { Sources } from '../review/comments.js';
import type { Hunks } from '../review/hunks.js';
import type { Inspection } from '../review/inspection.js';
import { NO_DIGEST } from '../review/marker.js';
import { type Plan, planReview } from '../review/plan.js';
import { type Api, describeError, ifPresent, isRefusal, isServerFault, ONCE, statusOf } from './api.js';
import { editComment, editReview, readConversation, resolveThread } from './conversation.js';
import { type PullRequest, readHunks, readPullRequest } from './pull-request.js';

export interface Publication {
  /** `superseded`: the head has moved or the pull request is closed. `refused`: GitHub does not let this token post. */
  readonly outcome: 'published' | 'superseded' | 'refused';
  /** What was done, or why not. Plain text with code in backticks. */
  readonly notes: readonly string[];
}

export const DEFAULT_MAX_COMMENTS = 30;
const MAX_TRIES = 3;
const MAX_LISTED_FILES = 3000;
const READ_ONLY =
  'No review was posted, because the token cannot write to this pull request: it is read-only for forks and ' +
  'Dependabot, and elsewhere needs `pull-requests: write`.';
const PENDING = "No review was posted, because the token's account has a pending review here. Submit or discard it.";

export async function publish(
  api: Api,
  number: number,
  inspection: Inspection,
  maxComments: number,
): Promise<Publication> {
  try {
    return await reconcile(api, number, inspection, maxComments);
  } catch (error) {
    if (isRefusal(error)) return { outcome: 'refused', notes: [READ_ONLY] };
    if (statusOf(error) !== 422) throw error;
    const reason = describeError(error);
    return {
      outcome: 'refused',
      notes: [/pending review/i.test(reason) ? PENDING : `No review was posted: ${reason}`],
    };
  }
}

export function blobUrlOf(repositoryUrl: string, commit: string): string {
  return `${repositoryUrl}/blob/${commit}`;
}

async function reconcile(api: Api, number: number, inspection: Inspection, maxComments: number): Promise<Publication> {
  const { findings, head, rulings } = inspection;
  let hunks: Hunks = findings.length > 0 ? await readHunks(api, number) : new Map();
  const notes = gapsIn(hunks, inspection);
  const sources = new Sources(inspection.texts);
  for (let attempt = 1; ; attempt++) {
    const { threads, reviews } = await readConversation(api, number);
    // Read last: the file list and the threads' lines take no commit, so only this proves that they are the head's.
    const pull = await readPullRequest(api, number);
    if (!pull.isOpen || pull.head !== head) {
      const reason = pull.isOpen ? 'has a newer commit' : 'is closed';
      return { outcome: 'superseded', notes: [`No review was posted, because the pull request ${reason}.`] };
    }
    const plan = planReview({ findings, sources, rulings, hunks, threads, reviews, maxComments });
    const blobUrl = blobUrlOf(pull.repositoryUrl, head);
    try {
      await submit(api, pull, plan, reviewBody(plan, findings.length, blobUrl), blobUrl);
    } catch (error) {
      if (statusOf(error) === 422 && plan.comments.length > 0 && !/pending review/i.test(describeError(error))) {
        // GitHub does not say which comment it refused, so all of them go into the body.
        hunks = new Map();
        notes.push("GitHub refused the comments' places, so the review's body lists the findings.");
      } else if (isServerFault(error) && attempt < MAX_TRIES) await api.backOff(attempt);
      else throw error;
      // The review may exist all the same: look again, and send only what is missing.
      continue;
    }
    await tidy(api, plan, blobUrl);
    const isBroken = [findings, plan.undecided, plan.unreported, plan.unsettledLists].some(({ length }) => length > 0);
    // A run that could not check the code has no say on the label.
    const name = isBroken || inspection.completeness !== 'failed' ? inspection.label : undefined;
    return {
      outcome: 'published',
      notes: [...account(plan, findings.length), ...notes, ...(await label(api, pull, name, isBroken))],
    };
  }
}

async function submit(api: Api, pull: PullRequest, plan: Plan, body: string, blobUrl: string): Promise<void> {
  if (plan.comments.length === 0 && plan.listed.length === 0) return;
  // Bottom up, so that applying a batch in order shifts no later anchor.
  const comments = plan.comments.toReversed().map((comment) => {
    const { first, last } = comment.lines;
    const start = first < last && { start_line: first, start_side: 'RIGHT' };
    return { path: comment.file, body: commentBody(comment, blobUrl), line: last, side: 'RIGHT', ...start };
  });
  await api.request('POST /repos/{owner}/{repo}/pulls/{pull_number}/reviews', {
    ...api.repository,
    pull_number: pull.number,
    commit_id: pull.head,
    event: 'COMMENT',
    body,
    comments,
    request: ONCE,
  });
}

async function tidy(api: Api, plan: Plan, blobUrl: string): Promise<void> {
  for (const { thread, comment, moved } of plan.updates) {
    await editComment(api, thread.commentId, commentBody(comment, blobUrl, moved));
  }
  for (const thread of plan.retired) {
    // The edit comes first: it is what tells this from a thread that a person resolved.
    await editComment(api, thread.commentId, fixedCommentBody(thread));
    if (thread.canResolve) await resolveThread(api, thread.id);
  }
  for (const thread of plan.undecided) {
    if (thread.marker.digest !== NO_DIGEST) await editComment(api, thread.commentId, undecidedCommentBody(thread));
  }
  for (const { review, listed } of plan.relisted) await editReview(api, review.id, relistedBody(listed, blobUrl));
}

async function label(api: Api, pull: PullRequest, name: string | undefined, isDue: boolean): Promise<string[]> {
  if (name === undefined) return [];
  const carried = pull.labels.find((each) => each.toLowerCase() === name.toLowerCase());
  const issue = { ...api.repository, issue_number: pull.number };
  try {
    if (isDue && carried === undefined) {
      await api.request('POST /repos/{owner}/{repo}/issues/{issue_number}/labels', { ...issue, labels: [name] });
    } else if (!isDue && carried !== undefined) {
      await ifPresent(
        api.request('DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}', { ...issue, name: carried }),
      );
    }
    return [];
  } catch (error) {
    if (!isRefusal(error) && statusOf(error) !== 422) throw error;
    return [`The label \`${name}\` could not be changed: ${describeError(error)}`];
  }
}

function gapsIn(hunks: Hunks, { findings }: Inspection): string[] {
  const files = [...new Set(findings.map((finding) => finding.file))].filter((file) => hunks.get(file)?.length === 0);
  const gaps = files.map(
    (file) => `GitHub shows no diff for \`${file}\`, so its findings are listed without comments.`,
  );
  if (hunks.size < MAX_LISTED_FILES) return gaps;
  return ['GitHub lists only 3,000 changed files. The others were checked too, but cannot carry comments.', ...gaps];
}

function account(plan: Plan, total: number): string[] {
  const listed = plan.listed.flatMap((comment) => comment.findings).length;
  const earlier = total - listed - plan.comments.flatMap((comment) => comment.findings).length;
  return [
    plan.comments.length > 0 && `Posted ${counted(plan.comments.length, 'comment')}.`,
    listed > 0 && `Listed ${counted(listed, 'mistake')} in the review's body.`,
    earlier > 0 && `${counted(earlier, 'mistake')} had been reported before.`,
    plan.retired.length > 0 && `Marked ${counted(plan.retired.length, 'comment')} as fixed.`,
    plan.undecided.length > 0 &&
      `Left ${counted(plan.undecided.length, 'comment')} open that could not be checked again.`,
    plan.unreported.length > 0 &&
      `Left ${counted(plan.unreported.length, 'comment')} open on what is still wrong, but left out of this run.`,
    plan.unsettledLists.length > 0 && 'An earlier review lists mistakes that could not be confirmed as fixed.',
  ].filter((note) => note !== false);
}
