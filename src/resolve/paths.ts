// Paths through modules. What follows a type, as in `Vec::new`, is left to the type checker.
import { ALWAYS, and, any, canCoexist, type Cfg, not, or } from '../cfg/cfg.js';
import type { Path } from '../syntax/ast.js';
import type { Leaf } from '../syntax/tokens.js';
import { Candidates } from './candidates.js';
import { ensureCollected } from './collect.js';
import type { Crate } from './crate.js';
import { type Binding, type Context, type Def, type MacroDef, type Namespace, unread } from './defs.js';
import { externCrate, isListed, unindexed } from './extern-crates.js';
import { resolveImport } from './imports.js';
import { explicitBindings, lookupIn, lookupMember } from './names.js';
import { isVisible, type Scope } from './scope.js';
import { derivedItem, rewriteReason } from './unread/proc-macros.js';
import { gapsFor, hiddenIn } from './unread/unread-names.js';

type PathUse = 'import' | 'other';

export interface Resolution {
  readonly def: Def;
  readonly cfg: Cfg;
  /** How many segments lead to `def`. The rest are associated items. */
  readonly length: number;
}

/** What one spelling has meant in a scope. */
export interface KnownPath {
  readonly namespace: Namespace;
  readonly cfg: Cfg;
  readonly resolutions: readonly Resolution[];
  readonly previous: KnownPath | undefined;
}

/** One entry, unless `cfg` chooses between alternative definitions. Never empty. */
export function resolvePath(path: Path, namespace: Namespace, context: Context): readonly Resolution[] {
  const { scope, cfg } = context;
  const key = spellingOf(path);
  // An answer that is reached while imports or macros are being resolved may see only a part of them.
  if (key === undefined || scope.crate.world.cycles.depth > 0) return resolveAfresh(path, namespace, context);
  const known = (scope.paths ??= new Map<string, KnownPath>());
  const latest = known.get(key);
  for (let each = latest; each; each = each.previous)
    if (each.namespace === namespace && each.cfg === cfg) return each.resolutions;
  const resolutions = resolveAfresh(path, namespace, context);
  known.set(key, { namespace, cfg, resolutions, previous: latest });
  return resolutions;
}

/** Undefined where the meaning also depends on the macro that wrote the path. */
function spellingOf({ global, segments }: Path): string | undefined {
  let spelling: string | undefined;
  for (const { name } of segments) {
    if (global || name.home) return undefined;
    spelling = spelling === undefined ? name.text : `${spelling}::${name.text}`;
  }
  return spelling;
}

function resolveAfresh(path: Path, namespace: Namespace, context: Context): readonly Resolution[] {
  const names = path.segments.map((segment) => segment.name);
  const resolutions: Resolution[] = [];
  for (const { def, cfg, length } of walk(names, path.global, namespace, context, 'other')) {
    const index = resolutions.findIndex(
      (each) => each.def === def || (each.def.kind === 'unread' && def.kind === 'unread'),
    );
    const twin = resolutions[index];
    const rewritten = rewriteReason(def);
    if (twin) resolutions[index] = { ...twin, cfg: or(twin.cfg, cfg) };
    else resolutions.push({ def: rewritten === undefined ? def : unread(rewritten), cfg, length });
  }
  if (resolutions.length > 0) return resolutions;
  const reason = `\`${names.map((name) => name.text).join('::')}\` could not be resolved`;
  return [{ def: unread(reason), cfg: ALWAYS, length: names.length }];
}

/** The def that the path names in every configuration of the context. */
export function resolveUnique(path: Path, namespace: Namespace, context: Context): Resolution {
  const [first, second] = resolvePath(path, namespace, context);
  if (first && !second) return first;
  return { def: unread(alternativesReason(path)), cfg: ALWAYS, length: path.segments.length };
}

export function alternativesReason(path: Path): string {
  return `\`${path.segments.map(({ name }) => name.text).join('::')}\` has alternative definitions under different \`cfg\`s`;
}

/** The meanings of a whole path, as an import or a macro call needs them. */
export function resolveSegments(
  names: readonly Leaf[],
  global: boolean,
  namespace: Namespace,
  context: Context,
  use: PathUse = 'other',
): Binding[] {
  // `use *;` and `use ::*;` import from the root.
  if (names.length === 0) return [{ def: context.scope.crate.root, cfg: ALWAYS, visibleIn: undefined }];
  return walk(names, global, namespace, context, use).filter((step) => step.length === names.length);
}

