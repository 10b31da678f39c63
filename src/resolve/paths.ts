// Paths through modules. A path is found, or unsure because it leads into something unread, or it fails at a segment
// that is absent or private. What follows a type, as in `Vec::new`, is left to the type checker.
import { ALWAYS, and, any, canCoexist, type Cfg, not, or } from '../cfg/cfg.js';
import type { Path } from '../syntax/ast.js';
import type { Leaf } from '../syntax/tokens.js';
import { Candidates } from './candidates.js';
import { ensureCollected } from './collect.js';
import type { Crate } from './crate.js';
import {
  type AbsentName,
  type Binding,
  type Context,
  type Def,
  type MacroDef,
  type Namespace,
  type PathFailure,
  unread,
} from './defs.js';
import { externCrate, isListed, unindexed } from './extern-crates.js';
import { resolveImport } from './imports.js';
import { explicitBindings, lookupIn, lookupMember } from './names.js';
import { isVisible, type Scope } from './scope.js';
import { type Doubt, doubtAbout, doubtOf, reaches } from './unread/doubt.js';
import { derivedItem, rewriteDoubt } from './unread/proc-macros.js';

type PathUse = 'import' | 'other';

export interface Resolution {
  /** Found, unsure (an `Unread`), or failed. */
  readonly def: Def | PathFailure;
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
  const { steps, failure } = walk(names, path.global, namespace, context, 'other');
  for (const { def, cfg, length } of steps) {
    const index = resolutions.findIndex(
      (each) => each.def === def || (each.def.kind === 'unread' && def.kind === 'unread'),
    );
    const twin = resolutions[index];
    const rewritten = rewriteDoubt(def);
    if (twin) resolutions[index] = { ...twin, cfg: or(twin.cfg, cfg) };
    else resolutions.push({ def: rewritten === undefined ? def : unread(rewritten), cfg, length });
  }
  if (resolutions.length > 0) return resolutions;
  return [{ def: failure ?? unread(doubtOf('empty-path')), cfg: ALWAYS, length: names.length }];
}

/** The def that the path names in every configuration of the context. */
export function resolveUnique(path: Path, namespace: Namespace, context: Context): Resolution {
  const [first, second] = resolvePath(path, namespace, context);
  if (first && !second) return first;
  return { def: unread(alternativesDoubt(path)), cfg: ALWAYS, length: path.segments.length };
}

export function alternativesDoubt(path: Path): Doubt {
  return doubtAbout('alternative-definitions', namesOf(path));
}

/** What follows from a failed path. As in rustc, checking goes on with an unknown in its place. */
export function unresolvedDoubt(path: Path): Doubt {
  return doubtAbout('unresolved-path', namesOf(path));
}

export function isPathFailure(def: Resolution['def']): def is PathFailure {
  return def.kind === 'absent' || def.kind === 'private';
}

function namesOf({ segments }: Path): string {
  return segments.map(({ name }) => name.text).join('::');
}

/** The meanings of a whole path, as an import or a macro call needs them. */
export function resolveSegments(
  names: readonly Leaf[],
  global: boolean,
  namespace: Namespace,
  context: Context,
  use: PathUse = 'other',
): Binding[] {
  return lookUpSegments(names, global, namespace, context, use).bindings;
}

/** The same, with where the path fails if it has no meaning. */
export function lookUpSegments(
  names: readonly Leaf[],
  global: boolean,
  namespace: Namespace,
  context: Context,
  use: PathUse,
): { bindings: Binding[]; failure: PathFailure | undefined } {
  // `use *;` and `use ::*;` import from the root.
  if (names.length === 0) return { bindings: always(context.scope.crate.root), failure: undefined };
  const { steps, failure } = walk(names, global, namespace, context, use);
  const bindings = steps.filter((step) => step.length === names.length);
  return { bindings, failure: bindings.length === 0 ? failure : undefined };
}

type Step = Binding & { readonly length: number };

/** `failure` is the furthest at which some `cfg` alternative of the path ended. */
function walk(
  names: readonly Leaf[],
  global: boolean,
  namespace: Namespace,
  context: Context,
  use: PathUse,
): { steps: Step[]; failure: PathFailure | undefined } {
  const [first] = names;
  const steps: Step[] = [];
  if (!first) return { steps, failure: undefined };
  const namespaceAt = (index: number): Namespace => (index === names.length - 1 ? namespace : 'type');
  let current = firstSegment(first, global, namespaceAt(0), context, use);
  let failure =
    current.length === 0
      ? failureAt({ index: 0, name: first.text, namespace: namespaceAt(0), parent: undefined }, undefined)
      : undefined;
  for (let index = 1; index < names.length; index++) {
    const name = names[index]?.text ?? '';
    const next: Binding[] = [];
    for (const parent of current) {
      const invisible: Binding[] = [];
      const members = nextSegment(parent.def, name, namespaceAt(index), context, use, invisible);
      if (members.length === 0 && parent.def.kind !== 'module')
        steps.push({ def: parent.def, cfg: parent.cfg, visibleIn: parent.visibleIn, length: index });
      for (const member of members) {
        const cfg = and(parent.cfg, member.cfg);
        if (canCoexist(context.cfg, cfg)) next.push(cfg === member.cfg ? member : { ...member, cfg });
      }
      if (next.length === 0)
        failure = failureAt(
          { index, name, namespace: namespaceAt(index), parent: parent.def },
          invisible.find(({ cfg }) => canCoexist(context.cfg, cfg)),
        );
    }
    current = next;
  }
  for (const { def, cfg, visibleIn } of current) steps.push({ def, cfg, visibleIn, length: names.length });
  return { steps, failure };
}

function failureAt(segment: Omit<AbsentName, 'kind'>, invisible: Binding | undefined): PathFailure {
  return invisible ? { kind: 'private', binding: invisible, ...segment } : { kind: 'absent', ...segment };
}

/** The meanings that the context may not name go into `invisible`. */
function nextSegment(
  parent: Def,
  name: string,
  namespace: Namespace,
  context: Context,
  use: PathUse,
  invisible: Binding[],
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
  const visible: Binding[] = [];
  for (const member of members)
    (isVisible(member, context.scope) || member.def.kind === 'macro' ? visible : invisible).push(member);
  const doubts = visible.length === 0 ? parent.unreadNames.filter((each) => reaches(each, name)) : [];
  const doubt = doubts.find(({ hasNoTraits }) => !hasNoTraits) ?? doubts[0];
  if (doubt && !isInOtherNamespace(parent, name, namespace)) return always(unread(doubt));
  const derived = visible.length === 0 && namespace === 'type' ? derivedItem(parent, name) : undefined;
  if (derived) return always(derived);
  const rewritten = use === 'other' && namespace !== 'macro' ? rewriteDoubt(parent) : undefined;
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
    // What the index leaves out is in the toolchain's libraries, so it shadows nothing of the prelude.
    const yields = ({ def }: Binding): boolean =>
      def.kind === 'unread' &&
      (yieldsToBuiltin ||
        (def.doubt.cause.kind === 'not-indexed' &&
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
