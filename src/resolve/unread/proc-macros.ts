// What the derives and attribute macros on an item may have done to it. They cannot be run, only recognised.
import { and, type Cfg, isPossible } from '../../cfg/cfg.js';
import type { Attribute, Item, Path } from '../../syntax/ast.js';
import { parsePath, splitCommas } from '../../syntax/parse.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize, memoizeOnDef } from '../../util/memoize.js';
import { activeAttributes } from '../attributes.js';
import { tokensOfBody } from '../bodies.js';
import {
  type ConstDef,
  type Context,
  type Def,
  type FnDef,
  type ImplDef,
  type ItemDef,
  type Unread,
  unread,
} from '../defs.js';
import { compiledParams } from '../generic-params.js';
import { resolveMacro, unresolvedMacro } from '../macros/lookup.js';
import type { Scope } from '../scope.js';
import { BUILTIN_DERIVES } from '../std/std-macros.js';
import { type Doubt, doubtAbout, doubtOf } from './doubt.js';
import { isDeclaredHarmless, type KnownAttribute, type KnownDerive, knownMacro } from './known-macros.js';
import { featureDoubt } from './language-features.js';

const INERT = new Set(
  `allow automatically_derived cfg cfg_attr cold collapse_debuginfo coverage debugger_visualizer default deny
  deprecated doc expect export_name feature forbid fundamental global_allocator ignore inline instruction_set link
  link_name link_ordinal link_section linkage macro_export macro_use marker may_dangle must_use naked no_builtins
  no_implicit_prelude no_link no_main no_mangle no_sanitize no_std non_exhaustive optimize panic_handler path
  proc_macro proc_macro_attribute proc_macro_derive recursion_limit repr should_panic stable target_feature
  thread_local track_caller type_length_limit unstable used warn windows_subsystem`.split(/\s+/),
);
const TOOLS = /^(rustfmt|clippy|diagnostic|rust_analyzer|miri)::|^rustc_/;

export interface AttachedMacros {
  /** One for each derive or attribute that may have done more than is known. */
  readonly doubts: readonly Doubt[];
  /** The names of std's derives, such as `Clone`. */
  readonly builtinDerives: readonly { readonly name: string; readonly cfg: Cfg }[];
  readonly known: readonly { readonly name: string; readonly macro: KnownDerive | KnownAttribute; readonly cfg: Cfg }[];
}

type Attributed = Context & { readonly item: Item };
type Mutable<Type> = { -readonly [Key in keyof Type]: Type[Key] extends readonly (infer Each)[] ? Each[] : Type[Key] };

const NO_MACROS: AttachedMacros = {
  doubts: [],
  builtinDerives: [],
  known: [],
};

export function macrosOn(def: Attributed): AttachedMacros {
  return def.scope.crate.isStd || def.item.attrs.every(isPlain) ? NO_MACROS : resolveAttached(def);
}

/** Set when an attribute macro may have replaced the item. */
export function attributeDoubt(def: Attributed): Doubt | undefined {
  return macrosOn(def).doubts.find(
    ({ cause }) => cause.kind === 'unknown-attribute' || cause.kind === 'changing-attribute',
  );
}

/** Set when a derive may have added any impl for the type. */
export function deriveDoubt(def: Attributed): Doubt | undefined {
  return macrosOn(def).doubts.find(
    ({ cause }) => cause.kind === 'unknown-derive' || cause.kind === 'unreadable-derive',
  );
}

function isPlain({ name }: Attribute): boolean {
  return name !== 'cfg_attr' && INERT.has(name);
}

const resolveAttached = memoize((def: Attributed): AttachedMacros => {
  const attached: Mutable<AttachedMacros> = { doubts: [], builtinDerives: [], known: [] };
  const { crate } = def.scope;
  const active = activeAttributes(def.item.attrs, crate)
    .filter(({ attribute }) => !INERT.has(attribute.name) && !TOOLS.test(attribute.name))
    .map(({ attribute, cfg }) => ({
      attribute,
      context: { scope: def.scope, macros: def.macros, cfg: and(def.cfg, cfg), item: def.item },
    }))
    .filter(({ context }) => isPossible(context.cfg));
  for (const { attribute, context } of active) {
    if (attribute.name !== 'derive') continue;
    for (const tokens of splitCommas(attribute.args ?? [])) {
      const path = parsePath(tokens, crate.edition);
      if (path) attach(attached, path, context, 'derive');
      else if (tokens.length > 0) attached.doubts.push(doubtOf('unreadable-derive'));
    }
  }
  for (const { attribute, context } of active) {
    if (attribute.name !== 'derive' && !isHelper(attribute, attached, def))
      attach(attached, attribute.path, context, 'attribute');
  }
  return attached;
});

