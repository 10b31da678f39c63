export const JOB_VERSION = 1;

/** It names no commit: a job reviews whatever the head is when it runs, which is how a newer head supersedes an older. */
export type Task =
  /** `rerun`: somebody asked, so a new check run is due even if it says the same. */
  | { readonly kind: 'review'; readonly pullRequest: number; readonly rerun: boolean }
  /** `/miscall` from somebody whose rights the webhook does not show. */
  | { readonly kind: 'command'; readonly pullRequest: number; readonly login: string }
  /** A re-requested check suite, whose webhook names no pull request if that is from a fork. */
  | { readonly kind: 'suite'; readonly commit: string };

export interface Job {
  readonly version: number;
  readonly delivery: string;
  readonly installation: number;
  readonly repositoryId: number;
  readonly owner: string;
  readonly repo: string;
  readonly task: Task;
}

/** Jobs with one key run one at a time, and those that wait count as one. */
export function keyOf({ repositoryId, task }: Job): string {
  if (task.kind === 'suite') return `${repositoryId}-suite-${task.commit}`;
  return `${repositoryId}-${task.pullRequest}${task.kind === 'command' ? `-${task.login}` : ''}`;
}
