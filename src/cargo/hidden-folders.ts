import { ancestorsOf, folderOf, isWithin, nameOf } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import type { ManifestStore } from './manifest-store.js';
import { executablesOf, libraryOf } from './targets.js';

/**
 * The folders below `start` that a walk passes over for the dot in their path, though Cargo builds what is in them: a
 * manifest names them as a member, a path dependency or the place of a target.
 */
export function hiddenFoldersBelow(manifests: ManifestStore, start: string): string[] {
  const { tree } = manifests;
  const files = filesBelow(tree, start, 'Cargo.toml').filter((file) => nameOf(file) === 'Cargo.toml');
  const packages = new Set([...ancestorsOf(start), ...files.map(folderOf)]);
  const named = new Set<string>();
  for (const folder of packages) {
    const found = manifests.packageAt(folder);
    const manifest = found.kind === 'package' ? found.manifest : undefined;
    const paths = (manifest?.dependencies ?? []).flatMap(({ source }) => (source.kind === 'path' ? source.folder : []));
    const targets = manifest ? [libraryOf(manifest, tree), ...executablesOf(manifest, tree)] : [];
    for (const each of [...manifests.membersOf(folder), ...paths].filter((path) => isWithin(path, ''))) {
      packages.add(each);
      named.add(each);
    }
    for (const target of targets) if (target) named.add(folderOf(target.rootFile));
  }
  return [...named].filter((folder) => isWithin(folder, start) && /(?:^|\/)\./.test(folder.slice(start.length)));
}
