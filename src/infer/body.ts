// Infers one function or constant, as rustc does: from the signature down, in order of evaluation, with the expected
// type as a hint. Unknown types are variables of an inference table. A bound is tried at once, and waits as an
// obligation if it needs a variable that is still open. Last, undecided number literals fall back. Nothing stops at an
// error: it is pushed as a diagnostic, and an unknown type stands in for the result.
import { type Cfg, implies, isPossible } from '../cfg/cfg.js';
import { cfgOf } from '../resolve/attributes.js';
import { bodyOf } from '../resolve/bodies.js';
import { type ConstDef, type FnDef, type TraitDef, type Unread, unread } from '../resolve/defs.js';
import { doubtOf } from '../resolve/unread/doubt.js';
import type { Expr, TypeNode } from '../syntax/ast.js';
import { implTraitOf } from '../types/lower/items.js';
import { type Lowering, lowerType } from '../types/lower/types.js';
import { constTypeOf, implTraitAlternatives } from '../types/signatures.js';
import { primitive, type Ty, UNIT, type Variable } from '../types/ty.js';
import { CoerceMany } from './coerce-many.js';
import { inferExpr, placeDoubts } from './expressions.js';
import { Trace } from './facts.js';
import { Inference } from './inference.js';
import { declareLocal } from './locals.js';
import { checkPattern } from './patterns.js';

export interface BodyOptions {
  /** Infer this in place of the def's own body, as when trying an edit. */
  readonly body?: Expr;
  readonly extraTraits?: readonly (TraitDef | Unread)[];
  readonly traced?: boolean;
  /** Read only what a body that compiles is likely to need. A lookup that then fails must be tried again without. */
  readonly optimistic?: boolean;
  /** Narrower than the def's own. To infer a body again, pass the first inference's `cfg`. */
  readonly cfg?: Cfg;
}

/** Undefined when there is no body. The result stays usable for further questions. */
export function inferBody(def: FnDef | ConstDef, options: BodyOptions = {}): Inference | undefined {
  const body = options.body ?? bodyOf(def);
  if (!body) return undefined;
  const extraTraits = [...implementedTrait(def, options.cfg), ...(options.extraTraits ?? [])];
  const infer = new Inference(
    def,
    extraTraits,
    options.traced ? new Trace() : undefined,
    options.cfg ?? def.cfg,
    options.optimistic ?? false,
  );
  const traitAlternatives = def.owner?.kind === 'impl' ? implTraitAlternatives(def.owner) : [];
  if (traitAlternatives.length > 0) infer.solver.noteAlternatives(traitAlternatives);
  const returns = new CoerceMany(
    infer,
    def.kind === 'fn' ? declareSignature(infer, def) : infer.instantiate(constTypeOf(def)),
    'fixed',
  );
  infer.frame = {
    ...infer.frame,
    returns: def.kind === 'fn' ? returns : undefined,
    isAsync: def.kind === 'fn' && def.item.async,
  };
  returns.add(body, inferExpr(infer, body, returns.expected));
  applyFallback(infer);
  placeDoubts(infer, body);
  return infer;
}

/** Inside `impl path::Trait for X`, the trait is in scope. */
export function implementedTrait({ owner }: FnDef | ConstDef, cfg?: Cfg): (TraitDef | Unread)[] {
  if (owner?.kind !== 'impl') return [];
  const header =
    implTraitAlternatives(owner).find((alternative) => implies(cfg ?? owner.cfg, alternative.cfg))?.header ??
    implTraitOf(owner);
  if (!header || header.kind === 'equals') return [];
  return [
    header.kind === 'trait' ? header.def : unread(doubtOf({ kind: 'unread-impl-trait', because: header.def.cause })),
  ];
}

/** Returns what the body must evaluate to. */
function declareSignature(infer: Inference, def: FnDef): Ty {
  const { self, params, output } = def.item;
  // A failed path in the signature is the declaration's, and is not recorded again.
  const lowering = (): Lowering => ({ ...infer.lowering, onFailure: undefined });
  const lower = (type: TypeNode): Ty => infer.instantiate(lowerType(type, lowering()));
  if (self) declareLocal(infer, self.name, lower(self.type), { mutable: self.mutable, isParameter: true });
  for (const { attrs, pattern, type } of params) {
    const cfg = cfgOf(attrs, def.scope.crate, infer.cfg);
    if (isPossible(cfg)) infer.under(cfg, () => checkPattern(infer, pattern, lower(type), 'parameter'));
  }
  return output && !def.item.gen ? infer.lowerHiding(output, lowering()) : UNIT;
}

/** Number literals that nothing decided become `i32` and `f64`, where a bound still waits on them. */
function applyFallback(infer: Inference): void {
  const { obligations, table } = infer;
  obligations.process();
  const variables: Variable[] = [];
  for (const { goal } of obligations.pending) for (const arg of goal.args) table.collectVariables(arg, variables);
  for (const variable of variables) {
    if (variable.flavour === 'any' || variable.value) continue;
    table.unify({ ...table.fresh(), head: variable }, primitive(variable.flavour === 'int' ? 'i32' : 'f64'));
  }
  obligations.process();
}
