import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { Interest, Located } from './locate.js';
import type { CheckResult } from './request.js';

/** What is done with the selected items of one file. */
export interface Visitor {
  readonly interest: Interest;
  /** The file's own modules, after their items. */
  visitScopes?(scopes: readonly Scope[]): void;
  /** All of an item but its body and its members. Only for the interest `everything`. */
  visitDeclaration(item: Located): void;
  /** Returns the blocks in it that declare items, which are visited next. */
  visitBody(def: FnDef | ConstDef, extraTraits: readonly (TraitDef | Unread)[]): readonly Scope[];
  addTo(result: CheckResult): void;
}
