// What a name means inside one module: its items, its imports, then its globs. rustc iterates over the whole crate to
// a fixed point. Here each answer is worked out on demand: collect.ts lists a module's items when a path first enters
// it, and its macro calls are expanded only if that leaves the name open. Imports and macros can need each other in a
// circle, so an answer that met unfinished work is provisional (cycle-guard.ts). A name has one meaning for each `cfg`
// alternative. paths.ts strings these lookups together.
import { ALWAYS, and, any, type Cfg, implies } from '../cfg/cfg.js';
import { Candidates } from './candidates.js';
import { ensureCollected } from './collect.js';
import type { Crate } from './crate.js';
import { type Binding, type Def, type Namespace, namespacesOf, unread } from './defs.js';
import { resolveImport } from './imports.js';
import { collectUntil, ensureExpanded, expandUntil } from './item-macros.js';
import { pinProjectAttribute } from './macros/pin-project.js';
import { openFile } from './open-file.js';
import { forEachInline, type GlobSource, type Import, isVisible, narrower, type Pending, type Scope } from './scope.js';
import { exportingFiles, GENERATED_NAME, mentions } from './text-search.js';
import { reaches } from './unread/doubt.js';
import { variantsOf } from './variants.js';

/** Every meaning of the name in the scope itself, in any configuration and with any visibility. */
export function lookupIn(scope: Scope, name: string, namespace: Namespace): readonly Binding[] {
  if (scope.source.kind === 'std') return scope.crate.world.std.lookup(scope, name, namespace);
  const lookups = scope.lookupsIn(namespace);
  const known = lookups.get(name);
  if (known) return known;
  const { cycles } = scope.crate.world;
  const { result: bindings, step } = cycles.run(() => search(scope, name, namespace, scope, new Set()));
  if (!step.waitsOn && scope.expanding === undefined) lookups.set(name, bindings);
  return bindings;
}

/** `viewer` is the innermost module that holds every module on the way here, and is undefined across crates. */
function search(
  scope: Scope,
  name: string,
  namespace: Namespace,
  viewer: Scope | undefined,
  visited: Set<string>,
): Binding[] {
  ensureCollected(scope);
  const explicit = explicitBindings(scope, name, namespace);
  if (explicit.length + scope.unreadNames.length + scope.globs.length === 0) return [];
  const found = new Candidates(scope.cfg);
  if (found.add(explicit)) return found.bindings;
  const hidden = scope.unreadNames
    .filter((doubt) => reaches(doubt, name))
    .map((doubt) => ({ def: unread(doubt), cfg: doubt.cfg, visibleIn: undefined }));
  // What a macro declares shadows globs and the prelude. In a dependency that is too rare to go blind over.
  if (scope.crate.inProject && namespace !== 'macro' && found.add(hidden)) return found.bindings;
  found.add(throughGlobs(scope, name, namespace, viewer, visited));
  return found.bindings;
}

/** Items and named imports. Macro calls are expanded only if what is written leaves the name open. */
export function explicitBindings(scope: Scope, name: string, namespace: Namespace): readonly Binding[] {
  if (scope.source.kind === 'std') return lookupIn(scope, name, namespace);
  ensureCollected(scope);
  const isSettled = (bindings: readonly Binding[]): boolean =>
    bindings.length > 0 && implies(scope.cfg, any(bindings.map((binding) => binding.cfg)));
  const startsWithName = (pending: Pending): boolean =>
    (pending.kind === 'call' ? pending.call : pinProjectAttribute(pending.item))?.path.segments[0]?.name.text === name;
  // Resolving `use bitflags::bitflags` expands the scope, and a `bitflags!` there would then meet an unfinished import.
  if (scope.imports.has(name) && scope.pending.some(startsWithName)) ensureExpanded(scope);
  let bindings = declared(scope, name, namespace);
  if ((scope.pending.length > 0 || scope.expanding !== undefined) && !isSettled(bindings)) {
    ensureExpanded(scope);
    bindings = declared(scope, name, namespace);
  }
  if (namespace !== 'macro' || scope !== scope.crate.root || isSettled(bindings)) return bindings;
  const { crate } = scope;
  return [...bindings, ...exportedMacros(crate, name, () => isSettled(crate.exportedMacros.get(name) ?? []))];
}

