// Finds the targets that take a file from where Cargo's layout would not look: by `#[path]`, by `include!`, or by a
// manifest's `path`. Text only suggests which targets to read; their module trees say which files they hold.
import type { CrateInfo } from '../cargo/crate-graph.js';
import { pathsNamedIn } from '../cargo/named-paths.js';
import type { Projects } from '../cargo/projects.js';
import type { FileTree } from '../vfs/file-tree.js';
import { folderOf, nameOf } from '../vfs/paths.js';

/** The targets behind those of `files`, Rust or manifests, that name a path which `isWanted`. */
export function borrowingCrates(
  files: readonly string[],
  isWanted: (path: string) => boolean,
  tree: FileTree,
  projects: Projects,
): CrateInfo[] {
  const crates = files.flatMap((file) => {
    const isManifest = nameOf(file) === 'Cargo.toml';
    const named = pathsNamedIn(tree, file).filter(isWanted);
    const membership = named.length > 0 ? projects.membershipOf(file) : undefined;
    if (membership?.kind !== 'targets') return [];
    const home = folderOf(membership.crates[0]?.rootFile ?? '');
    return membership.crates.filter(({ rootFile }) =>
      isManifest ? named.includes(rootFile) : folderOf(rootFile) === home,
    );
  });
  return [...new Set(crates)];
}
