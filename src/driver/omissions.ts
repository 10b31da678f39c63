// The list of what a run did not check, as its reader needs it.
import type { Skipped } from '../diagnostics/finding.js';
import { ignoredBy } from '../settings/ignore.js';
import { type Settings, SETTINGS_PATH } from '../settings/settings.js';
import { append, compareText } from '../util/collections.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { folderOf, isWithin, joinPath } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';

interface Scope {
  readonly head: FileTree;
  readonly settings: Settings;
  readonly paths?: readonly string[];
  /** The head's paths in the change, if there is one. */
  readonly changed: ReadonlySet<string> | undefined;
  /** The folders in which the change could not be followed. */
  readonly unseen: readonly Skipped[] | undefined;
}

const SETTINGS_LOOKALIKE = /^\.?miscall\.(ya?ml|toml|json)$/i;
/** A folder of test fixtures would drown the rest. */
const MAX_NAMED_IN_FOLDER = 3;

export function omissionsOf(skipped: readonly Skipped[], scope: Scope): Skipped[] {
  const { head, changed } = scope;
  const isIgnored = ignoredBy(scope.settings.ignore);
  const relevant = skipped
    .filter(({ file, isExempt }) => !isExempt || (changed?.has(file) ?? true))
    .map((each) => (isIgnored(each.file) ? { ...each, isExempt: true } : each));
  return [...byFolder(relevant), ...unseenFolders(scope), ...misplacedSettings(head)].sort((left, right) =>
    compareText(left.file, right.file),
  );
}

function byFolder(skipped: readonly Skipped[]): Skipped[] {
  const alike = new Map<string, Skipped[]>();
  for (const each of skipped) if (each.isExempt) append(alike, `${folderOf(each.file)}\0${each.reason}`, each);
  const exempt = [...alike.values()].flatMap((group) => {
    const [first] = group;
    if (!first || group.length <= MAX_NAMED_IN_FOLDER) return group;
    return { ...first, file: folderOf(first.file) || '.', reason: `${first.reason} (${group.length} files here)` };
  });
  return [...skipped.filter(({ isExempt }) => !isExempt), ...exempt];
}

/** A source offers a submodule as exempt, since it may hold anything. It is not if a manifest names a path in it. */
function unseenFolders({ head, settings, paths = [''], unseen = [] }: Scope): Skipped[] {
  const isIgnored = ignoredBy(settings.ignore);
  const folders = unseen.filter(({ file }) => !isIgnored(file));
  if (folders.length === 0) return [];
  const named = filesBelow(head, '', 'Cargo.toml').flatMap((manifest) =>
    [...(readText(head, manifest) ?? '').matchAll(/\bpath\s*=\s*["']([^"'\n]+)/g)].map(([, path = '']) =>
      joinPath(folderOf(manifest), path),
    ),
  );
  return folders.flatMap(({ file, reason, isExempt }) => {
    if (named.some((path) => isWithin(path, file))) return { file, reason };
    const isAskedFor = paths.some((path) => isWithin(file, path) || isWithin(path, file));
    return isAskedFor ? { file, reason, ...(isExempt && { isExempt }) } : [];
  });
}

function misplacedSettings(tree: FileTree): Skipped[] {
  return ['', folderOf(SETTINGS_PATH)]
    .flatMap((folder) =>
      tree.list(folder).flatMap(({ name }) => (SETTINGS_LOOKALIKE.test(name) ? joinPath(folder, name) : [])),
    )
    .filter((file) => file !== SETTINGS_PATH)
    .map((file) => ({ file, reason: `settings are read only from \`${SETTINGS_PATH}\``, isExempt: true }));
}
