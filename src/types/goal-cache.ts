// Goals without variables or parameters mean the same in every function, so each is proved once.
import type { Cfg } from '../cfg/cfg.js';
import type { Crate } from '../resolve/crate.js';
import type { World } from '../resolve/world.js';
import { memoize } from '../util/memoize.js';
import type { Predicate, Ty } from './ty.js';

export interface Proof {
  /** `open` is for a goal that rests on something unread, or is being proved. It is taken a step at a time. */
  readonly verdict: 'yes' | 'maybe' | 'no' | 'open';
  /** What a projection came to. */
  readonly value?: Ty;
  readonly condition?: Cfg;
  /** The crates that were searched, and how many crates had been read whole by then. */
  readonly search?: { readonly crates: readonly Crate[]; readonly generation: number };
}

interface Entry {
  proof: Proof | undefined;
  next: Map<unknown, Entry> | undefined;
}

class GoalCache {
  /** Grows when more impls become known, which outdates every failure. */
  generation = 0;
  private readonly root: Entry = { proof: undefined, next: undefined };

  entry(isOptimistic: boolean, cfg: Cfg, def: Predicate['def'], args: readonly Ty[]): Entry {
    return args.reduce(followType, follow(follow(follow(this.root, isOptimistic), cfg.key), def));
  }
}

const cacheOfEra = memoize<object, GoalCache>(() => new GoalCache());

export function goalCacheOf({ era }: World): GoalCache {
  return cacheOfEra(era);
}

function followType(entry: Entry, ty: Ty): Entry {
  return ty.args.reduce(followType, follow(ty.kind === 'adt' ? entry : follow(entry, ty.kind), ty.head));
}

function follow(entry: Entry, key: unknown): Entry {
  let next = entry.next?.get(key);
  if (!next) (entry.next ??= new Map()).set(key, (next = { proof: undefined, next: undefined }));
  return next;
}
