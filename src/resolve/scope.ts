import type { Cfg } from '../cfg/cfg.js';
import type { Attribute, Item, MacroCall, UseLeaf, Visibility } from '../syntax/ast.js';
import type { Crate } from './crate.js';
import type { Provisional, Step } from './cycle-guard.js';
import type { AdtDef, Binding, Context, Def, ItemDef, Namespace, PathFailure, Visible } from './defs.js';
import type { Budget } from './macros/budget.js';
import type { MacroChain } from './macros/textual-scope.js';
import type { KnownPath } from './paths.js';
import type { Doubt } from './unread/doubt.js';

export interface Import extends Context, Visible {
  /** A leaf of a `use` tree, or the name after `extern crate`. */
  readonly source: UseLeaf | string;
  readonly item: Item;
  readonly resolved: Partial<Record<Namespace, readonly Binding[]>>;
  provisional: Partial<Record<Namespace, Provisional<readonly Binding[]>>> | undefined;
  resolving: Step | undefined;
  /** Where its path ended, in each namespace in which it names nothing. */
  failures: Partial<Record<Namespace, PathFailure>> | undefined;
  globSources: readonly GlobSource[] | undefined;
}

/** A macro call in item position, expanded when the scope's contents are first needed in full. */
export interface PendingCall extends Context {
  readonly kind: 'call';
  readonly call: MacroCall;
  readonly budget: Budget;
  /** The textual macro scope after its expansion, once there is one. */
  after: { readonly macros: MacroChain | undefined } | undefined;
}

/** A type under `#[pin_project]` waits as a call does, since the attribute's path may rest on one. */
export type Pending = PendingCall | AdtDef;

/** Where a module's child files are looked for. */
export interface Folders {
  readonly children: string;
  readonly pathAttribute: string;
}

export type ScopeSource =
  | { readonly kind: 'file'; readonly candidates: readonly string[]; readonly ownsFolder: boolean }
  | { readonly kind: 'inline'; readonly items: () => readonly Item[] }
  | { readonly kind: 'block' }
  /** A module of the std index, or the flat namespace in which its declarations are written. */
  | { readonly kind: 'std'; readonly id: string | undefined };

/** A module, or a block that declares items. Its contents are filled in by collect.ts. */
export class Scope implements Visible {
  readonly kind = 'module';
  readonly id: number;
  /** The nearest scope that is not a block. */
  readonly module: Scope;

  readonly items = new Map<string, Binding[]>();
  /** Anonymous imports are under `_`. */
  readonly imports = new Map<string, Import[]>();
  readonly globs: Import[] = [];
  readonly children: Scope[] = [];
  readonly defs: ItemDef[] = [];
  readonly pending: Pending[] = [];
  /** Why it may hold names that are not listed. */
  readonly unreadNames: Doubt[] = [];
  /** What `resolvePath` has answered, by spelling. */
  paths: Map<string, KnownPath> | undefined;

  collected = false;
  /** The step that is expanding its macro calls. */
  expanding: Step | undefined;
  /** The textual macro scope at its end. */
  lastMacros: MacroChain | undefined;
  file: string | undefined;
  /** Those at the top of its own file. */
  innerAttrs: readonly Attribute[] = [];
  folders: Folders;
  declaration: (Context & { readonly item: Item }) | undefined;
  visibleIn: Scope | undefined;
  /** How many of the scopes around it, itself included, macros wrote. */
  generatedDepth: number;
  private readonly lookups: Record<Namespace, Map<string, readonly Binding[]> | undefined> = {
    type: undefined,
    value: undefined,
    macro: undefined,
  };

  constructor(
    readonly crate: Crate,
    readonly parent: Scope | undefined,
    readonly name: string,
    readonly source: ScopeSource,
    public cfg: Cfg,
  ) {
    this.id = crate.world.freshId();
    this.module = source.kind === 'block' && parent ? parent.module : this;
    this.folders = parent?.folders ?? { children: '', pathAttribute: '' };
    this.file = parent?.file;
    this.generatedDepth = parent?.generatedDepth ?? 0;
  }

  get isBlock(): boolean {
    return this.source.kind === 'block';
  }

  /** The names whose meanings are settled. */
  lookupsIn(namespace: Namespace): Map<string, readonly Binding[]> {
    return (this.lookups[namespace] ??= new Map<string, readonly Binding[]>());
  }

  contains(other: Scope): boolean {
    for (let scope: Scope | undefined = other; scope; scope = scope.parent) if (scope === this) return true;
    return false;
  }
}

export function isVisible(thing: Visible, from: Scope | undefined): boolean {
  return !thing.visibleIn || (from !== undefined && thing.visibleIn.contains(from));
}

/** The narrower of two visibilities. */
export function narrower(left: Scope | undefined, right: Scope | undefined): Scope | undefined {
  if (!left || !right) return left ?? right;
  return left.contains(right) ? right : left;
}

/** `pub(in path)` must name an ancestor, so it is resolved along the chain of parents alone. */
export function resolveVisibility(visibility: Visibility, scope: Scope): Scope | undefined {
  if (visibility.kind !== 'restricted') return visibility.kind === 'public' ? undefined : scope.module;
  const ancestors: Scope[] = [];
  for (let each: Scope | undefined = scope.module; each; each = each.parent?.module) ancestors.unshift(each);
  let depth = 0;
  for (const [index, { name }] of visibility.path.segments.entries()) {
    if (index === 0 && (name.text === 'self' || name.text === 'super')) depth = ancestors.length - 1;
    if (name.text === 'super') depth--;
    else if (ancestors[depth + 1]?.name === name.text) depth++;
  }
  return ancestors[depth] ?? scope.crate.root;
}

/** The scope, then the modules that are written inside it. Each is visited before its children are listed. */
export function forEachInline(scope: Scope, visit: (scope: Scope) => void): void {
  visit(scope);
  for (const child of scope.children) if (child.source.kind === 'inline') forEachInline(child, visit);
}

/** A module or an enum that a glob imports from. */
export interface GlobSource {
  readonly def: Def;
  readonly cfg: Cfg;
  readonly key: string;
}
