// What a `use` or an `extern crate` brings in.
import type { UseLeaf } from '../syntax/ast.js';
import { ALWAYS } from './cfg.js';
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
  if (bindings.length > 0 || NAMESPACES.some((each) => imported.resolving[each] !== undefined)) return bindings;
  if (NAMESPACES.some((each) => each !== namespace && resolveIn(imported, each).length > 0)) return bindings;
  const { source } = imported;
  const path = typeof source === 'string' ? source : source.segments.map((segment) => segment.text).join('::');
  return [{ def: unread(`the import \`${path}\` could not be resolved`), cfg: ALWAYS, visibleIn: undefined }];
}

function resolveIn(imported: Import, namespace: Namespace): readonly Binding[] {
  const known = imported.resolved[namespace];
  if (known) return known;
  const { cycles } = imported.scope.crate.world;
  // An import never resolves through itself, whatever the namespace.
  const underWay = imported.resolving.type ?? imported.resolving.value ?? imported.resolving.macro;
  if (underWay !== undefined || cycles.depth > MAX_DEPTH) {
    cycles.met(underWay ?? 0);
    return [];
  }
  const bindings = cycles.step((depth) => {
    imported.resolving[namespace] = depth;
    try {
      return follow(imported, namespace);
    } finally {
      imported.resolving[namespace] = undefined;
    }
  });
  const isDefinite = bindings.length > 0 && bindings.every(({ def }) => def.kind !== 'unread' || def.packageName);
  if (cycles.wasComplete || isDefinite) imported.resolved[namespace] = bindings;
  return bindings;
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
