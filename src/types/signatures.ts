// The declared types of items, in terms of their own parameters. Each is lowered on first use.
import { type Cfg, isPossible } from '../cfg/cfg.js';
import { cfgOf } from '../resolve/attributes.js';
import type { AliasDef, ConstDef, FieldDef, FnDef, ImplDef, ItemDef, TraitDef } from '../resolve/defs.js';
import { resolvePath } from '../resolve/paths.js';
import { macrosOn } from '../resolve/unread/proc-macros.js';
import type { Bound } from '../syntax/ast.js';
import { memoize, memoizeOnDef } from '../util/memoize.js';
import { boundsOfParam, genericsNodeOf, genericsOf, isConstParam } from './generics.js';
import { langOf } from './lang.js';
import { lowerBounds, lowerTraitRef, narrowed } from './lower/bounds.js';
import { implTraitOf, selfTypeOf } from './lower/items.js';
import { loweringOf, lowerType, opaqueType } from './lower/types.js';
import { argAt, implementsTrait, make, type Predicate, sameType, type Ty, UNIT, unknown } from './ty.js';

export interface Signature {
  /** The type of `self` first, if it takes one. */
  readonly inputs: readonly Ty[];
  readonly output: Ty;
  /** False when more arguments may follow, or `cfg` decides how many there are. */
  readonly isExact: boolean;
}

export const signatureOf = memoizeOnDef((def: FnDef): Signature => {
  const { self, params, variadic } = def.item;
  const lowering = loweringOf(def);
  const conditions = params.map(({ attrs }) => cfgOf(attrs, def.scope.crate, def.cfg));
  const present = params.filter((_, index) => isPossible(conditions[index] ?? def.cfg));
  const firstConditional = present.findIndex(({ attrs }) => cfgOf(attrs, def.scope.crate, def.cfg) !== def.cfg);
  const certain = firstConditional < 0 ? present : present.slice(0, firstConditional);
  const inputs = [...(self ? [self] : []), ...certain].map(({ type }) => lowerType(type, lowering));
  return { inputs, output: outputOf(def), isExact: !variadic && firstConditional < 0 };
});

function outputOf(def: FnDef): Ty {
  const written = def.item.output ? lowerType(def.item.output, loweringOf(def)) : UNIT;
  if (def.item.gen) return def.item.async ? unknown('coroutine') : opaqueWith(def, 'Iterator', 'Item', written);
  if (!def.item.async) return written;
  const known = [...macrosOn(def).known, ...(def.owner ? macrosOn(def.owner).known : [])];
  const shapes = known.map(({ macro }) => macro.kind === 'attribute' && macro.shape);
  if (shapes.includes('blocking')) return written;
  const lang = langOf(def);
  const future = opaqueWith(def, 'Future', 'Output', written);
  return shapes.includes('boxed') ? lang.type('Pin', lang.type('Box', future)) : future;
}

/** `impl Trait<Name = value>`. */
function opaqueWith(def: FnDef, trait: string, name: string, value: Ty): Ty {
  const lang = langOf(def);
  return opaqueType(genericsOf(def).identity, (self) => [
    implementsTrait(lang.trait(trait), self),
    { kind: 'equals', def: lang.associated(trait, name), args: [self, value] },
  ]);
}

export const fieldTypeOf = memoize((field: FieldDef): Ty =>
  lowerType(field.node.type, { context: field, owner: field.adt }),
);

export const constTypeOf = memoizeOnDef((def: ConstDef): Ty => lowerType(def.item.type, loweringOf(def)));

/** An impl's trait under each `cfg`, where its path names several. */
export const implTraitAlternatives = memoizeOnDef((impl: ImplDef): readonly { cfg: Cfg; header: Predicate }[] => {
  const path = impl.item.trait;
  if (!path || implTraitOf(impl)?.kind !== 'unread') return [];
  const alternatives = resolvePath(path, 'type', impl);
  if (alternatives.length < 2) return [];
  return alternatives.map(({ cfg }) => ({
    cfg,
    header: lowerTraitRef(selfTypeOf(impl), path, narrowed(loweringOf(impl), cfg)),
  }));
});

/** The item's own bounds and where-clauses, with the implicit `Sized`. Not those of its impl or trait. */
export const predicatesOf = memoizeOnDef((def: ItemDef): readonly Predicate[] => {
  const lowering = loweringOf(def);
  const { params, identity, inherited } = genericsOf(def);
  const clauses: { ty: Ty; bounds: readonly Bound[] }[] = [
    ...params
      .slice(inherited)
      .map((param) => ({ ty: argAt({ args: identity }, param.index), bounds: boundsOfParam(param) })),
    ...genericsNodeOf(def).where.map(({ type, bounds }) => ({ ty: lowerType(type, lowering), bounds })),
  ];
  const relaxed = clauses.filter(({ bounds }) => bounds.some((bound) => bound.relaxed)).map(({ ty }) => ty.head);
  const sized = params
    .slice(inherited)
    .filter((param) => param.node && !isConstParam(param) && !relaxed.includes(param));
  return [
    ...clauses.flatMap(({ ty, bounds }) => lowerBounds(ty, bounds, lowering)),
    ...sized.map((param) => implementsTrait(langOf(def).trait('Sized'), argAt({ args: identity }, param.index))),
  ];
});

/** What a trait promises of one of its associated types. */
export const boundsOfAssociatedType = memoizeOnDef((def: AliasDef): readonly Predicate[] => {
  const self = make('projection', def, genericsOf(def).identity);
  const fromClauses = predicatesOf(def.owner as TraitDef).filter((predicate) => startsFrom(argAt(predicate, 0), self));
  const isSized = !def.item.bounds.some((bound) => bound.relaxed);
  const sized = isSized ? [implementsTrait(langOf(def).trait('Sized'), self)] : [];
  return [...lowerBounds(self, def.item.bounds, loweringOf(def)), ...fromClauses, ...sized];
});

function startsFrom(ty: Ty, base: Ty): boolean {
  return sameType(ty, base) || (ty.kind === 'projection' && startsFrom(argAt(ty, 0), base));
}

/** What the body of an item may assume, before supertraits. */
export function paramEnvOf(def: ItemDef): Predicate[] {
  const own = def.kind === 'trait' ? [implementsTrait(def, ...genericsOf(def).identity)] : [];
  return [...(def.owner ? paramEnvOf(def.owner) : []), ...own, ...predicatesOf(def)];
}
