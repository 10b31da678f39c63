import { execFile, spawnSync } from 'node:child_process';
import type { Change, ChangedFile } from '../impact/change.js';
import { decodeFile, MAX_FILE_BYTES, tooLarge } from '../vfs/decode.js';
import type { FileContent, FileTree } from '../vfs/file-tree.js';
import { OverlayTree } from '../vfs/overlay-tree.js';
import { folderOf, joinPath } from '../vfs/paths.js';
import { errorCode, UsageError } from './errors.js';

interface BaseBlob {
  readonly id: string;
  readonly isLink: boolean;
}

const MAX_OUTPUT_BYTES = 1024 * 1024 * 1024;
const SUBMODULE_MODE = '160000';
const LINK_MODE = '120000';
/** Read together, since a check that needs one of them needs most. */
const LIKELY_READ = /\.(?:rs|toml|lock)$/;

/**
 * What the working tree of the repository at `root` changed since its merge base with `revision`, untracked files
 * included. The base is the working tree with those files put back, so git is asked for nothing else.
 */
export async function workingChange(root: string, head: FileTree, revision: string): Promise<Change> {
  const [diff, others] = await Promise.all([
    mergeBase(root, revision).then((base) =>
      git(root, ['diff', '--raw', '-z', '--no-abbrev', '--find-renames', '--ignore-submodules', base, '--']),
    ),
    git(root, ['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  const { files, blobs } = parseRawDiff(diff);
  const untracked = others.split('\0').filter((path) => path !== '' && !path.endsWith('/'));
  // After `git rm --cached`, git lists one file both as deleted and as untracked.
  const present = new Set(untracked);
  const changed = [
    ...files.filter(({ before, after }) => after !== undefined || !present.has(before ?? '')),
    ...untracked.map((after) => ({ before: blobs.has(after) ? after : undefined, after })),
  ];
  const reader = new BlobReader(root, blobs);
  const replacements = new Map<string, (() => FileContent) | null>();
  for (const { after } of changed) if (after !== undefined) replacements.set(after, null);
  for (const [path, blob] of blobs) {
    replacements.set(path, () => {
      const content = reader.read(blob);
      return blob.isLink && content.kind === 'text' ? head.read(joinPath(folderOf(path), content.text)) : content;
    });
  }
  return { base: new OverlayTree(head, replacements), head, files: changed };
}

async function mergeBase(root: string, revision: string): Promise<string> {
  try {
    return (await git(root, ['merge-base', '--end-of-options', revision, 'HEAD'])).trim();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const exists = (name: string): Promise<boolean> =>
      git(root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`]).then(
        Boolean,
        () => false,
      );
    // Whatever is wrong with git or the repository itself comes first.
    await git(root, ['rev-parse', '--git-dir']);
    if (!(await exists('HEAD'))) {
      // A pre-commit hook also runs for the first commit, to which everything is new: its base is the empty tree.
      if (revision === 'HEAD') return (await git(root, ['hash-object', '-t', 'tree', '/dev/null'])).trim();
      throw new UsageError('--base needs a commit to compare with, and this branch has none');
    }
    if (!(await exists(revision))) throw new UsageError(`--base: git knows no revision \`${revision}\``);
    throw new UsageError(
      `--base: \`${revision}\` shares no history with HEAD; in a shallow clone, run \`git fetch --unshallow\``,
    );
  }
}

/** Each record is `:OLD_MODE NEW_MODE OLD_ID NEW_ID STATUS`, then a path, then for a rename a second one. */
function parseRawDiff(output: string): { files: ChangedFile[]; blobs: Map<string, BaseBlob> } {
  const fields = output.split('\0').reverse();
  const files: ChangedFile[] = [];
  const blobs = new Map<string, BaseBlob>();
  for (let record = fields.pop(); record; record = fields.pop()) {
    const [oldMode, , id = '', , status = ''] = record.slice(1).split(' ');
    const first = fields.pop();
    const before = /^0+$/.test(id) || oldMode === SUBMODULE_MODE ? undefined : first;
    const after = status.startsWith('R') ? fields.pop() : status === 'D' ? undefined : first;
    if (before !== undefined) blobs.set(before, { id, isLink: oldMode === LINK_MODE });
    files.push({ before, after });
  }
  return { files, blobs };
}

class BlobReader {
  private readonly contents = new Map<string, Buffer | number>();

  constructor(
    private readonly root: string,
    private readonly blobs: ReadonlyMap<string, BaseBlob>,
  ) {}

  read({ id }: BaseBlob): FileContent {
    if (!this.contents.has(id)) {
      const likely = [...this.blobs].filter(([path]) => LIKELY_READ.test(path)).map(([, blob]) => blob.id);
      this.load([...new Set([id, ...likely])].filter((each) => !this.contents.has(each)));
    }
    const content = this.contents.get(id);
    if (content === undefined) return { kind: 'unreadable', reason: 'git does not have its earlier version' };
    return typeof content === 'number' ? tooLarge(content) : decodeFile(content);
  }

  /** Each answer is `ID blob SIZE`, a newline, the bytes and a newline; or `ID missing` and a newline. */
  private load(ids: readonly string[]): void {
    const input = `${ids.join('\n')}\n`;
    const run = spawnSync('git', ['cat-file', '--batch'], { cwd: this.root, input, maxBuffer: MAX_OUTPUT_BYTES });
    if (run.status !== 0) throw gitFailure('cat-file', run.error, String(run.stderr));
    for (let at = 0; at < run.stdout.length;) {
      const start = run.stdout.indexOf('\n', at) + 1;
      const [id = '', type, digits] = run.stdout.toString('latin1', at, start - 1).split(' ');
      const size = Number(digits);
      if (type === 'blob')
        this.contents.set(id, size > MAX_FILE_BYTES ? size : run.stdout.subarray(start, start + size));
      at = digits === undefined ? start : start + size + 1;
    }
  }
}

function git(cwd: string, [command = '', ...options]: readonly string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(
      'git',
      ['--no-optional-locks', command, ...options],
      { cwd, maxBuffer: MAX_OUTPUT_BYTES },
      (error, stdout, stderr) => (error ? reject(gitFailure(command, error, stderr)) : resolve(stdout)),
    );
  });
}

function gitFailure(command: string, error: unknown, stderr: string): UsageError {
  if (errorCode(error) === 'ENOENT') return new UsageError('--base needs git, which is not on the PATH');
  return new UsageError(`git ${command} failed: ${stderr.trim().split('\n')[0] || errorCode(error)}`);
}
