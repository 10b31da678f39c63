// What a path can lead into while it is lowered: an alias, `Self`, and the trait of an impl.
import { not } from '../../cfg/cfg.js';
import type { AliasDef, ImplDef, ItemDef } from '../../resolve/defs.js';
import { doubtAbout } from '../../resolve/unread/doubt.js';
import { memoizeOnDef } from '../../util/memoize.js';
import { genericsOf } from '../generics.js';
import { alternativeTypes, make, type Predicate, primitive, type Ty, unknown } from '../ty.js';
import { lowerTraitRef } from './bounds.js';
import { loweringOf, lowerType } from './types.js';

/** C's types that differ between common platforms, with what they are where the index was not made. */
const ELSEWHERE: Readonly<Record<string, string>> = { ffi_c_char: 'u8', ffi_c_long: 'i32', ffi_c_ulong: 'u32' };

export const aliasedType = memoizeOnDef((def: AliasDef): Ty => {
  if (!def.item.type) return unknown(doubtAbout('extern-type', def.name));
  const ty = lowerType(def.item.type, loweringOf(def));
  const other = def.stdId && ELSEWHERE[def.stdId];
  if (!other) return ty;
  const cfg = def.scope.crate.formulas.atom(def.name === 'c_char' ? 'unsigned char' : 'short long');
  const alternatives = [
    { cfg: not(cfg), ty },
    { cfg, ty: primitive(other) },
  ];
  return alternativeTypes(alternatives, () => doubtAbout('platform-type', def.name));
});

/** What `Self` means inside the item. */
export const selfTypeOf = memoizeOnDef((def: ItemDef): Ty => {
  if (def.kind === 'impl') return lowerType(def.item.selfType, loweringOf(def));
  return def.kind === 'adt' ? make('adt', def, genericsOf(def).identity) : unknown('no-self-type');
});

export const implTraitOf = memoizeOnDef(
  (impl: ImplDef): Predicate | undefined =>
    impl.item.trait && lowerTraitRef(selfTypeOf(impl), impl.item.trait, loweringOf(impl)),
);
