import { append } from '../util/collections.js';
import { oldestFirst, type PackageId } from './source-id.js';

interface Node {
  readonly id: PackageId;
  readonly dependencies: readonly PackageId[];
  readonly replacement: PackageId | undefined;
}

/** The packages of a workspace, and which depends on which: what Cargo.lock holds, or would. */
export class Resolve {
  private readonly nodes = new Map<string, Node>();
  private readonly byName = new Map<string, PackageId[]>();
  private dependents: Map<string, string[]> | undefined;

  add(id: PackageId, dependencies: readonly PackageId[], replacement: PackageId | undefined): void {
    this.nodes.set(id.key, { id, dependencies, replacement });
    append(this.byName, id.name, id);
  }

  get packages(): PackageId[] {
    return [...this.nodes.values()].map(({ id }) => id);
  }

  has(id: PackageId): boolean {
    return this.nodes.has(id.key);
  }

  /** The oldest first. */
  named(name: string): PackageId[] {
    return (this.byName.get(name) ?? []).toSorted(oldestFirst);
  }

  dependenciesOf(id: PackageId): readonly PackageId[] {
    return this.nodes.get(id.key)?.dependencies ?? [];
  }

  /** What `[replace]` builds instead. */
  replacementOf(id: PackageId): PackageId | undefined {
    return this.nodes.get(id.key)?.replacement;
  }

  /** The names of all packages that lead to one of these names, with those names. */
  leadingTo(targets: Iterable<string>): ReadonlySet<string> {
    const dependents = (this.dependents ??= this.findDependents());
    const names = new Set(targets);
    for (const name of names) for (const dependent of dependents.get(name) ?? []) names.add(dependent);
    return names;
  }

  private findDependents(): Map<string, string[]> {
    const dependents = new Map<string, string[]>();
    for (const { id, dependencies } of this.nodes.values())
      for (const { name } of dependencies) append(dependents, name, id.name);
    return dependents;
  }
}
