import { describeError, isTransient, OutageError, RateLimitError, statusOf } from '../github/api.js';
import { TooLargeError } from '../github/snapshots.js';

/** An error as plain data, so that it can cross from a worker thread. */
export interface Failure {
  /** For the check run, which only the repository's readers see. */
  readonly message: string;
  /** For the log: it quotes neither the repository nor a secret. */
  readonly cause: string;
  /** Undefined if another try would end the same. */
  readonly retryAfterMs: number | undefined;
  /** Only the code is out of reach, so a check run can say so in the meantime. */
  readonly isOutage?: boolean;
}

export class JobError extends Error {
  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export function overLimit(message: string): JobError {
  return new JobError({ message, cause: message, retryAfterMs: undefined });
}

export function failureOf(error: unknown): Failure {
  if (error instanceof JobError) return error.failure;
  const message = describeError(error);
  if (error instanceof RateLimitError) return { message, cause: message, retryAfterMs: error.waitMs };
  if (error instanceof OutageError)
    return { message, cause: 'the archive could not be read', retryAfterMs: 0, isOutage: true };
  if (error instanceof TooLargeError) return { message, cause: 'the repository is too large', retryAfterMs: undefined };
  const status = statusOf(error);
  // A token can be revoked in mid-job, and a commit that was just pushed can be missing for a moment.
  const retryAfterMs = isTransient(error) || status === 401 || status === 404 ? 0 : undefined;
  if (status !== undefined) return { message, cause: message.replace(/(?<=\(\d+\)):.*/, ''), retryAfterMs };
  const frames = error instanceof Error ? [error.name, ...(error.stack?.match(/^ {4}at .*/gm) ?? []).slice(0, 3)] : [];
  return { message, cause: frames.map((frame) => frame.trim()).join(' ') || 'unknown', retryAfterMs };
}
