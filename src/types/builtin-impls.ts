// The impls that the compiler provides itself, and those that std's derives write.
import { canCoexist } from '../cfg/cfg.js';
import type { FieldDef, FnDef, TraitDef, VariantDef } from '../resolve/defs.js';
import { BUILTIN_DERIVES } from '../resolve/std/std-macros.js';
import { doubtOf } from '../resolve/unread/doubt.js';
import { macrosOn } from '../resolve/unread/proc-macros.js';
import { variantsOf } from '../resolve/variants.js';
import { genericsOf, isConstParam } from './generics.js';
import { langOf } from './lang.js';
import { expandAliases } from './lower/bounds.js';
import { selfTypeOf } from './lower/items.js';
import type { Selection } from './selection.js';
import { fieldTypeOf, predicatesOf, type Signature, signatureOf } from './signatures.js';
import type { Solver } from './solver.js';
import {
  type AdtTy,
  argAt,
  implementsTrait,
  isUnsized,
  type Predicate,
  type TraitPredicate,
  tuple,
  type Ty,
} from './ty.js';

const HOLDS: Selection = { kind: 'builtin', nested: [] };
const FAILS: Selection = { kind: 'none' };
/** True of nearly every type, but not worked out. */
const PRESUMED: Selection = { kind: 'builtin', nested: [], isPresumed: true };
const UNSIZED_STD_TYPES = new Set(['Path', 'OsStr', 'CStr', 'ByteStr']);

/** Undefined when written impls decide. */
export function builtinImpl(solver: Solver, goal: TraitPredicate, self: Ty): Selection | undefined {
  const { def } = goal;
  if (def.item.auto) return autoTrait(self, def);
  if (def.item.alias) {
    const nested: Predicate[] = [];
    for (const predicate of expandAliases([goal])) solver.instantiatePredicate(predicate, undefined, nested);
    return { kind: 'builtin', nested };
  }
  if (self.kind === 'adt' && !self.head.stdId) {
    const derived = derivedImpl(solver, goal, self);
    if (derived) return derived;
  }
  if (def.stdId === undefined) return undefined;
  switch (def.name) {
    case 'Sized':
      return sized(solver, goal, self);
    case 'Copy':
    case 'Clone':
      return copyOrClone(goal, self);
    case 'Fn':
    case 'FnMut':
    case 'FnOnce':
      return callable(solver, goal, self);
    case 'AsyncFn':
    case 'AsyncFnMut':
    case 'AsyncFnOnce':
      return asyncCallable(solver, goal, self);
    case 'Future':
      return self.kind === 'future' ? { kind: 'builtin', nested: [], output: argAt(self, 0) } : undefined;
    case 'Tuple':
      return self.kind === 'tuple' ? HOLDS : FAILS;
    case 'FnPtr':
      return self.kind === 'fnPtr' ? HOLDS : FAILS;
    case 'Unsize':
    case 'Pointee':
    case 'DiscriminantKind':
    case 'Destruct':
      return PRESUMED;
    default:
      return undefined;
  }
}

function isFunction(ty: Ty): boolean {
  return ty.kind === 'closure' || ty.kind === 'fnDef' || ty.kind === 'fnPtr';
}

function autoTrait(self: Ty, { name, stdId }: TraitDef): Selection {
  // A crate's own auto trait may be denied to any type.
  if (stdId === undefined) return PRESUMED;
  if (self.kind === 'primitive' || self.kind === 'fnPtr' || self.kind === 'fnDef') return HOLDS;
  return name === 'Unpin' && self.kind === 'ref' ? HOLDS : PRESUMED;
}

function sized(solver: Solver, goal: TraitPredicate, self: Ty): Selection {
  if (isUnsized(self) || self.kind === 'param' || self.kind === 'projection') return FAILS;
  if (self.kind !== 'adt' || self.head.item.kind !== 'struct') return HOLDS;
  if (self.head.stdId) return UNSIZED_STD_TYPES.has(self.head.name) ? FAILS : HOLDS;
  const last = variantsOf(self.head)?.[0]?.fields.at(-1);
  const { type } = last?.node ?? {};
  // Resolving the last field of every struct would load much for nothing; few kinds of type can be unsized.
  const name = type?.kind === 'path' ? type.path.segments.at(-1)?.name.text : undefined;
  const isParam = self.head.item.generics.params.some((param) => param.name === name);
  const mayBeUnsized =
    type?.kind === 'slice' || type?.kind === 'dyn' || name === 'str' || isParam || UNSIZED_STD_TYPES.has(name ?? '');
  const isOwnStruct = (field: FieldDef): boolean =>
    !solver.isOptimistic && self.head.scope.crate.typeNames.has(name ?? '') && fieldTypeOf(field).kind === 'adt';
  if (!last || !(mayBeUnsized || isOwnStruct(last))) return HOLDS;
  const nested: Predicate[] = [];
  const tail = solver.instantiate(fieldTypeOf(last), self.args, nested);
  return { kind: 'builtin', nested: [...nested, implementsTrait(goal.def, tail)] };
}