function declared(scope: Scope, name: string, namespace: Namespace): Binding[] {
  const bindings = scope.items.get(name)?.filter(({ def }) => namespacesOf(def).includes(namespace)) ?? [];
  for (const imported of scope.imports.get(name) ?? []) {
    for (const { def, cfg, visibleIn } of resolveImport(imported, namespace)) {
      // `macro_rules!` macros and crates can be re-exported more widely than they are visible.
      const reach = def.kind === 'macro' ? imported.visibleIn : narrower(imported.visibleIn, visibleIn);
      bindings.push({ def, cfg: and(imported.cfg, cfg), visibleIn: reach });
    }
  }
  return bindings;
}

/** `#[macro_export]` puts a macro at the root from any module, so the files that may define it are read. */
function exportedMacros(crate: Crate, name: string, isFound: () => boolean): readonly Binding[] {
  if (crate.info?.kind === 'proc-macro' && !crate.inProject) return crate.exportedMacros.get(name) ?? [];
  if (!isFound() && readExportingFiles(crate, name)) return crate.exportedMacros.get(name) ?? [];
  collectUntil(crate, isFound);
  if (crate.expansionsUnderWay === 0) expandUntil(crate, isFound);
  else if (!isFound()) crate.world.cycles.met();
  return crate.exportedMacros.get(name) ?? [];
}

/** Returns false if the macro may be somewhere else still. */
function readExportingFiles(crate: Crate, name: string): boolean {
  const byName = exportingFiles(crate);
  const paths = byName.get(name);
  if (!paths) return !byName.has(GENERATED_NAME) || !mentions(crate, name);
  const mayExpand = crate.expansionsUnderWay === 0;
  const files = paths.map((path) => openFile(crate, path, mayExpand));
  for (const scope of files.flat()) forEachInline(scope, mayExpand ? ensureExpanded : ensureCollected);
  return crate.exportedMacros.has(name) && files.every((scopes) => scopes.length > 0) && mayExpand;
}

function throughGlobs(
  scope: Scope,
  name: string,
  namespace: Namespace,
  viewer: Scope | undefined,
  visited: Set<string>,
): Binding[] {
  const bindings: Binding[] = [];
  forEachGlobSource(scope, viewer, visited, (source, cfg, visibleIn, nextViewer) => {
    const offered =
      source.kind === 'module' && source.source.kind !== 'std'
        ? search(source, name, namespace, nextViewer, visited)
        : lookupMember(source, name, namespace);
    for (const binding of offered) {
      if (!isVisible(binding, nextViewer)) continue;
      bindings.push({
        def: binding.def,
        cfg: and(cfg, binding.cfg),
        visibleIn: narrower(visibleIn, binding.visibleIn),
      });
    }
  });
  return bindings;
}

/** Visits what each glob that `viewer` can see imports from, once for each way of getting there that matters. */
export function forEachGlobSource(
  scope: Scope,
  viewer: Scope | undefined,
  visited: Set<string>,
  visit: (source: Def, cfg: Cfg, visibleIn: Scope | undefined, viewer: Scope | undefined) => void,
): void {
  for (const glob of scope.globs) {
    if (!isVisible(glob, viewer)) continue;
    for (const source of globSources(glob)) {
      const { cfg } = source;
      let nextViewer = viewer;
      if (source.def.kind === 'module') {
        while (nextViewer && !nextViewer.contains(source.def)) nextViewer = nextViewer.parent;
        const key = nextViewer ? `${source.key} ${nextViewer.id}` : source.key;
        if (visited.has(key)) continue;
        visited.add(key);
      }
      visit(source.def, cfg, glob.visibleIn, nextViewer);
    }
  }
}

function globSources(glob: Import): readonly GlobSource[] {
  if (glob.globSources) return glob.globSources;
  const sources = resolveImport(glob, 'type').map(({ def, cfg: when }) => {
    const cfg = and(glob.cfg, when);
    return {
      def,
      cfg,
      key: `${def.kind === 'module' ? def.id : 0} ${glob.visibleIn ? 'private' : 'public'} ${cfg.key}`,
    };
  });
  if (glob.resolved.type) glob.globSources = sources;
  return sources;
}

/** The next segment of a path: a name in a module, or a variant of an enum. */
export function lookupMember(parent: Def, name: string, namespace: Namespace): readonly Binding[] {
  if (parent.kind === 'module') return lookupIn(parent, name, namespace);
  if (parent.kind === 'unread') return [{ def: { ...parent, name }, cfg: ALWAYS, visibleIn: undefined }];
  if (parent.kind !== 'adt' || parent.item.kind !== 'enum' || namespace === 'macro') return [];
  return (variantsOf(parent) ?? [])
    .filter((variant) => variant.name === name && namespacesOf(variant).includes(namespace))
    .map((variant) => ({ def: variant, cfg: variant.cfg, visibleIn: undefined }));
}
