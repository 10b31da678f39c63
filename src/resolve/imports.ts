// What a `use` or an `extern crate` brings in.
import { ALWAYS } from '../cfg/cfg.js';
import type { UseLeaf } from '../syntax/ast.js';
import type { Step } from './cycle-guard.js';
import { type Binding, type Namespace, unread } from './defs.js';
import { externCrate } from './extern-crates.js';
import { textualMacros } from './macros/textual-scope.js';
import { resolveSegments } from './paths.js';
import type { Import } from './scope.js';

/** A longer chain of re-exports than this is taken for a cycle, well before the stack runs out. */
const MAX_DEPTH = 300;
const NAMESPACES: readonly Namespace[] = ['type', 'value', 'macro'];

/** An import that resolves in no namespace stands for something unread in all of them. */
export function resolveImport(imported: Import, namespace: Namespace): readonly Binding[] {
  const bindings = resolveIn(imported, namespace);
  if (bindings.length > 0 || imported.resolving) return bindings;
  const { source } = imported;
  const isGlob = typeof source !== 'string' && source.glob;
  if (!isGlob && NAMESPACES.some((each) => each !== namespace && resolveIn(imported, each).length > 0)) return bindings;
  const path = typeof source === 'string' ? source : source.segments.map((segment) => segment.text).join('::');
  return [{ def: unread(`the import \`${path}\` could not be resolved`), cfg: ALWAYS, visibleIn: undefined }];
}

function resolveIn(imported: Import, namespace: Namespace): readonly Binding[] {
  const known = imported.resolved[namespace];
  if (known) return known;
  const { cycles } = imported.scope.crate.world;
  // An import never resolves through itself, whatever the namespace.
  if (imported.resolving || cycles.depth > MAX_DEPTH) {
    cycles.met(imported.resolving);
    return [];
  }
  const recent = cycles.reuse(imported.provisional?.[namespace]);
  if (recent) return recent;

  if (typeof imported.source !== 'string' && imported.source.glob) return resolveGlob(imported);

  const { result: bindings, step } = cycles.run((own) => {
    imported.resolving = own;
    try {
      return follow(imported, namespace);
    } finally {
      imported.resolving = undefined;
    }
  });
  remember(imported, namespace, bindings, step);
  return bindings;
}

function isDefinite(bindings: readonly Binding[]): boolean {
  return bindings.length > 0 && bindings.every(({ def }) => def.kind !== 'unread' || def.packageName);
}

function remember(imported: Import, namespace: Namespace, bindings: readonly Binding[], step: Step): void {
  const { cycles } = imported.scope.crate.world;
  if (isDefinite(bindings)) cycles.noteProgress(step);
  if (!step.waitsOn || isDefinite(bindings)) imported.resolved[namespace] = bindings;
  else (imported.provisional ??= {})[namespace] = cycles.provisional(bindings, step);
}

/** A module's globs may start with names that its other globs import. Rounds settle them without trying every order. */
function resolveGlob(wanted: Import): readonly Binding[] {
  const { cycles } = wanted.scope.crate.world;
  const group = wanted.scope.globs.filter((glob) => !glob.resolved.type && !glob.resolving);
  const latest = new Map<Import, readonly Binding[]>();
  const attempt = (glob: Import): boolean => {
    const { result, step } = cycles.run(() => follow(glob, 'type'));
    latest.set(glob, result);
    return !step.waitsOn;
  };
  const settle = (globs: readonly Import[], step: Step): boolean => {
    for (const glob of globs) {
      glob.resolved.type = latest.get(glob) ?? [];
      glob.resolving = undefined;
      cycles.noteProgress(step);
    }
    return globs.length > 0;
  };
  const { step } = cycles.run((own) => {
    for (const glob of group) glob.resolving = own;
    try {
      if (attempt(wanted)) return void settle([wanted], own);
      while (wanted.resolving) {
        const open = group.filter((glob) => glob.resolving);
        // Those that met no unfinished work go first, as the others may yet gain a meaning under another `cfg`.
        const independent = open.filter(attempt);
        const next = independent.length > 0 ? independent : open.filter((glob) => isDefinite(latest.get(glob) ?? []));
        if (!settle(next, own)) return;
      }
    } finally {
      for (const glob of group) glob.resolving = undefined;
    }
  });
  if (!wanted.resolved.type) {
    for (const [glob, bindings] of latest) if (!glob.resolved.type) remember(glob, 'type', bindings, step);
  }
  return latest.get(wanted) ?? [];
}

function follow(imported: Import, namespace: Namespace): readonly Binding[] {
  const { source, scope } = imported;
  if (typeof source === 'string') {
    if (namespace !== 'type') return [];
    return source === 'self'
      ? [{ def: scope.crate.root, cfg: ALWAYS, visibleIn: undefined }]
      : externCrate(scope.crate, source);
  }
  if (source.typeOnly && namespace !== 'type') return [];
  const textual = namespace === 'macro' ? textualSource(imported, source) : [];
  return textual.length > 0 ? textual : resolveSegments(source.segments, source.global, namespace, imported, 'import');
}

/** `pub(crate) use name;` gives a `macro_rules!` macro a path. */
function textualSource({ macros }: Import, { segments, global }: UseLeaf): Binding[] {
  const [only] = segments;
  if (!only || segments.length > 1 || global) return [];
  return textualMacros(macros, only.text).map((def) => ({ def, cfg: def.cfg, visibleIn: undefined }));
}
