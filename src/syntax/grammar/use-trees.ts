import type { UseLeaf } from '../ast.js';
import { NONE } from '../token-factory.js';
import type { Leaf } from '../tokens.js';
import type { Cursor } from './cursor.js';
import { typePath } from './paths.js';
import { NO_PATH } from './placeholders.js';
import { SEGMENT_START } from './symbols.js';

export function useLeaves(cursor: Cursor): UseLeaf[] {
  const leaves: UseLeaf[] = [];
  useTree(cursor, false, NONE, leaves);
  return leaves;
}

function useTree(cursor: Cursor, globalPrefix: boolean, prefix: readonly Leaf[], leaves: UseLeaf[]): void {
  let global = cursor.eat('::') || globalPrefix;
  const segments = [...prefix];
  do {
    if (cursor.eat('*')) {
      leaves.push({ global, segments, glob: true, typeOnly: false, rename: undefined });
      return;
    }
    if (cursor.is('{')) {
      const isGlobal = global;
      cursor.list(() => {
        useTree(cursor, isGlobal, segments, leaves);
      });
      return;
    }
    if (cursor.is('path') || cursor.is('ty')) {
      const path = cursor.within(typePath, NO_PATH);
      global ||= path.global;
      for (const { name } of path.segments) segments.push(name);
    } else if (SEGMENT_START.has(cursor.at)) segments.push(cursor.leaf());
    else cursor.fail();
  } while (cursor.eat('::'));

  const typeOnly = segments.length > 1 && segments.at(-1)?.text === 'self';
  if (typeOnly) segments.pop();
  let rename: Leaf | undefined;
  if (cursor.eat('as')) rename = cursor.is('_') ? cursor.leaf() : cursor.name();
  leaves.push({ global, segments, glob: false, typeOnly, rename });
}
