// Picks out the impls that really exist, and the head under which each is filed.
import { findAttribute } from './attributes.js';
import { CARRIER } from './source-patches.js';
import { placeholder } from './ids.js';
import type { Library } from './library.js';
import { CRATE_NAMES, type CrateName, type Impl, type Item, type Type } from './rustdoc.js';

export interface ImplBlock {
  readonly crate: CrateName;
  readonly item: Item;
  readonly impl: Impl;
  /** Without the carrier. */
  readonly selfType: Type;
  readonly head: string;
}

export function collectImpls(library: Library): ImplBlock[] {
  return CRATE_NAMES.flatMap((crate: CrateName): ImplBlock[] =>
    library.ownItems(crate).flatMap((item: Item): ImplBlock[] => {
      const { impl } = item.inner;
      if (!impl || !isReal(item, impl)) return [];
      const selfType = unwrapCarrier(impl.for);
      const head = headOf(library, crate, selfType);
      return head === undefined ? [] : [{ crate, item, impl, selfType, head }];
    }),
  );
}

function isReal(item: Item, impl: Impl): boolean {
  if (impl.is_synthetic || impl.is_negative || impl.blanket_impl) return false;
  // That file holds stand-ins for the reader of the docs, such as `impl<Ret, T> Trait for fn(T) -> Ret`.
  if (item.span?.filename.endsWith('primitive_docs.rs')) return false;
  return findAttribute(item, '#[attr = RustcReservationImpl') === undefined;
}

function unwrapCarrier(type: Type): Type {
  if (!type.resolved_path?.path.endsWith(CARRIER)) return type;
  const [carried] = type.resolved_path.args?.angle_bracketed?.args ?? [];
  return (carried !== 'infer' && carried?.type) || type;
}

/** Undefined for a type that no program on stable Rust can hold, such as a pattern type. */
function headOf(library: Library, crate: CrateName, type: Type): string | undefined {
  if (type.primitive) return type.primitive === 'never' ? '!' : type.primitive;
  if (type.generic ?? type.qualified_path) return '_';
  if (type.borrowed_ref) return '&';
  if (type.raw_pointer) return '*';
  if (type.slice) return '[]';
  if (type.array) return '[;]';
  if (type.tuple) return '()';
  if (type.function_pointer) return 'fn';
  const path = type.resolved_path ?? type.dyn_trait?.traits[0]?.trait;
  const definition = path && library.definition(crate, path.id);
  if (!definition) return undefined;
  const alias = definition.item?.inner.type_alias;
  if (alias) return headOf(library, definition.crate, alias.type);
  return (type.dyn_trait ? 'dyn ' : '') + placeholder(definition);
}
