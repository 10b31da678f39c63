// The traits whose methods can be called at a place.
import { ALWAYS, and, canCoexist, type Cfg, not } from '../cfg/cfg.js';
import { memoize } from '../util/memoize.js';
import type { Crate } from './crate.js';
import type { Context, Def, TraitDef } from './defs.js';
import { isListed, mayBeTrait } from './extern-crates.js';
import { resolveImport } from './imports.js';
import { ensureExpanded } from './item-macros.js';
import { membersOf, unreadMembers } from './members.js';
import { forEachGlobSource, lookupIn } from './names.js';
import { resolvePath } from './paths.js';
import { isVisible, type Scope } from './scope.js';
import { type Doubt, doubtOf, reaches } from './unread/doubt.js';
import { isMacroOrValue, isProvablyNoTrait, methodNamesIn } from './unread/non-traits.js';
import { attributeDoubt, rewriteDoubt } from './unread/proc-macros.js';

export interface ScopedTrait {
  readonly trait: TraitDef;
  readonly cfg: Cfg;
}

interface ScopeTraits {
  readonly traits: ScopedTrait[];
  /** std's traits by id, so that none is parsed before one of its methods is asked for. */
  readonly stdIds: { readonly id: string; readonly cfg: Cfg }[];
  readonly doubts: Doubt[];
}

export interface TraitsWithMember {
  readonly traits: readonly ScopedTrait[];
  /** Why another trait in scope may have the member too. */
  readonly doubt: Doubt | undefined;
}

const answersOf = memoize<Scope, Map<string, { traits: ScopedTrait[]; doubts: Doubt[] }>>(() => new Map());

export function traitsWithMember(context: Context, name: string): TraitsWithMember {
  const answers = answersOf(context.scope);
  let answer = answers.get(name);
  if (!answer) answers.set(name, (answer = search(context.scope, name)));
  return {
    traits: answer.traits.filter(({ cfg }) => canCoexist(context.cfg, cfg)),
    doubt: answer.doubts.find(({ cfg }) => canCoexist(context.cfg, cfg)),
  };
}

function search(start: Scope, name: string): { traits: ScopedTrait[]; doubts: Doubt[] } {
  const { std } = start.crate.world;
  const stdSuppliers = std.index.traitsWithMember(name);
  const traits: ScopedTrait[] = [];
  const doubts: Doubt[] = [];
  for (const found of levelsAt(start)) {
    for (const { id, cfg } of found.stdIds) {
      const trait = stdSuppliers.includes(id) ? std.def(id) : undefined;
      if (trait?.kind === 'trait') traits.push({ trait, cfg });
    }
    for (const scoped of found.traits) {
      const doubt = rewriteDoubt(scoped.trait) ?? unreadMembers(scoped.trait);
      if (membersOf(scoped.trait).byName.has(name)) traits.push(scoped);
      if (doubt) doubts.push(doubtOf(doubt.cause, { cfg: scoped.cfg }));
    }
    doubts.push(...found.doubts.filter((doubt) => reaches(doubt, name)));
  }
  return { traits, doubts };
}

export function allTraitsInScope(context: Context): TraitDef[] {
  const { std } = context.scope.crate.world;
  const traits = levelsAt(context.scope).flatMap((found) => [
    ...found.traits,
    ...found.stdIds.map(({ id, cfg }) => ({ trait: std.def(id) as TraitDef, cfg })),
  ]);
  return [...new Set(traits.filter(({ cfg }) => canCoexist(context.cfg, cfg)).map(({ trait }) => trait))];
}

function levelsAt(start: Scope): ScopeTraits[] {
  const levels = hasPrelude(start.module) ? [preludeTraitsOf(start.crate)] : [];
  for (let scope: Scope | undefined = start; scope; scope = scope.isBlock ? scope.parent : undefined)
    levels.push(traitsOf(scope));
  return levels;
}

