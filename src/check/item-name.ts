import type { ConstDef, FnDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import { display } from '../types/display.js';
import { selfTypeOf } from '../types/lower/items.js';

/** The path of a function within its file, such as `Dog::bark` or `tests::barks`. */
export function itemName({ name, owner, scope: home }: FnDef | ConstDef): string {
  const names = [name];
  if (owner?.kind === 'trait') names.unshift(owner.name);
  if (owner?.kind === 'impl') {
    const self = selfTypeOf(owner);
    names.unshift(self.kind === 'adt' ? self.head.name : display(self));
  }
  for (let scope: Scope | undefined = home; scope && scope.source.kind !== 'file'; scope = scope.parent)
    if (!scope.isBlock) names.unshift(scope.name);
  return names.join('::');
}
