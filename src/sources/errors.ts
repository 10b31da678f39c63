/** A mistake in what the user asked for. Its message has a line for each problem, and is complete without a stack. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  /** Kept apart, because a problem may quote a name that holds a line break. */
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[], options?: ErrorOptions) {
    super([problems].flat().join('\n'), options);
    this.problems = [problems].flat();
  }
}

/** Why a crate could not be had. The message may end up in a public report, so it never holds a URL. */
export class DownloadError extends Error {}

/** A system error's code, such as `EACCES`, also when `fetch` has wrapped it. */
export function errorCode(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown error';
  if ('code' in error && typeof error.code === 'string') return error.code;
  return error.cause === undefined ? error.name : errorCode(error.cause);
}