/** Where `cfg` decides on `no_std`, it decides on the traits that only the prelude of `std` has. */
const preludeTraitsOf = memoize((crate: Crate): ScopeTraits => {
  const { std } = crate.world;
  const { stdIds, ...rest } = traitsOf(std.prelude(crate));
  const conditionOf = (id: string): Cfg => (std.index.item(id)?.crate === 'core' ? ALWAYS : not(crate.noStd));
  return { ...rest, stdIds: stdIds.map(({ id }) => ({ id, cfg: conditionOf(id) })) };
});

const hasPrelude = memoize((module: Scope): boolean => {
  const attrs = [...module.innerAttrs, ...(module.declaration?.item.attrs ?? [])];
  if (attrs.some(({ name }) => name === 'no_implicit_prelude')) return false;
  return !module.parent || hasPrelude(module.parent.module);
});

const traitsOf = memoize((origin: Scope): ScopeTraits => {
  const found: ScopeTraits = { traits: [], stdIds: [], doubts: [] };
  const { std } = origin.crate.world;
  const visited = new Set<string>();
  /** A name that comes through a glob may be shadowed on the way. */
  const arrives = (scope: Scope, name: string, def: Def | undefined): boolean =>
    scope === origin ||
    name === '_' ||
    lookupIn(origin, name, 'type').some((each) => each.def === def || each.def.kind === 'unread');

  /** An alias brings the traits that it stands for. */
  const add = (named: TraitDef, cfg: Cfg): void => {
    const traits = new Set([named]);
    for (const trait of traits) {
      found.traits.push({ trait, cfg });
      for (const { path } of trait.item.alias ? trait.item.supertraits : [])
        for (const { def } of resolvePath(path, 'type', trait)) {
          if (def.kind === 'trait') traits.add(def);
          else found.doubts.push(doubtOf(def.kind === 'unread' ? def.doubt.cause : 'not-a-trait', { cfg }));
        }
    }
  };

  const visit = (scope: Scope, viewer: Scope | undefined, outer: Cfg): void => {
    for (const [name, id] of std.traitIdsIn(scope)) {
      if (scope === origin || arrives(scope, name, std.def(id))) found.stdIds.push({ id, cfg: outer });
    }
    ensureExpanded(scope);
    for (const { cause, cfg, hasNoTraits } of scope.unreadNames)
      if (!hasNoTraits) found.doubts.push(doubtOf(cause, { cfg: and(outer, cfg) }));
    for (const def of scope.defs) {
      if (def.kind === 'trait' && isVisible(def, viewer) && arrives(scope, def.name, def))
        add(def, and(outer, def.cfg));
      // An attribute may turn an impl or a function into an extension trait.
      const doubt = def.kind === 'impl' || def.kind === 'fn' ? attributeDoubt(def) : undefined;
      if (doubt)
        found.doubts.push(doubtOf(doubt.cause, { cfg: and(outer, def.cfg), names: methodNamesIn(def.item.tokens) }));
    }
    for (const [name, imports] of scope.imports) {
      for (const imported of imports) {
        const { source } = imported;
        if (!isVisible(imported, viewer) || typeof source === 'string' || isProvablyNoTrait(imported, name)) continue;
        const isForeign = isListed(scope.crate, source.segments[0]?.text ?? '');
        if (isForeign && isMacroOrValue(imported, name)) continue;
        for (const { def, cfg: when } of resolveImport(imported, 'type')) {
          if (def.kind === 'unread' ? !mayBeTrait(def) || isMacroOrValue(imported, name) : def.kind !== 'trait')
            continue;
          const cfg = and(outer, and(imported.cfg, when));
          if (def.kind === 'unread')
            found.doubts.push(doubtOf({ kind: 'maybe-trait', name, because: def.doubt.cause }, { cfg }));
          else if (def.kind === 'trait' && arrives(scope, name, def)) add(def, cfg);
        }
      }
    }
    forEachGlobSource(scope, viewer, visited, (source, cfg, _visibleIn, nextViewer) => {
      if (source.kind === 'module') visit(source, nextViewer, and(outer, cfg));
      else if (source.kind === 'unread' && mayBeTrait(source))
        found.doubts.push(doubtOf({ kind: 'unread-glob', because: source.doubt.cause }, { cfg: and(outer, cfg) }));
    });
  };
  visit(origin, origin, ALWAYS);
  return found;
});
