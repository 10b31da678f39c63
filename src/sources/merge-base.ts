import { UsageError } from './errors.js';
import type { Git } from './git-command.js';

/** Where HEAD parted from `revision`. Throws a `UsageError` that says why there is no such commit, and how to get it. */
export async function mergeBase(git: Git, revision: string): Promise<string> {
  try {
    return await git.ask('merge-base', '--end-of-options', revision, 'HEAD');
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // Whatever is wrong with git or the repository itself comes first.
    const isShallow = (await git.ask('rev-parse', '--is-shallow-repository')) === 'true';
    if (!(await git.hasCommit('HEAD'))) {
      // A pre-commit hook also runs for the first commit, to which everything is new.
      if (revision === 'HEAD') return git.emptyTree();
      throw new UsageError('--base needs a commit to compare with, and this branch has none');
    }
    const problem = (await git.hasCommit(revision))
      ? `\`${revision}\` shares no history with HEAD`
      : `git knows no revision \`${revision}\``;
    const missing = await missingRef(git, revision);
    const command = ['git fetch', ...(isShallow ? ['--unshallow'] : []), ...missing].join(' ');
    if (isShallow) throw new UsageError(`--base: ${problem} in this shallow clone; run \`${command}\``);
    throw new UsageError(`--base: ${problem}${missing.length > 0 ? `; if the remote has it, run \`${command}\`` : ''}`);
  }
}

/** The arguments that fetch what `revision` starts from. A clone of one branch gets no other unless it is named. */
async function missingRef(git: Git, revision: string): Promise<string[]> {
  // Only what can be pasted into a shell as it is.
  const name = /^\w[\w./-]*(?=$|[~^])/.exec(revision)?.[0];
  const remotes = (await git.ask('remote')).split('\n').filter((remote) => /^\w[\w.-]*$/.test(remote));
  const usual = remotes.includes('origin') ? 'origin' : remotes[0];
  if (name === undefined || usual === undefined || (await git.hasCommit(name))) return [];
  const short = name.replace(/^refs\/(?:remotes|heads)\//, '');
  const remote = remotes.find((each) => short.startsWith(`${each}/`));
  if (remote !== undefined) return [remote, `${short.slice(remote.length + 1)}:refs/remotes/${short}`];
  if (/^(?:[\da-f]{40}|[\da-f]{64})$/.test(name)) return [usual, name];
  // No remote takes an abbreviated commit.
  if (/^[\da-f]{7,}$/.test(name)) return [usual, `'refs/heads/*:refs/remotes/${usual}/*'`];
  return /^v?\d+\.\d|^refs\/tags\//.test(name) ? ['--tags', usual] : [usual, `${short}:${short}`];
}