/** An attribute that only gives settings to another macro, as `#[serde(..)]` does. */
function isHelper(attribute: Attribute, attached: AttachedMacros, def: Attributed): boolean {
  const { owner } = def as Partial<ImplDef>;
  const known = [...attached.known, ...(owner ? macrosOn(owner).known : [])];
  // rstest's may have a second segment, as in `#[case::empty(0)]`.
  const [first = ''] = attribute.name.split('::');
  if (known.some(({ macro }) => macro.helpers.includes(first))) return true;
  const hasDerive =
    def.item.attrs.some(({ name }) => name === 'derive' || name === 'cfg_attr') && 'variants' in def.item;
  if (!hasDerive || attribute.path.segments.length > 1) return false;
  return (
    !def.scope.imports.has(attribute.name) &&
    resolveMacro(attribute.path, def, 'attribute').every(({ def: macro }) => macro.kind === 'unread')
  );
}

function attach(
  attached: Mutable<AttachedMacros>,
  path: Path,
  context: Attributed,
  kind: 'derive' | 'attribute',
): void {
  const bindings = resolveMacro(path, context, kind);
  for (const { def, cfg: when } of bindings.length > 0 ? bindings : [unresolvedMacro(path)]) {
    const cfg = bindings.length > 1 ? and(context.cfg, when) : context.cfg;
    // std has unstable derives too, and what they write is not modelled.
    if (def.kind === 'macro' && def.crate.isStd && (kind !== 'derive' || BUILTIN_DERIVES.has(def.name))) {
      if (kind === 'derive') attached.builtinDerives.push({ name: def.name, cfg });
      continue;
    }
    const { packageName = '', name = '' } = def.kind === 'procMacro' || def.kind === 'unread' ? def : {};
    const macro = knownMacro(packageName, name, kind);
    const written = path.segments.map((segment) => segment.name.text).join('::');
    if (macro && macro.kind !== 'function') {
      attached.known.push({ name: written, macro, cfg });
      if (macro.kind === 'attribute' && macro.shape === 'changed' && !macro.keeps?.includes(context.item.kind))
        attached.doubts.push(doubtAbout('changing-attribute', written));
    } else if (!isDeclaredHarmless(context.scope.crate.world, def, path)) {
      attached.doubts.push(doubtAbout(kind === 'derive' ? 'unknown-derive' : 'unknown-attribute', written));
    }
  }
}

/** Why the def may not be what its source says. */
export function rewriteDoubt(def: Def | ImplDef): Doubt | undefined {
  switch (def.kind) {
    case 'module':
      return def.declaration && (attributeDoubt(def.declaration) ?? (def.parent && rewriteDoubt(def.parent.module)));
    case 'variant':
      return rewriteDoubt(def.adt);
    case 'adt':
    case 'trait':
    case 'impl':
    case 'alias':
    case 'fn':
    case 'const':
      return itemRewriteDoubt(def);
    default:
      return undefined;
  }
}

const itemRewriteDoubt = memoizeOnDef(
  (def: ItemDef): Doubt | undefined =>
    attributeDoubt(def) ?? compiledParams(def).doubt ?? rewriteDoubt(def.owner ?? def.scope.module),
);

/** Why a body may be compiled other than as written. */
export function bodyRewriteDoubt(def: FnDef | ConstDef): Doubt | undefined {
  const { owner } = def;
  const known = [...macrosOn(def).known, ...(owner ? macrosOn(owner).known : [])];
  const rewriter = known.find(({ macro }) => macro.kind === 'attribute' && macro.body === 'rewritten');
  const onStatements = featureDoubt(def, 'attributed-statement');
  return (
    rewriteDoubt(def) ??
    (rewriter && doubtAbout('rewritten-body', rewriter.name)) ??
    featureDoubt(def, 'everything') ??
    (onStatements && hasAttributeMacro(tokensOfBody(def)) ? onStatements : undefined)
  );
}

function hasAttributeMacro(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    if (token.kind !== 'group') return false;
    const name = tokens[index - 1]?.text === '#' && token.text === '[' ? token.tokens[0]?.text : undefined;
    return name === undefined ? hasAttributeMacro(token.tokens) : name === 'cfg_attr' || !INERT.has(name);
  });
}

/** A name that the module lacks may be a type that a known macro declares there, such as a builder. */
export function derivedItem(module: Scope, name: string): Unread | undefined {
  if (!/^[A-Z]/.test(name)) return undefined;
  const attached = module.defs.map(macrosOn);
  if (attached.some(({ doubts }) => doubts.length > 0)) return undefined;
  const declarer = attached.flatMap(({ known }) => known).find(({ macro }) => macro.declaresItems);
  return declarer && unread(doubtOf({ kind: 'derived-item', macro: declarer.name, name }, { hasNoTraits: true }));
}