type Step = Binding & { readonly length: number };

function walk(names: readonly Leaf[], global: boolean, namespace: Namespace, context: Context, use: PathUse): Step[] {
  const [first] = names;
  if (!first) return [];
  const namespaceAt = (index: number): Namespace => (index === names.length - 1 ? namespace : 'type');
  const finished: Step[] = [];
  let current = firstSegment(first, global, namespaceAt(0), context, use);
  for (let index = 1; index < names.length; index++) {
    const name = names[index]?.text ?? '';
    const next: Binding[] = [];
    for (const parent of current) {
      const members = nextSegment(parent.def, name, namespaceAt(index), context, use);
      if (members.length === 0 && parent.def.kind !== 'module')
        finished.push({ def: parent.def, cfg: parent.cfg, visibleIn: parent.visibleIn, length: index });
      for (const member of members) {
        const cfg = and(parent.cfg, member.cfg);
        if (canCoexist(context.cfg, cfg)) next.push(cfg === member.cfg ? member : { ...member, cfg });
      }
    }
    current = next;
  }
  for (const { def, cfg, visibleIn } of current) finished.push({ def, cfg, visibleIn, length: names.length });
  return finished;
}

function nextSegment(
  parent: Def,
  name: string,
  namespace: Namespace,
  context: Context,
  use: PathUse,
): readonly Binding[] {
  if (parent.kind === 'module' && name === 'super') return always(parent.parent?.module);
  if (parent.kind === 'module' && name === 'self') return always(parent);
  // Outside imports, `Enum::Variant` goes through the type, which may carry arguments.
  if (parent.kind === 'adt' && use !== 'import') return [];
  const members = lookupMember(parent, name, namespace);
  if (parent.kind !== 'module') return members;
  const implicit = members.length === 0 && namespace === 'type' ? implicitMember(parent, name) : undefined;
  if (implicit) return implicit;
  // A private import in another namespace must not hide what the path really names.
  const visible = members.filter((member) => isVisible(member, context.scope) || member.def.kind === 'macro');
  const gaps = gapsFor(parent.gaps, name);
  const gap = gaps.find(({ hasNoTraits }) => !hasNoTraits) ?? gaps[0];
  if (visible.length === 0 && gap && !isInOtherNamespace(parent, name, namespace)) return always(hiddenIn(gap));
  const derived = visible.length === 0 && namespace === 'type' ? derivedItem(parent, name) : undefined;
  if (derived) return always(derived);
  const rewritten = use === 'other' && namespace !== 'macro' ? rewriteReason(parent) : undefined;
  return rewritten === undefined ? visible : always(unread(rewritten));
}

/** What a module has without declaring it. */
function implicitMember(module: Scope, name: string): readonly Binding[] | undefined {
  const { crate } = module;
  // The index leaves out this platform, whose few extensions are those of Unix.
  if (crate.isStd && module.name === 'os' && name === 'hermit') return lookupIn(module, 'unix', 'type');
  if (crate.isStd) return [module.name, name].includes('arch') ? always(unindexed('core::arch')) : undefined;
  const isInjected = crate.edition === 2015 && module === crate.root && (name === 'std' || name === 'core');
  return isInjected ? externCrate(crate, name) : undefined;
}

/** A dependency's generated code is taken not to reuse a name that it writes out, such as `thiserror::Error`. */
function isInOtherNamespace(module: Scope, name: string, namespace: Namespace): boolean {
  return !module.crate.inProject && lookupIn(module, name, namespace === 'macro' ? 'type' : 'macro').length > 0;
}

function always(def: Def | undefined): Binding[] {
  return def ? [{ def, cfg: ALWAYS, visibleIn: undefined }] : [];
}

function firstSegment(
  name: Leaf,
  global: boolean,
  namespace: Namespace,
  context: Context,
  use: PathUse,
): readonly Binding[] {
  const { scope } = context;
  const { crate } = scope;
  if (name.home) return namespace === 'type' ? always((name.home as MacroDef).crate.root) : [];
  if (name.text === 'crate') return namespace === 'type' ? always(crate.root) : [];
  if (name.text === 'self') return namespace === 'type' ? always(scope.module) : [];
  if (name.text === 'super') return namespace === 'type' ? always(scope.module.parent?.module) : [];
  const startsAtRoot = (name.mark?.origin.edition ?? crate.edition) === 2015 && (global || use === 'import');
  if (!startsAtRoot && !global) return lookupLexical(name.text, namespace, context, use);
  const found = new Candidates(context.cfg);
  if (startsAtRoot && found.add(explicitBindings(crate.root, name.text, namespace))) return found.bindings;
  if (namespace === 'type' && found.add(externPrelude(crate, name.text))) return found.bindings;
  if (startsAtRoot) found.add(lookupIn(crate.root, name.text, namespace));
  return found.bindings;
}

