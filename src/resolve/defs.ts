// What names resolve to.
import type { Cfg } from '../cfg/cfg.js';
import type {
  AdtItem,
  AliasItem,
  ConstItem,
  FieldNode,
  FnItem,
  ImplItem,
  Item,
  MacroRulesItem,
  TraitItem,
  VariantNode,
} from '../syntax/ast.js';
import type { MacroOrigin } from '../syntax/tokens.js';
import type { Crate } from './crate.js';
import type { MacroChain } from './macros/textual-scope.js';
import type { Scope } from './scope.js';
import type { Doubt } from './unread/doubt.js';

export type Namespace = 'type' | 'value' | 'macro';

export const NAMESPACES: readonly Namespace[] = ['type', 'value', 'macro'];

/** A place in the program, as far as names are concerned. */
export interface Context {
  readonly scope: Scope;
  /** Everything that must hold for this place to be compiled. */
  readonly cfg: Cfg;
  readonly macros: MacroChain | undefined;
}

export interface Visible {
  /** The module inside which it can be named; undefined when public. */
  readonly visibleIn: Scope | undefined;
}

interface ItemDefOf<Kind extends string, Node extends Item> extends Context, Visible {
  readonly kind: Kind;
  readonly id: number;
  readonly name: string;
  readonly item: Node;
  readonly owner: ImplDef | TraitDef | undefined;
  /** Its key in the std index. */
  readonly stdId: string | undefined;
  /** Itself, then what `memoizeOnDef` has computed about it. */
  facts: unknown[] | undefined;
}

export type AdtDef = ItemDefOf<'adt', AdtItem>;
export type TraitDef = ItemDefOf<'trait', TraitItem>;
export type ImplDef = ItemDefOf<'impl', ImplItem>;
export type AliasDef = ItemDefOf<'alias', AliasItem>;
export type FnDef = ItemDefOf<'fn', FnItem>;
export type ConstDef = ItemDefOf<'const', ConstItem>;

export type MemberDef = FnDef | ConstDef | AliasDef;
export type ItemDef = AdtDef | TraitDef | ImplDef | MemberDef;

export interface VariantDef extends Context {
  readonly kind: 'variant';
  readonly name: string;
  readonly adt: AdtDef;
  readonly node: VariantNode;
  readonly fields: readonly FieldDef[];
}

export interface FieldDef extends Context, Visible {
  /** The position, for a tuple's field. */
  readonly name: string;
  readonly adt: AdtDef;
  readonly node: FieldNode;
}

export interface MacroDef extends MacroOrigin {
  readonly kind: 'macro';
  readonly name: string;
  readonly crate: Crate;
  readonly cfg: Cfg;
  /** Missing for a macro that the compiler provides. */
  readonly item: MacroRulesItem | undefined;
  /** `#[macro_export(local_inner_macros)]`. */
  readonly localInnerMacros: boolean;
}

export interface ProcMacroDef {
  readonly kind: 'procMacro';
  readonly name: string;
  readonly packageName: string;
  readonly crate: Crate;
}

export interface PrimitiveDef {
  readonly kind: 'primitive';
  readonly name: string;
}

/** Stands for whatever a name may mean when its declaration cannot be read. */
export interface Unread {
  readonly kind: 'unread';
  readonly doubt: Doubt;
  /** The package it comes from and its last name there, which may identify a well-known macro. */
  readonly packageName?: string;
  readonly name?: string;
}

export type Def = Scope | AdtDef | TraitDef | MemberDef | VariantDef | MacroDef | ProcMacroDef | PrimitiveDef | Unread;

export interface Binding extends Visible {
  readonly def: Def;
  readonly cfg: Cfg;
}

/** It holds no token, as it is remembered for every path of the same spelling. */
interface FailedSegment {
  readonly index: number;
  readonly name: string;
  readonly namespace: Namespace;
  /** What the segments before it name. Undefined for the first. */
  readonly parent: Def | undefined;
}

/** Nothing that was read has the name. `unreadNameDoubt` tells whether that is proof. */
export interface AbsentName extends FailedSegment {
  readonly kind: 'absent';
}

export interface PrivateName extends FailedSegment {
  readonly kind: 'private';
  readonly binding: Binding;
}

export type PathFailure = AbsentName | PrivateName;

export function unread(doubt: Doubt): Unread {
  return { kind: 'unread', doubt };
}

const DEF_KINDS: Partial<Record<Item['kind'], ItemDef['kind']>> = {
  struct: 'adt',
  enum: 'adt',
  union: 'adt',
  trait: 'trait',
  impl: 'impl',
  type: 'alias',
  fn: 'fn',
  const: 'const',
  static: 'const',
};

/** Undefined for items that declare no def of their own, such as imports. */
export function defineItem(
  item: Item,
  context: Context,
  visibleIn: Scope | undefined,
  owner?: ImplDef | TraitDef,
  stdId?: string,
): ItemDef | undefined {
  const kind = DEF_KINDS[item.kind];
  if (!kind) return undefined;
  const name = 'name' in item ? item.name.text : 'impl';
  const { scope, cfg, macros } = context;
  const id = scope.crate.world.freshId();
  return { kind, id, name, item, owner, stdId, scope, cfg, macros, visibleIn, facts: undefined } as ItemDef;
}

export function namespacesOf(def: Def): readonly Namespace[] {
  switch (def.kind) {
    case 'fn':
    case 'const':
      return ['value'];
    case 'macro':
    case 'procMacro':
      return ['macro'];
    case 'variant':
      return def.node.shape === 'named' ? ['type'] : ['type', 'value'];
    case 'adt':
      return hasConstructor(def.item) ? ['type', 'value'] : ['type'];
    case 'unread':
      return NAMESPACES;
    default:
      return ['type'];
  }
}

/** Only tuple and unit structs end in a semicolon, which spares parsing the fields. */
function hasConstructor(item: AdtItem): boolean {
  return item.kind === 'struct' && item.tokens.at(-1)?.text !== '{';
}
