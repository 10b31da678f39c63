// Checks what an item declares: its signature, its fields, its header and its bounds. Other code lowers these lazily and
// takes a failed path for an unknown type. Here they are lowered once more, to hear of the failures.
import { type Cfg, isPossible } from '../cfg/cfg.js';
import { cfgOf } from '../resolve/attributes.js';
import type { ItemDef } from '../resolve/defs.js';
import { importDiagnostic, type NameDiagnostic } from '../resolve/diagnostics.js';
import type { Import } from '../resolve/scope.js';
import { attributeDoubt, rewriteDoubt } from '../resolve/unread/proc-macros.js';
import { variantsOf } from '../resolve/variants.js';
import type { TypeNode } from '../syntax/ast.js';
import { boundsOfParam, genericsNodeOf, genericsOf } from './generics.js';
import { lowerBounds, lowerTraitRef, narrowed } from './lower/bounds.js';
import { type Lowering, loweringOf, lowerType } from './lower/types.js';
import { argAt, make, type Predicate, type Ty } from './ty.js';

export interface LoweredDeclaration {
  /** Of its parameters, result, fields and self type, or what it stands for. */
  readonly types: readonly Ty[];
  readonly bounds: readonly Predicate[];
}

export function declarationDiagnostics(item: ItemDef | Import): NameDiagnostic[] {
  const diagnostics: NameDiagnostic[] = [];
  if ('source' in item)
    return (attributeDoubt(item) ?? rewriteDoubt(item.scope.module)) ? [] : [importDiagnostic(item) ?? []].flat();
  if (!rewriteDoubt(item)) lowerDeclaration(item, { onFailure: (diagnostic) => diagnostics.push(diagnostic) });
  return diagnostics;
}

export function lowerDeclaration(
  def: ItemDef,
  listeners: Pick<Lowering, 'onFailure' | 'onExtraArguments'>,
): LoweredDeclaration {
  const lowering: Lowering = { ...loweringOf(def), ...listeners };
  const bounds: Predicate[] = [];
  // `impl Trait` keeps its bounds for later, so they are asked for.
  const lower = (node: TypeNode, cfg = def.cfg): Ty => {
    const ty = lowerType(node, narrowed(lowering, cfg));
    bounds.push(...opaqueBoundsIn(ty));
    return ty;
  };
  const { params, identity, inherited } = genericsOf(def);
  for (const param of params.slice(inherited)) {
    const { node } = param;
    bounds.push(...lowerBounds(argAt({ args: identity }, param.index), boundsOfParam(param), lowering));
    const written = node && 'isConst' in node ? (node.constType ?? node.default) : undefined;
    if (written) lower(written);
  }
  for (const clause of genericsNodeOf(def).where)
    bounds.push(...lowerBounds(lower(clause.type), clause.bounds, lowering));
  const types = writtenTypes(def).map(({ type, cfg }) => lower(type, cfg));
  if (def.kind === 'impl' && def.item.trait)
    bounds.push(lowerTraitRef(argAt({ args: types }, 0), def.item.trait, lowering));
  if (def.kind === 'trait') bounds.push(...lowerBounds(argAt({ args: identity }, 0), def.item.supertraits, lowering));
  if (def.kind === 'alias') bounds.push(...lowerBounds(make('projection', def, identity), def.item.bounds, lowering));
  return { types, bounds };
}

function writtenTypes(def: ItemDef): { type: TypeNode; cfg: Cfg }[] {
  const always = (type: TypeNode | undefined): { type: TypeNode; cfg: Cfg }[] => (type ? [{ type, cfg: def.cfg }] : []);
  switch (def.kind) {
    case 'fn': {
      const { self, params, output } = def.item;
      const compiled = params
        .map(({ type, attrs }) => ({ type, cfg: cfgOf(attrs, def.scope.crate, def.cfg) }))
        .filter(({ cfg }) => isPossible(cfg));
      return [...always(self?.type), ...compiled, ...always(output)];
    }
    case 'adt':
      return (variantsOf(def) ?? []).flatMap(({ fields }) => fields.map(({ node, cfg }) => ({ type: node.type, cfg })));
    case 'impl':
      return always(def.item.selfType);
    case 'trait':
      return [];
    default:
      return always(def.item.type);
  }
}

/** Not those of an `impl Trait` inside such a bound. */
function opaqueBoundsIn(ty: Ty): readonly Predicate[] {
  return ty.kind === 'opaque' ? ty.head.bounds() : ty.args.flatMap(opaqueBoundsIn);
}
