// The solver only presumes auto traits. A fix may not rest on that, so `Send`, `Sync` and `Unpin` are worked out here.
import type { Inference } from '../infer/inference.js';
import type { ImplDef } from '../resolve/defs.js';
import { variantsOf } from '../resolve/variants.js';
import { genericsOf } from '../types/generics.js';
import { headOf, implsOf } from '../types/impl-index.js';
import { selfTypeOf } from '../types/lower/items.js';
import { fieldTypeOf, predicatesOf } from '../types/signatures.js';
import { type AdtTy, argAt, implementsTrait, type Predicate, sameType, type Ty } from '../types/ty.js';
import { normalised } from './normalised.js';

const AUTO_TRAITS = ['Send', 'Sync', 'Unpin'] as const;
export type AutoTrait = (typeof AUTO_TRAITS)[number];

/** A type that is made of more types than this is not followed to its end. */
const MAX_TYPES = 400;
const ALWAYS_UNPIN = new Set(['Box', 'Rc', 'Arc', 'NonNull']);
/** By their ids in the index, std's generic types that are `Send` and `Sync` when their arguments are. */
const PLAIN = new Set(
  `Vec Box Option result_Result HashMap HashSet BTreeMap BTreeSet VecDeque BinaryHeap LinkedList Pin PhantomData NonZero
  Wrapping Atomic ops_Range ops_RangeInclusive SendError BufReader BufWriter`.split(/\s+/),
);
/** Of std's stable types without arguments or lifetimes, the only ones that are not both. */
const LOCAL = new Set(['env_Args', 'ArgsOs', 'Vars', 'VarsOs', 'RawWaker', 'OnceState']);
const SHARED_OWNERS = new Set(['Arc', 'sync_Weak', 'sync_RwLock', 'OnceLock']);
const SENDERS = new Set(['sync_Mutex', 'mpsc_Sender', 'SyncSender']);
const ONLY_SEND = new Set(['Cell', 'RefCell', 'mpsc_Receiver']);

type Need = readonly [ty: Ty, trait: AutoTrait];

/** False also where that cannot be told. */
export function hasAutoTrait(infer: Inference, start: Ty, wanted: AutoTrait): boolean {
  const needs: Need[] = [[infer.table.resolve(start), wanted]];
  for (const need of needs) {
    const parts = needs.length <= MAX_TYPES ? needsOf(infer, need) : undefined;
    if (!parts) return false;
    for (const part of parts)
      if (!needs.some(([ty, trait]) => trait === part[1] && sameType(ty, part[0]))) needs.push(part);
  }
  return true;
}

/** Undefined if the type itself may lack the trait. */
function needsOf(infer: Inference, [ty, trait]: Need): Need[] | undefined {
  const def = infer.lang.trait(trait);
  if (['primitive', 'const', 'fnPtr', 'fnDef'].includes(ty.kind)) return [];
  if (ty.kind === 'ptr') return trait === 'Unpin' ? [] : undefined;
  if (ty.kind === 'ref') return trait === 'Unpin' ? [] : all(ty.args, ty.head ? trait : 'Sync');
  if (ty.kind === 'tuple' || ty.kind === 'array' || ty.kind === 'slice') return all(ty.args, trait);
  if (ty.kind !== 'adt') return infer.solver.evaluate(implementsTrait(def, ty)).verdict === 'yes' ? [] : undefined;
  const { head } = ty;
  if (head.stdId !== undefined) return needsOfStd(ty, head.stdId, trait);
  const [written] = implsOf(head.scope.crate).ofTrait(def).get(headOf(ty)) ?? [];
  if (written) return needsOfImpl(infer, written, ty);
  const fields = variantsOf(head)?.flatMap((variant) => variant.fields);
  return fields
    ?.flatMap((field) => readingsOf(fieldTypeOf(field)))
    .map((each) => [normalised(infer, each, ty.args), trait]);
}

function needsOfImpl(infer: Inference, impl: ImplDef, ty: Ty): Need[] | undefined {
  const { table, solver } = infer;
  return table.probe(() => {
    const args = genericsOf(impl).params.map(() => table.fresh());
    const goals: Predicate[] = [];
    if (!table.unify(solver.instantiate(selfTypeOf(impl), args, goals), ty)) return undefined;
    for (const predicate of predicatesOf(impl)) solver.instantiatePredicate(predicate, args, goals);
    const others = goals.filter((goal) => !autoTraitOf(infer, goal));
    if (solver.prove(others).verdict !== 'yes') return undefined;
    return goals.flatMap((goal): Need[] => {
      const trait = autoTraitOf(infer, goal);
      return trait ? [[table.resolve(argAt(goal, 0)), trait]] : [];
    });
  });
}

export function autoTraitOf({ lang }: Inference, { def }: Predicate): AutoTrait | undefined {
  return AUTO_TRAITS.find((each) => def === lang.trait(each));
}

function needsOfStd({ head, args }: AdtTy, id: string, trait: AutoTrait): Need[] | undefined {
  if (trait === 'Unpin') return ALWAYS_UNPIN.has(id) ? [] : id === 'PhantomPinned' ? undefined : all(args, trait);
  if (args.length === 0) return LOCAL.has(id) || head.item.generics.hasLifetimes ? undefined : [];
  if (SHARED_OWNERS.has(id)) return [...all(args, 'Send'), ...all(args, 'Sync')];
  if (SENDERS.has(id) || (ONLY_SEND.has(id) && trait === 'Send')) return all(args, 'Send');
  return PLAIN.has(id) ? all(args, trait) : undefined;
}

/** What the type is under each `cfg` that gives it another definition. */
function readingsOf(ty: Ty): Ty[] {
  return ty.kind === 'unknown' && ty.head.alternatives
    ? ty.head.alternatives.flatMap((alternative) => readingsOf(alternative.ty))
    : [ty];
}

function all(types: readonly Ty[], trait: AutoTrait): Need[] {
  return types.map((ty) => [ty, trait]);
}