function copyOrClone(goal: TraitPredicate, self: Ty): Selection | undefined {
  if (self.kind === 'tuple')
    return { kind: 'builtin', nested: self.args.map((element) => implementsTrait(goal.def, element)) };
  if (self.kind === 'closure') return PRESUMED;
  return self.kind === 'fnDef' || self.kind === 'fnPtr' || self.kind === 'var' ? HOLDS : undefined;
}

function callable(solver: Solver, goal: TraitPredicate, self: Ty): Selection | undefined {
  if (!isFunction(self)) return undefined;
  const nested: Predicate[] = [];
  let [inputs, output] = [argAt(self, 0), argAt(self, 1)];
  if (self.kind === 'fnDef') {
    const signature = signatureOfCallee(self.head);
    if (!signature.isExact) return { kind: 'unsure', doubt: doubtOf('variadic-call') };
    if (self.head.kind === 'fn' && self.head.item.unsafe) return FAILS;
    inputs = solver.instantiate(tuple(signature.inputs), self.args, nested);
    output = solver.instantiate(signature.output, self.args, nested);
  } else if (self.kind === 'fnPtr' && self.head) return FAILS;
  return solver.table.unify(inputs, argAt(goal, 1)) ? { kind: 'builtin', nested, output } : FAILS;
}

function asyncCallable(solver: Solver, goal: TraitPredicate, self: Ty): Selection | undefined {
  const call = callable(solver, goal, self);
  if (call?.kind !== 'builtin' || !call.output) return call;
  const output = solver.table.fresh();
  const def = langOf(goal.def).associated('Future', 'Output');
  return { kind: 'builtin', nested: [...call.nested, { kind: 'equals', def, args: [call.output, output] }], output };
}

export function signatureOfCallee(def: FnDef | VariantDef): Signature {
  if (def.kind === 'fn') return signatureOf(def);
  const conditional = def.fields.findIndex((field) => field.cfg !== def.cfg);
  const inputs = (conditional < 0 ? def.fields : def.fields.slice(0, conditional)).map(fieldTypeOf);
  return { inputs, output: selfTypeOf(def.adt), isExact: conditional < 0 };
}

function derivedImpl(solver: Solver, goal: TraitPredicate, self: AdtTy): Selection | undefined {
  const { def } = goal;
  const adt = self.head;
  const path = def.stdId === undefined ? undefined : BUILTIN_DERIVES.get(def.name);
  // `PartialEq<Other>` may be written by hand beside a derived `PartialEq`; select() weighs the two.
  if (goal.args.length > 1) return undefined;
  const { builtinDerives, known } = macrosOn(adt);
  const derive = path && builtinDerives.find(({ name, cfg }) => name === def.name && canCoexist(solver.cfg, cfg));
  if (derive) return derivedFor(solver, goal, self, derive.cfg);
  const isKnown = known.some(
    ({ macro, cfg }) => macro.kind === 'derive' && macro.implements.includes(def.name) && canCoexist(solver.cfg, cfg),
  );
  // A derive's trait is known by name alone, so one of the crate's own with that name is not it.
  if (!isKnown || def.scope.crate === adt.scope.crate) return undefined;
  return self.args.length === 0 ? HOLDS : PRESUMED;
}

/** A derive asks the same trait of every type parameter. */
export function derivedFor(solver: Solver, goal: TraitPredicate, self: AdtTy, cfg: Solver['cfg']): Selection {
  solver.noteCondition(cfg);
  const nested: Predicate[] = [];
  // An enum's default is a variant without fields, so it asks nothing of them.
  const isUnbounded = goal.def.name === 'Default' && self.head.item.kind === 'enum';
  for (const param of isUnbounded ? [] : genericsOf(self.head).params) {
    const arg = argAt(self, param.index);
    if (!isConstParam(param)) nested.push(implementsTrait(goal.def, ...goal.args.map(() => arg)));
  }
  for (const predicate of predicatesOf(self.head))
    if (predicate.kind === 'equals') solver.instantiatePredicate(predicate, self.args, nested);
  return { kind: 'builtin', nested };
}
