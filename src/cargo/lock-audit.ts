// Whether Cargo.lock lists all that the manifests now bring in. A member that asks a dependency for one more feature can
// bring in a package far down the graph. A published manifest never changes, so what it asks for itself is in the lock
// file already: only the features that it passes on are followed.
import { type Catalogue, isPending, type Pending } from './catalogue.js';
import { isUndecided, type Locks } from './locks.js';
import { folderOfSource, type PackageId } from './source-id.js';
import { type Activation, activate, featuresAskedOf } from './summary.js';
import { idOf, type Workspace } from './workspace.js';

/** `paths` reads no manifest but the project's own. `all` is for a path package that only a published one leads to. */
export type Reach = 'paths' | 'passed-on' | 'all';

/** False too if a manifest that could tell cannot be read. */
export function isLockCurrent(
  workspace: Workspace,
  locks: Locks,
  catalogue: Catalogue,
  reach: Reach,
): boolean | Pending {
  if (!workspace.lockTable || !locks.isIntact) return false;
  const isPath = ({ source }: PackageId): boolean => folderOfSource(source) !== undefined;
  const work = workspace.members.map((member): [PackageId, Activation] => [
    idOf(member),
    activate(member, member.features.keys(), 'member'),
  ]);
  const seen = new Set<string>();
  const pending: Pending[] = [];
  for (const [owner, { dependencies }] of work) {
    for (const dependency of dependencies) {
      const query = workspace.queryOf(dependency.declared, owner.source);
      const listed = query && locks.listedFor(owner, query);
      const target = listed && locks.built(listed);
      if (!target || isUndecided(target)) return false;
      const mayBeNew = isPath(owner) || dependency.declared.optional || dependency.forwarded.length > 0;
      if (!isPath(target) && reach !== 'all' && (reach === 'paths' || !mayBeNew)) continue;
      const features = featuresAskedOf(dependency);
      const key = `${target.key} ${features.join()}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const summary = catalogue.summaryOf(target);
      if ('dependencies' in summary) work.push([target, activate(summary, features, 'dependency')]);
      else if (isPending(summary)) pending.push(summary);
      else return false;
    }
  }
  return pending.length === 0 || { requests: pending.flatMap(({ requests }) => requests) };
}