/** A single name: the enclosing blocks and module, then the extern prelude, std's prelude and the primitive types. */
export function lookupLexical(
  name: string,
  namespace: Namespace,
  context: Context,
  use: PathUse = 'other',
): readonly Binding[] {
  const { crate } = context.scope;
  const { std } = crate.world;
  if (crate.isStd) return lookupIn(context.scope, name, namespace);
  const found = new Candidates(context.cfg);
  const isCrateName = namespace === 'type' && isExternName(context.scope, name);
  const primitive = namespace === 'type' ? std.primitive(name) : undefined;
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.isBlock ? scope.parent : undefined) {
    // In an import, a glob that shadowed a crate's name would be an ambiguity error.
    const skipsGlobs = isCrateName && use === 'import';
    const bindings = skipsGlobs ? explicitBindings(scope, name, namespace) : lookupIn(scope, name, namespace);
    const yieldsToBuiltin =
      !scope.imports.has(name) && (isCrateName || (primitive !== undefined && !mayBeShadowed(scope, name)));
    const yields = ({ def }: Binding): boolean =>
      def.kind === 'unread' &&
      (yieldsToBuiltin ||
        (def.isUnindexed === true &&
          !scope.imports.has(name) &&
          lookupIn(std.prelude(crate), name, namespace).length > 0));
    if (found.add(bindings.some(yields) ? bindings.filter((each) => !yields(each)) : bindings)) {
      const isVague =
        namespace === 'type' && !scope.imports.has(name) && found.bindings.every(({ def }) => def.kind === 'unread');
      const renamed = isVague ? externPrelude(crate, name) : [];
      return renamed.length > 0 ? renamed : found.bindings;
    }
  }
  if (isCrateName && found.add(externPrelude(crate, name))) return found.bindings;
  if (found.add(lookupIn(std.prelude(crate), name, namespace))) return found.bindings;
  found.add(always(primitive ?? (namespace === 'macro' ? std.preludeMacro(name, 'function') : undefined)));
  // A library may have a name other than its package's, which only its own manifest tells.
  if (namespace === 'type' && !primitive && !isCrateName && found.bindings.every(({ def }) => def.kind === 'unread')) {
    const renamed = externPrelude(crate, name);
    if (renamed.length > 0) return renamed;
  }
  return found.bindings;
}

/** `use super::*` may pass on an import that is named like a primitive, and stable Rust has no `f16` of its own. */
function mayBeShadowed(scope: Scope, primitive: string): boolean {
  if (primitive === 'f16' || primitive === 'f128') return true;
  for (let outer = scope.parent; outer && scope.globs.length > 0; outer = outer.parent)
    if (outer.imports.has(primitive)) return true;
  return false;
}

function isExternName({ crate }: Scope, name: string): boolean {
  if (name === 'std' || name === 'core' || name === 'alloc' || name === 'proc_macro') return true;
  if (crate.root.imports.get(name)?.some((imported) => typeof imported.source === 'string')) return true;
  return isListed(crate, name);
}

/** The extern prelude: the dependencies, and the names that `extern crate` items at the root give them. */
function externPrelude(crate: Crate, name: string): readonly Binding[] {
  ensureCollected(crate.root);
  const declared = (crate.root.imports.get(name) ?? [])
    .filter((imported) => typeof imported.source === 'string' && imported.source !== name)
    .flatMap((imported) =>
      resolveImport(imported, 'type').map((binding) => ({ ...binding, cfg: and(binding.cfg, imported.cfg) })),
    );
  if (declared.length === 0) return externCrate(crate, name);
  if (declared.some(({ cfg }) => cfg === ALWAYS)) return declared;
  const otherwise = not(any(declared.map(({ cfg }) => cfg)));
  return [...declared, ...externCrate(crate, name).map((each) => ({ ...each, cfg: and(each.cfg, otherwise) }))];
}
