import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Skipped } from '../diagnostics/finding.js';
import type { Change, ChangedFile } from '../impact/change.js';
import { decodeFile, MAX_FILE_BYTES, tooLarge } from '../vfs/decode.js';
import type { FileContent, FileTree } from '../vfs/file-tree.js';
import { OverlayTree } from '../vfs/overlay-tree.js';
import { folderOf, joinPath, nameOf } from '../vfs/paths.js';
import { Git } from './git-command.js';
import { throughLinks } from './linked-change.js';
import { mergeBase } from './merge-base.js';

export interface WorkingChange extends Change {
  /** The folders in which the change could not be followed. */
  readonly unseen: readonly Skipped[];
}

/** How a repository and its submodules differ from their bases, by paths from the outermost root. */
interface Differences {
  readonly files: ChangedFile[];
  /** What each changed file held at the base. For a link, that is its target. */
  readonly formerly: Map<string, { read: () => FileContent; isLink: boolean }>;
  readonly links: string[];
  readonly unseen: Skipped[];
}

interface BaseBlob {
  readonly id: string;
  readonly isLink: boolean;
}

interface RawDiff {
  readonly files: ChangedFile[];
  readonly blobs: Map<string, BaseBlob>;
  /** Those that changed, with their commit at the base if they had one. */
  readonly submodules: Map<string, string | undefined>;
}

const SUBMODULE_MODE = '160000';
const LINK_MODE = '120000';
/** Read together, since a check that needs one of them needs most. */
const LIKELY_READ = /\.(?:rs|toml|lock)$/;

/**
 * What the working tree of the repository at `root` changed since its merge base with `revision`, untracked files and
 * submodules included. The base is the working tree with those files put back, so git is asked for nothing else.
 */
export async function workingChange(root: string, head: FileTree, revision: string): Promise<WorkingChange> {
  const git = new Git(root);
  const differences: Differences = { files: [], formerly: new Map(), links: [], unseen: [] };
  await compare(git, mergeBase(git, revision), '', differences);
  const { files, formerly, links, unseen } = differences;

  const replacements = new Map<string, (() => FileContent) | null>();
  const formerLinks = new Map<string, string>();
  for (const { after } of files) if (after !== undefined) replacements.set(after, null);
  for (const [path, { read, isLink }] of formerly) {
    const content = isLink ? read() : undefined;
    const target = content?.kind === 'text' ? joinPath(folderOf(path), content.text) : undefined;
    if (target !== undefined) formerLinks.set(path, target);
    replacements.set(path, target === undefined ? read : () => formerly.get(target)?.read() ?? head.read(target));
  }
  const isLink = (path: string): boolean =>
    head.list(folderOf(path)).some((each) => each.isLink && each.name === nameOf(path));
  const allLinks = [...links, ...files.flatMap(({ after }) => after ?? [])].filter(isLink);
  return { ...throughLinks({ base: new OverlayTree(head, replacements), head, files }, allLinks, formerLinks), unseen };
}

/** `prefix` is the repository's own path, with a closing slash unless it is the outermost. */
async function compare(git: Git, base: Promise<string>, prefix: string, differences: Differences): Promise<void> {
  const [diff, others, tracked] = await Promise.all([
    base.then((id) =>
      git.run('diff', '--raw', '-z', '--no-abbrev', '--find-renames', '--ignore-submodules=none', id, '--'),
    ),
    git.run('ls-files', '-z', '--others', '--exclude-standard'),
    git.run('ls-files', '-z', '--stage'),
  ]);
  const { files, blobs, submodules } = parseRawDiff(diff.output);
  const listed = others.output.split('\0').filter((path) => path !== '');
  // After `git rm --cached`, git lists one file both as deleted and as untracked.
  const untracked = new Set(listed.filter((path) => !path.endsWith('/')));
  const inRoot = (path: string | undefined): string | undefined => path && prefix + path;
  for (const { before, after } of files)
    if (after !== undefined || !untracked.has(before ?? ''))
      differences.files.push({ before: inRoot(before), after: inRoot(after) });
  for (const path of untracked)
    differences.files.push({ before: blobs.has(path) ? prefix + path : undefined, after: prefix + path });
  const reader = new BlobReader(git, blobs);
  for (const [path, blob] of blobs)
    differences.formerly.set(prefix + path, { read: () => reader.read(blob), isLink: blob.isLink });
  for (const record of tracked.output.split('\0'))
    if (record.startsWith(LINK_MODE)) differences.links.push(prefix + record.slice(record.indexOf('\t') + 1));

  const passOver = (path: string, reason: string): void =>
    void differences.unseen.push({ file: prefix + path, reason, isExempt: true });
  for (const path of listed)
    if (path.endsWith('/')) passOver(path.slice(0, -1), 'it is another repository, which this one does not track');
  for (const [, path, cause] of others.warnings.matchAll(/^warning: could not open directory '(.*?)\/?': (.*)/gm))
    differences.unseen.push({ file: prefix + path, reason: `the folder cannot be read (${cause})` });
  for (const [path, commit] of submodules) {
    const inner = git.submodule(path);
    if (!existsSync(join(inner.root, '.git')))
      passOver(path, 'the submodule is not checked out; run `git submodule update --init`');
    else if (commit !== undefined && !(await inner.hasCommit(commit)))
      passOver(path, `the submodule lacks its earlier commit; run \`git fetch origin ${commit}\` in it`);
    else
      await compare(
        inner,
        commit === undefined ? inner.emptyTree() : Promise.resolve(commit),
        `${prefix}${path}/`,
        differences,
      );
  }
}

/** Each record is `:OLD_MODE NEW_MODE OLD_ID NEW_ID STATUS`, then a path, then for a rename a second one. */
function parseRawDiff(output: string): RawDiff {
  const fields = output.split('\0').reverse();
  const diff: RawDiff = { files: [], blobs: new Map(), submodules: new Map() };
  for (let record = fields.pop(); record; record = fields.pop()) {
    const [oldMode, newMode, id = '', , status = ''] = record.slice(1).split(' ');
    const first = fields.pop();
    const before = /^0+$/.test(id) || oldMode === SUBMODULE_MODE ? undefined : first;
    const after = status.startsWith('R') ? fields.pop() : status === 'D' ? undefined : first;
    if (before !== undefined) diff.blobs.set(before, { id, isLink: oldMode === LINK_MODE });
    const isSubmodule = newMode === SUBMODULE_MODE && after !== undefined;
    if (isSubmodule) diff.submodules.set(after, oldMode === SUBMODULE_MODE && after === first ? id : undefined);
    if (before !== undefined || (after !== undefined && !isSubmodule))
      diff.files.push({ before, after: isSubmodule ? undefined : after });
  }
  return diff;
}

class BlobReader {
  private readonly contents = new Map<string, Buffer | number>();

  constructor(
    private readonly git: Git,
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
    const output = this.git.runSync(`${ids.join('\n')}\n`, 'cat-file', '--batch');
    for (let at = 0; at < output.length;) {
      const start = output.indexOf('\n', at) + 1;
      const [id = '', type, digits] = output.toString('latin1', at, start - 1).split(' ');
      const size = Number(digits);
      if (type === 'blob') this.contents.set(id, size > MAX_FILE_BYTES ? size : output.subarray(start, start + size));
      at = digits === undefined ? start : start + size + 1;
    }
  }
}
