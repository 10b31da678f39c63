// Whether a call leads back to the function that makes it, with nothing to end that.
import type { FnDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import { genericsOf } from '../types/generics.js';
import { implTraitOf, selfTypeOf } from '../types/lower/items.js';
import { signatureOf } from '../types/signatures.js';
import { argAt, sameType, sameTypes, substitute, type Ty } from '../types/ty.js';
import { type Callees, fieldPathOf, implementationOf, inputsOf } from './callees.js';
import type { TypedBody } from './typed-body.js';

/** How many functions may lie between the call and its return here. */
const MAX_DEPTH = 3;

/** std's functions that do nothing but call a trait's, each with that trait and the place of its `Self` among their arguments. */
const FORWARDS: ReadonlyMap<string, readonly [trait: string, self: number]> = new Map([
  ['ToString::to_string', ['Display', 0]],
  ['ToOwned::to_owned', ['Clone', 0]],
  ['Into::into', ['From', 1]],
  ['TryInto::try_into', ['TryFrom', 1]],
  ['Ord::max', ['PartialOrd', 0]],
  ['Ord::min', ['PartialOrd', 0]],
  ['str::parse', ['FromStr', 0]],
]);

/** `endless` where nothing can end it, and `possible` where something that the function changes may. */
export function recursionAt(body: TypedBody, expr: Expr, callees: Callees): 'endless' | 'possible' | undefined {
  const { owner } = body.infer;
  if (owner.kind !== 'fn') return undefined;
  const selfType = owner.owner?.kind === 'impl' ? selfTypeOf(owner.owner) : genericsOf(owner).identity[0];
  if (!selfType) return undefined;
  const leadsBack = (from: TypedBody, at: Expr, concrete: (ty: Ty) => Ty, depth: number): boolean => {
    if (isDerefOf(owner, selfType) && dereferences(from, at).some((ty) => sameType(concrete(ty), selfType)))
      return true;
    const named = from.calleeOf(at);
    if (named?.kind !== 'fn') return false;
    const args = from.genericArgsOf(at).map(concrete);
    const callee = implementationOf(body, named, args);
    const subject = named.owner?.kind === 'impl' ? substitute(selfTypeOf(named.owner), args) : args[0];
    if (forwardsTo(owner, selfType, named, args, callee)) return true;
    if (!named.owner || !subject || !sameType(subject, selfType)) return false;
    if (callee === owner) return true;
    const inner = depth < MAX_DEPTH ? callees.bodyOf(callee) : undefined;
    if (!inner) return false;
    const inside = (ty: Ty): Ty => (callee === named ? substitute(ty, args) : ty);
    return [...inner.trace.types.keys()].some(
      (each) => isCallOrField(each) && isInevitable(inner, each) && leadsBack(inner, each, inside, depth + 1),
    );
  };
  if (!leadsBack(body, expr, (ty) => ty, 0)) return undefined;
  return isInevitable(body, expr) ? 'endless' : passesOwnInputs(body, expr) ? 'possible' : undefined;
}

function isCallOrField({ kind }: Expr): boolean {
  return kind === 'call' || kind === 'methodCall' || kind === 'field';
}

function isDerefOf({ owner }: FnDef, selfType: Ty): boolean {
  const trait = owner?.kind === 'impl' ? implTraitOf(owner) : undefined;
  return selfType.kind === 'adt' && trait?.kind === 'trait' && ['Deref', 'DerefMut'].includes(trait.def.stdId ?? '');
}

function dereferences({ trace, infer }: TypedBody, expr: Expr): Ty[] {
  const derefs = 'receiver' in expr ? trace.adjustments.get(expr.receiver)?.derefs : undefined;
  return (derefs ?? []).map((ty) => infer.table.resolve(ty));
}

/** The index has no bodies. A method that a trait of std provides is taken to rest on those that its impl writes. */
function forwardsTo(owner: FnDef, selfType: Ty, named: FnDef, args: readonly Ty[], callee: FnDef): boolean {
  const header = owner.owner?.kind === 'impl' ? implTraitOf(owner.owner) : undefined;
  if (header?.kind !== 'trait' || !header.def.scope.crate.isStd || !callee.scope.crate.isStd || !named.owner)
    return false;
  if (named.owner === header.def)
    return named.name !== owner.name && sameTypes(args.slice(0, header.args.length), header.args);
  const ownerName = named.owner.kind === 'impl' ? selfTypeOf(named.owner).head : named.owner.name;
  const [trait, position = 0] = (typeof ownerName === 'string' && FORWARDS.get(`${ownerName}::${named.name}`)) || [];
  const isConversion = position > 0;
  return (
    trait === header.def.name &&
    sameType(argAt({ args }, position), selfType) &&
    (!isConversion || sameType(argAt({ args }, 0), argAt(header, 1)))
  );
}

/** It happens on every way through the function, or it asks the same question again of what cannot have changed. */
function isInevitable(body: TypedBody, expr: Expr): boolean {
  const { owner } = body.infer;
  const isReadOnly = owner.kind === 'fn' && signatureOf(owner).inputs.every((ty) => ty.kind !== 'ref' || !ty.head);
  return isUnconditional(body, expr) || (isReadOnly && passesOwnInputs(body, expr));
}

function passesOwnInputs(body: TypedBody, expr: Expr): boolean {
  const positions = inputsOf(expr).map((input) => {
    const path = fieldPathOf(body, input);
    const variable = path?.names.length === 0 && 'isParameter' in path.root ? path.root : undefined;
    return variable?.isParameter && !variable.mutable ? variable.name.start : undefined;
  });
  return (
    positions.length > 0 &&
    positions.every((start, index) => start !== undefined && start > (positions[index - 1] ?? -1))
  );
}

function isUnconditional(body: TypedBody, expr: Expr): boolean {
  for (const earlier of body.trace.types.keys()) {
    if (earlier === expr) break;
    if (['return', 'try', 'break'].includes(earlier.kind)) return false;
  }
  const ancestry = body.ancestry(expr);
  return ancestry.slice(1).every((parent, index) => {
    const child = ancestry[index];
    if (parent.kind === 'binary') return !['&&', '||'].includes(parent.operator) || child === parent.left;
    if (parent.kind === 'block') return parent.flavour !== 'async';
    if (parent.kind === 'closure') return false;
    return !['if', 'match', 'while', 'for'].includes(parent.kind) || child === body.childrenOf(parent)[0];
  });
}
