// Finds a file in its crate's module tree.
import { ensureCollected } from './collect.js';
import type { Crate } from './crate.js';
import { ensureExpanded } from './item-macros.js';
import type { Scope } from './scope.js';

/** Reads only the modules on the usual way to the file, and returns the scopes that hold its items. */
export function openFile(crate: Crate, path: string, mayExpand = true): readonly Scope[] {
  const leadsThere = ({ source, folders }: Scope): boolean =>
    source.kind === 'file'
      ? source.candidates.some((each) => each === path || path.startsWith(each.replace(/(\/mod)?\.rs$/, '/')))
      : path.startsWith(`${folders.children}/`);
  const descend = (scope: Scope): void => {
    ensureCollected(scope);
    if (crate.files.has(path)) return;
    if (mayExpand && !scope.children.some(leadsThere)) ensureExpanded(scope);
    scope.children.filter(leadsThere).forEach(descend);
  };
  if (!crate.files.has(path)) descend(crate.root);
  return crate.files.get(path) ?? [];
}
