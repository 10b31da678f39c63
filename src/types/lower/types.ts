// From a type as written to a `Ty`.
import { expandInline } from '../../resolve/blocks.js';
import type { Context, ItemDef } from '../../resolve/defs.js';
import type { NameDiagnostic } from '../../resolve/diagnostics.js';
import { type Budget, deeper, freshBudget } from '../../resolve/macros/budget.js';
import { doubtOf } from '../../resolve/unread/doubt.js';
import type { Bound, MacroCall, TypeNode } from '../../syntax/ast.js';
import { parseType } from '../../syntax/parse.js';
import { genericsOf } from '../generics.js';
import { alternativeTypes, make, NEVER_TYPE, type Predicate, tuple, type Ty, UNIT, unknown } from '../ty.js';
import { lowerBounds, lowerDyn } from './bounds.js';
import { evaluateConstant } from './constants.js';
import { lowerTypePath } from './paths.js';

export interface Lowering {
  readonly context: Context;
  /** The item whose parameters and `Self` are in scope. */
  readonly owner: ItemDef;
  /** What `_` becomes; in a signature there is no such thing. */
  readonly fresh?: () => Ty;
  /** Given for a function's own view of its return type, where `impl Trait` is a type yet to be inferred. */
  readonly onImplTrait?: (bounds: readonly Predicate[]) => void;
  readonly budget?: Budget;
  /** Given where the type is being checked, and not merely used. */
  readonly onFailure?: (diagnostic: NameDiagnostic) => void;
  readonly onExtraArguments?: (def: ItemDef) => void;
}

export function loweringOf(def: ItemDef): Lowering {
  return { context: def, owner: def };
}

/** Aliases, defaults and bounds can refer to each other in a circle. */
const MAX_DEPTH = 200;

export function lowerType(node: TypeNode, lowering: Lowering): Ty {
  const { world } = lowering.context.scope.crate;
  if (world.loweringDepth > MAX_DEPTH) return unknown('recursive-type');
  world.loweringDepth++;
  try {
    return lowerNode(node, lowering);
  } finally {
    world.loweringDepth--;
  }
}

function lowerNode(node: TypeNode, lowering: Lowering): Ty {
  const lower = (inner: TypeNode): Ty => lowerType(inner, lowering);
  switch (node.kind) {
    case 'path':
      return lowerTypePath(node.path, lowering);
    case 'ref':
    case 'ptr':
      return make(node.kind, node.mutable, [lower(node.inner)]);
    case 'tuple':
      return tuple(node.elements.map(lower));
    case 'slice':
      return make('slice', 0, [lower(node.element)]);
    case 'array':
      return make('array', 0, [lower(node.element), lowerConstant(node.length, lowering)]);
    case 'fn':
      if (node.variadic) return unknown('variadic-pointer');
      return make('fnPtr', node.unsafe, [tuple(node.params.map(lower)), node.output ? lower(node.output) : UNIT]);
    case 'opaque':
      return unknown('unfollowed-expression');
    case 'never':
      return NEVER_TYPE;
    case 'infer':
      return lowering.fresh?.() ?? unknown('private-std-type');
    case 'const':
      return evaluateConstant(node.value, lowering);
    case 'dyn':
      return lowerDyn(node.bounds, lowering);
    case 'impl':
      return lowerImplTrait(node, node.bounds, lowering);
    case 'macro':
      return lowerMacro(node.call, lowering);
  }
}

export function lowerConstant(node: TypeNode, lowering: Lowering): Ty {
  if (node.kind !== 'path') return lowerType(node, lowering);
  return evaluateConstant({ ...node.path, kind: 'path', path: node.path, attrs: [] }, lowering);
}

function lowerImplTrait(node: TypeNode, bounds: readonly Bound[], lowering: Lowering): Ty {
  const { params, identity } = genericsOf(lowering.owner);
  const param = identity[params.findIndex((each) => each.node === node)];
  if (param) return param;
  if (lowering.onImplTrait && lowering.fresh) {
    const hidden = lowering.fresh();
    lowering.onImplTrait(lowerBounds(hidden, bounds, lowering));
    return hidden;
  }
  if (lowering.owner.kind !== 'fn') return unknown('impl-trait-alias');
  return opaqueType(identity, (self) => lowerBounds(self, bounds, lowering));
}

export function opaqueType(args: readonly Ty[], boundsOf: (self: Ty) => readonly Predicate[]): Ty {
  let bounds: readonly Predicate[] | undefined;
  const self: Ty = make('opaque', { bounds: () => (bounds ??= boundsOf(self)) }, args);
  return self;
}

function lowerMacro(call: MacroCall, lowering: Lowering): Ty {
  const budget = lowering.budget ?? freshBudget();
  // Two levels of nesting a call would reach the limit above, on every branch, before the limit on expansion.
  if (budget.depth > MAX_DEPTH / 4) budget.allowance.tokens = 0;
  const alternatives = expandInline(call, lowering.context, budget, parseType).map(({ expansion, node }) => {
    const cause = expansion.kind === 'failed' ? expansion.cause : 'macro-type';
    return {
      cfg: expansion.cfg,
      ty: node ? lowerType(node, { ...lowering, budget: deeper(budget) }) : unknown(doubtOf(cause)),
    };
  });
  return alternativeTypes(alternatives, () => doubtOf('alternative-macro-types'));
}
