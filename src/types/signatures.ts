// The declared types of items, in terms of their own parameters. Each is lowered on first use.
import { cfgOf } from '../resolve/attributes.js';
import { atom, type Cfg, isPossible, not } from '../resolve/cfg.js';
import {
  type AliasDef,
  type ConstDef,
  type FieldDef,
  type FnDef,
  type ImplDef,
  type ItemDef,
  memoize,
  memoizeOnDef,
  type TraitDef,
} from '../resolve/defs.js';
import { resolvePath } from '../resolve/paths.js';
import { effectsOf } from '../resolve/proc-macros.js';
import type { Bound } from '../syntax/ast.js';
import { boundsOfParam, genericsNodeOf, genericsOf, isConstParam } from './generics.js';
import { langOf } from './lang.js';
import { loweringOf, lowerType, opaqueType } from './lower.js';
import { lowerBounds, lowerTraitRef, narrowed } from './lower-bounds.js';
import {
  argAt,
  implementsTrait,
  make,
  type Predicate,
  primitive,
  rivalTypes,
  sameType,
  type Ty,
  UNIT,
  unknown,
} from './ty.js';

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
  const firstConditional = present.findIndex(({ attrs }) => cfgOf(attrs, def.scope.crate, def.cfg).key !== def.cfg.key);
  const certain = firstConditional < 0 ? present : present.slice(0, firstConditional);
  const inputs = [...(self ? [self] : []), ...certain].map(({ type }) => lowerType(type, lowering));
  return { inputs, output: outputOf(def), isExact: !variadic && firstConditional < 0 };
});

function outputOf(def: FnDef): Ty {
  const written = def.item.output ? lowerType(def.item.output, loweringOf(def)) : UNIT;
  if (!def.item.async) return written;
  const known = [...effectsOf(def).known, ...(def.owner ? effectsOf(def.owner).known : [])];
  const shapes = known.map(({ macro }) => macro.kind === 'attribute' && macro.shape);
  if (shapes.includes('blocking')) return written;
  const lang = langOf(def);
  const future = opaqueType(genericsOf(def).identity, (self) => [
    implementsTrait(lang.trait('Future'), self),
    { kind: 'equals', def: lang.associated('Future', 'Output'), args: [self, written] },
  ]);
  return shapes.includes('boxed') ? lang.type('Pin', lang.type('Box', future)) : future;
}

export const fieldTypeOf = memoize((field: FieldDef): Ty =>
  lowerType(field.node.type, { context: field, owner: field.adt }),
);

export const constTypeOf = memoizeOnDef((def: ConstDef): Ty => lowerType(def.item.type, loweringOf(def)));

/** C's types that differ between common platforms, with what they are where the index was not made. */
const ELSEWHERE: Readonly<Record<string, string>> = { ffi_c_char: 'u8', ffi_c_long: 'i32', ffi_c_ulong: 'u32' };

export const aliasedType = memoizeOnDef((def: AliasDef): Ty => {
  if (!def.item.type) return unknown(`\`${def.name}\` is an extern type`);
  const ty = lowerType(def.item.type, loweringOf(def));
  const other = def.stdId && ELSEWHERE[def.stdId];
  if (!other) return ty;
  const cfg = atom(def.name === 'c_char' ? 'unsigned char' : 'short long');
  const rivals = [
    { cfg: not(cfg), ty },
    { cfg, ty: primitive(other) },
  ];
  return rivalTypes(rivals, `\`${def.name}\` depends on the platform`);
});

/** What `Self` means inside the item. */
export const selfTypeOf = memoizeOnDef((def: ItemDef): Ty => {
  if (def.kind === 'impl') return lowerType(def.item.selfType, loweringOf(def));
  return def.kind === 'adt' ? make('adt', def, genericsOf(def).identity) : unknown('`Self` means nothing here');
});

export const implTraitOf = memoizeOnDef(
  (impl: ImplDef): Predicate | undefined =>
    impl.item.trait && lowerTraitRef(selfTypeOf(impl), impl.item.trait, loweringOf(impl)),
);

/** An impl's trait under each `cfg`, where its path names several. */
export const implTraitRivals = memoizeOnDef((impl: ImplDef): readonly { cfg: Cfg; header: Predicate }[] => {
  const path = impl.item.trait;
  if (!path || implTraitOf(impl)?.kind !== 'unread') return [];
  const rivals = resolvePath(path, 'type', impl);
  if (rivals.length < 2) return [];
  return rivals.map(({ cfg }) => ({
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
export function assumptionsOf(def: ItemDef): Predicate[] {
  const own = def.kind === 'trait' ? [implementsTrait(def, ...genericsOf(def).identity)] : [];
  return [...(def.owner ? assumptionsOf(def.owner) : []), ...own, ...predicatesOf(def)];
}
