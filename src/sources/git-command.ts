import { execFile, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { errorCode, UsageError } from './errors.js';

const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;
/** git sets these for a hook. They are about the outer repository alone. */
const OF_ONE_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;

/** Runs git in one repository. Its messages are in English, whatever the user's language. */
export class Git {
  constructor(
    readonly root: string,
    private readonly env: NodeJS.ProcessEnv = { ...process.env, LC_ALL: 'C' },
  ) {}

  submodule(path: string): Git {
    const env = Object.entries(this.env).filter(([name]) => !OF_ONE_REPOSITORY.test(name));
    return new Git(join(this.root, path), Object.fromEntries(env));
  }

  async ask(...args: string[]): Promise<string> {
    return (await this.run(...args)).output.trim();
  }

  hasCommit(name: string): Promise<boolean> {
    return this.ask('rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`).then(
      Boolean,
      () => false,
    );
  }

  emptyTree(): Promise<string> {
    return this.ask('hash-object', '-t', 'tree', '/dev/null');
  }

  run(...args: string[]): Promise<{ output: string; warnings: string }> {
    const options = { cwd: this.root, env: this.env, maxBuffer: MAX_OUTPUT_BYTES };
    return new Promise((resolve, reject) => {
      execFile('git', ['--no-optional-locks', ...args], options, (error, output, warnings) =>
        error ? reject(failureOf(args, error, warnings)) : resolve({ output, warnings }),
      );
    });
  }

  runSync(input: string, ...args: string[]): Buffer {
    const run = spawnSync('git', args, { cwd: this.root, env: this.env, input, maxBuffer: MAX_OUTPUT_BYTES });
    if (run.status !== 0) throw failureOf(args, run.error, String(run.stderr));
    return run.stdout;
  }
}

function failureOf([command]: readonly string[], error: unknown, stderr: string): UsageError {
  if (errorCode(error) === 'ENOENT') return new UsageError('--base needs git, which is not on the PATH');
  return new UsageError(`git ${command} failed: ${stderr.trim().split('\n')[0] || errorCode(error)}`);
}
