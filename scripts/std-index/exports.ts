// What each public module exports, and the best path to each item.
import { namespaceOf, type Namespace } from '../../src/resolve/std/std-index.js';
import { findAttribute, statusOf, type Status } from './attributes.js';
import type { Definition, Library } from './library.js';
import { CRATE_NAMES, type CrateName, type Item } from './rustdoc.js';

/** Large, and of no use to method lookup on stable Rust. A path through one of them is unknown. */
const OMITTED_MODULES = /^(core|alloc|std)::(arch|simd|intrinsics) mod$/;

const NAMESPACE_ORDER: readonly Namespace[] = ['type', 'value', 'macro'];

export interface Export {
  readonly name: string;
  readonly target: Definition;
  /** The `use` items that it passes through. */
  readonly imports: readonly Item[];
}

export interface PublicPath {
  readonly names: readonly string[];
  /** Steps that a person would avoid: deprecated or prelude modules, and convenience re-exports. */
  readonly detours: number;
}

export class Exports {
  /** Everything that some path names, unstable and hidden paths included. */
  readonly nameable = new Set<Definition>();
  private readonly modules = new Map<Definition, readonly Export[]>();
  private readonly paths = new Map<Definition, PublicPath>();

  constructor(private readonly library: Library) {
    for (const crate of CRATE_NAMES) this.nameable.add(library.root(crate));
    for (const definition of this.nameable) {
      for (const { target } of this.of(definition)) if (target.kind !== 'variant') this.nameable.add(target);
    }
    this.findPaths(library.root('std'), { names: [], detours: 0 });
  }

  /** Types first, then values, then macros. */
  of(module: Definition): readonly Export[] {
    const known = this.modules.get(module);
    if (known) return known;
    this.modules.set(module, []); // Ends a cycle of globs.
    const items = this.library.items(module.crate, module.item?.inner.module?.items ?? []);
    const named = items.filter((item: Item): boolean => !item.inner.use?.is_glob);
    const globs = items.filter((item: Item): boolean => item.inner.use?.is_glob === true);
    const bySlot = new Map<string, Export>();
    for (const item of [...named, ...globs]) {
      if (item.visibility !== 'public') continue;
      for (const entry of this.exportedBy(module.crate, item)) {
        const slot = `${entry.name} ${rank(entry)}`;
        if (!bySlot.has(slot) && !OMITTED_MODULES.test(entry.target.key)) bySlot.set(slot, entry);
      }
    }
    const exports = [...bySlot.values()].sort((a: Export, b: Export): number => rank(a) - rank(b));
    this.modules.set(module, exports);
    return exports;
  }

  /** The names after `std`. */
  publicPath(definition: Definition): readonly string[] | undefined {
    return this.paths.get(definition)?.names;
  }

  lowestCrate(definition: Definition): CrateName {
    const names = this.publicPath(definition);
    const hasIt = (crate: CrateName): boolean => this.leadsTo(this.library.root(crate), names ?? [], definition);
    return (names && CRATE_NAMES.find(hasIt)) ?? definition.crate;
  }

  status(definition: Definition): Status {
    const { item, key } = definition;
    if (!item) return { unstable: false, since: undefined, deprecated: false, hidden: false, platform: false };
    const parent = this.library.parent(definition);
    const inherited = parent && this.status(parent);
    const own = statusOf(item, this.library.version, inherited);
    const underOs = key.startsWith('std::os::') && !key.startsWith('std::os::raw');
    return { ...own, platform: own.platform || underOs };
  }

  private exportedBy(crate: CrateName, item: Item): Export[] {
    const { use } = item.inner;
    const id = use ? use.id : item.id;
    const target = id === null ? this.library.primitive(use?.source ?? '') : this.library.definition(crate, id);
    if (!target) return [];
    if (!use) return [{ name: target.name, target, imports: [] }];
    if (use.is_glob) {
      return this.globbed(target).map((entry: Export): Export => ({ ...entry, imports: [item, ...entry.imports] }));
    }
    // One `use` names every namespace, but exports only what is public.
    const isPrivate = target.item && target.kind !== 'variant' && target.item.visibility !== 'public';
    return isPrivate ? [] : [{ name: use.name, target, imports: [item] }];
  }

  private globbed(source: Definition): readonly Export[] {
    const variants = source.item?.inner.enum?.variants;
    if (!variants) return this.of(source);
    return this.library.items(source.crate, variants).flatMap((item: Item) => this.exportedBy(source.crate, item));
  }

  private findPaths(definition: Definition, path: PublicPath): void {
    const best = this.paths.get(definition);
    if (best && comparePaths(best, path) <= 0) return;
    this.paths.set(definition, path);
    for (const { name, target, imports } of this.of(definition)) {
      const own = this.status(target);
      const steps = [own, ...imports.map((item: Item): Status => statusOf(item, this.library.version, own))];
      // The compiler checks the stability of what a `use` names, not of the `use` itself.
      if (own.unstable || steps.some((step: Status): boolean => step.hidden)) continue;
      const isDetour =
        name === 'prelude' ||
        steps.some((step: Status): boolean => step.deprecated || step.unstable) ||
        imports.some((item: Item): boolean => findAttribute(item, '#[doc(no_inline)]') !== undefined);
      this.findPaths(target, { names: [...path.names, name], detours: path.detours + Number(isDetour) });
    }
  }

  private leadsTo(from: Definition, [name, ...rest]: readonly string[], goal: Definition): boolean {
    if (name === undefined) return from === goal;
    return this.of(from).some(
      (entry: Export): boolean => entry.name === name && this.leadsTo(entry.target, rest, goal),
    );
  }
}

function rank({ target }: Export): number {
  return NAMESPACE_ORDER.indexOf(target.kind === 'variant' ? 'value' : namespaceOf(target.kind));
}

function comparePaths(a: PublicPath, b: PublicPath): number {
  const alphabetical = Buffer.compare(Buffer.from(a.names.join(':')), Buffer.from(b.names.join(':')));
  return a.names.length - b.names.length || a.detours - b.detours || alphabetical;
}
