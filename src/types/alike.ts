// Whether definitions that `cfg` chooses among can stand for each other.
import type { Def } from '../resolve/defs.js';
import { display } from './display.js';
import { constTypeOf, signatureOf } from './signatures.js';
import { HAS_UNKNOWN, type Ty } from './ty.js';

/** Alternative definitions that a caller cannot tell apart. */
export function areAlike(left: Def, right: Def): boolean {
  if (left === right) return true;
  const typesOf = (def: Def): readonly Ty[] | undefined =>
    def.kind === 'fn'
      ? [...signatureOf(def).inputs, signatureOf(def).output]
      : def.kind === 'const'
        ? [constTypeOf(def)]
        : undefined;
  const [ours, theirs] = [typesOf(left), typesOf(right)];
  return ours !== undefined && ours.length === theirs?.length && ours.every((ty, index) => isLike(ty, theirs[index]));
}

function isLike(left: Ty, right: Ty | undefined): boolean {
  if (left.kind !== right?.kind || left.flags & HAS_UNKNOWN) return false;
  if (left.kind === 'param') return right.kind === 'param' && left.head.index === right.head.index;
  const isSameHead =
    left.head === right.head ||
    (left.kind === 'opaque' && display(left) === display(right) && !display(left).includes('Future'));
  return isSameHead && left.args.every((arg, index) => isLike(arg, right.args[index]));
}
