import { spawn } from 'node:child_process';

export interface RunOptions {
  cwd: string;
  /** Added to this process's environment. */
  env?: Readonly<Record<string, string>>;
  timeoutSeconds?: number;
}

export interface Outcome {
  /** Null if a signal ended the process. */
  status: number | null;
  stdout: string;
  stderr: string;
  seconds: number;
  timedOut: boolean;
}

/** Runs a program to its end. Rejects only if it cannot be started. */
export function run(program: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  return new Promise((resolve, reject): void => {
    const started: number = performance.now();
    const child = spawn(program, args, {
      cwd: options.cwd,
      env: { ...process.env, ...options.env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let stdout: string = '';
    let stderr: string = '';
    let timedOut: boolean = false;
    const timer: NodeJS.Timeout | undefined =
      options.timeoutSeconds === undefined
        ? undefined
        : setTimeout((): void => {
            timedOut = true;
            child.kill('SIGKILL');
          }, options.timeoutSeconds * 1000);
    child.stdout.setEncoding('utf8').on('data', (chunk: string): void => void (stdout += chunk));
    child.stderr.setEncoding('utf8').on('data', (chunk: string): void => void (stderr += chunk));
    child.on('error', (error: Error): void => {
      clearTimeout(timer);
      reject(new Error(`cannot run ${program} in ${options.cwd}: ${error.message}`));
    });
    child.on('close', (status: number | null): void => {
      clearTimeout(timer);
      resolve({ status, stdout, stderr, timedOut, seconds: (performance.now() - started) / 1000 });
    });
  });
}

/** Like `run`, but a status other than 0 is an error. */
export async function runOrFail(program: string, args: readonly string[], options: RunOptions): Promise<Outcome> {
  const outcome: Outcome = await run(program, args, options);
  if (outcome.status === 0) return outcome;
  throw new Error(`\`${program} ${args.join(' ')}\` failed in ${options.cwd}:\n${lastLines(outcome.stderr)}`);
}

export function lastLines(text: string, count: number = 8): string {
  return text.trimEnd().split('\n').slice(-count).join('\n');
}

/** Starts `work` on the items in order, at most `jobs` at a time. */
export async function inParallel<T>(
  items: readonly T[],
  jobs: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue: IterableIterator<T> = items.values();
  async function worker(): Promise<void> {
    for (const item of queue) await work(item);
  }
  await Promise.all(Array.from({ length: jobs }, worker));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
