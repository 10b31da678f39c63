// What a `use` or an `extern crate` brings in.
import { ALWAYS } from '../cfg/cfg.js';
import type { UseLeaf } from '../syntax/ast.js';
import type { Step } from './cycle-guard.js';
import { type Binding, type Namespace, NAMESPACES, type PathFailure, unread } from './defs.js';
import { externCrate } from './extern-crates.js';
import { textualMacros } from './macros/textual-scope.js';
import { lookUpSegments } from './paths.js';
import type { Import } from './scope.js';
import { doubtAbout } from './unread/doubt.js';

/** A longer chain of re-exports than this is taken for a cycle, well before the stack runs out. */
const MAX_DEPTH = 300;

/** To its users, an import that fails stands for something unread in every namespace, so one cause is one failure. */
export function resolveImport(imported: Import, namespace: Namespace): readonly Binding[] {
  const bindings = resolveIn(imported, namespace);
  if (bindings.length > 0 || imported.resolving || resolvesElsewhere(imported, namespace)) return bindings;
  const { source } = imported;
  const path = typeof source === 'string' ? source : source.segments.map((segment) => segment.text).join('::');
  return [{ def: unread(doubtAbout('unresolved-import', path)), cfg: ALWAYS, visibleIn: undefined }];
}

/** One for each namespace that was tried, a private name first. Empty if it names something, or something unread. */
export function importFailures(imported: Import): PathFailure[] {
  if (resolveIn(imported, 'type').length > 0 || resolvesElsewhere(imported, 'type')) return [];
  const failures = NAMESPACES.flatMap((namespace) => imported.failures?.[namespace] ?? []);
  return failures.sort((left, right) => Number(right.kind === 'private') - Number(left.kind === 'private'));
}

function resolvesElsewhere(imported: Import, tried: Namespace): boolean {
  const isGlob = typeof imported.source !== 'string' && imported.source.glob;
  return !isGlob && NAMESPACES.some((each) => each !== tried && resolveIn(imported, each).length > 0);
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
  if (textual.length > 0) return textual;
  const { bindings, failure } = lookUpSegments(source.segments, source.global, namespace, imported, 'import');
  if (failure) (imported.failures ??= {})[namespace] = failure;
  return bindings;
}

/** `pub(crate) use name;` gives a `macro_rules!` macro a path. */
function textualSource({ macros }: Import, { segments, global }: UseLeaf): Binding[] {
  const [only] = segments;
  if (!only || segments.length > 1 || global) return [];
  return textualMacros(macros, only.text).map((def) => ({ def, cfg: def.cfg, visibleIn: undefined }));
}
